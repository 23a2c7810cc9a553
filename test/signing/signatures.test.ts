import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import type { Identity } from '../../electron/signing/identity.ts';
import { openP12 } from '../../electron/signing/p12.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { type IdentityOptions, makeP12 } from '../support/identities.ts';
import { greyPixels, output, pdfsig, pdfText, qpdfCheck, signatureFields, validSignatures } from '../support/pdf.ts';
import { plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
const ROLES = ['drafted', 'chief', 'checked', 'approved'] as const;
const NAMES = ['Ștefania Țurcanu', 'Győző Bălănescu (șef)', 'Ion Pârvu', 'Ana Îndrieș'];
let saves = 0;
let unsigned: Uint8Array;

function saved(bytes: Uint8Array): string {
  const file = join(folder, `${++saves}.pdf`);
  writeFileSync(file, bytes);
  return file;
}

function identity(options: Partial<IdentityOptions> = {}): Promise<Identity> {
  const full = { name: 'Ion Pârvu', password: 'secret', key: 'p256', ...options } as const;
  return openP12(readFileSync(makeP12(folder, full)), 'cheie.p12', full.password);
}

const inkIn = (pixels: Buffer): number => pixels.filter((grey) => grey < 160).length;

beforeAll(async () => {
  unsigned = await exportPdf(plan());
});

test.each<[string, Partial<IdentityOptions>]>([
  ['an RSA key', { key: 'rsa' }],
  ['a P-256 key', { key: 'p256' }],
  ['a Romanian password', { password: 'Pârâul șoptește-n țară' }],
  ['an empty password', { password: '' }],
  ['older encryption', { key: 'rsa', legacy: true }],
  ['older encryption and a Romanian password', { legacy: true, password: 'țărână' }],
  ['the issuer’s certificate second', { issuer: 'Autoritatea de probă' }],
  ['the issuer’s certificate first', { issuer: 'Autoritatea de probă', issuerFirst: true }],
  ['an RSA key after its issuer’s P-256 certificate', { key: 'rsa', issuer: 'Autoritatea', issuerFirst: true }],
])('a file with %s gives a valid PAdES signature in the holder’s name', async (_name, options) => {
  const report = pdfsig(saved(await signPdf(unsigned, 'plan.pdf', 'chief', await identity(options))));
  expect(report).toContain('Signature is Valid');
  expect(report).toContain('Common Name: Ion Pârvu');
  expect(report).toContain('Total document signed');
  expect(report).toMatch(/SHA-256[^]*ETSI\.CAdES\.detached/);
});

describe('four signatures in turn', () => {
  const versions: Uint8Array[] = [];
  const files: string[] = [];
  const fileAfter = (count: number): string => files[count] ?? '';

  beforeAll(async () => {
    versions.push(unsigned);
    for (const [n, role] of ROLES.entries()) {
      const signer = await identity({ name: NAMES[n] ?? '', key: n % 2 ? 'p256' : 'rsa' });
      versions.push(await signPdf(versions[n] ?? unsigned, 'plan.pdf', role, signer));
    }
    files.push(...versions.map(saved));
  });

  test('each leaves those before it valid', () => {
    expect(files.map(validSignatures)).toEqual([0, 1, 2, 3, 4]);
    expect(qpdfCheck(fileAfter(4))).toBe(0);
  });

  test('each only appends, and less than 60 KB', () => {
    versions.slice(1).forEach((after, n) => {
      const before = versions[n] ?? unsigned;
      expect(Buffer.compare(after.subarray(0, before.length), before)).toBe(0);
      expect(after.length - before.length).toBeLessThan(60_000);
    });
  });

  test('the fields stay four, and keep their rectangles', () => {
    expect(signatureFields(fileAfter(4))).toEqual(signatureFields(fileAfter(0)));
  });

  test('a signature is seen in its own cell of the rendered page, and in no other', () => {
    const fields = signatureFields(fileAfter(0));
    const added = (role: string, count: number): number =>
      inkIn(greyPixels(fileAfter(count), fields[role] ?? [])) - inkIn(greyPixels(fileAfter(0), fields[role] ?? []));
    expect(added('drafted', 1)).toBeGreaterThan(500);
    expect(added('chief', 1)).toBe(0);
    expect(added('drafted', 4)).toBe(added('drafted', 1));
    expect(added('approved', 4)).toBeGreaterThan(500);
  });

  test('the names are real text', () => {
    const text = pdfText(fileAfter(4));
    expect(NAMES.filter((name) => !text.includes(name))).toEqual([]);
    expect(text).toMatch(/\d\d\.\d\d\.20\d\d/);
  });

  test('a filled cell is not signed again', async () => {
    const again = async () => signPdf(versions[2] ?? unsigned, 'plan.pdf', 'chief', await identity());
    expect(await refusal(again)).toMatch(/plan\.pdf.*Station chief.*already signed/);
  });

  test('a byte changed afterwards is noticed', () => {
    const changed = Buffer.from(versions[1] ?? unsigned);
    changed.write('6', changed.indexOf('%PDF-1.') + 7);
    expect(pdfsig(saved(changed))).toContain('Digest Mismatch');
  });
});

test('a 60-letter name is written whole, inside its cell', async () => {
  const name = 'Alexandrina-Margareta Constantinescu-Teodorescu de Wallmoden';
  const file = saved(await signPdf(unsigned, 'plan.pdf', 'drafted', await identity({ name })));
  const [left = 0, bottom = 0, right = 0, top = 0] = signatureFields(file).drafted ?? [];
  const around = [left, bottom, right, top].map((edge, n) => edge + (n < 2 ? -20 : 20));
  const blank = saved(unsigned);
  const added = (area: number[]): number => inkIn(greyPixels(file, area)) - inkIn(greyPixels(blank, area));
  expect(pdfText(file).replace(/\s/g, '')).toContain(name.replace(/\s/g, ''));
  expect(added(around)).toBe(added([left + 1, bottom + 1, right - 1, top - 1]));
});

describe('a PDF that cannot be signed', () => {
  const refused = (bytes: Uint8Array): Promise<string> =>
    refusal(async () => signPdf(bytes, 'plan.pdf', 'drafted', await identity()));
  const edited = (from: RegExp, to: string): Buffer =>
    Buffer.from(Buffer.from(unsigned).toString('latin1').replace(from, to), 'latin1');

  test.each<[string, () => Uint8Array]>([
    ['cut in half', () => unsigned.subarray(0, unsigned.length >> 1)],
    ['without its last lines', () => unsigned.subarray(0, -30)],
    ['with a wrong pointer to its table', () => edited(/startxref\n\d+/, 'startxref\n12')],
    ['with bytes lost in the middle', () => Buffer.concat([unsigned.subarray(0, 9000), unsigned.subarray(9100)])],
    ['with its line ends changed', () => edited(/\n/g, '\r\n')],
    ['encrypted', () => output('qpdf', '--encrypt', '', 'owner', '256', '--', saved(unsigned), '-')],
  ])('%s, it is refused and not rewritten', async (_name, damage) => {
    expect(await refused(damage())).toContain('plan.pdf: the PDF is damaged or protected');
  });

  test.each(['', '{"format": "pgl"}'])('%j is no PDF', async (text) => {
    expect(await refused(Buffer.from(text))).toBe('plan.pdf: not a PDF file.');
  });

  test('one without the role’s field gets no new field', async () => {
    expect(await refused(edited(/\(drafted\)/, '(another)'))).toContain('not a sheet exported by PGL');
  });
});

test('a signature that does not verify is never handed back', async () => {
  const [own, other] = [await identity(), await identity()];
  const mismatched = { ...own, signer: { ...own.signer, sign: other.signer.sign } };
  expect(await refusal(() => signPdf(unsigned, 'plan.pdf', 'drafted', mismatched))).toContain('failed the check');
});
