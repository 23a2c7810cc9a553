// A plain diagram in the schematic's place (art. 13(4)): each compartment is a ladder, level with its rows.
import { formatNumber, type MessageKey } from '../../messages/index.ts';
import { isLoadingPoint, type Role } from '../../plan/vocabulary.ts';
import { COLUMNS, HEAD_HEIGHT } from '../geometry.ts';
import { GREY, INKS } from '../inks.ts';
import type { Layout } from '../layout.ts';
import { box, figure, type Shape } from '../shapes.ts';
import { cell, ro, text } from '../text.ts';

const WEST = COLUMNS.schematic.left + 4;
const EAST = COLUMNS.schematic.right - 8;
const LADDER_WIDTH = 14;

function isDeadEnd(role: Role): boolean {
  return isLoadingPoint(role) || ['breakup-lead', 'makeup-lead', 'siding', 'servicing'].includes(role);
}

export function drawSchematicHeading(key: MessageKey, left: number): Shape[] {
  const head = { left, right: COLUMNS.schematic.right - 4, top: -HEAD_HEIGHT, bottom: 0 };
  return cell(ro(key), head, { bold: true, align: 'middle' });
}

export function drawSchematic({ groups }: Layout): Shape[] {
  const shapes = drawSchematicHeading('sheet.schematic', COLUMNS.schematic.left);
  const west: number[] = [];
  const east: number[] = [];
  for (const { role, rows } of groups) {
    const [first, last] = [rows[0], rows.at(-1)];
    if (!role || !first || !last) continue;
    const rise = last.base - first.base;
    const insetAt = (y: number): number => 5 + (rise && ((y - first.base) / rise) * Math.min(LADDER_WIDTH, rise / 2));
    const ends = isDeadEnd(role);
    west.push(first.base);
    shapes.push(figure([WEST, first.base, WEST + 5, first.base, WEST + insetAt(last.base), last.base], INKS.frame));
    if (!ends) {
      east.push(first.base);
      shapes.push(figure([EAST, first.base, EAST - 5, first.base, EAST - insetAt(last.base), last.base], INKS.frame));
    }
    for (const { base, name, line } of rows) {
      const right = ends ? EAST - 8 : EAST - insetAt(base);
      shapes.push(figure([WEST + insetAt(base), base, right, base], INKS.frame));
      if (ends)
        shapes.push(
          figure([right + 1, base - 1.2, right, base - 1.2, right, base + 1.2, right + 1, base + 1.2], INKS.frame),
        );
      shapes.push(...cell(name, box(WEST + 20, base - 3.8, 22, 3.6), { bold: true }));
      if (!line?.usefulLength) continue;
      const length = ro('sheet.metres', { value: formatNumber('ro', line.usefulLength) });
      shapes.push(text(length, EAST - 21, base - 1.1, { align: 'end', colour: GREY }));
    }
  }
  for (const [x, ys, end] of [
    [WEST, west, 'X'],
    [EAST, east, 'Y'],
  ] as const) {
    if (ys[0] === undefined) continue;
    shapes.push(
      figure([x, ys[0] - 5, x, ys.at(-1) ?? 0], INKS.frame),
      text(end, x, ys[0] - 6, { size: 4, bold: true, align: 'middle' }),
    );
  }
  return shapes;
}
