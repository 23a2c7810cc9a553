// Spans of whole hours are checked against the plain list of the hours that they cover.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  eachOverlap,
  endOf,
  joinAtMidnight,
  overlaps,
  pieces,
  span,
  type Span,
  subtract,
} from '../../shared/time/span.ts';

const HOUR = 3600;
const RUNS = { seed: 115, numRuns: 500 };

const hours = (start: number, length: number): Span => span(start * HOUR, length * HOUR);
const anySpan = fc.tuple(fc.nat(23), fc.nat(24)).map(([start, length]) => hours(start, length));
const covered = ({ start, length }: Span): number[] =>
  Array.from({ length: length / HOUR }, (_, n) => (start / HOUR + n) % 24);
const shareAnHour = (a: Span, b: Span): boolean => covered(a).some((hour) => covered(b).includes(hour));

test('spans that only touch do not overlap, at midnight either', () => {
  expect(overlaps(hours(1, 2), hours(3, 1))).toBe(false);
  expect(overlaps(hours(22, 2), hours(0, 1))).toBe(false);
  expect(overlaps(span(22 * HOUR, 2 * HOUR + 1), hours(0, 1))).toBe(true);
});

test('two spans overlap when they share an hour', async () => {
  await fc.assert(
    fc.property(anySpan, anySpan, (a, b) => void expect(overlaps(a, b)).toBe(shareAnHour(a, b))),
    RUNS,
  );
});

test('midnight cuts a span in two only if it goes on after it', () => {
  expect(pieces(hours(22, 2))).toEqual([[79_200, 86_400]]);
  expect(pieces(hours(22, 3))).toEqual([
    [79_200, 86_400],
    [0, 3600],
  ]);
  expect(endOf(hours(22, 3))).toBe(3600);
});

test('a gap across midnight is one span', () => {
  expect(joinAtMidnight(subtract([[0, 86_400]], pieces(hours(6, 12))))).toEqual([hours(18, 12)]);
  expect(joinAtMidnight([[0, 86_400]])).toEqual([hours(0, 24)]);
});

test('the gaps between spans are the hours that none covers, and no two gaps touch', async () => {
  await fc.assert(
    fc.property(
      fc.array(
        anySpan.filter(({ length }) => length > 0),
        { minLength: 1, maxLength: 3 },
      ),
      (spans) => {
        const gaps = joinAtMidnight(subtract([[0, 86_400]], spans.flatMap(pieces)));
        const free = covered(hours(0, 24)).filter((hour) => !spans.flatMap(covered).includes(hour));
        expect(gaps.flatMap(covered).sort((a, b) => a - b)).toEqual(free);
        expect(gaps.filter((a) => gaps.some((b) => a !== b && endOf(a) === b.start))).toEqual([]);
      },
    ),
    RUNS,
  );
});

test('the sweep visits each overlapping pair once', async () => {
  await fc.assert(
    fc.property(fc.array(anySpan, { maxLength: 7 }), (spans) => {
      const sorted = spans.toSorted((a, b) => a.start - b.start).map((item, n) => ({ ...item, n }));
      const visited: string[] = [];
      eachOverlap(sorted, (a, b) => visited.push([a.n, b.n].sort().join()));
      const expected = sorted.flatMap((a) =>
        sorted.filter((b) => a.n < b.n && shareAnHour(a, b)).map((b) => `${a.n},${b.n}`),
      );
      expect(visited.sort()).toEqual(expected);
    }),
    RUNS,
  );
});
