import { delimiter } from 'node:path';
import { cleanEnv } from '../support/cli.ts';

/** The environment of a user who has the system's Node and npm, and nothing from this checkout. */
export function userEnv(more?: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const kept = Object.entries(cleanEnv()).filter(([name]) => !/^(PATH|NODE|NODE_PATH|NODE_ENV|INIT_CWD)$/i.test(name));
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), ...more };
}
