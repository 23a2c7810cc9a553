import { analyse, type Analysis } from '../../shared/analysis.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import { trainKey } from '../../shared/plan/item.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { MINUTE } from '../../shared/time/clock.ts';
import { median } from './benchmark.ts';
import { largePlan } from './large-plan.ts';

const ROUNDS = 12;

type Recompute = (edited: Plan, before: Analysis) => Analysis;

/** Each run gets a new plan from a real edit: a yard's train, moved with its work. */
function timeEdits(recompute: Recompute, before: Analysis, runs: number): number[] {
  return before.plan.trains.slice(0, runs).map((train) => {
    const edited = shiftItems(before.plan, [trainKey(train)], 5 * MINUTE);
    const start = performance.now();
    recompute(edited, before);
    return performance.now() - start;
  });
}

export function medianRecompute(plan: Plan): number {
  const before = analyse(plan);
  return median(
    Array.from({ length: 1 + ROUNDS }, () => timeEdits(analyse, before, 50))
      .slice(1)
      .flat(),
  );
}

/** The median milliseconds on the large plan, and how many times longer ten times that plan takes. */
export function timeRecompute(recompute: Recompute): { ms: number; tenfoldRatio: number } {
  const [large, tenfold] = [analyse(largePlan()), analyse(largePlan(10))];
  const warmUp = 1;
  // In turns, so that a busy spell of the machine slows both alike.
  const rounds = Array.from({ length: warmUp + ROUNDS }, () => ({
    large: timeEdits(recompute, large, 50),
    tenfold: timeEdits(recompute, tenfold, 5),
  })).slice(warmUp);
  const ms = median(rounds.flatMap((round) => round.large));
  return { ms, tenfoldRatio: median(rounds.flatMap((round) => round.tenfold)) / ms };
}
