import { expect, test } from 'vitest';
import { addCopies, pasteAt, startOf } from '../../shared/edits/copy.ts';
import { type Items, itemsOf, keysOf, withLinkedWork } from '../../shared/edits/items.ts';
import { removeEntry } from '../../shared/edits/station.ts';
import type { ItemKey, RowKey } from '../../shared/plan/item.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { arrives, leaves, operation, passenger, plan, sortingDay, stopping } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { clock, codesIn, listing, reopened } from './support.ts';

const day = plan(sortingDay());
const copied = (from: Plan, ...keys: ItemKey[]): Items => itemsOf(from, withLinkedWork(from, keys));

test('a copy of a day’s work belongs to the copied trains and is as sound as the original', () => {
  const { plan: result, keys } = addCopies(day, copied(day, 'train:in', 'train:out'), [clock(15)]);
  const { trains, operations } = itemsOf(reopened(result), keys);
  const [arriving, leaving] = trains.map(({ id }) => id);
  expect(operations.map(({ train }) => train)).toEqual([arriving, arriving, leaving, leaving, leaving]);
  expect(operations.map(({ at }) => at)).toEqual([clock(17, 10), clock(18), clock(23), clock(23, 30), 0]);
  expect(new Set([...keysOf(day), ...keys]).size).toBe(14);
  expect(codesIn(result)).toEqual([]);
});

test('repeats get free numbers of the same parity, and each set its own onward train', () => {
  const sets = plan({
    trains: [
      passenger('0101', arrives('08:00', '1'), { continuesAs: '0102' }),
      passenger('0102', leaves('08:30', '1')),
      stopping('0103', '05:00', '05:02'),
    ],
  });
  const { trains } = addCopies(sets, copied(sets, 'train:0101', 'train:0102'), [clock(1), clock(2)]).plan;
  expect(trains.slice(3).map(({ number, continuesAs }) => [number, continuesAs])).toEqual([
    ['0105', '0104'],
    ['0104', undefined],
    ['0107', '0106'],
    ['0106', undefined],
  ]);
  expect(addCopies(sets, copied(sets, 'train:0101'), [60]).plan.trains.at(-1)?.continuesAs).toBeUndefined();
});

test('work copied without its train belongs to none', () => {
  const copy = addCopies(day, copied(day, 'operation:brakes'), [60]).plan.operations.at(-1);
  expect(copy).toEqual({ id: 'o1', kind: 'process', at: clock(9, 1), minutes: 40, line: '2', crew: 'R1' });
});

test('pasting where the line is missing is refused by its name', async () => {
  const paste = (): unknown => addCopies(removeEntry(day, 'lines', 'B1'), copied(day, 'train:in'), [60]);
  expect(await refusal(paste)).toMatch(/^Cannot paste: .*line “B1”/i);
});

test('a selection over midnight starts in the evening', () => {
  const night = plan({
    trains: [stopping('1', '00:10', '00:12')],
    operations: [operation('process', '23:40', 10, { line: '1' })],
  });
  expect(startOf(itemsOf(night, keysOf(night)))).toBe(clock(23, 40));
});

test('a train pasted on another line takes its work there', () => {
  const { plan: result, keys } = pasteAt(day, copied(day, 'train:in'), clock(10), 'line:3');
  expect(result.trains.map(({ arrival }) => arrival?.line)).toEqual(['1', undefined, '3']);
  expect(listing({ ...result, operations: itemsOf(result, keys).operations })).toEqual([
    '12:10 30 process 3 R1',
    '13:00 30 breakup H 20 3>B1',
  ]);
});

test('work pasted alone may go to a line that takes no trains', () => {
  expect(pasteAt(day, copied(day, 'operation:brakes'), 60, 'line:M').plan.operations.at(-1)?.line).toBe('M');
});

test.each<[ItemKey[], RowKey | undefined]>([
  [['train:in'], 'line:B2'],
  [['train:in'], 'crew:R2'],
  [['train:in'], undefined],
  [['train:in', 'train:out'], 'line:3'],
  [['operation:breakup'], 'line:3'],
  [['operation:transfer'], 'line:T'],
])('%j pasted on %s keeps its lines', (keys, row) => {
  const items = copied(day, ...keys);
  expect(pasteAt(day, items, 60, row)).toEqual(addCopies(day, items, [60]));
});
