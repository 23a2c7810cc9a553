import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { readXml } from '../../shared/timetable/xml.ts';
import { UNICODE_FORMS, windows1250 } from '../support/encodings.ts';
import { planText } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { callXml, timetableOf, timetableXml } from '../support/timetables.ts';

// The first leg is on line 4, and the second on line 5.
const GOOD = timetableXml(callXml('5001', '08:00', '08:02'));
const refused = (content: string | Uint8Array): Promise<string> => refusal(() => timetableOf([content]));

describe('the same timetable is read from', () => {
  test.each<[string, (text: string) => string | Uint8Array]>([
    ...UNICODE_FORMS,
    ['a declared code page', (text) => windows1250(text.replace('UTF-8', 'windows-1250'))],
    ['a code page under the old declaration', windows1250],
    ['a code page with no declaration', (text) => windows1250(text.replace(/<\?xml.*\n/, ''))],
    ['UTF-8 under the declaration of a code page', (text) => text.replace('UTF-8', 'windows-1250')],
    ['a file with no declaration', (text) => text.replace(/<\?xml.*\n/, '')],
    ['a file with empty lines before its declaration', (text) => `\r\n\r\n${text}`],
    ['character references', (text) => text.replaceAll('ş', '&#351;')],
    ['letters with separate accents', (text) => text.normalize('NFD')],
    ['values padded with spaces', (text) => text.replace(/(Ora.|CodSta\w+|Numar|CategorieTren)="(.*?)"/g, '$1=" $2 "')],
  ])('%s', async (_name, encode) => {
    const expected = await timetableOf([GOOD]);
    expect(await timetableOf([encode(GOOD)])).toEqual(expected);
    // A stream may break anywhere: in the mark, in the declaration or in a letter.
    expect(await timetableOf([encode(GOOD)], 1)).toEqual(expected);
  });
});

describe('a file that cannot be used', () => {
  test.each(['', ' \n', '\uFEFF'])('%j is empty', async (text) => {
    expect(await refused(text)).toBe('mers.xml: the file is empty.');
  });

  test.each([
    ['a plan', planText()],
    ['a web page', '<!doctype html><html><body>404</body></html>'],
    ['a table', 'Tren;Sosire\n5001;08:00\n'],
    ['an archive', Buffer.of(0x50, 0x4b, 3, 4, 0, 0xff, 0x9c)],
  ])('%s is not the official XML', async (_name, content) => {
    expect(await refused(content)).toContain('mers.xml: not a timetable');
  });

  test('one cut anywhere after its first tag is called cut off', async () => {
    const bytes = Buffer.from(GOOD.trimEnd());
    for (let length = bytes.indexOf('<XmlMts'); length < bytes.length; length++) {
      expect(await refused(bytes.subarray(0, length))).toMatch(/mers\.xml: the file is cut off at line \d/);
    }
  });

  test('broken XML is named by its line', async () => {
    expect(await refused(GOOD.replace('OraP="28920"', 'OraP=28920'))).toContain('XML syntax error at line 5,');
  });

  test.each([
    ['OraP="28920"', 'OraP="08:02"', /line 5,.*train 5001.*OraP.*08:02/],
    ['OraS="28800"', '', /line 4,.*train 5001.*OraS/],
    ['CodStaDest="200"', 'CodStaDest=""', /line 4,.*train 5001.*CodStaDest/],
    ['Numar="5001"', '', /line 3,.*Numar/],
  ])('%s changed to %j is named with its line and train', async (from, to, expected) => {
    expect(await refused(GOOD.replace(from, to))).toMatch(expected);
  });

  test('one with no trains says so, even after a good file', async () => {
    expect(await refusal(() => timetableOf([GOOD, timetableXml()]))).toContain('holds no trains');
  });

  test('one in UTF-8 with a stray byte is refused at that byte, not garbled', async () => {
    const bytes = Buffer.from(GOOD);
    bytes[bytes.indexOf('Hm.')] = 0xe3;
    expect(await refused(bytes)).toMatch(/line 5,.*UTF-8/);
  });

  test('adds nothing to what was read before it', async () => {
    const timetable = await timetableOf([GOOD]);
    const cut = timetableXml(callXml('9', '10:00', '10:02').replaceAll('"300"', '"999"')).slice(0, -20);
    await refusal(() => readXml(Readable.from([Buffer.from(cut)]), 'mers.xml', timetable));
    expect(timetable).toEqual(await timetableOf([GOOD]));
  });

  test('entities that the file defines are not expanded', async () => {
    const xml = GOOD.replace('<XmlIf>', '<!DOCTYPE XmlIf [<!ENTITY n "5001">]><XmlIf>');
    expect(await refused(xml.replace('Numar="5001"', 'Numar="&n;"'))).toContain('defines XML entities');
  });

  test('elements nested without end are refused', async () => {
    expect(await refused(`<XmlIf>${'<a>'.repeat(100_000)}`)).toContain('XML syntax error at line 1,');
  });
});
