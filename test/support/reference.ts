// The regulations, real timetables and worked cases lie beside the project and are not part of it.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const PROJECT_ROOT = join(import.meta.dirname, '..', '..');

export function referencePath(...parts: string[]): string {
  return join(PROJECT_ROOT, '..', 'shared', ...parts);
}

export const hasReference = existsSync(referencePath('cases')) && existsSync(referencePath('timetables'));

/** The official XML files of 2022. */
export function referenceTimetables(): string[] {
  const folder = referencePath('timetables', 'xml-2022');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => join(folder, name));
}
