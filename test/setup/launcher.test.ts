import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cleanEnv, type Outcome, pgl } from '../support/cli.ts';
import { examplePath } from '../support/plans.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';

function launch(root: string, args: string[], env?: NodeJS.ProcessEnv): Outcome {
  const options = { encoding: 'utf8', env: cleanEnv(env), timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'build', 'pgl.js'), ...args], options);
  return { status, stdout, stderr };
}

test.each([
  ['a result', ['check', examplePath('valea-teiului'), '--json'], 0],
  ['a refusal', ['check', examplePath('absent')], 2],
])('the launcher passes on %s with its exit code, and adds nothing', (_name, args, status) => {
  const { stdout, stderr } = pgl(args);
  expect(launch(PROJECT_ROOT, args)).toEqual({ status, stdout, stderr });
});

test('through npm, file names are relative to where the user stands', () => {
  const viaNpm = { npm_lifecycle_event: 'pgl', npm_package_name: 'pgl', INIT_CWD: join(PROJECT_ROOT, 'fixtures') };
  expect(launch(PROJECT_ROOT, ['check', 'valea-teiului.pgl'], viaNpm)).toMatchObject({ status: 0 });
});

/** A checkout with the real set-up scripts, whose npm and bundler are noisy stand-ins that log their calls. */
function freshCheckout(): { root: string; run(): Outcome; steps(): string[] } {
  const root = tempFolder();
  for (const name of ['shared', 'renderer', 'electron', 'docs/images', 'bin'])
    mkdirSync(join(root, name), { recursive: true });
  cpSync(join(PROJECT_ROOT, 'build'), join(root, 'build'), { recursive: true });
  const files = {
    'package.json': '{"type": "module"}',
    'package-lock.json': '{}',
    'docs/ghid.md': '',
    'bin/npm': '#!/bin/sh\necho noise; echo noise >&2; mkdir -p node_modules; echo "$1" >> steps\n',
    'build/bundle.ts': `import fs from 'node:fs';
      console.log('noise');
      if (fs.existsSync('shared/broken')) throw new Error('cannot compile');
      fs.appendFileSync('steps', 'build\\n');
      fs.mkdirSync('dist', { recursive: true });
      fs.writeFileSync('dist/cli.js', 'console.log(JSON.stringify(process.argv.slice(2)))');`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text, { mode: 0o755 });
  const PATH = [join(root, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  return {
    root,
    run: () => launch(root, ['check', 'a b'], { PATH }),
    steps: () => readFileSync(join(root, 'steps'), 'utf8').trim().split('\n'),
  };
}

describe.skipIf(process.platform === 'win32')('in a fresh checkout, the launcher', () => {
  const ONLY_THE_COMMAND = { status: 0, stdout: '["check","a b"]\n', stderr: '' };

  test('installs and builds in silence, and again only when the inputs change', () => {
    const { root, run, steps } = freshCheckout();
    expect([run(), run()]).toEqual([ONLY_THE_COMMAND, ONLY_THE_COMMAND]);
    expect(steps()).toEqual(['install', 'build']);
    writeFileSync(join(root, 'shared', 'new.ts'), '');
    run();
    expect(steps().slice(2)).toEqual(['build']);
    appendFileSync(join(root, 'package-lock.json'), '\n');
    run();
    expect(steps().slice(3)).toEqual(['install', 'build']);
  });

  test('reports a failed build on standard error, and leaves no lock', () => {
    const { root, run } = freshCheckout();
    writeFileSync(join(root, 'shared', 'broken'), '');
    expect(run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('cannot compile') });
    expect(existsSync(join(root, '.setup-lock'))).toBe(false);
  });

  test('takes over the lock of a run that was killed', () => {
    const { root, run } = freshCheckout();
    mkdirSync(join(root, '.setup-lock'));
    writeFileSync(join(root, '.setup-lock', 'owner'), String(spawnSync(process.execPath, ['--version']).pid));
    expect(run()).toEqual(ONLY_THE_COMMAND);
  });
});
