// The browser host, as a process of its own and with no window.
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PROJECT_ROOT } from './reference.ts';

export interface Host {
  address: string;
  pid: number | undefined;
  stop(): Promise<void>;
  /** At once, as a crash would. */
  kill(): Promise<void>;
}

export async function startHost(program: string, args: string[], { cwd, env }: SpawnOptions): Promise<Host> {
  const child = spawn(program, args, {
    cwd,
    env: { ...env, PGL_HOST: 'browser' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const end = (signal: NodeJS.Signals) => async () => void (child.kill(signal), await ended);
  for await (const address of createInterface(child.stdout))
    if (address.startsWith('http')) return { address, pid: child.pid, stop: end('SIGTERM'), kill: end('SIGKILL') };
  throw new Error(`${program} ended without serving the window`);
}

/** That of this checkout's build. */
export function startBackEnd({
  dataFolder,
  file,
  env,
}: {
  dataFolder: string;
  file?: string;
  env?: NodeJS.ProcessEnv;
}): Promise<Host> {
  return startHost(process.execPath, [join(PROJECT_ROOT, 'dist', 'cli.js'), 'open', ...(file ? [file] : [])], {
    env: { ...process.env, ...env, PGL_DATA_DIR: dataFolder, DISPLAY: '', WAYLAND_DISPLAY: '' },
  });
}
