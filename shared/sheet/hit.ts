import type { Sheet } from './index.ts';
import { type Box, intersects, lowered, type Owner, type Shape } from './shapes.ts';

export interface Hit {
  owner: Owner;
  /** In the sheet's coordinates. */
  shape: Shape;
}

/** The shapes of trains and operations whose boxes meet `area`, in the order of painting. */
export function shapesIn(sheet: Sheet, area: Box): Hit[] {
  const hits: Hit[] = [];
  for (const block of sheet.dayBlocks) {
    if (block === sheet.grid || !intersects(block, area)) continue;
    const local = { ...area, top: area.top - block.origin, bottom: area.bottom - block.origin };
    for (const shape of block.shapes()) {
      if (shape.owner && intersects(shape, local))
        hits.push({ owner: shape.owner, shape: lowered(shape, block.origin) });
    }
  }
  return hits;
}

/** In units of the reach, which differs between x and y where the screen squeezes the day. */
function distance(shape: Shape, x: number, y: number, reachX: number, reachY: number): number {
  if (shape.type === 'text' || shape.points.length > 4) {
    return Math.hypot(
      Math.max(shape.left - x, 0, x - shape.right) / reachX,
      Math.max(shape.top - y, 0, y - shape.bottom) / reachY,
    );
  }
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = shape.points;
  const [ax, ay, dx, dy] = [(x1 - x) / reachX, (y1 - y) / reachY, (x2 - x1) / reachX, (y2 - y1) / reachY];
  const share = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(ax + share * dx, ay + share * dy);
}

/** The nearest shape within reach of a point; of equally near ones, the topmost. */
export function hitTest(
  sheet: Sheet,
  x: number,
  y: number,
  reachX: number,
  reachY = reachX,
  withText = true,
): Hit | undefined {
  let best: Hit | undefined;
  let least = 1;
  for (const hit of shapesIn(sheet, { left: x - reachX, right: x + reachX, top: y - reachY, bottom: y + reachY })) {
    if (hit.shape.type === 'text' && !withText) continue;
    const away = distance(hit.shape, x, y, reachX, reachY);
    if (away <= least) [best, least] = [hit, away];
  }
  return best;
}
