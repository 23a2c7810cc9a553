// From selected keys to the items that they stand for.
import { NONE } from '../collections.ts';
import { firstTimeOf, spanOf } from '../plan/facts.ts';
import { type ItemKey, noteKey, operationKey, trainKey } from '../plan/item.ts';
import type { Note, Operation, Plan, Train } from '../plan/schema.ts';
import type { Time } from '../time/clock.ts';
import { endOf } from '../time/span.ts';
import { idsIn } from './change.ts';

export interface Items {
  trains: Train[];
  operations: Operation[];
  notes: Note[];
}

export function itemsOf(plan: Plan, keys: readonly ItemKey[]): Items {
  const pick = <T extends { id: string }>(items: readonly T[], ids: Set<string>): T[] =>
    ids.size === 0 ? [] : items.filter(({ id }) => ids.has(id));
  return {
    trains: pick(plan.trains, idsIn(keys, 'train')),
    operations: pick(plan.operations, idsIn(keys, 'operation')),
    notes: pick(plan.notes ?? NONE, idsIn(keys, 'note')),
  };
}

export function keysOf({ trains, operations, notes = [] }: Omit<Items, 'notes'> & { notes?: Note[] }): ItemKey[] {
  return [...trains.map(trainKey), ...operations.map(operationKey), ...notes.map(noteKey)];
}

/** The keys, and those of the operations that name one of their trains. */
export function withLinkedWork(plan: Plan, keys: readonly ItemKey[]): ItemKey[] {
  const trains = idsIn(keys, 'train');
  if (trains.size === 0) return [...keys];
  const work = plan.operations.filter(({ train }) => train !== undefined && trains.has(train));
  return [...new Set([...keys, ...work.map(operationKey)])];
}

/** The first and the last time of each item: what a gesture snaps and a readout shows. */
export function endsOf({ trains, operations, notes }: Items): [Time, Time][] {
  return [
    ...trains.map((train): [Time, Time] => [firstTimeOf(train), train.departure?.at ?? firstTimeOf(train)]),
    ...operations.map((operation): [Time, Time] => [operation.at, endOf(spanOf(operation))]),
    ...notes.map(({ at }): [Time, Time] => [at, at]),
  ];
}
