import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { writeWorkbook } from '../../electron/export/workbook.ts';
import { analyse } from '../../shared/analysis.ts';
import { importTrains } from '../../shared/import/index.ts';
import { readMaterial } from '../../shared/import/material.ts';
import { LANGUAGES, translate } from '../../shared/messages/index.ts';
import { tablesOf } from '../../shared/paper/tables.ts';
import { templateTables, trainCsv } from '../../shared/table/write.ts';
import { UNICODE_FORMS, windows1250 } from '../support/encodings.ts';
import { arrives, example, EXAMPLES, freight, leaves, passenger, plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { asFile, csv, importFiles, sourcesOf } from '../support/tables.ts';

const HEADING = ['Nr. tren', 'Fel', 'Din direcția', 'Sosire', 'Plecare', 'Spre direcția', 'Linia', 'Vagoane', 'Tone'];
const ROWS = [
  ['40111', 'marfă', 'Arini', '07:05', '07:50', 'Brădet', '3', '30', '1620.5'],
  ['40113', 'marfă', 'Brădet', '00:00', '', '', '4', '28', '1400'],
  ['1702', 'călători', '', '', '12:10', 'Arini', '1', '', ''],
];
const CLEAN = csv([HEADING, ...ROWS], ',');
const transit = [{ kind: 'transit', count: 30 }];
const TRAINS = [
  {
    id: '40111',
    number: '40111',
    type: 'freight',
    arrival: { from: 'Arini', at: '07:05', line: '3', wagons: transit, tonnes: 1620.5 },
    departure: { to: 'Brădet', at: '07:50', line: '3', wagons: transit, tonnes: 1620.5 },
  },
  {
    id: '40113',
    number: '40113',
    type: 'freight',
    arrival: { from: 'Brădet', at: '00:00', line: '4', wagons: [{ kind: 'processed', count: 28 }], tonnes: 1400 },
  },
  { id: '1702', number: '1702', type: 'passenger', departure: { to: 'Arini', at: '12:10', line: '1' } },
];

const trainsIn = async (content: string | Uint8Array, name = 't.csv') =>
  asFile((await importFiles({ [name]: content })).plan).trains;
const notesOn = async (content: string) =>
  (await importFiles({ 't.csv': content })).notes.map((note) => translate('en', note));
const refused = (content: string | Uint8Array): Promise<string> => refusal(() => trainsIn(content));
const withCells = (change: (cell: string) => string): string => csv([HEADING, ...ROWS.map((row) => row.map(change))]);
const withTimes = (...times: string[]): string =>
  withCells((cell) => times[['07:05', '07:50', '00:00', '12:10'].indexOf(cell)] ?? cell);
const headed = (heading: string): string => csv([heading.split('|'), ...ROWS]);

describe('the same trains are read from', () => {
  test.each<[string, string | Uint8Array]>([
    ['a clean file', CLEAN],
    ...UNICODE_FORMS.map(([name, encode]): [string, Uint8Array] => [name, encode(CLEAN)]),
    ['Windows-1250', windows1250(CLEAN.replaceAll('ț', 'ţ'))],
    ['Windows-1250 that has lost its ț', windows1250(CLEAN.replaceAll('ț', '?'))],
    ['tabs', csv([HEADING, ...ROWS], '\t')],
    ['semicolons and decimal commas', withCells((cell) => cell.replace('.', ','))],
    ['a quoted decimal comma among commas', CLEAN.replace('1620.5', '"1620,5"')],
    ['thousands', withCells((cell) => ({ '1620.5': '1.620,5', 1400: '1 400', 40111: '40.111' })[cell] ?? cell)],
    ['a line that names the separator', `sep=;\n${withCells(String)}`],
    ['a title', `Livret, stația Mijloc; 2031\n\n${CLEAN}`],
    ['blank and total rows', `${CLEAN.replace('\n40113', '\n,,,,\n\n40113')}TOTAL,,,,,,,58,3020.5\n`],
    ['the heading again on a new page', CLEAN.replace('40113', `${HEADING.join()}\n40113`)],
    ['stray spaces', withCells((cell) => ` ${cell}\u00a0`)],
    ['spaces round quotes', withCells((cell) => ` "${cell}" `)],
    ['a dash for nothing', withCells((cell) => cell || '-')],
    ['an empty first column', CLEAN.replace(/^(?=.)/gm, ',')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['short times and 24:00', withTimes('7:05', '7:50', '24:00', '12:10:00')],
    ['dotted times, some shortened by Excel', withTimes('7.05', '7,5', '24', '12.1')],
    ['packed times, some shortened by Excel', withTimes('0705', '750', '0', '1210')],
    ['fractions of a day', withTimes('0,295138889', '0,326388889', '1', '0,506944444')],
    ['a twelve-hour clock', withTimes('7:05 AM', '7:50:00 AM', '12:00 AM', '12:10 PM')],
    ['dates before the times', withTimes('1900-01-01 07:05:00', '31.12.1899 07:50', '0:00', '12:10')],
    ['English headings', headed('Train No.|Type|From|Arrival time|DEP|To|Track|Wagons|Weight (t)')],
    ['abbreviations', headed('TREN|Tip|De la|Sos.|Plec.|Merge la|Lin.|Nr. vag.|Tonaj brut')],
    [
      'long headings',
      headed(
        'Numărul trenului|Felul trenului|Direcția de sosire|Ora sosirii|Ora de plecare|Direcția de plecare|Linia de garare|Total vagoane|Tone',
      ),
    ],
    ['headings in code style', headed('train_number|trainType|from|arrivalTime|departure_time|to|line|wagons|tonnes')],
    [
      'a heading of two rows',
      `Nr. tren;Fel;Sosire;;Plecare;;Linia;Vagoane;Tone\n;;Direcția;Ora;Ora;Direcția\n${csv(ROWS)}`,
    ],
    [
      'another order, with a row count',
      csv([[...HEADING, 'Nr.'], ...ROWS.map((row, n) => [...row, n + 1])].map((row) => row.reverse())),
    ],
  ])('%s', async (_name, content) => expect(await trainsIn(content)).toEqual(TRAINS));

  test('a workbook with numbers and time cells, under a title', async () => {
    const cellOf = (text: string) => {
      const [hours = 0, minutes] = text.split(':').map(Number);
      if (minutes !== undefined) return { value: (hours * 60 + minutes) / 1440, type: Number, format: 'hh:mm' };
      return text === '' ? null : Number.isNaN(Number(text)) ? text : Number(text);
    };
    const book = await writeExcelFile([['Livret'], [], HEADING, ...ROWS.map((row) => row.map(cellOf))]).toBuffer();
    expect(await trainsIn(book, 't.xlsx')).toEqual(TRAINS);
  });

  test('columns named by hand, where there is no heading', async () => {
    const material = await readMaterial(sourcesOf({ 't.csv': csv(ROWS) }));
    expect(await refusal(() => importTrains(material, {}))).toContain('no column of train numbers');
    const roles = [
      'number',
      'type',
      'arrival.direction',
      'arrival.time',
      'departure.time',
      'departure.direction',
      'line',
      'wagons',
      'tonnes',
    ] as const;
    const columns = new Map(material.tables.map((table) => [table, new Map(roles.entries())]));
    expect(asFile(importTrains(material, { columns }).plan).trains).toEqual(TRAINS);
  });
});

describe('a wrong or ambiguous cell is named by row and column', () => {
  test.each([
    ['07:50', '7:61', 'row 2, column E (Plecare): “7:61” is not a time'],
    ['07:50', '7.5', 'row 2, column E (Plecare): “7.5” can be read in more than one way'],
    ['07:50', '7', 'row 2, column E (Plecare): “7” can be read in more than one way'],
    ['07:50', '', 'row 2, column E (Plecare): the departure time is missing'],
    ['40113,marfă,Brădet', '40113,marfă,', 'row 3, column C (Din direcția): the direction that the train comes from'],
    ['40113', '', 'row 3, column A (Nr. tren): the train number is missing'],
    ['călători', 'drezină', 'row 4, column B (Fel): “drezină” is not a type'],
    [',28,', ',28.5,', 'row 3, column H (Vagoane)'],
    [',28,', ',3O,', 'row 3, column H (Vagoane): “3O” is not a whole number'],
    [',1400', ',-5', 'row 3, column I (Tone)'],
    [',4,', ',#N/A,', 'row 3, column G (Linia): the cell holds the Excel error #N/A'],
    ['1620.5', '1620,5', 'row 2, column J: “5” lies beyond the last column'],
    [',,12:10,Arini', ',,,', 'row 4, column E (Plecare): the train has neither'],
    ['40113', '"40113', 'row 3: the quotation marks'],
  ])('%s as %j', async (from, to, expected) =>
    expect(await refused(CLEAN.replace(from, to))).toContain(`t.csv, ${expected}`),
  );

  test('all at once', async () => {
    expect((await refused(CLEAN.replace(/\d\d:\d\d/g, '99:99'))).match(/is not a time/g)).toHaveLength(4);
  });
});

test('whatever is left out is named', async () => {
  const text = csv([[...HEADING, 'Obs.'], ...ROWS.map((row) => [...row, 'x']), ['Total', 58], ['Întocmit azi']]);
  expect(await notesOn(text)).toEqual([
    't.csv: columns that were not read: Obs..',
    't.csv: row 5 is not a train and was left out (“Total 58”).',
    't.csv: row 6 is not a train and was left out (“Întocmit azi”).',
  ]);
});

test('a number given twice and times in the wrong order are pointed out', async () => {
  expect(await notesOn(CLEAN.replace('40113', '40111').replace('07:50', '06:50'))).toEqual([
    expect.stringContaining('row 2: train 40111 stands for over 12 hours'),
    expect.stringContaining('train 40111 is in row 2 and in row 3'),
  ]);
});

describe('a column of wagons for each destination', () => {
  const start = ['Tren', 'Dinspre', 'Sosire'];
  const wagonsIn = async (heading: string[], cells: unknown[]) =>
    (
      await trainsIn(
        csv([
          [...start, ...heading],
          [1, 'Arini', '7:00', ...cells],
        ]),
      )
    )[0].arrival.wagons;
  const groups = [
    { kind: 'processed', count: 20, destination: 'Nord' },
    { kind: 'processed', count: 12, destination: 'Frontieră' },
  ];

  test.each([
    [
      ['Nord', 'Sud', 'Frontieră'],
      [20, '-', 12],
    ],
    [
      ['Vagoane', 'Nord', 'Frontieră', 'Viteza'],
      [32, 20, 12, 80],
    ],
    [
      ['Vag. Nord', 'Vagoane pt. Frontieră', 'Total'],
      [20, 12, 32],
    ],
    [['Vagoane'], ['20 Nord, 12 Frontieră']],
  ])('%j', async (heading, cells) => expect(await wagonsIn(heading, cells)).toEqual(groups));

  test('local wagons are known by their heading', async () => {
    expect(await wagonsIn(['Locale M > Sud'], [4])).toEqual([
      { kind: 'local', count: 4, destination: 'M', then: 'Sud' },
    ]);
  });

  test('numbers that do not add up to the wagons are something else, unless their heading says wagons', async () => {
    expect(await wagonsIn(['Vagoane', 'Frâne'], [32, 9])).toEqual([{ kind: 'processed', count: 32 }]);
    expect(await refusal(() => wagonsIn(['Vagoane', 'Vagoane Nord'], [32, 9]))).toContain(
      'column D (Vagoane): this says 32',
    );
  });

  test('a through train sets down the groups, and keeps the rest', async () => {
    const [train] = await trainsIn(
      csv([
        [...start, 'Plecare', 'Spre', 'Vagoane', 'Vagoane Nord'],
        [1, 'A', '7:00', '8:00', 'B', 50, 20],
      ]),
    );
    expect([train.arrival.wagons, train.departure.wagons]).toEqual([[...transit, groups[0]], transit]);
  });
});

describe.each(LANGUAGES)('the table exported in %s', (language) => {
  const odd = plan({
    trains: [
      {
        ...passenger('=1+1', arrives('05:00', '1')),
        category: 'IR',
        continuesAs: 'b',
        days: { weekdays: [1, 2, 3, 7] },
      },
      {
        ...passenger('7', leaves('05:30:30', '1', { tonnes: 1.125 })),
        id: 'b',
        days: { periods: ['2031-01-01/2031-02-03', '2031-05-05'] },
      },
      freight(
        '8',
        arrives('06:00', '2', {
          wagons: [
            { kind: 'processed', count: 3, destination: 'A; "B" > C, 2' },
            { kind: 'local', count: 1, then: 'Est' },
          ],
        }),
      ),
      freight('9', leaves('07:00', '2', { takes: { destinations: ['Est, Vest', 'Sud'], maxWagons: 40 } })),
    ],
  });

  test.each([...EXAMPLES.map((id) => [id, example(id)] as const), ['odd values', odd] as const])(
    'of %s imports back the same',
    async (_name, original) => {
      const files = {
        't.csv': trainCsv(original, language),
        't.xlsx': await writeWorkbook(tablesOf(analyse(original), language)),
      };
      for (const [name, content] of Object.entries(files)) {
        expect((await importFiles({ [name]: content }, {}, original)).plan).toBe(original);
        // Into the empty station, so that every value must come from the table.
        const { plan: fresh } = await importFiles({ [name]: content }, {}, { ...original, trains: [], operations: [] });
        const byNumbers = ({ trains }: typeof original) =>
          new Set(
            trains.map((it) => ({
              ...it,
              id: '',
              continuesAs: trains.find(({ id }) => id === it.continuesAs)?.number,
            })),
          );
        expect(byNumbers(fresh)).toEqual(byNumbers(original));
      }
    },
  );

  test('has no cell that Excel would run', () => expect(trainCsv(odd, language)).toContain(`"'=1+1"`));

  test('as a template is read once its examples are typed in', async () => {
    const [leaf, notes] = templateTables(language);
    const row = notes?.rows.slice(1, -1).map(([, sample]) => sample) ?? [];
    const book = await writeWorkbook([
      { name: 'a', ...leaf, rows: [...(leaf?.rows ?? []), row] },
      ...(notes ? [notes] : []),
    ]);
    expect(await trainsIn(book, 't.xlsx')).toMatchObject([
      {
        number: '20401',
        length: 600,
        days: { weekdays: [1, 2, 3, 4, 5] },
        arrival: { at: '07:05', line: '3', axles: 160 },
      },
    ]);
  });
});
