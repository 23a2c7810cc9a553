import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Someone else's work that is shipped with PGL. */
export interface Component {
  name: string;
  /** An SPDX expression. */
  licence: string;
  texts: string[];
  /** For texts that do not name the holder. */
  credit?: string;
}

/** The texts of the licences in an SPDX expression, for components that bring none. */
export function standardTexts(licence: string): string[] {
  return licence
    .split(/ (?:AND|WITH) /)
    .map((id) => readFileSync(join(import.meta.dirname, 'texts', `${id}.txt`), 'utf8'));
}
