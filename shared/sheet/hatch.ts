import type { Hatch } from './inks.ts';
import type { Box } from './shapes.ts';

export const HATCH_WIDTH = 0.14;

export type Segment = (x1: number, y1: number, x2: number, y2: number) => void;

/** The strokes that fill a rectangle, between `from` and `to` only, since a bar may be far wider than the screen. */
export function eachHatchStroke(hatch: Hatch, area: Box, stroke: Segment, from = area.left, to = area.right): void {
  const { left, top, right, bottom } = area;
  const height = bottom - top;
  const repeat = (pitch: number, run: number, y1: number, y2: number, phase = 0): void => {
    const first = left + phase + Math.floor((Math.max(left, from) - left - phase - run) / pitch) * pitch;
    for (let x = first; x < Math.min(right, to); x += pitch) {
      const start = Math.max(x, left);
      const end = Math.min(x + run, right);
      if (run === 0 && x > left) stroke(x, y1, x, y2);
      else if (start < end)
        stroke(start, y1 + ((y2 - y1) * (start - x)) / run, end, y1 + ((y2 - y1) * (end - x)) / run);
    }
  };
  const both = (pitch: number, run: number, phase = 0): void => {
    repeat(pitch, run, bottom, top);
    repeat(pitch, run, top, bottom, phase);
  };
  switch (hatch) {
    case 'rising':
      return repeat(1.2, height, bottom, top);
    case 'falling':
      return repeat(0.7, height / 2, top, bottom);
    case 'crossed':
      return both(1.5, height);
    case 'crosses':
      return both(6, 6);
    case 'zigzag':
      return both(2, 1, 1);
    case 'upright':
      return repeat(1, 0, top, bottom);
    case 'level':
      for (const share of [0.25, 0.5, 0.75]) stroke(left, top + height * share, right, top + height * share);
  }
}
