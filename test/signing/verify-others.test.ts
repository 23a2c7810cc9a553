// Signatures and time-stamps that PGL did not make.
import { PDF } from '@libpdf/core';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import which from 'which';
import { exportPdf } from '../../electron/pdf/export.ts';
import type { Identity } from '../../electron/signing/identity.ts';
import { openP12 } from '../../electron/signing/p12.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { verifySignatures } from '../../electron/signing/verify.ts';
import { makeP12 } from '../support/identities.ts';
import { plan } from '../support/plans.ts';
import { appendPageEdit, flipByte, problemsIn, withAttachment } from '../support/tampering.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const run = (words: string, ...rest: string[]): Buffer => {
  const [program = '', ...args] = words.split(' ');
  return execFileSync(program, [...args, ...rest], { cwd: folder, stdio: 'pipe' });
};
let signer: Identity;
let signed: Uint8Array;

beforeAll(async () => {
  signer = await openP12(readFileSync(makeP12(folder, { name: 'Ion', password: '', key: 'p256' })), '', '');
  signed = await signPdf(await withAttachment(await exportPdf(plan())), '', 'drafted', signer);
  writeFileSync(join(folder, 'signed.pdf'), signed);
});

test('poppler’s signatures are accepted, in a cell and in a new invisible field', async ({ skip }) => {
  skip(!which.sync('certutil', { nothrow: true }), 'certutil is missing; it is in the package libnss3-tools');
  run('certutil -N -d sql:. --empty-password');
  run('pk12util -d sql:. -W secret -i', makeP12(folder, { name: 'Ana', password: 'secret' }));
  run('pdfsig -nssdir sql:. -nick Ana -sign 2 signed.pdf filled.pdf');
  run('pdfsig -nssdir sql:. -nick Ana -add-signature filled.pdf added.pdf');

  const all = await signPdf(readFileSync(join(folder, 'added.pdf')), '', 'approved', signer);
  expect(await problemsIn(all)).toBe('');
  expect((await verifySignatures(all, '', [])).signatures).toMatchObject([
    { role: 'drafted', signer: 'Ion', valid: true },
    { role: 'chief', signer: 'Ana', valid: true },
    { role: null, signer: 'Ana', valid: true },
    { role: 'approved', signer: 'Ion', valid: true },
  ]);
});

test('a document time-stamp is accepted, is nobody’s signature, and excuses no change', async () => {
  const request = 'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout tsa.key -out tsa.pem';
  run(`${request} -subj /CN=Ceas -addext extendedKeyUsage=critical,timeStamping`);
  const settings = ['serial=serial', 'signer_digest=sha256', 'default_policy=1.2.3', 'digests=sha256'];
  writeFileSync(join(folder, 'tsa.cnf'), ['[tsa]', 'default_tsa=own', '[own]', ...settings, ''].join('\n'));
  const timestamp = async (digest: Uint8Array): Promise<Uint8Array> => {
    run(`openssl ts -query -sha256 -cert -out query -digest ${Buffer.from(digest).toString('hex')}`);
    return run('openssl ts -reply -config tsa.cnf -queryfile query -signer tsa.pem -inkey tsa.key -token_out');
  };
  const stamp = async (bytes: Uint8Array, fieldName?: string): Promise<Uint8Array> =>
    (await (await PDF.load(bytes)).addTimestamp({ timestampAuthority: { timestamp }, fieldName })).bytes;

  const stamped = await stamp(signed);
  expect(await verifySignatures(stamped, '', [])).toMatchObject({ problems: [], signatures: [{ role: 'drafted' }] });
  expect(await problemsIn(flipByte(stamped))).toContain('does not match the time-stamp by Ceas');
  expect(await problemsIn(await stamp(await appendPageEdit(signed)))).toContain('the content of page 1');
  expect((await verifySignatures(await stamp(signed, 'chief'), '', [])).signatures[1]).toMatchObject({ valid: false });
});

test('a signature of something else, which carries that content with it, is not valid', async () => {
  run('openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout k.pem -out c.pem -subj /CN=Ana');
  const text = Buffer.from(signed).toString('latin1');
  const start = text.lastIndexOf('/Contents <') + 11;
  const end = text.indexOf('>', start);
  const isValid = async (content: string, option: string): Promise<boolean | undefined> => {
    writeFileSync(join(folder, 'content'), content, 'latin1');
    const cms = run(`openssl cms -sign -binary -in content -signer c.pem -inkey k.pem -outform DER ${option}`);
    const file = text.slice(0, start) + cms.toString('hex').padEnd(end - start, '0') + text.slice(end);
    return (await verifySignatures(Buffer.from(file, 'latin1'), '', [])).signatures[0]?.valid;
  };
  expect(await isValid(text.slice(0, start - 1) + text.slice(end + 1), '-cades')).toBe(true);
  expect(await isValid('a letter', '-nodetach')).toBe(false);
});
