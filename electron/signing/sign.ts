import { PDF, PdfDict, type SignatureField } from '@libpdf/core';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { SignerRole } from '../../shared/plan/vocabulary.ts';
import { createAppearance } from './appearance.ts';
import { numbersIn, signatureMatches } from './cms.ts';
import type { Identity } from './identity.ts';

/** Room for the signature and a chain of several certificates. */
const SIGNATURE_BYTES = 4096;

async function load(bytes: Uint8Array, file: string): Promise<PDF> {
  if (!Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-')) throw new InputError(msg('sign.notPdf', { file }));
  const pdf = await PDF.load(new Uint8Array(bytes)).catch(() => undefined);
  // The library would silently rewrite a damaged file, and so break the signatures already in it.
  if (!pdf || pdf.isEncrypted || pdf.canSaveIncrementally() !== null)
    throw new InputError(msg('sign.damaged', { file }));
  return pdf;
}

function fieldFor(pdf: PDF, role: SignerRole): SignatureField | undefined {
  return pdf
    .getForm()
    ?.getSignatureFields()
    .find((field) => field.name === role);
}

/** `pdf.sign()` zeroes the field's rectangle and moves it to the first page, with no option against either. */
function keepPlace(field: PdfDict): void {
  const set = field.set.bind(field);
  field.set = (key, value): void => {
    if (key !== 'Rect' && key !== 'P') set(key, value);
  };
}

/** Adds a visible PAdES B-B signature in the role's cell, after the file's existing bytes. */
export async function signPdf(
  bytes: Uint8Array,
  file: string,
  role: SignerRole,
  identity: Identity,
): Promise<Uint8Array> {
  const pdf = await load(bytes, file);
  const field = fieldFor(pdf, role);
  const params = { file, role: msg(`signer.${role}`) };
  if (!field) throw new InputError(msg('sign.noField', params));
  if (field.isSigned()) throw new InputError(msg('sign.filled', params));

  const signingTime = new Date();
  const widget = field.getDict();
  const [left = 0, bottom = 0, right = 0, top = 0] = numbersIn(widget.getArray('Rect'));
  widget.set('AP', PdfDict.of({ N: createAppearance(pdf, right - left, top - bottom, identity, signingTime) }));
  keepPlace(widget);
  const { signer } = identity;
  const { bytes: signed } = await pdf.sign({
    signer,
    signingTime,
    fieldName: role,
    level: 'B-B',
    subFilter: 'ETSI.CAdES.detached',
    // With RSA, the library's other digests give an invalid signature and no error.
    digestAlgorithm: 'SHA-256',
    estimatedSize: Buffer.concat([signer.certificate, ...(signer.certificateChain ?? [])]).length + SIGNATURE_BYTES,
  });

  const signature = fieldFor(await load(signed, file), role)?.getSignatureDict();
  const isAppended = Buffer.compare(signed.subarray(0, bytes.length), bytes) === 0;
  if (!isAppended || !signature || !(await signatureMatches(signed, signature)))
    throw new InputError(msg('sign.failedCheck'));
  return signed;
}
