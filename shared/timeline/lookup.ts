import { byId, compareText, pushTo } from '../collections.ts';
import type { Line, Operation, Plan, Train } from '../plan/schema.ts';
import type { Role } from '../plan/vocabulary.ts';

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

export function buildLookup(plan: Plan): Lookup {
  let sorted: Operation[] | undefined;
  const compartments = byId(plan.station.compartments);
  const lookup: Lookup = {
    plan,
    lines: byId(plan.station.lines),
    roles: new Map(plan.station.lines.map((line) => [line.id, compartments.get(line.compartment)?.role ?? 'siding'])),
    trains: byId(plan.trains),
    get operations() {
      return (sorted ??= plan.operations.toSorted(byTime));
    },
    byTrain: new Map(),
    byLine: new Map(),
    byLocomotive: new Map(),
    byCrew: new Map(),
  };
  for (const operation of plan.operations) {
    if (operation.train !== undefined) pushTo(lookup.byTrain, operation.train, operation);
    if (operation.line !== undefined) pushTo(lookup.byLine, operation.line, operation);
    if (operation.locomotive !== undefined) pushTo(lookup.byLocomotive, operation.locomotive, operation);
    if (operation.crew !== undefined) pushTo(lookup.byCrew, operation.crew, operation);
  }
  for (const lists of [lookup.byTrain, lookup.byLine, lookup.byLocomotive, lookup.byCrew]) {
    for (const list of lists.values()) list.sort(byTime);
  }
  // The sheet stacks idle locomotives in this order, so it too must not depend on the file's.
  lookup.byLocomotive = new Map([...lookup.byLocomotive].sort(([, [a]], [, [b]]) => (a && b ? byTime(a, b) : 0)));
  return lookup;
}
