// Draws the day: lines, work and wagons for all that is not locked.
import { analyse, type Analysis } from '../analysis.ts';
import { compareText } from '../collections.ts';
import { countErrors } from '../findings/finding.ts';
import { halfSum } from '../indicators/dwell.ts';
import type { Plan } from '../plan/schema.ts';
import { type Gap, gapOf, isWait, lowerBound } from './bound.ts';
import type { Problem } from './problem/model.ts';
import { problemOf, type Scope, trainsIn } from './release.ts';
import { type Notice, noticesOf } from './result/notices.ts';
import { drawOutcome } from './result/plan.ts';
import { routeNotices } from './result/route-notices.ts';
import { staleNotices } from './result/stale.ts';
import { type Found, search, sizeOf } from './search/index.ts';
import { questionFor } from './solver/index.ts';
import type { Solver } from './solver/program.ts';

export const DEFAULT_SECONDS = 10;

export interface DraftOptions {
  scope?: Scope;
  seed?: number | undefined;
  /** The longest that it may take. It also sets the amount of search, unless `steps` does. */
  seconds?: number | undefined;
  steps?: number | undefined;
  /** Use no more than so many, besides those that have locked work. */
  locomotives?: number | undefined;
  /** Told the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Formula 55 for processed and local wagons together, since the timetable alone fixes the dwell of transit wagons. */
export interface SortedDwell {
  wagonHours: number;
  meanHours: number | null;
  /** With a train unplaced or wagons left over, the figures mean little. */
  isWhole: boolean;
}

export function sortedDwell({ dwell, findings }: Analysis): SortedDwell {
  const { processed, local } = dwell.station;
  const [wagonHours, wagons] = [processed.wagonHours + local.wagonHours, halfSum(processed) + halfSum(local)];
  const isWhole = !findings.some(({ code }) => code === 'unplaced-train' || code === 'unbalanced-stock');
  return { wagonHours, meanHours: wagons > 0 ? wagonHours / wagons : null, isWhole };
}

export interface Draft extends SortedDwell {
  plan: Plan;
  bound: number | undefined;
  /** Only for a whole day with no obstacle, since only then is the draft comparable with the bound. */
  gap: Gap | undefined;
  locomotives: number;
  /** N of formula 56. */
  required: number | null;
  lightRuns: number;
  errors: number;
  notices: Notice[];
  seed: number;
  steps: number;
  /** Set where time ran out first. The same plan then needs `steps`, and not `seconds`. */
  wasCutShort: boolean;
  /** What the general solver made of the search's result. */
  solver: 'unused' | 'better' | 'noBetter' | 'failed';
}

/** Set so that an ordinary computer needs under half the time: the count, and not the clock, should end the search. */
const STEPS_BY_SIZE_PER_SECOND = 250_000;
/** The rest is for reading the plan, and for drawing and checking the result. */
const SEARCH_SHARE = 0.8;

/** Code runs slowly until it is warm, so a short run gets fewer steps for its seconds. */
const WARM_UP_SECONDS = 4;

function stepsFor(problem: Problem, seconds: number): number {
  return Math.round((STEPS_BY_SIZE_PER_SECOND * seconds ** 2) / (seconds + WARM_UP_SECONDS) / sizeOf(problem));
}

interface Run extends Found {
  seed: number;
  wasCutShort: boolean;
  /** None where the amount of search was given, and the clock must not end it. */
  secondsLeft: () => number | undefined;
}

function run(original: Plan, options: DraftOptions): Run {
  const { scope = 'all', seed = 1, seconds = DEFAULT_SECONDS, onProgress } = options;
  const began = performance.now();
  const problem = problemOf(original, scope);
  const steps = options.steps ?? stepsFor(problem, seconds);
  const secondsLeft = (): number | undefined =>
    options.steps === undefined ? Math.max(0, seconds * SEARCH_SHARE - (performance.now() - began) / 1000) : undefined;
  let wasCutShort = false;
  const goesOn = (done: number): boolean => {
    const left = secondsLeft();
    onProgress?.(Math.max(left === undefined ? 0 : 1 - left / (seconds * SEARCH_SHARE), done / steps));
    wasCutShort = left === 0;
    return !wasCutShort;
  };
  const found = search(problem, { seed, steps, goesOn }, options.locomotives);
  return { ...found, seed, wasCutShort, secondsLeft };
}

function resultOf(original: Plan, scope: Scope, { leader: { schedule }, judge, seed, steps, wasCutShort }: Run): Draft {
  const { flows, lacking } = judge.flowsOf(schedule);
  const outcome = {
    schedule,
    flows,
    parcels: judge.storage.assign(schedule, flows),
    wanted: trainsIn(original, scope),
  };
  const plan = drawOutcome(original, outcome);

  const analysis = analyse(plan);
  const { locomotives, findings, timeline } = analysis;
  const dwell = sortedDwell(analysis);
  const notices = [...noticesOf(outcome, lacking, plan), ...routeNotices(analysis), ...staleNotices(original, plan)];
  notices.sort((a, b) => compareText(a.type, b.type));
  const bound = lowerBound(original);
  const isComparable = bound !== undefined && dwell.isWhole && notices.every(({ type }) => type !== 'obstacle');
  return {
    plan,
    ...dwell,
    bound,
    gap: isComparable ? gapOf(schedule, judge.solver, dwell.wagonHours - bound) : undefined,
    locomotives: timeline.lookup.byLocomotive.size,
    required: locomotives.required,
    lightRuns: plan.operations.filter(({ kind }) => kind === 'light-run').length,
    errors: countErrors(findings),
    notices,
    seed,
    steps,
    wasCutShort,
    solver: 'unused',
  };
}

/** By the search alone. */
export function draft(original: Plan, options: DraftOptions = {}): Draft {
  return resultOf(original, options.scope ?? 'all', run(original, options));
}

/** Set so that the solver takes at most twice as long as the search before it. */
const SOLVER_WORK_BY_SIZE_PER_STEP = 7e-8;
const SEARCH_PROGRESS = 0.6;

/** The search and then, for a whole day that loses connections by waiting, the solver. */
export async function draftWith(solver: Solver, original: Plan, options: DraftOptions = {}): Promise<Draft> {
  const { scope = 'all', onProgress } = options;
  const found = run(original, { ...options, onProgress: (share) => onProgress?.(share * SEARCH_PROGRESS) });
  const own = resultOf(original, scope, found);
  const { leader, judge, steps, seed } = found;
  if (steps === 0 || own.wasCutShort || !own.gap?.causes.some(({ cause }) => isWait(cause))) return own;

  const { program, pinsOf } = questionFor(leader.schedule, judge.flowsOf(leader.schedule).flows);
  const work = steps * sizeOf(leader.schedule.problem) * SOLVER_WORK_BY_SIZE_PER_STEP;
  const solution = await solver({ program, work, seed, seconds: found.secondsLeft() }).catch(() => undefined);
  if (!solution) return { ...own, solver: 'failed' };
  const { values, wasCutShort } = solution;
  if (values) leader.propose(pinsOf(values));
  leader.finish();
  const next = resultOf(original, scope, found);
  const isBetter = next.gap !== undefined && next.errors <= own.errors && next.wagonHours < own.wagonHours;
  return isBetter ? { ...next, wasCutShort, solver: 'better' } : { ...own, wasCutShort, solver: 'noBetter' };
}

export const obstaclesOf = ({ notices }: Draft): Notice[] => notices.filter(({ type }) => type === 'obstacle');
