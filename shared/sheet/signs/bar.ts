// Figures 12–16 and 21–24: the signs that are a rectangle as long as their minutes.
import type { Span } from '../../time/span.ts';
import { BAR_HEIGHT, stretches, TRIANGLE_HEIGHT } from '../geometry.ts';
import { type Ink, INKS } from '../inks.ts';
import { figure, type Figure, type Owner, rectangle } from '../shapes.ts';

/** Figure 24 has no prescribed height. A thin band tells it from figure 15 on a copy without colour. */
const WAITING_HEIGHT = 1.2;

function heightOf(ink: Ink): number {
  if (ink === INKS.switchShunting || ink === INKS.switchHostile) return TRIANGLE_HEIGHT;
  return ink === INKS.waiting ? WAITING_HEIGHT : BAR_HEIGHT;
}

export function barSign(time: Span, ink: Ink, bottom: number, owner?: Owner): Figure[] {
  const top = bottom - heightOf(ink);
  return stretches(time).flatMap(({ left, right, from, to }) => {
    if (ink.fill) return [rectangle({ left, top, right, bottom }, ink, owner)];
    // On its locomotive's own row, a run is its stroke across a frame.
    const stroke = figure([left, top + BAR_HEIGHT * from, right, top + BAR_HEIGHT * to], ink, owner);
    return [rectangle({ left, top, right, bottom }, INKS.runFrame, owner), stroke];
  });
}
