// Where the sheet is cut to fit small pages: the day at whole hours, and the rows between one and the next.
import { DAY_WIDTH, MARGIN, RULER_HEIGHT } from '../sheet/geometry.ts';
import type { Sheet } from '../sheet/index.ts';
import { type Box, intersects } from '../sheet/shapes.ts';
import { shapesOf } from './page.ts';

/** Each page goes on for this much past a cut, so neighbours share twice as much. */
export const BLEED = 5;

export interface Tile extends Box {
  column: number;
  row: number;
}

/** Row and column. Letters would be taken for the names of lines, or for sizes of paper. */
export function nameOf({ column, row }: Tile): string {
  return `${row + 1}.${column + 1}`;
}

export function withBleed({ left, top, right, bottom }: Box): Box {
  return { left: left - BLEED, top: top - BLEED, right: right + BLEED, bottom: bottom + BLEED };
}

function cutsAcross({ bounds }: Sheet, room: number): number[] {
  // The most hours that fit and also divide the day.
  const step = 60 * ([8, 6, 4, 3, 2].find((hours) => hours * 60 <= room) ?? 1);
  const left = bounds.left + MARGIN;
  const before = Math.ceil(-left / room);
  return [
    ...Array.from({ length: before }, (_, n) => Math.max(left, Math.round((n - before) * room))),
    ...Array.from({ length: DAY_WIDTH / step + 1 }, (_, n) => n * step),
    bounds.right - MARGIN - BLEED + 1,
  ];
}

function cutsDown({ bounds, layout, titleBlock }: Sheet, room: number): number[] {
  const end = bounds.bottom - MARGIN;
  const places = [
    ...layout.rows.slice(0, -1).map((row) => row.bottom),
    layout.height + RULER_HEIGHT,
    titleBlock.top - 3,
  ];
  const cuts = [bounds.top + MARGIN];
  for (let top = bounds.top + MARGIN; end - top > room; cuts.push(top)) {
    // Only a row higher than a page is cut through.
    top = places.findLast((y) => y > top && y <= top + room) ?? top + room;
  }
  return [...cuts, end];
}

/** `width` and `height` are the room on a page. Tiles with nothing on them are left out. */
export function tilesOf(sheet: Sheet, width: number, height: number): Tile[] {
  const [xs, ys] = [cutsAcross(sheet, width - 2 * BLEED), cutsDown(sheet, height - 2 * BLEED)];
  const tiles = ys
    .slice(1)
    .flatMap((bottom, row) =>
      xs.slice(1).map((right, column) => ({ left: xs[column] ?? 0, top: ys[row] ?? 0, right, bottom, column, row })),
    );
  const hasDrawing = (window: Box): boolean =>
    window.top < sheet.layout.height || shapesOf({ window, dx: 0, dy: 0, blocks: sheet.blocks }).length > 0;
  return tiles.filter((tile) => hasDrawing(tile) || (sheet.picture && intersects(sheet.picture, tile)));
}
