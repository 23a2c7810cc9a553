// A printed page: pieces of the sheet at true scale, and marks of its own. Millimetres from its upper left corner.
import type { Picture } from '../sheet/frame/picture.ts';
import { GREY, INKS } from '../sheet/inks.ts';
import { block, type Block, box, type Box, figure, intersects, lowered, type Shape } from '../sheet/shapes.ts';
import { cell, ro, text } from '../sheet/text.ts';

/** What lies in `window` is shown, moved by `dx` and `dy`. */
export interface Patch {
  window: Box;
  dx: number;
  dy: number;
  blocks: readonly Block[];
  picture?: Picture | undefined;
}

export interface Page {
  width: number;
  height: number;
  patches: Patch[];
  /** Where the title block is, on the one page that has it. */
  titleBlock?: Box | undefined;
  /** Its place among the pages, as they are laid out to be joined. */
  column: number;
  row: number;
}

export function moved({ left, top, right, bottom }: Box, dx: number, dy: number): Box {
  return { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
}

/** A patch of shapes that are already in the page's coordinates. */
export function ownPatch(width: number, height: number, draw: () => Shape[]): Patch {
  const window = box(0, 0, width, height);
  return { window, dx: 0, dy: 0, blocks: [block(window, draw)] };
}

/** In the patch's own coordinates, and in the order of painting. */
export function shapesOf({ window, blocks }: Patch): Shape[] {
  return blocks
    .filter((part) => intersects(part, window))
    .flatMap(({ origin, shapes }) => {
      const local = moved(window, 0, -origin);
      const inView = shapes().filter((shape) => intersects(shape, local));
      return origin === 0 ? inView : inView.map((shape) => lowered(shape, origin));
    });
}

export const FOOTER_HEIGHT = 9;
const CHECK_LENGTH = 100;

export function fingerprintText(fingerprint: string | undefined): string {
  const short = fingerprint?.slice(0, 16).toUpperCase().match(/..../g)?.join(' ');
  return short ? ro('paper.fingerprint', { short }) : '';
}

/** The check bar, the request not to scale, and what ties the page to its plan. */
export function drawFooter({ left, top, right }: Box, fingerprint: string | undefined): Shape[] {
  const y = top + 4.5;
  const shapes: Shape[] = [figure([left, y, left + CHECK_LENGTH, y], INKS.frame)];
  for (let mm = 0; mm <= CHECK_LENGTH; mm += 10) {
    shapes.push(figure([left + mm, y - (mm % 50 === 0 ? 3 : 1.5), left + mm, y], INKS.frame));
  }
  const beside = { left: left + CHECK_LENGTH + 2, right, top: top + 0.6, bottom: top + 4.4 };
  return [
    ...shapes,
    text(ro('paper.check'), left + CHECK_LENGTH / 2, y + 3, { align: 'middle' }),
    ...cell(ro('paper.noScaling'), beside, { bold: true }),
    ...cell(fingerprintText(fingerprint), moved(beside, 0, 3.8), { colour: GREY }),
  ];
}
