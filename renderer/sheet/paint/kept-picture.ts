// Where the day is slow to paint, a gesture's frames are made from its last picture, and it is painted afresh at rest.
import type { Finding } from '../../../shared/findings/finding.ts';
import type { ItemKey, RowKey } from '../../../shared/plan/item.ts';
import { toMm } from '../../../shared/sheet/geometry.ts';
import { WHITE } from '../../../shared/sheet/inks.ts';
import { box, type Box } from '../../../shared/sheet/shapes.ts';
import { type Day, figuresInView, type Placed, shapesInView } from './day.ts';
import { paintMarkers } from './markers.ts';
import { freshContext, Pen, type Projection, sizedContext } from './pen.ts';

/** A day that takes longer than this to paint leaves too little of a frame for the figures. */
const SLOW_MS = 3;

/** A drag that has moved `items` by `seconds`, with the pointer's sign on `row`. */
export interface Slide {
  items: ReadonlySet<ItemKey>;
  seconds: number;
  row: RowKey | undefined;
}

/** Shapes of lit items, with the pen that puts them where they were painted. */
export type Layer = [pen: Pen, shapes: Placed[]];

interface Painting {
  day: Day;
  slide: Slide | undefined;
  view: Box;
  ms: number;
  lit: Placed[];
  /** The dragged items, which are left out of the picture. */
  moving: Placed[];
}

const areaOf = ({ left, right, top, bottom }: Box): number => (right - left) * (bottom - top);
const isSame = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Those of the dragged items are painted at every move, and the others with the picture. */
function findingsOf({ analysis }: Day, slide: Slide, areDragged: boolean): Finding[] {
  const isDragged = (key: ItemKey): boolean => slide.items.has(key);
  return analysis[areDragged ? 'renewed' : 'findings'].filter(({ items }) => items.some(isDragged) === areDragged);
}

export class KeptPicture {
  /** Whether the last frame was all that painting afresh would have given. */
  isExact = true;
  #canvas = document.createElement('canvas');
  #spare = document.createElement('canvas');
  #projection: Projection = { kx: 1, ky: 1, left: 0, top: 0 };
  #last: Painting | undefined;

  paint(target: Pen, day: Day, slide: Slide | undefined, isAtRest: boolean): Layer[] {
    const start = performance.now();
    const reused = isAtRest ? undefined : this.#reuse(target, day, slide);
    const last = reused ?? this.#paintAfresh(target, day, slide);
    const { width, height } = target.context.canvas;
    target.context.drawImage(this.#canvas, 0, 0, width / devicePixelRatio, height / devicePixelRatio);
    if (!reused) last.ms = performance.now() - start;

    const { kx, left } = target.projection;
    const shift = kx * (toMm(slide?.seconds ?? 0) - toMm(last.slide?.seconds ?? 0));
    const pen = new Pen(target.context, { ...target.projection, left: left + shift }, this.#pixels());
    pen.shapes(last.moving);
    if (slide) paintMarkers(target, findingsOf(day, slide, true), day.layout);
    return [
      [target, last.lit],
      [pen, last.moving],
    ];
  }

  #pixels(): Box {
    return box(0, 0, this.#canvas.width / devicePixelRatio, this.#canvas.height / devicePixelRatio);
  }

  #paintAfresh({ context, projection, view }: Pen, day: Day, slide: Slide | undefined): Painting {
    const { width, height } = context.canvas;
    const own = freshContext(this.#canvas, width / devicePixelRatio, height / devicePixelRatio, WHITE);
    const pen = new Pen(own, projection, this.#pixels());
    const shapes = shapesInView(pen, day);
    const isOf = (items: ReadonlySet<ItemKey>, { shape: { owner } }: Placed): boolean =>
      owner !== undefined && items.has(owner.item);
    const still = slide ? shapes.filter((placed) => !isOf(slide.items, placed)) : shapes;
    pen.shapes(still);
    paintMarkers(pen, slide ? findingsOf(day, slide, false) : day.analysis.findings, day.layout);
    [this.#projection, this.isExact] = [projection, true];
    const moving = slide ? shapes.filter((placed) => isOf(slide.items, placed)) : [];
    return (this.#last = { day, slide, view, ms: 0, moving, lit: still.filter((placed) => isOf(day.lit, placed)) });
  }

  #reuse(target: Pen, day: Day, slide: Slide | undefined): Painting | undefined {
    const last = this.#last;
    const { width, height } = target.context.canvas;
    if (!last || width !== this.#canvas.width || height !== this.#canvas.height) return undefined;
    const isInPlace = isSame(target.projection, this.#projection);
    const isUnchanged = (['analysis', 'folded', 'lit'] as const).every((key) => day[key] === last.day[key]);
    if (isInPlace && isUnchanged) return last;
    if ((last.ms * areaOf(target.view)) / areaOf(last.view) < SLOW_MS) return undefined;
    const hasSlid = isInPlace && slide && slide.items === last.slide?.items && slide.row === last.slide.row;
    if (!hasSlid && (slide || !isUnchanged || !this.#follow(target.projection, day))) return undefined;
    this.isExact = false;
    return last;
  }

  /** Moves and stretches the picture to a new view and paints what that uncovers, unless none of it stays in view. */
  #follow(projection: Projection, day: Day): boolean {
    const { right: width, bottom: height } = this.#pixels();
    const [across, down] = [projection.kx / this.#projection.kx, projection.ky / this.#projection.ky];
    const left = projection.left - this.#projection.left * across;
    const top = projection.top - this.#projection.top * down;
    const [x1, x2] = [Math.max(0, Math.ceil(left)), Math.min(width, Math.floor(left + width * across))];
    const [y1, y2] = [Math.max(0, Math.ceil(top)), Math.min(height, Math.floor(top + height * down))];
    if (x1 >= x2 || y1 >= y2) return false;

    const context = sizedContext(this.#spare, width, height, true);
    // Smoothing would cost a fifth of the frame, for a picture that is painted afresh in a moment.
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#canvas, left, top, width * across, height * down);
    const uncovered = [
      box(0, 0, width, y1),
      box(0, y2, width, height - y2),
      box(0, y1, x1, y2 - y1),
      box(x2, y1, width - x2, y2 - y1),
    ];
    for (const strip of uncovered.filter((it) => areaOf(it) > 0)) {
      context.save();
      context.beginPath();
      context.rect(strip.left, strip.top, strip.right - strip.left, strip.bottom - strip.top);
      context.clip();
      context.fillStyle = WHITE;
      context.fill();
      // A zoom cannot afford letters, dashes and hatching of a new size at every step.
      const pen = new Pen(context, projection, strip, across === 1 ? undefined : 'sketch');
      pen.shapes(across === 1 ? shapesInView(pen, day) : figuresInView(pen, day));
      if (across === 1) paintMarkers(pen, day.analysis.findings, day.layout);
      context.restore();
    }
    [this.#canvas, this.#spare, this.#projection] = [this.#spare, this.#canvas, projection];
    return true;
  }
}
