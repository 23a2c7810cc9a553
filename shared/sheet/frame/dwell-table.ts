// The table of art. 13(5) and 15(3): each line level with its row, then the compartments and the station.
import type { Analysis } from '../../analysis.ts';
import { type Dwell, type DwellRow, halfSum } from '../../indicators/dwell.ts';
import { formatNumber } from '../../messages/index.ts';
import { WAGON_KINDS } from '../../plan/vocabulary.ts';
import { COLUMNS, HEAD_HEIGHT, widthOfColumn } from '../geometry.ts';
import { INKS } from '../inks.ts';
import type { Layout } from '../layout.ts';
import { box, figure, rectangle, type Shape } from '../shapes.ts';
import { cell, cellHeight, ro } from '../text.ts';

const { left: LEFT, right: RIGHT } = COLUMNS.dwell;
const NAME_WIDTH = 33;
const KIND_WIDTH = (widthOfColumn(COLUMNS.dwell) - NAME_WIDTH) / 3;
export const DWELL_FIGURES = ['in', 'out', 'halfSum', 'wagonHours', 'mean'] as const;
const FIGURE_WIDTHS = [10, 10, 13, 13, KIND_WIDTH - 46];

/** The five figures of art. 15(3), in the table's order. */
export function dwellFigures(dwell: Dwell, format: (value: number | null, digits?: number) => string): string[] {
  if (dwell.meanHours === null && dwell.wagonHours === 0) return ['', '', '', '', format(null)];
  return [
    format(dwell.in),
    format(dwell.out),
    format(halfSum(dwell)),
    format(dwell.wagonHours, 2),
    format(dwell.meanHours, 2),
  ];
}

function tableRow(name: string, values: string[][], top: number, bottom: number, bold: boolean): Shape[] {
  const shapes: Shape[] = [rectangle({ left: LEFT, right: RIGHT, top, bottom }, INKS.rule)];
  shapes.push(...cell(name, box(LEFT, top, NAME_WIDTH, bottom - top), { bold: true }));
  values.forEach((figures, kind) => {
    let left = LEFT + NAME_WIDTH + kind * KIND_WIDTH;
    figures.forEach((value, n) => {
      const area = box(left, top, FIGURE_WIDTHS[n] ?? 0, bottom - top);
      shapes.push(figure([left, top, left, bottom], n === 0 ? INKS.frame : INKS.rule));
      shapes.push(...cell(value, area, { align: 'end', bold: bold || n === DWELL_FIGURES.length - 1 }));
      left = area.right;
    });
  });
  return shapes;
}

function figuresRow(name: string, row: DwellRow, top: number, bottom: number, bold = false): Shape[] {
  const values = WAGON_KINDS.map((kind) =>
    dwellFigures(row[kind], (value, digits) => formatNumber('ro', value, digits)),
  );
  return tableRow(name, values, top, bottom, bold);
}

function head(name: string, top: number): Shape[] {
  const middle = top + 7;
  const kinds = WAGON_KINDS.flatMap((kind, n) => {
    const area = box(LEFT + NAME_WIDTH + n * KIND_WIDTH, top, KIND_WIDTH, middle - top);
    return [rectangle(area, INKS.rule), ...cell(ro(`dwell.${kind}`), area, { size: 3, bold: true, align: 'middle' })];
  });
  const names = WAGON_KINDS.map(() => DWELL_FIGURES.map((key) => ro(`dwell.${key}`)));
  const whole = box(LEFT, top, RIGHT - LEFT, HEAD_HEIGHT);
  return [
    rectangle(whole, INKS.shade),
    ...kinds,
    ...tableRow(name, names, middle, whole.bottom, false),
    rectangle(whole, INKS.frame),
  ];
}

export function drawLineDwell({ dwell }: Analysis, { groups }: Layout): Shape[] {
  const shapes = [
    ...cell(ro('dwell.title'), box(LEFT, -HEAD_HEIGHT - 8, RIGHT - LEFT, 8), { size: 3.6, bold: true }),
    ...head(ro('sheet.line'), -HEAD_HEIGHT),
  ];
  for (const group of groups) {
    if (!group.role) continue;
    for (const { id, name, top, bottom } of group.rows) {
      const row = dwell.lines.get(id);
      if (row) shapes.push(...figuresRow(name, row, top, bottom));
    }
    shapes.push(rectangle({ left: LEFT, right: RIGHT, top: group.top, bottom: group.bottom }, INKS.frame));
  }
  return shapes;
}

/** Returns its lower edge at once, and its shapes on demand. */
export function dwellTotals({ plan, dwell }: Analysis, top: number): { bottom: number; draw: () => Shape[] } {
  const entries = [
    ...plan.station.compartments.map(({ id, name }) => ({
      name: name || id,
      row: dwell.compartments.get(id),
      isTotal: false,
    })),
    { name: ro('dwell.columnTotals'), row: dwell.columnTotals, isTotal: false },
    { name: ro('dwell.station'), row: dwell.station, isTotal: true },
  ];
  let bottom = top + HEAD_HEIGHT;
  const rows = entries.map((entry) => ({
    ...entry,
    top: bottom,
    bottom: (bottom += Math.ceil(Math.max(5, cellHeight(entry.name, NAME_WIDTH, true)))),
  }));
  const draw = (): Shape[] => [
    ...head(ro('sheet.compartment'), top),
    ...rows.flatMap(({ name, row, isTotal, ...edges }) => [
      ...(isTotal ? [rectangle({ left: LEFT, right: RIGHT, ...edges }, INKS.shade)] : []),
      ...(row ? figuresRow(name, row, edges.top, edges.bottom, isTotal) : []),
    ]),
    rectangle({ left: LEFT, right: RIGHT, top: rows.at(-2)?.top ?? top, bottom }, INKS.frame),
    rectangle({ left: LEFT, right: RIGHT, top, bottom }, INKS.frame),
  ];
  return { bottom, draw };
}
