export function isPdf(bytes: Uint8Array): boolean {
  // A plan may well have these letters in a note, but it begins with a brace.
  return /^[^{]*%PDF-/.test(Buffer.from(bytes.subarray(0, 1024)).toString('latin1'));
}
