import { expect, test } from 'vitest';
import { missingOf } from '../../shared/capacity/element.ts';
import { CapacityWords } from '../../shared/describe/capacity.ts';
import { arrives, freight, leaves, passenger } from '../support/plans.ts';
import { element, expectSteps, west } from './support.ts';

const words = new CapacityWords('en');

function section(kind: string, values: object, interval: object, choices: object = {}) {
  const data = { section: kind, values, ...choices, intervals: [{ values: interval, ...choices }] };
  return element({ station: west({ capacity: data }) }, 'sections', 'W');
}

const PAIR = { t_1: 12, t_2: 10, a1: 3, a2: 5 };

test('single track, paired', () => {
  expectSteps(section('paired', { NcalPairs: 10, NfreightPairs: 20 }, PAIR), [
    [57, 'Tp', 30],
    [59, 'CtPairs', 37],
    [60, 'CpPairs', 30],
    [0, 'K', 20 / 37],
  ]);
  expectSteps(section('paired', {}, { ...PAIR, asn: 5 }, { crossing: 'one-passes' }), [[58, 'Tp', 32]]);
});

test('single track, unpaired', () => {
  const unpaired = section(
    'unpaired',
    { Kgroup_1: 3, Kgroup_2: 2, Ncal_1: 5, Ncal_2: 10 },
    { ...PAIR, aFollow_1: 2, aFollow_2: 4 },
  );
  expectSteps(unpaired, [
    [61, 'Tp', 36 + 4 + 3 + 20 + 4 + 5],
    [62, 'Ct', 53 + 26],
    [63, 'Cp', 42 + 21],
  ]);
  expect(unpaired.ratings.map(({ practical }) => practical.value)).toEqual([42, 21]);
});

const BLOCK = { ...PAIR, lblock_1: 2200, V_1: 60, lblock_2: 1700, V_2: 60 };
const PACKETS = { ltr_freight: 600, Npackets: 30, Nall: 60 };

test('automatic block, on green', () => {
  // The divisor of 67 is 15 + 48 / 6 for packets of three, and 15 + 39 / 4 for packets of two.
  expectSteps(section('block', { ...PACKETS, Kgroup: 3, NcalPairs: 10 }, BLOCK), [
    [68, 'share', 0.5],
    [70, 'lmin_1', 5000],
    [69, 'I_1', 5],
    [69, 'I_2', 4],
    [64, 'Tp', 78],
    [65, 'Tp', 78],
    [67, 'CtPairs', 48],
    [73, 'CpPairs', 38],
  ]);
  expectSteps(section('block', { ...PACKETS, Kgroup: 2 }, BLOCK), [
    [66, 'Tp', 69],
    [67, 'CtPairs', 58],
  ]);
});

test('automatic block, on yellow', () => {
  expectSteps(section('block', { ...PACKETS, Kgroup: 2, lfr: 1000 }, BLOCK, { aspect: 'yellow' }), [
    [72, 'lmin_1', 3800],
    [71, 'I_1', 3.9],
  ]);
});

test('unequal packets', () => {
  // The divisor of 74 is 7.5 + 44 / 10.
  expectSteps(section('block-unequal', { ...PACKETS, Kgroup_1: 3, Kgroup_2: 2, Ncal: 20 }, BLOCK), [
    [74, 'Ct', 91],
    [75, 'Cp', 73],
    [78, 'qPackets', 73 / 7],
    [76, 'Nsense_1', 41],
    [77, 'Nsense_2', 31],
  ]);
});

const POSTS = {
  t1: 8,
  t2: 6,
  t3: 5,
  t4: 9,
  a1: 3,
  a2: 4,
  tnotice: 1,
  tpPost: 0.5,
  V_1: 60,
  V_2: 60,
  lspPost_2: 800,
  lsPost_2: 200,
};

test('block posts, with trains that stop and trains that pass', () => {
  expectSteps(section('posts', { NcalPairs: 10 }, POSTS), [
    [80, 'I_1', 9],
    [81, 'I_2', 11.5],
    [79, 'Tp', 55.5],
    [84, 'Tp', 55.5],
    [85, 'CtPairs', 38],
    [86, 'CpPairs', 30],
  ]);
  const stations = { lspA_1: 1000, lsA_1: 400, ldA_1: 200, luA_1: 800, lspA_2: 1000, lsA_2: 500 };
  expectSteps(section('posts', {}, { ...POSTS, ...stations }, { follower: 'passes' }), [
    [82, 'I_1', 11.5],
    [83, 'I_2', 12],
  ]);
  // The divisor of 74 is 8.75 + 44 / 6.
  expectSteps(section('posts-unequal', { ...PACKETS, Kgroup_1: 2, Kgroup_2: 1 }, POSTS), [[74, 'Ct', 89]]);
});

test('double track has a capacity for each sense', () => {
  const trains = { Ncal_1: 10, Ncal_2: 20, ltr_freight: 600 };
  expectSteps(section('double-station', trains, { t_1: 10, t_2: 14, tnotice: 2 }), [
    [87, 'Tp', 12],
    [88, 'Ct', 111],
    [89, 'Cp', 89],
    [87, 'Tp', 16],
    [88, 'Ct', 72],
  ]);
  expectSteps(section('double-block', trains, BLOCK), [
    [90, 'Tp', 5],
    [91, 'Ct', 274],
    [92, 'Cp', 219],
    [91, 'Ct', 332],
  ]);
  expectSteps(section('double-posts', trains, { t_1: 7, t_2: 8, tnotice: 1 }), [
    [94, 'I_1', 8],
    [93, 'Tp', 8],
    [95, 'Ct', 169],
    [96, 'Cp', 135],
  ]);
});

test('a line held for two hours a day', () => {
  expectSteps(section('double-station', { Ncal_1: 10 }, { t_1: 10, t_2: 10, tnotice: 2, tHeld: 120 }), [
    [97, 'Ct', 101],
    [98, 'Cp', 81],
  ]);
  expectSteps(section('paired', { NcalPairs: 10 }, { ...PAIR, tHeld: 120 }), [[97, 'CtPairs', 33]]);
});

test('the limiting interval is set against the plan’s trains', () => {
  const intervals = [
    { name: 'short', values: PAIR },
    { name: 'long', values: { ...PAIR, t_1: 30 } },
  ];
  const trains = [
    passenger('1', arrives('01:00')),
    passenger('2', leaves('02:00', undefined, { to: 'W' })),
    ...['3', '4', '5'].map((id) => freight(id, arrives('03:00'))),
  ];
  const { ratings, notes = [] } = element({ station: west({ capacity: { intervals } }), trains }, 'sections', 'W');
  expect(ratings).toMatchObject([{ theoretical: { value: 28 }, practical: { value: 22 }, demand: 3 }]);
  expect(notes.map((note) => words.t(note))).toEqual(['Section to Apuseni: the limiting interval is “long”.']);
});

test('what cannot be is said in words', () => {
  expect(words.problems(section('paired', { NcalPairs: 60, NfreightPairs: 1 }, PAIR))).toEqual([
    'No capacity is left for freight.',
  ]);
  expect(words.problems(section('block', { ...PACKETS, Npackets: 90, Kgroup: 2 }, BLOCK))).toEqual([
    expect.stringMatching(/packets comes out as 1.5/),
  ]);
  expect(missingOf(section('double-block', { ltr_freight: 600 }, { ...BLOCK, V_2: 0 })).map(({ key }) => key)).toEqual([
    'V_2',
  ]);
});
