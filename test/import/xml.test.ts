import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { TRAIN_INKS } from '../../shared/sheet/inks.ts';
import { bar, Drawing } from '../support/sheet.ts';
import { callXml, imported, seconds, timetableOf, timetableXml, trainXml, starterPlan } from '../support/timetables.ts';

test('a call becomes a train with its times, neighbours, length and tonnes', async () => {
  const { station, trains, period } = await imported(callXml('5001', '08:00', '08:01:30'));
  expect(station).toMatchObject({ name: 'Șoimușul Țării', code: '200' });
  expect(station.directions).toEqual([
    { id: '100', name: 'București Nord Gr.A', end: 'X' },
    { id: '300', name: 'Răsărit Hm.', end: 'Y' },
  ]);
  expect(trains).toMatchObject([
    {
      number: '5001',
      type: 'passenger',
      category: 'R',
      length: 120,
      arrival: { from: '100', at: 28_800, tonnes: 250 },
      departure: { to: '300', at: 28_890, tonnes: 250 },
    },
  ]);
  expect(period).toBe('15.12.2030 – 13.12.2031');
});

test('X is the end towards Bucharest, whichever way the trains run', async () => {
  const { station } = await imported(trainXml('1', [300, '08:00', 200, '08:10'], [200, '08:11', 100, '09:00']));
  expect(Object.fromEntries(station.directions.map(({ id, end }) => [id, end]))).toEqual({ 100: 'X', 300: 'Y' });
});

test.each([
  ['wraps at midnight', '00:04'],
  ['runs past 86,400', 86_640],
])('arriving 23:58 and leaving 00:04 is one train that stands 6 minutes, where the file %s', async (_name, leaving) => {
  const plan = await imported(callXml('1', '23:58', leaving));
  expect(plan.trains).toMatchObject([{ arrival: { at: 86_280, line: '1' }, departure: { at: 240, line: '1' } }]);
  expect(new Drawing(plan).signs('line:1', TRAIN_INKS.passenger.transit)).toEqual([bar(0, 4, 3), bar(1438, 1440, 3)]);
});

describe('a leg from a station to itself', () => {
  test('is no departure at the terminus, and a train has no arrival where it starts', async () => {
    const { trains } = await imported(
      trainXml('ends', [100, '08:00', 200, '09:00']),
      trainXml('starts', [200, '10:00', 100, '11:00']),
    );
    expect(trains.map(({ number, arrival, departure }) => [number, arrival?.at, departure?.at])).toEqual([
      ['ends', seconds('09:00'), undefined],
      ['starts', undefined, seconds('10:00')],
    ]);
  });

  test('is no second call in mid-route', async () => {
    const { trains } = await imported(
      trainXml('1', [100, '08:00', 200, '09:00'], [200, '09:00', 200, '09:05'], [200, '09:20', 300, '09:40']),
    );
    expect(trains).toMatchObject([{ arrival: { at: seconds('09:00') }, departure: { at: seconds('09:20') } }]);
  });
});

test('a train that calls twice, and a number used twice, give a train for each call', async () => {
  const { trains } = await imported(
    trainXml('7', [100, '08:00', 200, '09:00'], [200, '09:02', 300, '09:20'], [300, '09:30', 200, '09:50']),
    callXml('7', '15:00', '15:01'),
  );
  expect(trains.map(({ number }) => number)).toEqual(['7', '7', '7']);
  expect(new Set(trains.map(({ id }) => id)).size).toBe(3);
});

test('a train that does not stop goes on a direct line, with a Roman numeral', async () => {
  const { trains } = await imported(callXml('stops', '08:00', '08:02'), callXml('passes', '12:00', '12:00'));
  expect(trains.map(({ arrival }) => arrival?.line)).toEqual(['1', 'II']);
});

test('several files make one plan, in whatever order they are given', async () => {
  const files = [timetableXml(callXml('1', '08:00', '08:05')), timetableXml(callXml('2', '08:00', '08:05'))];
  const plan = starterPlan(await timetableOf(files), '200');
  expect(plan.trains).toHaveLength(2);
  expect(starterPlan(await timetableOf(files.toReversed()), '200')).toEqual(plan);
});

test('a crowd of trains round midnight is placed with no finding, on no more lines than trains', async () => {
  const crowd = Array.from({ length: 40 }, (_, n) => {
    const at = (seconds('23:00') + 210 * n) % 86_400;
    if (n % 4 === 0) return trainXml(`${n}`, [100, 80_000, 200, at]);
    if (n % 4 === 1) return trainXml(`${n}`, [200, at, 300, at + 900]);
    return callXml(`${n}`, at, at + (n % 4 === 2 ? 0 : 60 * n));
  });
  const plan = await imported(...crowd);
  expect(plan.trains).toHaveLength(40);
  expect(analyse(plan).findings).toEqual([]);
  expect(plan.station.lines.length).toBeLessThan(15);
});

test.each(['', '0', '-1', '120,5', '1e9', 'Infinity', 'n/a'])(
  'a length and tonnage of "%s" are left out, so that the plan can be read back',
  async (value) => {
    const xml = callXml('1', '08:00', '08:02').replace(/(Lungime|Tonaj)="\d+"/g, `$1="${value}"`);
    const [train] = readPlan(writePlan(await imported(xml)), 'gara.pgl').trains;
    expect([train?.number, train?.length, train?.arrival?.tonnes]).toEqual(['1', undefined, undefined]);
  },
);
