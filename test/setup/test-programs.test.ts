import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { missingPackages } from '../../build/setup/test-programs.js';
import { tempFolder } from '../support/temp.ts';

const FOR_TOKENS = ['softhsm2-util', 'p11tool'];

function folderWith(...programs: string[]): string {
  const folder = tempFolder();
  for (const program of programs) writeFileSync(join(folder, program), '', { mode: 0o755 });
  return folder;
}

test('nothing is missing when each program is somewhere on the PATH', () => {
  const PATH = [folderWith('google-chrome', 'qpdf'), folderWith('pdfsig', 'openssl.exe', ...FOR_TOKENS)].join(
    delimiter,
  );
  expect(missingPackages({ PATH })).toEqual([]);
});

test('a missing program is named by its Debian package', () => {
  expect(missingPackages({ PATH: folderWith('chromium', 'openssl', ...FOR_TOKENS) })).toEqual([
    'poppler-utils',
    'qpdf',
  ]);
});

test.runIf(process.platform === 'linux')('a browser is needed unless PGL_BROWSER names one', () => {
  const PATH = folderWith('pdfsig', 'qpdf', 'openssl', ...FOR_TOKENS);
  expect(missingPackages({ PATH })).toEqual(['chromium']);
  expect(missingPackages({ PATH, PGL_BROWSER: 'brave' })).toEqual([]);
});

test('the programs that make a token are needed on Linux only', () => {
  const PATH = folderWith('chromium', 'pdfsig', 'qpdf', 'openssl');
  expect(missingPackages({ PATH })).toEqual(process.platform === 'linux' ? ['softhsm2', 'gnutls-bin'] : []);
});
