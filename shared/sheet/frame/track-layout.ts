// The track layout in the schematic's place, upright, with end X at the top as trains meet it (art. 13(4)).
import { boundsOf, drawingOf, LETTER_SIZE } from '../../layout/draw/index.ts';
import type { Network } from '../../layout/network.ts';
import { clamp } from '../../collections.ts';
import { remembered } from '../../remembered.ts';
import { COLUMNS, widthOfColumn } from '../geometry.ts';
import { GREY, type Ink } from '../inks.ts';
import { block, type Block, box, figure, type Shape } from '../shapes.ts';
import { cell, ro, SMALL, text } from '../text.ts';
import { GAP, MOST_WIDTH } from './picture.ts';

/** Millimetres to a unit of the grid. At the least, its letters are the sheet's smallest. */
const [LEAST_UNIT, MOST_UNIT] = [SMALL / LETTER_SIZE + 0.001, 3.2];
const [END_LETTER, NOTE_HEIGHT] = [7, 9];

/** As large as fits beside rows that are `room` high, and longer than they are if it could not otherwise be read. */
export function placeTrackLayout(network: Network, room: number): Block {
  const bounds = boundsOf(network);
  const [long, wide] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const margins = 2 * END_LETTER + NOTE_HEIGHT;
  const unit = clamp(Math.min((room - margins) / long, MOST_WIDTH / wide), LEAST_UNIT, MOST_UNIT);
  const width = Math.max(wide * unit, widthOfColumn(COLUMNS.schematic) - GAP);
  const area = box(COLUMNS.schematic.right - GAP - width, 0, width, long * unit + margins);
  const middle = area.left + width / 2;
  const xOf = (y: number): number => middle + ((bounds.top + bounds.bottom) / 2 - y) * unit;
  const yOf = (x: number): number => END_LETTER + (x - bounds.left) * unit;
  const inks = new Map<Ink, Ink>();
  const scaled = (ink: Ink): Ink => ({
    ...ink,
    width: (ink.width ?? 0) * unit,
    dash: ink.dash?.map((it) => it * unit),
  });

  const turned = (shape: Shape): Shape => {
    if (shape.type === 'figure') {
      const { points, ink } = shape;
      const mapped = points.map((_, n) => (n % 2 === 0 ? xOf(points[n + 1] ?? 0) : yOf(points[n - 1] ?? 0)));
      return figure(mapped, remembered(inks, ink, scaled));
    }
    const place = { left: xOf(shape.bottom), right: xOf(shape.top), top: yOf(shape.left), bottom: yOf(shape.right) };
    const baseline = xOf(shape.baseline);
    return { ...shape, ...place, baseline, size: shape.size * unit, isTurned: true };
  };
  const end = (letter: string, y: number): Shape => text(letter, middle, y, { size: 4, bold: true, align: 'middle' });
  return block(area, () => [
    end('X', END_LETTER - 2),
    ...drawingOf(network).shapes.map(turned),
    end('Y', area.bottom - NOTE_HEIGHT - 1),
    ...cell(ro('layout.aid'), { ...area, top: area.bottom - NOTE_HEIGHT }, { colour: GREY, align: 'middle' }),
  ]);
}
