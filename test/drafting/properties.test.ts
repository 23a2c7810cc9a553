import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveTransport } from '../../shared/drafting/search/transport.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { boundOf, judgeDraft } from './checker.ts';
import { drafted } from './support.ts';
import { yard } from './yards.ts';

const RUNS = Number(process.env.PGL_TEST_RUNS ?? 25);
const between = (min: number, max: number) => fc.integer({ min, max });
const seed = between(1, 1e6);
const traffic = {
  seed,
  transits: between(2, 8),
  processed: between(0, 2),
  nonStops: between(0, 4),
  groups: between(4, 6),
  takes: between(1, 2),
};
const shapes = fc.oneof(
  fc.record({ ...traffic, breakups: between(8, 30), locomotives: between(3, 5), crews: between(3, 4) }),
  fc.record({
    ...traffic,
    breakups: between(4, 12),
    humps: fc.constant(0),
    leads: between(1, 2),
    locomotives: between(1, 2),
    crews: between(2, 3),
  }),
);

test('generated yards are drawn whole, and an independent checker finds no fault', async () => {
  await fc.assert(
    fc.property(shapes, (shape) => {
      const { judged, findings, said, wagonHours, bound = NaN, gap } = drafted(yard(shape));
      expect([...judged.faults, ...findings, ...said].join('\n')).toBe('');
      expect(wagonHours).toBeCloseTo(judged.wagonHours, 6);
      expect(wagonHours).toBeGreaterThanOrEqual(bound - 1e-6);
      expect(gap?.causes.reduce((sum, it) => sum + it.wagonHours, bound)).toBeCloseTo(wagonHours, 0);
      expect(gap?.causes.map(({ cause }) => cause)).not.toContain('locked');
    }),
    { seed: 115, numRuns: RUNS },
  );
});

test('a line closed for some hours is kept clear', async () => {
  const line = fc.constantFrom('A1', 'C1', 'T1', 'H1', 'B1', 'B2', 'M1', 'D1', '1', '5');
  await fc.assert(
    fc.property(seed, line, between(0, 23), between(30, 150), (seed, line, hour, minutes) => {
      const json = yard({ seed, breakups: 14, linesPerGroup: 3 });
      json.operations.push({ id: 'works', kind: 'closure', line, at: `${hour}:10`, minutes });
      const { judged, findings, plan } = drafted(json);
      expect([...judged.faults, ...findings].join('\n')).toBe('');
      expect(plan.operations[0]).toMatchObject({ id: 'works', minutes });
    }),
    { seed: 13, numRuns: RUNS },
  );
});

test('an overloaded yard gets a partial plan with no conflict, and every train left out is named', async () => {
  const short = fc.record({
    seed,
    breakups: between(26, 34),
    locomotives: fc.constant(1),
    crews: between(1, 3),
    receptionLines: between(1, 3),
  });
  await fc.assert(
    fc.property(short, (shape) => {
      const { judged, plan, notices } = drafted(yard(shape), { steps: 100 });
      const unplaced = plan.trains.filter((train) => !(train.arrival ?? train.departure)?.line).map(({ id }) => id);
      expect(unplaced.length).toBeGreaterThan(0);
      for (const id of unplaced)
        expect(notices.find(({ train, resources }) => train === id && resources.length > 0)).toMatchObject({
          type: 'obstacle',
          at: expect.any(Number),
        });
      expect(judged.faults.filter((fault) => /meets|norm|retimed|other wagons|jumps|before/.test(fault))).toEqual([]);
    }),
    { seed: 7, numRuns: Math.ceil(RUNS / 4) },
  );
});

test.each([1, 2, 3])('yard %i with 44 trains to break up comes within 5%% of a bound worked out apart', (seed) => {
  const json = yard({ seed, breakups: 44 });
  const { judged, bound } = drafted(json);
  expect(bound).toBeCloseTo(boundOf(json), 6);
  expect(judged.faults).toEqual([]);
  expect(judged.wagonHours / boundOf(json)).toBeLessThan(1.05);
});

test.skipIf(!hasReference)('Câmpia Triaj: the bound is 3899.9 wagon-hours, and the draft is within 5% of it', () => {
  const json = JSON.parse(readFileSync(referencePath('cases', 'campia-triaj-undrafted.pgl'), 'utf8'));
  const { judged, bound, findings } = drafted(json);
  expect(bound).toBeCloseTo(3899.9, 1);
  expect([...judged.faults, ...findings].join('\n')).toBe('');
  expect(judged.wagonHours).toBeLessThan(3899.9 * 1.05);
});

test('the same seed and steps give the same file, and another seed another', () => {
  const textOf = (seed: number) => writePlan(drafted(yard({ breakups: 12 }), { seed }).plan);
  expect(textOf(5)).toBe(textOf(5));
  expect(textOf(5)).not.toBe(textOf(6));
});

test('the checker sees a shortened norm, a lost wagon, a missing run and a shared crew', () => {
  const json = yard({ breakups: 30 });
  const text = writePlan(drafted(json).plan);
  const spoil = (
    kind: string,
    how: (work: { minutes: number; moves: { count: number }[]; locomotive?: string; crew?: string }) => unknown,
  ) => {
    const plan = JSON.parse(text);
    plan.operations.filter((it: { kind: string }) => it.kind === kind).forEach(how);
    return judgeDraft(JSON.stringify(plan), json).faults.join('\n');
  };
  expect(spoil('breakup', (work) => work.minutes--)).toMatch('below its norm');
  expect(spoil('makeup', (work) => work.moves.forEach((move) => move.count--))).toMatch('do not close the day');
  expect(spoil('light-run', (work) => delete work.locomotive)).toMatch('jumps');
  expect(spoil('process', (work) => (work.crew = 'R1'))).toMatch(/meets .* on R1/);
});

test('wagons are shared among trains as cheaply as by trying every way', async () => {
  const costs = fc.array(between(1, 30), { minLength: 9, maxLength: 9 });
  const three = (min: number, max: number) => fc.array(between(min, max), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.property(costs, three(1, 2), three(0, 1), three(2, 3), (costs, supply, least, most) => {
      const units = supply.flatMap((count, source) => Array<number>(count).fill(source));
      let best = Infinity;
      for (let way = 0; way < 3 ** units.length; way++) {
        const sinks = units.map((_, n) => Math.floor(way / 3 ** n) % 3);
        const fits = [0, 1, 2].every((sink) => {
          const count = sinks.filter((it) => it === sink).length;
          return count >= Number(least[sink]) && count <= Number(most[sink]);
        });
        if (fits)
          best = Math.min(
            best,
            units.reduce((sum, source, n) => sum + Number(costs[source * 3 + Number(sinks[n])]), 0),
          );
      }
      const shipments = solveTransport({ supply, least, most, costs: Float64Array.from(costs) });
      expect(
        shipments.reduce((sum, { source, sink, count }) => sum + count * Number(costs[source * 3 + sink]), 0),
      ).toBe(best);
    }),
    { seed: 55, numRuns: 200 },
  );
});
