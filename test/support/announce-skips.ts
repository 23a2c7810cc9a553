import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasReference, PROJECT_ROOT } from './reference.ts';

export default function announceSkips(): void {
  if (hasReference) return;
  const files = globSync('test/**/*.test.ts', { cwd: PROJECT_ROOT })
    .filter((file) => readFileSync(join(PROJECT_ROOT, file), 'utf8').includes('hasReference'))
    .sort();
  console.warn(
    [
      'There is no ../shared folder beside the project, so the tests that read its real timetables and worked cases',
      'are skipped. They are in these files, whose other tests still run:',
      ...files.map((file) => `  ${file}`),
    ].join('\n'),
  );
}
