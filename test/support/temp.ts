import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const folders: string[] = [];

// Registered on import, so that a folder can be asked for in a test, in a hook or at the top of a file.
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A new empty folder, removed when the file's tests have run. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pgl-test-'));
  folders.push(folder);
  return folder;
}
