import { describe, expect, test } from 'vitest';
import { codesOf, findingsOf } from '../support/findings.ts';
import { arrives, type Fields, leaves, moves, operation, passenger, sortingDay } from '../support/plans.ts';

describe.each([
  ['locomotive', 'M1', 'M2'],
  ['crew', 'R1', 'R2'],
])('a %s', (resource, one, another) => {
  const jobs = (first: string, second: string, id = one): Fields[] => [
    operation('process', first, 30, { line: '1', [resource]: one }),
    operation('process', second, 30, { line: '1', [resource]: id }),
  ];

  test('cannot have two jobs at once', () => {
    expect(findingsOf({ operations: jobs('08:00', '08:29:59') })).toMatchObject([
      { code: `${resource}-conflict`, severity: 'error', items: ['operation:op1', 'operation:op2'] },
    ]);
    expect(codesOf({ operations: jobs('23:45', '00:14') })).toEqual([`${resource}-conflict`]);
  });

  test('can begin a job as the last one ends, or while another works', () => {
    expect(codesOf({ operations: jobs('08:00', '08:30') })).toEqual([]);
    expect(codesOf({ operations: jobs('23:45', '00:15') })).toEqual([]);
    expect(codesOf({ operations: jobs('08:00', '08:00', another) })).toEqual([]);
  });
});

describe('a switch taken by an entry from 09:55 to 10:00', () => {
  const VIA = { via: ['S1'] };
  const HOSTILE = { hostile: ['S1'] };

  test.each([
    ['an exit over it', VIA, '09:59', VIA, 1],
    ['an exit that begins as the entry ends', VIA, '10:00', VIA, 0],
    ['an exit that ends as the entry begins', VIA, '09:52', VIA, 0],
    ['an exit over another switch', VIA, '09:57', { via: ['S2'] }, 0],
    ['an exit that blocks it', VIA, '09:57', HOSTILE, 1],
    ['two routes that both only block it', HOSTILE, '09:57', HOSTILE, 0],
  ])('%s', (_name, entry, at, exit, conflicts) => {
    const trains = [passenger('a', arrives('10:00', '1', entry)), passenger('b', leaves(at, '2', exit))];
    expect(codesOf({ trains })).toEqual(Array(conflicts).fill('switch-conflict'));
  });

  test('a light engine over it', () => {
    const codes = (at: string): string[] =>
      codesOf({
        trains: [passenger('a', arrives('10:00', '1', VIA))],
        operations: [operation('light-run', at, 4, { from: 'H', to: 'D' }, VIA)],
      });
    expect([codes('09:52'), codes('09:51')]).toEqual([['switch-conflict'], []]);
  });

  test('where not centralised, an exit takes it while its route is being set', () => {
    const trains = [
      passenger('a', arrives('10:00', '1', VIA)),
      passenger('b', leaves('10:01', '2', { ...VIA, minutes: 6, prepare: 2 })),
    ];
    expect(codesOf({ trains, station: { interlocking: 'mechanical' } })).toEqual(['switch-conflict']);
    expect(codesOf({ trains, station: { interlocking: 'electronic' } })).toEqual([]);
  });
});

describe('a locomotive’s path', () => {
  const M1 = { locomotive: 'M1' };
  const run = (at: string, from: string, to: string): Fields => operation('light-run', at, 5, { from, to }, M1);
  const water = operation('water', '12:00', 10, { line: 'D' }, M1);

  test('is whole when each job begins where the last one ended', () => {
    expect(codesOf({ operations: [run('11:00', 'H', 'D'), water, run('13:00', 'D', 'H')] })).toEqual([]);
  });

  test('has a jump where a run is missing', () => {
    const found = findingsOf({ operations: [run('11:00', 'H', 'T'), water, run('13:00', 'D', 'H')] });
    expect(found).toMatchObject([{ code: 'locomotive-jump', severity: 'warning', at: 12 * 3600 }]);
    expect(found[0]?.message).toMatch(/M1.*line T.*line D/);
  });

  test('must end where it begins, since the day repeats', () => {
    const found = findingsOf({ operations: [run('11:00', 'H', 'D'), water] });
    expect(found).toMatchObject([{ code: 'locomotive-jump', at: 11 * 3600 }]);
  });

  test('is not moved by a hostile time elsewhere', () => {
    expect(codesOf({ operations: [water, operation('hostile', '14:00', 10, { line: 'H' }, M1)] })).toEqual([]);
  });

  test('goes to the train to be broken up, and ends on the hump', () => {
    const { trains, operations } = sortingDay();
    operations[1] = operation('breakup', '03:00', 30, { line: 'H', train: 'in' }, moves('1', 'B1', 20), M1);
    const day = [...operations, run('02:50', 'D', '1'), run('03:30', 'H', 'D')];
    expect(codesOf({ trains, operations: day })).toEqual([]);
  });
});
