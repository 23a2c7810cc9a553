// Runs the search for the whole fleet and, beside it, for one locomotive fewer than the best draft uses.
import { randomLcg } from 'd3-random';
import { clamp } from '../../collections.ts';
import { remembered } from '../../remembered.ts';
import type { Problem } from '../problem/model.ts';
import { Annealer } from './annealer.ts';
import { Judge } from './cost.ts';

export interface Effort {
  seed: number;
  /** The amount of search. With the seed, it alone decides the result. */
  steps: number;
  /** Called now and then with the steps done. The search ends early if it returns false. */
  goesOn?: (done: number) => boolean;
}

export interface Found {
  /** The search that did best. Its schedule is finished. */
  leader: Annealer;
  judge: Judge;
  steps: number;
}

const STEPS_IN_TURN = 25;
/** A smaller fleet is far behind while its best draft costs this many times the leader's. */
const CLOSE = 1.5;

/** The locomotives that have drawn work come first, since no draft can do without them. */
export function fleetOf({ timeline }: Problem, limit = Infinity): { ids: string[]; least: number; most: number } {
  const ids = timeline.plan.station.locomotives.map(({ id }) => id);
  const busy = ids.filter((id) => timeline.lookup.byLocomotive.has(id));
  const least = Math.min(ids.length, Math.max(1, busy.length));
  return { ids: [...new Set([...busy, ...ids])], least, most: clamp(limit, least, ids.length) };
}

/** What one step costs, in about two microseconds of an ordinary computer. */
export const sizeOf = ({ jobs, lots }: Problem): number => 100 + jobs.length / 2 + lots.length;

/** Trains that take several groups make choosing the wagons slow; so much of that work counts as one more step. */
const SOLVER_WORK_PER_SIZE = 200;

export function search(problem: Problem, { seed, steps, goesOn }: Effort, locomotives?: number): Found {
  const { ids, least, most } = fleetOf(problem, locomotives);
  const [judge, random] = [new Judge(problem), randomLcg(seed)];
  const annealers = new Map<number, Annealer>();
  const withFleet = (size: number): Annealer =>
    remembered(annealers, size, () => new Annealer(problem, ids.slice(0, size), judge, random));
  let leader = withFleet(most);
  let [moves, done] = [0, 0];
  for (let turn = 0; done < steps && leader.hasChoices && (goesOn?.(done) ?? true); turn++) {
    const fewer = clamp(leader.best.locomotives - 1, least, most);
    const challenger = withFleet(fewer);
    // A smaller fleet that is still far behind is tried only now and then.
    const isClose = challenger.best.cost < leader.best.cost * CLOSE || turn % 20 === 1;
    const rival = isClose ? challenger : leader;
    const turns = [leader, rival, leader, withFleet(most), rival];
    const annealer = turns[turn % turns.length] as Annealer;
    for (let n = 0; n < STEPS_IN_TURN && done < steps; n++) {
      if (annealer.hasChoices) annealer.step();
      done = ++moves + Math.floor(judge.solver.work / (SOLVER_WORK_PER_SIZE * sizeOf(problem)));
    }
    if (annealer.best.cost < leader.best.cost) leader = annealer;
  }
  leader.finish();
  return { leader, judge, steps: done };
}
