// Stacks the rows, each as high as its signs, labels and names need.
import { NONE } from '../collections.ts';
import type { RowKey } from '../plan/item.ts';
import { drawRow, type RowDrawing } from './draw-row.ts';
import { COLUMNS, TRIANGLE_HEIGHT, widthOfColumn } from './geometry.ts';
import { type Mark, sameMarks } from './marks/mark.ts';
import type { GroupSpec, RowSpec } from './rows.ts';
import { cellHeight } from './text.ts';

export interface Row extends RowSpec {
  top: number;
  /** The y of the line that the signs stand on. */
  base: number;
  bottom: number;
  drawing: RowDrawing;
}

export interface Group extends GroupSpec {
  rows: Row[];
  top: number;
  bottom: number;
}

export interface Layout {
  groups: Group[];
  /** In order from the top. Those of a folded group have no height. */
  rows: Row[];
  byKey: Map<RowKey, Row>;
  height: number;
}

const FOLDED_HEIGHT = 9;

function nameHeight({ name, use, line }: RowSpec): number {
  if (!line) return cellHeight(name, COLUMNS.opening.right - COLUMNS.line.left, true);
  return Math.max(cellHeight(name, widthOfColumn(COLUMNS.line), true), cellHeight(use, widthOfColumn(COLUMNS.use)));
}

/**
 * Rows whose marks are as in `previous` keep their drawing. With `keepHeights` they also keep their place,
 * so that the sheet does not shift under the pointer during a drag.
 */
export function layOutRows(
  specs: GroupSpec[],
  marks: Map<RowKey, Mark[]>,
  previous?: Layout,
  keepHeights = false,
  folded?: ReadonlySet<string>,
): Layout {
  let y = 0;
  const groups = specs.map((group): Group => {
    const top = y;
    if (folded?.has(group.key)) {
      y += FOLDED_HEIGHT;
      const base = top + FOLDED_HEIGHT / 2;
      const rows = group.rows.map((spec) => ({ ...spec, top: base, base, bottom: base, drawing: drawRow(NONE) }));
      return { ...group, rows, top, bottom: y };
    }
    const rows = group.rows.map((spec, n): Row => {
      const own = marks.get(spec.key) ?? NONE;
      const before = previous?.byKey.get(spec.key);
      const drawing = before && sameMarks(before.drawing.marks, own) ? before.drawing : drawRow(own);
      let above = before ? before.base - before.top : 0;
      let below = before ? before.bottom - before.base : 0;
      if (!before || !keepHeights) {
        // Whole millimetres, so that every line lies on the grid.
        below = Math.ceil(drawing.below + 1.2);
        const isLast = n === group.rows.length - 1;
        const forTitle = isLast ? cellHeight(group.title, widthOfColumn(COLUMNS.element), true) - (y - top) : 0;
        above = Math.ceil(
          Math.max(Math.max(drawing.above, TRIANGLE_HEIGHT) + 0.9, Math.max(nameHeight(spec), forTitle) - below),
        );
      }
      const row = { ...spec, top: y, base: y + above, bottom: y + above + below, drawing };
      y = row.bottom;
      return row;
    });
    return { ...group, rows, top, bottom: y };
  });
  const rows = groups.flatMap((group) => group.rows);
  return { groups, rows, byKey: new Map(rows.map((row) => [row.key, row])), height: y };
}

export function rowAt({ rows }: Layout, y: number): Row | undefined {
  let [low, high] = [0, rows.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const row = rows[middle] as Row;
    if (y < row.top) high = middle - 1;
    else if (y >= row.bottom) low = middle + 1;
    else return row;
  }
  return undefined;
}
