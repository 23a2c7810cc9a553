import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { missingPackages } from '../../build/setup/test-programs.js';
import { tempFolder } from '../support/temp.ts';

function folderWith(...programs: string[]): string {
  const folder = tempFolder();
  for (const program of programs) writeFileSync(join(folder, program), '', { mode: 0o755 });
  return folder;
}

test('nothing is missing when each program is somewhere on the PATH', () => {
  const PATH = [folderWith('google-chrome', 'qpdf'), folderWith('pdfsig', 'openssl.exe')].join(delimiter);
  expect(missingPackages({ PATH })).toEqual([]);
});

test('a missing program is named by its Debian package', () => {
  expect(missingPackages({ PATH: folderWith('chromium', 'openssl') })).toEqual(['poppler-utils', 'qpdf']);
});

test.runIf(process.platform === 'linux')('a browser is needed unless PGL_BROWSER names one', () => {
  const PATH = folderWith('pdfsig', 'qpdf', 'openssl');
  expect(missingPackages({ PATH })).toEqual(['chromium']);
  expect(missingPackages({ PATH, PGL_BROWSER: 'brave' })).toEqual([]);
});
