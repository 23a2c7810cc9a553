import { describe, expect, test } from 'vitest';
import { codesOf, findingsOf } from '../support/findings.ts';
import { type Fields, operation, type PlanParts, shunt, sortingDay, transit } from '../support/plans.ts';

function dayWith(id: string, changes: Fields): PlanParts {
  const { trains, operations } = sortingDay();
  return { trains, operations: operations.map((item) => (item.id === id ? { ...item, ...changes } : item)) };
}

const disorderIn = (parts: PlanParts) => findingsOf(parts).filter(({ code }) => code === 'out-of-order');

describe('the order of a train’s work', () => {
  test.each([
    ['inspection', '02:00', '01:59', 'train:in'],
    ['inspection', '02:30', '02:31', 'operation:breakup'],
    ['breakup', '02:40', '02:39', 'operation:inspection'],
    ['transfer', '08:30', '08:29', 'operation:makeup'],
    ['brakes', '08:45', '08:44', 'operation:transfer'],
    ['brakes', '09:20', '09:21', 'train:out'],
  ])('%s may begin at %s but not at %s, because of %s', (id, touching, wrong, other) => {
    expect(codesOf(dayWith(id, { at: touching }))).toEqual([]);
    const found = disorderIn(dayWith(id, { at: wrong }));
    expect(found.map(({ items }) => items.toSorted())).toEqual([[`operation:${id}`, other].sort()]);
    expect(found[0]?.severity).toBe('error');
  });

  test.each([
    ['23:40', undefined],
    ['00:00', undefined],
    ['23:39', 'before train a arrives'],
    ['00:01', 'after train a leaves'],
  ])('half an hour’s work from %s, on a train that stands from 23:40 to 00:30', (at, fault) => {
    const found = findingsOf({
      trains: [transit('a', '23:40', '00:30', 20)],
      operations: [operation('process', at, 30, { line: '1', train: 'a' })],
    });
    expect(found).toMatchObject(fault ? [{ code: 'out-of-order', message: expect.stringContaining(fault) }] : []);
  });
});

describe('norms', () => {
  test.each([
    ['arrivalInspection', 'inspection', 30],
    ['breakup', 'breakup', 30],
    ['makeup', 'makeup', 30],
    ['transfer', 'transfer', 15],
    ['departureInspection', 'brakes', 40],
  ])('%s holds the operation "%s" and no other', (norm, id, minutes) => {
    expect(codesOf({ ...sortingDay(), station: { norms: { [norm]: minutes } } })).toEqual([]);
    expect(findingsOf({ ...sortingDay(), station: { norms: { [norm]: minutes + 0.5 } } })).toMatchObject([
      { code: 'below-norm', severity: 'warning', items: [`operation:${id}`] },
    ]);
  });

  test.each([
    ['lightRun', [operation('light-run', '08:00', 10, { from: 'H', to: 'D' })]],
    ['cargo', [operation('process', '08:00', 10, { line: 'M' })]],
    ['placing', [shunt('08:00', 10, 'B1', 'M', 2, 'local'), shunt('12:00', 20, 'M', 'B1', 2, 'local')]],
    [
      'servicing',
      ['water', 'service'].map((kind, n) => operation(kind, `0${n}:00`, 5, { line: 'D', locomotive: 'M1' })),
    ],
  ])('ten minutes meet a %s norm of 10, and not one of 11', (norm, operations) => {
    expect(codesOf({ operations, station: { norms: { [norm]: 10 } } })).toEqual([]);
    expect(codesOf({ operations, station: { norms: { [norm]: 11 } } })).toEqual(['below-norm']);
  });
});
