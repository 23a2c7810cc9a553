// The capacity calculation as an A4 report, with the same title block as the sheet.
import type { Analysis } from '../../analysis.ts';
import { outcomesOf } from '../../capacity/element.ts';
import { capacityOfPlan } from '../../capacity/index.ts';
import { CapacityWords } from '../../describe/capacity.ts';
import { countErrors } from '../../findings/finding.ts';
import { revisionOf } from '../../plan/revision.ts';
import type { Copy } from '../../plan/vocabulary.ts';
import { drawCopyNumber, drawTitleBlock, TITLE_BLOCK_HEIGHT } from '../../sheet/frame/title-block.ts';
import { GREY } from '../../sheet/inks.ts';
import { box, type Shape } from '../../sheet/shapes.ts';
import { cell, ro } from '../../sheet/text.ts';
import { fingerprintText, ownPatch, type Page } from '../page.ts';
import { elementRows } from './element.ts';
import { flow, PAGE, paragraph, type Row, space, WIDTH } from './flow.ts';
import { hourRows, summaryRows } from './summary.ts';

const PAGES_ACROSS = 4;

export function reportPages({ plan, timeline, findings }: Analysis, copy?: Copy, fingerprint?: string): Page[] {
  const [capacity, words] = [capacityOfPlan(timeline), new CapacityWords('ro')];
  const { summary, elements } = capacity;
  const titleBlock = box(PAGE.left, PAGE.top, WIDTH, TITLE_BLOCK_HEIGHT);
  const note = (content: string): Row => paragraph(content, { size: 2.8, colour: GREY });
  const pages = flow([
    {
      height: TITLE_BLOCK_HEIGHT + 2,
      draw: () => [
        ...drawTitleBlock(plan, titleBlock, countErrors(findings), 'capacity'),
        ...(copy ? drawCopyNumber(titleBlock, copy) : []),
      ],
    },
    note(ro('capacity.basis')),
    space(1),
    ...summaryRows(words, capacity),
    ...hourRows(words, elements),
    space(2),
    { ...note(ro('capacity.rebuilt.note')), isTied: true },
    note(ro('capacity.stages.note')),
    ...[...elements, { ...summary, title: { key: 'capacity.comparison' } as const }]
      .filter((element) => outcomesOf(element).length > 0)
      .flatMap((element) => elementRows(words, element)),
  ]);
  const title = `${ro('capacity.heading', { station: plan.station.name })} · ${ro('paper.revision', { revision: revisionOf(plan) })}`;
  const footer = (page: number): Shape[] => [
    ...cell(title, box(PAGE.left, PAGE.bottom + 3, WIDTH - 26, 4), { colour: GREY }),
    ...cell(fingerprintText(fingerprint), box(PAGE.left, PAGE.bottom + 6.5, WIDTH, 4), { colour: GREY }),
    ...cell(ro('capacity.page', { page, pages: pages.length }), box(PAGE.left, PAGE.bottom + 3, WIDTH, 4), {
      align: 'end',
    }),
  ];
  return pages.map((rows, n) => ({
    width: PAGE.width,
    height: PAGE.height,
    column: n % PAGES_ACROSS,
    row: Math.floor(n / PAGES_ACROSS),
    titleBlock: n === 0 ? titleBlock : undefined,
    patches: [
      ownPatch(PAGE.width, PAGE.height, () => [...rows.flatMap(([row, top]) => row.draw(top)), ...footer(n + 1)]),
    ],
  }));
}
