import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import type { Choices } from '../../shared/import/index.ts';
import { attentionFor, changesBetween } from '../../shared/import/report.ts';
import { translate } from '../../shared/messages/index.ts';
import { arrives, freight, leaves, operation, passenger, plan, type PlanParts, stopping } from '../support/plans.ts';
import { asFile, csv, type Files, importFiles } from '../support/tables.ts';
import { callXml, timetableXml, trainXml } from '../support/timetables.ts';

const xml = (...trains: string[]): Files => ({ 'a.xml': timetableXml(...trains) });
const work = (at: string, train: string, more = {}) => operation('process', at, 5, { line: '1', train, ...more });

async function merged(parts: PlanParts, files: Files, choices: Choices = {}) {
  const { before, plan: after } = await importFiles(files, { station: '200', ...choices }, plan(parts));
  const changes = changesBetween(before, after);
  const messages = attentionFor(before, after, changes);
  return {
    ...asFile(after),
    findings: analyse(after).findings,
    changes: changes.map(({ type, train }) => `${type} ${train.number}`),
    attention: messages.map((message) => translate('en', message)).join('\n'),
  };
}

test('trains are added, removed and retimed, work goes along, and freight stays', async () => {
  const result = await merged(
    {
      trains: [stopping('1', '06:00', '06:30'), stopping('2', '08:00', '08:10'), freight('9', arrives('15:00', '2'))],
      operations: [work('06:01', '1'), work('06:24', '1'), work('08:01', '2')],
    },
    xml(callXml('1', '06:10', '06:50'), callXml('3', '06:20', '06:25')),
  );
  expect(result.changes).toEqual(['added 3', 'removed 2', 'retimed 1', 'same 9']);
  // Ten minutes with the arrival, and twenty with the departure.
  expect(result.operations).toMatchObject([{ at: '06:11' }, { at: '06:44' }]);
  expect(result.attention).toMatch(/^Train 2 no longer runs; its drawn work goes with it/);
  expect(result.findings).toEqual([]);
  expect(result.period).toBe('15.12.2030 – 13.12.2031');
});

test('a retimed train that no longer fits moves, with its work, and the others stay', async () => {
  const result = await merged(
    { trains: [stopping('1', '06:00', '06:10'), stopping('2', '07:00', '07:10')], operations: [work('06:01', '1')] },
    xml(callXml('1', '07:02', '07:12'), callXml('2', '07:00', '07:10')),
  );
  expect(result.trains).toMatchObject([
    { arrival: { line: '2' }, departure: { line: '2' } },
    { arrival: { line: '1' } },
  ]);
  expect(result.operations).toMatchObject([{ at: '07:03', line: '2' }]);
  expect(result.attention).toBe('Train R 1 moves from line 1 to line 2.');
});

test('work stays where it is if it still fits there and its crew is busy at the new time', async () => {
  const result = await merged(
    {
      trains: [stopping('1', '06:00', '06:30')],
      operations: [work('06:01', '1', { crew: 'R1' }), operation('process', '05:45', 15, { line: '2', crew: 'R1' })],
    },
    xml(callXml('1', '05:50', '06:30')),
  );
  expect([result.operations[0].at, result.findings]).toEqual(['06:01', []]);
});

test('a renumbered train keeps its line and work, unless trains are only added', async () => {
  const parts = {
    trains: [stopping('1', '06:00', '06:10', '2'), stopping('5', '09:00', '09:10')],
    operations: [work('06:01', '1', { line: '2' })],
  };
  const files = xml(callXml('77', '06:02', '06:12'), callXml('5', '09:00', '09:10'));
  const result = await merged(parts, files);
  expect(result.trains[0]).toMatchObject({ id: '1', number: '77', arrival: { line: '2' } });
  expect(result.attention).toContain('Train R 77 takes the place of train 1');
  expect((await merged(parts, files, { keep: true })).changes).toEqual(['added 77', 'changed 5', 'same 1']);
});

test('a link is given up when the onward train now leaves before its set has come', async () => {
  const result = await merged(
    { trains: [{ ...passenger('1', arrives('06:00', '1')), continuesAs: '2' }, passenger('2', leaves('06:30', '1'))] },
    xml(trainXml('1', [100, '06:00', 200, '06:50']), trainXml('2', [200, '06:30', 300, '07:00'])),
  );
  expect(result.trains[0].continuesAs).toBeUndefined();
  expect(result.attention).toContain('The set of train R 1 is no longer linked');
});

test('a train for which no line is free is kept, unplaced, and listed', async () => {
  const lines = plan().station.lines.length;
  const result = await merged(
    {},
    xml(...Array.from({ length: lines + 1 }, (_, n) => callXml(`${n}`, '06:00', '06:30'))),
  );
  expect([result.trains.length, result.station.lines.length]).toEqual([lines + 1, lines]);
  expect(result.findings.map(({ code }: { code: string }) => code)).toContain('unplaced-train');
});

test('a table of freight replaces the freight trains alone, though it has a passenger train', async () => {
  const trains = [
    ...['1', '2', '3'].map((n) => stopping(n, `0${n}:00`, `0${n}:05`)),
    freight('8', arrives('14:00', '2')),
    freight('9', arrives('15:00', '2')),
  ];
  const table = csv([
    ['Tren', 'Fel', 'Dinspre', 'Sosire', 'Linia'],
    [9, 'marfă', 'apuseni', '16:00', 'II'],
    [4, 'călători', 'Apuseni', '17:00', ''],
  ]);
  const result = await merged({ trains }, { 't.csv': table });
  expect(result.changes).toEqual(['added 4', 'removed 8', 'retimed 9', 'same 1', 'same 2', 'same 3']);
  expect(result.trains[3].arrival.line).toBe('2');
  expect(result.station.directions).toEqual(asFile(plan()).station.directions);
});

test('a timetable and a table together give one plan, in which the table’s lines come first', async () => {
  const table = csv([
    ['Tren', 'Fel', 'Dinspre', 'Sosire', 'Plecare', 'Spre', 'Linia'],
    [9, 'marfă', 'Rasarit', '06:00', '07:00', 'Bucuresti Nord Gr.A', 1],
    [2, 'călători', 'Bucuresti Nord Gr.A', '09:00', '09:10', 'Rasarit', 1],
  ]);
  const files = { ...xml(callXml('1', '06:10', '06:20'), callXml('2', '09:00', '09:10')), 't.csv': table };
  const { plan: made } = await importFiles(files, { station: '200' });
  expect(made.trains.map(({ number, arrival }) => `${number} ${arrival?.from} ${arrival?.line}`)).toEqual([
    '1 100 2',
    '9 300 1',
    '2 100 1',
  ]);
});

test('a freight train’s direction is found by its town, and not by a passenger train of its number', async () => {
  const directions = [
    { id: 'W', name: 'Apuseni', end: 'X' },
    { id: 'E', name: 'Haltă', end: 'Y', points: ['Portul Nou'] },
  ];
  const parts = { station: { directions }, trains: [stopping('1', '06:00', '06:10')] };
  const { trains } = await merged(parts, { 't.csv': 'Tren;Vine de la;Sosire\n1;Portul;9:00\n' });
  expect(trains[1].arrival.from).toBe('E');
});
