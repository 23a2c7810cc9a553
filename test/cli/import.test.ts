import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { FEED } from '../support/tables.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const path = (name: string): string => join(folder, name);
const read = (name: string) => JSON.parse(readFileSync(path(name), 'utf8'));
const run = (...args: string[]) => pgl(['--lang', 'en', ...args]);
mkdirSync(path('feed'));
for (const [name, text] of Object.entries(FEED)) writeFileSync(path(`feed/${name}`), text);

test('one day of a feed, then all of it into that plan, then a table with columns and a direction named by hand', () => {
  const first = run('import', path('feed'), '--station', 'mijloc', '--date', '2031-01-08', '-o', path('a.pgl'));
  expect([first.status, first.stderr]).toEqual([0, expect.stringContaining('Buses were left out')]);
  const second = run('import', path('feed'), '--into', path('a.pgl'), '-o', path('a.pgl'));
  expect(second.stdout).toContain('Trains: 2 added, 1 unchanged.\n  added: R 303 (00:20 / –)');

  writeFileSync(path('t.csv'), 'Mărfar;Dinspre;Ceas\n9;Port;7:00\n');
  const options = ['--column', 'marfar=number', '--column', 'C=arrival.time', '--direction', 'Port=Dealu'];
  expect(run('import', path('t.csv'), '--into', path('a.pgl'), ...options, '-o', path('b.pgl')).status).toBe(0);
  expect(read('b.pgl').trains.at(-1)).toMatchObject({
    number: '9',
    type: 'freight',
    arrival: { from: 'D', at: '07:00' },
  });

  expect(run('export', path('b.pgl'), '-o', path('b.csv')).status).toBe(0);
  expect(run('import', path('b.csv'), '--into', path('b.pgl'), '-o', path('c.pgl')).stdout).toBe(
    'Trains: 4 unchanged.\n',
  );
});

test.each([
  [['--date', '8/1/2031'], 'is not a date'],
  [['--direction', 'Nicăieri=Dealu'], 'Allowed: '],
  [['--column', 'A'], 'NAME=VALUE'],
])('%j is refused, and nothing is written', (options, expected) => {
  const { status, stderr } = run('import', path('feed'), '--station', 'M', ...options, '-o', path('no.pgl'));
  expect([status, stderr, existsSync(path('no.pgl'))]).toEqual([2, expect.stringContaining(expected), false]);
});

test('the template has the headings of a train table, and no trains', () => {
  expect(run('template', '-o', path('model.xlsx')).status).toBe(0);
  expect(run('import', path('model.xlsx'), '-o', path('no.pgl')).stderr).toContain(
    '[Trains]: the file holds no trains',
  );
});

test.skipIf(!hasReference)('the reference table needs no station', () => {
  expect(run('import', referencePath('cases', 'livret-marfa.csv'), '-o', path('l.pgl')).status).toBe(0);
  const { dwell } = JSON.parse(run('check', path('l.pgl'), '--json').stdout);
  // Forty wagons stand from 23:30 to 00:15.
  expect([read('l.pgl').trains.length, dwell.station.transit.wagonHours]).toEqual([5, 30]);
});
