// Ways of changing a signed PDF. Each returns new bytes.
import { PDF, PdfArray, type PdfDict, PdfRef, PdfStream } from '@libpdf/core';
import { verifySignatures } from '../../electron/signing/verify.ts';
import { translate } from '../../shared/messages/index.ts';

/** By default, one bit in the middle of the first stream, which every signature covers. */
export function flipByte(bytes: Uint8Array, at?: number, mask = 1): Uint8Array {
  const changed = Buffer.from(bytes);
  const offset = at ?? (changed.indexOf('stream') + changed.indexOf('endstream')) >> 1;
  changed.writeUInt8(changed.readUInt8(offset) ^ mask, offset);
  return changed;
}

/** Appends what `edit` does as an incremental update, which leaves the signed bytes as they were. */
export async function appendUpdate(bytes: Uint8Array, edit: (pdf: PDF) => unknown): Promise<Uint8Array> {
  const pdf = await PDF.load(new Uint8Array(bytes));
  await edit(pdf);
  const updated = await pdf.save({ incremental: true });
  if (updated.length <= bytes.length || Buffer.compare(updated.subarray(0, bytes.length), bytes) !== 0)
    throw new Error('The edit was not appended.');
  return updated;
}

/** The dictionary or stream at the end of a path of keys and indexes from the catalogue. */
export function objectAt(pdf: PDF, ...path: (string | number)[]): PdfDict {
  return path.reduce<PdfDict>((parent, step) => {
    const child = parent instanceof PdfArray ? parent.at(Number(step)) : parent.get(String(step));
    const object = child instanceof PdfRef ? pdf.getObject(child) : child;
    if (!object) throw new Error(`There is nothing at ${path.join('/')}.`);
    return object as PdfDict;
  }, pdf.getCatalog());
}

export function replaceData(stream: PdfDict, data: string | Uint8Array): void {
  if (!(stream instanceof PdfStream)) throw new Error('Not a stream.');
  stream.delete('Filter');
  stream.delete('DecodeParms');
  stream.setData(Buffer.from(data));
}

/** Gives the first attachment other content, under the same name. */
export function swapAttachment(bytes: Uint8Array, content: string | Uint8Array = '{}'): Promise<Uint8Array> {
  return appendUpdate(bytes, (pdf) =>
    replaceData(objectAt(pdf, 'Names', 'EmbeddedFiles', 'Names', 1, 'EF', 'F'), content),
  );
}

/** Draws a black square on the first page. */
export function appendPageEdit(bytes: Uint8Array): Promise<Uint8Array> {
  return appendUpdate(bytes, (pdf) => {
    const page = pdf.getPages()[0]?.dict;
    const old = page?.get('Contents');
    if (!page || !old) throw new Error('There is no page to draw on.');
    const square = pdf.createStream({}, Buffer.from('0 g 100 100 200 200 re f'));
    page.set('Contents', new PdfArray([...(old instanceof PdfArray ? old : [old]), square]));
  });
}

/** Attaches a `plan.pgl` to an unsigned file that has none. */
export async function withAttachment(bytes: Uint8Array): Promise<Uint8Array> {
  if ((await PDF.load(new Uint8Array(bytes))).getAttachments().has('plan.pgl')) return bytes;
  return appendUpdate(bytes, (pdf) => {
    pdf.addAttachment('plan.pgl', Buffer.from('{"format": "pgl"}'));
    const names = objectAt(pdf, 'Names', 'EmbeddedFiles').getArray('Names');
    pdf.getCatalog().set('AF', new PdfArray(names?.toArray().slice(1)));
  });
}

/** Why a file is not intact, in English, one problem a line. Empty if it is intact. */
export async function problemsIn(bytes: Uint8Array): Promise<string> {
  const { intact, problems } = await verifySignatures(bytes, 'plan.pdf', []);
  return intact ? '' : problems.map((problem) => translate('en', problem)).join('\n');
}
