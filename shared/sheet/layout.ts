// Stacks the rows, each as high as its signs, labels and names need.
import { NONE } from '../collections.ts';
import type { RowKey, RowType } from '../plan/item.ts';
import type { Line } from '../plan/schema.ts';
import { drawRow, type RowDrawing } from './draw-row.ts';
import { COLUMNS, TRIANGLE_HEIGHT, widthOfColumn } from './geometry.ts';
import { type Mark, sameMarks } from './marks/mark.ts';
import type { GroupSpec, RowSpec } from './rows.ts';
import { cellHeight } from './text.ts';

/** A row in its place. It is drawn when first asked for, so that a drag pays only for the rows in view. */
export class Row implements RowSpec {
  readonly key: RowKey;
  readonly type: RowType;
  readonly id: string;
  readonly name: string;
  readonly use: string;
  readonly line: Line | undefined;
  readonly isFlat: boolean | undefined;
  top: number;
  /** The y of the line that the signs stand on. */
  base: number;
  bottom: number;
  /** Until it is called, `#drawing` is that of an earlier sheet. */
  #findMarks: (() => readonly Mark[]) | undefined;
  #drawing: RowDrawing;

  constructor(spec: RowSpec, y: number, findMarks?: () => readonly Mark[], before?: Row) {
    ({ key: this.key, type: this.type, id: this.id, name: this.name, use: this.use, line: this.line } = spec);
    this.isFlat = spec.isFlat;
    this.top = this.base = this.bottom = y;
    this.#findMarks = findMarks;
    this.#drawing = before ? before.#drawing : drawRow(NONE);
  }

  get drawing(): RowDrawing {
    const marks = this.#findMarks?.();
    if (marks && !sameMarks(this.#drawing.marks, marks)) this.#drawing = drawRow(marks);
    this.#findMarks = undefined;
    return this.#drawing;
  }

  get extent(): Pick<RowDrawing, 'above' | 'below'> {
    return this.isFlat ? { above: TRIANGLE_HEIGHT, below: 0 } : this.drawing;
  }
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
  marks: (row: RowSpec) => Mark[] | undefined,
  previous?: Layout,
  keepHeights = false,
  folded?: ReadonlySet<string>,
): Layout {
  let y = 0;
  const groups = specs.map((group): Group => {
    const top = y;
    if (folded?.has(group.key)) {
      y += FOLDED_HEIGHT;
      const rows = group.rows.map((spec) => new Row(spec, top + FOLDED_HEIGHT / 2));
      return { ...group, rows, top, bottom: y };
    }
    const rows = group.rows.map((spec, n): Row => {
      const before = previous?.byKey.get(spec.key);
      const row = new Row(spec, y, () => marks(spec) ?? NONE, before);
      let above = before ? before.base - before.top : 0;
      let below = before ? before.bottom - before.base : 0;
      if (!before || !keepHeights) {
        const { extent } = row;
        // Whole millimetres, so that every line lies on the grid.
        below = Math.ceil(extent.below + 1.2);
        const isLast = n === group.rows.length - 1;
        const forTitle = isLast ? cellHeight(group.title, widthOfColumn(COLUMNS.element), true) - (y - top) : 0;
        above = Math.ceil(
          Math.max(Math.max(extent.above, TRIANGLE_HEIGHT) + 0.9, Math.max(nameHeight(spec), forTitle) - below),
        );
      }
      row.base = y + above;
      y = row.bottom = row.base + below;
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
