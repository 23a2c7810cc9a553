import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, runQuietly } from './runtime.js';

/** Debian package → the programs, any one of which shows that it is there. */
const PACKAGES = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
  'poppler-utils': ['pdfsig'],
  qpdf: ['qpdf'],
  openssl: ['openssl'],
  softhsm2: ['softhsm2-util'],
  'gnutls-bin': ['p11tool'],
};
/** They make the token for the tests, which are skipped on other systems. */
const LINUX_ONLY = ['softhsm2', 'gnutls-bin'];

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {string[]}
 */
export function missingPackages(env) {
  const folders = (env.PATH ?? '').split(delimiter);
  /** @param {string} program */
  const isFound = (program) =>
    folders.some((folder) => existsSync(join(folder, program)) || existsSync(join(folder, `${program}.exe`)));
  // Elsewhere than on Linux the browser is not on the PATH, and the tests look for it themselves.
  const hasBrowser = Boolean(env.PGL_BROWSER) || process.platform !== 'linux';
  return Object.entries(PACKAGES)
    .filter(([name]) => process.platform === 'linux' || !LINUX_ONLY.includes(name))
    .filter(([name, programs]) => !(name === 'chromium' && hasBrowser) && !programs.some(isFound))
    .map(([name]) => name);
}

/** @returns {void} */
export function ensureTestPrograms() {
  if (process.platform !== 'linux') console.error('The tests with a PKCS#11 token are skipped: they need Linux.');
  const missing = missingPackages(process.env);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    fail(`The tests need: ${missing.join(', ')}. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  console.error(`Installing ${missing.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runQuietly('apt-get', ['update'], { env });
  runQuietly('apt-get', ['install', '--yes', '--no-install-recommends', ...missing], { env });
}
