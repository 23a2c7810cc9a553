const CODE_PAGE = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));

/** As Romanian Windows saves "ANSI" text. The code page has ş and ţ only with a cedilla. */
export function windows1250(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => {
    if (!CODE_PAGE.includes(letter)) throw new Error(`Not in the code page: ${letter}`);
    return CODE_PAGE.indexOf(letter);
  });
}

const BOM = '\uFEFF';

export const UNICODE_FORMS: [name: string, encode: (text: string) => Uint8Array][] = [
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(BOM + text)],
  ['UTF-8 with Windows line ends', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16 LE', (text) => Buffer.from(BOM + text, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(BOM + text, 'utf16le').swap16()],
  ['UTF-16 LE with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16 BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
];
