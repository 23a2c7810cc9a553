import { clamp } from '../../shared/collections.ts';
import type { Point } from '../../shared/plan/layout-data.ts';
import type { Box } from '../../shared/sheet/shapes.ts';
import type { Movable } from '../sheet/pan-zoom.ts';

/** Pixels to a unit of the grid. */
const [LEAST, MOST_TO_FIT, MOST] = [1, 14, 60];
const MARGIN = 14;

interface Position extends Point {
  k: number;
}

/** Which part of the schematic is in view: all of it, until the user moves it. */
export class Lens implements Movable {
  width = $state(0);
  height = $state(0);
  bounds: Box = $state.raw({ left: 0, top: 0, right: 1, bottom: 1 });
  /** The point of the grid that is in the middle, and the scale. */
  #own: Position | undefined = $state.raw();

  get isFitted(): boolean {
    return !this.#own;
  }

  get position(): Position {
    if (this.#own) return this.#own;
    const { left, top, right, bottom } = this.bounds;
    const k = Math.min((this.width - 2 * MARGIN) / (right - left), (this.height - 2 * MARGIN) / (bottom - top));
    return { x: (left + right) / 2, y: (top + bottom) / 2, k: clamp(k || LEAST, LEAST, MOST_TO_FIT) };
  }

  toGrid(px: number, py: number): Point {
    const { x, y, k } = this.position;
    return { x: x + (px - this.width / 2) / k, y: y + (py - this.height / 2) / k };
  }

  panBy(right: number, down: number): void {
    const { x, y, k } = this.position;
    this.#own = { x: x + right / k, y: y + down / k, k };
  }

  zoomBy(factor: number, px = this.width / 2, py = this.height / 2): void {
    const [{ x, y }, k] = [this.toGrid(px, py), clamp(this.position.k * factor, LEAST, MOST)];
    this.#own = { x: x - (px - this.width / 2) / k, y: y - (py - this.height / 2) / k, k };
  }

  /** Stays put from now on, so that the drawing does not shift as it grows. */
  hold(): void {
    this.#own = this.position;
  }

  fit(): void {
    this.#own = undefined;
  }

  reveal({ x, y }: Point): void {
    const [first, last] = [this.toGrid(MARGIN, MARGIN), this.toGrid(this.width - MARGIN, this.height - MARGIN)];
    if (this.#own && (x < first.x || x > last.x || y < first.y || y > last.y)) this.#own = { ...this.#own, x, y };
  }
}
