import { type PdfDict, PdfNumber, type PdfArray } from '@libpdf/core';
import { ContentInfo, SignedData } from 'pkijs';

export function numbersIn(array: PdfArray | undefined): number[] {
  return array?.toArray().map((item) => (item instanceof PdfNumber ? item.value : NaN)) ?? [];
}

/** Whether the signature matches the bytes that it says it covers. It says nothing of who issued the certificate. */
export async function signatureMatches(file: Uint8Array, signature: PdfDict): Promise<boolean> {
  const [start = 0, firstLength = 0, second = 0, secondLength = 0] = numbersIn(signature.getArray('ByteRange'));
  const covered = Buffer.concat([
    file.subarray(start, start + firstLength),
    file.subarray(second, second + secondLength),
  ]);
  try {
    const { content } = ContentInfo.fromBER(new Uint8Array(signature.getString('Contents')?.bytes ?? []));
    return await new SignedData({ schema: content }).verify({
      signer: 0,
      data: new Uint8Array(covered).buffer,
      checkChain: false,
    });
  } catch {
    return false;
  }
}
