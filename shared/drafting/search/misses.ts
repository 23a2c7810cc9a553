// The connections that a schedule loses by waiting: where the search has something to gain.
import { sumOf } from '../../collections.ts';
import { until } from '../../time/clock.ts';
import { type Job, type Step, stepsOf } from '../problem/model.ts';
import type { Schedule } from './schedule.ts';

/** For each, the job that brings the wagons and the one that would take them, had neither of the two waited. */
export function missesOf({ problem, placements, timeOf }: Schedule): Job[] {
  const owners = new Map(problem.jobs.flatMap((job) => stepsOf(job).map((step) => [step, job] as const)));
  const endOf = (step: Step): { job: Job; start: number; end: number; waited: number } | undefined => {
    const [job, time] = [owners.get(step), timeOf(step)];
    if (!job || !time) return undefined;
    const waited = sumOf(placements[job.index]?.slots ?? [], ([, { wait }]) => wait);
    return { job, start: time.start, end: time.end, waited };
  };
  const takers = problem.demands.map(({ step }) => endOf(step));
  return problem.lots.flatMap((lot) => {
    const bringer = endOf(lot.step);
    return takers.flatMap((taker, n): Job[] => {
      if (!bringer || !taker) return [];
      const late = until(taker.start, bringer.end);
      const isMissed = late > 0 && late <= bringer.waited + taker.waited && problem.demands[n]?.accepts(lot);
      return isMissed ? [bringer.job, taker.job] : [];
    });
  });
}
