// Where the makers of tokens install their PKCS#11 drivers.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';

// OpenSC comes last in each system's list: it sees many tokens, but the maker's own driver knows them better.
const IN_SYSTEM32 = [
  'eTPKCS11.dll', // SafeNet eToken
  'IDPrimePKCS1164.dll',
  'asepkcs.dll', // Athena
  'bit4xpki.dll', // Bit4id
  'bit4ipki.dll',
  'cryptoide_pkcs11.dll', // Longmai mToken
  'cryptoida_pkcs11.dll',
  'eps2003csp11.dll', // Feitian ePass2003
  'aetpkss1.dll', // SafeSign
];
const IN_PROGRAM_FILES = [
  'SafeNet/Authentication/SAC/x64/IDPrimePKCS1164.dll',
  'Gemalto/IDGo 800 PKCS#11/IDPrimePKCS1164.dll',
  'OpenSC Project/OpenSC/pkcs11/opensc-pkcs11.dll',
];
const LINUX_DRIVERS = [
  'libeTPkcs11.so',
  'libeToken.so',
  'libIDPrimePKCS11.so',
  'libASEP11.so',
  'x64-athena/libASEP11.so',
  'libbit4xpki.so',
  'bit4id/libbit4xpki.so',
  'libbit4ipki.so',
  'libcryptoide_pkcs11.so',
  'libcastle.so',
  'libaetpkss.so',
  'opensc-pkcs11.so',
];
const LINUX_FOLDERS = [
  '/usr/lib64',
  '/usr/lib/x86_64-linux-gnu',
  '/usr/lib/aarch64-linux-gnu',
  '/usr/lib',
  '/usr/local/lib',
  '/opt/CryptoIDEAdmin/x64/lib/linux/x64',
];

function within(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

function usualPaths({ env, platform }: NodeJS.Process): string[] {
  if (platform !== 'win32') return within(LINUX_FOLDERS, LINUX_DRIVERS);
  return [
    ...within([env.SystemRoot && join(env.SystemRoot, 'System32')], IN_SYSTEM32),
    ...within([env.ProgramFiles, env['ProgramFiles(x86)']], IN_PROGRAM_FILES),
  ];
}

/** The installed drivers, each once. `PGL_PKCS11_MODULE` is first even if missing, so that a mistyped path is reported. */
export function findModules(): string[] {
  const chosen = process.env.PGL_PKCS11_MODULE;
  const paths = [...(chosen ? [resolve(chosen)] : []), ...usualPaths(process).filter((path) => existsSync(path))];
  const files = paths.map((path) => (existsSync(path) ? realpathSync(path) : path));
  return paths.filter((_, n) => files.indexOf(files[n] ?? '') === n);
}
