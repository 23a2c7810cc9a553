import { describe, expect, test } from 'vitest';
import { plan, sortingDay } from '../support/plans.ts';
import { Drawing } from '../support/sheet.ts';

const empty = new Drawing(plan());
const rowsOf = ({ sheet }: Drawing): string[] =>
  sheet.layout.rows.toSorted((a, b) => a.top - b.top).map(({ key }) => key);

test('rows follow art. 13(2), and those with nothing on them are kept', () => {
  const lines = (...ids: string[]): string[] => ids.map((id) => `line:${id}`);
  expect(rowsOf(empty)).toEqual([
    ...['arrival-direction:W', 'arrival-direction:E', 'arrival-times:'],
    ...[...lines('1', '2', '3'), 'crew:R1', 'crew:R2', ...lines('H', 'B1', 'B2', 'T')],
    ...['departure-times:', 'departure-direction:W', 'departure-direction:E'],
    ...[...lines('M', 'D'), 'locomotive:M1', 'locomotive:M2', 'switch:S1', 'switch:S2'],
  ]);
});

test('the order of the compartments in the file does not move them', () => {
  const reversed = plan();
  reversed.station.compartments.reverse();
  expect(rowsOf(new Drawing(reversed))).toEqual(rowsOf(empty));
});

test('a station with nothing in it still has a sheet', () => {
  const lists = ['directions', 'compartments', 'lines', 'locomotives', 'crews', 'switches'];
  const { shapes, texts } = new Drawing(plan({ station: Object.fromEntries(lists.map((list) => [list, []])) }));
  expect(shapes.filter(({ left, top, right, bottom }) => !Number.isFinite(left + top + right + bottom))).toEqual([]);
  expect(texts.map(({ text }) => text)).toContain('Întocmit');
});

test('hours 0 to 24 are written 60 mm apart, above and below the rows', () => {
  const [top, bottom] = [empty.row('arrival-direction:W').top, empty.row('switch:S2').bottom];
  for (let hour = 0; hour <= 24; hour++) {
    const labels = empty.texts.filter(
      ({ text, left, right }) => text === String(hour) && Math.abs((left + right) / 2 - 60 * hour) < 0.01,
    );
    const sides = labels.map((label) => (label.bottom <= top ? 'above' : label.top >= bottom ? 'below' : 'inside'));
    expect(sides, `hour ${hour}`).toEqual(['above', 'below']);
  }
});

test('the grid has a line each minute, stronger each ten and strongest each hour', () => {
  const { top } = empty.row('arrival-direction:W');
  const uprights = empty.figures.filter(
    (line) => line.left === line.right && line.left >= 0 && line.left <= 1440 && line.top <= top && line.bottom > top,
  );
  expect(uprights.map(({ left }) => left).sort((a, b) => a - b)).toEqual(Array.from({ length: 1441 }, (_, x) => x));
  const [minute = 0, ten = 0, hour = 0] = [61, 70, 120].map((x) => uprights.find(({ left }) => left === x)?.ink.width);
  expect(minute).toBeLessThan(ten);
  expect(ten).toBeLessThan(hour);
});

describe('the figures on the sheet', () => {
  const drawing = new Drawing(
    plan({ ...sortingDay(), lines: { B1: { use: 'Spre munte', openingStock: { processed: 5 } } } }),
  );

  test('level with a line are its use, both stocks and the five figures of art. 15(3)', () => {
    const { top, bottom } = drawing.row('line:B1');
    const level = drawing.texts
      .filter((text) => text.top >= top && text.bottom <= bottom)
      .sort((a, b) => a.left - b.left);
    expect(
      level
        .filter(({ right }) => right < 0)
        .slice(-3)
        .map(({ text }) => text),
    ).toEqual(['B1', 'Spre munte', '5']);
    // 20 wagons for 5 hours and 5 for 24 make 220 wagon-hours.
    const right = level.filter(({ left }) => left > 1440).map(({ text }) => text);
    expect(right.join(' ')).toMatch(/^5 .*20 20 20 220,00 11,00/);
  });

  test('both station readings are given, with their numbers', () => {
    const all = drawing.texts.map(({ text }) => text).join('\n');
    expect(all).toContain('280,00 / ((20 + 20) / 2) = 14,00');
    expect(all).toMatch(/\b3,50\b/);
  });

  test('the title block has the four who sign, in the order of art. 13(6)', () => {
    const roles = ['Întocmit', 'Șeful stației', 'Verificat', 'Aprobat'];
    const found = drawing.texts.filter(({ text }) => roles.includes(text)).sort((a, b) => a.top - b.top);
    expect(found.map(({ text }) => text)).toEqual(roles);
  });

  test('the legend names every figure from 10 to 24', () => {
    const all = drawing.texts.map(({ text }) => text).join(' ');
    const named = [...all.matchAll(/fig\. (\d+)/g)].map((match) => Number(match[1]));
    expect(new Set(named)).toEqual(new Set(Array.from({ length: 15 }, (_, n) => 10 + n)));
  });
});
