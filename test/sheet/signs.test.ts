// The conventional signs of art. 14. One millimetre is one minute, so 10:00 is x = 600.
import { describe, expect, test } from 'vitest';
import { type Ink, INKS, TRAIN_INKS } from '../../shared/sheet/inks.ts';
import {
  arrives,
  type Fields,
  freight,
  leaves,
  moves,
  operation,
  plan,
  type PlanParts,
  shunt,
  sortingDay,
  transit,
  wagons,
} from '../support/plans.ts';
import { bar, Drawing, outline, pointsOf } from '../support/sheet.ts';

const FREIGHT = TRAIN_INKS.freight;
const draw = (parts: PlanParts): Drawing => new Drawing(plan(parts));
const ROUTE = { minutes: 7, prepare: 2, via: ['S1'], hostile: ['S2'] };

describe('figure 10, entry', () => {
  const trains = [freight('a', arrives('10:00', '1', ROUTE))];
  const triangle = outline([593, 0], [600, 0], [600, 5]);

  test('is 5 mm high, with its tip to the left and its upright at the arrival, on the line and the switch', () => {
    const drawing = draw({ trains });
    expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([triangle]);
    expect(drawing.signs('switch:S1', FREIGHT.moving)).toEqual([triangle]);
    expect(drawing.signs('line:1', INKS.divider)).toEqual([]);
  });

  test('is the same but hollow on a switch that it only blocks', () => {
    expect(draw({ trains }).signs('switch:S2', FREIGHT.hollow)).toEqual([triangle]);
    expect(FREIGHT.hollow.fill).toBe('#ffffff');
    expect(FREIGHT.hollow.hatch).toBeUndefined();
  });

  test.each(['mechanical', 'key-lock'])(
    'with %s interlocking, a line to the apex parts off the route setting',
    (interlocking) => {
      const drawing = draw({ trains, station: { interlocking } });
      expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([triangle]);
      expect(drawing.signs('line:1', INKS.divider)).toEqual([outline([595, 0], [600, 5])]);
    },
  );
});

describe('figure 11, exit', () => {
  const trains = [freight('a', leaves('10:00', '1', ROUTE))];

  test('has its upright at the departure and its tip to the right', () => {
    const drawing = draw({ trains });
    const triangle = outline([600, 0], [600, 5], [607, 0]);
    expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([triangle]);
    expect(drawing.signs('switch:S1', FREIGHT.moving)).toEqual([triangle]);
    expect(drawing.signs('switch:S2', FREIGHT.hollow)).toEqual([triangle]);
    expect(drawing.signs('line:1', FREIGHT.hollow)).toEqual([]);
  });

  test('where not centralised, follows an unhatched 2 mm rectangle for the route setting', () => {
    const drawing = draw({ trains, station: { interlocking: 'mechanical' } });
    expect(drawing.signs('line:1', FREIGHT.hollow)).toEqual([bar(598, 600, 2)]);
    expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([outline([600, 0], [600, 5], [605, 0])]);
  });
});

test('figure 12, a light engine on a switch, is 5 mm high', () => {
  const drawing = draw({ operations: [operation('light-run', '10:00', 4.5, { from: 'H', to: 'D', via: ['S1'] })] });
  expect(drawing.signs('switch:S1', INKS.switchShunting)).toEqual([bar(600, 604.5, 5)]);
});

test('figures 13 and 14, stands without and with processing, are 3 mm high', () => {
  const trains = [transit('a', '10:00', '10:25', 30), { ...transit('b', '12:00', '12:50', 30), processing: true }];
  const drawing = draw({ trains });
  expect(drawing.signs('line:1', FREIGHT.transit)).toEqual([bar(600, 625, 3)]);
  expect(drawing.signs('line:1', FREIGHT.processed)).toEqual([bar(720, 770, 3)]);
});

describe('a train that is inspected from 02:10, humped from 03:00 and made up from 08:00', () => {
  const drawing = draw({ ...sortingDay(), lines: { B1: { openingStock: { processed: 7 } } } });

  test('figure 15, a process, is 3 mm high on the line and on the crew’s row', () => {
    expect(drawing.signs('line:1', INKS.process)).toEqual([bar(130, 160, 3)]);
    expect(drawing.signs('line:H', INKS.process)).toEqual([bar(180, 210, 3)]);
    expect(drawing.signs('crew:R1', INKS.process)).toEqual([bar(130, 160, 3), bar(540, 580, 3)]);
  });

  test('figure 16, waiting after the process, is 3 mm high and fills the gap', () => {
    expect(drawing.signs('line:1', INKS.consistWaiting)).toEqual([bar(160, 180, 3)]);
    expect(drawing.signs('line:2', INKS.consistWaiting)).toEqual([bar(580, 600, 3)]);
  });

  test('figure 24, waiting before the process, spans the gap', () => {
    const extents = drawing.signs('line:1', INKS.waiting).map((corners) => corners.map(([x]) => x));
    expect(extents).toEqual([[120, 120, 130, 130]]);
  });

  test('figures 19 and 20 have 5 mm legs: tip down at the end of the break-up, on the line at the start of the make-up', () => {
    expect(drawing.signs('line:B1', INKS.wagons)).toEqual([
      outline([210, 0], [210, 5], [205, 5]),
      outline([480, 0], [480, 5], [485, 0]),
    ]);
  });

  test('each has the wagons moved inside it and the line’s new total to its right', () => {
    const [dropped, afterDrop, taken, afterPickUp] = drawing.labels('line:B1');
    expect(drawing.words('line:B1')).toEqual(['20', '27', '20', '7']);
    expect([dropped?.left, dropped?.right]).toSatisfy(([left, right]) => left >= 205 && right <= 210);
    expect(afterDrop?.left).toBeGreaterThanOrEqual(210);
    expect([taken?.left, taken?.right]).toSatisfy(([left, right]) => left >= 480 && right <= 485);
    expect(afterPickUp?.left).toBeGreaterThan(taken?.right ?? Infinity);
  });
});

test('ten wagons dropped on ten give 10 and 20, as in art. 14(10)', () => {
  const hump = (at: string): Fields => operation('breakup', at, 20, { line: 'H' }, moves('1', 'B1', 10));
  expect(draw({ operations: [hump('03:00'), hump('05:00')] }).words('line:B1')).toEqual(['10', '10', '10', '20']);
});

describe('figures 17 and 18, runs', () => {
  const operations = [
    operation('light-run', '10:00', 6, { from: 'D', to: '1', locomotive: 'M1' }),
    { ...shunt('11:00', 12, '1', 'M', 3), locomotive: 'M2' },
  ];
  const drawing = draw({ operations });
  const baseOf = (line: string): number => drawing.row(`line:${line}`).base;
  const strokes = (ink: Ink) => drawing.figures.filter((figure) => figure.ink === ink).map(pointsOf);

  test('go from one row to the other, as wide as their minutes', () => {
    expect(strokes(INKS.lightRun)).toContainEqual([
      [600, baseOf('D')],
      [606, baseOf('1')],
    ]);
    expect(strokes(INKS.shunt)).toContainEqual([
      [660, baseOf('1')],
      [672, baseOf('M')],
    ]);
  });

  test('carry the locomotive’s number where there are several', () => {
    const near = (from: number, to: number): string[] =>
      drawing.texts
        .filter(({ left, right, owner }) => owner && left > from && right < to)
        .flatMap(({ text }) => text.match(/^M\d$/) ?? []);
    expect(new Set(near(590, 616))).toEqual(new Set(['M1']));
    expect(new Set(near(650, 682))).toEqual(new Set(['M2']));
  });
});

test.each([
  ['21, a blocked hump', 'hostile', INKS.blocked],
  ['22, taking water', 'water', INKS.water],
  ['23, full servicing', 'service', INKS.service],
])('figure %s, is 3 mm high', (_name, kind, ink) => {
  const drawing = draw({ operations: [operation(kind, '10:00', 15, { line: 'H' })] });
  expect(drawing.signs('line:H', ink)).toEqual([bar(600, 615, 3)]);
});

test('figure 21, an idle locomotive, holds its number, on its own row and on the line where it waits', () => {
  const run = (at: string, from: string, to: string): Fields =>
    operation('light-run', at, 10, { from, to, locomotive: 'M2' });
  const drawing = draw({ operations: [run('10:00', 'D', 'H'), run('11:00', 'H', 'D')] });
  expect(drawing.signs('locomotive:M2', INKS.blocked)).toEqual([bar(0, 600, 3), bar(610, 660, 3), bar(670, 1440, 3)]);
  expect(drawing.signs('line:H', INKS.blocked)).toEqual([bar(610, 660, 3)]);
  expect(drawing.signs('line:D', INKS.blocked)).toEqual([bar(0, 600, 3), bar(670, 1440, 3)]);
  for (const row of ['locomotive:M2', 'line:H'] as const) {
    expect(drawing.labels(row).filter(({ left, right }) => left > 610 && right < 660)).toMatchObject([{ text: 'M2' }]);
  }
});

test('red is for waiting alone (art. 14(15))', () => {
  const isRed = (colour = '#000000'): boolean => {
    const [red = 0, green = 0, blue = 0] = Buffer.from(colour.slice(1), 'hex');
    return red > 150 && green < 90 && blue < 90;
  };
  const inks: Ink[] = [...Object.values(INKS), ...Object.values(TRAIN_INKS).flatMap((set) => Object.values(set))];
  const red = inks.filter(({ fill, stroke }) => isRed(fill) || isRed(stroke));
  expect(new Set(red)).toEqual(new Set([INKS.waiting, INKS.consistWaiting]));
});

test('a train’s number is on both directions and above its stand, there with its composition (art. 13(8))', () => {
  const load = { wagons: ['A', 'B'].map((destination) => ({ kind: 'transit', count: 16, destination })) };
  const train = freight(
    '20455',
    arrives('10:00', '1', { ...load, axles: 128, tonnes: 1900 }),
    leaves('10:30', '1', load),
  );
  const drawing = draw({ trains: [train, freight('77', arrives('15:00', '2', wagons(0)))] });
  expect(drawing.words('arrival-direction:W')).toEqual(['20455', '77']);
  expect(drawing.words('departure-direction:E')).toEqual(['20455']);
  expect(drawing.words('arrival-direction:E')).toEqual([]);
  expect(drawing.words('line:1').join(' ')).toMatch(/20455 32\D+128\D+1900\D+2\D/);
  for (const label of drawing.labels('line:1'))
    expect(label.bottom).toBeLessThanOrEqual(drawing.row('line:1').base - 3);
});
