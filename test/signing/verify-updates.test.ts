import { PDF, PdfArray, PdfBool, PdfDict, PdfName, PdfNumber, type PdfObject, PdfString } from '@libpdf/core';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import type { Identity } from '../../electron/signing/identity.ts';
import { openP12 } from '../../electron/signing/p12.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { verifySignatures } from '../../electron/signing/verify.ts';
import { makeP12 } from '../support/identities.ts';
import { plan } from '../support/plans.ts';
import {
  appendPageEdit,
  appendUpdate,
  objectAt,
  problemsIn,
  replaceData,
  swapAttachment,
  withAttachment,
} from '../support/tampering.ts';
import { tempFolder } from '../support/temp.ts';

type Tampering = (bytes: Uint8Array) => Promise<Uint8Array>;

const name = PdfName.of;
const numbers = (...values: number[]): PdfArray => new PdfArray(values.map(PdfNumber.of));
const update =
  (edit: (pdf: PDF) => unknown): Tampering =>
  (bytes) =>
    appendUpdate(bytes, edit);
const page = (pdf: PDF, ...path: string[]): PdfDict => objectAt(pdf, 'Pages', 'Kids', 0, ...path);
const field = (pdf: PDF, n: number, ...path: string[]): PdfDict => objectAt(pdf, 'AcroForm', 'Fields', n, ...path);
const firstFont = (pdf: PDF): string => [...page(pdf, 'Resources', 'Font').keys()][0]?.value ?? '';

function annotate(pdf: PDF, entries: Record<string, PdfObject>): void {
  const ref = pdf.register(PdfDict.of({ Type: name('Annot'), Rect: numbers(100, 100, 400, 400), ...entries }));
  page(pdf).getArray('Annots')?.push(ref);
  if (entries.FT) objectAt(pdf, 'AcroForm').getArray('Fields')?.push(ref);
}

const newField = (title: string, entries: Record<string, PdfObject> = {}): Tampering =>
  update((pdf) =>
    annotate(pdf, { Subtype: name('Widget'), FT: name('Sig'), T: PdfString.fromString(title), ...entries }),
  );

let signer: Identity;
let signed: Uint8Array;

beforeAll(async () => {
  signer = await openP12(readFileSync(makeP12(tempFolder(), { name: 'Ion', password: '', key: 'p256' })), '', '');
  const illustrated = await appendUpdate(await withAttachment(await exportPdf(plan())), (pdf) => {
    const size = { Width: PdfNumber.of(1), Height: PdfNumber.of(1), BitsPerComponent: PdfNumber.of(8) };
    const image = pdf.createStream({ Subtype: name('Image'), ColorSpace: name('DeviceGray'), ...size }, Buffer.of(0));
    page(pdf, 'Resources').set('XObject', PdfDict.of({ Logo: image }));
    pdf.addPage();
  });
  signed = await signPdf(illustrated, '', 'drafted', signer);
});

describe.each<[string, Tampering, string]>([
  ['the attachment swapped', swapAttachment, 'an attachment was replaced'],
  ['a content stream added', appendPageEdit, 'the content of page 1'],
  ['a content stream replaced', update((pdf) => replaceData(page(pdf, 'Contents'), '')), 'the content of page 1'],
  [
    'a font redefined',
    update((pdf) => page(pdf, 'Resources', 'Font', firstFont(pdf)).delete('Encoding')),
    'the content of page 1',
  ],
  [
    'an image redefined',
    update((pdf) => replaceData(page(pdf, 'Resources', 'XObject', 'Logo'), 'x')),
    'the content of page 1',
  ],
  ['the page cropped', update((pdf) => page(pdf).set('CropBox', numbers(0, 0, 9, 9))), 'the content of page 1'],
  ['all pages turned', update((pdf) => objectAt(pdf, 'Pages').set('Rotate', PdfNumber.of(90))), 'the pages were'],
  ['a page added', update((pdf) => pdf.addPage()), 'the number of pages went from 2 to 3'],
  ['a page removed', update((pdf) => pdf.removePage(1)), 'the number of pages went from 2 to 1'],
  ['an annotation added', update((pdf) => annotate(pdf, { Subtype: name('Square') })), 'annotations or fields'],
  ['a visible signature field added', newField('more'), 'annotations or fields'],
  ['a second field for a role', newField('approved', { Rect: numbers(0, 0, 0, 0) }), 'annotations or fields'],
  [
    'an invisible field with an action',
    newField('more', { Rect: numbers(0, 0, 0, 0), AA: new PdfDict() }),
    'annotations or fields',
  ],
  [
    'a signature’s appearance replaced',
    update((pdf) => replaceData(field(pdf, 0, 'AP', 'N'), '')),
    'the signature in the “Drafted” cell',
  ],
  [
    'the next cell enlarged',
    update((pdf) => field(pdf, 1).set('Rect', numbers(0, 0, 900, 900))),
    'the “Station chief” cell',
  ],
  [
    'an empty cell made to look signed',
    update((pdf) => field(pdf, 3).set('AP', field(pdf, 0, 'AP'))),
    'the “Approved” cell',
  ],
  [
    'viewers told to redraw the cells',
    update((pdf) => objectAt(pdf, 'AcroForm').set('NeedAppearances', PdfBool.of(true))),
    'the form was',
  ],
  [
    'an action on opening',
    update((pdf) => pdf.getCatalog().set('OpenAction', new PdfDict())),
    'the document’s settings',
  ],
  ['the title changed', update((pdf) => pdf.setTitle('Alt plan')), 'the document’s properties'],
  ['junk appended', async (bytes) => Buffer.concat([bytes, Buffer.from('junk\n')]), 'bytes that belong to no'],
])('%s', (_name, tamper, change) => {
  test('is caught after the last signature, and between two', async () => {
    const changed = await tamper(signed);
    expect(await problemsIn(changed)).toContain(`After the “Drafted” signature (Ion), ${change}`);

    const signedAgain = await signPdf(changed, '', 'chief', signer);
    const problems = await problemsIn(signedAgain);
    expect(problems).toContain(`After the “Drafted” signature (Ion), ${change}`);
    expect(problems).not.toContain('After the “Station chief”');
    expect((await verifySignatures(signedAgain, '', [])).signatures).toMatchObject([{ valid: true }, { valid: true }]);
  });
});

describe('a signature’s value', () => {
  const copy = (pdf: PDF): void => field(pdf, 3).set('V', field(pdf, 0).get('V') as PdfObject);
  const clear = (pdf: PDF): unknown => field(pdf, 0).delete('V');

  test.each<[string, (pdf: PDF) => unknown]>([
    ['reused in', copy],
    ['copied to', (pdf) => field(pdf, 3).set('V', pdf.register(field(pdf, 0, 'V').clone()))],
    ['moved to', (pdf) => [copy(pdf), clear(pdf)]],
  ])('%s another role’s field is neither valid nor trusted there', async (_name, edit) => {
    const changed = await appendUpdate(signed, edit);
    const { signatures } = await verifySignatures(changed, '', [signer.certificate]);
    expect(signatures.find(({ role }) => role === 'approved')).toMatchObject({ valid: false, trusted: false });
    expect(await problemsIn(changed)).toContain('the “Approved” signature (Ion) was not made in that cell');
  });

  test('put in two cells before it is made does not count as two signatures', async () => {
    const pdf = await PDF.load(new Uint8Array(signed));
    const save = pdf.save.bind(pdf);
    pdf.save = (options) => {
      pdf.save = save;
      field(pdf, 3).set('V', field(pdf, 1).get('V') as PdfObject);
      return save(options);
    };
    const { bytes } = await pdf.sign({ signer: signer.signer, fieldName: 'chief' });
    expect(await problemsIn(bytes)).toContain('More than one cell holds the “Station chief” signature');
  });

  test('taken out does not leave an intact, unsigned file', async () => {
    expect(await problemsIn(await appendUpdate(signed, clear))).toContain('no longer shows the “Drafted” signature');
  });
});

describe('an update written by hand', () => {
  const STRAY = 'bytes that belong to no signature';
  /** Appends `body`, and a table with `entries` in which @ is where the body starts. */
  async function problemsWith(body: string, entries: string): Promise<string> {
    const text = Buffer.from(signed).toString('latin1');
    const [, trailer = '', previous] =
      /trailer([^]*)startxref\s+(\d+)/.exec(text.slice(text.lastIndexOf('trailer'))) ?? [];
    const table = `xref\n0 1\n0000000000 65535 f \n${entries.replace('@', String(text.length).padStart(10, '0'))}`;
    const end = `trailer${trailer.replace(/\/Prev \d+/, `/Prev ${previous}`)}startxref\n${text.length + body.length}\n%%EOF\n`;
    return problemsIn(Buffer.from(text + body + table + end, 'latin1'));
  }

  test('may write an object again, but not unlisted or in another generation', async () => {
    const text = Buffer.from(signed).toString('latin1');
    const [, number, rest] = /\n(\d+) 0 (obj\s*<<\s*\/Type \/FontDescriptor[^]*?endobj\n)/.exec(text) ?? [];
    expect(await problemsWith(`${number} 0 ${rest}`, `${number} 1\n@ 00000 n \n`)).toBe('');
    expect(await problemsWith(`${number} 0 ${rest}`, '')).toContain(STRAY);
    expect(await problemsWith(`${number} 1 ${rest}`, `${number} 1\n@ 00001 n \n`)).toContain(STRAY);
  });

  test('that only repeats the file’s last lines after junk is caught', async () => {
    const ending = signed.subarray(Buffer.from(signed).lastIndexOf('startxref'));
    expect(await problemsIn(Buffer.concat([signed, Buffer.from('1 0 obj (junk) endobj\n'), ending]))).toContain(STRAY);
  });
});

test.each<[string, Tampering]>([
  ['a new date of change', update((pdf) => pdf.setModificationDate(new Date()))],
  [
    'data for checking certificates',
    update((pdf) =>
      pdf.getCatalog().set('DSS', PdfDict.of({ Certs: PdfArray.of(pdf.createStream({}, signer.certificate.raw)) })),
    ),
  ],
  ['an invisible signature field', newField('more', { Rect: numbers(0, 0, 0, 0) })],
  [
    'an update whose table is a stream',
    async (bytes) => {
      const pdf = await PDF.load(new Uint8Array(bytes));
      pdf.setModificationDate(new Date());
      return pdf.save({ incremental: true, useXRefStream: true });
    },
  ],
])('%s is accepted, after a signature and between two', async (_name, add) => {
  const added = await add(signed);
  expect(await problemsIn(added)).toBe('');
  expect(await problemsIn(await signPdf(added, '', 'chief', signer))).toBe('');
});
