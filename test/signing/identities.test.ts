import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openP12 } from '../../electron/signing/p12.ts';
import { type IdentityOptions, makeP12 } from '../support/identities.ts';
import { output } from '../support/pdf.ts';
import { refusal } from '../support/refusal.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const fileOf = (options: Partial<IdentityOptions> = {}): string =>
  makeP12(folder, { name: 'Ion Pârvu', password: 'țară', key: 'p256', ...options });
const refused = (bytes: Uint8Array, password = 'țară'): Promise<string> =>
  refusal(() => openP12(bytes, 'cheie.p12', password));

test.each([false, true])('a wrong password is called that (older encryption: %s)', async (legacy) => {
  const bytes = readFileSync(fileOf({ legacy }));
  for (const password of ['tara', '', 'ȚARĂ']) {
    expect(await refused(bytes, password)).toBe('cheie.p12: the password is wrong.');
  }
});

test('an expired certificate is refused with its date', async () => {
  const bytes = readFileSync(fileOf({ validFrom: '20190310', validTo: '20210310' }));
  expect(await refused(bytes)).toMatch(/expired on 1[01]\.03\.2021/);
});

test('so is one that is not yet valid', async () => {
  expect(await refused(readFileSync(fileOf({ validFrom: '20980310' })))).toMatch(/not valid until 1[01]\.03\.2098/);
});

test.each<[string, () => Uint8Array]>([
  ['an empty file', () => Buffer.of()],
  ['a certificate as text', () => output('openssl', 'pkcs12', '-in', fileOf(), '-nokeys', '-passin', 'pass:țară')],
  ['a file cut short', () => readFileSync(fileOf()).subarray(0, 500)],
  ['a file with no key', () => readFileSync(fileOf({ withoutKey: true }))],
  ['a key of a kind that PDFs are not signed with', () => readFileSync(fileOf({ key: 'ed25519' }))],
])('%s is not blamed on the password', async (_name, make) => {
  expect(await refused(make())).toContain('cheie.p12: not a PKCS#12 file');
});

test('the file made to have its issuer first does have it first', () => {
  const file = fileOf({ issuer: 'Autoritatea', issuerFirst: true });
  const listing = output('openssl', 'pkcs12', '-in', file, '-nokeys', '-passin', 'pass:țară').toString();
  expect(listing.match(/^subject=.*/gm)).toEqual([
    expect.stringContaining('Autoritatea'),
    expect.stringContaining('Ion'),
  ]);
});
