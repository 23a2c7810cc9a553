// The whole sheet on one page, with marks for folding it to A4 for the station's file (art. 13(7)).
import type { Sheet } from '../sheet/index.ts';
import { MARGIN } from '../sheet/geometry.ts';
import { GREY, INKS } from '../sheet/inks.ts';
import { figure, type Shape } from '../sheet/shapes.ts';
import { ro, text } from '../sheet/text.ts';
import { drawFooter, FOOTER_HEIGHT, moved, ownPatch, type Page } from './page.ts';

const A4_WIDTH = 210;
const A4_HEIGHT = 297;
/** Stays clear of the folded leaves, for the binder's holes. */
const BINDING = 20;
const LEAF = A4_WIDTH - BINDING;
const MARK = 7;
/** A narrower leaf cannot be folded by hand. */
const LEAST_LEAF = 40;

/**
 * From the left: one A4 width, then leaves in equal pairs, there and back, so that the last lies face up with the
 * title block. What is left over makes the first pair narrower, or the first two.
 */
export function foldsAcross(width: number): number[] {
  const pairs = Math.ceil((width - A4_WIDTH) / (2 * LEAF));
  const first = (width - A4_WIDTH) / 2 - (pairs - 1) * LEAF;
  const narrow = first < LEAST_LEAF ? [(first + LEAF) / 2, (first + LEAF) / 2] : [first];
  const leaves = Array.from({ length: pairs }, (_, n) => narrow[n] ?? LEAF).flatMap((leaf) => [leaf, leaf]);
  let x = A4_WIDTH;
  return [x, ...leaves.slice(0, -1).map((leaf) => (x += leaf))];
}

function drawFoldMarks(width: number, height: number): Shape[] {
  const shapes: Shape[] = [];
  const style = { colour: GREY };
  const across = foldsAcross(width);
  across.forEach((x, n) => {
    shapes.push(figure([x, 0, x, MARK], INKS.frame), figure([x, height - MARK, x, height], INKS.frame));
    shapes.push(text(ro('paper.fold', { number: n + 1 }), x + 1, MARK, style));
  });
  for (let n = 1; n * A4_HEIGHT < height; n++) {
    const y = height - n * A4_HEIGHT;
    shapes.push(figure([0, y, MARK, y], INKS.frame), figure([width - MARK, y, width, y], INKS.frame));
    shapes.push(text(ro('paper.fold', { number: across.length + n }), 3, y + 3.5, style));
  }
  return shapes;
}

export function plotterPage({ bounds, blocks, picture, titleBlock }: Sheet, fingerprint: string | undefined): Page {
  const [dx, dy] = [BINDING - MARGIN - bounds.left, -bounds.top];
  const [width, height] = [bounds.right + dx, bounds.bottom + dy + FOOTER_HEIGHT];
  // Beside the formulas, where it can be measured without unfolding the whole sheet.
  const footer = { left: width - 2 * LEAF + MARGIN, right: width - MARGIN, top: height - MARGIN - 8, bottom: height };
  return {
    width,
    height,
    column: 0,
    row: 0,
    titleBlock: moved(titleBlock, dx, dy),
    patches: [
      { window: bounds, dx, dy, blocks, picture },
      ownPatch(width, height, () => [...drawFoldMarks(width, height), ...drawFooter(footer, fingerprint)]),
    ],
  };
}
