import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { type Ink, INKS, TRAIN_INKS } from '../../shared/sheet/inks.ts';
import { example, EXAMPLES } from '../support/plans.ts';
import { Drawing, pointsOf } from '../support/sheet.ts';

test.each(EXAMPLES)('%s has no findings, and wagons of all three kinds', (id) => {
  const { findings, dwell } = analyse(example(id));
  expect(findings).toEqual([]);
  for (const kind of ['transit', 'processed', 'local'] as const)
    expect(dwell.station[kind].meanHours).toBeGreaterThan(0);
});

describe('the marshalling yard', () => {
  const yard = example('podu-morii-triaj');
  const drawing = new Drawing(yard);
  // The legend, below the rows, has every sign whatever the plan holds.
  const bottom = Math.max(...drawing.sheet.layout.rows.map((row) => row.bottom));
  const drawn = (ink: Ink) =>
    drawing.figures.filter(
      (shape) => shape.ink === ink && shape.bottom <= bottom && shape.left >= -6 && shape.right <= 1446,
    );

  test('has at least 30 lines, 70 trains and 3 locomotives at work', () => {
    expect(yard.station.lines.length).toBeGreaterThanOrEqual(30);
    expect(yard.trains.length).toBeGreaterThanOrEqual(70);
    expect(new Set(yard.operations.flatMap(({ locomotive }) => locomotive ?? [])).size).toBeGreaterThanOrEqual(3);
  });

  test('has local work: wagons placed at loading points and worked there', () => {
    const { compartments, lines } = yard.station;
    const loading = compartments
      .filter(({ role }) => /goods-shed|public-loading|industrial/.test(role))
      .map(({ id }) => id);
    const points = lines.filter(({ compartment }) => loading.includes(compartment)).map(({ id }) => id);
    expect(points).not.toEqual([]);
    for (const id of points) {
      expect(
        yard.operations.some(({ moves }) => moves?.some(({ to, kind }) => to === id && kind === 'local')),
        id,
      ).toBe(true);
      expect(
        yard.operations.some(({ kind, line }) => kind === 'process' && line === id),
        id,
      ).toBe(true);
    }
  });

  test.each([
    ['10 and 11', TRAIN_INKS.freight.moving],
    ['10 and 11, hollow', TRAIN_INKS.freight.hollow],
    ['12', INKS.switchShunting],
    ['13', TRAIN_INKS.freight.transit],
    ['14', TRAIN_INKS.freight.processed],
    ['15', INKS.process],
    ['16', INKS.consistWaiting],
    ['17', INKS.lightRun],
    ['18', INKS.shunt],
    ['22', INKS.water],
    ['23', INKS.service],
    ['24', INKS.waiting],
  ])('shows figure %s', (_name, ink) => expect(drawn(ink).length).toBeGreaterThan(0));

  test('shows figures 19 and 20', () => {
    // A drop has one corner at its foot, a pick-up two.
    const feet = drawn(INKS.wagons).map((shape) => pointsOf(shape).filter(([, y]) => y > shape.top + 1).length);
    expect(new Set(feet)).toEqual(new Set([1, 2]));
  });

  test('shows figure 21 both as a blocked line and as an idle locomotive', () => {
    expect(new Set(drawn(INKS.blocked).map(({ owner }) => owner === undefined))).toEqual(new Set([true, false]));
  });
});
