import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../electron/solver/index.ts';
import { draft, draftWith } from '../../shared/drafting/index.ts';
import type { Solver } from '../../shared/drafting/solver/program.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { boundOf, judgeDraft } from './checker.ts';
import { THREE_JOBS } from './three-jobs.ts';
import { planOf, yard } from './yards.ts';

/** One locomotive, at work for nine tenths of the day. */
const TIGHT = yard({ breakups: 19, locomotives: 1, crews: 2, transits: 0, localEvery: 99 });
const STEPS = { steps: 1500 };

test('the solver finds the best order of three jobs on one machine', async () => {
  expect(await solve(THREE_JOBS)).toEqual({ values: [4, 0, 1], wasCutShort: false });
});

test('on a tight yard the solver leaves less dwell than the search, and the same plan each time', async () => {
  const [first, second] = [await draftWith(solve, planOf(TIGHT), STEPS), await draftWith(solve, planOf(TIGHT), STEPS)];
  const { faults, wagonHours } = judgeDraft(writePlan(first.plan), TIGHT);
  expect([faults, first.solver]).toEqual([[], 'better']);
  expect(wagonHours).toBeLessThan(judgeDraft(writePlan(draft(planOf(TIGHT), STEPS).plan), TIGHT).wagonHours);
  expect(wagonHours / boundOf(TIGHT)).toBeLessThan(1.05);
  expect(writePlan(second.plan)).toBe(writePlan(first.plan));
});

test('a solver that fails, or proposes nonsense, costs nothing', async () => {
  const own = draft(planOf(TIGHT), STEPS);
  const failed = await draftWith(() => Promise.reject(new Error('no memory')), planOf(TIGHT), STEPS);
  expect([failed.solver, failed.plan]).toEqual(['failed', own.plan]);
  const latest: Solver = async ({ program }) => ({
    values: program.variables.map((it) => it.most),
    wasCutShort: false,
  });
  const misled = await draftWith(latest, planOf(TIGHT), STEPS);
  expect([misled.solver, misled.plan]).toEqual(['noBetter', own.plan]);
});

test('a draft at the bound does not ask the solver', async () => {
  const easy = planOf(yard({ breakups: 6, transits: 0, localEvery: 99 }));
  expect((await draftWith(() => Promise.reject(new Error('asked')), easy, STEPS)).solver).toBe('unused');
});

test('what the solver makes of any busy yard passes the checker', async () => {
  let improved = 0;
  const shapes = fc.record({
    seed: fc.integer({ min: 1, max: 9999 }),
    breakups: fc.integer({ min: 12, max: 15 }),
    humps: fc.integer({ min: 0, max: 1 }),
    processed: fc.integer({ min: 0, max: 2 }),
    takes: fc.integer({ min: 1, max: 2 }),
  });
  const holds = fc.asyncProperty(shapes, async (shape) => {
    const json = yard({ ...shape, locomotives: 1, crews: 2, transits: 3 });
    const own = draft(planOf(json), { steps: 400 });
    const result = await draftWith((request) => solve({ ...request, work: 0.02 }), planOf(json), { steps: 400 });
    if (result.solver !== 'better') return void expect(result.plan).toEqual(own.plan);
    improved++;
    expect(judgeDraft(writePlan(result.plan), json).faults).toEqual([]);
  });
  await fc.assert(holds, { seed: 115, numRuns: Number(process.env.PGL_TEST_RUNS ?? 5) });
  expect(improved).toBeGreaterThan(0);
});
