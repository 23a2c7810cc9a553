// Tokens are SoftHSM's, filled by GnuTLS's p11tool, which shares no code with what reads them.
import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type IdentityOptions, makeP12 } from './identities.ts';

/** Tests that call `makeToken` are skipped unless this holds. */
export const hasTokens = process.platform === 'linux';

const MODULES = ['/usr/lib/softhsm', '/usr/lib64/pkcs11', '/usr/lib/pkcs11', '/usr/local/lib/softhsm'].map((folder) =>
  join(folder, 'libsofthsm2.so'),
);

export interface TokenOptions extends Pick<IdentityOptions, 'name' | 'key' | 'validFrom' | 'validTo' | 'issuer'> {
  label?: string;
  pin?: string;
  withoutKey?: boolean;
  /** The key asks for the PIN at every signature. */
  alwaysAuthenticate?: boolean;
  /** The only ones that the driver offers, such as `CKM_RSA_PKCS`. */
  mechanisms?: string[];
  /** Plugs the token in next to another, under the same driver. */
  beside?: TokenDriver;
}

export interface TokenDriver {
  module: string;
  /** For a child process, or for `vi.stubEnv`. */
  env: { SOFTHSM2_CONF: string; PGL_PKCS11_MODULE: string };
}

export interface Token extends TokenDriver {
  label: string;
  pin: string;
  fingerprint: string;
}

/** A driver with no token plugged in. */
export function makeDriver(folder: string, mechanisms = ['ALL']): TokenDriver {
  const module = MODULES.find((path) => existsSync(path));
  if (!module) throw new Error(`SoftHSM is at none of: ${MODULES.join(', ')}`);
  const home = mkdtempSync(join(folder, 'softhsm-'));
  const [tokens, settings] = [join(home, 'tokens'), join(home, 'softhsm2.conf')];
  mkdirSync(tokens);
  writeFileSync(settings, `directories.tokendir = ${tokens}\nslots.mechanisms = ${mechanisms.join(',')}\n`);
  return { module, env: { SOFTHSM2_CONF: settings, PGL_PKCS11_MODULE: module } };
}

/** Puts a certificate or a private key, given as PEM, on the token. */
export function store({ module, env, label, pin }: Token, pem: string, id: string, ...flags: string[]): void {
  const file = `${env.SOFTHSM2_CONF}.pem`;
  writeFileSync(file, pem);
  const load = pem.includes('PRIVATE KEY') ? ['--load-privkey', file] : ['--load-certificate', file];
  const write = ['--provider', module, '--login', '--write', '--id', id, '--label', id, ...load, ...flags];
  execFileSync('p11tool', [...write, `pkcs11:token=${encodeURIComponent(label)}`], {
    env: { ...process.env, ...env, GNUTLS_PIN: pin },
    stdio: 'pipe',
  });
}

/** Makes, under `folder`, a token with a key, its certificate and that of its issuer, if it has one. */
export function makeToken(folder: string, options: TokenOptions): Token {
  const { label = 'Token de probă', pin = '739104' } = options;
  const { module, env } = options.beside ?? makeDriver(folder, options.mechanisms);
  execFileSync('softhsm2-util', ['--init-token', '--free', '--label', label, '--pin', pin, '--so-pin', '00000000'], {
    env: { ...process.env, ...env },
    stdio: 'pipe',
  });

  const p12 = makeP12(folder, { ...options, password: '', withoutKey: false });
  const text = execFileSync('openssl', ['pkcs12', '-in', p12, '-nodes', '-passin', 'pass:'], { encoding: 'utf8' });
  const blocks = (kind: string): string[] => text.match(RegExp(`-----BEGIN ${kind}[^]*?END ${kind}-----`, 'g')) ?? [];
  const [own = '', issuer] = blocks('CERTIFICATE');
  const [key = ''] = blocks('PRIVATE KEY');

  const token = { module, env, label, pin, fingerprint: new X509Certificate(own).fingerprint256 };
  if (issuer) store(token, issuer, 'ca');
  store(token, own, '01');
  const flags = options.alwaysAuthenticate ? ['--mark-always-authenticate'] : [];
  if (!options.withoutKey) store(token, key, '01', '--mark-sign', ...flags);
  return token;
}
