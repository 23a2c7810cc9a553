// The drawing instructions, in millimetres, that the screen, hit testing and the PDF all work from.
import type { ItemKey } from '../plan/item.ts';
import type { Side } from '../plan/vocabulary.ts';
import type { Ink } from './inks.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What a shape stands for. `part` says which end of a train it is, or that it shows a derived time. */
export interface Owner {
  item: ItemKey;
  part?: Side | 'derived' | 'run' | 'wagons';
}

export interface Figure extends Box {
  type: 'figure';
  /** x and y in turn. A figure with a fill is closed. */
  points: number[];
  ink: Ink;
  owner: Owner | undefined;
}

export interface Text extends Box {
  type: 'text';
  text: string;
  baseline: number;
  size: number;
  bold: boolean;
  colour: string;
  /** Painted on a white patch, so that lines passing under it do not cross its letters. */
  patch: boolean;
  /** Worth showing on a screen that has no room for the other labels. */
  isKey: boolean;
  /** It reads downwards from the top of its box, and `baseline` is then an x. */
  isTurned?: boolean;
  owner: Owner | undefined;
}

export type Shape = Figure | Text;

/** A part of the sheet. Its shapes are made on demand, and their y is counted from `origin`. */
export interface Block extends Box {
  origin: number;
  shapes(): readonly Shape[];
}

export function figure(points: number[], ink: Ink, owner?: Owner): Figure {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let n = 0; n < points.length; n += 2) {
    const x = points[n] as number;
    const y = points[n + 1] as number;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return { type: 'figure', left, top, right, bottom, points, ink, owner };
}

export function rectangle({ left, top, right, bottom }: Box, ink: Ink, owner?: Owner): Figure {
  const corners = [left, top, right, top, right, bottom, left, bottom];
  return figure(ink.fill ? corners : [...corners, left, top, right, top], ink, owner);
}

export function box(left: number, top: number, width: number, height: number): Box {
  return { left, top, right: left + width, bottom: top + height };
}

export function intersects(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function block({ left, top, right, bottom }: Box, draw: () => readonly Shape[], origin = 0): Block {
  let shapes: readonly Shape[] | undefined;
  return { left, top, right, bottom, origin, shapes: () => (shapes ??= draw()) };
}

/** The same shape, `down` millimetres lower. */
export function lowered(shape: Shape, down: number): Shape {
  const moved = { top: shape.top + down, bottom: shape.bottom + down };
  if (shape.type === 'text') return { ...shape, ...moved, baseline: shape.baseline + (shape.isTurned ? 0 : down) };
  return { ...shape, ...moved, points: shape.points.map((value, n) => (n % 2 === 1 ? value + down : value)) };
}
