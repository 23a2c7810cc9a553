import { draft } from '../../../shared/drafting/index.ts';
import type { Plan } from '../../../shared/plan/schema.ts';
import { planOf, yard } from '../../drafting/yards.ts';
import { type Figure, median } from '../benchmark.ts';

const SEEDS = [1, 2, 3, 4, 5];

function timed(plan: Plan, steps?: number): { ms: number; gap: number } {
  const start = performance.now();
  const { errors, wagonHours, bound } = draft(plan, { steps });
  if (errors > 0 || !bound) throw new Error('The yard was not drafted whole.');
  return { ms: performance.now() - start, gap: (wagonHours / bound - 1) * 100 };
}

/** The first draft is a whole plan, checked and with its bound, before any search. The slowest is the one with cold code. */
export async function measure(): Promise<Figure[]> {
  const first = SEEDS.map((seed) => timed(planOf(yard({ seed, breakups: 50, passengers: 38 })), 0));
  const full = SEEDS.map((seed) => timed(planOf(yard({ seed, breakups: 44 }))));
  return [
    { key: 'draftMs', value: Math.max(...first.map(({ ms }) => ms)), budget: 1000 },
    { key: 'searchMs', value: median(full.map(({ ms }) => ms)), budget: 10_000 },
    { key: 'gapPercent', value: Math.max(...full.map(({ gap }) => gap)), budget: 5 },
  ];
}
