// Draws the day: lines, work and wagons for all that is not locked.
import { analyse, type Analysis } from '../analysis.ts';
import { countErrors } from '../findings/finding.ts';
import { halfSum } from '../indicators/dwell.ts';
import type { Plan } from '../plan/schema.ts';
import { type Gap, gapOf, lowerBound } from './bound.ts';
import type { Problem } from './problem/model.ts';
import { problemOf, type Scope, trainsIn } from './release.ts';
import { type Notice, noticesOf } from './result/notices.ts';
import { drawOutcome } from './result/plan.ts';
import { search, sizeOf } from './search/index.ts';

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

export function draft(original: Plan, options: DraftOptions = {}): Draft {
  const { scope = 'all', seed = 1, seconds = DEFAULT_SECONDS, onProgress } = options;
  const began = performance.now();
  const problem = problemOf(original, scope);
  const steps = options.steps ?? stepsFor(problem, seconds);
  let wasCutShort = false;
  const goesOn = (done: number): boolean => {
    const spent = options.steps === undefined ? (performance.now() - began) / (seconds * 1000 * SEARCH_SHARE) : 0;
    onProgress?.(Math.min(1, Math.max(spent, done / steps)));
    wasCutShort = spent >= 1;
    return !wasCutShort;
  };
  const found = search(problem, { seed, steps, goesOn }, options.locomotives);
  const { schedule, judge } = found;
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
  const notices = noticesOf(outcome, lacking, plan);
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
    steps: found.steps,
    wasCutShort,
  };
}

export const obstaclesOf = ({ notices }: Draft): Notice[] => notices.filter(({ type }) => type === 'obstacle');
