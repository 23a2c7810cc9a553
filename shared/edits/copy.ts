// Pasting, duplicating and repeating: all are copies at a distance in time.
import { idMaker, serialMaker } from '../plan/ids.ts';
import { idOf, type RowKey, typeOf } from '../plan/item.ts';
import { linkProblems } from '../plan/problems.ts';
import type { Plan } from '../plan/schema.ts';
import { isSortingWork, isWorkLine, takesTrains } from '../plan/vocabulary.ts';
import { InputError, msg } from '../messages/index.ts';
import { offset, type Time } from '../time/clock.ts';
import { buildLookup } from '../timeline/lookup.ts';
import type { Addition } from './change.ts';
import { endsOf, type Items, itemsOf, keysOf } from './items.ts';
import { countOn } from './ranges.ts';
import { homeRows, otherEnds, relocate } from './relocate.ts';
import { shifted, shiftedTrain } from './shift.ts';

/** Hands out train numbers that the plan does not have. They go in twos, since parity gives the direction of travel. */
export function numberMaker(plan: Plan): (like: string) => string {
  const taken = new Set(plan.trains.map(({ number }) => number));
  return (like) => {
    let number = like;
    while (taken.has(number) && /\d/.test(number)) {
      number = number.replace(/\d{1,9}/, (digits) => countOn(digits, 2));
    }
    taken.add(number);
    return number;
  };
}

/** The earliest start, taking the items to lie within half a day of the first. */
export function startOf(items: Items): Time {
  const starts = endsOf(items).map(([start]) => start);
  return starts.reduce((first, start) => (offset(first, start) < 0 ? start : first), starts[0] ?? 0);
}

/** One copy for each distance. Copied work names the copy of its train, and no train if that was not copied. */
export function addCopies(plan: Plan, items: Items, distances: readonly number[]): Addition {
  const [newNumber, newTrainId] = [numberMaker(plan), idMaker(plan.trains)];
  const [newOperationId, newNoteId] = [serialMaker(plan.operations, 'o'), serialMaker(plan.notes ?? [], 'n')];
  const copies: Items = { trains: [], operations: [], notes: [] };
  for (const seconds of distances) {
    const ids = new Map<string | undefined, string>();
    const trains = items.trains.map((train) => {
      const number = newNumber(train.number);
      const id = newTrainId(number || 'train');
      ids.set(train.id, id);
      return { ...shiftedTrain(train, seconds), id, number };
    });
    for (const train of trains) copies.trains.push({ ...train, continuesAs: ids.get(train.continuesAs) });
    for (const operation of items.operations) {
      copies.operations.push({ ...shifted(operation, seconds), id: newOperationId(), train: ids.get(operation.train) });
    }
    for (const note of items.notes) copies.notes.push({ ...shifted(note, seconds), id: newNoteId() });
  }
  const result = {
    ...plan,
    trains: [...plan.trains, ...copies.trains],
    operations: [...plan.operations, ...copies.operations],
    ...(copies.notes.length > 0 && { notes: [...(plan.notes ?? []), ...copies.notes] }),
  };
  // What was copied may name a line that has been deleted since, or belong to another station.
  const [problem] = linkProblems(result);
  if (problem) throw new InputError(msg('edit.cannotPaste', { cause: problem.cause }));
  return { plan: result, keys: keysOf(copies) };
}

/** One copy, on `row` if all of it is from one line and `row` is a line that suits it; else on its own lines. */
export function pasteAt(plan: Plan, items: Items, seconds: number, row: RowKey | undefined): Addition {
  const pasted = addCopies(plan, items, [seconds]);
  const role = row && typeOf(row) === 'line' ? buildLookup(plan).roles.get(idOf(row)) : undefined;
  if (!row || !role) return pasted;
  const copies = itemsOf(pasted.plan, pasted.keys);
  // A train's work goes with the train, whatever other lines it is done on.
  const loose = copies.operations.filter(({ train }) => train === undefined);
  const keys = keysOf({ ...copies, operations: loose });
  const [home, ...others] = new Set(homeRows(pasted.plan, keys).values());
  if (!home || others.length > 0 || typeOf(home) !== 'line') return pasted;
  const suits =
    (copies.trains.length === 0 || takesTrains(role)) &&
    (!loose.some(({ kind }) => isSortingWork(kind)) || isWorkLine(role)) &&
    !otherEnds(pasted.plan, keys, home).includes(row);
  return suits ? { ...pasted, plan: relocate(pasted.plan, keys, home, row) } : pasted;
}
