import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { draft } from '../../shared/drafting/index.ts';
import { adoptBreakupTime } from '../../shared/edits/capacity.ts';
import { minutesFor } from '../../shared/edits/propose/resources.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import { onSwitches } from '../../shared/timeline/passages.ts';
import { planOf, yard } from '../drafting/yards.ts';
import { arrives, type Fields, freight, leaves, moves, operation, plan, wagons } from '../support/plans.ts';
import { element, expectSteps, stated, west } from './support.ts';

// With a train of 600 m on a line of 800 m, h = 200 + 700 = 900 m. Braking splits 30 : 60, into 400 and 400 m.
const GEOMETRY = {
  lsp: 1000,
  ls: 300,
  ld: 200,
  lfr: 800,
  tp: 1,
  tpExit: 2,
  vi: 30,
  vs_freight: 60,
  vm_freight: 20,
  ltr_freight: 600,
};

const station = (choices: Fields = {}, values = {}, more = {}) => ({
  station: { ...west(stated({ ...GEOMETRY, ...values }, choices)), ...stated({ lst: 1200 }), ...more },
  lines: { 1: { usefulLength: 800, use: 'directă' }, 2: { usefulLength: 800 }, 3: { usefulLength: 400 } },
});
/** Block 0 is the geometry; the freight blocks of lines 1, 2 and 3 follow. */
const line = (n: number, ...args: Parameters<typeof station>) => ({
  blocks: element(station(...args), 'times', 'W').blocks.slice(n, n + 1),
});

test('the published study of Chiajna: 5.2 minutes', () => {
  const { blocks } = line(1, {}, { lsp: 1602, lfr: 700, vs_freight: 50 });
  expect(blocks[0]?.steps[0]?.result.value).toBe(2802);
  expect(blocks[0]?.steps[1]?.result.value).toBeCloseTo(5.2, 1);
});

test('a direct line with a distant signal', () => {
  expectSteps(line(1), [
    [1, 'li', 2200],
    [2, 'ti', 1 + 1.4 + 1.6],
    [3, 'le', 900],
    [4, 'te', 2 + 2.7],
    [6, 'ltd', 2100],
    [7, 'ttd', 3.1],
    [6, 'lt', 3100],
    [7, 'tt', 4.1],
  ]);
});

test('a diverging line with a distant signal', () => {
  expectSteps(line(2), [
    [0, 'lfr2', 400],
    [0, 'lfr1', 400],
    [5, 'ti', 1 + 0.9 + 0.5333 + 1 + 1.6],
    [8, 'ttd', 1 + 0.9 + 0.5333 + 1.6],
    [8, 'tt', 1 + 0.9 + 0.5333 + 3.6],
  ]);
});

test('with no distant signal the approach is 100 + 800 + 300 m', () => {
  expectSteps(line(1, { signal: 'no-distant' }), [
    [9, 'li', 2100],
    [2, 'ti', 1 + 1.3 + 1.6],
    [11, 'lt', 3000],
    [12, 'tt', 4],
  ]);
  expectSteps(line(2, { signal: 'no-distant' }), [
    [10, 'ti', 1 + 0.8 + 0.5333 + 1 + 1.6],
    [13, 'tt', 1 + 0.8 + 0.5333 + 3.6],
  ]);
});

test('at a terminus the train runs at 15 km/h from the entry signal', () => {
  expectSteps(line(2, { ending: 'terminus' }), [[2, 'ti', 1 + 1 + 1.6 + 6.4]]);
});

test('a train no faster than the switches allow does not slow down for them', () => {
  expectSteps(line(2, {}, { vi: 100 }), [[2, 'ti', 4]]);
});

const minutes = (train: Fields, parts = station()) =>
  buildTimeline(plan({ ...parts, trains: [train] })).passages.map(({ length }) => length / 60);

test('a triangle is the typed time, or else the calculated one for that train and line, or else the norm', () => {
  expect(minutes(freight('1', arrives('10:00', '1'), leaves('11:00', '1')))).toEqual([4, 3]);
  expect(minutes(freight('1', arrives('10:00', '1', { minutes: 9 })))).toEqual([9]);
  // 20 wagons are 300 m, which shortens the entry by 150 m at 60 km/h.
  expect(minutes(freight('1', arrives('10:00', '1', wagons(20))))).toEqual([3.85]);
  expect(minutes(freight('1', { type: 'passenger' }, arrives('10:00', '1')))).toEqual([5]);
  expect(minutes(freight('1', arrives('10:00')))).toEqual([302 / 60]);
});

test('route setting is drawn apart where the station is not centralised', () => {
  const parts = {
    ...station({}, {}, { interlocking: 'mechanical' }),
    trains: [freight('1', leaves('10:00', '1', { to: 'W' }))],
  };
  expect(buildTimeline(plan(parts)).passages).toMatchObject([{ start: 36_000 - 120, length: 282, prepare: 120 }]);
});

test('a train that does not stop holds its exit diagonal for the whole passing time', () => {
  const trains = [freight('1', arrives('10:00', '1', { via: ['S1'] }), leaves('10:00', '1', { via: ['S2'] }))];
  const { passages } = buildTimeline(plan({ ...station(), trains }));
  expect(passages.map(({ length }) => length)).toEqual([186, 60]);
  expect(passages.map(onSwitches)[1]).toMatchObject({ start: 36_000 - 186, length: 246 });
  expectSteps(element({ ...station(), trains }, 'switches', 'S2'), [[14, 'Td', 4.1]]);
  const crossing = operation('light-run', '09:57', 1, { from: 'B1', to: 'B2', via: ['S2'] });
  expect(analyse(plan({ ...station(), trains, operations: [crossing] })).findings.map(({ code }) => code)).toEqual([
    'switch-conflict',
  ]);
});

test('the drafter leaves room for calculated times that are longer than the norms', () => {
  const json = yard({ breakups: 30, receptionLines: 3, departureLines: 3, processed: 2 });
  const slow = stated({
    ...GEOMETRY,
    tp: 6,
    tpExit: 6,
    vm_freight: 8,
    vs_passenger: 80,
    vm_passenger: 20,
    ltr_passenger: 200,
  });
  const directions = json.station.directions.map((it) => ({ ...it, ...slow }));
  const result = draft(planOf({ ...json, station: { ...json.station, directions } }), { steps: 300 });
  expect(Math.min(...buildTimeline(result.plan).passages.map(({ length }) => length))).toBeGreaterThan(6 * 60);
  expect(analyse(result.plan).findings).toEqual([]);
});

const HUMP = { lm: 1000, vrun: 20, lpush: 300, vpush: 6, m: 40, vhump: 4, tpress: 4.5, lpull: 900, vpull: 18 };
const hump = (choices = {}) => element({ lines: { H: stated(HUMP, choices) } }, 'humps', 'H');

test('the break-up time, with groups in series and in parallel, and with two locomotives', () => {
  expectSteps(hump(), [
    [34, 'trun', 3],
    [35, 'tpush', 3],
    [36, 'thump', 9],
    [33, 'tdNorm', 19.5],
  ]);
  expectSteps(hump({ groups: 'parallel' }), [
    [38, 'tad', 6],
    [37, 'tdNorm', 22.5],
  ]);
  expectSteps(hump({ humping: 'two' }), [[44, 'tdNorm', 12]]);
});

test('the break-up time is the norm unless one is stated', () => {
  const operations = [operation('breakup', '03:00', 18, { line: 'H' }, moves('1', 'B1', 40))];
  const withNorm = plan({ station: { norms: { breakup: 15 } }, lines: { H: stated(HUMP) }, operations });
  const adopted = adoptBreakupTime(withNorm, { list: 'lines', id: 'H' }, 40);
  expect([withNorm, adopted].map(({ station }) => minutesFor(station, 'breakup'))).toEqual([15, 20]);
  const isBelow = (it: typeof adopted) => analyse(it).findings.some(({ code }) => code === 'below-norm');
  expect([withNorm, adopted].map(isBelow)).toEqual([false, true]);
});
