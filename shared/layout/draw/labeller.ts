// Puts each label in the first of its places that nothing is drawn on.
import type { Box, Figure, Text } from '../../sheet/shapes.ts';

const CELL = 0.25;
const STRIDE = 2 ** 16;

const cellAt = (x: number, y: number): number => Math.round(x / CELL) * STRIDE + Math.round(y / CELL);

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const cells = [];
  for (let x = left - CELL / 2; x < right + CELL; x += CELL)
    for (let y = top + CELL / 2; y < bottom; y += CELL) cells.push(cellAt(x, y));
  return cells;
}

export class Labeller {
  readonly labels: Text[] = [];
  readonly #taken = new Set<number>();

  avoid(shape: Figure): void {
    const { points, ink } = shape;
    if (ink.fill) for (const cell of cellsOf(shape)) this.#taken.add(cell);
    for (let n = 0; n + 3 < points.length; n += 2) {
      const [x = 0, y = 0, toX = 0, toY = 0] = points.slice(n, n + 4);
      const count = Math.ceil(Math.hypot(toX - x, toY - y) / CELL) || 1;
      for (let m = 0; m <= count; m++)
        this.#taken.add(cellAt(x + ((toX - x) * m) / count, y + ((toY - y) * m) / count));
    }
  }

  /** One that `isNeeded` takes the least crowded place if none is free. */
  place(choices: readonly Text[], isNeeded = true): void {
    let best: [Text, number] | undefined;
    for (const choice of choices) {
      const crowding = cellsOf(choice).filter((cell) => this.#taken.has(cell)).length;
      if (!best || crowding < best[1]) best = [choice, crowding];
      if (crowding === 0) break;
    }
    if (!best || (best[1] > 0 && !isNeeded)) return;
    this.labels.push(best[0]);
    for (const cell of cellsOf(best[0])) this.#taken.add(cell);
  }
}
