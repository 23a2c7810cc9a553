// A train of the plan takes on what the import says of it, and its work goes along.
import { mapItems } from '../edits/change.ts';
import { followWagons } from '../edits/follow.ts';
import { withLinkedWork } from '../edits/items.ts';
import { changeLine } from '../edits/relocate.ts';
import { shifted } from '../edits/shift.ts';
import { spanOf } from '../plan/facts.ts';
import { trainKey } from '../plan/item.ts';
import type { Movement, Operation, Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { offset } from '../time/clock.ts';

/** Whatever the order of keys, and whether a missing value is left out or undefined. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [own, other] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).every((key) => isSameValue(own?.[key], other?.[key]));
}

/** Work moves as the arrival does or as the departure does, whichever it lies nearer to. */
function shiftOf(operation: Operation, before: Train, after: Train): number {
  const middle = operation.at + spanOf(operation).length / 2;
  const [nearest] = SIDES.flatMap((side) => {
    const [was, is] = [before[side], after[side]];
    return was && is ? { away: Math.abs(offset(was.at, middle)), by: offset(was.at, is.at) } : [];
  }).sort((a, b) => a.away - b.away);
  return nearest?.by ?? 0;
}

/** The old train with the new one's values. A side that it gains is on the line of the other. */
function overlaid(old: Train, incoming: Train): Train {
  const side = <T extends Movement>(was: T | undefined, is: T | undefined): T | undefined =>
    is && { ...was, ...is, line: is.line ?? (was ?? old.arrival ?? old.departure)?.line };
  return {
    ...old,
    ...incoming,
    id: old.id,
    arrival: side(old.arrival, incoming.arrival),
    departure: side(old.departure, incoming.departure),
  };
}

export function updateTrain(plan: Plan, old: Train, incoming: Train): Plan {
  const train = overlaid(old, incoming);
  if (isSameValue(train, old)) return plan;
  const keys = [trainKey(old)];
  let result = plan;
  const keepsLine = (it: Train): boolean => !it.arrival || !it.departure || it.arrival.line === it.departure.line;
  for (const side of SIDES) {
    const [from, to] = [old[side]?.line, train[side]?.line];
    // Work on a line that the train now only half leaves cannot be told apart, and stays.
    if (from !== undefined && to !== undefined && from !== to && keepsLine(old) === keepsLine(train))
      result = changeLine(result, keys, from, to);
  }
  const withWagonsOf = (source: Train): Train => ({
    ...train,
    arrival: train.arrival && { ...train.arrival, wagons: source.arrival?.wagons },
    departure: train.departure && { ...train.departure, wagons: source.departure?.wagons },
  });
  const retimed = mapItems(result, withLinkedWork(result, keys), {
    train: () => withWagonsOf(old),
    operation: (operation) => {
      const seconds = shiftOf(operation, old, train);
      return seconds === 0 ? operation : shifted(operation, seconds);
    },
  });
  const updated = mapItems(retimed, keys, { train: () => train });
  return isSameValue(withWagonsOf(old), train) ? updated : followWagons(retimed, updated, old.id);
}
