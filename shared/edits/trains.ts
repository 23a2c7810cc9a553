// Edits of a train's fields that reach beyond the field itself.
import { InputError, msg } from '../messages/index.ts';
import { directionOf, otherSide } from '../plan/facts.ts';
import { trainKey } from '../plan/item.ts';
import type { Plan, Station, Train, WagonGroup } from '../plan/schema.ts';
import type { Side } from '../plan/vocabulary.ts';
import { HOUR, offset, type Time, until } from '../time/clock.ts';
import { changeTrain } from './change.ts';
import { followWagons } from './follow.ts';
import { changeLine } from './relocate.ts';
import { shiftItems } from './shift.ts';

/** A direction at the other end from `other`, as most trains run through. */
export function likelyDirection({ directions }: Station, other?: string): string {
  const end = directions.find(({ id }) => id === other)?.end ?? 'Y';
  const direction = directions.find((candidate) => candidate.end !== end) ?? directions[0];
  if (!direction) throw new InputError(msg('edit.noDirections'));
  return direction.id;
}

function addSide(plan: Plan, train: Train, side: Side, at: Time): Plan {
  const direction = likelyDirection(plan.station, directionOf(train, otherSide(side)));
  const line = train[otherSide(side)]?.line;
  const added = changeTrain(plan, train.id, (draft) => {
    if (side === 'arrival') draft.arrival = { from: direction, at, line };
    else draft.departure = { to: direction, at, line, wagons: transitPart(train.arrival?.wagons) };
    draft.continuesAs = undefined;
  });
  // A train that now arrives by itself is no longer another one's set.
  return side === 'arrival' ? unlinkOnward(added, train.id) : added;
}

/** An arrival put back over midnight by no more than this is a correction, and not another time of day. */
const CORRECTION = 3 * HOUR;

/** Whether an arrival at `at` would come after the departure, and leave the train standing into the next day. */
function overtakesDeparture({ arrival, departure }: Train, at: Time): boolean {
  if (!arrival || !departure) return false;
  const change = offset(arrival.at, at);
  if (change > until(arrival.at, departure.at)) return true;
  return change < -CORRECTION && arrival.at <= departure.at && departure.at < at;
}

/**
 * No time takes the side away. A train moves as a whole, with its work, if it has only that time or if its arrival
 * passes its departure.
 */
export function setTime(plan: Plan, train: Train, side: Side, at: Time | undefined): Plan {
  const movement = train[side];
  const hasOther = train[otherSide(side)] !== undefined;
  if (at === undefined) {
    if (!hasOther) throw new InputError(msg('edit.needsTime'));
    const kept = side === 'departure' ? unlinkOnward(plan, train.id) : plan;
    return changeTrain(kept, train.id, (draft) => (draft[side] = undefined));
  }
  if (!movement) return addSide(plan, train, side, at);
  if (!hasOther || (side === 'arrival' && overtakesDeparture(train, at)))
    return shiftItems(plan, [trainKey(train)], at - movement.at);
  return changeTrain(plan, train.id, (draft) => Object.assign(draft[side] ?? {}, { at }));
}

export function setDirection(plan: Plan, train: Train, side: Side, direction: string | undefined): Plan {
  if (direction === undefined) return setTime(plan, train, side, undefined);
  const whole = train[side] ? plan : addSide(plan, train, side, train[otherSide(side)]?.at ?? 0);
  const field = side === 'arrival' ? 'from' : 'to';
  return changeTrain(whole, train.id, (draft) => Object.assign(draft[side] ?? {}, { [field]: direction }));
}

/** A line takes along the work done on it. Only a departure that shares the arrival's line changes alone. */
export function setLine(plan: Plan, train: Train, side: Side, line: string | undefined): Plan {
  const { arrival, departure } = train;
  const isAlone = side === 'departure' && arrival !== undefined && arrival.line === departure?.line;
  if (!isAlone && line !== undefined && train[side]) return changeLine(plan, [trainKey(train)], train[side].line, line);
  return changeTrain(plan, train.id, (draft) => Object.assign(draft[side] ?? {}, { line }));
}

function transitPart(wagons: WagonGroup[] | undefined): WagonGroup[] | undefined {
  const groups = wagons?.filter(({ kind }) => kind === 'transit');
  return groups?.length ? groups : undefined;
}

/**
 * Transit wagons leave with the train that brings them, until the user gives its departure other wagons.
 * The train's drawn work follows.
 */
export function setWagons(plan: Plan, train: Train, side: Side, groups: WagonGroup[]): Plan {
  const wagons = groups.length > 0 ? groups : undefined;
  const follows = JSON.stringify(transitPart(train.arrival?.wagons)) === JSON.stringify(train.departure?.wagons);
  const changed = changeTrain(plan, train.id, (draft) => {
    Object.assign(draft[side] ?? {}, { wagons });
    if (side === 'arrival' && follows && draft.departure) draft.departure.wagons = transitPart(wagons);
  });
  return followWagons(plan, changed, train.id);
}

function unlinkOnward(plan: Plan, onward: string): Plan {
  const before = plan.trains.filter(({ continuesAs }) => continuesAs === onward);
  return before.reduce((result, { id }) => changeTrain(result, id, (draft) => (draft.continuesAs = undefined)), plan);
}

/** The trains that a terminating train's set can leave as. */
export function onwardChoices(plan: Plan, train: Train): Train[] {
  if (train.departure || train.type === 'freight') return [];
  return plan.trains.filter((other) => !other.arrival && other.type !== 'freight');
}

/** A set leaves as one train, so an earlier link to the same one is given up. */
export function setOnward(plan: Plan, train: Train, onward: string | undefined): Plan {
  if (onward === train.continuesAs) return plan;
  const freed = onward === undefined ? plan : unlinkOnward(plan, onward);
  return changeTrain(freed, train.id, (draft) => (draft.continuesAs = onward));
}
