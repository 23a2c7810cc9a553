// Figures 19 and 20: wagons dropped on a line, or picked up from it.
import { TRIANGLE_HEIGHT as LEG } from '../geometry.ts';
import { INKS } from '../inks.ts';
import { figure, type Figure, type Owner, type Text } from '../shapes.ts';
import { text } from '../text.ts';

const INSET = 0.25;

/** The upright leg is at `x`. A positive count is a drop, with its tip down; a negative one is a pick-up. */
export function wagonsSign(x: number, bottom: number, count: number, owner?: Owner): [Figure, Text] {
  const top = bottom - LEG;
  const digits = String(Math.abs(count));
  if (count > 0) {
    return [
      figure([x, bottom, x, top, x - LEG, top], INKS.wagons, owner),
      text(digits, x - INSET, top + 2.1, { align: 'end', owner }),
    ];
  }
  return [
    figure([x, bottom, x, top, x + LEG, bottom], INKS.wagons, owner),
    text(digits, x + INSET, bottom - 0.33, { owner }),
  ];
}
