// One part of the sheet on a small page, with the names of its rows, its hours and the marks for joining it.
import type { Sheet } from '../sheet/index.ts';
import { DAY_WIDTH, HEAD_HEIGHT } from '../sheet/geometry.ts';
import { GREY, INKS } from '../sheet/inks.ts';
import type { Layout } from '../sheet/layout.ts';
import { type Block, box, type Box, figure, intersects, rectangle, type Shape } from '../sheet/shapes.ts';
import { cell, ro, text, widthOf } from '../sheet/text.ts';
import { drawFooter, FOOTER_HEIGHT, moved, ownPatch, type Page, type Patch } from './page.ts';
import { BLEED, nameOf, type Tile, withBleed } from './tiling.ts';

/** What an office printer cannot reach. */
export const EDGE = 6;
const NAMES_WIDTH = 34;
const HEADER_HEIGHT = 7;
const HOURS_HEIGHT = 7;
const GAP = 1;
const CROSS = 2.5;

/** What all the pages of one print share. */
export interface Booklet {
  sheet: Sheet;
  width: number;
  height: number;
  tiles: Tile[];
  title: string;
  fingerprint: string | undefined;
}

/** The part of a page that the sheet is shown in. */
export function roomOn(width: number, height: number): Box {
  const [left, top] = [EDGE + NAMES_WIDTH + GAP, EDGE + HEADER_HEIGHT + HOURS_HEIGHT];
  return { left, top, right: width - EDGE, bottom: height - EDGE - FOOTER_HEIGHT - GAP };
}

export function drawHeaderAndFooter(
  { width, height, tiles, title, fingerprint }: Booklet,
  name: string,
  number: number,
): Shape[] {
  const header = box(EDGE, EDGE, width - 2 * EDGE, HEADER_HEIGHT);
  const [first, last] = [header.left + NAMES_WIDTH, header.right - 32];
  return [
    ...cell(name, { ...header, right: first }, { size: 5, bold: true }),
    ...cell(title, { ...header, left: first, right: last }, { size: 3.4, bold: true }),
    ...cell(
      ro('paper.page', { number, count: tiles.length + 1 }),
      { ...header, left: last },
      { size: 3, align: 'end' },
    ),
    ...drawFooter(box(EDGE, height - EDGE - FOOTER_HEIGHT, width - 2 * EDGE, FOOTER_HEIGHT), fingerprint),
  ];
}

/** Numbers of lines leave the most room to their group's title. */
function roomForNames(names: string[]): number {
  const widest = Math.max(0, ...names.map((name) => widthOf(name, 3, true)));
  return widest === 0 ? 0 : widest <= 5 ? 7 : NAMES_WIDTH / 2;
}

/** A row with no name of its own, as that of the arrival times, takes its group's. */
function drawRowNames({ groups }: Layout, tile: Tile, dy: number): Shape[] {
  const column = { left: EDGE, right: EDGE + NAMES_WIDTH };
  const cut = ({ top, bottom }: Pick<Box, 'top' | 'bottom'>): Box => ({
    ...column,
    top: Math.max(top, tile.top) + dy,
    bottom: Math.min(bottom, tile.bottom) + dy,
  });
  const isShown = ({ top, bottom }: Box): boolean => bottom - top > 3;
  return groups.flatMap((group) => {
    const area = cut(group);
    if (!isShown(area)) return [];
    const middle = column.right - roomForNames(group.rows.map(({ name }) => name));
    const names = group.rows.flatMap((row) => {
      const own = { ...cut(row), left: middle };
      return row.name && isShown(own)
        ? [rectangle(own, INKS.rule), ...cell(row.name, own, { size: 3, bold: true })]
        : [];
    });
    return [...cell(group.title, { ...area, right: middle }), ...names, rectangle(area, INKS.frame)];
  });
}

function drawHours({ left, right }: Tile, dx: number, baseline: number): Shape[] {
  const shapes: Shape[] = [];
  for (let x = left; left >= 0 && right <= DAY_WIDTH && x <= right; x += 10) {
    const style = x % 60 === 0 ? { size: 4.6, bold: true } : { colour: GREY };
    shapes.push(text(String(x % 60 || x / 60), x + dx, baseline, { ...style, align: 'middle' }));
  }
  return shapes;
}

/** A cross at each corner of the cut, which neighbours share, and the name of each neighbour by its edge. */
function drawJoins(tile: Tile, { tiles }: Booklet, dx: number, dy: number): Shape[] {
  const { left, top, right, bottom } = moved(tile, dx, dy);
  const shapes: Shape[] = [];
  const has = (right: number, down: number): boolean =>
    tiles.some(({ column, row }) => column === tile.column + right && row === tile.row + down);
  for (const [x, across] of [
    [left, -1],
    // The last cross is on the dwell table's edge, clear of its figures.
    [tile.left < DAY_WIDTH ? right : right + BLEED - 1, 1],
  ] as const) {
    for (const [y, down] of [
      [top, -1],
      [bottom, 1],
    ] as const) {
      if (!has(across, 0) && !has(0, down)) continue;
      const ring = Array.from({ length: 17 }, (_, n) => (n * Math.PI) / 8).flatMap((angle) => [
        x + 1.3 * Math.cos(angle),
        y + 1.3 * Math.sin(angle),
      ]);
      shapes.push(figure([x - CROSS, y, x + CROSS, y], INKS.join), figure([x, y - CROSS, x, y + CROSS], INKS.join));
      shapes.push(figure(ring, INKS.join));
    }
  }
  if (has(-1, 0)) shapes.push(figure([left, top - BLEED, left, bottom + BLEED], INKS.cut));
  if (has(0, -1)) shapes.push(figure([left - BLEED, top, right + BLEED, top], INKS.cut));
  return shapes;
}

/** Half a train number reads as another one. Such a label is left out if it is in the strip that a neighbour shows. */
function withoutCutLabels(blocks: readonly Block[], tile: Tile): Block[] {
  const isCut = ({ type, left, right }: Shape): boolean =>
    type === 'text' &&
    ((left < tile.left - BLEED && right <= tile.left + 1) || (right > tile.right + BLEED && left >= tile.right));
  return blocks.map((part) => ({ ...part, shapes: () => part.shapes().filter((shape) => !isCut(shape)) }));
}

/** The dwell table has its head again on each page, in the place of the strip that is cut off at the top. */
function sheetPatches(sheet: Sheet, tile: Tile, dx: number, dy: number): Patch[] {
  const window = withBleed(tile);
  const patch = { window, dx, dy, blocks: withoutCutLabels(sheet.blocks, tile), picture: sheet.picture };
  if (tile.row === 0 || tile.left < DAY_WIDTH || tile.top >= sheet.layout.height) return [patch];
  const head = { ...window, left: tile.left + BLEED, top: -HEAD_HEIGHT - 0.3, bottom: 0 };
  return [
    { ...patch, window: { ...window, top: tile.top } },
    { window: head, dx, dy: dy + tile.top, blocks: sheet.blocks },
  ];
}

export function tilePage(booklet: Booklet, tile: Tile): Page {
  const { sheet, width, height, tiles } = booklet;
  const room = roomOn(width, height);
  const window = withBleed(tile);
  const [dx, dy] = [room.left - window.left, room.top - window.top];
  const hasRows = tile.top < sheet.layout.height;
  return {
    width,
    height,
    column: tile.column,
    row: tile.row + 1,
    titleBlock: intersects(sheet.titleBlock, tile) ? moved(sheet.titleBlock, dx, dy) : undefined,
    patches: [
      ...sheetPatches(sheet, tile, dx, dy),
      // The page just before midnight has the sheet's own names, and the top row of pages its own hours.
      ownPatch(width, height, () => [
        ...drawHeaderAndFooter(booklet, ro('paper.part', { name: nameOf(tile) }), tiles.indexOf(tile) + 2),
        ...(tile.right === 0 ? [] : drawRowNames(sheet.layout, tile, dy)),
        ...(hasRows && tile.row > 0 ? drawHours(tile, dx, room.top - 1.5) : []),
        ...drawJoins(tile, booklet, dx, dy),
      ]),
    ],
  };
}
