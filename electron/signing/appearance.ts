// What a signature shows in its cell. The signing library makes only invisible signatures.
import { type PDF, PdfArray, PdfDict, PdfName, PdfNumber, type PdfRef } from '@libpdf/core';
import { readFileSync } from 'node:fs';
import { signatureTexts } from '../../shared/sheet/frame/title-block.ts';
import { box } from '../../shared/sheet/shapes.ts';
import { SHEET_FONTS } from '../paths.ts';
import { POINTS_PER_MM, rgbOf } from '../pdf/units.ts';
import { formatDate, type Identity, isSelfSigned, nameIn } from './identity.ts';

export function createAppearance(
  pdf: PDF,
  width: number,
  height: number,
  { certificate }: Identity,
  time: Date,
): PdfRef {
  const fonts = {
    regular: pdf.embedFont(readFileSync(SHEET_FONTS.regular)),
    bold: pdf.embedFont(readFileSync(SHEET_FONTS.bold)),
  };
  const area = box(0, 0, width / POINTS_PER_MM, height / POINTS_PER_MM);
  const issuer = isSelfSigned(certificate) ? undefined : nameIn(certificate, 'issuer');
  const points = (mm: number): string => (mm * POINTS_PER_MM).toFixed(2);

  const content = signatureTexts(area, nameIn(certificate, 'subject'), formatDate(time), issuer).map((shape) => {
    const face = shape.bold ? 'bold' : 'regular';
    const glyphs = fonts[face].encodeTextToGids(shape.text).map((glyph) => glyph.toString(16).padStart(4, '0'));
    return `BT ${rgbOf(shape.colour)} rg /${face} ${points(shape.size)} Tf ${points(shape.left)} ${points(area.bottom - shape.baseline)} Td <${glyphs.join('')}> Tj ET`;
  });
  // Embeds only the letters used; the whole fonts would add hundreds of kilobytes to each signature.
  pdf.fonts.prepare();

  return pdf.createStream(
    {
      Type: PdfName.of('XObject'),
      Subtype: PdfName.of('Form'),
      BBox: new PdfArray([0, 0, width, height].map((value) => PdfNumber.of(value))),
      Resources: PdfDict.of({ Font: PdfDict.of({ regular: fonts.regular.ref, bold: fonts.bold.ref }) }),
    },
    Buffer.from(content.join('\n')),
  );
}
