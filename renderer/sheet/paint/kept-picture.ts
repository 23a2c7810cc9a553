// A drag changes little from one frame to the next, so its picture is kept and only the changed tiles are painted again.
import { clamp } from '../../../shared/collections.ts';
import { WHITE } from '../../../shared/sheet/inks.ts';
import { box, type Shape } from '../../../shared/sheet/shapes.ts';
import type { Placed } from './day.ts';
import { freshContext, Pen } from './pen.ts';

/** In the canvas's own pixels, so that the edges of tiles are sharp at any density. */
const TILE = 48;
/** Pixels by which strokes and letters may reach out of their shapes' boxes. */
const REACH = 4;

/** A number that changes with a shape's place, size or words. A drag changes nothing else about it. */
function fingerprint(shape: Shape, origin: number): number {
  const mix = (hash: number, value: number): number => Math.imul(hash ^ (hash >>> 15) ^ (value * 1024), 0x9e3779b1);
  let hash = mix(mix(mix(mix(1, shape.left), shape.right), shape.top + origin), shape.bottom + origin);
  if (shape.type === 'figure') return mix(mix(hash, shape.points[1] ?? 0), shape.ink.hatch?.length ?? 0);
  for (let n = 0; n < shape.text.length; n++) hash = mix(hash, shape.text.charCodeAt(n));
  return hash;
}

/** For the length of one drag. */
export class KeptPicture {
  readonly #canvas = document.createElement('canvas');
  #context: CanvasRenderingContext2D | undefined;
  #view = '';
  /** For each tile, the sum of the fingerprints of the shapes that touch it. */
  #sums = new Int32Array();

  /** Gives `target` the same picture as painting all of `shapes` on white would. */
  paint(target: Pen, shapes: readonly Placed[]): void {
    const { width, height } = target.context.canvas;
    const ratio = devicePixelRatio;
    const [columns, rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
    const view = JSON.stringify([target.projection, width, height, ratio]);
    if (!this.#context || view !== this.#view) {
      this.#context = freshContext(this.#canvas, width / ratio, height / ratio, WHITE);
      [this.#view, this.#sums] = [view, new Int32Array(columns * rows)];
    }
    const [context, before, sums] = [this.#context, this.#sums, new Int32Array(columns * rows)];
    const tileAt = (pixel: number, count: number): number => clamp(Math.floor((pixel * ratio) / TILE), 0, count - 1);
    const someTile = ({ shape, origin }: Placed, test: (tile: number) => boolean): boolean => {
      const left = tileAt(target.x(shape.left) - REACH, columns);
      const right = tileAt(target.x(shape.right) + REACH, columns);
      const bottom = tileAt(target.y(shape.bottom + origin) + REACH, rows);
      for (let row = tileAt(target.y(shape.top + origin) - REACH, rows); row <= bottom; row++) {
        for (let column = left; column <= right; column++) if (test(row * columns + column)) return true;
      }
      return false;
    };

    let print = 0;
    const addPrint = (tile: number): boolean => {
      sums[tile] = (sums[tile] ?? 0) + print;
      return false;
    };
    for (const placed of shapes) {
      print = fingerprint(placed.shape, placed.origin);
      someTile(placed, addPrint);
    }
    this.#sums = sums;

    const isChanged = (tile: number): boolean => sums[tile] !== before[tile];
    const side = TILE / ratio;
    context.save();
    context.beginPath();
    for (const tile of sums.keys()) {
      if (isChanged(tile)) context.rect((tile % columns) * side, Math.floor(tile / columns) * side, side, side);
    }
    context.clip();
    context.fillStyle = WHITE;
    context.fillRect(0, 0, width / ratio, height / ratio);
    const pen = new Pen(context, target.projection, box(0, 0, width / ratio, height / ratio));
    for (const placed of shapes) if (someTile(placed, isChanged)) pen.shape(placed.shape, placed.origin);
    context.restore();
    target.context.drawImage(this.#canvas, 0, 0, width / ratio, height / ratio);
  }
}
