import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeWorkbook } from '../../electron/export/workbook.ts';
import { analyse } from '../../shared/analysis.ts';
import { readMaterial } from '../../shared/import/material.ts';
import { InputError } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { trainCsv, trainTable } from '../../shared/table/write.ts';
import { example } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { FEED, type Files, importFiles, sourcesOf, zipOf } from '../support/tables.ts';
import { callXml, timetableXml } from '../support/timetables.ts';

const MB = 2 ** 20;
const XML = timetableXml(
  callXml('1', '08:00', '08:02').replace(
    '</Tren>',
    '<CalendarTren DeLa="20301215" PinaLa="20311213" Zile="31"/></Tren>',
  ),
);
const TABLE = 'Tren;Dinspre;Sosire\n1;A;7:00\n';
const refused = (files: Files): Promise<string> => refusal(() => importFiles(files, { station: '200' }));

/** The archive with another unpacked size stated for its first file. */
function stating(zip: Uint8Array, size: number): Uint8Array {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  return bytes;
}

const sheetOf = (rows: string): Promise<Uint8Array> =>
  zipOf({
    'xl/workbook.xml': '<workbook xmlns:r="r"><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  });
const rowOf = (row: number, ...cells: string[]): string =>
  `<row r="${row}">${cells.map((text, n) => `<c r="${'ABC'[n]}${row}" t="${text[0] === '#' ? 'e' : 'str'}"><v>${text}</v></c>`).join('')}</row>`;

describe('beyond a limit', () => {
  test('a file is refused by its size, unread', async () => {
    const source = { name: 'a.xml', size: 251 * MB, chunks: () => expect.unreachable() };
    expect(await refusal(() => readMaterial([source]))).toBe(
      'a.xml: too large. There would be 251 MB to read, and the limit is 250 MB.',
    );
  });

  test('an archive is refused by the size that it states', async () => {
    expect(await refused({ 'a.zip': stating(await zipOf({ 'a.xml': XML }), 4000 * MB) })).toContain('a.zip: too large');
  });

  test('an archive that unpacks to more than it states is stopped there', async () => {
    const zip = stating(await zipOf({ 'a.xml': XML + ' '.repeat(5 * MB) }), 1000);
    expect(await refused({ 'a.zip': zip })).toContain('a.zip/a.xml: the file is damaged');
  });

  test('archives in archives end', async () => {
    let zip = await zipOf({ 'a.xml': XML });
    for (let n = 0; n < 3; n++) zip = await zipOf({ 'a.zip': zip });
    expect(await refused({ 'a.zip': zip })).toContain('too many archives');
  });

  test.each([
    ['rows; the limit is 10000', TABLE + '2;A;8:00\n'.repeat(10_000)],
    ['columns; the limit is 200', TABLE + 'x;'.repeat(201)],
    ['characters in one cell', TABLE + 'x'.repeat(10_001)],
    ['trains; the limit is 3000', TABLE + '2;A;8:00\n'.repeat(3000)],
  ])('a table has too many %s', async (what, text) =>
    expect(await refused({ 't.csv': text })).toContain(`too many ${what}`),
  );

  test('a workbook with a value in its furthest cell is refused, but not one that is only formatted there', async () => {
    const rows = rowOf(1, 'Tren', 'Dinspre', 'Sosire') + rowOf(2, '1', 'A', '7:00');
    const far = (cell: string) => sheetOf(`${rows}<row r="1048576"><c r="XFD1048576"${cell}</row>`);
    expect(await refused({ 't.xlsx': await far('><v>1</v></c>') })).toContain('too many rows');
    expect((await importFiles({ 't.xlsx': await far('/>') })).plan.trains).toHaveLength(1);
  });

  test('a plan file is refused', async () => {
    expect(await refusal(() => readPlan(new Uint8Array(51 * MB), 'a.pgl'))).toContain('the limit is 50 MB');
  });
});

test.each<[string, () => Promise<Files>, string]>([
  [
    'an Excel error',
    async () => ({ 't.xlsx': await sheetOf(rowOf(1, 'Tren', 'Dinspre', 'Sosire') + rowOf(4, '1', 'A', '#REF!')) }),
    't.xlsx [S], row 4, column C (Sosire): the cell holds the Excel error #REF!',
  ],
  [
    'entities in a workbook',
    async () => ({ 't.xlsx': await sheetOf('<!DOCTYPE a [<!ENTITY b "c">]>') }),
    'XML entities',
  ],
  ['an old workbook', async () => ({ 't.xls': Buffer.of(0xd0, 0xcf, 0x11, 0xe0) }), 'Save the table as .xlsx'],
  ['a locked archive', async () => ({ 'a.zip': await zipOf({ 'a.xml': XML }, { password: 'x' }) }), 'has a password'],
  [
    'a cut archive',
    async () => ({ 'a.zip': (await zipOf({ 'a.xml': XML })).subarray(0, 200) }),
    'a.zip: the file is damaged',
  ],
  [
    'a changed byte',
    async () => ({
      'a.zip': Buffer.from(
        Buffer.from(await zipOf({ 'a.xml': XML }, { level: 0 }))
          .toString('latin1')
          .replace('28800', '28860'),
        'latin1',
      ),
    }),
    'the file is damaged',
  ],
  [
    'an archive of other things',
    async () => ({ 'a.zip': await zipOf({ 'a.pdf': 'x' }) }),
    'a.zip/a.pdf: holds no train table',
  ],
  ['a plan', async () => ({ 'a.pgl': '{"format":"pgl"}' }), 'a.pgl: not a timetable'],
])('%s is refused with its cause', async (_name, files, expected) =>
  expect(await refused(await files())).toContain(expected),
);

test('reading reports its progress, and ends when that is refused', async () => {
  const shares: number[] = [];
  const sources = sourcesOf({ 'a.xml': timetableXml(callXml('1', '08:00', '08:02').repeat(2000)) });
  const stopped = readMaterial(sources, (share) => {
    if (shares.push(share) === 3) throw new Error('stop');
  });
  await expect(stopped).rejects.toThrow('stop');
  expect(shares).toEqual([1, 2, 3].map((n) => (n * 65_536) / (sources[0]?.size ?? 0)));
});

describe('damaged at random, a file is refused with a message or gives a plan that opens', () => {
  const SCRAPS = [
    '',
    '"',
    ';',
    ',',
    '\n',
    '\t',
    '-',
    '0',
    '9',
    '24:00',
    '1e999',
    '<',
    '&',
    '\0',
    '\xff',
    '__proto__',
    '/',
    '>',
  ];
  const damage = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.constantFrom(...SCRAPS)), {
    minLength: 1,
    maxLength: 3,
  });
  const small = example('valea-teiului');

  test.each<[string, () => Promise<Files> | Files, string]>([
    ['XML', () => ({ 'a.xml': XML }), '200'],
    ['GTFS', () => FEED, 'M'],
    ['CSV', () => ({ 't.csv': trainCsv(small, 'ro') }), ''],
    ['XLSX', async () => ({ 't.xlsx': await writeWorkbook([trainTable(small, 'ro')]) }), ''],
    ['ZIP', async () => ({ 'a.zip': await zipOf({ 'a.xml': XML }, { lastModDate: new Date(2030, 0) }) }), '200'],
  ])('%s', async (_name, make, station) => {
    const files = await make();
    const ends = new Set<string>();
    const property = fc.asyncProperty(fc.constantFrom(...Object.keys(files)), damage, async (name, cuts) => {
      let text = Buffer.from(files[name] ?? '').toString('latin1');
      for (const [place, length, scrap] of cuts) {
        const at = place % (text.length || 1);
        // Half of the damage leaves all other bytes in their places.
        text = text.slice(0, at) + scrap + text.slice(at + (length % 2 ? scrap.length : length));
      }
      const outcome = await importFiles({ ...files, [name]: Buffer.from(text, 'latin1') }, { station }).catch(
        (error) => {
          if (!(error instanceof InputError)) throw error;
        },
      );
      ends.add(outcome ? 'read' : 'refused');
      if (outcome) analyse(readPlan(writePlan(outcome.plan), 'a.pgl'));
    });
    await fc.assert(property, { seed: 5, numRuns: 300, endOnFailure: true });
    expect(ends).toEqual(new Set(['read', 'refused']));
  });
});
