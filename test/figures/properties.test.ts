import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse, toReport } from '../../shared/analysis.ts';
import { sumOf } from '../../shared/collections.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { formatClock } from '../../shared/time/clock.ts';
import { arrives, example, EXAMPLES, freight, leaves, plan, shunt, wagons } from '../support/plans.ts';

const RUNS = { seed: 115, numRuns: 150 };
const FEW_RUNS = { seed: 115, numRuns: 25 };
const DAY = 86_400;
const STEP = 900;

// Quarters of an hour, so that events often coincide with each other and with midnight.
const quarters = (most: number) => fc.nat(most).map((count) => count * STEP);
const anyShift = fc.oneof(quarters(95), fc.nat(DAY - 1));
const anyLine = fc.constantFrom('1', '2', 'B1', 'B2', 'M');

/** A group of wagons that arrives, is shunted a few times and leaves, all within a day. */
const anyVisit = fc.record({
  kind: fc.constantFrom('transit', 'processed', 'local'),
  count: fc.integer({ min: 1, max: 40 }),
  at: quarters(95),
  line: anyLine,
  hops: fc.array(fc.record({ wait: quarters(16), travel: quarters(3), to: anyLine }), { maxLength: 3 }),
  lastWait: quarters(16),
});
const anyVisits = fc.array(anyVisit, { minLength: 1, maxLength: 6 });
type Visit = typeof anyVisit extends fc.Arbitrary<infer T> ? T : never;

const secondsOf = ({ hops, lastWait }: Visit): number => lastWait + sumOf(hops, ({ wait, travel }) => wait + travel);

function balancedPlan(visits: Visit[]): Plan {
  const operations = [];
  const trains = [];
  for (const [n, { kind, count, at, line, hops, lastWait }] of visits.entries()) {
    trains.push(freight(`in${n}`, arrives(formatClock(at), line, wagons(count, kind))));
    let [time, place] = [at, line];
    for (const { wait, travel, to } of hops) {
      operations.push({ ...shunt(formatClock(time + wait), travel / 60, place, to, count, kind), locomotive: 'M1' });
      [time, place] = [time + wait + travel, to];
    }
    trains.push(freight(`out${n}`, leaves(formatClock(time + lastWait), place, wagons(count, kind))));
  }
  return plan({ trains, operations });
}

function shifted(original: Plan, by: number): Plan {
  const copy = structuredClone(original);
  for (const item of [...copy.operations, ...copy.trains.flatMap(({ arrival, departure }) => [arrival, departure])]) {
    if (item) item.at = (item.at + by) % DAY;
  }
  // A stated stock is true of one moment only.
  for (const line of copy.station.lines) delete line.openingStock;
  return copy;
}

const anyOrderOf = (original: Plan): fc.Arbitrary<Plan> => {
  const shuffled = <T>(items: T[]) => fc.shuffledSubarray(items, { minLength: items.length });
  return fc
    .tuple(shuffled(original.trains), shuffled(original.operations), shuffled(original.station.lines))
    .map(([trains, operations, lines]) => ({
      ...original,
      trains,
      operations,
      station: { ...original.station, lines },
    }));
};

test('shifting a balanced plan round the clock changes no figure', async () => {
  await fc.assert(
    fc.property(anyVisits.map(balancedPlan), anyShift, (original, by) => {
      const [before, after] = [analyse(original), analyse(shifted(original, by))];
      expect(after.dwell).toEqual(before.dwell);
      expect(after.locomotives).toEqual(before.locomotives);
    }),
    RUNS,
  );
});

test.each(EXAMPLES)('shifting %s changes no figure and makes no finding', async (id) => {
  const original = shifted(example(id), 0);
  const { dwell } = analyse(original);
  await fc.assert(
    fc.property(anyShift, (by) => {
      const after = analyse(shifted(original, by));
      expect(after.dwell).toEqual(dwell);
      expect(after.findings).toEqual([]);
    }),
    FEW_RUNS,
  );
});

test('wagons are conserved, on every line and in the station', async () => {
  await fc.assert(
    fc.property(anyVisits, (visits) => {
      const { dwell, timeline, findings } = analyse(balancedPlan(visits));
      const arrived = sumOf(visits, ({ count }) => count);
      const entered = sumOf(visits, ({ count, hops }) => count * (1 + hops.length));
      expect(dwell.station.all).toMatchObject({ in: arrived, out: arrived });
      expect(dwell.columnTotals.all).toMatchObject({ in: entered, out: entered });
      expect(sumOf(dwell.lines.values(), ({ all }) => all.wagonHours)).toBeCloseTo(dwell.station.all.wagonHours, 6);
      for (const { opening, closing, entries } of timeline.ledgers.values()) {
        expect(closing).toBe(opening);
        expect(entries.filter(({ total }) => total < 0)).toEqual([]);
      }
      expect(findings.filter(({ code }) => code.endsWith('-stock'))).toEqual([]);
    }),
    RUNS,
  );
});

test('the station’s mean for one group is the time from its arrival to its departure', async () => {
  await fc.assert(
    fc.property(anyVisit, (visit) => {
      expect(analyse(balancedPlan([visit])).dwell.station.all.meanHours).toBeCloseTo(secondsOf(visit) / 3600, 9);
    }),
    RUNS,
  );
});

test('order in the file changes no figure and no finding', async () => {
  const pairs = anyVisits.map(balancedPlan).chain((original) => fc.tuple(fc.constant(original), anyOrderOf(original)));
  await fc.assert(
    fc.property(pairs, ([original, reordered]) => {
      expect(toReport(analyse(reordered), 'en')).toEqual(toReport(analyse(original), 'en'));
    }),
    RUNS,
  );
});

test.each(EXAMPLES)('order in the file does not matter for %s', async (id) => {
  const expected = toReport(analyse(example(id)), 'en');
  await fc.assert(
    fc.property(anyOrderOf(example(id)), (other) => void expect(toReport(analyse(other), 'en')).toEqual(expected)),
    FEW_RUNS,
  );
});
