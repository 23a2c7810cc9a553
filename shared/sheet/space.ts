import { type Box, intersects } from './shapes.ts';

const BUCKET = 16;
/** Keeps the bucket numbers positive for boxes in the left gutter. */
const SHIFT = 64;
const bucketOf = (x: number): number => Math.max(0, Math.floor((x + SHIFT) / BUCKET));

/** The boxes already used in a row, kept in buckets of x so that a search stays short. */
export class Space {
  readonly #buckets: (Box[] | undefined)[] = [];

  take(area: Box): void {
    for (let n = bucketOf(area.left); n <= bucketOf(area.right); n++) (this.#buckets[n] ??= []).push(area);
  }

  isFree(area: Box): boolean {
    for (let n = bucketOf(area.left), last = bucketOf(area.right); n <= last; n++) {
      const bucket = this.#buckets[n];
      if (bucket) for (const used of bucket) if (intersects(used, area)) return false;
    }
    return true;
  }
}
