import { DAY, type Time, until, wrap } from './clock.ts';

/** A stretch of the 24-hour circle, in seconds. It may run past midnight. */
export interface Span {
  start: Time;
  length: number;
}

/** A stretch that stays between the two edges of the sheet. */
export type Piece = [from: number, to: number];

export function span(start: number, length: number): Span {
  return { start: wrap(start), length };
}

export function endOf({ start, length }: Span): Time {
  return wrap(start + length);
}

/** Two spans that only touch do not overlap, and an empty one overlaps nothing. */
export function overlaps(a: Span, b: Span): boolean {
  if (a.length === 0 || b.length === 0) return false;
  return until(a.start, b.start) < a.length || until(b.start, a.start) < b.length;
}

export function pieces({ start, length }: Span): Piece[] {
  const end = start + length;
  if (end <= DAY) return [[start, end]];
  return [
    [start, DAY],
    [0, end - DAY],
  ];
}

/** What is left of `kept`, which is in order, once `removed` is taken out. */
export function subtract(kept: Piece[], removed: Piece[]): Piece[] {
  const cuts = removed.toSorted((a, b) => a[0] - b[0]);
  const rest: Piece[] = [];
  for (const [from, to] of kept) {
    let cursor = from;
    for (const cut of cuts) {
      if (cut[0] >= to) break;
      if (cut[0] > cursor) rest.push([cursor, cut[0]]);
      cursor = Math.max(cursor, cut[1]);
    }
    if (cursor < to) rest.push([cursor, to]);
  }
  return rest;
}

/** The time that any of them covers, in order. */
export function union(parts: Piece[]): Piece[] {
  return subtract([[0, DAY]], subtract([[0, DAY]], parts));
}

export function lengthOfPieces(parts: Piece[]): number {
  return parts.reduce((sum, [from, to]) => sum + to - from, 0);
}

/** Makes one span again of the pieces, in order, that midnight has cut in two. */
export function joinAtMidnight(parts: Piece[]): Span[] {
  const spans = parts.map(([from, to]) => span(from, to - from));
  const first = spans[0];
  const last = spans.at(-1);
  if (first && last && first !== last && first.start === 0 && last.start + last.length === DAY) {
    last.length += first.length;
    spans.shift();
  }
  return spans;
}

/** Calls `visit` once for each overlapping pair, the earlier span first. `sorted` is in order of start. */
export function eachOverlap<T extends Span>(sorted: readonly T[], visit: (earlier: T, later: T) => void): void {
  const count = sorted.length;
  for (let index = 0; index < count; index++) {
    const earlier = sorted[index] as T;
    for (let next = index + 1; next < index + count; next++) {
      const isWrapped = next >= count;
      const later = sorted[isWrapped ? next - count : next] as T;
      if (later.start + (isWrapped ? DAY : 0) >= earlier.start + earlier.length) break;
      // Two long spans can meet at both ends; the pair was visited from the other one.
      if (later.length > 0 && !(isWrapped && earlier.start < later.start + later.length)) visit(earlier, later);
    }
  }
}
