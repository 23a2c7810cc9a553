import { describe, expect, test } from 'vitest';
import { setOperationFields, setOperationLine } from '../../shared/edits/operations.ts';
import { addNote } from '../../shared/edits/propose/note.ts';
import { relocate, stepRows } from '../../shared/edits/relocate.ts';
import { removeItems } from '../../shared/edits/remove.ts';
import { resizeItems, shiftItems } from '../../shared/edits/shift.ts';
import { neighbourEnds, snapDistance } from '../../shared/edits/snap.ts';
import type { RowKey } from '../../shared/plan/item.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import { arrives, operation, passenger, plan, shunt, sortingDay, stopping } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { clock, codesIn, listing, reopened, trainIn, workIn } from './support.ts';

const day = plan(sortingDay());
const ROWS: RowKey[] = [
  'unplaced:0',
  'line:1',
  'line:2',
  'line:3',
  'crew:R1',
  'crew:R2',
  'line:H',
  'line:B1',
  'line:B2',
];

describe('in time', () => {
  test('a train takes its work back over midnight, and nobody else’s', () => {
    const moved = shiftItems(day, ['train:in', 'operation:breakup'], -clock(2, 30));
    expect(trainIn(moved, 'in').arrival).toEqual({ ...trainIn(day, 'in').arrival, at: clock(23, 30) });
    expect(moved.operations.map(({ at }) => at)).toEqual([
      clock(23, 40),
      clock(0, 30),
      clock(8),
      clock(8, 30),
      clock(9),
    ]);
    expect(codesIn(moved)).toEqual([]);
  });

  test('a move by nothing leaves no undo step', () => {
    expect(shiftItems(day, ['train:in'], clock(24))).toBe(day);
    expect(resizeItems(day, ['train:in'], 'end', 60)).toBe(day);
    expect(stepRows(day, ['train:in'], ROWS, 0)).toBe(day);
  });

  const night = plan({
    trains: [stopping('p', '23:58', '00:04')],
    operations: [operation('process', '00:05', 20, { line: '2' })],
  });

  test.each([
    ['start', -10, '23:55 30'],
    ['start', 60, '00:24 1'],
    ['end', -60, '00:05 1'],
    ['end', 2000, '00:05 1440'],
  ] as const)('the %s of work at 00:05 for 20 minutes, moved by %i, gives %s', (edge, minutes, result) => {
    expect(listing(resizeItems(night, ['operation:op1'], edge, minutes * 60))).toEqual([`${result} process 2`]);
  });

  test.each([
    ['start', 3, clock(0, 1), clock(0, 4)],
    ['end', -5, clock(23, 58), clock(23, 59)],
    ['end', -30, clock(23, 58), clock(23, 58)],
  ] as const)('the %s of a stand over midnight moves by %i', (edge, minutes, arrival, departure) => {
    const moved = resizeItems(night, ['train:p'], edge, minutes * 60);
    expect(trainIn(moved, 'p')).toMatchObject({ arrival: { at: arrival }, departure: { at: departure } });
  });
});

describe('between rows', () => {
  test('a train keeps its times, wagons and work on another line', () => {
    const moved = relocate(day, ['train:in'], 'line:1', 'line:3');
    expect(trainIn(moved, 'in').arrival).toEqual({ ...trainIn(day, 'in').arrival, line: '3' });
    expect(listing(moved).slice(0, 2)).toEqual(['02:10 30 process 3 R1', '03:00 30 breakup H 20 3>B1']);
    expect(codesIn(moved)).toEqual([]);
  });

  test('work goes to another crew, and a row of another type changes nothing', () => {
    expect(workIn(relocate(day, ['operation:brakes'], 'crew:R1', 'crew:R2'), 'brakes').crew).toBe('R2');
    expect(relocate(day, ['operation:brakes'], 'crew:R1', 'locomotive:M1')).toBe(day);
  });

  test('trains on neighbouring lines step together, and none steps if one cannot', () => {
    const moved = stepRows(day, ['train:in', 'train:out', 'operation:inspection'], ROWS, 1);
    const lines = [trainIn(moved, 'in').arrival, workIn(moved, 'inspection'), trainIn(moved, 'out').departure];
    expect(lines.map((it) => it?.line)).toEqual(['2', '2', '3']);
    expect(stepRows(day, ['train:in', 'train:out'], ROWS, -1)).toBe(day);
  });

  test('an unplaced train steps onto the first line', () => {
    const moved = stepRows(plan({ trains: [passenger('p', arrives('10:00'))] }), ['train:p'], ROWS, 1);
    expect(trainIn(moved, 'p').arrival?.line).toBe('1');
  });

  test('a step passes over the other end of a run, so that stepping back restores it', () => {
    const before = plan({ operations: [shunt('08:00', 10, '2', '1', 5)] });
    const moved = stepRows(before, ['operation:op1'], ROWS, 1);
    expect(listing(moved)).toEqual(['08:00 10 shunt 2>3 5 2>3']);
    expect(stepRows(moved, ['operation:op1'], ROWS, -1)).toEqual(before);
  });

  test('a train does not step onto its own hump or sorting line', () => {
    const moved = stepRows(relocate(day, ['train:in'], 'line:1', 'line:3'), ['train:in'], ROWS, 1);
    expect(listing(moved)[1]).toBe('03:00 30 breakup H 20 B2>B1');
  });

  test('an item whose row is not shown stays', () => {
    expect(stepRows(day, ['operation:makeup'], ROWS, 1)).toBe(day);
  });

  test('the end of a shunt takes its wagons along', () => {
    expect(listing(setOperationLine(day, 'transfer', 'to', '3'))[3]).toBe('08:30 15 shunt T>3 20 T>3');
  });

  test('work cannot lose its last row', async () => {
    expect(await refusal(() => setOperationFields(day, workIn(day, 'makeup'), { line: undefined }))).toMatch(
      /needs a line/,
    );
  });
});

test('a deleted train takes its work', () => {
  expect(reopened(removeItems(day, ['train:out'])).operations.map(({ id }) => id)).toEqual(['inspection', 'breakup']);
});

test('a note keeps its row, time and text through a move and a file', () => {
  const { plan: noted, keys } = addNote(day, 'line:2', clock(23, 50));
  const text = 'Închidere "B"\n<b>{x}</b>';
  const written = { ...noted, notes: noted.notes?.map((note) => ({ ...note, text })) };
  const moved = shiftItems(relocate(written, keys, 'line:2', 'locomotive:M2'), keys, 15 * 60);
  expect(reopened(moved).notes).toEqual([{ id: 'n1', at: clock(0, 5), text, locomotive: 'M2' }]);
});

describe('snapping', () => {
  test('a drag goes by whole minutes, unless an end comes near another', () => {
    expect(snapDistance(100, [clock(8)], [], 120)).toBe(120);
    expect(snapDistance(500, [clock(8)], [clock(8, 10) + 30, clock(8, 7)], 120)).toBe(420);
    expect(snapDistance(500, [clock(8)], [clock(8, 11)], 120)).toBe(480);
    expect(snapDistance(700, [clock(23, 50)], [30], 120)).toBe(630);
  });

  test('work meets the ends of its own train and crew, and not its own', () => {
    const ends = neighbourEnds(buildTimeline(day), 'line:1', ['operation:inspection']);
    expect(ends.toSorted((a, b) => a - b)).toEqual([clock(2), clock(3), clock(3, 30), clock(9), clock(9, 40)]);
  });
});
