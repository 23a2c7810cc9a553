// The three copies of art. 13(1). A signed PDF is one original, so a box that is not ticked here is ticked by hand.
import { type Copy, COPIES } from '../../plan/vocabulary.ts';
import { INKS } from '../inks.ts';
import { box, type Box, figure, rectangle, type Shape } from '../shapes.ts';
import { cell, ro } from '../text.ts';

export const COPIES_WIDTH = 54;
const ROW_HEIGHT = 21;
const TICK_SIZE = 5;

function tickBox({ left, top }: Box, copy: Copy): Box {
  return box(left + 3, top + 13 + COPIES.indexOf(copy) * ROW_HEIGHT, TICK_SIZE, TICK_SIZE);
}

export function drawCopies(area: Box): Shape[] {
  const title = box(area.left + 2, area.top + 2, COPIES_WIDTH - 4, 7);
  return [
    rectangle(area, INKS.frame),
    ...cell(ro('copies.title'), title, { size: 3.6, bold: true }),
    ...COPIES.flatMap((copy) => {
      const tick = tickBox(area, copy);
      const name = { ...tick, left: tick.right + 1, right: area.right - 1 };
      return [
        rectangle(tick, INKS.frame),
        ...cell(ro('copies.number', { copy }), name, { size: 3.2, bold: true }),
        ...cell(ro(`copies.${copy}`), { ...name, top: name.bottom, bottom: name.bottom + 11 }, { size: 3 }),
      ];
    }),
  ];
}

export function tickCopy(area: Box, copy: Copy): Shape[] {
  const { left, top, right, bottom } = tickBox(area, copy);
  return [figure([left, top, right, bottom], INKS.frame), figure([left, bottom, right, top], INKS.frame)];
}
