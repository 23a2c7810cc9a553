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
import { codesIn } from './support.ts';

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
  [
    'locomotive-jump',
    /light run 2 → 3, at 08:55/,
    { operations: [run('08:00', '1', '2', M1), run('09:00', '3', '1', M1)] },
  ],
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
