import type { ItemKey } from '../plan/item.ts';
import type { Plan } from '../plan/schema.ts';
import { idsIn } from './change.ts';
import { withLinkedWork } from './items.ts';

/** A train takes its linked work with it. */
export function removeItems(plan: Plan, keys: readonly ItemKey[]): Plan {
  if (keys.length === 0) return plan;
  const all = withLinkedWork(plan, keys);
  const [trains, operations, notes] = [idsIn(all, 'train'), idsIn(all, 'operation'), idsIn(all, 'note')];
  return {
    ...plan,
    trains: plan.trains
      .filter(({ id }) => !trains.has(id))
      .map((train) => (trains.has(train.continuesAs ?? '') ? { ...train, continuesAs: undefined } : train)),
    operations: plan.operations.filter(({ id }) => !operations.has(id)),
    ...(plan.notes && { notes: plan.notes.filter(({ id }) => !notes.has(id)) }),
  };
}
