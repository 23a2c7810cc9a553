import { analyse } from '../../shared/analysis.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import { trainKey } from '../../shared/plan/item.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { MINUTE } from '../../shared/time/clock.ts';
import { largePlan } from './large-plan.ts';

const ROUNDS = 12;

/**
 * Each run gets a new plan from a real edit, a train moved with its work, which shares the other items with the plan
 * before it. `analyse` keeps nothing between calls, so every run works the whole day out afresh.
 */
function timeEdits(plan: Plan, runs: number): number[] {
  return plan.trains.slice(0, runs).map((train) => {
    const edited = shiftItems(plan, [trainKey(train)], 5 * MINUTE);
    const start = performance.now();
    analyse(edited);
    return performance.now() - start;
  });
}

/** Milliseconds for each analysis of the large plan, and of ten times that plan. */
export function timeRecompute(): { large: number[]; tenfold: number[] } {
  const [large, tenfold] = [largePlan(), largePlan(10)];
  const warmUp = 1;
  // In turns, so that a busy spell of the machine slows both alike.
  const rounds = Array.from({ length: warmUp + ROUNDS }, () => ({
    large: timeEdits(large, 50),
    tenfold: timeEdits(tenfold, 5),
  })).slice(warmUp);
  return { large: rounds.flatMap((round) => round.large), tenfold: rounds.flatMap((round) => round.tenfold) };
}
