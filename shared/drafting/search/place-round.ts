// Places local wagons as soon as their loading line has room for them until they are collected.
import { DAY, MINUTE } from '../../time/clock.ts';
import type { Interval, Round, Step } from '../problem/model.ts';
import type { Book } from './book.ts';
import { Attempt, type Blockage, isBlockage, LONGEST_WAIT, type Placement, placeChain, type Whim } from './slots.ts';

function attemptAt(book: Book, round: Round, whim: Whim, steps: Step[], drop: Interval, start: number): Placement {
  const attempt = new Attempt(book, round, whim);
  const outcome = placeChain(attempt, steps, 1, start, start + 2 * DAY, (step, near, far) => [
    near,
    Math.min(far, near + step.seconds + LONGEST_WAIT),
  ]);
  if (isBlockage(outcome)) return attempt.fail(outcome);
  const { placement } = attempt;
  const times = steps.map((step) => attempt.timeOf(step) ?? drop);
  const [first = drop, last = drop] = [times[0], times.at(-1)];
  // With no sorting lines the wagons stay until their train fetches them, which is reckoned with the other stays.
  if (round.isPlacedByDrop) return placement;
  const stay = { start: first.end, end: last.start };
  const room = book.load(round.line).room(stay, round.capacity);
  const isOpen = book.load(round.line).room(first, Infinity) > 0;
  if ((room < round.count || !isOpen) && !steps[0]?.kept)
    return attempt.fail({ resource: 'loading', ids: [round.line], time: stay, step: steps[0] });
  return { ...placement, stay };
}

/** The stay is moved on a few minutes at a time over the loads alone, which is much quicker than booking each try. */
function nextStart(book: Book, round: Round, { time }: Blockage, start: number): number {
  const [lead, length] = [round.steps[0]?.seconds ?? 0, Math.min(time.end - time.start, round.steps[1]?.seconds ?? 0)];
  let next = Math.max(start, time.start - lead) + MINUTE;
  const isFull = (): boolean =>
    book.load(round.line).room({ start: next + lead, end: next + lead + length }, round.capacity) < round.count;
  while (next < start + DAY && isFull()) next += 5 * MINUTE;
  return next;
}

const MOST_TRIES = 40;

export function placeRound(book: Book, round: Round, whim: Whim, drop: Interval): Placement {
  let placement = attemptAt(book, round, whim, round.steps, drop, drop.end);
  const first = placement;
  if (first.blockage && round.steps.some(({ isOptional }) => isOptional)) {
    const steps = round.steps.filter(({ isOptional }) => !isOptional);
    return { ...attemptAt(book, round, whim, steps, drop, drop.end), skipped: first.blockage };
  }
  let start = drop.end;
  for (let tries = 0; placement.blockage?.resource === 'loading'; tries++) {
    start = nextStart(book, round, placement.blockage, start) + tries * MINUTE;
    if (tries === MOST_TRIES || start >= drop.end + DAY) return first;
    placement = attemptAt(book, round, whim, round.steps, drop, start);
  }
  const slot = placement.slots[0]?.[1];
  if (slot && start > drop.end) Object.assign(slot, { wait: slot.start - drop.end, cause: 'loading' });
  return placement;
}
