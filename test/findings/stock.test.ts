import { describe, expect, test } from 'vitest';
import { codesOf, findingsOf } from '../support/findings.ts';
import { arrives, freight, leaves, shunt, sortingDay, stopping, transit, wagons } from '../support/plans.ts';

describe('stock', () => {
  const overnight = [transit('a', '23:00', '01:00', 30)];

  test('a stated opening stock that is too small runs out', () => {
    const found = findingsOf({ trains: overnight, lines: { 1: { openingStock: { transit: 28 } } } });
    expect(found).toMatchObject([{ code: 'negative-stock', severity: 'error', at: 3600, items: ['train:a'] }]);
    expect(found[0]?.message).toMatch(/line 1\b.*2 wagons/);
  });

  test('reaching zero is not running out', () => {
    expect(codesOf({ trains: overnight, lines: { 1: { openingStock: { transit: 30 } } } })).toEqual([]);
  });

  test('wagons can be taken as their move ends, and not a second sooner', () => {
    const codes = (at: string): string[] =>
      codesOf({
        lines: { B1: { openingStock: { processed: 5 } }, B2: { openingStock: { processed: 0 } } },
        operations: [shunt('08:00', 10, 'B1', 'B2', 5), shunt(at, 10, 'B2', 'B1', 5)],
      });
    expect([codes('08:10'), codes('08:09:59')]).toEqual([[], ['negative-stock']]);
  });

  test('a closing stock unlike the opening one is reported with both', () => {
    const found = findingsOf({
      trains: [freight('a', arrives('10:00', '1', wagons(30)), leaves('11:00', '1', wagons(26)))],
    });
    expect(found).toMatchObject([{ code: 'unbalanced-stock', severity: 'error' }]);
    expect(found[0]?.message).toMatch(/line 1\b.*closing stock \(4\).*opening stock \(0\)/);
  });

  test('each kind must balance, even where the total does', () => {
    const train = freight('a', arrives('10:00', '1', wagons(5, 'local')), leaves('11:00', '1', wagons(5, 'transit')));
    expect(codesOf({ trains: [train] })).toEqual(['unbalanced-stock', 'unbalanced-stock']);
  });
});

describe('length, at 15 m a wagon', () => {
  const lines = { 1: { usefulLength: 600 } };

  test('forty wagons fit 600 m, and forty-one are reported once', () => {
    expect(codesOf({ lines, trains: [transit('a', '10:00', '11:00', 40)] })).toEqual([]);
    const found = findingsOf({ lines, trains: [transit('a', '10:00', '11:00', 41)] });
    expect(found).toMatchObject([{ code: 'train-too-long', severity: 'error', items: ['train:a'] }]);
    expect(found[0]?.message).toMatch(/615 m.*600 m/);
  });

  test('the station’s own wagon length is used', () => {
    const station = { norms: { wagonLength: 20 } };
    expect(codesOf({ station, lines, trains: [transit('a', '10:00', '11:00', 31)] })).toEqual(['train-too-long']);
  });

  test('a stated length is used, and matters only to a train that stops', () => {
    expect(codesOf({ lines, trains: [{ ...stopping('a', '10:00', '10:02'), length: 601 }] })).toEqual([
      'train-too-long',
    ]);
    expect(codesOf({ lines, trains: [{ ...stopping('a', '10:00', '10:00'), length: 601 }] })).toEqual([]);
  });

  test('a sorting line is overfull from the end of the break-up that fills it', () => {
    expect(codesOf({ ...sortingDay(), lines: { B1: { usefulLength: 300 } } })).toEqual([]);
    expect(findingsOf({ ...sortingDay(), lines: { B1: { usefulLength: 299 } } })).toMatchObject([
      { code: 'line-overfull', severity: 'error', at: 3.5 * 3600, items: ['operation:breakup'] },
    ]);
  });

  test('an opening stock alone can overfill a line', () => {
    expect(codesOf({ lines: { M: { usefulLength: 60, openingStock: { local: 5 } } } })).toEqual(['line-overfull']);
  });

  test('wagons that leave as others come do not stand together', () => {
    const codes = (at: string): string[] =>
      codesOf({
        lines: { M: { usefulLength: 60, openingStock: { local: 4 } } },
        operations: [shunt('08:00', 10, 'B1', 'M', 4, 'local'), shunt(at, 10, 'M', 'B1', 4, 'local')],
      });
    expect([codes('08:10'), codes('08:11')]).toEqual([[], ['line-overfull']]);
  });
});
