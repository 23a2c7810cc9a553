// An edit gives a new plan and leaves the old one whole, so that undo only has to keep it.
import { Immer } from 'immer';
import { idOf, type ItemKey, type ItemType, typeOf } from '../plan/item.ts';
import type { Note, Operation, Plan, Train } from '../plan/schema.ts';

// Freezing would walk the whole of a large plan at its first edit.
const immer = new Immer({ autoFreeze: false });

export function change<T>(value: T, recipe: (draft: T) => unknown): T {
  return immer.produce(value, (draft) => void recipe(draft as T));
}

/** An edit that makes items, with the keys that they got. */
export interface Addition {
  plan: Plan;
  keys: ItemKey[];
}

export interface Mappers {
  train?: (train: Train) => Train;
  operation?: (operation: Operation) => Operation;
  note?: (note: Note) => Note;
}

export function idsIn(keys: Iterable<ItemKey>, type: ItemType): Set<string> {
  return new Set([...keys].filter((key) => typeOf(key) === type).map(idOf));
}

/** Returns the same plan if no item changes, so that an edit with no effect leaves no undo step. */
export function mapItems(plan: Plan, keys: readonly ItemKey[], mappers: Mappers): Plan {
  let isChanged = false;
  const map = <T extends { id: string }>(items: T[], type: ItemType, mapper?: (item: T) => T): T[] => {
    const ids = idsIn(keys, type);
    if (!mapper || ids.size === 0) return items;
    return items.map((item) => {
      const mapped = ids.has(item.id) ? mapper(item) : item;
      isChanged ||= mapped !== item;
      return mapped;
    });
  };
  const trains = map(plan.trains, 'train', mappers.train);
  const operations = map(plan.operations, 'operation', mappers.operation);
  const notes = plan.notes && map(plan.notes, 'note', mappers.note);
  return isChanged ? { ...plan, trains, operations, ...(notes && { notes }) } : plan;
}

export function changeTrain(plan: Plan, id: string, recipe: (draft: Train) => unknown): Plan {
  return mapItems(plan, [`train:${id}`], { train: (train) => change(train, recipe) });
}

export function changeOperation(plan: Plan, id: string, recipe: (draft: Operation) => unknown): Plan {
  return mapItems(plan, [`operation:${id}`], { operation: (operation) => change(operation, recipe) });
}

export function changeNote(plan: Plan, id: string, recipe: (draft: Note) => unknown): Plan {
  return mapItems(plan, [`note:${id}`], { note: (note) => change(note, recipe) });
}
