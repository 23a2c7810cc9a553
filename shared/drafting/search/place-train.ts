// Gives a train its work and a line that is free for as long as that work keeps it there.
import { NONE, sumOf } from '../../collections.ts';
import {
  type Interval,
  isThrough,
  type LineChoice,
  type Step,
  stepsOf,
  type TrainJob,
  usesLocomotive,
} from '../problem/model.ts';
import type { Book } from './book.ts';
import {
  Attempt,
  type Blockage,
  type Bounds,
  isBlockage,
  LONGEST_WAIT,
  type Placement,
  placeChain,
  type Slot,
  turned,
  type Whim,
} from './slots.ts';

/** Any line that the train can take is better than one whose route is forbidden at that time. */
const CLASH = 100;

type Filter = (step: Step) => boolean;

function boundsFor({ book }: Attempt, job: TrainJob): Bounds {
  const { arrives = -Infinity, leaves = Infinity, clearance, otherLine } = job;
  return (step, near, far) => {
    if (!usesLocomotive(step) || !isThrough(job)) return [near, far];
    let [start, end] = [arrives + clearance, leaves - clearance];
    if (step.task === 'carry' && step.from !== undefined && otherLine !== undefined) {
      // The set is taken over once the other line is free for good, and before its own is needed again.
      start = Math.max(start, leaves - book.line(otherLine).freeFor(leaves, -1, job));
      end = Math.min(end, arrives + book.line(step.from).freeFor(arrives, 1, job));
    }
    return step.way > 0 ? [Math.max(near, start), Math.min(far, end)] : [Math.min(near, end), Math.max(far, start)];
  };
}

function placeWork(attempt: Attempt, job: TrainJob, isWanted: Filter): Blockage | undefined {
  const { arrives, leaves } = job;
  const [after, before] = [job.after.filter(isWanted), job.before.filter(isWanted)];
  const bounds = boundsFor(attempt, job);
  let reached: number | Blockage = job.at - LONGEST_WAIT;
  if (arrives !== undefined) {
    const limit =
      leaves === undefined ? arrives + LONGEST_WAIT : leaves - sumOf(before, (step) => (step.kept ? 0 : step.seconds));
    reached = placeChain(attempt, after, 1, arrives, limit, bounds);
  }
  if (leaves !== undefined && !isBlockage(reached)) reached = placeChain(attempt, before, -1, leaves, reached, bounds);
  return isBlockage(reached) ? reached : undefined;
}

/** The time for which the train and its work hold its line. */
function holdOf(attempt: Attempt, job: TrainJob): Interval {
  let { start, end } = job.passing;
  for (const step of job.after)
    end = Math.max(end, (attempt.timeOf(step)?.start ?? -Infinity) + (step.onLine ?? -Infinity));
  for (const step of job.before)
    start = Math.min(start, (attempt.timeOf(step)?.end ?? Infinity) - (step.onLine ?? -Infinity));
  return { start, end };
}

/** A line that the user has chosen is checked only for as long as drafted work adds to the train's stay. */
function holdFixed(attempt: Attempt, job: TrainJob, line: string, hold: Interval): Blockage | undefined {
  const { book, placement } = attempt;
  placement.line = line;
  const relay = placement.slots.find(([{ task }]) => task === 'carry')?.[1];
  if (job.otherLine !== undefined && relay) {
    attempt.take(book.line(line), { start: hold.start, end: relay.end });
    attempt.take(book.line(job.otherLine), { start: relay.start, end: hold.end });
  }
  if (isThrough(job) || !placement.slots.some(([step]) => usesLocomotive(step))) return undefined;
  if (book.line(line).clash(hold, job)) return { resource: 'line', ids: [line], time: hold };
  attempt.take(book.line(line), hold);
  return undefined;
}

function holdFree(attempt: Attempt, job: TrainJob, hold: Interval): Blockage | undefined {
  const { book, placement, whim } = attempt;
  const hasWork = job.after.length + job.before.length > 0;
  const holds = hasWork ? [hold] : [job.roomy, hold];
  const lines = whim.isPicky ? turned(attempt.lines, whim.turn) : attempt.lines;
  let best: { line: LineChoice; time: Interval; misfit: number; rank: number } | undefined;
  for (const line of lines) {
    const tightness = holds.findIndex((time) => !book.line(line.id).clash(time, job));
    const misfit = line.misfit + tightness * 3;
    const time = holds[tightness];
    if (!time || (best && (whim.isPicky || misfit > best.rank))) continue;
    const rank = misfit + (book.routes?.clashesOn(job, line.id) ?? 0) * CLASH;
    const isLonger = best && job.arrives === undefined && rank === best.rank && line.capacity > best.line.capacity;
    if (!best || rank < best.rank || isLonger) best = { line, time, misfit, rank };
  }
  if (!best) return { resource: 'line', ids: job.lines.map(({ id }) => id), time: hold };
  attempt.take(book.line(best.line.id), best.time);
  placement.line = best.line.id;
  const { routes } = book;
  for (const { start, length, way } of routes?.strayClaims(job, best.line.id) ?? NONE)
    if (routes) attempt.take(routes.strays, { start, end: start + length }, { way });
  // Of equal lines the first is preferred, so that like trains keep to the same ones.
  placement.misfit = best.misfit + job.lines.indexOf(best.line) / 100;
  return undefined;
}

/** The longest wait of the train's work, if a line would be free but for the waiting. */
function decisiveWait({ book, placement }: Attempt, job: TrainJob, { start, end }: Interval): Slot | undefined {
  const slots = placement.slots.map(([, slot]) => slot);
  const waited = sumOf(slots, ({ wait }) => wait);
  const brief = {
    start: job.arrives === undefined ? start + waited : start,
    end: job.leaves === undefined ? end - waited : end,
  };
  return job.lines.some(({ id }) => !book.line(id).clash(brief, job))
    ? slots.sort((a, b) => b.wait - a.wait)[0]
    : undefined;
}

function attemptOn(attempt: Attempt, job: TrainJob, isWanted: Filter): Placement {
  let blockage = placeWork(attempt, job, isWanted);
  if (!blockage) {
    const hold = holdOf(attempt, job);
    const own = job.isFixed ? job.lines[0] : undefined;
    blockage = own ? holdFixed(attempt, job, own.id, hold) : holdFree(attempt, job, hold);
    if (blockage) blockage.longest = decisiveWait(attempt, job, hold);
  }
  return blockage ? attempt.fail(blockage) : attempt.placement;
}

/** On a track layout the routes of a train's work depend on its line, so each group of lines is tried by itself. */
function attemptWith(book: Book, job: TrainJob, whim: Whim, isWanted: Filter): Placement {
  const { routes } = book;
  const attemptFor = (lines: readonly LineChoice[]): Attempt => new Attempt(book, job, whim, lines);
  const groups = routes && stepsOf(job).some(usesLocomotive) ? routes.groupsOf(job) : NONE;
  if (groups.length === 0) return attemptOn(attemptFor(job.lines), job, isWanted);
  let failed: Placement | undefined;
  let clashing: readonly LineChoice[] | undefined;
  for (const lines of whim.isPicky ? turned(groups, whim.turn) : groups) {
    const attempt = attemptFor(lines);
    const placement = attemptOn(attempt, job, isWanted);
    if (placement.blockage) failed ??= placement;
    else if (job.isFixed || !routes?.clashesOn(job, placement.line)) return placement;
    else {
      attempt.undo();
      clashing ??= lines;
    }
  }
  return clashing ? attemptOn(attemptFor(clashing), job, isWanted) : (failed as Placement);
}

export function placeTrain(book: Book, job: TrainJob, whim: Whim): Placement {
  const whole = attemptWith(book, job, whim, () => true);
  const { blockage } = whole;
  if (!blockage) return whole;
  let failed = whole;
  if ([...job.after, ...job.before].some(({ isOptional }) => isOptional)) {
    failed = attemptWith(book, job, whim, ({ isOptional }) => !isOptional);
    if (!failed.blockage) return { ...failed, skipped: blockage };
  }
  if (!isThrough(job)) return failed;
  // A train that only calls here still needs its line, though its wagons cannot be shunted.
  const bare = attemptWith(book, job, whim, ({ kept }) => kept !== undefined);
  return bare.blockage ? bare : { ...bare, blockage: failed.blockage };
}
