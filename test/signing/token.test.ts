import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import type { Driver, FunctionName } from '../../electron/signing/token-binding.ts';
import { findModules } from '../../electron/signing/token-modules.ts';
import { listTokenCertificates, withToken } from '../../electron/signing/token.ts';
import { output, pdfsig } from '../support/pdf.ts';
import { plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { tempFolder } from '../support/temp.ts';
import { hasTokens, makeDriver, makeToken, store, type Token, type TokenOptions } from '../support/tokens.ts';

// Calls reach the real driver, but are noted. `fault` plays the states that SoftHSM lacks, such as a locked PIN.
let calls: FunctionName[] = [];
let fault: ((name: FunctionName, args: unknown[]) => number | undefined) | undefined;
vi.mock(import('../../electron/signing/token-binding.ts'), async (original) => {
  const binding = await original();
  const loadDriver = async (module: string): Promise<Driver> => {
    const driver = await binding.loadDriver(module);
    return async (name, ...args) => {
      calls.push(name);
      const code = await driver(name, ...args);
      return fault?.(name, args) ?? code;
    };
  };
  return { ...binding, loadDriver };
});

afterEach(() => {
  calls = [];
  fault = undefined;
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

const folder = tempFolder();
const NAME = 'Șef de probă';
const logins = (): number => calls.filter((name) => name === 'C_Login').length;

function plugIn(options: Partial<TokenOptions> = {}): Token {
  const token = makeToken(folder, { name: NAME, key: 'p256', ...options });
  vi.stubEnv('SOFTHSM2_CONF', token.env.SOFTHSM2_CONF);
  return token;
}

describe.runIf(hasTokens)('a token', () => {
  let unsigned: Uint8Array;
  beforeAll(async () => {
    unsigned = await exportPdf(plan());
  });
  const sign = (token: Token): Promise<Uint8Array> =>
    withToken(token, (identity) => signPdf(unsigned, 'plan.pdf', 'chief', identity));
  const reportOn = (bytes: Uint8Array): string => {
    writeFileSync(join(folder, 'signed.pdf'), bytes);
    return pdfsig(join(folder, 'signed.pdf'));
  };

  test.each<[string, Partial<TokenOptions>, number]>([
    ['an RSA key', { key: 'rsa', issuer: 'Autoritatea' }, 1],
    ['raw RSA only', { key: 'rsa', mechanisms: ['CKM_RSA_PKCS'] }, 1],
    ['hashing RSA only', { key: 'rsa', mechanisms: ['CKM_SHA256_RSA_PKCS'] }, 1],
    ['raw ECDSA only', { mechanisms: ['CKM_ECDSA'] }, 1],
    ['a Romanian PIN', { pin: 'țărână' }, 1],
    ['an RSA key that asks for the PIN each time', { key: 'rsa', alwaysAuthenticate: true }, 2],
    ['an EC key that asks for the PIN each time', { alwaysAuthenticate: true }, 2],
  ])('with %s gives a valid signature', async (_name, options, pins) => {
    const report = reportOn(await sign(plugIn(options)));
    expect(report).toContain('Signature is Valid');
    expect(report).toContain(`Common Name: ${NAME}`);
    expect(logins()).toBe(pins);
  });

  test('lists only signing certificates, with no PIN, and puts only their issuers in the chain', async () => {
    const token = plugIn({ issuer: 'Autoritatea' });
    const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=Criptare -addext basicConstraints=CA:FALSE`.split(' ');
    const forEncryption = ['-addext', 'keyUsage=keyEncipherment', '-keyout', join(folder, 'key.pem')];
    store(token, output('openssl', ...request, ...forEncryption).toString(), '02');
    const { module, fingerprint, label } = token;
    expect(await listTokenCertificates(module)).toMatchObject([
      { name: NAME, issuer: 'Autoritatea', selfSigned: false, fingerprint, module, token: label },
    ]);
    expect(logins()).toBe(0);
    const chain = await withToken(token, async ({ signer }) => signer.certificateChain ?? []);
    expect(chain.map((der) => Buffer.from(der).includes('Autoritatea'))).toEqual([true]);
  });

  test('is told from another under the same driver, even when both sign at once', async () => {
    const first = plugIn();
    const second = plugIn({ name: 'Revizor de probă', label: 'Al doilea', pin: '558210', beside: first });
    const [one, other] = await Promise.all([sign(first), sign(second)]);
    expect(reportOn(one)).toMatch(/Name: Șef de probă[^]*Signature is Valid/);
    expect(reportOn(other)).toMatch(/Name: Revizor de probă[^]*Signature is Valid/);
  });

  test('is logged out and closed when the work fails, and signs nothing afterwards', async () => {
    const token = plugIn();
    expect(await refusal(() => withToken(token, (id) => signPdf(Buffer.of(), 'a', 'chief', id)))).toMatch('not a PDF');
    expect(calls.slice(-3)).toEqual(['C_Logout', 'C_CloseSession', 'C_Finalize']);
    const { signer } = await withToken(token, async (identity) => identity);
    await expect(signer.sign(Buffer.of(1), 'SHA-256')).rejects.toThrow('closed');
  });

  test('gets a wrong PIN once, and then works with the right one', async () => {
    const token = plugIn();
    const message = await refusal(() => sign({ ...token, pin: '111222' }));
    expect(message).toBe('Token de probă: the PIN is wrong. A few wrong tries lock the token.');
    expect(logins()).toBe(1);
    expect(reportOn(await sign(token))).toContain('Signature is Valid');
  });

  test('is not sent again a PIN that it refused for a signature', async () => {
    fault = (name, [, purpose]) => (name === 'C_Login' && purpose === 2 ? 0xa0 : undefined);
    await withToken(plugIn({ alwaysAuthenticate: true }), async (identity) => {
      const attempt = (): Promise<string> => refusal(() => signPdf(unsigned, 'plan.pdf', 'chief', identity));
      expect(await attempt()).toContain('the PIN is wrong');
      expect(await attempt()).toContain('the PIN is wrong');
    });
    expect(logins()).toBe(2);
  });

  test.each<[string, Partial<TokenOptions>, Partial<Token>, number]>([
    ['the certificate expired on', { validTo: '20210310' }, {}, 0],
    ['enter the PIN', {}, { pin: '' }, 0],
    ['not on any connected token', {}, { fingerprint: 'AB:CD' }, 0],
    ['its signing key is not', { withoutKey: true }, {}, 1],
  ])('is refused with “%s”', async (reason, options, given, pins) => {
    expect(await refusal(() => sign({ ...plugIn(options), ...given }))).toContain(reason);
    expect(logins()).toBe(pins);
  });

  test.each([
    ['the PIN is locked', 0x40000, 0],
    ['Only one try is left', 0x20000, 1],
  ])('shows by its flags that “%s”', async (reason, flags, pins) => {
    fault = (name, [, info]) => void (name === 'C_GetTokenInfo' && Object.assign(info as object, { flags }));
    expect(await refusal(() => sign({ ...plugIn(), pin: '111222' }))).toContain(reason);
    expect(logins()).toBe(pins);
  });

  test.each<[FunctionName, number, string]>([
    ['C_Login', 0xa4, 'the PIN is locked'],
    ['C_Login', 0xa3, 'the PIN has expired'],
    ['C_Sign', 0x32, 'No token was found'],
    ['C_Sign', 0x30, 'answered C_Sign with error 0x30'],
  ])('that answers %s with %i is explained: %s', async (step, code, reason) => {
    fault = (name) => (name === step ? code : undefined);
    expect(await refusal(() => sign(plugIn()))).toContain(reason);
    expect(calls.at(-1)).toBe('C_Finalize');
  });

  test('that is not plugged in is called that', async () => {
    const { module, env } = makeDriver(folder);
    vi.stubEnv('SOFTHSM2_CONF', env.SOFTHSM2_CONF);
    expect(await refusal(() => listTokenCertificates(module))).toContain('No token was found');
  });

  test('is not looked for in a library that is no driver', async () => {
    const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
    const library = sharedObjects.find((path) => path.includes('/libm.so')) ?? 'absent';
    expect(await refusal(() => listTokenCertificates(library))).toContain('not a PKCS#11 driver');
  });
});

test('a missing driver is told from a file that is no library', async () => {
  expect(await refusal(() => listTokenCertificates(join(folder, 'absent.dll')))).toContain('driver was not found');
  expect(await refusal(() => listTokenCertificates(import.meta.filename))).toContain('not a PKCS#11 driver');
});

test('without koffi, it is support for tokens that is said to be missing', async () => {
  vi.resetModules();
  vi.doMock('koffi', () => Promise.reject(new Error('Cannot find package')));
  const { loadDriver } = await vi.importActual<{ loadDriver(module: string): Promise<Driver> }>(
    '../../electron/signing/token-binding.ts',
  );
  await expect(loadDriver(import.meta.filename)).rejects.toThrow('Support for tokens (PKCS#11) is not installed');
  vi.doUnmock('koffi');
});

test('on Windows the installed drivers are found, each once, after the one that is asked for', () => {
  const [windows, link, absent] = [tempFolder(), join(folder, 'link'), join(folder, 'absent.dll')];
  const system = join(windows, 'System32');
  const [safeNet, athena] = [join(system, 'eTPKCS11.dll'), join(system, 'asepkcs.dll')];
  mkdirSync(system);
  symlinkSync(system, link, 'junction');
  for (const file of [safeNet, athena]) writeFileSync(file, '');
  const foundWith = (PGL_PKCS11_MODULE: string): string[] => {
    vi.stubGlobal('process', { ...process, platform: 'win32', env: { SystemRoot: windows, PGL_PKCS11_MODULE } });
    return findModules();
  };
  expect(foundWith('')).toEqual([safeNet, athena]);
  expect(foundWith(absent)).toEqual([absent, safeNet, athena]);
  expect(foundWith(join(link, 'asepkcs.dll'))).toEqual([join(link, 'asepkcs.dll'), safeNet]);
});
