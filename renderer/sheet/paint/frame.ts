// One picture of the Sheet view: the day, then all that is laid over it.
import { idOf, type ItemKey, type RowKey, typeOf } from '../../../shared/plan/item.ts';
import { toMm } from '../../../shared/sheet/geometry.ts';
import { box, type Box, type Shape } from '../../../shared/sheet/shapes.ts';
import type { Cursor } from '../board.svelte.ts';
import type { Camera } from '../camera.svelte.ts';
import type { Day } from './day.ts';
import { ACCENT, paintHighlights, paintIdleGlow } from './highlights.ts';
import type { KeptPicture, Slide } from './kept-picture.ts';
import { Pen, sizedContext } from './pen.ts';

export interface Scene extends Day {
  selection: ReadonlySet<ItemKey>;
  litRow: RowKey | undefined;
  cursor: Cursor | undefined;
  ghost: Shape[];
  marquee: Box | undefined;
  slide: Slide | undefined;
  picture: KeptPicture;
}

const WASH = 'rgb(23 99 173 / 0.09)';

function fillBox(pen: Pen, { left, top, right, bottom }: Box): void {
  pen.context.fillStyle = WASH;
  pen.context.fillRect(pen.x(left), pen.y(top), pen.x(right) - pen.x(left), pen.y(bottom) - pen.y(top));
}

export function paintFrame(canvas: HTMLCanvasElement, camera: Camera, scene: Scene, isAtRest: boolean): void {
  const { analysis, layout, litRow, cursor, marquee } = scene;
  const { width, height, kx, ky } = camera;
  // The kept picture covers all of it.
  const context = sizedContext(canvas, width, height, true);
  const pen = new Pen(context, { kx, ky, left: camera.x(0), top: camera.y(0) }, box(0, 0, width, height));

  const layers = scene.picture.paint(pen, scene, scene.slide, isAtRest);
  const row = cursor && layout.byKey.get(cursor.row);
  if (row) fillBox(pen, { ...pen.view, top: row.top, bottom: row.bottom });
  for (const layer of layers) paintHighlights(...layer, scene.selection);
  if (litRow && typeOf(litRow) === 'locomotive') paintIdleGlow(pen, analysis.timeline, layout, idOf(litRow));

  context.globalAlpha = 0.6;
  pen.forget();
  for (const shape of scene.ghost) pen.shape(shape);
  pen.forget();
  context.fillStyle = ACCENT;
  if (cursor) context.fillRect(Math.round(pen.x(toMm(cursor.at)) - 0.5), 0, 1, height);
  context.globalAlpha = 1;
  if (!marquee) return;
  fillBox(pen, marquee);
  Object.assign(context, { strokeStyle: ACCENT, lineWidth: 1 });
  const [left, top] = [pen.x(marquee.left), pen.y(marquee.top)];
  context.strokeRect(left, top, pen.x(marquee.right) - left, pen.y(marquee.bottom) - top);
}
