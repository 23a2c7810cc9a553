// What an installer would install, run by Node from the packed files alone. Electron itself does not run here.
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { productionPackages } from '../../build/notices/packages.ts';
import type { DocumentSummary, StoredPlan } from '../../shared/api.ts';
import { THREE_JOBS } from '../drafting/three-jobs.ts';
import { makeP12 } from '../support/identities.ts';
import { pdfText, validSignatures } from '../support/pdf.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';
import { type Host, startHost } from '../support/back-end.ts';
import { expectWorkingWindow } from './host.ts';
import { pack, type Packed } from './pack.ts';
import { userEnv } from './user-env.ts';

describe.runIf(process.platform === 'linux')('the packed application', () => {
  let packed: Packed;
  let host: Host;

  const matching = (pattern: RegExp): string[] => packed.files.filter((file) => pattern.test(file)).sort();
  const names = (pattern: RegExp): string[] => matching(pattern).map((file) => basename(file));
  const node = (...args: string[]): string =>
    execFileSync(process.execPath, args, { cwd: packed.app, env: userEnv(), encoding: 'utf8' });

  async function call(method: string, path: string, body?: string): Promise<Response> {
    const response = await fetch(`${host.address}api/${path}`, { method, body });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response;
  }

  beforeAll(async () => {
    packed = pack();
    // Without these copies, the solver can only run from the unpacked files.
    for (const path of ['dist/solver.js', 'node_modules/or-tools-wasm'])
      rmSync(join(packed.app, path), { recursive: true });
    // Node must be told that a file is a module, and not guess it.
    const env = userEnv({ NODE_OPTIONS: '--no-experimental-detect-module' });
    host = await startHost(process.execPath, ['dist/cli.js'], { cwd: packed.app, env });
  }, 600_000);
  afterAll(() => host?.stop());

  test('has its fuses set', async () => {
    const [OFF, ON] = [...Buffer.from('01')];
    expect(await getCurrentFuseWire(join(packed.folder, 'pgl-editor'))).toMatchObject({
      [FuseV1Options.RunAsNode]: OFF,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
      [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: OFF,
      [FuseV1Options.OnlyLoadAppFromAsar]: ON,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: ON,
    });
  });

  test('holds the whole build and the examples, and nothing else of the checkout', () => {
    const built = readdirSync(join(PROJECT_ROOT, 'dist'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name !== '.built')
      .map((entry) => relative(PROJECT_ROOT, join(entry.parentPath, entry.name)));
    const examples = ['fixtures/podu-morii-triaj.pgl', 'fixtures/valea-teiului.pgl'];
    expect(matching(/^(?!node_modules)/)).toEqual([...built, ...examples, 'package.json'].sort());
    expect(built).toContain(JSON.parse(readFileSync(join(packed.app, 'package.json'), 'utf8')).main);
  });

  test('holds only the binaries and fonts that it uses, and no Node or sources', () => {
    expect(names(/\.node$/)).toEqual(['koffi.node', `linux-${process.arch}.node`]);
    expect(packed.unpacked).toEqual(expect.arrayContaining(matching(/\.node$/)));
    expect(names(/or-tools-wasm.*\.wasm$/)).toEqual(['cp_sat_runtime_node.wasm', 'cp_sat_runtime_node_asyncify.wasm']);
    expect(names(/^node_modules.*\.ttf$/)).toEqual(['RobotoCondensed_400Regular.ttf', 'RobotoCondensed_700Bold.ttf']);
    expect(matching(/node_modules\/node\/|\/node(\.exe)?$|\.(ts|map|c|cc|cpp|h)$/)).toEqual([]);
  });

  test('has its licence and notices beside the program, and no package that the notices lack', () => {
    const text = (...path: string[]): string => readFileSync(join(...path), 'utf8');
    expect(text(packed.folder, 'LICENSE.txt')).toBe(text(PROJECT_ROOT, 'LICENSE'));
    expect(text(packed.folder, 'THIRD-PARTY-NOTICES.md')).toBe(text(PROJECT_ROOT, 'THIRD-PARTY-NOTICES.md'));
    const nameOf = (path: string): string => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path;
    const shipped = new Set(matching(/^node_modules/).map(nameOf));
    const noticed = new Set(productionPackages().map(nameOf));
    expect([...shipped.difference(noticed)]).toEqual([`@koromix/koffi-linux-${process.arch}`]);
    // Its headers are compiled into the SQLite binding.
    expect([...noticed.difference(shipped)]).toEqual(['node-addon-api']);
  });

  test('loads every part of its back end, and the binding for tokens', () => {
    const parts = matching(/^dist\/[^/]+-[\w-]{8}\.js$/).map((file) => `await import('./${file}');`);
    const script = `${parts.join('')} console.log((await import('koffi')).default.sizeof('int32_t') + ' bytes');`;
    expect(parts).not.toEqual([]);
    expect(node('--input-type=module', '--eval', script)).toBe('4 bytes\n');
  });

  test('shows an example in its window', () => expectWorkingWindow(host));

  test('saves, exports and signs a plan', async () => {
    const { id, serial, text }: StoredPlan = await (await call('POST', 'examples/podu-morii-triaj')).json();
    await call('PUT', `plans/${id}?serial=${serial}`, text.replace('Podu Morii Triaj', 'Șoimușul Nou'));
    const saved: StoredPlan = await (await call('GET', `plans/${id}`)).json();
    const pdf: DocumentSummary = await (await call('POST', `plans/${id}/exports?format=pdf`, saved.text)).json();

    const folder = tempFolder();
    const base64 = readFileSync(makeP12(folder, { name: 'Semnatar de probă', password: 'parolă' }), 'base64');
    const signing = JSON.stringify({ role: 'drafted', key: { p12: { name: 'key.p12', base64 }, password: 'parolă' } });
    const signed: DocumentSummary = await (await call('POST', `documents/${pdf.id}/signatures`, signing)).json();
    const file = join(folder, 'signed.pdf');
    writeFileSync(file, await (await call('GET', `documents/${signed.id}/file`)).bytes());
    expect(validSignatures(file)).toBe(1);
    expect(pdfText(file)).toMatch(/Șoimușul Nou/i);
  });

  test('runs the solver from the unpacked files', async () => {
    const solution = await call('POST', 'solve', JSON.stringify(THREE_JOBS));
    expect(await solution.json()).toEqual({ values: [4, 0, 1], wasCutShort: false });
  });
});
