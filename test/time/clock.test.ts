import { describe, expect, test } from 'vitest';
import {
  formatClock,
  offset,
  parseClock,
  parseTypedClock,
  toMinutes,
  toSeconds,
  until,
  wrap,
} from '../../shared/time/clock.ts';

describe('a time in a file', () => {
  test.each([
    ['00:00', 0],
    ['07:05', 25_500],
    ['7:05', 25_500],
    ['06:02:30', 21_750],
    ['23:59:59', 86_399],
    ['24:00', 0],
  ])('%s is second %i', (text, second) => expect(parseClock(text)).toBe(second));

  test.each(['', '7', '705', '7.05', '7:5', '24:01', '24:00:01', '12:60', '12:00:60', '-1:00', '12:00 PM'])(
    '"%s" is refused',
    (text) => expect(parseClock(text)).toBeUndefined(),
  );

  test.each([
    [0, '00:00'],
    [25_500, '07:05'],
    [21_750, '06:02:30'],
    [86_400, '00:00'],
    [-60, '23:59'],
  ])('second %i is written %s', (second, text) => expect(formatClock(second)).toBe(text));
});

describe('a typed time', () => {
  test.each(['705', '0705', '7.05', '7,05', '7:05', '7 05', '7h05', ' 07:05 '])('"%s" is five past seven', (text) =>
    expect(parseTypedClock(text)).toBe(25_500),
  );

  test.each([
    ['7', 25_200],
    ['23', 82_800],
    ['1230', 45_000],
    ['7:05:30', 25_530],
    ['070530', 25_530],
  ])('"%s" is second %i', (text, second) => expect(parseTypedClock(text)).toBe(second));

  test.each(['', '25', '760', '7:5', '7:', 'seven'])('"%s" is refused', (text) =>
    expect(parseTypedClock(text)).toBeUndefined(),
  );
});

test('every second of the day survives being written as a time and as minutes', () => {
  const lost = Array.from({ length: 86_400 }, (_, second) => second).filter(
    (second) => parseClock(formatClock(second)) !== second || toSeconds(toMinutes(second)) !== second,
  );
  expect(lost).toEqual([]);
});

test('wrapping gives a time of the day, and never minus zero', () => {
  expect([-86_400, -1, 86_400, 200_000].map(wrap)).toEqual([0, 86_399, 0, 27_200]);
});

test('from 23:58 to 00:04 is six minutes, and the way back is the rest of the day or minus six', () => {
  expect(until(86_280, 240)).toBe(360);
  expect(until(240, 86_280)).toBe(86_040);
  expect(offset(86_280, 240)).toBe(360);
  expect(offset(240, 86_280)).toBe(-360);
});
