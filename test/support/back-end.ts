// The built browser host, as a process of its own and with no window.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PROJECT_ROOT } from './reference.ts';

export async function startBackEnd({
  dataFolder,
  file,
  env: more,
}: {
  dataFolder: string;
  file?: string;
  env?: NodeJS.ProcessEnv;
}) {
  const env = {
    ...process.env,
    ...more,
    PGL_DATA_DIR: dataFolder,
    PGL_HOST: 'browser',
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
  };
  const args = [join(PROJECT_ROOT, 'dist', 'cli.js'), 'open', ...(file ? [file] : [])];
  const host = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(host, 'exit');
  let said = '';
  host.stderr.on('data', (chunk) => (said += chunk));
  for await (const address of createInterface(host.stdout)) {
    if (address.startsWith('http'))
      return { address, pid: host.pid, kill: async () => void (host.kill('SIGKILL'), await ended) };
  }
  throw new Error(`The back end did not start. ${said}`);
}
