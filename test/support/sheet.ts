import { analyse } from '../../shared/analysis.ts';
import type { RowKey } from '../../shared/plan/item.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { buildSheet, type Sheet } from '../../shared/sheet/index.ts';
import type { Ink } from '../../shared/sheet/inks.ts';
import { type Box, type Figure, lowered, type Shape, type Text } from '../../shared/sheet/shapes.ts';

export type Point = [x: number, y: number];

const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** Corners in one order, so that a test does not depend on where an outline begins. */
export function outline(...points: Point[]): Point[] {
  return points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export function bar(from: number, to: number, height: number): Point[] {
  return outline([from, 0], [from, height], [to, 0], [to, height]);
}

/** A plan's sheet, seen row by row. */
export class Drawing {
  readonly sheet: Sheet;
  readonly shapes: Shape[];
  readonly figures: Figure[];
  readonly texts: Text[];

  constructor(plan: Plan) {
    this.sheet = buildSheet(analyse(plan));
    this.shapes = allShapes(this.sheet);
    this.figures = this.shapes.filter((shape) => shape.type === 'figure');
    this.texts = this.shapes.filter((shape) => shape.type === 'text');
  }

  row(key: RowKey): { top: number; base: number; bottom: number } {
    const row = this.sheet.layout.rows.find((candidate) => candidate.key === key);
    if (!row) throw new Error(`The sheet has no row ${key}.`);
    return row;
  }

  /** The shapes that lie within the row and the 24 hours, from left to right. */
  #within<T extends Box>(shapes: T[], key: RowKey): T[] {
    const { top, bottom } = this.row(key);
    return shapes
      .filter((shape) => shape.top >= top && shape.bottom <= bottom && shape.left > -6 && shape.right < 1446)
      .sort((a, b) => a.left - b.left);
  }

  /** Outlines of the row's figures in one ink: x in minutes after midnight, y in millimetres above the row's line. */
  signs(key: RowKey, ink: Ink): Point[][] {
    const { base } = this.row(key);
    return this.#within(this.figures, key)
      .filter((figure) => figure.ink === ink)
      .map((figure) => outline(...pointsOf(figure).map(([x, y]): Point => [x, rounded(base - y)])));
  }

  labels(key: RowKey): Text[] {
    return this.#within(this.texts, key);
  }

  words(key: RowKey): string[] {
    return this.labels(key).map(({ text }) => text);
  }

  /** Pairs of texts of which one covers part of the other. */
  collisions(): string[] {
    const texts = this.texts.filter(({ text }) => text.trim()).sort((a, b) => a.left - b.left);
    const found: string[] = [];
    texts.forEach((a, n) => {
      for (let next = n + 1, b = texts[next]; b && b.left < a.right - 0.01; b = texts[++next]) {
        if (a.top < b.bottom - 0.01 && b.top < a.bottom - 0.01) {
          found.push(`"${a.text}" and "${b.text}" at ${rounded(b.left)}, ${rounded(b.top)}`);
        }
      }
    });
    return found;
  }
}

export function pointsOf({ points }: Figure): Point[] {
  return points.flatMap((x, n): Point[] => (n % 2 === 0 ? [[rounded(x), rounded(points[n + 1] ?? NaN)]] : []));
}

export function contains(outer: Box, inner: Box): boolean {
  const slack = 0.01;
  return (
    inner.left >= outer.left - slack &&
    inner.right <= outer.right + slack &&
    inner.top >= outer.top - slack &&
    inner.bottom <= outer.bottom + slack
  );
}

/** Every shape, in the sheet's own coordinates and in the order of painting. */
export function allShapes(sheet: Sheet): Shape[] {
  return sheet.blocks.flatMap(({ origin, shapes }) =>
    shapes().map((shape) => (origin === 0 ? shape : lowered(shape, origin))),
  );
}
