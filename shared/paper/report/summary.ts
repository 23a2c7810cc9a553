// The report's table of art. 11(2), with each load charted against 0.8 and 1, and the map of the hours.
import { CHART_END, hourColour, loadColour } from '../../capacity/colours.ts';
import { type Element, ratedIn, type Rating } from '../../capacity/element.ts';
import type { Capacity } from '../../capacity/index.ts';
import type { CapacityWords } from '../../describe/capacity.ts';
import { GREY, INKS } from '../../sheet/inks.ts';
import { type Box, figure, rectangle, type Shape } from '../../sheet/shapes.ts';
import { cell, SMALL, text } from '../../sheet/text.ts';
import { type Cell, type Column, heading, paragraph, type Row, tableRow } from './flow.ts';

const COLUMNS: Column[] = [[7, 'end'], [60], [15, 'end'], [22], [15, 'end'], [15, 'end'], [15, 'end'], [27, 'end']];
const xOf = ({ left, right }: Box, load: number): number =>
  left + 2 + ((right - left - 4) * Math.min(load, CHART_END)) / CHART_END;

function bar(load: number | undefined): Cell {
  return (area) => [
    ...(load
      ? [
          rectangle(
            { left: xOf(area, 0), right: xOf(area, load), top: area.top + 1.2, bottom: area.bottom - 1.2 },
            { fill: loadColour(load) },
          ),
        ]
      : []),
    ...[0, 0.8, 1].map((mark) =>
      figure([xOf(area, mark), area.top, xOf(area, mark), area.bottom], mark === 1 ? INKS.join : INKS.rule),
    ),
  ];
}

function ratingRow(words: CapacityWords, [element, rating]: [Element, Rating], n: number): Row {
  const { load, practical } = rating;
  return tableRow(COLUMNS, [
    String(n + 1),
    `${words.rated(element, rating)} (${words.unit(practical.key)})`,
    words.load(load.value),
    bar(load.value),
    ...words.figures(rating),
    words.standing(rating),
  ]);
}

export function summaryRows(words: CapacityWords, capacity: Capacity): Row[] {
  const { summary, elements } = capacity;
  const axis: Cell = (area) =>
    [0, 0.8, 1].map((mark) => text(words.number(mark), xOf(area, mark), area.bottom - 1, { align: 'middle' }));
  const names = ['number', 'name', 'load', undefined, 'theoretical', 'practical', 'demand', 'band'] as const;
  const head = tableRow(
    COLUMNS,
    names.map((name) => (name ? words.t(`capacity.column.${name}`) : axis)),
    { bold: true, size: SMALL },
  );
  const parked = elements.find(({ kind }) => kind === 'parking')?.results ?? [];
  const verdicts = [
    ...words.verdicts(summary),
    ...parked.map((it) => ({ name: words.name(it), value: words.amount(it), detail: '' })),
  ];
  return [
    ...verdicts.map(({ name, value, detail }) =>
      tableRow(
        [[56], [26, 'end'], [3], [91]],
        [name, (area): Shape[] => cell(value, area, { size: 3.4, bold: true, align: 'end' }), '', detail],
        { size: 3.1 },
      ),
    ),
    ...words.caveats(capacity).map((caveat) => paragraph(caveat, { bold: true })),
    heading(words.t('capacity.summary'), 4),
    { ...head, isTied: true },
    ...ratedIn(elements).map((rated, n) => ({ ...ratingRow(words, rated, n), head })),
  ];
}

export function hourRows(words: CapacityWords, elements: readonly Element[]): Row[] {
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  const columns: Column[] = [[39.2], ...hours.map((): Column => [5.7, 'middle'])];
  const shaded =
    (share: number): Cell =>
    (area) =>
      share === 0
        ? []
        : [
            rectangle(area, { fill: hourColour(share) }),
            text(String(Math.round(share * 100)), (area.left + area.right) / 2, (area.top + area.bottom) / 2 + 0.9, {
              align: 'middle',
            }),
          ];
  const rows = elements.flatMap((it) =>
    it.hours ? tableRow(columns, [words.t(it.title), ...it.hours.map(({ share }) => shaded(share))]) : [],
  );
  if (rows.length === 0) return [];
  const head = [
    paragraph(words.t('capacity.hours.note'), { colour: GREY }),
    tableRow(columns, ['', ...hours.map(String)], { bold: true }),
  ];
  return [
    heading(words.t('capacity.hours'), 4),
    ...head.map((row) => ({ ...row, isTied: true })),
    ...rows.map((row) => ({ ...row, head: head[1] })),
  ];
}
