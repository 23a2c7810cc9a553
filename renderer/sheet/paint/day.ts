// The rows in view, with as much detail as the pixels allow.
import type { Analysis } from '../../../shared/analysis.ts';
import { clamp } from '../../../shared/collections.ts';
import type { ItemKey } from '../../../shared/plan/item.ts';
import { COLUMNS } from '../../../shared/sheet/geometry.ts';
import type { Sheet } from '../../../shared/sheet/index.ts';
import { INKS } from '../../../shared/sheet/inks.ts';
import type { Layout } from '../../../shared/sheet/layout.ts';
import { rectangle, type Shape, type Text } from '../../../shared/sheet/shapes.ts';
import { Space } from '../../../shared/sheet/space.ts';
import { text } from '../../../shared/sheet/text.ts';
import type { Pen } from './pen.ts';

/** From this many pixels per millimetre on, the sheet's smallest text can be read. */
export const TEXT_SCALE = 3.2;
const KEY_PIXELS = 10;

export interface Placed<T extends Shape = Shape> {
  shape: T;
  origin: number;
}

export interface Day {
  analysis: Analysis;
  layout: Layout;
  /** Built when it is asked for. */
  sheet(): Sheet;
  folded: ReadonlySet<string>;
  lit: ReadonlySet<ItemKey>;
}

/** Train numbers and times at a readable size, as many as fit, taken in order. */
function enlarged(pen: Pen, labels: Placed<Text>[]): Placed<Text>[] {
  const { kx, ky } = pen.projection;
  const used = new Space();
  const size = KEY_PIXELS / ky;
  const fitting: Placed<Text>[] = [];
  for (const { shape, origin } of labels) {
    const half = ((shape.right - shape.left) * KEY_PIXELS) / shape.size / 2;
    const [own, baseline] = [pen.x((shape.left + shape.right) / 2), pen.y(shape.baseline + origin)];
    // Enlarged, a label next to midnight would reach past the sheet's edge.
    const centre = clamp(own, pen.x(COLUMNS.day.left) + half + 2, pen.x(COLUMNS.day.right) - half - 2);
    const area = { left: centre - half - 2, right: centre + half + 2, top: baseline - 8.5, bottom: baseline + 0.5 };
    if (!used.isFree(area)) continue;
    used.take(area);
    const { bold, colour, patch, isKey, owner } = shape;
    const left = (centre - half - pen.x(0)) / kx;
    const large = text(shape.text, left, shape.baseline, { size, bold, colour, patch, isKey, owner });
    // The day may be squeezed, but its letters are not.
    large.right = left + (2 * half) / kx;
    fitting.push({ shape: large, origin });
  }
  return fitting;
}

/** The view's signs, lines and grid, in the order of painting. `onText` is given the labels that this leaves out. */
export function figuresInView(pen: Pen, day: Day, onText?: (label: Placed<Text>) => void): Placed[] {
  const [sheet, { folded }] = [day.sheet(), day];
  const shapes: Placed[] = [];
  for (const { key, top, bottom } of sheet.layout.groups) {
    if (folded.has(key)) shapes.push({ shape: rectangle({ ...pen.view, top, bottom }, INKS.shade), origin: 0 });
  }
  const hasText = onText && pen.projection.kx >= TEXT_SCALE;
  const blocks = hasText ? sheet.dayBlocks : sheet.dayBlocks.filter((block) => block !== sheet.runLabels);
  pen.eachShape(blocks, (shape, origin) => {
    if (shape.type === 'figure') {
      if (pen.shows(shape.ink)) shapes.push({ shape, origin });
    } else if (hasText || shape.isKey) onText?.({ shape, origin });
  });
  return shapes;
}

/** All that the view shows, in the order of painting. */
export function shapesInView(pen: Pen, day: Day): Placed[] {
  const isLit = ({ shape: { owner } }: Placed): boolean => owner !== undefined && day.lit.has(owner.item);
  const labels: Placed<Text>[] = [];
  const shapes = figuresInView(pen, day, (label) => labels.push(label));
  const hasText = pen.projection.kx >= TEXT_SCALE;
  const shown = hasText ? labels : enlarged(pen, [...labels.filter(isLit), ...labels.filter((label) => !isLit(label))]);
  // Labels do not cover each other, so they can be painted font by font, which a canvas is slow to change.
  return shapes.concat(
    shown.filter(({ shape }) => !shape.bold),
    shown.filter(({ shape }) => shape.bold),
  );
}
