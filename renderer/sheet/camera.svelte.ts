import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { clamp } from '../../shared/collections.ts';
import { COLUMNS, widthOfColumn } from '../../shared/sheet/geometry.ts';

/** Pixels per millimetre. A plan opens at about the size of the paper. */
const WORKING_SCALE = 3.8;
const MOST_SCALE = 16;
/** Zooming out further squeezes only the day, so that the rows keep their names. */
const LEAST_ROW_SCALE = 2.4;
const WIDTH = widthOfColumn(COLUMNS.day);
const REVEAL_MARGIN = 50;
/** So that the last row can be scrolled clear of a tool's hint. */
const ROOM_BELOW = 56;

/** Which part of the sheet the window shows. `left` and `top` are pixels scrolled. */
export class Camera {
  width = $state(800);
  height = $state(500);
  readonly #sheetHeight: () => number;
  /** Zero keeps the whole day in view, whatever the window's width. */
  #scale = $state(WORKING_SCALE);
  #left = $state(0);
  #top = $state(0);
  #beforeFit = { scale: WORKING_SCALE, middle: WIDTH / 2 };

  readonly kx = $derived(Math.max(this.#scale, this.width / WIDTH));
  readonly ky = $derived(Math.max(this.kx, LEAST_ROW_SCALE));
  readonly contentWidth = $derived(Math.floor(WIDTH * this.kx));
  readonly contentHeight = $derived.by(() => Math.ceil(this.#sheetHeight() * this.ky) + ROOM_BELOW);
  readonly left = $derived(Math.round(clamp(this.#left, 0, this.contentWidth - this.width)));
  readonly top = $derived(Math.round(clamp(this.#top, 0, this.contentHeight - this.height)));
  /** From the sheet's millimetres to the window's pixels. */
  readonly x: ScaleLinear<number, number> = $derived(
    scaleLinear([COLUMNS.day.left, COLUMNS.day.right], [-this.left, WIDTH * this.kx - this.left]),
  );
  readonly y: ScaleLinear<number, number> = $derived(scaleLinear([0, 1], [-this.top, this.ky - this.top]));

  constructor(sheetHeight: () => number) {
    this.#sheetHeight = sheetHeight;
  }

  scrollTo(left: number, top: number): void {
    [this.#left, this.#top] = [left, top];
  }

  panBy(right: number, down: number): void {
    this.scrollTo(this.left + right, this.top + down);
  }

  /** What is at the pixel (px, py) stays there. */
  zoomBy(factor: number, px = this.width / 2, py = this.height / 2): void {
    const [x, y] = [this.x.invert(px), this.y.invert(py)];
    const wanted = Math.min(this.kx * factor, MOST_SCALE);
    this.#scale = wanted * WIDTH > this.width ? wanted : 0;
    this.panBy(this.x(x) - px, this.y(y) - py);
  }

  /** Fits the day or, if it fits already, goes back to where it was. */
  toggleFit(): void {
    if (this.#scale !== 0) {
      this.#beforeFit = { scale: this.#scale, middle: this.x.invert(this.width / 2) };
      return this.zoomBy(0, undefined, 0);
    }
    const { scale, middle } = this.#beforeFit;
    this.zoomBy(scale / this.kx, undefined, 0);
    this.centreOn(middle);
  }

  centreOn(x: number): void {
    this.panBy(this.x(x) - this.width / 2, 0);
  }

  /** Brings a point to the middle, unless it is well in view. */
  reveal(x: number | undefined, y: number | undefined): void {
    const away = (pixel: number, size: number): number =>
      pixel < REVEAL_MARGIN || pixel > size - REVEAL_MARGIN ? pixel - size / 2 : 0;
    this.panBy(x === undefined ? 0 : away(this.x(x), this.width), y === undefined ? 0 : away(this.y(y), this.height));
  }
}
