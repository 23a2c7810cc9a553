// Printed pages on a canvas, laid out as they are to be joined.
import { moved, ownPatch, type Page, type Patch } from '../../shared/paper/page.ts';
import { signatureCell, signatureTexts } from '../../shared/sheet/frame/title-block.ts';
import { WHITE } from '../../shared/sheet/inks.ts';
import { box, type Box, intersects } from '../../shared/sheet/shapes.ts';
import type { SignatureReport } from '../../shared/signatures.ts';
import { Pen } from '../sheet/paint/pen.ts';

const GAP = 12;
/** Smaller letters are a blur, and by far the slowest thing to paint. */
const LEAST_TEXT_PIXELS = 1.2;

export interface Viewport {
  k: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

export function placeOf({ column, row, width, height }: Page): Box {
  return box(column * (width + GAP), row * (height + GAP), width, height);
}

export function extentOf(pages: readonly Page[]): Box {
  const most = (edge: 'right' | 'bottom'): number => Math.max(...pages.map((page) => placeOf(page)[edge]));
  return box(0, 0, most('right'), most('bottom'));
}

export function withSignatures(page: Page, signatures: readonly SignatureReport[]): Page {
  const { titleBlock, width, height, patches } = page;
  if (!titleBlock) return page;
  const texts = signatures.flatMap(({ role, signer, signedAt, certificate, valid }) => {
    const date = signedAt ? new Date(signedAt).toLocaleDateString('ro-RO') : '';
    const issuer = certificate?.selfSigned ? undefined : certificate?.issuer;
    return role && valid ? signatureTexts(signatureCell(role, titleBlock), signer, date, issuer) : [];
  });
  return { ...page, patches: [...patches, ownPatch(width, height, () => texts)] };
}

function paintPatch(
  context: CanvasRenderingContext2D,
  patch: Patch,
  place: Box,
  view: Viewport,
  image?: HTMLImageElement,
): void {
  const { k } = view;
  const [left, top] = [view.x + (place.left + patch.dx) * k, view.y + (place.top + patch.dy) * k];
  const { window, picture } = patch;
  const pixels = {
    left: Math.max(0, left + window.left * k),
    top: Math.max(0, top + window.top * k),
    right: Math.min(view.width, left + window.right * k),
    bottom: Math.min(view.height, top + window.bottom * k),
  };
  if (pixels.left >= pixels.right || pixels.top >= pixels.bottom) return;
  context.save();
  context.beginPath();
  context.rect(pixels.left, pixels.top, pixels.right - pixels.left, pixels.bottom - pixels.top);
  context.clip();
  const pen = new Pen(context, { kx: k, ky: k, left, top }, pixels, 'paper');
  if (picture && image) {
    const [across, down] = [(picture.right - picture.left) * k, (picture.bottom - picture.top) * k];
    context.save();
    context.translate(pen.x(picture.left), pen.y(picture.isTurned ? picture.bottom : picture.top));
    if (picture.isTurned) context.rotate(-Math.PI / 2);
    context.drawImage(image, 0, 0, picture.isTurned ? down : across, picture.isTurned ? across : down);
    context.restore();
  }
  pen.eachShape(patch.blocks, (shape, origin) => {
    if (shape.type === 'figure' || shape.size * k >= LEAST_TEXT_PIXELS) pen.shape(shape, origin);
  });
  pen.forget();
  context.restore();
}

export function paintPages(
  context: CanvasRenderingContext2D,
  pages: readonly Page[],
  view: Viewport,
  image?: HTMLImageElement,
): void {
  const { k, x, y } = view;
  const inView = moved(box(0, 0, view.width / k, view.height / k), -x / k, -y / k);
  for (const page of pages) {
    const place = placeOf(page);
    if (!intersects(place, inView)) continue;
    context.fillStyle = WHITE;
    context.fillRect(x + place.left * k, y + place.top * k, page.width * k, page.height * k);
    for (const patch of page.patches) paintPatch(context, patch, place, view, image);
  }
}
