import { describe, expect, test } from 'vitest';
import { addOperations, type Proposal } from '../../shared/edits/operations.ts';
import { proposeOperation, type Stroke } from '../../shared/edits/propose/operation.ts';
import type { OperationKind } from '../../shared/plan/vocabulary.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import {
  arrives,
  type Fields,
  freight,
  leaves,
  operation,
  plan,
  type PlanParts,
  shunt,
  wagons,
} from '../support/plans.ts';
import { clock, movesIn, trainIn } from './support.ts';

const norms = { arrivalInspection: 22, departureInspection: 33, breakup: 18, makeup: 27, placing: 14, cargo: 150 };
const lines = { B1: { destinations: ['Nord'] }, B2: { destinations: ['Frontieră'] } };
const bound = (...groups: [number, string][]): Fields => ({
  wagons: groups.map(([count, destination]) => ({ kind: 'processed', count, destination })),
});

function propose(parts: PlanParts, kind: OperationKind, line: string, at: number, more?: Partial<Stroke>): Proposal {
  return proposeOperation(buildTimeline(plan({ station: { norms }, ...parts })), kind, {
    row: `line:${line}`,
    at,
    ...more,
  });
}

test('a click gives the norm of that work in that place, and a drag its own length', () => {
  const parts = { trains: [freight('in', arrives('02:00', '1', wagons(20))), freight('out', leaves('10:00', '2'))] };
  expect(propose(parts, 'process', '1', clock(2))).toMatchObject({ minutes: 22, train: 'in', crew: 'R1' });
  expect(propose(parts, 'process', '2', clock(9))).toMatchObject({ minutes: 33, train: 'out' });
  expect(propose(parts, 'breakup', '1', clock(3))).toMatchObject({ minutes: 18, line: 'H', train: 'in' });
  expect(propose(parts, 'makeup', 'B1', clock(8))).toMatchObject({ minutes: 27, line: 'T', train: 'out' });
  expect(propose(parts, 'process', 'M', clock(8)).minutes).toBe(150);
  expect(propose(parts, 'shunt', 'B1', clock(8), { toLine: 'M' }).minutes).toBe(14);
  expect([450, clock(30)].map((seconds) => propose(parts, 'closure', '3', 0, { seconds }).minutes)).toEqual([
    7.5, 1440,
  ]);
});

test('a busy locomotive is passed over', () => {
  const operations = [operation('service', '23:30', 60, { line: 'D', locomotive: 'M1' })];
  expect(propose({ operations }, 'breakup', 'H', clock(0, 10)).locomotive).toBe('M2');
});

describe('a break-up', () => {
  test('drops each group on the line of its destination, however it is spelt', () => {
    const trains = [freight('in', arrives('02:00', '1', bound([7, 'frontiera'], [9, 'Nord'], [3, 'Frontieră'])))];
    expect(movesIn(propose({ lines, trains }, 'breakup', 'H', clock(3)))).toEqual(['10 1>B2', '9 1>B1']);
  });

  test('turns to a second line when the first is full', () => {
    const both = { B1: { ...lines.B1, usefulLength: 300, openingStock: { processed: 15 } }, B2: lines.B1 };
    const trains = [freight('in', arrives('02:00', '1', bound([6, 'Nord'])))];
    expect(movesIn(propose({ lines: both, trains }, 'breakup', 'H', clock(3)))).toEqual(['6 1>B2']);
  });

  test('keeps a destination on one line from train to train where the lines name none', () => {
    const trains = [
      freight('a', arrives('02:00', '1', bound([5, 'Nord'], [6, 'Sud']))),
      freight('b', arrives('04:00', '2', bound([7, 'Sud'], [8, 'Nord']))),
    ];
    expect(movesIn(propose({ trains }, 'breakup', '1', clock(3)))).toEqual(['5 1>B1', '6 1>B2']);
    expect(movesIn(propose({ trains }, 'breakup', '2', clock(5)))).toEqual(['7 2>B2', '8 2>B1']);
  });
});

describe('the wagons on offer', () => {
  const trains = [freight('in', arrives('01:00', '1', wagons(50)))];
  const operations = [
    shunt('02:00', 10, '1', 'B1', 12),
    shunt('04:00', 10, '1', 'B1', 8),
    shunt('05:00', 10, '1', 'B2', 30),
  ];

  test.each([
    [clock(2, 9), []],
    [clock(2, 10), ['12 B1>T']],
    [clock(4, 10), ['20 B1>T']],
  ])('at second %i are those that stand there', (at, offered) => {
    expect(movesIn(propose({ trains, operations }, 'makeup', 'B1', at))).toEqual(offered);
    expect(movesIn(propose({ trains, operations }, 'shunt', 'B1', at, { toLine: 'T' }))).toEqual(offered);
  });

  const leaving = (more: Fields): PlanParts => ({
    lines,
    operations,
    trains: [...trains, freight('out', leaves('10:00', '2', more))],
  });

  test('stop at the most that the train takes, and come only from its own lines', () => {
    const offered = (destination: string): string[] =>
      movesIn(propose(leaving({ takes: { destinations: [destination], maxWagons: 15 } }), 'makeup', 'T', clock(8)));
    expect([offered('Nord'), offered('Sud')]).toEqual([['15 B1>T'], []]);
  });

  test('come group by group for a train with two destinations', () => {
    const parts = leaving(bound([10, 'Nord'], [11, 'Frontieră']));
    expect(movesIn(propose(parts, 'makeup', 'T', clock(8))).sort()).toEqual(['10 B1>T', '11 B2>T']);
  });

  test('become those of a train still to be formed once they are brought to it', () => {
    const parts = leaving({});
    const { plan: result } = addOperations(plan(parts), [propose(parts, 'shunt', 'B1', clock(9), { toLine: '2' })]);
    expect(trainIn(result, 'out').departure?.wagons).toEqual([{ kind: 'processed', count: 20 }]);
  });
});

test('on a locomotive’s row, servicing and water go to the servicing line if there is one', () => {
  const operations = [operation('breakup', '03:00', 20, { line: 'H', locomotive: 'M1' })];
  const linesOn = (station: Fields): unknown[] =>
    (['service', 'water', 'crew-change'] as const).map(
      (kind) => propose({ station, operations }, kind, '', clock(5), { row: 'locomotive:M1' }).line,
    );
  expect(linesOn({})).toEqual(['D', 'D', 'H']);
  expect(linesOn({ lines: [{ id: 'H', compartment: 'H' }] })).toEqual(['H', 'H', 'H']);
});
