// How far each step of a schedule may move, in whole minutes, with the steps of each job staying in order.
import { DAY, MINUTE } from '../../time/clock.ts';
import { type Interval, isThrough, type Job, type Step, usesLocomotive } from '../problem/model.ts';
import type { Schedule } from '../search/schedule.ts';
import { addVariable, FAR, type Program } from './program.ts';

/** A step may wait this long, or a little longer than it does now. More would only slow the solver. */
const [MOST_WAIT, MORE_WAIT, MOST_LOCAL_WAIT] = [90, 30, 400];

export type Shifts = Map<Step, number>;

export const minutesIn = (seconds: number): number => Math.floor(seconds / MINUTE);

interface Link extends Interval {
  step?: Step;
}

const moment = (at: number): Link => ({ start: at, end: at });

/** A job's steps in order of time, between the times that hold them. */
function chainOf({ timeOf }: Schedule, job: Job): Link[] {
  const links = (steps: readonly Step[]): Link[] =>
    steps.flatMap((step) => {
      const time = timeOf(step);
      return time ? { start: time.start, end: time.end, step } : [];
    });
  if (job.type !== 'train') return links(job.type === 'round' ? [job.drop, ...job.steps] : [job.step]);
  const ends = (at: number | undefined): Link[] => (at === undefined ? [] : [moment(at)]);
  return [...ends(job.arrives), ...links(job.after), ...links(job.before).reverse(), ...ends(job.leaves)];
}

function rangeOf(job: Job, step: Step, { start, end }: Interval, earlier: number, later: number): [number, number] {
  if (job.type === 'service') return [-minutesIn(DAY / 2), minutesIn(DAY / 2)];
  if (job.type === 'round') return [-earlier, Math.max(MOST_LOCAL_WAIT - earlier, MORE_WAIT)];
  // These hold lines in ways that the program does not describe.
  if (step.stands ?? job.otherLine) return [0, 0];
  if (job.leaves === undefined) return [-earlier, Math.max(MOST_WAIT - earlier, MORE_WAIT)];
  if (job.arrives === undefined) return [-Math.max(MOST_WAIT - later, MORE_WAIT), later];
  if (!isThrough(job) || !usesLocomotive(step)) return [-earlier, later];
  const room = (seconds: number): number => Math.max(0, minutesIn(seconds - job.clearance));
  return [-Math.min(earlier, room(start - job.arrives)), Math.min(later, room(job.leaves - end))];
}

export function addShifts(program: Program, schedule: Schedule): Shifts {
  const shifts: Shifts = new Map();
  // A round follows a step of its train, which must have its variable by then.
  for (const job of schedule.problem.jobs.toSorted((a, b) => Number(a.type === 'round') - Number(b.type === 'round'))) {
    if (!schedule.placements[job.index]) continue;
    const chain = chainOf(schedule, job);
    const gaps = chain.slice(1).map(({ start }, n) => Math.max(0, minutesIn(start - (chain[n] as Link).end)));
    const sum = (minutes: number[]): number => minutes.reduce((a, b) => a + b, 0);
    const lead = job.type === 'round' ? -(program.variables[shifts.get(job.drop) ?? -1]?.least ?? 0) : 0;
    chain.forEach((link, n) => {
      const { step } = link;
      if (!step || step.kept || shifts.has(step)) return;
      shifts.set(
        step,
        addVariable(program, ...rangeOf(job, step, link, lead + sum(gaps.slice(0, n)), sum(gaps.slice(n))), 0),
      );
    });
    gaps.forEach((gap, n) => {
      const terms = [1, -1].flatMap((sign, m): [number, number][] => {
        const step = chain[n + m]?.step;
        const shift = step && shifts.get(step);
        return shift === undefined ? [] : [[shift, sign]];
      });
      if (terms.length > 0) program.rules.push({ terms, least: -FAR, most: gap });
    });
  }
  return shifts;
}
