import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../support/reference.ts';

const notices = readFileSync(join(PROJECT_ROOT, 'THIRD-PARTY-NOTICES.md'), 'utf8');

test('the notices are those that `npm run notices` writes', () => {
  // In a process of its own: under vitest's NODE_ENV the bundler would make a development build.
  const script = "process.stdout.write(await (await import('./build/notices/notices.ts')).notices())";
  const options = { cwd: PROJECT_ROOT, env: { ...process.env, NODE_ENV: 'production' }, encoding: 'utf8' } as const;
  expect(notices).toBe(execFileSync(process.execPath, ['--input-type=module', '--eval', script], options));
});

test('the notices cover dependencies, what is bundled into the window, and fonts, but no tools', () => {
  for (const name of ['pdfkit', 'svelte', '@fontsource-variable/inter']) expect(notices).toContain(`**${name} `);
  for (const name of ['vitest', 'electron-builder']) expect(notices).not.toContain(`**${name} `);
});

test('the libraries named in the solver are those that build/notices/embedded.ts was written for', () => {
  const folder = join(PROJECT_ROOT, 'node_modules/or-tools-wasm/build/javascript/node-wasm');
  const paths = readFileSync(join(folder, 'cp_sat_runtime_node.wasm'), 'latin1').matchAll(/_deps\/(\w+)-src/g);
  expect(new Set([...paths].map(([, name]) => name))).toEqual(new Set(['absl', 'glpk', 'protobuf']));
});
