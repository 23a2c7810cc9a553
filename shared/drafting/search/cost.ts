// What the search makes least. The prices are far enough apart for each aim to count only among equals in those before it.
import { isNonStop } from '../../plan/facts.ts';
import { MINUTE } from '../../time/clock.ts';
import type { Demand, Problem } from '../problem/model.ts';
import { type Circumstances, type Flows, FlowSolver } from './flows.ts';
import { countRuns } from './light-runs.ts';
import type { Schedule } from './schedule.ts';
import { Storage } from './storage.ts';

/** In wagon-minutes. */
const PRICE = {
  /** Doubled for each place that the train is ahead in art. 13(8). */
  blockedJob: 1e8,
  wagonWithNoPlace: 3e5,
  /** Each of the two trains pays. */
  forbiddenRoute: 1e5,
  skippedStep: 1e5,
  offDirectLine: 1e5,
  wagonOnForeignLine: 3e3,
  shuntingInTheWay: 300,
  locomotive: 0.2,
  misfit: 2e-3,
  lightRun: 1e-3,
  wagonOnSpareLine: 1e-4,
  minuteWaited: 2e-6,
};

/** From this misfit on, a train that does not stop is not on a direct line. */
export const OFF_DIRECT = 4;

export function circumstancesOf({ timeOf, placements }: Schedule): Circumstances {
  const limitsOf = ({ least, most, formed }: Demand): [number, number] => {
    if (!formed) return [least, most];
    const { job, staying } = formed;
    const line = placements[job.index]?.line;
    const room = Math.max(0, Math.min(most, (job.lines.find(({ id }) => id === line)?.capacity ?? 0) - staying));
    return [Math.min(least, room), room];
  };
  return { timeOf, limitsOf };
}

export function locomotivesUsed({ book }: Schedule): number {
  return book.fleet.filter(({ bookings }) => bookings.some(({ job }) => job?.type !== 'service')).length;
}

export class Judge {
  readonly solver: FlowSolver;
  readonly storage: Storage;

  constructor(problem: Problem) {
    this.solver = new FlowSolver(problem);
    this.storage = new Storage(problem);
  }

  flowsOf(schedule: Schedule): Flows {
    return this.solver.solve(circumstancesOf(schedule));
  }

  /** Stops adding once the sum is above `ceiling`, since such a schedule is dropped anyway. */
  costOf(schedule: Schedule, ceiling = Infinity): number {
    let cost = 0;
    for (const job of schedule.problem.jobs) {
      const placement = schedule.placements[job.index];
      if (!placement) continue;
      if (placement.blockage)
        cost += PRICE.blockedJob * 2 ** (4 - job.rank) * (placement.line && job.rank < 2 ? 0.1 : 1);
      if (placement.skipped) cost += PRICE.skippedStep;
      cost += placement.misfit * PRICE.misfit;
      if (job.type === 'train' && placement.misfit >= OFF_DIRECT && isNonStop(job.whole)) cost += PRICE.offDirectLine;
      if (job.type === 'train')
        cost += (schedule.book.routes?.clashesOn(job, placement.line) ?? 0) * PRICE.forbiddenRoute;
      if (job.type !== 'service')
        for (const [, { wait }] of placement.slots) cost += (wait / MINUTE) * PRICE.minuteWaited;
    }
    const cramped = cost > ceiling ? undefined : schedule.book.routes?.crampedRuns(schedule.book.fleet);
    if (cramped) cost += cramped.trains * PRICE.forbiddenRoute + cramped.shunting * PRICE.shuntingInTheWay;
    if (cost > ceiling) return cost;
    const { flows, lacking } = this.flowsOf(schedule);
    for (const { demand, count, seconds } of flows)
      cost += count * (demand ? seconds / MINUTE : PRICE.wagonWithNoPlace);
    for (const count of lacking.values()) cost += count * PRICE.wagonWithNoPlace;
    cost += locomotivesUsed(schedule) * PRICE.locomotive;
    if (cost > ceiling) return cost;
    cost += countRuns(schedule.book) * PRICE.lightRun;
    if (cost > ceiling) return cost;
    const prices = {
      own: 0,
      spare: PRICE.wagonOnSpareLine,
      foreign: PRICE.wagonOnForeignLine,
      over: PRICE.wagonWithNoPlace,
    };
    for (const { fit, count } of this.storage.assign(schedule, flows)) cost += count * prices[fit];
    return cost;
  }
}
