// Rewrites shared/sheet/font-widths.json from the sheet's font: `node build/run.js build/font-widths.ts`.
// Labels are placed by pure code, which has neither a canvas nor the font file to measure with.
import { writeFileSync } from 'node:fs';
import PDFDocument from 'pdfkit';
import { SHEET_FONTS } from '../electron/paths.ts';

const FIRST = 0x20;
/** Up to the end of the Latin letters with a comma below. */
const LAST = 0x21b;

const document = new PDFDocument().fontSize(1000);
const widthsOf = (file: string): number[] =>
  Array.from({ length: LAST - FIRST + 1 }, (_, offset) =>
    Math.ceil(document.font(file).widthOfString(String.fromCodePoint(FIRST + offset))),
  );

/** Those of the capacity formulas. */
const SIGNS = [...'αℓΣ′″≈−'];
const signs = SIGNS.map((sign) => [sign.charCodeAt(0), Math.ceil(document.font(SHEET_FONTS.bold).widthOfString(sign))]);

writeFileSync(
  new URL('../shared/sheet/font-widths.json', import.meta.url),
  JSON.stringify({
    first: FIRST,
    regular: widthsOf(SHEET_FONTS.regular),
    bold: widthsOf(SHEET_FONTS.bold),
    signs: Object.fromEntries(signs),
  }) + '\n',
);
