/** The encoding that the first bytes mark, if they mark one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 still shows in the zero half of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** The code page in which Romanian Windows saves "ANSI" text. */
export const LEGACY_ENCODING = 'windows-1250';

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    // As a stream, so that a file cut in the middle of a letter is still valid.
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

export function isUtf8(bytes: Uint8Array): boolean {
  // Text in the code page does not spell these letters in UTF-8 by chance, so they outweigh a stray byte.
  return isValid(bytes, 'utf-8') || /[ăâîșțşţ]/i.test(new TextDecoder().decode(bytes));
}

function encodingOf(bytes: Uint8Array): string {
  return markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : LEGACY_ENCODING);
}

/** Reads text however Notepad saved it: UTF-8, UTF-16 or the Romanian code page. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
}

/** What a decoder writes in place of bytes that are no letter. */
export const REPLACEMENT = '\uFFFD';

/** Whether `decodeText` has to replace some of the bytes. */
export function hasStrayBytes(bytes: Uint8Array): boolean {
  return !isValid(bytes, encodingOf(bytes));
}
