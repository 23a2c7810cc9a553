// Formula 55 (art. 15), on plans small enough to work out on paper.
import { describe, expect, test } from 'vitest';
import { analyse, type Analysis } from '../../shared/analysis.ts';
import {
  arrives,
  freight,
  leaves,
  passenger,
  plan,
  type PlanParts,
  shunt,
  sortingDay,
  transit,
  wagons,
} from '../support/plans.ts';

const analysed = (parts: PlanParts): Analysis => analyse(plan(parts));
const stockOf = ({ timeline }: Analysis, line: string): unknown[] => {
  const ledger = timeline.ledgers.get(line);
  return [ledger?.opening, ledger?.closing];
};
const NO_WAGONS = { in: 0, out: 0, wagonHours: 0, meanHours: null };

test('the mean is weighted by wagons: 30 for an hour and 10 for three give an hour and a half', () => {
  const { dwell } = analysed({ trains: [transit('a', '06:00', '07:00', 30), transit('b', '12:00', '15:00', 10)] });
  const expected = { in: 40, out: 40, wagonHours: 60, meanHours: 1.5 };
  expect(dwell.station).toEqual({ transit: expected, processed: NO_WAGONS, local: NO_WAGONS, all: expected });
  expect(dwell.lines.get('1')?.transit).toEqual(expected);
  expect(dwell.lines.get('2')?.all).toEqual(NO_WAGONS);
});

test('a compartment divides its sums, and does not average its lines', () => {
  const { dwell } = analysed({ trains: [transit('a', '06:00', '07:00', 30), transit('b', '12:00', '15:00', 10, '2')] });
  expect(dwell.lines.get('1')?.transit.meanHours).toBe(1);
  expect(dwell.lines.get('2')?.transit.meanHours).toBe(3);
  expect(dwell.compartments.get('PE')?.transit.meanHours).toBe(1.5);
});

test('the three kinds are kept apart on one line', () => {
  const mixed = { wagons: [10, 6, 4].map((count, n) => ({ kind: ['transit', 'processed', 'local'][n], count })) };
  const { station } = analysed({
    trains: [
      freight('a', arrives('01:00', '1', mixed), leaves('02:00', '1', wagons(10, 'transit'))),
      freight('b', leaves('05:00', '1', wagons(6, 'processed'))),
      freight('c', leaves('13:00', '1', wagons(4, 'local'))),
    ],
  }).dwell;
  expect([station.transit.meanHours, station.processed.meanHours, station.local.meanHours]).toEqual([1, 4, 12]);
  expect(station.all).toEqual({ in: 20, out: 20, wagonHours: 10 + 24 + 48, meanHours: 4.1 });
});

test('only freight trains that stop count', () => {
  const coaches = [arrives('08:00', '1', wagons(6, 'transit')), leaves('09:00', '1', wagons(6, 'transit'))];
  const trains = [passenger('a', ...coaches), passenger('b', { type: 'parcel' }, ...coaches)];
  expect(analysed({ trains: [...trains, transit('c', '12:00', '12:00', 40)] }).dwell.station.all).toEqual(NO_WAGONS);
});

test('half minutes count', () => {
  const { dwell } = analysed({ trains: [transit('a', '06:00', '06:07:30', 8)] });
  expect(dwell.station.transit).toMatchObject({ wagonHours: 1, meanHours: 0.125 });
});

describe('twenty wagons sorted between 02:00 and 10:00', () => {
  const analysis = analysed(sortingDay());
  const { dwell } = analysis;

  test('the station counts each wagon once: eight hours', () => {
    expect(dwell.station.processed).toEqual({ in: 20, out: 20, wagonHours: 160, meanHours: 8 });
  });

  test('the column totals count it at each of its four lines: two hours', () => {
    expect(dwell.columnTotals.processed).toEqual({ in: 80, out: 80, wagonHours: 160, meanHours: 2 });
  });

  test('travel counts to the line that the wagons go to (art. 15(5))', () => {
    const means = ['1', 'H', 'B1', 'T', '2'].map((line) => dwell.lines.get(line)?.processed.meanHours);
    // 02:00–03:00, never on the hump, 03:00–08:00, 08:00–08:30, 08:30–10:00.
    expect(means).toEqual([1, null, 5, 0.5, 1.5]);
    expect(dwell.compartments.get('PE')?.processed).toEqual({ in: 40, out: 40, wagonHours: 50, meanHours: 1.25 });
  });

  test('the day needs no opening stock and has no findings', () => {
    expect([...analysis.timeline.ledgers.values()].filter((ledger) => ledger.opening !== 0)).toEqual([]);
    expect(analysis.findings).toEqual([]);
  });
});

describe('opening stock (art. 13(8))', () => {
  test('a train that stands over midnight is the opening stock, and is counted once', () => {
    const analysis = analysed({ trains: [transit('a', '23:30', '00:15', 40)] });
    expect(stockOf(analysis, '1')).toEqual([40, 40]);
    expect(analysis.dwell.station.transit).toEqual({ in: 40, out: 40, wagonHours: 30, meanHours: 0.75 });
  });

  test.each([
    ['23:00', '00:00'],
    ['23:00', '24:00'],
    ['00:00', '01:00'],
  ])('a stand from %s to %s is one hour', (from, to) => {
    expect(analysed({ trains: [transit('a', from, to, 10)] }).dwell.station.transit.meanHours).toBe(1);
  });

  const trains = [
    freight('early', leaves('04:00', '1', wagons(10))),
    freight('in', arrives('06:00', '1', wagons(25))),
    freight('late', leaves('12:00', '1', wagons(15))),
  ];

  test('unstated, it is the least that lets the early train leave', () => {
    const analysis = analysed({ trains });
    expect(stockOf(analysis, '1')).toEqual([10, 10]);
    // 10 wagons for 4 hours, none for 2, 25 for 6 and 10 for 12.
    expect(analysis.dwell.station.processed).toEqual({ in: 25, out: 25, wagonHours: 310, meanHours: 12.4 });
  });

  test.each([[{ processed: 15 }], [[12, 3].map((count) => ({ kind: 'processed', count }))]])(
    'stated as %j, its five spare wagons stand all day',
    (openingStock) => {
      const analysis = analysed({ trains, lines: { 1: { openingStock } } });
      expect(stockOf(analysis, '1')).toEqual([15, 15]);
      expect(analysis.dwell.station.processed.wagonHours).toBe(310 + 5 * 24);
    },
  );

  test('stated for one kind, it is still derived for another', () => {
    const analysis = analysed({ trains, lines: { 1: { openingStock: { local: 2 } } } });
    expect(stockOf(analysis, '1')).toEqual([12, 12]);
    expect(analysis.dwell.station.local).toEqual({ in: 0, out: 0, wagonHours: 48, meanHours: null });
  });

  test('wagons on their way at midnight belong to the line that they go to', () => {
    const analysis = analysed({
      trains: [freight('in', arrives('22:00', '1', wagons(12))), freight('out', leaves('02:00', '2', wagons(12)))],
      operations: [shunt('23:45', 30, '1', '2', 12)],
    });
    expect([stockOf(analysis, '1'), stockOf(analysis, '2')]).toEqual([
      [0, 0],
      [12, 12],
    ]);
    expect(['1', '2'].map((line) => analysis.dwell.lines.get(line)?.processed.meanHours)).toEqual([1.75, 2.25]);
  });

  test.each([
    ['06:30', 0],
    ['06:29', 12],
  ])('wagons cannot be taken until their move ends: leaving at %s needs %i in stock', (at, needed) => {
    const analysis = analysed({
      trains: [freight('in', arrives('05:00', '1', wagons(12))), freight('out', leaves(at, '2', wagons(12)))],
      operations: [shunt('06:00', 30, '1', '2', 12)],
    });
    expect(stockOf(analysis, '2')).toEqual([needed, needed]);
  });

  test('an unbalanced day still has figures, over the half-sum', () => {
    const train = freight('a', arrives('12:00', '1', wagons(30)), leaves('18:00', '1', wagons(10)));
    const analysis = analysed({ trains: [train] });
    expect(stockOf(analysis, '1')).toEqual([0, 20]);
    expect(analysis.dwell.station.processed).toEqual({ in: 30, out: 10, wagonHours: 300, meanHours: 15 });
  });
});
