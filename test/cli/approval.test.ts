import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { SaxesParser } from 'saxes';
import { beforeAll, expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { makeP12 } from '../support/identities.ts';
import { output, validSignatures } from '../support/pdf.ts';
import { planText, transit } from '../support/plans.ts';
import { appendPageEdit, flipByte, swapAttachment } from '../support/tampering.ts';
import { tempFolder } from '../support/temp.ts';
import { hasTokens, makeToken } from '../support/tokens.ts';

const folder = tempFolder();
const file = (name: string) => join(folder, name);
const env = { PGL_P12_PASSWORD: 'parolă', PGL_LANG: 'en' };
const ODD_NAME = '=1+1 <b>&"';
const source = planText({ station: { name: ODD_NAME }, trains: [transit(ODD_NAME, '06:00', '06:30', 40)] });
const issued = makeP12(folder, { name: 'Semnatar', password: 'parolă', key: 'p256', issuer: 'Autoritatea' });

const sign = (from: string, role: string, to: string, ...more: string[]) =>
  pgl(['sign', file(from), '--role', role, '--p12', issued, '-o', file(to), ...more], env);

function verified(name: string, ...more: string[]) {
  const { status, stdout } = pgl(['verify', file(name), '--json', ...more], env);
  return { status, ...JSON.parse(stdout) };
}

beforeAll(() => {
  writeFileSync(file('plan.pgl'), source);
  pgl(['export', file('plan.pgl'), '-o', file('0.pdf')]);
  sign('0.pdf', 'drafted', '1.pdf');
});

test('a PDF carries its plan, and check gives the same figures for both', () => {
  expect(JSON.parse(output('qpdf', '--show-attachment=plan.pgl', file('1.pdf')).toString())).toEqual(
    JSON.parse(source),
  );
  const [ofPdf, ofPlan] = ['1.pdf', 'plan.pgl'].map((name) => pgl(['check', file(name), '--json']));
  expect(ofPdf).toMatchObject({ status: 0, stderr: '', stdout: ofPlan?.stdout });
  expect(JSON.parse(ofPdf?.stdout ?? '').dwell.station.transit.meanHours).toBe(0.5);
});

test('check warns when the attached plan is not that of the pages, and verify fails it', () => {
  writeFileSync(file('other.pgl'), planText());
  const swap = ['--add-attachment', file('other.pgl'), '--key=plan.pgl', '--replace', '--'];
  output('qpdf', file('0.pdf'), ...swap, file('swapped.pdf'));
  expect(pgl(['check', file('swapped.pdf')], env).stderr).toContain('not the one that the pages were drawn from');
  expect(verified('swapped.pdf')).toMatchObject({ status: 1, intact: false, planMatchesPages: false });
  output('qpdf', '--linearize', file('0.pdf'), file('rewritten.pdf'));
  expect(verified('rewritten.pdf')).toMatchObject({ status: 0, intact: true, signatures: [] });
});

test('a PDF with no plan is named as such', () => {
  output('qpdf', file('0.pdf'), '--remove-attachment=plan.pgl', file('bare.pdf'));
  expect(pgl(['check', file('bare.pdf')], env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no plan attached'),
  });
});

test('an unknown issuer does not fail, and an added one is trusted', () => {
  const signature = { role: 'drafted', signer: 'Semnatar', valid: true };
  expect(verified('1.pdf')).toMatchObject({ status: 0, intact: true, signatures: [{ ...signature, trusted: false }] });
  expect(verified('1.pdf', '--trust', join(issued, '..', 'ca.pem')).signatures).toMatchObject([
    { ...signature, trusted: true },
  ]);
  expect(pgl(['verify', file('1.pdf')], env).stdout).toMatch(
    /Intact[^]*Drafted: Semnatar.*unknown issuer[^]*Approved: not signed/,
  );
});

test.each([
  ['a flipped byte', flipByte],
  ['a swapped attachment', (bytes: Uint8Array) => swapAttachment(bytes, planText())],
  ['an appended page edit', appendPageEdit],
])('%s is caught, and the file is not signed further', async (_, tamper) => {
  writeFileSync(file('bad.pdf'), await tamper(readFileSync(file('1.pdf'))));
  expect(verified('bad.pdf')).toMatchObject({ status: 1, intact: false });
  expect(sign('bad.pdf', 'chief', 'never.pdf').status).toBe(2);
  expect(existsSync(file('never.pdf'))).toBe(false);
});

test('a filled cell is refused, and one out of order needs --yes', () => {
  expect(sign('1.pdf', 'drafted', 'never.pdf', '--yes')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already signed'),
  });
  expect(sign('1.pdf', 'approved', 'never.pdf')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Station chief[^]*--yes/),
  });
  expect(existsSync(file('never.pdf'))).toBe(false);
  expect(sign('1.pdf', 'approved', 'early.pdf', '--yes').status).toBe(0);
  expect(sign('early.pdf', 'chief', 'never.pdf').stderr).toContain('comes before “Approved”');
  const { stdout } = pgl(['verify', file('early.pdf')], env);
  expect(stdout).toMatch(/and “Approved” cells are signed with the same certificate/);
  expect(stdout).toMatch(/fingerprint: ([0-9A-F]{2}:){31}/);
});

test('an identity is made for its owner alone, signs, and is never written over', () => {
  const make = () => pgl(['identity', '--name', 'Ștefan Probă', '-o', file('own.p12')], env);
  expect(make()).toMatchObject({ status: 0, stderr: expect.stringContaining('self-signed') });
  if (process.platform !== 'win32') expect(statSync(file('own.p12')).mode & 0o777).toBe(0o600);
  expect(make().status).toBe(2);
  pgl(['sign', file('1.pdf'), '--role', 'chief', '--p12', file('own.p12'), '-o', file('2.pdf')], env);
  expect(verified('2.pdf').signatures[1]).toMatchObject({
    signer: 'Ștefan Probă',
    valid: true,
    certificate: { selfSigned: true },
  });
});

test.skipIf(!hasTokens)('a token signs, and a wrong PIN is named without being shown', () => {
  const token = makeToken(folder, { name: 'Cu Token' });
  const withPin = (pin: string) =>
    pgl(['sign', file('1.pdf'), '--role', 'chief', '--token', '-o', file('token.pdf')], {
      ...env,
      ...token.env,
      PGL_TOKEN_PIN: pin,
    });
  const wrong = withPin('55501234');
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringMatching(/PIN is wrong/) });
  expect(wrong.stderr).not.toContain('55501234');
  expect(withPin(token.pin).status).toBe(0);
  expect(validSignatures(file('token.pdf'))).toBe(2);
});

test('the SVG is well formed, at true scale, and keeps a name as text', () => {
  expect(pgl(['export', file('plan.pgl'), '-o', file('sheet.svg')]).status).toBe(0);
  const parser = new SaxesParser();
  const tags = new Map<string, Record<string, string>>();
  const texts: string[] = [];
  parser.on('opentag', ({ name, attributes }) => tags.set(name, attributes));
  parser.on('text', (text) => texts.push(text));
  parser.write(readFileSync(file('sheet.svg'), 'utf8')).close();
  const { width, height, viewBox } = tags.get('svg') ?? {};
  expect(viewBox).toBe(`0 0 ${width} ${height}`.replaceAll('mm', ''));
  expect(tags.has('b')).toBe(false);
  expect(texts).toContain(ODD_NAME);
});

test('the workbook has figures as numbers, and a name as text', async () => {
  expect(pgl(['export', file('plan.pgl'), '-o', file('tables.xlsx')]).status).toBe(0);
  const leaves = await readExcelFile(file('tables.xlsx'));
  expect(leaves.map(({ sheet }) => sheet)).toEqual(['Staționare', 'Locomotive', 'Trenuri', 'Operații', 'Constatări']);
  expect(leaves[0]?.data.at(-1)?.slice(0, 9)).toEqual(['Pe stație', 'Total', null, null, 40, 40, 40, 20, 0.5]);
  expect(leaves[2]?.data[1]?.[0]).toBe(ODD_NAME);
});

test('an export never takes the place of the signed PDF that it is made from', () => {
  expect(pgl(['export', file('1.pdf'), '-o', file('1.pdf')]).status).toBe(2);
  expect(validSignatures(file('1.pdf'))).toBe(1);
});
