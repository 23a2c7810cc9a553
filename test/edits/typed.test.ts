import { expect, test } from 'vitest';
import { expandNames, nextName } from '../../shared/edits/ranges.ts';
import { LIMITS, required, typedNumber, typedTime } from '../../shared/edits/typed.ts';
import { refusal } from '../support/refusal.ts';
import { clock } from './support.ts';

test.each(['705', '0705', '7.05', '7,05', '7:05', ' 07:05 '])('"%s" is five past seven', (text) => {
  expect(typedTime(text)).toBe(clock(7, 5));
});

test('an hour alone, midnight and an empty field', () => {
  expect(['7', '1230', '24:00', ' '].map(typedTime)).toEqual([clock(7), clock(12, 30), 0, undefined]);
});

test.each(['7:5', '760', '25:00', '24:01', '-7', 'șapte'])('"%s" is refused with an example', async (text) => {
  expect(await refusal(() => typedTime(text))).toBe(`“${text}” is not a time. Type 705, 7.05 or 7:05.`);
});

test('numbers take either decimal sign, and a refusal gives the limits', async () => {
  expect(['2,5', ' 2.5', '0', ''].map((text) => typedNumber(text, LIMITS.minutes))).toEqual([2.5, 2.5, 0, undefined]);
  for (const text of ['1441', '-1', '1e2', '5 min']) {
    expect(await refusal(() => typedNumber(text, LIMITS.minutes))).toMatch(/not a number from 0 to 1440/);
  }
  expect(await refusal(() => typedNumber('2,5', LIMITS.count))).toMatch(/whole number/);
});

test('a point or comma that may part thousands is asked about, not guessed', async () => {
  for (const text of ['1.000', '1,000'])
    expect(await refusal(() => typedNumber(text, LIMITS.metres))).toMatch(/two ways\. Type 1000,/);
  expect(['14,02', '0.125'].map((text) => typedNumber(text, LIMITS.metres))).toEqual([14.02, 0.125]);
});

test('zero fills a required field, and nothing does not', async () => {
  expect(required(0)).toBe(0);
  expect(await refusal(() => required(''))).toMatch(/empty/);
});

test.each([
  ['1–12', '1 2 3 4 5 6 7 8 9 10 11 12'],
  ['B1-B8', 'B1 B2 B3 B4 B5 B6 B7 B8'],
  ['B9 - 11', 'B9 B10 B11'],
  ['B1-b3', 'B1 B2 B3'],
  ['1A-3A', '1A 2A 3A'],
  ['08-11', '08 09 10 11'],
  ['1, II; 3..4, 4,', '1 II 3 4'],
  ['A1-B3', 'A1-B3'],
])('"%s" names %s', (text, names) => {
  expect(expandNames(text)).toEqual(names.split(' '));
});

test.each(['8-3', '1-201'])('the range %s is refused', async (text) => {
  expect(await refusal(() => expandNames(text))).toContain(`“${text}” is not a rising range`);
});

test('the next name follows the last and is free', () => {
  const names = [[], ['M1', 'M2'], ['M3', 'M2'], ['M01']].map((taken) => nextName(taken, 'M1'));
  expect(names).toEqual(['M1', 'M3', 'M4', 'M02']);
});
