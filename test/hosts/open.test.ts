import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cleanEnv, CLI, pgl } from '../support/cli.ts';
import { examplePath } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

/** Starts the command and waits for the address that it prints. */
async function opened(args: string[], env?: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, [CLI, ...args], { env: cleanEnv({ PGL_LANG: 'en', ...env }) });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (chunk) => (output[name] += chunk));
  await expect.poll(() => output, { timeout: 60_000 }).toMatchObject({ stdout: expect.stringMatching(/^http:.*\n/m) });
  const stop = async (): Promise<unknown> => {
    child.kill('SIGINT');
    return (await closed)[0];
  };
  return { address: new URL(/^http:.*/m.exec(output.stdout)?.[0] ?? ''), output, stop };
}

function standInBrowser(script: string): NodeJS.ProcessEnv {
  const program = join(tempFolder(), 'browser');
  writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { PGL_HOST: 'browser', PGL_BROWSER: program, DISPLAY: 'stand-in' };
}

// Only on Linux can there be no display.
describe.runIf(process.platform === 'linux')('pgl open', () => {
  test('with no display, says so in one line, prints an address that works, and stops on Ctrl+C', async () => {
    const { address, output, stop } = await opened([]);
    expect(await (await fetch(address)).text()).toContain('<title>');
    expect(await stop()).toBe(0);
    expect(output.stderr).toMatch(/^Electron is not available.*\n$/);
  });

  test('with a file, puts it in the library under PGL_DATA_DIR and prints its address', async () => {
    const folder = join(tempFolder(), 'new');
    const { address, stop } = await opened(['open', examplePath('valea-teiului')], { PGL_DATA_DIR: folder });
    const stored = await fetch(new URL(`api/plans/${address.hash.replace('#/plan/', '')}`, address));
    expect(await stored.json()).toMatchObject({ name: 'Valea Teiului' });
    await stop();
    expect(existsSync(join(folder, 'library.sqlite'))).toBe(true);
  });

  test('with a browser, shows an app window with a profile of its own, and ends with it', () => {
    const log = join(tempFolder(), 'arguments');
    expect(pgl(['open'], standInBrowser(`printf '%s\\n' "$@" > "${log}"`))).toMatchObject({ status: 0, stdout: '' });
    const flags = readFileSync(log, 'utf8');
    const profile = /^--user-data-dir=(.+)/m.exec(flags)?.[1];
    expect(flags).toMatch(/^--app=http:\/\/127\.0\.0\.1:\d+\/[\w-]+\/$/m);
    expect(flags).toContain('--js-flags=--min-semi-space-size=32\n');
    expect(profile && existsSync(profile)).toBe(false);
  });

  test('with a browser that fails to start, prints the address', async () => {
    const { address, stop } = await opened(['open'], standInBrowser('exit 1'));
    expect((await fetch(address)).status).toBe(200);
    await stop();
  });
});
