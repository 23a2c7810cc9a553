import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { makeP12 } from '../support/identities.ts';
import { output, pdfsig, pdfText, qpdfCheck, validSignatures } from '../support/pdf.ts';
import { arrives, passenger, planText } from '../support/plans.ts';
import { hasReference, referenceTimetables } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';
import { callXml, timetableXml } from '../support/timetables.ts';

const PASSWORD = 'parolă șoptită';
const QUIET_SUCCESS = { status: 0, stdout: '' };

function smallTimetable(): string {
  const file = join(tempFolder(), 'mers.xml');
  writeFileSync(file, timetableXml(callXml('5001', '03:30', '03:32'), callXml('5003', '23:58', '00:04')));
  return file;
}

function importExportSign(timetables: string[], station: string): { numbers: string[]; pdf: string } {
  const folder = tempFolder();
  const [plan, pdf] = [join(folder, 'stația.pgl'), join(folder, 'stația.pdf')];
  const p12 = makeP12(folder, { name: 'Ștefania Țurcanu', password: PASSWORD });
  expect(pgl(['import', ...timetables, '--station', station, '-o', plan])).toMatchObject(QUIET_SUCCESS);
  expect(pgl(['check', plan]).status).toBe(0);
  expect(pgl(['export', plan, '-o', pdf])).toMatchObject(QUIET_SUCCESS);
  const signing = pgl(['sign', pdf, '--role', 'drafted', '--p12', p12, '-o', pdf], { PGL_P12_PASSWORD: PASSWORD });
  expect(signing).toMatchObject(QUIET_SUCCESS);
  expect(signing.stderr).not.toContain(PASSWORD);

  expect(pdfsig(pdf)).toMatch(/Total document signed[^]*Signature is Valid/);
  expect(qpdfCheck(pdf)).toBe(0);
  const numbers = JSON.parse(readFileSync(plan, 'utf8')).trains.map(({ number }: { number: string }) => number);
  expect(pdfText(pdf).split(/\s+/)).toEqual(expect.arrayContaining([...numbers, 'Ștefania', 'Țurcanu']));
  return { numbers, pdf };
}

test('a timetable is imported, exported, signed, and signed again with an empty password', () => {
  const { numbers, pdf } = importExportSign([smallTimetable()], 'soimusul tarii');
  expect(numbers).toEqual(['5001', '5003']);
  const p12 = makeP12(tempFolder(), { name: 'Ion Pârvu', password: '', key: 'p256' });
  expect(pgl(['sign', pdf, '--role', 'chief', '--p12', p12, '-o', pdf], { PGL_P12_PASSWORD: '' }).status).toBe(0);
  expect(validSignatures(pdf)).toBe(2);
});

test.skipIf(!hasReference)('Ploiești Sud goes from the official files to a signed sheet', () => {
  expect(importExportSign(referenceTimetables(), 'Ploiești Sud').numbers).toHaveLength(78);
});

test('a timetable named twice is read once', () => {
  const [timetable, plan] = [smallTimetable(), join(tempFolder(), 'gara.pgl')];
  pgl(['import', timetable, timetable, '--station', '200', '-o', plan]);
  expect(JSON.parse(readFileSync(plan, 'utf8')).trains).toHaveLength(2);
});

test('a plan with errors is still exported, with its findings on standard error', () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'gara.pgl'), planText({ trains: [passenger('4711', arrives('10:00'))] }));
  const outcome = pgl(['export', join(folder, 'gara.pgl'), '-o', join(folder, 'gara.pdf')]);
  expect(outcome).toMatchObject({ ...QUIET_SUCCESS, stderr: expect.stringContaining('4711 nu are linie') });
  expect(pdfText(join(folder, 'gara.pdf'))).toContain('4711');
});

test('another time zone and locale, on the night that the clocks change, give the same plan and sheet', () => {
  const timetable = smallTimetable();
  // 03:30 does not exist in Romania on this date.
  const changeNight = `--import=data:text/javascript,${encodeURIComponent(
    `const at = Date.UTC(2031, 2, 30, 1); globalThis.Date = class extends Date {
       constructor(...args) { super(...(args.length ? args : [at])); } static now() { return at; } };`,
  )}`;
  const resultsIn = (env: NodeJS.ProcessEnv): string[] => {
    const folder = tempFolder();
    const [plan, pdf] = [join(folder, 'gara.pgl'), join(folder, 'gara.pdf')];
    pgl(['import', timetable, '--station', '200', '-o', plan], env);
    pgl(['export', plan, '-o', pdf], env);
    const figures = pgl(['check', plan, '--json'], env).stdout;
    return [
      readFileSync(plan, 'utf8'),
      figures,
      output('pdftotext', '-bbox', pdf, '-')
        .toString()
        .replace(/<head>[^]*<\/head>/, ''),
    ];
  };
  const expected = resultsIn({ TZ: 'UTC', LC_ALL: 'C' });
  expect(expected[2]).toContain('03:30');
  expect(resultsIn({ TZ: 'Europe/Bucharest', LC_ALL: 'ro_RO.UTF-8', NODE_OPTIONS: changeNight })).toEqual(expected);
  expect(resultsIn({ TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' })).toEqual(expected);
});
