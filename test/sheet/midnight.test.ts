import { expect, test } from 'vitest';
import { INKS, TRAIN_INKS } from '../../shared/sheet/inks.ts';
import { arrives, freight, leaves, moves, operation, plan, type PlanParts, transit } from '../support/plans.ts';
import { bar, Drawing, outline, pointsOf } from '../support/sheet.ts';

const FREIGHT = TRAIN_INKS.freight;
const draw = (parts: PlanParts): Drawing => new Drawing(plan(parts));

test('a stand from 23:58 to 00:04 is 2 mm at the right edge and 4 mm at the left', () => {
  const drawing = draw({ trains: [transit('a', '23:58', '00:04', 20)] });
  expect(drawing.signs('line:1', FREIGHT.transit)).toEqual([bar(0, 4, 3), bar(1438, 1440, 3)]);
});

test('an entry is cut at midnight and keeps its slope', () => {
  const drawing = draw({ trains: [freight('a', arrives('00:02', '1', { minutes: 5 }))] });
  expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([
    outline([0, 0], [0, 3], [2, 5], [2, 0]),
    outline([1437, 0], [1440, 0], [1440, 3]),
  ]);
});

test('so is an exit', () => {
  const drawing = draw({ trains: [freight('a', leaves('23:59', '1', { minutes: 5 }))] });
  expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([
    outline([0, 0], [0, 4], [4, 0]),
    outline([1439, 0], [1439, 5], [1440, 4], [1440, 0]),
  ]);
});

test('a sign that ends or begins at midnight is whole, at one edge', () => {
  const drawing = draw({ trains: [transit('a', '00:00', '00:00', 20)] });
  expect(drawing.signs('line:1', FREIGHT.moving)).toEqual([
    outline([0, 0], [0, 5], [3, 0]),
    outline([1435, 0], [1440, 0], [1440, 5]),
  ]);
});

test('a break-up is at both edges, and its wagons are dropped once, at its end', () => {
  const drawing = draw({ operations: [operation('breakup', '23:50', 30, { line: 'H' }, moves('1', 'B1', 9))] });
  expect(drawing.signs('line:H', INKS.process)).toEqual([bar(0, 20, 3), bar(1430, 1440, 3)]);
  expect(drawing.signs('line:B1', INKS.wagons)).toEqual([outline([20, 0], [20, 5], [15, 5])]);
});

test('a run goes on at the left edge from the height that it reached at the right', () => {
  const drawing = draw({ operations: [operation('light-run', '23:55', 10, { from: '1', to: 'D' })] });
  const [from, to] = [drawing.row('line:1').base, drawing.row('line:D').base];
  const strokes = drawing.figures.filter(({ ink, owner }) => ink === INKS.lightRun && owner).map(pointsOf);
  expect(strokes.toSorted((a, b) => (a[0]?.[0] ?? 0) - (b[0]?.[0] ?? 0))).toEqual([
    outline([0, (from + to) / 2], [5, to]),
    outline([1435, from], [1440, (from + to) / 2]),
  ]);
});
