import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { arrives, leaves, passenger, type PlanParts, planText, sortingDay, stopping } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

function fileOf(parts: PlanParts): string {
  const file = join(tempFolder(), 'gara țării.pgl');
  writeFileSync(file, planText(parts));
  return file;
}

test('a sound plan exits 0, with JSON alone on standard output', () => {
  const { status, stdout, stderr } = pgl(['check', fileOf(sortingDay()), '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    dwell: { station: { processed: { meanHours: 8 }, local: { meanHours: null } }, lines: { B1: { all: { in: 20 } } } },
    stock: { B1: { opening: 0, closing: 0 } },
    locomotives: { required: 0, whole: 0 },
    findings: [],
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('an error exits 1, and the figures are still given', () => {
  const trains = [stopping('a', '10:00', '10:10'), stopping('b', '10:07', '10:20')];
  const { status, stdout } = pgl(['check', '--json', fileOf({ trains })]);
  const { dwell, findings } = JSON.parse(stdout);
  expect(findings).toMatchObject([
    { code: 'line-conflict', severity: 'error', at: '10:02', subjects: ['a', 'b', '1'] },
  ]);
  expect(findings[0].message).toContain('trenul a');
  expect(dwell.station.all.in).toBe(0);
  expect(status).toBe(1);
});

test('a warning alone exits 0', () => {
  const { status, stdout } = pgl([
    'check',
    fileOf({ trains: [passenger('a', arrives('10:00', '1'), leaves('11:00', '2'))] }),
  ]);
  expect(stdout).toContain('Avertisment');
  expect(status).toBe(0);
});

test('the text shows both readings with their numbers, in Romanian unless English is asked for', () => {
  const file = fileOf(sortingDay());
  expect(pgl(['check', file]).stdout).toMatch(
    /160,00 \/ \(\(20 \+ 20\) \/ 2\) = 8,00 ore[^]*\(\(80 \+ 80\) \/ 2\) = 2,00 ore/,
  );
  expect(pgl(['check', file, '--lang', 'en']).stdout).toContain('= 8.00 h');
  expect(pgl(['check', file], { PGL_LANG: 'en' }).stdout).toContain('= 8.00 h');
});

test('help and version exit 0', () => {
  expect(pgl(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Utilizare:[^]*check[^]*sign/) });
  expect(pgl(['--lang=en', 'sign', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage:[^]*--p12/),
  });
  expect(pgl(['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});
