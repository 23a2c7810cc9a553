// The rows in view, with as much detail as the pixels allow.
import { clamp } from '../../../shared/collections.ts';
import type { ItemKey } from '../../../shared/plan/item.ts';
import { COLUMNS } from '../../../shared/sheet/geometry.ts';
import type { Sheet } from '../../../shared/sheet/index.ts';
import { INKS } from '../../../shared/sheet/inks.ts';
import { box, type Figure, rectangle, type Shape, type Text } from '../../../shared/sheet/shapes.ts';
import { Space } from '../../../shared/sheet/space.ts';
import type { Pen } from './pen.ts';

/** From this many pixels per millimetre on, the sheet's smallest text can be read. */
export const TEXT_SCALE = 3.2;
const KEY_PIXELS = 10;

export interface Placed<T extends Shape = Shape> {
  shape: T;
  origin: number;
}

interface Label extends Placed<Text> {
  isLit: boolean;
}

/** Train numbers and times at a readable size, as many as fit. Returns the lit ones, with the boxes they now fill. */
function paintKeyLabels(pen: Pen, labels: Label[]): Placed[] {
  const used = new Space();
  const { kx, ky } = pen.projection;
  const lit: Placed[] = [];
  for (const { shape, origin, isLit } of labels) {
    const half = ((shape.right - shape.left) * KEY_PIXELS) / shape.size / 2;
    const [own, baseline] = [pen.x((shape.left + shape.right) / 2), pen.y(shape.baseline + origin)];
    // Enlarged, a label next to midnight would reach past the sheet's edge.
    const centre = clamp(own, pen.x(COLUMNS.day.left) + half + 2, pen.x(COLUMNS.day.right) - half - 2);
    const area = { left: centre - half - 2, right: centre + half + 2, top: baseline - 8.5, bottom: baseline + 0.5 };
    if (!used.isFree(area)) continue;
    used.take(area);
    pen.text(shape, origin, KEY_PIXELS, centre - half);
    if (!isLit) continue;
    const left = (centre - half - pen.x(0)) / kx;
    const filled = box(left, shape.baseline - (0.8 * KEY_PIXELS) / ky, (2 * half) / kx, (0.9 * KEY_PIXELS) / ky);
    lit.push({ shape: { ...shape, ...filled }, origin });
  }
  return lit;
}

/** Returns the shapes in view that belong to `lit` items, for the highlights to go over. */
export function paintDay(pen: Pen, sheet: Sheet, folded: ReadonlySet<string>, lit: ReadonlySet<ItemKey>): Placed[] {
  const hasText = pen.projection.kx >= TEXT_SCALE;
  const found: Placed[] = [];
  const labels: Label[] = [];
  for (const { key, top, bottom } of sheet.layout.groups) {
    if (folded.has(key)) pen.figure(rectangle({ ...pen.view, top, bottom }, INKS.shade), 0);
  }
  pen.eachShape(sheet.dayBlocks, (shape, origin) => {
    const isLit = lit.size > 0 && shape.owner !== undefined && lit.has(shape.owner.item);
    if (shape.type === 'figure' || hasText) {
      pen.shape(shape as Figure, origin);
      if (isLit) found.push({ shape, origin });
    } else if (shape.isKey) labels[isLit ? 'unshift' : 'push']({ shape, origin, isLit });
  });
  found.push(...paintKeyLabels(pen, labels));
  pen.forget();
  return found;
}
