// Moving from one row to another. Times and wagons stay as they are.
import { firstLineOf, linesOf } from '../plan/facts.ts';
import { idOf, type ItemKey, NOTE_ROWS, type RowKey, rowKey, rowOfNote, trainKey, typeOf } from '../plan/item.ts';
import type { Note, Operation, Plan, Train } from '../plan/schema.ts';
import { isRun, SIDES } from '../plan/vocabulary.ts';
import { change, idsIn, mapItems } from './change.ts';
import { itemsOf, withLinkedWork } from './items.ts';

type Swap = (line: string | undefined) => string | undefined;

function swapInTrain(train: Train, swap: Swap): Train {
  return change(train, (draft) => {
    for (const side of SIDES) if (draft[side]) draft[side].line = swap(draft[side].line);
  });
}

function swapInOperation(operation: Operation, swap: Swap): Operation {
  return change(operation, (draft) => {
    for (const key of ['line', 'from', 'to'] as const) if (draft[key] !== undefined) draft[key] = swap(draft[key]);
    for (const move of draft.moves ?? []) {
      move.from = swap(move.from) ?? move.from;
      move.to = swap(move.to) ?? move.to;
    }
  });
}

export function noteOnRow(note: Note, row: RowKey): Note {
  return change(note, (draft) => {
    for (const field of NOTE_ROWS) draft[field] = typeOf(row) === field ? idOf(row) : undefined;
  });
}

/** The keys, and the trains that are the same set: they stand on one line, so they change line together. */
export function withSets(plan: Plan, keys: readonly ItemKey[]): ItemKey[] {
  const ids = idsIn(keys, 'train');
  const partners = plan.trains.flatMap((train) => {
    const onward = train.continuesAs;
    return onward !== undefined && (ids.has(train.id) || ids.has(onward)) ? [train, { id: onward }] : [];
  });
  return [...keys, ...partners.map(trainKey)];
}

/** Puts `to` in the place of `from` in the items and their linked work. No `from` means a train that has no line. */
export function changeLine(plan: Plan, keys: readonly ItemKey[], from: string | undefined, to: string): Plan {
  const swap: Swap = (line) => (line === from ? to : line);
  return mapItems(plan, withLinkedWork(plan, withSets(plan, keys)), {
    train: (train) => swapInTrain(train, swap),
    operation: (operation) => swapInOperation(operation, swap),
  });
}

/** What a drag from one row to another means. Rows of unlike types leave all but notes where they are. */
export function relocate(plan: Plan, keys: readonly ItemKey[], from: RowKey, to: RowKey): Plan {
  if (from === to) return plan;
  const [source, target] = [typeOf(from), typeOf(to)];
  const moved = mapItems(plan, keys, { note: (note) => (rowOfNote(note) === from ? noteOnRow(note, to) : note) });
  if (target === 'line' && (source === 'line' || source === 'unplaced')) {
    return changeLine(moved, keys, source === 'line' ? idOf(from) : undefined, idOf(to));
  }
  if (source !== target || (target !== 'locomotive' && target !== 'crew')) return moved;
  return mapItems(moved, keys, {
    operation: (operation) => (operation[target] === idOf(from) ? { ...operation, [target]: idOf(to) } : operation),
  });
}

/** The row by which an item is known, and from which the arrow keys move it. */
export function homeRows(plan: Plan, keys: readonly ItemKey[]): Map<ItemKey, RowKey> {
  const { trains, operations, notes } = itemsOf(plan, keys);
  const rows = new Map<ItemKey, RowKey>();
  for (const train of trains) {
    const line = firstLineOf(train);
    rows.set(trainKey(train), line === undefined ? rowKey('unplaced', '0') : rowKey('line', line));
  }
  for (const { id, kind, line, to, locomotive, crew, via, hostile } of operations) {
    const owners = [
      ['line', isRun(kind) ? to : line],
      ['locomotive', locomotive],
      ['crew', crew],
      ['switch', via?.[0] ?? hostile?.[0]],
    ] as const;
    const owner = owners.find(([, name]) => name !== undefined);
    if (owner) rows.set(`operation:${id}`, rowKey(owner[0], owner[1]));
  }
  for (const note of notes) rows.set(`note:${note.id}`, rowOfNote(note));
  return rows;
}

/** The other lines of the work that moves off `row`. On one of them its two ends would merge, never to part again. */
export function otherEnds(plan: Plan, keys: readonly ItemKey[], row: RowKey): RowKey[] {
  const { operations } = itemsOf(plan, withLinkedWork(plan, withSets(plan, keys)));
  const rows = operations.map((operation) => linesOf(operation).map((line) => rowKey('line', line)));
  return rows.filter((ends) => ends.includes(row)).flatMap((ends) => ends.filter((end) => end !== row));
}

/** Moves each item by `steps` among the rows of its own type. If one would leave them, none moves. */
export function stepRows(plan: Plan, keys: readonly ItemKey[], order: readonly RowKey[], steps: number): Plan {
  if (steps === 0) return plan;
  // A selected train moves its own work.
  const carried = new Set(
    withLinkedWork(
      plan,
      keys.filter((key) => typeOf(key) === 'train'),
    ),
  );
  const leaders = keys.filter((key) => typeOf(key) === 'train' || !carried.has(key));
  const byRow = Map.groupBy(homeRows(plan, leaders), ([, row]) => row);
  // The rows ahead go first, so that nothing arrives on a row that is still to be moved.
  const sources = [...byRow.keys()].sort((a, b) => (order.indexOf(b) - order.indexOf(a)) * steps);
  let result = plan;
  for (const from of sources) {
    const isUnplaced = typeOf(from) === 'unplaced';
    const alike = order.filter((row) => typeOf(row) === (isUnplaced ? 'line' : typeOf(from)));
    const moving = byRow.get(from)?.map(([key]) => key) ?? [];
    const passed: (RowKey | undefined)[] = otherEnds(result, moving, from);
    let index = alike.indexOf(from) + steps;
    while (passed.includes(alike[index])) index += Math.sign(steps);
    const to = alike[index];
    if (!to || (!isUnplaced && !alike.includes(from))) return plan;
    result = relocate(result, moving, from, to);
  }
  return result;
}
