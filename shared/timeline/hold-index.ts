import { NONE } from '../collections.ts';
import { DAY, MINUTE } from '../time/clock.ts';
import { overlaps, type Span } from '../time/span.ts';
import type { Hold } from './holds.ts';

const SLICE = 10 * MINUTE;
const SLICES = DAY / SLICE;

function eachSlice({ start, length }: Span, visit: (slice: number) => unknown): void {
  const first = Math.floor(start / SLICE);
  for (let n = first; n * SLICE < start + length && n < first + SLICES; n++) visit(n % SLICES);
}

/** Holds by the slices of the day that they touch, so that those of one moment are found at once. */
export class HoldIndex {
  /** A slice is replaced and never changed, so that a copy of the index can share it. */
  readonly #slices: (readonly Hold[])[];

  constructor(holds: Iterable<Hold> = NONE, base?: HoldIndex) {
    const added: Hold[][] = [];
    for (const hold of holds) eachSlice(hold, (n) => (added[n] ??= []).push(hold));
    this.#slices = Array.from({ length: SLICES }, (_, n) => {
      const own = base ? (base.#slices[n] as Hold[]) : NONE;
      return added[n] ? [...own, ...added[n]] : own;
    });
  }

  add(hold: Hold): void {
    eachSlice(hold, (n) => (this.#slices[n] = [...(this.#slices[n] as Hold[]), hold]));
  }

  remove(hold: Hold): void {
    eachSlice(hold, (n) => (this.#slices[n] = (this.#slices[n] as Hold[]).filter((it) => it !== hold)));
  }

  during(span: Span): Hold[] {
    const found: Hold[] = [];
    eachSlice(span, (n) => {
      for (const hold of this.#slices[n] as Hold[]) if (overlaps(hold, span) && !found.includes(hold)) found.push(hold);
    });
    return found;
  }
}
