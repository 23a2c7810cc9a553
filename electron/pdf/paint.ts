import { eachHatchStroke, HATCH_WIDTH } from '../../shared/sheet/hatch.ts';
import { BLACK, type Ink, WHITE } from '../../shared/sheet/inks.ts';
import type { Figure, Shape, Text } from '../../shared/sheet/shapes.ts';
import { SHEET_FONTS } from '../paths.ts';

// Text is placed by plain advance widths, so the font must not kern or join letters.
const PLAIN_SPACING = { kern: false, liga: false } as unknown as PDFKit.Mixins.OpenTypeFeatures[];

/** Paints shapes on a page whose unit is already the millimetre. */
export function paintShapes(document: PDFKit.PDFDocument, shapes: readonly Shape[]): void {
  document.registerFont('regular', SHEET_FONTS.regular).registerFont('bold', SHEET_FONTS.bold).lineJoin('round');
  let current: Ink | undefined;
  for (const shape of shapes) {
    if (shape.type === 'text') paintText(document, shape);
    else paintFigure(document, shape, shape.ink !== current);
    current = shape.type === 'figure' && !shape.ink.hatch ? shape.ink : undefined;
  }
}

function paintFigure(document: PDFKit.PDFDocument, shape: Figure, isNewInk: boolean): void {
  const { points, ink } = shape;
  if (isNewInk) {
    if (ink.fill) document.fillColor(ink.fill);
    if (ink.stroke) document.strokeColor(ink.stroke).lineWidth(ink.width ?? 0);
    if (ink.dash) document.dash(ink.dash[0] ?? 1, { space: ink.dash[1] });
    else document.undash();
  }
  for (let n = 0; n < points.length; n += 2)
    document[n === 0 ? 'moveTo' : 'lineTo'](points[n] ?? 0, points[n + 1] ?? 0);
  if (!ink.fill) document.stroke();
  else if (ink.stroke) document.closePath().fillAndStroke();
  else document.closePath().fill();
  if (!ink.hatch) return;
  document.lineWidth(HATCH_WIDTH).strokeColor(ink.stroke ?? BLACK);
  eachHatchStroke(ink.hatch, shape, (x1, y1, x2, y2) => document.moveTo(x1, y1).lineTo(x2, y2));
  document.stroke();
}

function paintText(document: PDFKit.PDFDocument, shape: Text): void {
  const { left, top, right, bottom } = shape;
  if (shape.patch)
    document
      .fillColor(WHITE)
      .rect(left - 0.15, top, right - left + 0.3, bottom - top)
      .fill();
  document
    .font(shape.bold ? 'bold' : 'regular', shape.size)
    .fillColor(shape.colour)
    .text(shape.text, left, shape.baseline, { baseline: 'alphabetic', lineBreak: false, features: PLAIN_SPACING });
}
