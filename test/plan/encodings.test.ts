import { expect, test } from 'vitest';
import { safeFileName } from '../../shared/files/names.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { UNICODE_FORMS, windows1250 } from '../support/encodings.ts';
import { plan, planText, sortingDay } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';

const nameIn = (content: Uint8Array | string): string => readPlan(content, 'gara.pgl').station.name;

test.each(UNICODE_FORMS)('%s gives the same plan', (_name, encode) => {
  expect(readPlan(encode(planText(sortingDay())), 'gara.pgl')).toEqual(plan(sortingDay()));
});

test('text that still has its byte-order mark is read', () => {
  expect(nameIn(`\uFEFF${planText()}`)).toBe('Șoimușul Țării');
});

// In capitals, ĂŞ happens to be a valid pair of UTF-8 bytes.
test.each(['Şoimuşul Ţării, Câmpul Înalt', 'PĂŞUNEA MICĂ'])('%s is read from the Romanian code page', (name) => {
  expect(nameIn(windows1250(planText({ station: { name } })))).toBe(name);
});

test.each([
  ['UTF-8', ''],
  ['UTF-8 with a byte-order mark', '\uFEFF'],
])('one stray byte in %s is refused at its place, and does not garble every name', async (_name, mark) => {
  const [before = '', after = ''] = planText().split('Apuseni');
  const bytes = Buffer.concat([Buffer.from(`${mark}${before}Apus`), Buffer.of(0xe3), Buffer.from(`ni${after}`)]);
  expect(await refusal(() => nameIn(bytes))).toMatch(new RegExp(`line ${before.split('\n').length},.*UTF-8`));
});

test('a replacement character that was saved properly is only a letter', () => {
  expect(nameIn(Buffer.from(planText({ station: { name: 'Ia\uFFFDi' } })))).toBe('Ia\uFFFDi');
});

test.each([
  ['Șoimușul Țării', 'Șoimușul Țării.pgl'],
  ['../../a/b\\c', 'a b c.pgl'],
  ['Gara: "Nord"?', 'Gara Nord.pgl'],
  ['Răsărit Hm.', 'Răsărit Hm.pgl'],
  ['CON', '_CON.pgl'],
  [' . ', 'plan.pgl'],
])('a station called %j is saved as %s', (name, file) => expect(safeFileName(name, 'pgl')).toBe(file));
