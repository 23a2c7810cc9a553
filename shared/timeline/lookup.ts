import { byId, compareText, pushTo } from '../collections.ts';
import { rolesOf } from '../plan/facts.ts';
import type { Line, Operation, Plan, Train } from '../plan/schema.ts';
import type { Role } from '../plan/vocabulary.ts';
import type { Changes } from './reach.ts';

/** The plan's items by what they belong to. Lists are in order of time, whatever their order in the file. */
export interface Lookup {
  plan: Plan;
  lines: Map<string, Line>;
  roles: Map<string, Role>;
  trains: Map<string, Train>;
  /** Sorted when first asked for. Where order does not matter, the plan's own list is quicker to walk. */
  readonly operations: Operation[];
  byTrain: Map<string, Operation[]>;
  byLine: Map<string, Operation[]>;
  byLocomotive: Map<string, Operation[]>;
  byCrew: Map<string, Operation[]>;
}

function byTime(a: Operation, b: Operation): number {
  return a.at - b.at || a.minutes - b.minutes || compareText(a.id, b.id);
}

type Field = 'train' | 'line' | 'locomotive' | 'crew';

/** A list that no changed operation belongs to stays the same list. */
function regrouped(
  before: Map<string, Operation[]> | undefined,
  field: Field,
  { removed, added }: Changes<Operation>,
): Map<string, Operation[]> {
  const changed = new Map<string, Operation[]>();
  for (const operation of added) {
    const key = operation[field];
    if (key !== undefined) pushTo(changed, key, operation);
  }
  for (const { [field]: key } of removed) if (key !== undefined && !changed.has(key)) changed.set(key, []);
  const gone = new Set(removed);
  const lists = new Map(before);
  for (const [key, fresh] of changed) {
    const kept = lists.get(key)?.filter((operation) => !gone.has(operation));
    const list = kept ? kept.concat(fresh) : fresh;
    if (list.length > 0) lists.set(key, list.sort(byTime));
    else lists.delete(key);
  }
  return lists;
}

/** With `before`, the lookup of the same station's plan before `changes`. */
export function buildLookup(
  plan: Plan,
  before?: Lookup,
  changes: Changes<Operation> = { removed: [], added: plan.operations },
): Lookup {
  let sorted: Operation[] | undefined;
  const duties = regrouped(before?.byLocomotive, 'locomotive', changes);
  return {
    plan,
    lines: before?.lines ?? byId(plan.station.lines),
    roles: before?.roles ?? rolesOf(plan.station),
    trains: byId(plan.trains),
    get operations() {
      return (sorted ??= plan.operations.toSorted(byTime));
    },
    byTrain: regrouped(before?.byTrain, 'train', changes),
    byLine: regrouped(before?.byLine, 'line', changes),
    // The sheet stacks idle locomotives in this order, so it too must not depend on the file's.
    byLocomotive: new Map([...duties].sort(([, [a]], [, [b]]) => (a && b ? byTime(a, b) : 0))),
    byCrew: regrouped(before?.byCrew, 'crew', changes),
  };
}
