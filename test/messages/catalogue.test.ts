import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { formatNumber, msg, TOPICS, translate } from '../../shared/messages/index.ts';

type Elements = ReturnType<IntlMessageFormat['getAst']>;

const ENTRIES = TOPICS.flatMap((topic) => Object.entries<readonly string[]>(topic));

const parse = (pattern = '', language = 'ro'): Elements =>
  new IntlMessageFormat(pattern, language, undefined, { ignoreTag: true }).getAst();

function flatten(elements: Elements): Elements {
  return elements.flatMap((element) => [
    element,
    ...('options' in element ? Object.values(element.options).flatMap(({ value }) => flatten(value)) : []),
  ]);
}

/** The names of the parameters, with the cases of each `select`. Type 0 is plain text. */
function parametersOf(pattern: string | undefined, language: string): string[] {
  const names = flatten(parse(pattern, language)).flatMap((element) => {
    if (element.type === 0 || !('value' in element)) return [];
    const cases = 'options' in element && !('pluralType' in element) ? Object.keys(element.options) : [];
    return [element.value, ...cases.map((name) => `${element.value}=${name}`)];
  });
  return [...new Set(names)].sort();
}

const keysWhere = (isFaulty: (texts: readonly string[]) => boolean): string[] =>
  ENTRIES.filter(([, texts]) => isFaulty(texts)).map(([key]) => key);

test('every entry has a Romanian and an English text', () => {
  expect(keysWhere((texts) => texts.length !== 2 || texts.some((text) => text.trim() === ''))).toEqual([]);
});

test('every entry is ICU with the same parameters in both languages', () => {
  for (const [key, [ro, en]] of ENTRIES) expect(parametersOf(ro, 'ro'), key).toEqual(parametersOf(en, 'en'));
});

test('no key is in two topics, where one would hide the other', () => {
  const keys = ENTRIES.map(([key]) => key);
  expect(keys.filter((key, n) => keys.indexOf(key) !== n)).toEqual([]);
});

test('ș and ț have commas, not cedillas, and are single characters', () => {
  expect(keysWhere((texts) => texts.some((text) => /[şŞţŢ]/.test(text) || text !== text.normalize()))).toEqual([]);
});

test('every Romanian plural has the form for 2 to 19', () => {
  const lacksFew = (element: Elements[number]): boolean => 'pluralType' in element && !element.options.few;
  expect(keysWhere(([ro]) => flatten(parse(ro)).some(lacksFew))).toEqual([]);
});

test('Romanian counts take "de" from twenty on', () => {
  expect([1, 2, 19, 20, 101, 120].map((count) => translate('ro', 'count.wagons', { count }))).toEqual([
    'un vagon',
    '2 vagoane',
    '19 vagoane',
    '20 de vagoane',
    '101 vagoane',
    '120 de vagoane',
  ]);
});

test('a message inside another follows its language, and a user’s text is left as it is', () => {
  const message = msg('file.cutOff', { file: "<b>{x}'.pgl", place: msg('file.place', { row: 1200, column: 3 }) });
  expect(translate('ro', message)).toMatch(/^<b>\{x}'\.pgl: .*rândul 1200, coloana 3/);
  expect(translate('en', message)).toMatch(/^<b>\{x}'\.pgl: .*line 1200, column 3/);
});

test('numbers have the language’s decimal sign and no thousands separator', () => {
  expect([formatNumber('ro', 1234.5, 2), formatNumber('en', 1234.5, 2)]).toEqual(['1234,50', '1234.50']);
  expect([formatNumber('ro', 90), formatNumber('ro', null)]).toEqual(['90', '–']);
});
