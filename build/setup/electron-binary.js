import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { modernNode, packageFolder } from './runtime.js';

const FIRST_BYTES_MS = 5000;
const STALLED_MS = 60_000;

/**
 * Lets Electron's own installer fetch its binary. A download that does not begin within seconds is given up,
 * so that a station with no Internet gets the browser host at once.
 * @param {(step: string) => void} report
 * @returns {Promise<void>}
 */
export async function fetchElectron(report) {
  const folder = packageFolder('electron');
  if (!folder || existsSync(join(folder, 'path.txt'))) return;
  // The installer shows no progress, but it downloads into the temporary folder, which can be watched.
  const scratch = mkdtempSync(join(tmpdir(), 'pgl-electron-'));
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch };
  const installer = spawn(modernNode(), [join(folder, 'install.js')], { env, stdio: 'ignore' });
  let received = 0;
  let deadline = Date.now() + FIRST_BYTES_MS;
  const watch = setInterval(() => {
    const size = sizeOf(scratch);
    if (size > received) {
      if (received === 0) report('Downloading Electron…');
      received = size;
      deadline = Date.now() + STALLED_MS;
    }
    // A cached binary is unpacked with no download.
    const isUnpacking = existsSync(join(folder, 'dist'));
    if (Date.now() > deadline + (isUnpacking ? STALLED_MS : 0)) installer.kill();
  }, 250);
  await new Promise((resolve) => installer.on('close', resolve).on('error', resolve));
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true });
}

/**
 * @param {string} folder
 * @returns {number}
 */
function sizeOf(folder) {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => statSync(join(folder, name)))
      .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  } catch {
    // The installer moved a file away while it was being counted.
    return 0;
  }
}
