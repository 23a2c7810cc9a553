// Pasting, duplicating and repeating: all are copies at a distance in time.
import { idMaker, serialMaker } from '../plan/ids.ts';
import { linkProblems } from '../plan/problems.ts';
import type { Plan } from '../plan/schema.ts';
import { InputError, msg } from '../messages/index.ts';
import { offset, type Time } from '../time/clock.ts';
import type { Addition } from './change.ts';
import { endsOf, type Items, keysOf } from './items.ts';
import { countOn } from './ranges.ts';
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
