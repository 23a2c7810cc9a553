import { expect, test } from 'vitest';
import { bandOf, missingOf } from '../../shared/capacity/element.ts';
import { CapacityWords, plain } from '../../shared/describe/capacity.ts';
import {
  arrives,
  freight,
  leaves,
  moves,
  operation,
  passenger,
  shunt,
  sortingDay,
  stopping,
  transit,
} from '../support/plans.ts';
import { capacity, element, expectSteps, stated } from './support.ts';

const words = new CapacityWords('en');
const switchWith = (values: Record<string, number>) =>
  element({ station: { switches: [{ id: 'S1', ...stated(values) }] } }, 'switches', 'S1');

test('the example of art. 2(5), typed in with nothing drawn', () => {
  const diagonal = switchWith({
    ...{ Ni: 10, ti: 6, Ne: 10, te: 4, Nt: 4, tt: 7, Nl: 20, tl: 3, Nm: 8, tm: 5, No: 15, to: 5 },
    ...{
      Ni_passenger: 15,
      ti_passenger: 4,
      Ne_passenger: 15,
      te_passenger: 3,
      Ni_parcel: 1,
      ti_parcel: 5,
      Ne_parcel: 1,
      te_parcel: 4,
    },
  });
  expectSteps(diagonal, [
    [0, 'Tc', 114],
    [14, 'Td', 417],
    [15, 'K', 303 / 1326],
    [16, 'Ct', 103],
    [17, 'Cp', 82],
  ]);
  expect(diagonal.blocks[1]?.steps.map((step) => plain(words.worked(step)))).toEqual([
    'T_d = 10 · 6 + 10 · 4 + 4 · 7 + 20 · 3 + 8 · 5 + 15 · 5 + 114 = 417 min',
    'K = (417 − 114) / (1440 − 114) = 0.2285',
    'C_t = 10 / 0.2285 + 10 / 0.2285 + 4 / 0.2285 = 43.76 + 43.76 + 17.5 ≈ 43 + 43 + 17 = 103 trains/day',
    'C_p = 0.8 · 43 + 0.8 · 43 + 0.8 · 17 = 34.4 + 34.4 + 13.6 ≈ 34 + 34 + 14 = 82 trains/day',
  ]);
});

test('the five bands, and a load near a limit is not shown as the limit', () => {
  expect([0.79, 0.1 + 0.7, 0.81, 1, 1.01].map(bandOf)).toEqual([
    'below',
    'at-practical',
    'reserve',
    'at-theoretical',
    'over',
  ]);
  expect([0.228, 0.8, 0.803, 1.0004].map((load) => words.load(load))).toEqual(['0.23', '0.80', '0.803', '1.0004']);
});

test('a time is asked for only where something takes it, and what cannot be is said', () => {
  expect(missingOf(switchWith({ Nm: 3 })).map(({ key }) => key)).toEqual(['tm']);
  expect(words.problems(switchWith({}))).toEqual([expect.stringMatching(/no freight traffic/)]);
  expect(words.problems(switchWith({ Ni: 1, Tm_passenger: 1440 }))).toEqual([
    'Load coefficient cannot be calculated: 1440 − Tc must be above zero.',
  ]);
});

test('a diagonal counts variants once, a passenger train’s shunt as permanent, and hours across midnight', () => {
  const via = { via: ['S1'] };
  const trains = [
    { ...freight('7', arrives('00:02', '1', via)), days: { weekdays: [1] } },
    { ...freight('7', arrives('00:30', '1', via)), id: 'other', days: { weekdays: [2] } },
    passenger('8', arrives('05:00', '2', { hostile: ['S1'] })),
  ];
  const diagonal = element(
    { trains, operations: [operation('shunt', '05:10', 12, { from: '2', to: '3', train: '8', ...via })] },
    'switches',
    'S1',
  );
  expectSteps(diagonal, [
    [0, 'Tc', 12],
    [14, 'Td', 5 + 5 + 12],
  ]);
  expect([23, 0, 4, 5].map((hour) => (diagonal.hours?.[hour]?.share ?? 0) * 60)).toEqual([3, 2, 5, 12]);
});

function groupDay(more = {}, ...operations: Record<string, unknown>[]) {
  const day = sortingDay();
  const others = [
    stopping('p', '02:20', '02:30', '3'),
    { ...stopping('c', '12:00', '12:22', '3'), type: 'parcel' },
    transit('t', '15:00', '15:40', 30, '3'),
  ];
  return { trains: [...day.trains, ...others], operations: [...day.operations, ...operations], ...more };
}

test('a group, from the drawn day', () => {
  // Two of the five trains come between 02:00 and 03:00.
  expectSteps(element(groupDay(), 'groups', 'PE'), [
    [18, 'tLine_passenger', 5 + 10 + 3],
    [18, 'tLine_parcel', 5 + 22 + 3],
    [19, 'tLine_transit', 5 + 40 + 3],
    [21, 'tLine_breakup', 5 + 10 + 30 + 20 + 30],
    [22, 'tLine_formed', 15 + 75 + 3],
    [23, 'Tcal', 48],
    [24, 'Tgroup', 236],
    [25, 'K', 236 / 4272],
    [28, 'Ct', 3 * 18],
    [29, 'Cp', 3 * 14],
    [27, 'alpha', 9.6],
    [26, 'Kpeak', 0.5303],
    [28, 'CtPeak', 3],
  ]);
  const waits = element(groupDay(), 'groups', 'PE').blocks.flatMap(({ inputs }) =>
    inputs.filter(({ key }) => /^ta\d/.test(key)),
  );
  expect(waits.map(({ value }) => value)).toEqual([10, 20]);
});

test('a group beside a parallel hump, with a line closed for four hours', () => {
  const parts = groupDay(
    { lines: { H: stated({}, { groups: 'parallel' }) } },
    operation('closure', '18:00', 240, { line: '3' }),
  );
  expectSteps(element(parts, 'groups', 'PE'), [
    [20, 'tLine_breakup', 95],
    [25, 'K', 236 / 4032],
  ]);
});

test('a lead, from the drawn day', () => {
  const parts = groupDay(
    { station: { norms: { servicing: 100 } } },
    operation('hostile', '11:00', 25, { line: 'T' }),
    operation('shunt', '02:22', 15, { from: '3', to: 'T', train: 'p' }),
    operation('breakup', '15:05', 10, { line: 'T', train: 't' }),
    operation('makeup', '20:00', 10, { line: 'T' }),
  );
  // K is 65 / 1300, so each of the three pieces of work could be done 20 times.
  const lead = element(parts, 'leads', 'T');
  expectSteps(lead, [
    [40, 'To', 25],
    [30, 'T', 10 + 30 + 10 + 15 + 25 + 15],
    [31, 'K', 0.05],
    [32, 'Ct', 60],
    [0, 'Cp', 48],
  ]);
  expect(lead.ratings[0]?.theoretical.parts).toEqual([0, 20, 0, 20, 0, 20]);
  expectSteps(element({ ...parts, lines: { T: stated({}, { relief: 'relief' }) } }, 'leads', 'T'), [
    [31, 'K', 65 / 1400],
  ]);
});

test('a hump with one locomotive, a relief one, or two', () => {
  const hump = (choices = {}, more = {}) =>
    element(
      { lines: { H: stated({ Nd: 30, td: 20, No: 8, to: 5, Tservice: 200, m: 45, ...more }, choices) } },
      'humps',
      'H',
    );
  expectSteps(hump(), [
    [40, 'To', 40],
    [39, 'T', 640],
    [41, 'K', 0.5],
    [42, 'Ct', 60],
    [0, 'Cp', 48],
    [43, 'CtWagons', 2700],
  ]);
  expectSteps(hump({ relief: 'relief' }), [[41, 'K', 3 / 7]]);
  expectSteps(hump({ humping: 'two' }), [
    [45, 'K', 3 / 7],
    [42, 'Ct', 70],
  ]);
  expectSteps(hump({}, { Nc: 10, tc: 30 }), [
    [39, 'T', 940],
    [42, 'Ct', 40 + 13],
  ]);
});

test('a front, by drawn times, by placings, and for transshipment', () => {
  const operations = [
    shunt('06:00', 20, 'B1', 'M', 6, 'local'),
    operation('process', '06:20', 200, { line: 'M' }),
    shunt('10:00', 20, 'M', 'B1', 6, 'local'),
  ];
  const front = (values = {}, choices = {}) =>
    element({ operations, lines: { M: { usefulLength: 150, ...stated(values, choices) } } }, 'fronts', 'M');
  expectSteps(front({ perWagon: 25 }), [
    [47, 'nRounds', 6],
    [46, 'CtWagons', 60],
    [0, 'CpWagons', 48],
    [0, 'K', 0.1],
    [0, 'CtTonnes', 1500],
  ]);
  expectSteps(front({ lfront: 90, nRounds: 2 }, { rounds: 'by-placings' }), [[46, 'CtWagons', 12]]);
  expectSteps(front({ Cplant: 25 }, { front: 'transshipment' }), [
    [46, 'Cfront', 60],
    [0, 'CtWagons', 25],
  ]);
});

test('a shed, for arrivals and departures apart', () => {
  const values = { S_arriving: 600, g_arriving: 0.5, tStored_arriving: 2, Qmax_arriving: 60, Qmonth_arriving: 1200 };
  const shed = element(
    { station: { compartments: [{ id: 'M', name: 'M', role: 'goods-shed', ...stated(values) }], lines: [] } },
    'sheds',
    'M',
  );
  expectSteps(shed, [
    [49, 'q', 1.5],
    [48, 'CtTonnes', 100],
    [0, 'K', 0.4],
  ]);
  expect(
    missingOf(shed)
      .map(({ key }) => key)
      .sort(),
  ).toEqual(
    Object.keys(values)
      .map((key) => key.replace('arriving', 'departing'))
      .sort(),
  );
});

test('parking leaves out passenger and transit lines, the hump and the lead', () => {
  const lengths = {
    B1: { usefulLength: 900 },
    B2: { usefulLength: 600 },
    M: { usefulLength: 300 },
    D: { usefulLength: 450, ...stated({}, { parking: 'storage' }) },
  };
  // Lines 1 and 2 serve one direction each, whose longest trains have 20 and 30 wagons.
  expectSteps(element(groupDay({ lines: lengths }), 'parking'), [
    [50, 'Cpark1', 60],
    [51, 'Cpark2', 65],
    [52, 'Cpark3', 17],
    [53, 'Cpark4', 30],
    [54, 'Cpark', 172],
  ]);
  expect(words.problems(element(groupDay({ lines: { ...lengths, B2: {} } }), 'parking'))).toEqual([
    'Missing: Useful length of the line (B2).',
  ]);
});

test('the example of art. 11(4): transit 54, processing 31, and 23 unprocessed', () => {
  // Each element takes 20 trains, in a time that makes its theoretical capacity 81, 68, 93, 88, 44 and 39.
  const time = (theoretical: number) => 1440 / (theoretical + 0.5);
  const { summary, elements } = capacity({
    station: {
      switches: [
        { id: 'in', ...stated({ Ni: 20, ti: time(81) }) },
        { id: 'out', ...stated({ Ne: 20, te: time(93) }) },
      ],
      compartments: [
        {
          id: 'A',
          name: 'A',
          role: 'reception',
          ...stated({ nLines: 1, N_transit: 20, ti_transit: 0, te_transit: 0, tst_transit: time(68) }),
        },
        {
          id: 'C',
          name: 'C',
          role: 'departure',
          ...stated({ nLines: 1, N_formed: 20, tbring: 0, te_formed: 0, tstOut: time(88) }),
        },
        { id: 'H', name: 'H', role: 'hump' },
        { id: 'T', name: 'T', role: 'makeup-lead' },
      ],
      lines: [
        { id: 'H', compartment: 'H', ...stated({ Nd: 20, td: time(44), Tservice: 0 }) },
        { id: 'T', compartment: 'T', ...stated({ Nc: 20, tc: time(39), Tservice: 0 }) },
      ],
    },
  });
  expect(elements.flatMap(({ ratings }) => ratings[0]?.practical.value ?? [])).toEqual([65, 74, 54, 70, 31, 35]);
  expect([summary.transit, summary.processing].map((it) => [it?.capacity.value, it?.stage, it?.element.id])).toEqual([
    [54, 'reception', 'A'],
    [31, 'makeup', 'T'],
  ]);
  expect(summary.unprocessed?.value).toBe(23);
});

test('diagonals side by side share the trains, and diagonals in a row do not', () => {
  const entry = (first: string[], second: string[]) =>
    capacity({
      trains: [
        freight('1', arrives('01:00', undefined, { minutes: 72, via: first })),
        freight('2', arrives('09:00', undefined, { minutes: 36, via: second })),
      ],
    }).summary.transit;
  // S1 alone is loaded 72 / 1440, and so takes 16 trains; with both trains, 108 / 1440 and 21.
  expect(entry(['S1'], ['S2'])).toMatchObject({ capacity: { value: 32 }, element: { id: 'S1' } });
  expect(entry(['S1', 'S2'], ['S1', 'S2'])?.capacity.value).toBe(21);
});

test('a stage that lacks an input gives no verdict', () => {
  const trains = [freight('1', leaves('10:00', '2'))];
  const { summary } = capacity({
    trains,
    operations: [operation('makeup', '08:00', 30, { line: 'T', train: '1' }, moves('B1', 'T', 5))],
  });
  expect([summary.processing?.capacity.value, summary.processing?.capacity.missing.map(({ key }) => key)]).toEqual([
    undefined,
    ['Tservice'],
  ]);
});
