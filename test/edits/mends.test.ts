import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { findMend, type Mend } from '../../shared/edits/mends.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import type { Finding } from '../../shared/findings/finding.ts';
import { translate } from '../../shared/messages/index.ts';
import { operationKey } from '../../shared/plan/item.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import {
  arrives,
  example,
  EXAMPLES,
  type Fields,
  leaves,
  operation,
  passenger,
  plan,
  type PlanParts,
  sortingDay,
  stopping,
  transit,
} from '../support/plans.ts';
import { codesIn, listing } from './support.ts';

function mendOf(before: Plan, code: string): Mend | undefined {
  const analysis = analyse(before);
  const finding = analysis.findings.find((it) => it.code === code);
  if (!finding) throw new Error(`There is no ${code}.`);
  return findMend(analysis, finding);
}

const work = (at: string, minutes: number, line: string, more: Fields): Fields =>
  operation('process', at, minutes, { line }, more);
const run = (at: string, from: string, to: string, more?: Fields): Fields =>
  operation('light-run', at, 5, { from, to }, more ?? {});
const [R1, M1] = [{ crew: 'R1' }, { locomotive: 'M1' }];
const haul = (at: string, from: string, to: string): Fields => operation('shunt', at, 10, { from, to }, M1);
const { trains, operations } = sortingDay();

test.each<[string, RegExp, PlanParts]>([
  [
    'line-conflict',
    /train b to line 2/,
    { trains: [stopping('a', '23:50', '00:10'), stopping('b', '00:05', '00:20')] },
  ],
  [
    'unplaced-train',
    /train b to line 2/,
    { trains: [stopping('a', '08:00', '08:30'), passenger('b', arrives('08:10'), leaves('08:20'))] },
  ],
  [
    'train-too-long',
    /train t to line 3/,
    { lines: { 1: { usefulLength: 400 }, 2: { usefulLength: 449 } }, trains: [transit('t', '08:00', '09:00', 30)] },
  ],
  ['crew-conflict', /08:10 to crew R2/, { operations: [work('08:00', 30, '1', R1), work('08:10', 30, '2', R1)] }],
  [
    'crew-conflict',
    /23:50 to 00:10/,
    { station: { crews: [{ id: 'R1' }] }, operations: [work('23:40', 30, '1', R1), work('23:50', 30, '2', R1)] },
  ],
  ['locomotive-conflict', /08:02 to 08:05/, { operations: [run('08:00', '1', '2', M1), run('08:02', '2', '1', M1)] }],
  [
    'switch-conflict',
    /08:02 to 08:05/,
    { operations: [run('08:00', '1', '2', { via: ['S1'] }), run('08:02', '3', 'D', { via: ['S1'] })] },
  ],
  ['locomotive-jump', /light run 2 → 3, at 08:55/, { operations: [haul('08:00', '1', '2'), haul('09:00', '3', '1')] }],
  [
    'missing-shunt',
    /shunt 1 → 2, at 08:40/,
    { station: { locomotives: [] }, trains: [passenger('p', arrives('08:00', '1'), leaves('09:00', '2'))] },
  ],
  ['below-norm', /Lengthen to 40 min/, { station: { norms: { makeup: 40 } }, trains, operations }],
  [
    'out-of-order',
    /02:20 to 02:40/,
    { trains, operations: operations.map((it) => (it.id === 'breakup' ? { ...it, at: '02:20' } : it)) },
  ],
])('%s is mended by %s, and nothing is left', (code, label, parts) => {
  const mend = mendOf(plan(parts), code) as Mend;
  expect(translate('en', mend.label)).toMatch(label);
  expect(codesIn(mend.plan)).toEqual([]);
});

test('with every line taken there is no mend', () => {
  const full = ['1', '2', '3', '1'].map((line, n) => stopping(`t${n}`, '08:00', '09:00', line));
  expect(mendOf(plan({ trains: full }), 'line-conflict')).toBeUndefined();
});

test('a train that goes on is not sent to a line that only receives, and a long one finds a far line', () => {
  const compartments = [
    { id: 'A', name: 'A', role: 'reception' },
    { id: 'PE', name: 'PE', role: 'reception-departure' },
  ];
  const short = ['1', '2', '3', '4', '5', '6', '7'].map((id) => ({ id, compartment: 'PE', usefulLength: 200 }));
  const lines = [{ id: 'A1', compartment: 'A' }, ...short, { id: '8', compartment: 'PE' }];
  const long = passenger('p', arrives('08:00'), leaves('08:05'), { length: 300 });
  const mend = mendOf(plan({ station: { compartments, lines }, trains: [long] }), 'unplaced-train');
  expect(mend?.plan.trains[0]?.arrival?.line).toBe('8');
});

test('two errors are not traded for a new one', () => {
  const crowded = plan({
    trains: [
      stopping('a', '08:00', '08:10'),
      stopping('b', '08:30', '08:40'),
      stopping('long', '08:05', '08:35'),
      stopping('far', '07:00', '10:00', '3'),
    ],
    operations: [operation('closure', '08:20', 2, { line: '2' })],
  });
  expect(mendOf(crowded, 'line-conflict')?.plan.trains.map(({ arrival }) => arrival?.line)).toEqual([
    '2',
    '1',
    '1',
    '3',
  ]);
});

test.each(EXAMPLES)('every mend of a disturbed %s removes its finding and adds no error', (id) => {
  const sound = example(id);
  const disturbed = shiftItems(sound, sound.operations.filter((_, n) => n % 9 === 0).map(operationKey), 17 * 60);
  const analysis = analyse(disturbed);
  const nameOf = ({ code, items }: Finding): string => `${code} ${items.toSorted().join()}`;
  const known = analysis.findings.map(nameOf);
  const mended = analysis.findings.slice(0, 25).flatMap((finding) => {
    const mend = findMend(analysis, finding);
    return mend ? [{ finding, after: analyse(mend.plan).findings }] : [];
  });
  expect(mended.length).toBeGreaterThan(0);
  for (const { finding, after } of mended) {
    expect(after.map(nameOf)).not.toContain(nameOf(finding));
    expect(after.filter((it) => it.severity === 'error' && !known.includes(nameOf(it)))).toEqual([]);
  }
});

test.each<[string, Fields[], string[]]>([
  ['Change the light run at 08:50 to 2 → 3', [run('08:50', 'B1', '3', M1)], ['08:50 5 light-run 2>3 M1']],
  ['Change the light run at 08:10 to 2 → 3', [run('08:10', '2', 'B1', M1)], ['08:10 5 light-run 2>3 M1']],
  [
    'Join the light runs at 08:10 and 08:50 into one, 2 → 3',
    [run('08:10', '2', 'B1', M1), run('08:50', 'B2', '3', M1)],
    ['08:50 5 light-run 2>3 M1'],
  ],
  [
    'Delete the light run at 10:00',
    [run('08:50', '2', '3', M1), run('10:00', 'B1', '1', M1)],
    ['08:50 5 light-run 2>3 M1'],
  ],
  [
    'Add the light run D → 3, at 08:55',
    [run('08:10', '2', 'D', M1)],
    ['08:10 5 light-run 2>D M1', '08:55 5 light-run D>3 M1'],
  ],
])('a jump beside a light run is mended with no needless trip: %s', (label, runs, left) => {
  const before = plan({ operations: [haul('08:00', '1', '2'), haul('09:00', '3', '1'), ...runs] });
  const mend = mendOf(before, 'locomotive-jump') as Mend;
  expect(translate('en', mend.label)).toBe(label);
  expect(listing(mend.plan).filter((text) => text.includes('light-run'))).toEqual(left);
  expect(codesIn(mend.plan)).toEqual([]);
});

const set = [
  passenger('5001', arrives('07:30', '1'), { continuesAs: '5002' }),
  passenger('5002', leaves('08:30', '3')),
];

test.each<[string, Fields[]]>([
  ['no shunt', []],
  ['a shunt', [run('08:05', '3', '1', M1), { ...haul('08:10', '1', '3'), train: '5002' }]],
])('a set in conflict, with %s drawn, leaves from the line where it stands', (_, drawn) => {
  const before = plan({ trains: [...set, transit('t', '08:00', '08:45', 10, '3')], operations: drawn });
  const mend = mendOf(before, 'line-conflict') as Mend;
  expect(translate('en', mend.label)).toBe('Move train 5002 to line 1');
  expect([listing(mend.plan), codesIn(mend.plan)]).toEqual([[], []]);
});

test('a missing shunt is given to a locomotive that has no other work, with its runs', () => {
  const mend = mendOf(plan({ station: { norms: { servicing: 90 } }, trains: set }), 'missing-shunt') as Mend;
  expect(listing(mend.plan)).toEqual(['08:05 5 light-run D>1 M1', '08:10 10 shunt 1>3 M1', '08:20 5 light-run 3>D M1']);
  expect(codesIn(mend.plan)).toEqual(['below-norm']);
});

test('a train sent to another line takes along the light runs to and from its work', () => {
  const inspection = work('08:12', 5, '1', { ...M1, train: 'b' });
  const operations = [run('08:00', 'T', '1', M1), inspection, run('08:18', '1', 'T', M1)];
  const day = plan({ trains: [stopping('a', '08:00', '08:30'), stopping('b', '08:10', '08:20')], operations });
  const ends = mendOf(day, 'line-conflict')?.plan.operations.map(({ line, from, to }) => line ?? `${from}>${to}`);
  expect(ends).toEqual(['T>2', '2', '2>T']);
});

test('a line meant for other traffic is offered last, and with its use', () => {
  const trains = [stopping('a', '08:00', '08:30'), stopping('b', '08:10', '08:20')];
  const labelWith = (...uses: string[]) => {
    const lines = uses.map((use, n) => ({ id: String(n + 1), compartment: 'PE', use }));
    return translate('en', (mendOf(plan({ trains, station: { lines } }), 'line-conflict') as Mend).label);
  };
  expect(labelWith('călători', 'marfă', 'călători')).toBe('Move train b to line 3');
  expect(labelWith('călători', 'marfă')).toBe('Move train b to line 2, although its use is “marfă”');
});
