// Renaming, reordering and deleting in the station's lists, with everything that names them.
import { InputError, msg } from '../messages/index.ts';
import { NOTE_ROWS } from '../plan/item.ts';
import { LIST_OF_ROW, listOf, referencesOf, type StationList } from '../plan/references.ts';
import type { Line, Move, Operation, Plan, Station, WagonGroup } from '../plan/schema.ts';
import { isLoadingPoint, isServicing, SIDES, type WagonKind } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { change } from './change.ts';
import { keysOf } from './items.ts';
import { hasRow } from './operations.ts';
import { removeItems } from './remove.ts';

export type Entry<L extends StationList> = Station[L][number];

export function requireFreeId(plan: Plan, list: StationList, id: string): void {
  if (id === '') throw new InputError(msg('edit.emptyName'));
  if (listOf(plan, list).some((entry) => entry.id === id)) throw new InputError(msg('edit.nameTaken', { id }));
}

export function addEntries<L extends StationList>(plan: Plan, list: L, entries: Entry<L>[]): Plan {
  for (const { id } of entries) requireFreeId(plan, list, id);
  return { ...plan, station: { ...plan.station, [list]: [...plan.station[list], ...entries] } };
}

export function changeEntry<L extends StationList>(plan: Plan, list: L, id: string, fields: Partial<Entry<L>>): Plan {
  const index = listOf(plan, list).findIndex((entry) => entry.id === id);
  return change(plan, ({ station }) => Object.assign(station[list][index] ?? {}, fields));
}

/** No count leaves the opening stock to be derived (art. 13(8)). */
export function setOpeningStock(plan: Plan, line: Line, kind: WagonKind, count: number | undefined): Plan {
  const { openingStock: stock } = line;
  const stated = Array.isArray(stock)
    ? [...stock.filter((group) => group.kind !== kind), ...(count === undefined ? [] : [{ kind, count }])]
    : Object.fromEntries(Object.entries({ ...stock, [kind]: count }).filter(([, value]) => value !== undefined));
  return changeEntry(plan, 'lines', line.id, { openingStock: Object.keys(stated).length > 0 ? stated : undefined });
}

/** Puts an entry in the place of another, which moves aside. */
export function moveEntry(plan: Plan, list: StationList, id: string, onto: string): Plan {
  const entries = [...listOf(plan, list)];
  const [from = -1, to = -1] = [id, onto].map((wanted) => entries.findIndex((entry) => entry.id === wanted));
  if (from < 0 || to < 0 || from === to) return plan;
  entries.splice(to, 0, ...entries.splice(from, 1));
  return { ...plan, station: { ...plan.station, [list]: entries } };
}

/** A line is also the destination of local wagons, and of the lines that gather them. */
function renameDestination({ station, trains }: Plan, from: string, to: string, loads: boolean): void {
  const isOld = (name: string | undefined): boolean => name !== undefined && fold(name) === fold(from);
  const groups: WagonGroup[] = [
    ...trains.flatMap((train) => SIDES.flatMap((side) => train[side]?.wagons ?? [])),
    ...station.lines.flatMap(({ openingStock }) => (Array.isArray(openingStock) ? openingStock : [])),
  ];
  const local = groups.filter(({ kind, destination }) => kind === 'local' && isOld(destination));
  if (!loads && local.length === 0) return;
  // A formation-plan group may bear the same name as the line, and keeps it.
  const isGroupToo =
    groups.some(({ kind, destination, then }) => isOld(kind === 'local' ? then : destination)) ||
    trains.some(({ departure }) => departure?.takes?.destinations.some(isOld));
  for (const line of station.lines) {
    if (!line.destinations?.some(isOld)) continue;
    const names = line.destinations.flatMap((name) => (!isOld(name) ? name : isGroupToo ? [name, to] : to));
    line.destinations = [...new Set(names)];
  }
  for (const group of local) group.destination = to;
}

export function renameEntry(plan: Plan, list: StationList, from: string, to: string): Plan {
  if (from === to) return plan;
  requireFreeId(plan, list, to);
  const { lines, compartments } = plan.station;
  const compartment = lines.find(({ id }) => list === 'lines' && id === from)?.compartment;
  return change(changeEntry(plan, list, from, { id: to }), (draft) => {
    for (const { target, id, path } of referencesOf(plan)) {
      if (target !== list || id !== from) continue;
      type Node = Record<string | number, unknown>;
      const holder = path.slice(0, -1).reduce((node, key) => node[key] as Node, draft as Node);
      holder[path.at(-1) ?? ''] = to;
    }
    const role = compartments.find(({ id }) => id === compartment)?.role;
    if (list === 'lines') renameDestination(draft, from, to, isLoadingPoint(role));
  });
}

const touches = (move: Move, line: string): boolean => move.from === line || move.to === line;

/** Whether an operation has no meaning without the entry. Work on wagons outlives its locomotive or crew. */
function goesWith(operation: Operation, list: StationList, id: string): boolean {
  const { kind, locomotive, line, from, to, moves = [] } = operation;
  if (list === 'lines') {
    // A break-up that loses one of its sorting lines still serves the others.
    return [line, from, to].includes(id) || (moves.length > 0 && moves.every((move) => touches(move, id)));
  }
  return (
    list === 'locomotives' && locomotive === id && (kind === 'light-run' || kind === 'hostile' || isServicing(kind))
  );
}

function forget({ station, trains, operations }: Plan, list: StationList, id: string): void {
  const { nodes = [], tracks = [] } = station.layout ?? {};
  for (const node of list === 'directions' ? nodes : []) if (node.direction === id) node.direction = undefined;
  for (const track of list === 'lines' ? tracks : []) if (track.line === id) track.line = undefined;
  const movements = trains.flatMap((train) => SIDES.flatMap((side) => train[side] ?? []));
  if (list === 'lines') for (const movement of movements) if (movement.line === id) movement.line = undefined;
  for (const work of list === 'lines' ? operations : []) {
    if (work.moves?.some((move) => touches(move, id))) work.moves = work.moves.filter((move) => !touches(move, id));
  }
  for (const field of ['locomotive', 'crew'] as const) {
    if (list === LIST_OF_ROW[field]) for (const work of operations) if (work[field] === id) work[field] = undefined;
  }
  for (const route of list === 'switches' ? [...movements, ...operations] : []) {
    for (const field of ['via', 'hostile'] as const) {
      if (!route[field]?.includes(id)) continue;
      // An empty list would go on standing in the place of what the layout gives.
      const rest = route[field].filter((other) => other !== id);
      route[field] = rest.length > 0 ? rest : undefined;
    }
  }
}

export function removeEntry(plan: Plan, list: StationList, id: string): Plan {
  const lines = plan.station.lines.filter((line) => list === 'compartments' && line.compartment === id);
  const emptied = lines.reduce((result, line) => removeEntry(result, 'lines', line.id), plan);
  const dependants = keysOf({
    trains: emptied.trains.filter(
      (it) => list === 'directions' && (it.arrival?.from === id || it.departure?.to === id),
    ),
    operations: emptied.operations.filter((operation) => goesWith(operation, list, id)),
    notes: emptied.notes?.filter((note) =>
      NOTE_ROWS.some((field) => LIST_OF_ROW[field] === list && note[field] === id),
    ),
  });
  const rest = change(removeItems(emptied, dependants), (draft) => forget(draft, list, id));
  return {
    ...rest,
    station: { ...rest.station, [list]: listOf(rest, list).filter((entry) => entry.id !== id) },
    operations: rest.operations.filter(hasRow),
  };
}
