import { expect, test } from 'vitest';
import { solve } from '../../electron/solver/index.ts';
import { compareFleets, verdictOf } from '../../shared/drafting/fleet.ts';
import { formatClock } from '../../shared/time/clock.ts';
import { drafted } from './support.ts';
import { planOf, yard } from './yards.ts';

const small = (trains: object[], shape = {}, operations: object[] = []) => ({
  ...yard({ groups: 2, locomotives: 1, crews: 2, ...shape }),
  trains,
  operations,
});
const wagons = (count: number, destination = 'Alun') => ({ kind: 'processed', count, destination });
const train = (id: string, rest: object, type = 'freight') => ({ id, number: id, type, ...rest });
const comes = (id: string, at: string, ...groups: object[]) =>
  train(id, { arrival: { from: 'V', at, wagons: groups } });
const goes = (id: string, at: string, maxWagons = 45, group = 'Alun') =>
  train(id, { departure: { to: 'E', at, takes: { destinations: [group], maxWagons } } });
const calls = (id: string, at: string, until: string, type = 'passenger', more = {}) =>
  train(id, { arrival: { from: 'V', at, ...more }, departure: { to: 'E', at: until } }, type);
const closure = (line: string, at: string, minutes: number) => ({
  id: `works ${line}`,
  kind: 'closure',
  line,
  at,
  minutes,
});
const timesOf = ({ plan }: ReturnType<typeof drafted>, id: string) =>
  plan.operations
    .filter((it) => it.train === id && it.kind !== 'light-run')
    .map((it) => `${it.kind} ${formatClock(it.at)}`)
    .sort();

test('work runs across midnight, each step at its norm', () => {
  // 25 + 18 minutes after 23:30, and 20 + 8 + 35 before 01:30: the wagons stay two hours.
  const result = drafted(small([comes('1', '23:30', wagons(30)), goes('2', '01:30')]));
  expect(timesOf(result, '1')).toEqual(['breakup 23:55', 'process 23:30']);
  expect(timesOf(result, '2')).toEqual(['makeup 00:27', 'process 00:55', 'shunt 00:47']);
  expect([result.wagonHours, result.bound, result.judged.faults]).toEqual([60, 60, []]);
});

test('the gap names the locomotive that a connection is missed for, and a second one closes it', async () => {
  // The make-up must begin in the very minute that the break-up ends, which leaves no time for a light run.
  const json = small(
    [comes('1', '10:00', wagons(30)), comes('3', '14:00', wagons(1)), goes('2', '11:46'), goes('4', '17:46')],
    { locomotives: 2 },
  );
  const one = drafted(json, { locomotives: 1 });
  // So 30 wagons leave 6 hours later, and one waits 18 hours more so that train 2 does not run empty.
  expect(one.gap?.causes[0]).toEqual({ cause: 'locomotive', wagonHours: expect.closeTo(30 * 6 + 18, 6) });
  expect(one.gap?.waits[0]).toMatchObject({ cause: 'locomotive' });
  const rows = await compareFleets(solve, planOf(json), { steps: 300 });
  expect(rows.map(({ count, draft }) => [count, draft.locomotives])).toEqual([
    [1, 1],
    [2, 2],
  ]);
  expect(rows[1]?.draft.wagonHours).toBeCloseTo((30 * 106 + 226) / 60, 6);
  expect(verdictOf(rows)).toEqual({ enough: rows[0], best: rows[1] });
});

test('locomotives that gain nothing are left out', () => {
  expect(drafted(small([comes('1', '02:00', wagons(30)), goes('2', '12:00')], { locomotives: 4 })).locomotives).toBe(1);
});

test('wagons that wait more than a day are counted in a stated opening stock', () => {
  // The only train takes all 30, but those of 11:00 miss it by a few minutes: 10 × 10 h + 20 × 25 h.
  const result = drafted(
    small([comes('1', '02:00', wagons(10)), comes('3', '11:00', wagons(20)), goes('2', '12:00')], { linesPerGroup: 1 }),
  );
  expect([result.wagonHours, result.judged.wagonHours, result.findings]).toEqual([600, 600, []]);
});

test('a transit train leaves a group and takes another within its stand', () => {
  const staying = { kind: 'transit', count: 20 };
  const transit = train('7', {
    arrival: { from: 'V', at: '12:00', wagons: [staying, wagons(6)] },
    departure: { to: 'E', at: '13:40', wagons: [staying, wagons(9, 'Brad')] },
  });
  const result = drafted(small([comes('1', '02:00', wagons(9, 'Brad')), transit, goes('2', '20:00')]));
  expect(timesOf(result, '7')).toEqual(['process 12:00', 'process 13:05', 'shunt 12:25', 'shunt 12:57']);
  expect([result.judged.faults, result.findings]).toEqual([[], []]);
});

test('local wagons that their loading line cannot hold at once go in two rounds', () => {
  const result = drafted(
    small([comes('1', '02:00', { kind: 'local', count: 30, destination: 'M1', then: 'Alun' }), goes('2', '20:00')]),
  );
  expect(
    result.plan.operations.filter(({ to }) => to === 'M1').flatMap(({ moves }) => moves?.[0]?.count ?? []),
  ).toEqual(expect.arrayContaining([20, 10]));
  expect([result.judged.faults, result.findings]).toEqual([[], []]);
});

test('a station with no sorting lines shunts local wagons straight to the loading line and back', () => {
  const local = { kind: 'local', count: 4, destination: 'M1', then: 'Alun' };
  const json = small([
    train('1', {
      arrival: { from: 'V', at: '06:00', wagons: [{ kind: 'transit', count: 20 }, local] },
      departure: { to: 'E', at: '07:00' },
    }),
    train('2', {
      arrival: { from: 'E', at: '15:00' },
      departure: { to: 'V', at: '16:00', takes: { destinations: ['Alun'] } },
    }),
  ]);
  json.station.lines = json.station.lines.filter(({ compartment }) => 'PMD'.includes(compartment));
  const { findings, said, wagonHours } = drafted(json);
  expect([findings, said, wagonHours]).toEqual([[], [], 40]);
});

test('a set that leaves from another line is shunted there', () => {
  const set = [
    train('1', { continuesAs: '2', arrival: { from: 'V', at: '08:00', line: '1' } }, 'passenger'),
    train('2', { departure: { to: 'V', at: '11:00', line: '3' } }, 'passenger'),
  ];
  const other = train(
    '9',
    { arrival: { from: 'V', at: '09:00', line: '3' }, departure: { to: 'E', at: '09:30', line: '3' } },
    'passenger',
  );
  const result = drafted(small([...set, other]));
  expect([timesOf(result, '1'), result.findings]).toEqual([['shunt 09:34'], []]);
});

test('a non-stop train leaves the direct line only when that is closed, and this is said', () => {
  const trains = [calls('1', '10:00', '10:00'), calls('2', '15:00', '15:00')];
  const { plan, said } = drafted(small(trains, {}, [closure('II', '14:00', 120)]));
  expect(plan.trains.map(({ arrival }) => arrival?.line)).toEqual(['II', '1']);
  expect(said).toEqual([expect.stringMatching(/^Train 2 passes at 15:00 on line 1/)]);
});

test.each([
  [
    'too long',
    small([comes('1', '02:00', wagons(60))]),
    /^Train 1, at 02:00: the station has no line that is long enough.* The train is 900 m long; the longest suitable line is 800 m\.$/,
  ],
  [
    'no free line',
    small(
      [calls('1', '10:00', '10:05')],
      {},
      ['1', 'II', '3', '4', '5'].map((line) => closure(line, '09:00', 90)),
    ),
    /^Train 1, at 10:00: no suitable line .* from 09:55 to 10:09\. Line 1: closed, 09:00–10:30/,
  ],
  [
    'a closed hump',
    small([comes('1', '02:00', wagons(9)), goes('2', '20:00')], {}, [closure('H1', '00:00', 1440)]),
    /^The break-up of train 1 \(02:25\): the work line \(H1\)/,
  ],
  [
    'no locomotive',
    small([comes('1', '02:00', wagons(9)), goes('2', '20:00')], { locomotives: 0 }),
    /^The break-up of train 1 \(02:25\): the station has no shunting locomotive/,
  ],
  [
    'a group that no train takes',
    small([comes('1', '02:00', wagons(9), wagons(4, 'Brad')), goes('2', '20:00')]),
    /^Group “Brad”: no train takes it.* 4 wagons from train 1, at 02:00/,
  ],
  [
    'full trains',
    small([comes('1', '02:00', wagons(30)), goes('2', '20:00', 25)]),
    /^Group “Alun”: the trains that take it \(2\) are full.* 5 wagons a day/,
  ],
  [
    'a stand shorter than the norm',
    small([
      calls('1', '10:00', '10:05', 'freight', { wagons: [{ kind: 'transit', count: 9 }, wagons(3)] }),
      goes('2', '20:00'),
    ]),
    /^Detaching the wagons of train 1 \(10:00\): its norm does not fit/,
  ],
])('%s is named, and nothing is shortened', (_, json, expected) => {
  const { said, notices, judged, gap } = drafted(json);
  expect(said[0]).toMatch(expected);
  expect([notices[0]?.type, gap]).toEqual(['obstacle', undefined]);
  expect(judged.faults.filter((fault) => /norm|retimed|other wagons|meets/.test(fault))).toEqual([]);
});

test('axles and switches typed for an earlier draft are pointed out, and kept', () => {
  const json = small([comes('1', '02:00', wagons(30)), goes('2', '12:00')]);
  const start = planOf(json);
  const old = { line: '3', wagons: [{ kind: 'processed', count: 12 }], drafted: ['line', 'wagons'] };
  Object.assign(start.trains[1]?.departure ?? {}, { ...old, axles: 48, via: ['D1'] });
  const { said, plan } = drafted(json, {}, start);
  expect(said).toEqual([
    expect.stringMatching(/axles and tonnes: 2: 30 in place of 12$/),
    expect.stringMatching(/switches: 2: C1 in place of 3$/),
  ]);
  expect(plan.trains[1]?.departure).toMatchObject({ axles: 48, via: ['D1'] });
});
