// One element in the report: its inputs with where each comes from, and each formula with the values put in.
import type { Element } from '../../capacity/element.ts';
import { symbolOf } from '../../capacity/quantities.ts';
import { type Block, type Input, isChanged, type Step } from '../../capacity/worksheet.ts';
import { type CapacityWords, optionKey, type Run } from '../../describe/capacity.ts';
import { GREY } from '../../sheet/inks.ts';
import { text } from '../../sheet/text.ts';
import {
  type Cell,
  type Column,
  drawRuns,
  formulaRow,
  heading,
  PAGE,
  paragraph,
  type Row,
  tableRow,
  WIDTH,
} from './flow.ts';

const COLUMNS: Column[] = [[20], [88], [26, 'end'], [2], [40]];

function inputRow(words: CapacityWords, input: Input): Row {
  const symbol: Cell = ({ left, top, bottom }) => drawRuns([symbolOf(input.key)], left + 0.8, (top + bottom) / 2 + 0.8);
  return tableRow(COLUMNS, [symbol, words.name(input), words.amount(input), '', words.source(input)], {
    bold: isChanged(input),
  });
}

function stepRows(words: CapacityWords, step: Step): Row[] {
  const name = paragraph(words.name(step.result), { size: 2.9, bold: true }, 1.4);
  const reference = (top: number): ReturnType<typeof text> =>
    text(words.reference(step), PAGE.left + WIDTH, top + 4, { size: 2.7, colour: GREY, align: 'end' });
  return [
    { height: name.height - 0.8, isTied: true, draw: (top) => [...name.draw(top), reference(top)] },
    { ...formulaRow(words.symbolic(step), 4, { colour: GREY }), isTied: true },
    formulaRow(words.worked(step), 4),
  ];
}

function blockRows(words: CapacityWords, { title, choices, inputs, steps }: Block): Row[] {
  const rows = [
    ...choices.map((it) => tableRow([[70], [106]], [words.choice(it), words.t(optionKey(it.key, it.value))])),
    ...inputs.filter(({ value }) => value !== undefined).map((input) => inputRow(words, input)),
    ...steps.filter(({ result }) => result.value !== undefined).flatMap((step) => stepRows(words, step)),
  ];
  const head = heading(words.t(title), 3.3);
  return rows.length > 0 ? [head, ...rows.map((row) => ({ ...row, head }))] : [];
}

function briefRow(words: CapacityWords, { title, brief = [] }: Block): Row {
  const runs = brief.flatMap((it, n): Run[] => [[n > 0 ? ';   ' : ''], symbolOf(it.key), [` = ${words.amount(it)}`]]);
  return tableRow(
    [[50], [126]],
    [words.t(title), ({ left, top, bottom }) => drawRuns(runs, left, (top + bottom) / 2 + 0.8, { size: 3.1 })],
  );
}

/** Of a direction's many lines, the first that each set of formulas serves is worked in full. */
function timesRows(words: CapacityWords, [geometry, ...lines]: readonly Block[]): Row[] {
  const known = lines.filter(({ brief }) => brief?.some(({ value }) => value !== undefined));
  const cases = Map.groupBy(known, ({ steps }) => steps.map(({ formula }) => formula).join());
  if (!geometry || known.length === 0) return [];
  return [
    ...blockRows(words, geometry),
    ...[...cases.values()].flatMap(([first]) => (first ? blockRows(words, first) : [])),
    heading(words.t('capacity.kind.times'), 3.3),
    ...known.map((block) => briefRow(words, block)),
  ];
}

export function elementRows(words: CapacityWords, element: Element): Row[] {
  const { kind, title, blocks, notes = [] } = element;
  // A kind of train that the group does not have is a single zero, which the sums show.
  const used = blocks.filter(({ brief }) => kind !== 'groups' || brief?.length !== 1);
  const body = kind === 'times' ? timesRows(words, blocks) : used.flatMap((block) => blockRows(words, block));
  const remarks = [...words.problems(element), ...(kind === 'times' ? [] : notes.map((note) => words.t(note)))];
  const name =
    kind === 'times'
      ? words.t('capacity.stageOf', { stage: words.t('capacity.kind.times'), element: title })
      : words.t(title);
  return [heading(name, 4.4), ...remarks.map((remark) => paragraph(remark)), ...body];
}
