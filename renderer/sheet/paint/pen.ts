// Paints the sheet's shapes on a canvas. Points are scaled by hand, so that strokes keep their width when x is squeezed.
import { sumOf } from '../../../shared/collections.ts';
import { eachHatchStroke, HATCH_WIDTH } from '../../../shared/sheet/hatch.ts';
import { type Ink, WHITE } from '../../../shared/sheet/inks.ts';
import { type Block, type Box, type Figure, intersects, type Shape, type Text } from '../../../shared/sheet/shapes.ts';
import { widthOf } from '../../../shared/sheet/text.ts';
import { tintOf } from './tint.ts';

export const SHEET_FONT = '"Roboto Condensed"';
/** Below this many pixels per millimetre, hatching is a blur and a tint stands for it. */
const HATCH_SCALE = 2.2;
const LEAST_STROKE = 0.7;
const FAINT_STROKE = 0.4;

/** A point (x, y) of the sheet is at the pixel (x × kx + left, y × ky + top). */
export interface Projection {
  kx: number;
  ky: number;
  left: number;
  top: number;
}

function isRectangle({ points, left, right, top, bottom }: Figure): boolean {
  return (
    points.length === 8 &&
    points[0] === left &&
    points[1] === top &&
    points[3] === top &&
    points[4] === right &&
    points[7] === bottom
  );
}

/** Sizes a canvas for the screen's density. What is painted on it stays, unless that changes its size. */
export function sizedContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  isOpaque: boolean,
): CanvasRenderingContext2D {
  const [pixelsWide, pixelsHigh] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== pixelsWide || canvas.height !== pixelsHigh) {
    Object.assign(canvas, { width: pixelsWide, height: pixelsHigh });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  }
  const context = canvas.getContext('2d', { alpha: !isOpaque }) as CanvasRenderingContext2D;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.fontKerning = 'none';
  return context;
}

/** Sizes a canvas and clears it. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  ground?: string,
): CanvasRenderingContext2D {
  const context = sizedContext(canvas, width, height, ground !== undefined);
  context.fillStyle = ground ?? WHITE;
  context[ground ? 'fillRect' : 'clearRect'](0, 0, width, height);
  return context;
}

export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly projection: Projection;
  /** The part of the sheet that is in view. */
  readonly view: Box;
  /** A picture of the paper lets thin strokes fade, where the editor keeps each one visible. */
  readonly #isPaper: boolean;
  /** With hours in view there are hundreds of runs. Only thin, unbroken ones paint quickly, so a dashed one is faint. */
  readonly #isSketch: boolean;
  #ink: Ink | undefined;
  #font: { pixels: number; bold: boolean } | undefined;
  #fill = '';

  constructor(context: CanvasRenderingContext2D, projection: Projection, pixels: Box, manner?: 'paper' | 'sketch') {
    const { kx, ky, left, top } = projection;
    this.context = context;
    this.#isPaper = manner === 'paper';
    this.#isSketch = manner ? manner === 'sketch' : kx < HATCH_SCALE;
    this.projection = projection;
    // A little wider, for strokes and for shapes with no width.
    this.view = {
      left: (pixels.left - left - 3) / kx,
      right: (pixels.right - left + 3) / kx,
      top: (pixels.top - top - 3) / ky,
      bottom: (pixels.bottom - top + 3) / ky,
    };
  }

  x(mm: number): number {
    return mm * this.projection.kx + this.projection.left;
  }

  y(mm: number): number {
    return mm * this.projection.ky + this.projection.top;
  }

  /** Calls `visit` for each shape in view, with the y from which its own is counted. */
  eachShape(blocks: readonly Block[], visit: (shape: Shape, origin: number) => void): void {
    const { view } = this;
    for (const block of blocks) {
      if (!intersects(block, view)) continue;
      const local = { ...view, top: view.top - block.origin, bottom: view.bottom - block.origin };
      for (const shape of block.shapes()) if (intersects(shape, local)) visit(shape, block.origin);
    }
  }

  shows(ink: Ink): boolean {
    return (ink.minScale ?? 0) <= this.projection.kx;
  }

  shape(shape: Shape, origin = 0): void {
    if (shape.type === 'text') this.text(shape, origin);
    else this.figure(shape, origin);
  }

  shapes(shapes: readonly { shape: Shape; origin: number }[]): void {
    for (const { shape, origin } of shapes) this.shape(shape, origin);
    this.forget();
  }

  /** To be called after painting on the context by other means. */
  forget(): void {
    [this.#ink, this.#font, this.#fill] = [undefined, undefined, ''];
    this.context.setLineDash([]);
  }

  trace({ points }: Figure, origin: number): void {
    for (let n = 0; n < points.length; n += 2) {
      this.context[n === 0 ? 'moveTo' : 'lineTo'](
        this.x(points[n] as number),
        this.y((points[n + 1] as number) + origin),
      );
    }
  }

  figure(shape: Figure, origin: number): void {
    const { context } = this;
    const { ink } = shape;
    if (!this.shows(ink)) return;
    if (ink !== this.#ink) this.#dip(ink);
    const isStraight =
      shape.points.length === 4 && !ink.dash && (shape.left === shape.right || shape.top === shape.bottom);
    const isOnPixels = isStraight || (ink.fill && isRectangle(shape));
    if (isOnPixels && !(this.#isPaper && this.projection.kx < HATCH_SCALE))
      return this.#onPixels(shape, origin, isStraight);
    context.beginPath();
    if (shape.points.length === 4) this.#traceInView(shape, origin);
    else this.trace(shape, origin);
    if (ink.fill) {
      context.closePath();
      this.#fillWith(ink.hatch ? tintOf(ink) : ink.fill);
      context.fill();
    }
    if (ink.stroke) context.stroke();
  }

  /** A run may cross the whole sheet, and the canvas would work out every dash of it. */
  #traceInView({ points, ink }: Figure, origin: number): void {
    const [x1, y1, x2, y2] = points as [number, number, number, number];
    const [dx, dy] = [x2 - x1, y2 - y1];
    let [from, to] = [0, 1];
    if (dy !== 0) {
      const [atTop, atBottom] = [(this.view.top - origin - y1) / dy, (this.view.bottom - origin - y1) / dy];
      [from, to] = [Math.max(0, Math.min(atTop, atBottom)), Math.min(1, Math.max(atTop, atBottom))];
      // Whole dashes are cut off, so that the rest keep their places as the view moves.
      if (ink.dash)
        from -= from % (sumOf(ink.dash, Number) / Math.hypot((dx * this.projection.kx) / this.projection.ky, dy));
    }
    this.context.moveTo(this.x(x1 + dx * from), this.y(y1 + dy * from + origin));
    this.context.lineTo(this.x(x1 + dx * to), this.y(y1 + dy * to + origin));
  }

  #fillWith(colour: string): void {
    if (colour !== this.#fill) this.context.fillStyle = this.#fill = colour;
  }

  #dip(ink: Ink): void {
    const { context } = this;
    const { ky } = this.projection;
    if (ink.stroke) context.strokeStyle = ink.stroke;
    const width = Math.max(this.#isPaper ? LEAST_STROKE / 3 : LEAST_STROKE, (ink.width ?? 0) * ky);
    if (this.#isSketch) context.lineWidth = ink.dash ? FAINT_STROKE : Math.min(1, width);
    else {
      context.lineWidth = width;
      if (ink.dash || this.#ink?.dash) context.setLineDash(ink.dash?.map((length) => length * ky) ?? []);
    }
    this.#ink = ink;
  }

  /** Rectangles and straight lines lie on whole pixels, which is both sharper and far quicker than a path. */
  #onPixels(shape: Figure, origin: number, isLine: boolean): void {
    const { context, view } = this;
    const { ink } = shape;
    const edge = ink.stroke ? Math.max(1, Math.round((ink.width ?? 0) * this.projection.ky)) : 0;
    const left = Math.round(this.x(Math.max(shape.left, view.left)) - edge / 2);
    const top = Math.round(this.y(shape.top + origin) - edge / 2);
    const width = Math.max(1, Math.round(this.x(Math.min(shape.right, view.right)) - edge / 2) + edge - left);
    const height = Math.max(1, Math.round(this.y(shape.bottom + origin) - edge / 2) + edge - top);
    if (ink.stroke) {
      this.#fillWith(ink.stroke);
      context.fillRect(left, top, width, height);
    }
    if (isLine || !ink.fill || width <= 2 * edge) return;
    const isTinted = ink.hatch && (this.#isSketch || this.projection.kx < HATCH_SCALE);
    this.#fillWith(isTinted ? tintOf(ink) : ink.fill);
    context.fillRect(left + edge, top + edge, width - 2 * edge, height - 2 * edge);
    if (!ink.hatch || isTinted) return;
    context.beginPath();
    const segment = (x1: number, y1: number, x2: number, y2: number): void => {
      context.moveTo(this.x(x1), this.y(y1 + origin));
      context.lineTo(this.x(x2), this.y(y2 + origin));
    };
    eachHatchStroke(ink.hatch, shape, segment, view.left, view.right);
    context.lineWidth = Math.max(LEAST_STROKE, HATCH_WIDTH * this.projection.ky);
    context.stroke();
    this.#ink = undefined;
  }

  /** At its own size, or at `pixels` with its left edge at `left`. */
  text(shape: Text, origin: number, pixels = shape.size * this.projection.ky, left = this.x(shape.left)): void {
    const { context } = this;
    const { bold } = shape;
    if (pixels !== this.#font?.pixels || bold !== this.#font.bold) {
      context.font = `${bold ? 700 : 400} ${pixels.toFixed(2)}px ${SHEET_FONT}`;
      this.#font = { pixels, bold };
    }
    if (shape.isTurned) {
      this.#fillWith(shape.colour);
      context.save();
      context.transform(0, 1, -1, 0, this.x(shape.baseline), this.y(shape.top + origin));
      context.fillText(shape.text, 0, 0);
      return context.restore();
    }
    const baseline = Math.round(this.y(shape.baseline + origin));
    if (shape.patch) {
      this.#fillWith(WHITE);
      const width = widthOf(shape.text, pixels, bold);
      context.fillRect(
        Math.floor(left),
        Math.round(baseline - pixels * 0.8),
        Math.ceil(width + 0.5),
        Math.round(pixels * 0.9),
      );
    }
    this.#fillWith(shape.colour);
    context.fillText(shape.text, left, baseline);
  }
}
