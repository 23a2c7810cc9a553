import { beforeAll, describe, expect, test } from 'vitest';
import type { Plan } from '../../shared/plan/schema.ts';
import { example, plan, stopping } from '../support/plans.ts';
import { hasReference } from '../support/reference.ts';
import { contains, Drawing } from '../support/sheet.ts';
import { callXml, imported, realTimetable, starterPlan } from '../support/timetables.ts';

/** Roboto's capitals and digits are 1456 of its 2048 units high. */
const CAP_HEIGHT = 1456 / 2048;

const RUSH = ['07:00', '07:02', '07:03:30', '07:05', '07:07', '07:09', '23:59'];
const rushHour = (): Promise<Plan> => imported(...RUSH.map((at, n) => callXml(`1050${n}`, at, at)));

const LONG_NAMES = {
  'with spaces': (first: string) =>
    `${first}ârgușorul Măgurii de pe Valea Mărului Ramificația Șantierului Nou`.slice(0, 60),
  'in one word': (first: string) => first.padEnd(60, 'MW'),
};

function longNamed(name: (first: string) => string): Plan {
  return plan({
    station: {
      name: name('S'),
      region: name('R'),
      directions: ['W', 'E'].map((id) => ({ id, name: name(id), end: id === 'W' ? 'X' : 'Y' })),
      compartments: [{ id: 'PE', name: name('C'), role: 'reception' }],
      lines: [{ id: name('L'), compartment: 'PE', use: name('U'), usefulLength: 700 }],
      crews: [{ id: name('P') }],
    },
    trains: [stopping('1', '10:00', '10:05', name('L'))],
  });
}

const real = (code: string) => async (): Promise<Plan> => starterPlan(await realTimetable(), code);

const SHEETS: [name: string, make: () => Plan | Promise<Plan>, canRun: boolean][] = [
  ['the small example', () => example('valea-teiului'), true],
  ['the yard', () => example('podu-morii-triaj'), true],
  ['six trains in ten minutes and one at 23:59', rushHour, true],
  ['60-letter names with spaces', () => longNamed(LONG_NAMES['with spaces']), true],
  ['60-letter names in one word', () => longNamed(LONG_NAMES['in one word']), true],
  ['Ploiești Sud', real('50017'), hasReference],
  ['Brașov', real('30691'), hasReference],
  [
    'a draft with 500 errors',
    () => plan({ trains: Array.from({ length: 33 }, (_, n) => stopping(`${n}`, '10:00', '10:05')) }),
    true,
  ],
  ['Chitila', real('30110'), hasReference],
];

test('the search for covered text finds a text laid over another', () => {
  const drawing = new Drawing(plan());
  drawing.texts.push(...drawing.texts.slice(0, 1).map((text) => ({ ...text, left: text.left + 1 })));
  expect(drawing.collisions()).toHaveLength(1);
});

for (const [name, make, canRun] of SHEETS) {
  describe.skipIf(!canRun)(name, () => {
    let drawn: Plan;
    let drawing: Drawing;
    beforeAll(async () => {
      drawn = await make();
      drawing = new Drawing(drawn);
    });

    test('no text covers another', () => expect(drawing.collisions()).toEqual([]));

    test('all text is at least 1.8 mm high', () => {
      expect(drawing.texts.filter(({ size }) => !(size * CAP_HEIGHT >= 1.8))).toEqual([]);
    });

    test('everything is on the paper', () => {
      expect(drawing.shapes.filter((shape) => !contains(drawing.sheet.bounds, shape))).toEqual([]);
    });

    test('every train is named on its line and on its directions', () => {
      for (const { number, arrival, departure } of drawn.trains) {
        const rows = [
          ...(arrival ? ([`arrival-direction:${arrival.from}`, `line:${arrival.line}`] as const) : []),
          ...(departure ? ([`departure-direction:${departure.to}`, `line:${departure.line}`] as const) : []),
        ];
        for (const row of rows) expect(drawing.words(row).join(' ').split(' '), row).toContain(number);
      }
    });
  });
}

test('in a rush, every time is written, near its minute', async () => {
  const drawing = new Drawing(await rushHour());
  for (const row of ['arrival-times:', 'departure-times:'] as const) {
    expect(drawing.words(row).sort()).toEqual(RUSH);
    for (const { text, left, right } of drawing.labels(row)) {
      const [hours = 0, minutes = 0] = text.split(':').map(Number);
      expect(Math.abs((left + right) / 2 - (60 * hours + minutes)), text).toBeLessThan(15);
    }
  }
});

describe.each(Object.entries(LONG_NAMES))('60-letter names %s', (_form, name) => {
  const drawing = new Drawing(longNamed(name));

  test('cross no ruled edge of a cell', () => {
    const outsideDay = drawing.texts.filter(({ left, right }) => right < -6 || left > 1446);
    const cells = drawing.figures.filter(({ ink, points }) => !ink.fill && points.length >= 8);
    const crossing = outsideDay.filter((text) => {
      const [x, y] = [(text.left + text.right) / 2, (text.top + text.bottom) / 2];
      return cells.some((cell) => contains(cell, { left: x, right: x, top: y, bottom: y }) && !contains(cell, text));
    });
    expect(cells.length).toBeGreaterThan(20);
    expect(crossing.map(({ text }) => text)).toEqual([]);
  });

  test('are each written in full', () => {
    const letters = drawing.texts
      .map(({ text }) => text)
      .join('')
      .replaceAll(' ', '');
    expect([...'SWECLUP'].map(name).filter((whole) => !letters.includes(whole.replaceAll(' ', '')))).toEqual([]);
  });
});
