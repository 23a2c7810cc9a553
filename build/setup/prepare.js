import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { modernNode, root, runQuietly } from './runtime.js';

const SOURCES = [
  'shared',
  'renderer',
  'electron',
  'docs/ghid.md',
  'docs/images',
  'build/bundle.ts',
  'package.json',
  'package-lock.json',
];
const LOCK = join(root, '.setup-lock');

/**
 * Installs and builds whatever is missing or out of date. An installed package has no sources and needs neither.
 * @param {{ build: boolean, report?: (step: string) => void }} options
 * @returns {Promise<void>}
 */
export async function prepare({ build, report }) {
  if (!existsSync(join(root, 'renderer'))) return;
  await refresh('node_modules/.pgl-installed', ['package-lock.json'], () => {
    report?.('Installing packages…');
    // Only the Node runtime needs its install script; skipping the rest means that no compiler is needed.
    npm('install --no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund');
    if (Number.parseInt(process.versions.node) < 24) npm('rebuild node');
  });
  if (!build) return;
  await refresh('dist/.built', SOURCES, () => {
    report?.('Building…');
    runQuietly(modernNode(), ['build/bundle.ts']);
  });
}

/**
 * @param {string} args
 * @returns {void}
 */
function npm(args) {
  // A shell finds npm.cmd on Windows.
  // As `prepare`, this inherits the settings of the npm that runs it, which may be installing globally or rehearsing.
  const env = { ...process.env, npm_config_loglevel: 'error' };
  runQuietly(`npm ${args} --no-global --no-dry-run`, [], { shell: true, env });
}

/**
 * Runs `step` unless the stamp shows that it was run on these inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} step
 * @returns {Promise<void>}
 */
async function refresh(stamp, inputs, step) {
  const file = join(root, stamp);
  const wanted = fingerprint(inputs);
  const isFresh = () => existsSync(file) && readFileSync(file, 'utf8') === wanted;
  if (isFresh()) return;
  await takeLock();
  if (!isFresh()) {
    step();
    writeFileSync(file, wanted);
  }
  releaseLock();
}

/**
 * @param {string[]} inputs
 * @returns {string}
 */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  /** @param {string} path */
  const add = (path) => {
    const full = join(root, path);
    if (!statSync(full).isDirectory()) hash.update(path).update(readFileSync(full));
    else for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
  };
  inputs.forEach(add);
  return hash.digest('hex');
}

/**
 * Two commands started together must not install or build over each other.
 * @returns {Promise<void>}
 */
async function takeLock() {
  while (mkdirSync(LOCK, { recursive: true }) === undefined) {
    if (isAbandoned()) releaseLock();
    else await setTimeout(200);
  }
  writeFileSync(join(LOCK, 'owner'), String(process.pid));
  process.once('exit', releaseLock);
}

/** @returns {boolean} */
function isAbandoned() {
  try {
    process.kill(Number(readFileSync(join(LOCK, 'owner'), 'utf8')), 0);
    return false;
  } catch {
    // A lock that has just been taken has no owner yet.
    return Date.now() - (statSync(LOCK, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 2000;
  }
}

/** @returns {void} */
function releaseLock() {
  process.off('exit', releaseLock);
  rmSync(LOCK, { recursive: true, force: true });
}
