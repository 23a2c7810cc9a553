// How far an edit reaches. All that lies outside is taken over from the analysis before it.
import { NONE } from '../collections.ts';
import { linesOf } from '../plan/facts.ts';
import { type ItemKey, operationKey } from '../plan/item.ts';
import type { Operation, Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { MINUTE, MINUTES_PER_DAY } from '../time/clock.ts';
import type { Span } from '../time/span.ts';
import type { Traffic } from './holds.ts';
import type { Lookup } from './lookup.ts';

type Ids<T = string> = Pick<ReadonlySet<T>, 'has'>;

export interface Reach {
  line: Ids;
  locomotive: Ids;
  crew: Ids;
  switch: Ids;
  train: Ids;
  /** Whether a train's route may have come or gone within a stretch of the day. */
  time: Ids<Span>;
  /** The same for the routes of all reached trains and work. */
  held: Ids<Span>;
  /** The operations whose own findings may differ. */
  operations: readonly Operation[];
  /** Those, the removed ones and the trains. */
  items: Ids<ItemKey>;
  /** The same for two edits that reach the same items and rows, as the moves of one drag do. */
  key: string;
}

export interface Changes<T> {
  removed: T[];
  added: T[];
}

export interface Edit {
  trains: Changes<Train>;
  operations: Changes<Operation>;
}

/** An edit of more of the plan than this is quicker to work out afresh. */
const MOST_SHARE = 0.25;
const ALL = { has: (): boolean => true };

export function wholeOf({ operations }: Plan): Reach {
  return {
    line: ALL,
    locomotive: ALL,
    crew: ALL,
    switch: ALL,
    train: ALL,
    time: ALL,
    held: ALL,
    items: ALL,
    operations,
    key: '',
  };
}

function changesIn<T>(before: readonly T[], after: readonly T[]): Changes<T> {
  const changes: Changes<T> = { removed: [], added: [] };
  for (let n = 0; n < before.length || n < after.length; n++) {
    if (before[n] === after[n]) continue;
    if (n < before.length) changes.removed.push(before[n] as T);
    if (n < after.length) changes.added.push(after[n] as T);
  }
  return changes;
}

/** Plans share the items that an edit leaves alone. Undefined where the station or much of the day has changed. */
export function editBetween(before: Plan, after: Plan): Edit | undefined {
  if (before.station !== after.station) return undefined;
  const trains = changesIn(before.trains, after.trains);
  const operations = changesIn(before.operations, after.operations);
  const size = trains.added.length + operations.added.length;
  return size > (after.trains.length + after.operations.length) * MOST_SHARE ? undefined : { trains, operations };
}

/** The trains that were edited or whose work was, and all that share a set with one. */
function trainsReached(edited: Train[], work: Operation[], { plan }: Lookup): Set<string> {
  const ids = new Set([...edited.map(({ id }) => id), ...work.flatMap(({ train }) => train ?? NONE)]);
  const linked = [...edited, ...plan.trains].filter(({ continuesAs }) => continuesAs !== undefined);
  for (let size = 0; size < ids.size;) {
    size = ids.size;
    for (const { id, continuesAs = id } of linked)
      if (ids.has(id) || ids.has(continuesAs)) ids.add(id).add(continuesAs);
  }
  return ids;
}

/** Whether a stretch of the day touches a minute that one of the spans does. */
function minutesOf(spans: readonly Span[]): Ids<Span> {
  const minutes = new Uint8Array(MINUTES_PER_DAY);
  for (const { start, length } of spans)
    for (let n = Math.floor(start / MINUTE); n * MINUTE <= start + length; n++) minutes[n % MINUTES_PER_DAY] = 1;
  return {
    has({ start, length }) {
      for (let n = Math.floor(start / MINUTE); n * MINUTE <= start + length; n++)
        if (minutes[n % MINUTES_PER_DAY]) return true;
      return false;
    },
  };
}

/** `lookup` is that of the plan after the edit. */
export function reachOf(edit: Edit, lookup: Lookup, traffic?: Traffic): Reach {
  const edited = [...edit.trains.removed, ...edit.trains.added];
  const work = [...edit.operations.removed, ...edit.operations.added];
  const ids = [...trainsReached(edited, work, lookup)];
  const operations = [...new Set([...edit.operations.added, ...ids.flatMap((id) => lookup.byTrain.get(id) ?? [])])];
  const trains = [...edited, ...ids.flatMap((id) => lookup.trains.get(id) ?? NONE)];
  const movements = trains.flatMap((train) => SIDES.flatMap((side) => train[side] ?? NONE));
  const touched = [...edit.operations.removed, ...operations];
  const routes = trains.flatMap((it) => traffic?.ofTrain(it) ?? NONE);
  const holds = [...routes, ...touched.flatMap((it) => traffic?.ofWork(it) ?? NONE)];
  const lists = [...movements, ...touched, ...holds.map(({ way }) => way)];
  const sets = {
    line: new Set([...movements.map(({ line }) => line), ...touched.flatMap(linesOf)]),
    locomotive: new Set(touched.map(({ locomotive }) => locomotive)),
    crew: new Set(touched.map(({ crew }) => crew)),
    switch: new Set(lists.flatMap(({ via = NONE, hostile = NONE }) => [...via, ...hostile])),
    train: new Set(ids),
    items: new Set([...ids.map((id): ItemKey => `train:${id}`), ...touched.map(operationKey)]),
  };
  const key = JSON.stringify(Object.values(sets).map((set) => [...set]));
  return { ...sets, operations, key, held: minutesOf(holds), time: minutesOf(routes) };
}
