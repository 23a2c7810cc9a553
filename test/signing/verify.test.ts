import { hash, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import type { Identity } from '../../electron/signing/identity.ts';
import { openP12 } from '../../electron/signing/p12.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { verifySignatures } from '../../electron/signing/verify.ts';
import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import type { Verification } from '../../shared/signatures.ts';
import { makeP12 } from '../support/identities.ts';
import { output } from '../support/pdf.ts';
import { plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { flipByte, problemsIn, withAttachment } from '../support/tampering.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const NAMES = ['Ștefania Țurcanu', 'Győző Bălănescu', 'Ion Pârvu', 'Ana Îndrieș'];
const signers: Identity[] = [];
const versions: Buffer[] = [];
const after = (count: number): Buffer => versions[count] ?? Buffer.of();
const verify = (bytes: Uint8Array, trusted: X509Certificate[] = []): Promise<Verification> =>
  verifySignatures(bytes, 'plan.pdf', trusted);

beforeAll(async () => {
  versions.push(Buffer.from(await withAttachment(await exportPdf(plan()))));
  for (const [n, role] of SIGNER_ROLES.entries()) {
    const issuer = n === 1 ? 'Autoritatea' : undefined;
    const p12 = makeP12(folder, { name: NAMES[n] ?? '', password: '', key: n === 3 ? 'rsa' : 'p256', issuer });
    const signer = await openP12(readFileSync(p12), 'cheie.p12', '');
    signers.push(signer);
    versions.push(Buffer.from(await signPdf(after(n), 'plan.pdf', role, signer)));
  }
});

test.each([0, 1, 2, 3, 4])('a file with %i signatures is intact', async (count) => {
  const { intact, problems, signatures } = await verify(after(count));
  expect({ intact, problems }).toEqual({ intact: true, problems: [] });
  expect(signatures).toMatchObject(
    SIGNER_ROLES.slice(0, count).map((role, n) => ({ role, signer: NAMES[n], valid: true, trusted: false })),
  );
});

test('signatures come in the order in which they were made, with their time and certificate', async () => {
  const signer = signers[0] as Identity;
  const start = Date.now() - 1000;
  const signed = await signPdf(await signPdf(after(0), '', 'approved', signer), '', 'drafted', signer);
  const { signatures } = await verify(signed);
  expect(signatures.map(({ role }) => role)).toEqual(['approved', 'drafted']);
  expect(Date.parse(signatures[0]?.signedAt ?? '')).toSatisfy((time: number) => time >= start && time <= Date.now());
  expect(signatures[0]?.certificate).toMatchObject({
    selfSigned: true,
    der: signer.certificate.raw.toString('base64'),
  });
});

test('a signer is trusted by their own certificate or their issuer’s, but never with an invalid signature', async () => {
  const trusted = [signers[0]?.signer.certificate, signers[1]?.signer.certificateChain?.[0]].map(
    (der) => new X509Certificate(der ?? ''),
  );
  const trust = async (bytes: Uint8Array): Promise<boolean[]> =>
    (await verify(bytes, trusted)).signatures.map((signature) => signature.trusted);
  expect(await trust(after(4))).toEqual([true, true, false, false]);
  expect(await trust(flipByte(after(4)))).toEqual([false, false, false, false]);
});

test.each(['', '{"format": "pgl"}'])('%j is no PDF', async (text) => {
  expect(await refusal(() => verify(Buffer.from(text)))).toBe('plan.pdf: not a PDF file.');
});

describe('a flipped byte', () => {
  const missedAmong = async (bytes: Buffer, offsets: number[]): Promise<number[]> => {
    const missed: number[] = [];
    for (const at of offsets) if ((await verify(flipByte(bytes, at, 1 << (at % 8)))).intact) missed.push(at);
    return missed;
  };
  const sample = (min: number, end: number, length: number): number[] =>
    Array.from({ length }, (_, n) => min + (hash('sha256', `seed ${n}`, 'buffer').readUInt32BE() % (end - min)));

  test('is caught anywhere in a file with four signatures', async () => {
    // The last signature's value is the one part that no signature covers; the next test is for that.
    const value = after(4).lastIndexOf('/Contents <');
    const padding = after(4).indexOf('0'.repeat(64), value);
    const offsets = sample(0, after(4).length, 50).filter((at) => at < value || at >= padding);
    expect(await missedAmong(after(4), [0, ...offsets])).toEqual([]);
  });

  test('is caught in the only signature’s value, its padding, and the table and trailer after it', async () => {
    const bytes = after(1);
    const start = bytes.lastIndexOf('/Contents <') + 10;
    const [padding, end] = [bytes.indexOf('0'.repeat(64), start), bytes.indexOf('>', start)];
    const spki = signers[0]?.certificate.publicKey.export({ type: 'spki', format: 'der' });
    const key = bytes.indexOf(spki?.toString('hex').toUpperCase() ?? '', start) + 54;
    const offsets = [
      [start, end, bytes.lastIndexOf('/V ') + 1, bytes.lastIndexOf('/ByteRange') + 1, bytes.length - 1],
      // The certificate's key, and the signature proper. The envelope around them is signed by nobody.
      sample(key, key + 128, 10),
      sample(padding - 60, padding, 10),
      sample(padding, end, 15),
      sample(end, bytes.length, 40),
    ];
    expect(await missedAmong(bytes, offsets.flat())).toEqual([]);
  });

  test('spoils only the signatures that cover it', async () => {
    const changed = flipByte(after(4), after(4).indexOf('stream', after(2).length) + 20);
    expect((await verify(changed)).signatures.map(({ valid }) => valid)).toEqual([true, true, false, false]);
    expect(await problemsIn(changed)).toContain('The content does not match the “Checked” signature (Ion Pârvu)');
  });
});

test('a name changed in the last signature’s certificate makes it invalid', async () => {
  const hex = (text: string): string => Buffer.from(text).toString('hex').toUpperCase();
  const text = after(2).toString('latin1').replaceAll(hex('nescu'), hex('nesco'));
  const { signatures } = await verify(Buffer.from(text, 'latin1'));
  expect(signatures[1]).toMatchObject({ signer: 'Győző Bălănesco', valid: false });
});

test('a certificate with an impossible date makes its signature invalid, and is no exception', async () => {
  const hex = (text: string): string => Buffer.from(text).toString('hex').toUpperCase();
  const text = after(1).toString('latin1').replace(hex('20990101'), hex('20991901'));
  const { signatures } = await verify(Buffer.from(text, 'latin1'));
  expect(signatures).toMatchObject([{ role: 'drafted', valid: false, certificate: null }]);
});

test('an attachment swapped by rewriting the file is caught', async () => {
  const [file, other] = [join(folder, 'signed.pdf'), join(folder, 'plan.pgl')];
  writeFileSync(file, after(2));
  writeFileSync(other, '{}');
  const rewritten = output('qpdf', file, '--add-attachment', other, '--replace', '--', '-');
  expect((await verify(rewritten)).signatures).toMatchObject([{ valid: false }, { valid: false }]);
  expect(await problemsIn(rewritten)).toMatch(/rewritten.*Drafted[^]*rewritten.*Station chief/);
});

test.each<[string, (bytes: Buffer) => Buffer, boolean[]]>([
  ['its end cut off', (bytes) => bytes.subarray(0, -30), [true, false]],
  ['its start cut off', (bytes) => bytes.subarray(2000), [false, false]],
  ['a part lost', (bytes) => Buffer.concat([bytes.subarray(0, 9000), bytes.subarray(9100)]), [false, false]],
])('a file with %s still names its signers', async (_name, damage, valid) => {
  const { intact, signatures } = await verify(damage(after(2)));
  expect(intact).toBe(false);
  expect(signatures).toMatchObject(valid.map((valid, n) => ({ role: SIGNER_ROLES[n], signer: NAMES[n], valid })));
});

test('a file cut short before its signatures is damaged, not unsigned', async () => {
  expect(await problemsIn(after(2).subarray(0, 5000))).toContain('The PDF is damaged');
});
