import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT_ROOT } from './reference.ts';
import { tempFolder } from './temp.ts';

export const CLI = join(PROJECT_ROOT, 'dist', 'cli.js');

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** No display, a library of its own, and none of the developer's PGL settings. */
export function cleanEnv(more: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(PGL_|npm_|(WAYLAND_)?DISPLAY$)/.test(name));
  return { ...Object.fromEntries(kept), PGL_DATA_DIR: tempFolder(), ...more };
}

/** Runs the built command line. */
export function pgl(args: string[], env?: NodeJS.ProcessEnv): Outcome {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', env: cleanEnv(env), timeout: 120_000 });
}
