// The least dwell that the timetable and the norms allow, and what a draft loses against it.
import { sumOf } from '../collections.ts';
import { keptCounts } from '../edits/propose/wagons.ts';
import { countsForDwell, trainName } from '../plan/facts.ts';
import type { Plan } from '../plan/schema.ts';
import { HOUR, type Time, toMinutes, wrap } from '../time/clock.ts';
import { type Demand, type Interval, type Problem, type Step, type Task } from './problem/model.ts';
import { problemOf } from './release.ts';
import { circumstancesOf } from './search/cost.ts';
import { type Circumstances, FlowSolver } from './search/flows.ts';
import { Schedule } from './search/schedule.ts';
import type { Slot } from './search/slots.ts';

const WAITS = ['crew', 'locomotive', 'workLine', 'route', 'loading'] as const;

/** `formation`: short departure lines, and wagons kept back so that no train runs empty. `locked`: what a person fixed. */
export type Cause = (typeof WAITS)[number] | 'formation' | 'locked';

export const isWait = (cause: Cause): boolean => WAITS.some((wait) => wait === cause);

/** A wait without which some wagons would leave in an earlier train. */
export interface CostlyWait {
  train: string;
  number: string;
  task: Task;
  at: Time;
  minutes: number;
  cause: Cause;
  wagonHours: number;
}

export interface Gap {
  /** They add up to the draft's wagon-hours less the bound. */
  causes: { cause: Cause; wagonHours: number }[];
  waits: CostlyWait[];
}

/** Of processed and local wagons: those that are sorted, and those that stay in a train that calls. */
function wagonHoursOf({ jobs }: Problem, solver: FlowSolver, circumstances: Circumstances): number | undefined {
  const { flows } = solver.solve(circumstances);
  if (flows.some(({ demand }) => !demand)) return undefined;
  const staying = sumOf(jobs, (job) => {
    if (job.type !== 'train' || job.arrives === undefined || job.leaves === undefined || !countsForDwell(job.whole))
      return 0;
    const { processed, local } = keptCounts(job.whole);
    return (processed + local) * (job.leaves - job.arrives);
  });
  return (staying + sumOf(flows, ({ lot, count, seconds }) => (lot.kind === 'transit' ? 0 : count * seconds))) / HOUR;
}

function loosestLimits({ least, most, formed }: Demand): [number, number] {
  if (!formed) return [least, most];
  return [
    0,
    Math.min(most, Math.max(formed.staying, ...formed.job.lines.map(({ capacity }) => capacity)) - formed.staying),
  ];
}

/** The dwell if no line, crew or locomotive were ever busy. None where some wagons could not leave even then. */
export function lowerBound(plan: Plan): number | undefined {
  const problem = problemOf({ ...plan, operations: [] }, 'all');
  const { timeOf } = new Schedule(problem, [''], true);
  if (problem.lots.some(({ step }) => !timeOf(step))) return undefined;
  return wagonHoursOf(problem, new FlowSolver(problem), { timeOf, limitsOf: loosestLimits });
}

/** The schedule's times as they would be without the chosen waits, each of which also holds up the steps after it. */
function timesWithout(schedule: Schedule, isSpared: (slot: Slot) => boolean): (step: Step) => Interval | undefined {
  const gains = new Map<Step, number>();
  const follow = (steps: readonly Step[], before = 0): void => {
    let gain = before;
    for (const step of steps) {
      const slot = schedule.slots[step.index];
      gain = step.kept || step.stands ? 0 : gain + (slot && isSpared(slot) ? slot.wait : 0);
      gains.set(step, gain * step.way);
    }
  };
  for (const job of schedule.problem.jobs) {
    if (job.type === 'train') for (const steps of [job.after, job.before]) follow(steps);
    if (job.type === 'round') follow(job.steps, gains.get(job.drop));
  }
  return (step) => {
    const [time, gain] = [schedule.timeOf(step), gains.get(step) ?? 0];
    return time && { start: time.start - gain, end: time.end - gain };
  };
}

const MOST_WAITS = 8;
/** Less than would show in the figures. */
const NOTHING = 0.05;

/** Takes the waits away one kind after another, and lets the wagons choose their trains again each time. */
export function gapOf(schedule: Schedule, solver: FlowSolver, total: number): Gap {
  const { problem } = schedule;
  const { limitsOf } = circumstancesOf(schedule);
  const without = (isSpared: (slot: Slot) => boolean, limits = limitsOf): number =>
    wagonHoursOf(problem, solver, { timeOf: timesWithout(schedule, isSpared), limitsOf: limits }) ?? 0;
  const actual = without(() => false);
  const levels = WAITS.map((_, n) => without(({ cause }) => WAITS.slice(0, n + 1).some((it) => it === cause)));
  levels.push(without(() => true, loosestLimits));
  const causes = levels.map((level, n) => ({
    cause: (WAITS[n] ?? 'formation') as Cause,
    wagonHours: (levels[n - 1] ?? actual) - level,
  }));
  causes.push({ cause: 'locked', wagonHours: total - sumOf(causes, ({ wagonHours }) => wagonHours) });

  const waits = problem.steps.flatMap(({ index, train, task }): CostlyWait[] => {
    const slot = schedule.slots[index];
    const cause = WAITS.find((it) => it === slot?.cause);
    if (!slot || !train || !cause || slot.wait === 0 || total < NOTHING) return [];
    const wagonHours = actual - without((other) => other === slot);
    return [
      {
        train: train.id,
        number: trainName(train),
        task,
        at: wrap(slot.start),
        minutes: toMinutes(slot.wait),
        cause,
        wagonHours,
      },
    ];
  });
  const largest = <T extends { wagonHours: number }>(items: T[]): T[] =>
    items.filter(({ wagonHours }) => Math.abs(wagonHours) >= NOTHING).sort((a, b) => b.wagonHours - a.wagonHours);
  return { causes: largest(causes), waits: largest(waits).slice(0, MOST_WAITS) };
}
