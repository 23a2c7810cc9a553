import { expect, test } from 'vitest';
import { chooseStation, listStations } from '../../shared/timetable/stations.ts';
import { refusal } from '../support/refusal.ts';
import { callXml, timetableOf, timetableXml, trainXml } from '../support/timetables.ts';

const timetable = await timetableOf([
  timetableXml(
    callXml('1', '08:00', '08:02'),
    trainXml('2', [200, '10:00', 400, '10:10'], [400, '10:11', 500, '10:30']),
  ),
]);
const refused = (query: string): Promise<string> => refusal(() => chooseStation(timetable, query));

test.each([
  ['200', '200'],
  [' 200 ', '200'],
  ['Șoimușul Țării', '200'],
  ['Şoimuşul Ţării', '200'],
  ['SOIMUSUL  TARII', '200'],
  ['soim mic', '400'],
  ['bucuresti', '100'],
  ['Răsărit Hm.', '300'],
  ['rasarit', '300'],
])('"%s" is station %s', (query, code) => expect(chooseStation(timetable, query).code).toBe(code));

test('a name that fits several is not guessed, and they are listed with their codes', async () => {
  expect((await refused('Soimusul')).split('\n')).toEqual([
    expect.stringContaining('Several stations'),
    '200  Șoimușul Țării (2 trains)',
    '400  Șoimușul Mic (1 train)',
  ]);
});

test('a misspelt name gets suggestions', async () => {
  expect(await refused('Bucurestii')).toMatch(/No train.*Bucurestii.*\n100 {2}București Nord/);
});

test('part of a code is not taken for the code', async () => {
  expect(await refused('20')).toContain('No train');
});

test('the list has every station, the busiest first', () => {
  const stations = listStations(timetable);
  expect(stations).toHaveLength(5);
  expect(stations[0]).toEqual({ code: '200', name: 'Șoimușul Țării', calls: 2 });
});
