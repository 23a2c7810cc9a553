// The first page of a sheet printed in parts: a map of the parts, how to join them, and the legend.
import { DAY_WIDTH, MARGIN } from '../sheet/geometry.ts';
import { GREY, INKS } from '../sheet/inks.ts';
import { box, type Box, intersects, rectangle, type Shape } from '../sheet/shapes.ts';
import { cell, ro } from '../sheet/text.ts';
import { FOOTER_HEIGHT, ownPatch, type Page } from './page.ts';
import { type Booklet, drawHeaderAndFooter, EDGE } from './tile-page.ts';
import { nameOf, type Tile } from './tiling.ts';

const NOTE_HEIGHT = 13;
const GAP = 3;
const MOST_CELL_HEIGHT = 26;

function contentsOf(tile: Tile, { sheet }: Booklet): string {
  if (intersects(sheet.titleBlock, tile)) return ro('paper.titleBlock');
  if (tile.left >= DAY_WIDTH) return ro('paper.table');
  if (tile.top >= sheet.layout.height) return ro(tile.right > sheet.legend.left ? 'paper.legend' : 'paper.errors');
  return tile.left < 0 ? ro('paper.names') : ro('paper.hours', { from: tile.left / 60, to: tile.right / 60 });
}

/** The parts are shown alike in size, since a low one would have no room for its name. */
function drawMap(booklet: Booklet, area: Box): Shape[] {
  const { tiles } = booklet;
  const count = (key: 'column' | 'row'): number => Math.max(...tiles.map((tile) => tile[key])) + 1;
  const width = (area.right - area.left) / count('column');
  const height = Math.min(MOST_CELL_HEIGHT, (area.bottom - area.top) / count('row'));
  return tiles.flatMap((tile) => {
    const place = box(area.left + tile.column * width, area.top + tile.row * height, width, height);
    const name = { ...place, right: place.left + 10 };
    return [
      rectangle(place, INKS.shade),
      rectangle(place, INKS.frame),
      ...cell(nameOf(tile), name, { size: 5, bold: true, align: 'middle' }),
      ...cell(contentsOf(tile, booklet), { ...place, left: name.right }, { size: 3, colour: GREY }),
    ];
  });
}

export function keyPage(booklet: Booklet): Page {
  const { sheet, width, height } = booklet;
  const { legend } = sheet;
  const note = box(EDGE, EDGE + MARGIN, width - 2 * EDGE, NOTE_HEIGHT);
  const legendTop = height - EDGE - FOOTER_HEIGHT - GAP - (legend.bottom - legend.top);
  const window = { left: legend.left - 1, top: legend.top - 1, right: legend.right + 1, bottom: legend.bottom + 1 };
  return {
    width,
    height,
    column: 0,
    row: 0,
    patches: [
      { window, dx: EDGE - legend.left, dy: legendTop - legend.top, blocks: sheet.blocks },
      ownPatch(width, height, () => [
        ...drawHeaderAndFooter(booklet, ro('paper.key'), 1),
        ...cell(ro('paper.joining'), note, { size: 3.2 }),
        ...drawMap(booklet, { ...note, top: note.bottom + GAP, bottom: legendTop - GAP }),
      ]),
    ],
  };
}
