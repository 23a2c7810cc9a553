import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wagonCount } from '../../shared/plan/facts.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { arrives, type Fields, freight, leaves, operation, plan, stopping, transit, wagons } from '../support/plans.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { refusal } from '../support/refusal.ts';
import { listing } from './support.ts';
import { drawAll, faultsIn, group, on, only } from './yards.ts';

const takes = (destination: string, maxWagons = 45): Fields => ({ takes: { destinations: [destination], maxWagons } });

test('in a hump yard the work follows the arrival and leads up to the departure, each part at its norm', () => {
  const drawn = drawAll(
    on('hump-yard', [freight('in', arrives('23:50', 'A1', wagons(30))), freight('out', leaves('06:00', 'C1'))]),
  );
  expect(listing(drawn)).toEqual([
    '00:10 5 light-run C1>A1 M1',
    '00:15 20 breakup H M1 30 A1>B1',
    '04:45 5 light-run H>B1 M1',
    '04:50 25 makeup T1 M1 30 B1>T1',
    '05:15 10 shunt T1>C1 M1 30 T1>C1',
    '05:25 35 process C1 R1',
    '23:50 25 process A1 R1',
  ]);
  expect(faultsIn(drawn)).toEqual([]);
});

test('with one crew, locomotive and lead, trains take turns and each leaves with its own wagons', () => {
  const drawn = drawAll(
    on('technical', [
      freight('a', arrives('10:00', '1', { wagons: [group(10, 'Nord'), group(15, 'Sud')] })),
      freight('b', arrives('10:05', '3', { wagons: [group(7, 'Sud'), group(9, 'Nord')] })),
      freight('nord', leaves('03:00', '4', takes('Nord'))),
      freight('sud', leaves('03:10', '5', takes('Sud'))),
      transit('t', '10:10', '10:40', 30, 'II'),
    ]),
  );
  expect(drawn.trains.map(({ departure }) => wagonCount(departure))).toEqual([0, 0, 19, 22, 30]);
  expect(faultsIn(drawn)).toEqual([]);
});

test('trains for one destination take what has gathered since the last, and pass on what does not fit', () => {
  const drawn = drawAll(
    on('hump-yard', [
      freight('a', arrives('08:00', 'A1', { wagons: [group(12, 'Nord')] })),
      freight('b', arrives('20:00', 'A1', { wagons: [group(40, 'Nord')] })),
      freight('early', leaves('03:00', 'C1', takes('Nord', 35))),
      freight('late', leaves('15:00', 'C1', takes('Nord', 35))),
    ]),
  );
  expect(drawn.trains.slice(2).map(({ departure }) => wagonCount(departure))).toEqual([35, 17]);
  expect(faultsIn(drawn)).toEqual([]);
});

test('a break-up waits until a closed hump opens, and its locomotive waits elsewhere', () => {
  const closure = operation('closure', '10:00', 60, { line: 'H' });
  const drawn = drawAll(on('hump-yard', [freight('in', arrives('10:00', 'A1', wagons(30)))], [closure]));
  expect(only(drawn, /M1/)).toEqual([
    '11:00 5 light-run D>A1 M1',
    '11:05 20 breakup H M1 30 A1>B1',
    '11:25 5 light-run H>D M1',
  ]);
});

test('a locomotive is brought back to the work that it already had', () => {
  const service = operation('service', '14:00', 90, { line: 'D', locomotive: 'M1' });
  const drawn = drawAll(on('technical', [freight('in', arrives('10:00', '1', wagons(30)))], [service]));
  expect(listing(drawn).slice(1, 4)).toEqual([
    '10:20 5 light-run D>1 M1',
    '10:25 30 breakup T M1 30 1>B1',
    '10:55 5 light-run T>D M1',
  ]);
});

test('in a small station one train leaves wagons at the shed and another collects them', () => {
  const [through, local] = [
    { kind: 'transit', count: 20 },
    { kind: 'local', count: 3 },
  ];
  const drawn = drawAll(
    on('intermediate', [
      freight('a', arrives('08:00', '3', { wagons: [through, local] }), leaves('08:40', '3', { wagons: [through] })),
      freight('b', arrives('16:00', '3', { wagons: [through] }), leaves('16:40', '3', { wagons: [through, local] })),
    ]),
  );
  expect(listing(drawn).filter((text) => text.includes('shunt'))).toEqual([
    '08:00 15 shunt 3>M 3 3>M',
    '16:00 15 shunt M>3 3 M>3',
  ]);
  expect(faultsIn(drawn)).toEqual([]);
});

test('groups of one size and different destinations are exchanged', () => {
  const [nord, sud] = [{ wagons: [group(5, 'Nord')] }, { wagons: [group(5, 'Sud')] }];
  const drawn = drawAll(
    plan({
      lines: { B1: { destinations: ['Nord'] }, B2: { destinations: ['Sud'], openingStock: { processed: 5 } } },
      trains: [freight('a', arrives('08:00', '1', nord), leaves('09:00', '1', sud))],
    }),
  );
  expect(drawn.operations.flatMap(({ moves = [] }) => moves.map(({ from, to }) => `${from}>${to}`))).toEqual([
    '1>B1',
    'B2>1',
  ]);
});

test('a transit train that leaves from another line is taken there', () => {
  const load = wagons(30, 'transit');
  const drawn = drawAll(on('hump-yard', [freight('t', arrives('08:00', 'A1', load), leaves('10:00', 'C1', load))]));
  expect(listing(drawn)).toContain('08:25 10 shunt A1>C1 M1 30 A1>C1');
  expect(faultsIn(drawn)).toEqual([]);
});

test('nothing is drawn twice, nor for a passenger or unplaced train', async () => {
  const drawn = drawAll(
    on('technical', [freight('in', arrives('10:00', '1', wagons(30))), freight('out', leaves('18:00', '3'))]),
  );
  expect(await refusal(() => drawAll(drawn))).toMatch(/nothing to draw for in, out/);
  const idle = plan({
    trains: [stopping('p', '08:00', '08:30'), freight('f', arrives('09:00', undefined, wagons(9)))],
  });
  expect(await refusal(() => drawAll(idle))).toMatch(/nothing to draw for p, f/);
});

test.skipIf(!hasReference)('a whole yard’s day is drawn with nothing left to mend', () => {
  const yard = readPlan(readFileSync(referencePath('cases', 'campia-triaj-undrafted.pgl')), 'yard.pgl');
  yard.trains = yard.trains.filter(({ type }) => type === 'freight');
  yard.trains.forEach(({ arrival, departure }, n) => {
    if (arrival) arrival.line = departure ? '4' : `A${(n % 5) + 1}`;
    if (departure) departure.line = arrival ? '4' : `C${(n % 5) + 1}`;
  });
  const drawn = drawAll(yard);
  expect(faultsIn(drawn)).toEqual([]);
  const formed = drawn.trains.filter(({ arrival }) => !arrival).map(({ departure }) => wagonCount(departure));
  expect(formed.filter((count) => count === 0 || count > 45)).toEqual([]);
});
