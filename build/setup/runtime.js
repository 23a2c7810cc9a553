// The set-up scripts are plain JavaScript with no imports from packages: they run on Node 20, before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The folder of an installed package, wherever npm has hoisted it.
 * @param {string} name
 * @returns {string | undefined}
 */
export function packageFolder(name) {
  const folders = createRequire(import.meta.url).resolve.paths(`${name}/package.json`) ?? [];
  return folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
}

/**
 * A Node that SQLite's binding runs on: it crashes on Node 20, so the `node` package supplies a newer one.
 * @returns {string}
 */
export function modernNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major >= 24) return process.execPath;
  const folder = packageFolder('node');
  const bundled = folder && join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (bundled && existsSync(bundled)) return bundled;
  if (major * 100 + minor >= 2218) return process.execPath;
  const refusal = `PGL cannot run on Node ${process.version}, and its own Node 24 is missing. Install Node 24`;
  if (!folder) return fail(`${refusal}.`);
  // npm was not allowed to run the script that fetches it. That is for the user to allow, so it is only named.
  return fail(`${refusal}, or fetch PGL's own with:\nnpm run preinstall --prefix "${folder}"`);
}

/**
 * @param {string} reason
 * @returns {never}
 */
export function fail(reason) {
  console.error(reason);
  process.exit(2);
}

/**
 * Runs a set-up step and shows its output only if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function runQuietly(command, args, options = {}) {
  const result = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 26,
    ...options,
  });
  if (result.status === 0) return;
  fail(`${result.stdout ?? ''}${result.stderr ?? ''}${result.error ?? ''}\nFailed: ${[command, ...args].join(' ')}`);
}

/**
 * Continues in a script on the newer Node, and ends with that script's exit code.
 * @param {string} script
 * @param {string[]} args
 * @returns {void}
 */
export function handOver(script, args) {
  const node = modernNode();
  // npm runs scripts in the package's folder, but the user's file names are relative to where they stand.
  const viaNpm =
    ['pgl', 'start'].includes(process.env.npm_lifecycle_event ?? '') && process.env.npm_package_name === 'pgl';
  const child = spawn(node, [script, ...args], {
    cwd: viaNpm ? process.env.INIT_CWD : undefined,
    env: { ...process.env, npm_lifecycle_event: undefined, PATH: dirname(node) + delimiter + process.env.PATH },
    stdio: 'inherit',
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
