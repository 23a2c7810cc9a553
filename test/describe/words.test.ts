import { describe, expect, test } from 'vitest';
import { comparePlans } from '../../shared/describe/compare.ts';
import { findTrains } from '../../shared/describe/find-trains.ts';
import { summaryOf } from '../../shared/describe/summary.ts';
import { changeTrain } from '../../shared/edits/change.ts';
import { changeEntry } from '../../shared/edits/station.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { reopened } from '../edits/support.ts';
import { operation, plan, sortingDay, stopping } from '../support/plans.ts';

const day = plan(sortingDay());

test.each([
  ['1621', ['1621']],
  ['ir 1621', ['1621']],
  ['IR1621', ['1621']],
  ['162', ['16210', '1621']],
  ['9', []],
  [' - ', []],
])('a search for "%s" finds %j', (query, ids) => {
  const trains = [{ ...stopping('1621', '12:00', '12:02'), category: 'IR' }, stopping('16210', '06:00', '06:02')];
  expect(findTrains(plan({ trains }), query).map(({ id }) => id)).toEqual(ids);
});

describe('comparing', () => {
  const values = (before: Plan, after: Plan): string[] =>
    comparePlans(before, reopened(after), 'ro').map(({ topic, type, fields }) =>
      [topic, type, ...fields.map((field) => `${field.before}>${field.after}`)].join(' '),
    );

  test('gives what is added, removed and changed, with both values', () => {
    const before = plan({ trains: [stopping('a', '08:00', '08:02'), stopping('b', '09:00', '09:02')] });
    const after = plan({
      station: { norms: { entry: 5.5, exit: 3, wagonLength: 15 } },
      lines: { 1: { usefulLength: 750 } },
      trains: [stopping('c', '10:00', '10:02'), stopping('a', '08:00', '08:05')],
    });
    expect(values(before, after)).toEqual([
      'station changed 5>5,5',
      'lines changed >750',
      'trains added',
      'trains changed 08:02>08:05',
      'trains removed',
    ]);
  });

  test('a new name is one change, however many items mention it', () => {
    expect(values(day, changeEntry(day, 'directions', 'W', { name: 'Vest' }))).toEqual([
      'directions changed Apuseni>Vest',
    ]);
    expect(
      values(
        day,
        changeTrain(day, 'in', (draft) => (draft.number = '30001')),
      ),
    ).toEqual(['trains changed in>30001']);
  });

  test('a note that goes from a line to a switch of the same name has changed', () => {
    const base = plan({ station: { switches: [{ id: '1' }] } });
    const noted = (row: object): Plan => ({ ...base, notes: [{ id: 'n', at: 0, text: 'x', ...row }] });
    expect(values(noted({ line: '1' }), noted({ switch: '1' }))).toEqual(['notes changed 1> >1']);
  });
});

test('a summary gives a train’s time, direction, line and wagons, and work’s two ends', () => {
  expect(summaryOf(day, 'train:in', 'ro').join('|')).toMatch(
    /^in · .*\|Sosește la 02:00 dinspre Apuseni, linia 1\|20 /,
  );
  const night = plan({ operations: [operation('process', '23:50', 22.5, { line: '2', crew: 'R1' })] });
  expect(summaryOf(night, 'operation:op1', 'ro').slice(1).join('|')).toMatch(
    /^23:50 – 00:12:30 \(22,5 min\)\|.*: 2\|.*: R1$/,
  );
});
