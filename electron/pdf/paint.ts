// Shapes as PDF operators. They are written here in bulk: pdfkit's own drawing calls take seconds over a large sheet.
import { InputError, msg } from '../../shared/messages/index.ts';
import { type Patch, shapesOf } from '../../shared/paper/page.ts';
import type { Picture } from '../../shared/sheet/frame/picture.ts';
import { eachHatchStroke, HATCH_WIDTH } from '../../shared/sheet/hatch.ts';
import { BLACK, type Ink } from '../../shared/sheet/inks.ts';
import { type Box, type Figure, intersects, type Text } from '../../shared/sheet/shapes.ts';
import { SHEET_FONTS } from '../paths.ts';
import { POINTS_PER_MM, rgbOf } from './units.ts';

/** pdfkit's embedded font, which its published types leave out. */
interface Font {
  id: string;
  ref(): unknown;
  encode(text: string, features: object): [glyphs: string[], positions: unknown];
}

const mm = (value: number): number => Math.round(value * 1000) / 1000;

/** A font and the glyph of each letter used so far. Letter by letter, it neither kerns nor joins, as the layout expects. */
class Face {
  readonly font: Font;
  readonly #glyphs = new Map<string, string>();

  constructor(document: PDFKit.PDFDocument, file: string) {
    this.font = (document.font(file) as unknown as { _font: Font })._font;
  }

  encode(text: string): string {
    let code = '';
    for (const letter of text) {
      if (!this.#glyphs.has(letter)) this.#glyphs.set(letter, this.font.encode(letter, {})[0].join(''));
      code += this.#glyphs.get(letter);
    }
    return code;
  }
}

function inkOf({ fill, stroke, width = 0, dash = [] }: Ink): string {
  return `${fill ? `${rgbOf(fill)} rg ` : ''}${stroke ? `${rgbOf(stroke)} RG ${width} w ` : ''}[${dash.join(' ')}] 0 d`;
}

function figureOf(shape: Figure, window: Box): string {
  const { points, ink } = shape;
  let path = '';
  for (let n = 0; n < points.length; n += 2)
    path += `${mm(points[n] ?? 0)} ${mm(points[n + 1] ?? 0)} ${n ? 'l' : 'm'} `;
  path += !ink.fill ? 'S' : ink.stroke ? 'b' : 'h f';
  if (!ink.hatch) return path;
  let strokes = '';
  const stroke = (x1: number, y1: number, x2: number, y2: number): unknown =>
    (strokes += `${mm(x1)} ${mm(y1)} m ${mm(x2)} ${mm(y2)} l `);
  eachHatchStroke(ink.hatch, shape, stroke, window.left, window.right);
  return strokes ? `${path} q ${HATCH_WIDTH} w ${rgbOf(ink.stroke ?? BLACK)} RG ${strokes}S Q` : path;
}

export class Painter {
  readonly #document: PDFKit.PDFDocument;
  readonly #regular: Face;
  readonly #bold: Face;

  constructor(document: PDFKit.PDFDocument) {
    this.#document = document;
    this.#regular = new Face(document, SHEET_FONTS.regular);
    this.#bold = new Face(document, SHEET_FONTS.bold);
  }

  patch(patch: Patch): void {
    const { window, picture } = patch;
    const document = this.#document;
    for (const { font } of [this.#regular, this.#bold])
      (document.page.fonts as Record<string, unknown>)[font.id] = font.ref();
    document.save().scale(POINTS_PER_MM).translate(patch.dx, patch.dy).lineJoin('round');
    document.rect(window.left, window.top, window.right - window.left, window.bottom - window.top).clip();
    if (picture && intersects(picture, window)) this.#picture(picture);
    let ink: Ink | undefined;
    const operators = shapesOf(patch).map((shape) => {
      const change = shape.type === 'figure' && shape.ink !== ink ? `${inkOf(shape.ink)} ` : '';
      ink = shape.type === 'figure' ? shape.ink : undefined;
      return shape.type === 'text' ? this.#text(shape) : change + figureOf(shape, window);
    });
    document.addContent(operators.join('\n')).restore();
  }

  #text({ left, top, right, bottom, baseline, size, bold, colour, patch, text, isTurned }: Text): string {
    const face = bold ? this.#bold : this.#regular;
    const ground = patch ? `1 g ${mm(left - 0.15)} ${mm(top)} ${mm(right - left + 0.3)} ${mm(bottom - top)} re f ` : '';
    // The page's y runs downwards, so the letters are turned back up.
    const place = isTurned ? `0 1 1 0 ${mm(baseline)} ${mm(top)} Tm` : `1 0 0 -1 ${mm(left)} ${mm(baseline)} Tm`;
    return `${ground}${rgbOf(colour)} rg BT /${face.font.id} ${mm(size)} Tf ${place} <${face.encode(text)}> Tj ET`;
  }

  #picture({ left, top, right, bottom, source, isTurned }: Picture): void {
    const [width, height] = isTurned ? [bottom - top, right - left] : [right - left, bottom - top];
    this.#document
      .save()
      .translate(left, isTurned ? bottom : top)
      .rotate(isTurned ? -90 : 0);
    try {
      this.#document.image(source, 0, 0, { width, height }).restore();
    } catch {
      throw new InputError(msg('export.badPicture'));
    }
  }
}
