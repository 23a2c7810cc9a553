// A plan with errors can be printed, but must not pass for a finished one.
import { citationOf, type Finding } from '../../findings/finding.ts';
import { INKS, WHITE } from '../inks.ts';
import { box, type Box, rectangle, type Shape } from '../shapes.ts';
import { cell, ro } from '../text.ts';

/** Four hours, so that no line of the list is cut by the edge of an A4 page. */
const COLUMN_WIDTH = 240;
const COLUMN_COUNT = 4;
const LINE_HEIGHT = 4;
const HEAD_HEIGHT = 11;
const MOST_LISTED = 400;

export function drawDraftStamp(content: string, area: Box, size: number): Shape[] {
  return [rectangle(area, INKS.stamp), ...cell(content, area, { size, bold: true, colour: WHITE, align: 'middle' })];
}

/** The least height that the list needs. */
export function errorListHeight(count: number): number {
  return count === 0 ? 0 : HEAD_HEIGHT + Math.ceil(Math.min(count, MOST_LISTED) / COLUMN_COUNT) * LINE_HEIGHT + 2;
}

export function errorListArea(top: number, bottom: number): Box {
  return { left: 0, right: COLUMN_COUNT * COLUMN_WIDTH, top, bottom };
}

export function drawErrorList(findings: readonly Finding[], area: Box): Shape[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const lines = errors
    .slice(0, errors.length > MOST_LISTED ? MOST_LISTED - 1 : MOST_LISTED)
    .map((found, n) => `${n + 1}. ${ro(found.text)} (${ro(citationOf(found))})`);
  if (lines.length < errors.length) lines.push(ro('file.moreProblems', { count: errors.length - lines.length }));
  const perColumn = Math.floor((area.bottom - area.top - HEAD_HEIGHT - 2) / LINE_HEIGHT);
  const height = HEAD_HEIGHT + Math.min(lines.length, perColumn) * LINE_HEIGHT + 2;
  const slot = (n: number): Box =>
    box(
      area.left + 2 + Math.floor(n / perColumn) * COLUMN_WIDTH,
      area.top + HEAD_HEIGHT + (n % perColumn) * LINE_HEIGHT,
      COLUMN_WIDTH - 4,
      LINE_HEIGHT,
    );
  return [
    rectangle(box(area.left, area.top, Math.ceil(lines.length / perColumn) * COLUMN_WIDTH, height), INKS.frame),
    ...cell(ro('draft.list'), box(area.left + 2, area.top + 2, COLUMN_WIDTH - 4, 7), { size: 3.6, bold: true }),
    ...lines.flatMap((line, n) => cell(line, slot(n), { size: 3 })),
  ];
}
