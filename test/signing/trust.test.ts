import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { isTrusted, readCertificates } from '../../electron/signing/trust.ts';
import { refusal } from '../support/refusal.ts';
import { flipByte } from '../support/tampering.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const openssl = (words: string): Buffer => execFileSync('openssl', words.split(' '), { cwd: folder, stdio: 'pipe' });
const pem = (id: string): Buffer => readFileSync(join(folder, `${id}.pem`));
const certificate = (id: string): X509Certificate => new X509Certificate(pem(id));

/** With no key identifiers, so that only the signature tells two issuers of one name apart. */
function issue(id: string, constraints: string, issuer?: string, { name = id, days = 100 } = {}): void {
  const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${id}.key`;
  const extensions = [`basicConstraints=${constraints}`, 'subjectKeyIdentifier=none', 'authorityKeyIdentifier=none'];
  writeFileSync(join(folder, 'extensions'), extensions.join('\n'));
  openssl(`req -new ${key} -subj /CN=${name} -out request`);
  const by = issuer ? `-CA ${issuer}.pem -CAkey ${issuer}.key` : `-signkey ${id}.key`;
  openssl(`x509 -req -in request ${by} -days ${days} -extfile extensions -out ${id}.pem`);
}

beforeAll(() => {
  issue('root', 'CA:TRUE');
  issue('namesake', 'CA:TRUE', undefined, { name: 'root' });
  issue('branch', 'CA:TRUE,pathlen:0', 'root', { days: 10 });
  issue('ion', 'CA:FALSE', 'branch', { days: 50 });
  issue('friend', 'CA:FALSE', 'ion');
  issue('office', 'CA:TRUE', 'branch');
  issue('clerk', 'CA:FALSE', 'office');
});

test.each<[string, boolean, string, string[], string[], number?]>([
  ['the signer’s own certificate', true, 'ion', [], ['ion']],
  ['its issuer', true, 'ion', [], ['branch']],
  ['a root, through the signature’s certificates', true, 'ion', ['branch'], ['namesake', 'root']],
  ['a root with a link missing', false, 'ion', [], ['root']],
  ['a root that only the signature brings', false, 'ion', ['branch', 'root'], []],
  ['an issuer of the same name with another key', false, 'ion', ['branch', 'root'], ['namesake']],
  ['a trusted issuer that is no authority', false, 'friend', [], ['ion']],
  ['a link that is no authority', false, 'friend', ['ion', 'branch'], ['root']],
  ['a chain longer than an authority allows', false, 'clerk', ['office', 'branch'], ['root']],
  ['a signature made after a link expired', false, 'ion', ['branch'], ['root'], 20],
  ['a signature made after the certificate expired', false, 'ion', [], ['ion'], 60],
  ['a signature dated before the certificate', false, 'ion', [], ['ion'], -1],
])('%s gives trust: %s', (_name, expected, signer, carried, trusted, days = 1) => {
  const time = new Date(Date.now() + days * 86_400_000);
  expect(isTrusted(certificate(signer), carried.map(certificate), trusted.map(certificate), time)).toBe(expected);
});

describe('reading certificates', () => {
  const withBrokenKey = ({ raw, publicKey }: X509Certificate): Uint8Array =>
    flipByte(raw, raw.indexOf(publicKey.export({ type: 'spki', format: 'der' })) + 60);
  const bundle = (form: string): Buffer =>
    openssl(`crl2pkcs7 -nocrl -certfile root.pem -certfile ion.pem -outform ${form}`);

  test.each<[string, () => Uint8Array, string[]]>([
    ['PEM', () => pem('root'), ['root']],
    [
      'PEM with several, notes and Windows line ends',
      () => Buffer.from(`note\n${pem('root')}note\n${pem('ion')}`.replaceAll('\n', '\r\n')),
      ['root', 'ion'],
    ],
    ['DER', () => certificate('ion').raw, ['ion']],
    ['PKCS#7', () => bundle('DER'), ['root', 'ion']],
    ['PKCS#7 as text', () => bundle('PEM'), ['root', 'ion']],
  ])('%s', (_name, make, ids) => {
    expect(readCertificates(make(), 'ca.cer').map(({ raw }) => raw)).toEqual(ids.map((id) => certificate(id).raw));
  });

  test.each<[string, () => Uint8Array]>([
    ['an empty file', () => Buffer.of()],
    ['a private key', () => readFileSync(join(folder, 'ion.key'))],
    ['a second certificate cut short', () => Buffer.concat([pem('root'), pem('ion').subarray(0, 200)])],
    ['a certificate with a broken key', () => withBrokenKey(certificate('ion'))],
    ['PKCS#7 with no certificate', () => openssl('crl2pkcs7 -nocrl -outform DER')],
  ])('%s is refused', async (_name, make) => {
    expect(await refusal(() => readCertificates(make(), 'ca.cer'))).toContain('ca.cer: not a certificate file');
  });
});
