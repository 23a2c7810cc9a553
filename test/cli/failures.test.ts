import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import { pgl } from '../support/cli.ts';
import { makeP12 } from '../support/identities.ts';
import { plan, planText } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';
import { callXml, timetableXml } from '../support/timetables.ts';

const folder = tempFolder();
const XML = timetableXml(callXml('1', '08:00', '08:02'));

beforeAll(async () => {
  const files = {
    'good.pgl': planText(),
    'cut.pgl': planText().slice(0, 300),
    'good.xml': XML,
    'cut.xml': XML.slice(0, 400),
    'good.pdf': await exportPdf(plan()),
    'old.pgl': 'earlier work',
    'old.pdf': 'earlier work',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  copyFileSync(makeP12(tempFolder(), { name: 'Ion Pârvu', password: 'secret', key: 'p256' }), join(folder, 'key.p12'));
  mkdirSync(join(folder, 'folder.pgl'));
});

function contents(): Record<string, string> {
  const read = (path: string): string => (statSync(path).isFile() ? readFileSync(path, 'latin1') : 'a folder');
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]));
}

const SIGN = 'sign good.pdf --role drafted --p12 key.p12';

test.each<[string, RegExp, string?]>([
  ['check absent.pgl --json', /absent\.pgl.*does not exist/],
  ['check folder.pgl', /folder\.pgl.*is a folder/],
  ['check cut.pgl --json', /cut\.pgl.*cut off at line \d+, column \d+/],
  ['check good.pgl/inner.pgl', /inner\.pgl.*does not exist/],
  ['open cut.pgl', /cut\.pgl.*cut off/],
  ['cut.pgl', /cut\.pgl.*cut off/],
  ['export cut.pgl -o old.pdf', /cut\.pgl.*cut off/],
  ['export good.pgl -o old.pgl', /must end in \.pdf/],
  ['export good.pgl -o absent/new.pdf', /new\.pdf.*cannot be written.*does not exist/],
  ['import good.xml cut.xml --station 200 -o old.pgl', /cut\.xml.*cut off/],
  ['import absent.xml --station 200 -o new.pgl', /absent\.xml.*does not exist/],
  ['import good.xml --station Nicăieri -o new.pgl', /No train.*Nicăieri/],
  ['import good.xml -o old.pgl', /--station/],
  ['import good.xml --station 200 -o folder.pgl', /folder\.pgl.*cannot be written/],
  ['import good.xml --station 200 -o good.xml', /good\.xml.*also read/],
  [`${SIGN} -o old.pdf`, /password is wrong/, 'wrong'],
  [`${SIGN} -o old.pdf`, /PGL_P12_PASSWORD/],
  [`${SIGN} -o key.p12`, /key\.p12.*also read/, 'secret'],
  ['sign good.pgl --role chief --p12 key.p12 -o new.pdf', /good\.pgl: not a PDF/, 'secret'],
  ['sign good.pdf --role boss --p12 key.p12 -o new.pdf', /“boss”.*drafted, chief, checked, approved/],
  ['verifică', /no command “verifică”/],
  ['check', /“plan” is missing/],
  ['check good.pgl --jsno', /no option --jsno/],
  ['check good.pgl cut.pgl', /Too many arguments/],
  ['export good.pgl', /--output.*is missing/],
  ['export good.pgl -o', /--output.*needs a value/],
])('pgl %s exits 2 with its cause, and touches nothing', (command, cause, password) => {
  const before = contents();
  const args = command.split(' ').map((word) => (/\.\w+$/.test(word) ? join(folder, word) : word));
  const { status, stdout, stderr } = pgl(args, { PGL_LANG: 'en', PGL_P12_PASSWORD: password });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at |node_modules|Unexpected error|\.js:\d/m);
  expect([status, stdout]).toEqual([2, '']);
  expect(contents()).toEqual(before);
});

test('the cause is in Romanian by default', () => {
  expect(pgl(['check', join(folder, 'cut.pgl')]).stderr).toMatch(/se întrerupe la rândul \d+, coloana \d+/);
});
