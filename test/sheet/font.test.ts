import PDFDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { SHEET_FONTS } from '../../electron/paths.ts';
import widths from '../../shared/sheet/font-widths.json' with { type: 'json' };
import { widthOf, wrapText } from '../../shared/sheet/text.ts';

test.each(['regular', 'bold'] as const)(
  'the table of %s widths agrees with the font, and is never narrower',
  (face) => {
    const document = new PDFDocument().font(SHEET_FONTS[face], 1000);
    const letters = widths[face].map((_, n) => String.fromCodePoint(widths.first + n));
    const wrong = letters.filter((letter, n) => {
      const spare = (widths[face][n] ?? NaN) - document.widthOfString(letter);
      return !(spare >= 0 && spare < 1);
    });
    expect(wrong).toEqual([]);
    expect(letters).toEqual(expect.arrayContaining([...'09AzăâîșțĂÂÎȘȚşţőű']));
  },
);

test('a word too wide for its cell is broken after its hyphen, and one with none anywhere', () => {
  const width = widthOf('primire-exped');
  expect(wrapText('Grupa de primire-expediere', width)).toEqual(['Grupa de', 'primire-', 'expediere']);
  expect(wrapText('0000000', widthOf('0000'))).toEqual(['0000', '000']);
});
