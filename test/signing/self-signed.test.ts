import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import { factsOf } from '../../electron/signing/identity.ts';
import { openP12 } from '../../electron/signing/p12.ts';
import { createIdentity } from '../../electron/signing/self-signed.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { output, pdfsig } from '../support/pdf.ts';
import { plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { tempFolder } from '../support/temp.ts';

function saved(bytes: Uint8Array): string {
  const file = join(tempFolder(), 'file');
  writeFileSync(file, bytes);
  return file;
}

const opened = (bytes: Uint8Array, password: string): string[] => [
  'pkcs12',
  '-in',
  saved(bytes),
  '-nodes',
  '-passin',
  `pass:${password}`,
];

test.each([
  ['Șef de stație Țărână', 'Pârâul șoptește-n țară'],
  ['Probă, "Șef" + OU=Mișcare \\ <1>', 'a, "b" = c+d'],
  ['Fără parolă', ''],
])('%s gets a file that PGL and OpenSSL both open', async (name, password) => {
  const bytes = await createIdentity(name, password);
  const { certificate } = await openP12(bytes, 'cheie.p12', password);
  expect(factsOf(certificate)).toMatchObject({ name, issuer: name, selfSigned: true });
  const pem = output('openssl', ...opened(bytes, password)).toString();
  expect(pem).toContain('BEGIN PRIVATE KEY');
  expect(new X509Certificate(pem).fingerprint256).toBe(certificate.fingerprint256);
});

describe('a new identity', () => {
  let bytes: Uint8Array;
  let certificate: X509Certificate;

  beforeAll(async () => {
    bytes = await createIdentity('  Șef de\n probă ', 'țară');
    ({ certificate } = await openP12(bytes, 'cheie.p12', 'țară'));
  });

  test('says that it is self-signed, apart from the tidied name', () => {
    expect(certificate.subject).toBe('OU=Certificat autosemnat (self-signed)\nCN=Șef de probă');
    expect(certificate.verify(certificate.publicKey)).toBe(true);
  });

  test('is for signing only, for five years', () => {
    const text = output('openssl', 'x509', '-inform', 'DER', '-in', saved(certificate.raw), '-text').toString();
    expect(text).toMatch(/Key Usage: critical\s+Digital Signature, Non Repudiation\s+X509v3/);
    expect(text).toContain('CA:FALSE');
    expect(certificate.validToDate.getUTCFullYear() - certificate.validFromDate.getUTCFullYear()).toBe(5);
  });

  test('is kept under AES-256 and its password', async () => {
    const { stderr } = spawnSync('openssl', [...opened(bytes, 'țară'), '-info', '-noout'], { encoding: 'utf8' });
    expect(stderr).toContain('MAC: sha256, Iteration 200000');
    expect(stderr).toContain('Shrouded Keybag: PBES2, PBKDF2, AES-256-CBC, Iteration 200000, PRF hmacWithSHA256');
    expect(await refusal(() => openP12(bytes, 'cheie.p12', 'tara'))).toBe('cheie.p12: the password is wrong.');
  });

  test('signs a sheet', async () => {
    const identity = await openP12(bytes, 'cheie.p12', 'țară');
    const report = pdfsig(saved(await signPdf(await exportPdf(plan()), 'plan.pdf', 'chief', identity)));
    expect(report).toContain('Signature is Valid');
    expect(report).toContain('Common Name: Șef de probă');
  });

  test('shares neither key nor serial number with another in the same name', async () => {
    const other = await openP12(await createIdentity('Șef de probă', 'țară'), 'cheie.p12', 'țară');
    expect(other.certificate.publicKey.equals(certificate.publicKey)).toBe(false);
    expect(other.certificate.serialNumber).not.toBe(certificate.serialNumber);
  });
});

test.each([
  ['', 'Give the name'],
  [' \t\n', 'Give the name'],
  ['ș'.repeat(65), 'at most 64 characters'],
])('the name %j is refused', async (name, reason) => {
  expect(await refusal(() => createIdentity(name, 'țară'))).toContain(reason);
});
