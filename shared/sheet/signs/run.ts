// Figures 17 and 18: a locomotive running alone or with wagons. The line's horizontal extent is the minutes.
import type { Span } from '../../time/span.ts';
import { stretches } from '../geometry.ts';
import { INKS } from '../inks.ts';
import { figure, type Figure, type Owner } from '../shapes.ts';

export function runSign(time: Span, fromY: number, toY: number, hasWagons: boolean, owner?: Owner): Figure[] {
  const ink = hasWagons ? INKS.shunt : INKS.lightRun;
  return stretches(time).map(({ left, right, from, to }) =>
    figure([left, fromY + (toY - fromY) * from, right, fromY + (toY - fromY) * to], ink, owner),
  );
}
