// Installs PGL outside the checkout with the system's Node and npm, and uses the `pgl` command that results.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { pdfText, validSignatures } from '../support/pdf.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';
import { callXml, timetableXml } from '../support/timetables.ts';
import { startHost } from '../support/back-end.ts';
import { expectWorkingWindow } from './host.ts';
import { userEnv } from './user-env.ts';

const env = userEnv({ PGL_P12_PASSWORD: 'parolă de probă' });

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function tarball(): string {
  const folder = tempFolder();
  return join(folder, run(PROJECT_ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder));
}

/** Of the last commit: git does not carry uncommitted changes. */
function gitUrl(): string {
  return `git+${pathToFileURL(PROJECT_ROOT).href}#${run(PROJECT_ROOT, 'git', 'rev-parse', 'HEAD')}`;
}

interface Installed {
  pgl: string;
  root: string;
}

function locally(folder: string, ...args: string[]): Installed {
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', ...args);
  return { pgl: join(folder, 'node_modules/.bin/pgl'), root: join(folder, 'node_modules/pgl') };
}

function globally(folder: string, ...args: string[]): Installed {
  run(folder, 'npm', 'install', '--global', '--prefix', folder, ...args);
  return { pgl: join(folder, 'bin/pgl'), root: join(folder, 'lib/node_modules/pgl') };
}

async function expectWorking({ pgl, root }: Installed): Promise<void> {
  expect(readdirSync(root)).toEqual(expect.arrayContaining(['LICENSE', 'THIRD-PARTY-NOTICES.md']));
  expect(readdirSync(root)).not.toContain('renderer');
  const cwd = tempFolder();
  const host = await startHost(pgl, [], { cwd, env: userEnv() });
  await expectWorkingWindow(host).finally(host.stop);

  writeFileSync(join(cwd, 'mers.xml'), timetableXml(callXml('5001', '03:30', '03:32')));
  run(cwd, pgl, 'import', 'mers.xml', '--station', '200', '-o', 'plan.pgl');
  run(cwd, pgl, 'export', 'plan.pgl', '-o', 'plan.pdf');
  run(cwd, pgl, 'identity', '--name', 'Semnatar de probă', '-o', 'key.p12');
  run(cwd, pgl, 'sign', 'plan.pdf', '--role', 'drafted', '--p12', 'key.p12', '-o', 'signed.pdf');
  expect(JSON.parse(run(cwd, pgl, 'verify', 'signed.pdf', '--json'))).toMatchObject({
    intact: true,
    signatures: [{ role: 'drafted', valid: true }],
  });
  expect(validSignatures(join(cwd, 'signed.pdf'))).toBe(1);
  expect(pdfText(join(cwd, 'signed.pdf'))).toContain('5001');
}

const version = run(PROJECT_ROOT, 'node', '--version');

describe(`with Node ${version} and npm ${run(PROJECT_ROOT, 'npm', '--version')}, PGL`, () => {
  test('works from a tarball, installed locally', () => expectWorking(locally(tempFolder(), tarball())));
  test('works from a tarball, installed globally', () => expectWorking(globally(tempFolder(), tarball())));
  test('works from git, installed locally', () => expectWorking(locally(tempFolder(), gitUrl())));
  test('works from git, installed globally with the option that its refusal names', async () => {
    const folder = tempFolder();
    expect(() => globally(folder, gitUrl())).toThrow('add --install-links');
    await expectWorking(globally(folder, gitUrl(), '--install-links'));
  });

  test.runIf(Number.parseInt(version.slice(1)) < 22)('names a mend that works where npm ran no scripts', async () => {
    const installed = globally(tempFolder(), tarball(), '--ignore-scripts');
    const { status, stderr } = spawnSync(installed.pgl, ['--version'], { env, encoding: 'utf8' });
    expect(status).toBe(2);
    run(tempFolder(), 'sh', '-c', stderr.trim().split('\n').at(-1) ?? '');
    await expectWorking(installed);
  });
});
