import { solve } from '../../../electron/solver/index.ts';
import { draftWith } from '../../../shared/drafting/index.ts';
import type { Plan } from '../../../shared/plan/schema.ts';
import { planOf, yard } from '../../drafting/yards.ts';
import { type Figure, median } from '../benchmark.ts';

const SEEDS = [1, 2, 3, 4, 5];

async function timed(plan: Plan, steps?: number): Promise<{ ms: number; gap: number }> {
  const start = performance.now();
  const { errors, wagonHours, bound } = await draftWith(solve, plan, { steps });
  if (errors > 0 || !bound) throw new Error('The yard was not drafted whole.');
  return { ms: performance.now() - start, gap: (wagonHours / bound - 1) * 100 };
}

/** The first draft is a whole plan, checked and with its bound, before any search. The slowest is the one with cold code. */
export async function measure(): Promise<Figure[]> {
  const [first, full] = [[], []] as [Awaited<ReturnType<typeof timed>>[], Awaited<ReturnType<typeof timed>>[]];
  for (const seed of SEEDS) first.push(await timed(planOf(yard({ seed, breakups: 50, passengers: 38 })), 0));
  for (const seed of SEEDS) full.push(await timed(planOf(yard({ seed, breakups: 44 }))));
  return [
    { key: 'draftMs', value: Math.max(...first.map(({ ms }) => ms)), budget: 1000 },
    { key: 'searchMs', value: median(full.map(({ ms }) => ms)), budget: 10_000 },
    { key: 'gapPercent', value: Math.max(...full.map(({ gap }) => gap)), budget: 5 },
  ];
}
