import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { importTrains } from '../../shared/import/index.ts';
import { type Material, readMaterial } from '../../shared/import/material.ts';
import { translate } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { parseDate } from '../../shared/time/dates.ts';
import { plan } from '../support/plans.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { refusal } from '../support/refusal.ts';
import { asFile, FEED, type Files, importFiles, sourcesOf, zipOf } from '../support/tables.ts';

const atMijloc = (files: Files = FEED, more = {}) => importFiles(files, { station: 'M', ...more });
const eachFile = (change: (text: string, name: string) => [string, string | Uint8Array]): Files =>
  Object.fromEntries(Object.entries(FEED).map(([name, text]) => change(text, name)));

test('each call is a train, with its days at the station, and the bus is left out and told', async () => {
  const { plan: made, notes } = await atMijloc();
  expect(asFile(made).trains).toMatchObject([
    // It leaves on Sunday the 12th and arrives after midnight.
    { number: '303', arrival: { from: 'F', at: '00:20' }, days: { weekdays: [1], periods: ['2031-01-13'] } },
    { number: '101', category: 'R', arrival: { from: 'C', at: '08:00' }, departure: { to: 'D', at: '08:02' } },
    {
      number: '202',
      category: 'IR',
      arrival: { from: 'D', at: '11:30' },
      departure: { to: 'C', at: '11:32:30' },
      days: { weekdays: [1, 2, 3, 4, 5], periods: ['2031-01-06/2031-01-07', '2031-01-09/2031-01-17'] },
    },
  ]);
  expect(made.trains[1]?.days).toBeUndefined();
  expect(notes.map((note) => translate('en', note))).toEqual([
    'Buses were left out: 1 in the files, one call at this station.',
  ]);
});

test.each([
  ['2031-01-07', ['101', '202']],
  ['2031-01-08', ['101']],
  ['2031-01-12', ['101']],
  ['2031-01-13', ['303', '101', '202']],
])('on %s the trains are %j', async (date, numbers) => {
  expect((await atMijloc(FEED, { date: parseDate(date) })).plan.trains.map(({ number }) => number)).toEqual(numbers);
});

test('a date outside the timetable is refused with its period', async () => {
  expect(await refusal(() => atMijloc(FEED, { date: parseDate('2031-02-01') }))).toContain('06.01.2031 – 19.01.2031');
});

test('a zip, a zip with a folder, UTF-16 and Windows line ends give the same plan', async () => {
  const expected = (await atMijloc()).plan;
  for (const files of [
    { 'f.zip': await zipOf(FEED) },
    {
      'f.zip': await zipOf({
        ...eachFile((text, name) => [`feed/${name}`, text]),
        'feed/LICENSE': 'x',
        '__MACOSX/feed/._a.xml': 'x',
      }),
    },
    eachFile((text, name) => [name, Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n').trim()}`, 'utf16le')]),
  ]) {
    expect((await atMijloc(files)).plan).toEqual(expected);
  }
});

test.each([
  ['stop_times.txt', '11:30:00', '11:70:00', 'stop_times.txt, row 8, column arrival_time: the value “11:70:00”'],
  ['stop_times.txt', ',D,4', ',Z,4', 'stop_times.txt, row 5, column stop_id: the value “Z”'],
  ['stops.txt', 'stop_name', 'name', 'stops.txt: the first row lacks the column stop_name'],
  ['stops.txt', 'h,"', 'h,', 'stops.txt, row 3: the quotation marks'],
  ['calendar_dates.txt', '20310108', '20310230', 'calendar_dates.txt, row 2, column date'],
])('in %s, %s as %s is named with its place', async (name, from, to, expected) => {
  expect(await refusal(() => atMijloc({ ...FEED, [name]: FEED[name]?.replace(from, to) ?? '' }))).toContain(expected);
});

test('a feed that lacks files names them', async () => {
  expect(await refusal(() => atMijloc({ 'stops.txt': FEED['stops.txt'] ?? '' }))).toContain(
    'routes.txt, trips.txt, stop_times.txt',
  );
});

describe('directions', () => {
  const pointsOf = ({ station }: ReturnType<typeof plan>) =>
    Object.fromEntries(station.directions.map((it) => [it.name, it.points]));

  test('a far stop belongs to the first point on its line, and a through train joins the two ends', async () => {
    const { plan: made } = await atMijloc();
    expect(pointsOf(made)).toEqual({ 'Cerna h,': ['Arini'], Dealu: ['Estuar'], Făgeți: undefined });
    const [west, east] = ['C', 'D'].map((id) => made.station.directions.find((it) => it.id === id)?.end);
    expect(west).not.toBe(east);
  });

  test('one named after a station down the line is found, and a choice is remembered by the plan', async () => {
    const directions = [
      { id: 'v', name: 'Arini', end: 'X' },
      { id: 'e', name: 'Estuar', end: 'Y' },
      { id: 'n', name: 'Munte', end: 'Y' },
    ];
    const chosen = await importFiles(
      FEED,
      { station: 'M', directions: new Map([['F', 'n']]) },
      plan({ station: { directions } }),
    );
    expect(pointsOf(chosen.plan)).toEqual({ Arini: ['Cerna h,'], Estuar: ['Dealu'], Munte: ['Făgeți'] });
    const saved = readPlan(writePlan({ ...chosen.plan, trains: [] }), 'a.pgl');
    const again = await importFiles(FEED, { station: 'M' }, saved);
    expect(again.plan.trains.map(({ arrival }) => arrival?.from)).toEqual(['n', 'v', 'e']);
  });
});

describe.skipIf(!hasReference)('the real feed', () => {
  let material: Material;
  beforeAll(async () => {
    const path = (name = ''): string => referencePath('timetables', 'gtfs-2026', name);
    material = await readMaterial(
      sourcesOf(Object.fromEntries(readdirSync(path()).map((name) => [name, readFileSync(path(name))]))),
    );
  });

  test.each([
    ['50017', 169],
    ['50342', 155],
    ['30691', 216],
    ['10017', 473],
  ])('station %s has %i calls, with no finding, and importing them again changes nothing', (station, count) => {
    const made = readPlan(writePlan(importTrains(material, { station }).plan), 'a.pgl');
    expect(made.trains).toHaveLength(count);
    expect(analyse(made).findings).toEqual([]);
    expect(importTrains(material, { station }, made).plan).toBe(made);
  });
});
