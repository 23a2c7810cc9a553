// Which inspections a freight train gets. They are put first in its two lists of steps, next to the timetable times.
import { sumOf } from '../../collections.ts';
import type { Operation, Train } from '../../plan/schema.ts';
import { toSeconds, until } from '../../time/clock.ts';
import { distanceFrom } from '../../timeline/stays.ts';
import type { Builder } from './builder.ts';
import { type Step, type TrainJob, usesLocomotive, type Way } from './model.ts';

function inspection(builder: Builder, train: Train | undefined, way: Way, isOptional: boolean): Step {
  const seconds = builder.seconds(way > 0 ? 'arrivalInspection' : 'departureInspection');
  return builder.step('inspection', seconds, way, train, { onLine: seconds, isOptional });
}

/** A train that ends or starts here is always inspected, unless the drawn work leaves no time for it. */
export function inspectOneSide(builder: Builder, job: TrainJob, drawn: readonly Operation[]): void {
  const [steps, way, side] =
    job.arrives === undefined ? ([job.before, -1, 'departure'] as const) : ([job.after, 1, 'arrival'] as const);
  if (steps.length === 0) return;
  const isHemmedIn = steps.some(({ kept }) => kept);
  steps.unshift(
    drawn.length > 0
      ? builder.kept(drawn, ({ at }) => job.at + way * distanceFrom(side, job.at, at), way)
      : inspection(builder, job.trains[0], way, isHemmedIn),
  );
}

/**
 * The timetable fixes a transit train's stand and a norm is never shortened, so it gets the inspections that fit beside
 * its shunting: on arrival, and again after wagons are attached.
 */
export function inspectStand(builder: Builder, job: TrainJob, stand: number, drawn: readonly Operation[]): void {
  const { run } = builder.problem;
  const shunts = [...job.after, ...job.before].filter(usesLocomotive);
  let spare = stand - sumOf(shunts, ({ seconds }) => seconds) - run * Math.max(0, shunts.length - 1);
  if (spare >= 2 * run) job.clearance = run;
  const startOf = ({ at }: Operation): number => job.at + until(job.at, at);
  const isFirst = (work: Operation): boolean => until(job.at, work.at) + toSeconds(work.minutes) / 2 <= stand / 2;
  const sides = [
    { steps: job.after, way: 1, work: drawn.filter(isFirst), isWanted: drawn.length === 0 || job.before.length > 0 },
    { steps: job.before, way: -1, work: drawn.filter((it) => !isFirst(it)), isWanted: job.before.length > 0 },
  ] as const;
  const isHemmedIn = [...job.after, ...job.before].some(({ kept }) => kept);
  for (const { steps, way, work, isWanted } of sides) {
    const isWorked = shunts.length > 0;
    if (work.length > 0 ? !isWorked : !isWanted || (isHemmedIn && drawn.length > 0)) continue;
    const step =
      work.length > 0
        ? builder.kept(work, startOf, way)
        : inspection(builder, job.trains.at(way > 0 ? 0 : -1), way, true);
    const needed = !step.kept ? step.seconds : way > 0 ? step.kept.end - job.at : job.at + stand - step.kept.start;
    if (needed + (isWorked && way > 0 ? job.clearance : 0) > spare) continue;
    spare -= needed;
    steps.unshift(step);
  }
}
