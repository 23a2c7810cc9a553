import { BLACK, type Ink, WHITE } from '../../../shared/sheet/inks.ts';

const tints = new WeakMap<Ink, string>();

/** The colour that a hatching averages to. */
export function tintOf(ink: Ink): string {
  let tint = tints.get(ink);
  if (!tint) {
    const channel = (colour: string, at: number): number => Number.parseInt(colour.slice(at, at + 2), 16);
    const mixed = [1, 3, 5].map(
      (at) => 0.72 * channel(ink.fill ?? WHITE, at) + 0.28 * channel(ink.stroke ?? BLACK, at),
    );
    tints.set(ink, (tint = `rgb(${mixed.map(Math.round).join(' ')})`));
  }
  return tint;
}
