import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { pageSize, pdfText, qpdfCheck, validSignatures } from '../support/pdf.ts';
import { arrives, examplePath, freight, planText } from '../support/plans.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';

test.skipIf(!hasReference)('the regulation’s diagonal, drawn as a plan', () => {
  const { status, stdout } = pgl(['capacity', referencePath('cases', 'diagonala.pgl'), '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).switches.D1).toMatchObject({
    occupiedMinutes: 417,
    permanentMinutes: 114,
    load: 303 / 1326,
    theoretical: { arriving: 43, departing: 43, passing: 17 },
    practical: { arriving: 34, departing: 34, passing: 14 },
  });
});

test('the report is an A4 PDF that is signed and verified like the plan', () => {
  const [report, key, signed] = ['report.pdf', 'key.p12', 'signed.pdf'].map((name) => join(tempFolder(), name)) as [
    string,
    string,
    string,
  ];
  const env = { PGL_P12_PASSWORD: 'o parolă lungă' };
  expect(pgl(['capacity', examplePath('valea-teiului'), '-o', report]).status).toBe(0);
  expect([pageSize(report), qpdfCheck(report)]).toEqual([[595, 842], 0]);
  expect(pdfText(report)).toMatch(/Calculul capacității stației[^]*Recapitulație[^]*Formula 57, art\. 18\(2\)a/);
  pgl(['identity', '--name', 'Semnatar de probă', '-o', key], env);
  expect(pgl(['sign', report, '--role', 'drafted', '--p12', key, '-o', signed], env).status).toBe(0);
  expect([validSignatures(signed), JSON.parse(pgl(['verify', signed, '--json']).stdout).intact]).toEqual([1, true]);
  expect(pgl(['capacity', signed]).stdout).toBe(pgl(['capacity', examplePath('valea-teiului')]).stdout);
});

test('missing inputs are named, errors of the plan give 1, and another kind of file gives 2', () => {
  const [file, other] = ['plan.pgl', 'report.svg'].map((name) => join(tempFolder(), name)) as [string, string];
  writeFileSync(file, planText({ trains: [freight('1', arrives('10:00'))] }));
  const { status, stdout } = pgl(['capacity', file, '--lang', 'en']);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/One train has no line[^]*Section to Apuseni\. Missing: Running time/),
  ]);
  expect([pgl(['capacity', file, '-o', other]).status, existsSync(other)]).toEqual([2, false]);
});
