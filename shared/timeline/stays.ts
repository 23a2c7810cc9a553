// Where each train's consist stands, and for how long. The plan gives the two ends; the rest follows from the work.
import { NONE, pushTo } from '../collections.ts';
import { firstTimeOf, isNonStop, wagonCount } from '../plan/facts.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { type Side, SIDES } from '../plan/vocabulary.ts';
import { DAY, HOUR, type Time, toSeconds, until, wrap } from '../time/clock.ts';
import type { Span } from '../time/span.ts';
import type { Entry, Ledger } from './ledger.ts';
import type { Lookup } from './lookup.ts';
import { wholeOf } from './reach.ts';

export interface Stay extends Span {
  line: string;
  train: Train;
  /** A `stand` is drawn as figure 13 or 14. On the other two the work and the waiting are drawn instead. */
  form: 'stand' | Side;
  /** The operation that brings the consist; the line is taken from its start. */
  broughtBy?: Operation | undefined;
  /** The operation that takes the last wagons away. */
  clearedBy?: Operation | undefined;
  /** The train that leaves with the last wagons, where no work moves them. */
  leavesAs?: Train | undefined;
  /** No drawn work accounts for all the wagons, so the stay has no known other end. */
  isOpen?: boolean;
}

export interface Stays {
  stays: Stay[];
  /** Trains that are one consist, each mapped to the id of the train that brings it. */
  sets: Map<string, string>;
  /** Consists that leave from a line to which nothing takes them. */
  jumps: { train: Train; from: string; to: string }[];
}

/**
 * On a circle, work before an arrival is also work long after it. Up to this far before an arrival, or after a
 * departure, it is taken for a slip of the hand and not for a consist that waits most of a day.
 */
export const SLIP = 6 * HOUR;

/** Seconds from an arrival on to `time`, or from `time` on to a departure; negative for a slip. */
export function distanceFrom(side: Side, at: Time, time: Time): number {
  const distance = side === 'arrival' ? until(at, time) : until(time, at);
  return distance > DAY - SLIP ? distance - DAY : distance;
}

/** The train that a terminating train's set leaves as, if the link makes sense. */
export function onwardTrain(lookup: Pick<Lookup, 'trains'>, train: Train): Train | undefined {
  const onward = train.continuesAs === undefined ? undefined : lookup.trains.get(train.continuesAs);
  return onward && !train.departure && !onward.arrival ? onward : undefined;
}

/** Trains out of `reach` keep their stays of `before`. */
export function buildStays(
  lookup: Lookup,
  ledgers: Map<string, Ledger>,
  reach = wholeOf(lookup.plan),
  before?: Stays,
): Stays {
  const jumps = before?.jumps.filter(({ train }) => !reach.train.has(train.id)) ?? [];
  const result: Stays = { stays: [], sets: new Map(), jumps };
  const known = new Map<Train, Stay[]>();
  for (const stay of before?.stays ?? NONE) pushTo(known, stay.train, stay);
  for (const train of lookup.plan.trains) {
    const onward = onwardTrain(lookup, train);
    if (onward) result.sets.set(onward.id, train.id);
  }
  for (const train of lookup.plan.trains) {
    if (!reach.train.has(train.id)) {
      // A freight train's stay also depends on the other wagons of its line.
      for (const stay of known.get(train) ?? NONE) {
        if (stay.form !== 'stand' && reach.line.has(stay.line))
          addFreightStay(lookup, ledgers, train, stay.form, result);
        else result.stays.push(stay);
      }
      continue;
    }
    const onward = onwardTrain(lookup, train) ?? train;
    const hasWagons = train.type === 'freight' && wagonCount(train.arrival) + wagonCount(train.departure) > 0;
    const keepsLine = train.arrival?.line === train.departure?.line;
    if (hasWagons && !keepsLine && !isNonStop(train)) {
      for (const side of SIDES) addFreightStay(lookup, ledgers, train, side, result);
    } else if (!result.sets.has(train.id)) {
      // A freight train's shunts move groups of wagons, not the train.
      followSet(train, onward, hasWagons ? [] : workOfSet(lookup, train, onward), result);
    }
  }
  for (const { train, leavesAs } of result.stays) if (leavesAs) result.sets.set(leavesAs.id, train.id);
  return result;
}

function workOfSet({ byTrain }: Lookup, train: Train, onward: Train): Operation[] {
  const work = byTrain.get(train.id) ?? [];
  return onward === train ? work : work.concat(byTrain.get(onward.id) ?? []);
}

/** Follows a consist that moves as a whole from its arrival, through its shunts, to its departure. */
function followSet(train: Train, onward: Train, work: Operation[], { stays, jumps }: Stays): void {
  const { arrival } = train;
  const { departure } = onward;
  const origin = firstTimeOf(train);
  const startOf = (operation: Operation): number =>
    arrival && departure
      ? until(origin, operation.at)
      : arrival
        ? distanceFrom('arrival', origin, operation.at)
        : -distanceFrom('departure', origin, operation.at);
  const least = arrival ? 0 : -DAY;
  const most = departure ? until(origin, departure.at) : DAY;
  // A process tells where and how long the consist stands only if the timetable leaves an end open.
  const steps = work
    .filter((operation) => operation.kind === 'shunt' || (operation.kind === 'process' && !(arrival && departure)))
    .map((operation) => ({
      operation,
      start: startOf(operation),
      end: startOf(operation) + toSeconds(operation.minutes),
    }))
    .filter(({ start }) => start >= least && start < most)
    .sort((a, b) => a.start - b.start);

  let line = arrival ? arrival.line : (steps[0]?.operation.from ?? steps[0]?.operation.line ?? departure?.line);
  let since = arrival ? 0 : (steps[0]?.start ?? 0);
  let broughtBy: Operation | undefined;
  const stand = (end: number, clearedBy?: Operation): void => {
    if (line === undefined) return;
    const length = Math.max(0, end - since);
    stays.push({ start: wrap(origin + since), length, line, train, form: 'stand', broughtBy, clearedBy });
  };
  for (const { operation, start, end } of steps) {
    if (operation.kind !== 'shunt' || operation.from !== line || operation.moves?.length) continue;
    stand(start, operation);
    [line, since, broughtBy] = [operation.to, end, operation];
  }
  stand(departure ? most : Math.max(since, ...steps.map((step) => step.end)));
  if (line !== undefined && departure?.line !== undefined && departure.line !== line) {
    jumps.push({ train: onward, from: line, to: departure.line });
  }
}

/** From an arrival until its wagons are gone, or from the first wagons of a departure until it leaves. */
function addFreightStay(lookup: Lookup, ledgers: Map<string, Ledger>, train: Train, side: Side, result: Stays): void {
  const movement = train[side];
  if (movement?.line === undefined) return;
  const { line, at } = movement;
  const isArrival = side === 'arrival';
  const entries = (ledgers.get(line)?.entries ?? NONE).filter(({ count }) => count < 0 === isArrival);
  const own = entries.filter((entry) => entry.train === train || entry.operation?.train === train.id);
  const unclaimed = (): Entry[] =>
    entries.filter((entry) => (entry.train ?? lookup.trains.get(entry.operation?.train ?? ''))?.[side]?.line !== line);

  const distanceOf = (entry: Entry): number => distanceFrom(side, at, entry.time);
  const lastNeeded = (candidates: Entry[]): Entry | undefined => {
    let left = wagonCount(movement);
    const inOrder = candidates.filter((entry) => distanceOf(entry) >= 0).sort((a, b) => distanceOf(a) - distanceOf(b));
    return inOrder.find((entry) => (left -= Math.abs(entry.count)) <= 0);
  };
  // Work that names the train says which wagons are its own; failing that, the next to leave are.
  const last =
    own.length > 0
      ? (lastNeeded(own) ?? lastNeeded([...own, ...unclaimed().filter(isUnlinked)]))
      : lastNeeded(unclaimed());

  const length = last ? distanceOf(last) : 0;
  result.stays.push({
    start: isArrival ? at : wrap(at - length),
    length,
    line,
    train,
    form: side,
    broughtBy: isArrival ? undefined : last?.operation,
    clearedBy: isArrival ? last?.operation : undefined,
    leavesAs: isArrival ? last?.train : undefined,
    isOpen: !last,
  });
}

function isUnlinked(entry: Entry): boolean {
  return entry.operation !== undefined && entry.operation.train === undefined;
}
