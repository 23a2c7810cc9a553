import { describe, expect, test } from 'vitest';
import { codesOf, findingsOf } from '../support/findings.ts';
import {
  arrives,
  type Fields,
  freight,
  leaves,
  operation,
  passenger,
  shunt,
  sortingDay,
  stopping,
  transit,
  wagons,
} from '../support/plans.ts';

// Its entry begins at 09:55 and its exit ends at 10:13.
const FIRST = stopping('a', '10:00', '10:10');

describe('two trains on a line', () => {
  test('conflict once, naming both, the line and the time', () => {
    const found = findingsOf({ trains: [FIRST, stopping('b', '10:07', '10:20')] });
    expect(found).toMatchObject([{ code: 'line-conflict', severity: 'error', items: ['train:a', 'train:b'] }]);
    expect(found[0]?.message).toMatch(/line 1\b.*train a.*train b.*10:02/);
  });

  test.each([
    ['an entry that begins as the exit ends', FIRST, stopping('b', '10:18', '10:30'), 0],
    ['an entry a second sooner', FIRST, stopping('b', '10:17:59', '10:30'), 1],
    ['the same times on another line', FIRST, stopping('b', '10:00', '10:10', '2'), 0],
    ['a train that does not stop', FIRST, stopping('b', '10:06', '10:06'), 1],
    ['touching at midnight', stopping('a', '23:40', '23:57'), stopping('b', '00:05', '00:10'), 0],
    ['an entry that reaches back before midnight', stopping('a', '23:40', '23:57'), stopping('b', '00:04', '00:10'), 1],
    ['a stand that lasts into the morning', stopping('a', '22:00', '06:00'), stopping('b', '03:00', '03:02'), 1],
  ])('%s', (_name, a, b, conflicts) => {
    expect(codesOf({ trains: [a, b] })).toEqual(Array(conflicts).fill('line-conflict'));
  });

  test('a train’s own entry time outranks the norm', () => {
    const slow = passenger('b', arrives('10:18', '1', { minutes: 6 }));
    expect(codesOf({ trains: [FIRST, slow] })).toEqual(['line-conflict']);
  });

  test('trains may share a number', () => {
    const twin = { ...stopping('b', '10:05', '10:20'), number: 'a' };
    expect(codesOf({ trains: [FIRST, twin] })).toEqual(['line-conflict']);
  });
});

describe('work on a line', () => {
  test.each([
    ['closure', 'closure'],
    ['hostile time', 'hostile'],
  ])('a %s conflicts with a train unless they only touch', (_name, kind) => {
    const codes = (at: string): string[] =>
      codesOf({ trains: [FIRST], operations: [operation(kind, at, 60, { line: '1' })] });
    expect([codes('08:55'), codes('08:56'), codes('10:12'), codes('10:13')]).toEqual([
      [],
      ['line-conflict'],
      ['line-conflict'],
      [],
    ]);
  });

  test.each(['breakup', 'makeup', 'hostile', 'closure'])('a break-up has the hump to itself: %s', (kind) => {
    const codes = (at: string): string[] =>
      codesOf({
        operations: [operation('breakup', '23:50', 20, { line: 'H' }), operation(kind, at, 5, { line: 'H' })],
      });
    expect([codes('00:09'), codes('00:10')]).toEqual([['line-conflict'], []]);
  });

  test('a locomotive cannot run to a closed line', () => {
    const closure = operation('closure', '08:00', 60, { line: 'B1' });
    const codes = (at: string): string[] =>
      codesOf({ operations: [closure, operation('light-run', at, 5, { from: 'H', to: 'B1' })] });
    expect([codes('08:59'), codes('09:00')]).toEqual([['line-conflict'], []]);
  });

  test('inspecting a standing train and watering its engine are no conflict', () => {
    const operations = [
      operation('process', '10:00', 30, { line: '1', train: 'a' }),
      operation('process', '10:05', 10, { line: '1' }),
      operation('water', '10:10', 10, { line: '1' }),
    ];
    expect(codesOf({ trains: [transit('a', '10:00', '10:40', 30)], operations })).toEqual([]);
  });
});

describe('a train that is broken up from 03:00 to 03:30', () => {
  const withTrain = (train: Fields) => findingsOf({ ...sortingDay(), trains: [...sortingDay().trains, train] });

  test('holds its line until then', () => {
    expect(withTrain(stopping('b', '02:50', '02:52'))).toMatchObject([{ code: 'line-conflict' }]);
  });

  test('gives a warning for an entry before its last wagon has gone', () => {
    expect(withTrain(stopping('b', '03:34', '03:40'))).toMatchObject([
      { code: 'line-not-cleared', severity: 'warning', items: ['operation:breakup', 'train:b'] },
    ]);
    expect(withTrain(stopping('b', '03:35', '03:40'))).toEqual([]);
  });

  test('and the train formed from it holds its own line from the start of the transfer', () => {
    expect(withTrain(stopping('b', '08:20', '08:28', '2'))).toMatchObject([{ code: 'line-conflict' }]);
    expect(withTrain(stopping('b', '08:20', '08:27', '2'))).toEqual([]);
  });
});

test('a train cannot enter a line on which wagons are left', () => {
  const found = findingsOf({ trains: [FIRST], lines: { 1: { openingStock: { local: 4 } } } });
  expect(found).toMatchObject([{ code: 'line-conflict', message: expect.stringContaining('4 wagons') }]);
});

describe('a set that arrives as one train and leaves as another', () => {
  const arriving = passenger('a', arrives('10:00', '1'), { continuesAs: 'b' });
  const moved = (at: string, from: string, to: string, train: string): Fields =>
    operation('shunt', at, 10, { from, to, train });

  test('does not conflict with itself, however short the turn', () => {
    expect(codesOf({ trains: [arriving, passenger('b', leaves('10:01', '1'))] })).toEqual([]);
  });

  test('holds the line between the two', () => {
    const trains = [arriving, passenger('b', leaves('12:00', '1')), stopping('c', '11:00', '11:02')];
    expect(codesOf({ trains })).toEqual(['line-conflict']);
  });

  test('does not conflict with its own shunting, which frees the line for another train', () => {
    const trains = [arriving, passenger('b', leaves('12:00', '1')), stopping('c', '11:00', '11:02')];
    expect(codesOf({ trains, operations: [moved('10:10', '1', '3', 'a'), moved('11:30', '3', '1', 'b')] })).toEqual([]);
  });

  test('needs a shunt to leave from another line', () => {
    const trains = [arriving, passenger('b', leaves('12:00', '2'))];
    expect(findingsOf({ trains })).toMatchObject([{ code: 'missing-shunt', severity: 'warning', items: ['train:b'] }]);
    expect(codesOf({ trains, operations: [moved('11:00', '1', '2', 'a')] })).toEqual([]);
  });

  test('may be freight, on one line or moved to another', () => {
    const first = freight('a', arrives('10:00', '1', wagons(20)));
    expect(codesOf({ trains: [first, freight('b', leaves('12:00', '1', wagons(20)))] })).toEqual([]);
    const trains = [first, freight('b', leaves('12:00', '2', wagons(20)))];
    expect(codesOf({ trains, operations: [shunt('11:00', 10, '1', '2', 20)] })).toEqual([]);
  });
});

test('a train with no line, on either side, is reported once', () => {
  const trains = [
    passenger('a', arrives('10:00'), leaves('10:05')),
    passenger('b', arrives('11:00', '1'), leaves('11:05')),
  ];
  expect(findingsOf({ trains })).toMatchObject([
    { code: 'unplaced-train', severity: 'error', items: ['train:a'] },
    { code: 'unplaced-train', severity: 'error', items: ['train:b'] },
  ]);
});

test('errors come before warnings, each in order of time', () => {
  const trains = [
    passenger('late', arrives('20:00')),
    passenger('jumps', arrives('01:00', '1'), leaves('01:30', '2')),
    passenger('early', arrives('08:00')),
  ];
  expect(findingsOf({ trains }).flatMap(({ items }) => items)).toEqual(['train:early', 'train:late', 'train:jumps']);
});
