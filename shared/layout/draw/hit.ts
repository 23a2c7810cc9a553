// What lies under the pointer on the schematic.
import { clamp } from '../../collections.ts';
import { isSignal, type LayoutNode, type Point, type Track, type TrackLayout } from '../../plan/layout-data.ts';
import { type Box, intersects } from '../../sheet/shapes.ts';
import { type PartKey, partKey } from '../parts.ts';
import { boxOfFeature, sideOfSignal } from './symbols.ts';

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function nearest<T>(items: readonly T[], reach: number, distanceOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = reach;
  for (const item of items) {
    const own = distanceOf(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

export function segmentsOf({ nodes, tracks }: TrackLayout): { track: Track; from: LayoutNode; to: LayoutNode }[] {
  const known = new Map(nodes.map((node) => [node.id, node]));
  return tracks.map((track) => ({
    track,
    from: known.get(track.from) as LayoutNode,
    to: known.get(track.to) as LayoutNode,
  }));
}

export function segmentNear(
  layout: TrackLayout,
  at: Point,
  reach: number,
): ReturnType<typeof segmentsOf>[0] | undefined {
  return nearest(segmentsOf(layout), reach, ({ from, to }) => {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = clamp(((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    return distance(at, { x: from.x + share * dx, y: from.y + share * dy });
  });
}

export function partAt(layout: TrackLayout, at: Point, reach: number): PartKey | undefined {
  const node = nearest(layout.nodes, reach, (it) => {
    const way = isSignal(it) ? sideOfSignal(it) : 0;
    return Math.min(distance(at, it), distance(at, { x: it.x + 1.2 * way, y: it.y + 0.8 * way }));
  });
  if (node) return partKey('node', node);
  const spot = { left: at.x, right: at.x, top: at.y, bottom: at.y };
  const feature = layout.features.findLast((it) => intersects(boxOfFeature(it), spot));
  const track = segmentNear(layout, at, feature ? 0.3 : reach)?.track;
  return track ? partKey('track', track) : feature && partKey('feature', feature);
}

export function partsWithin({ nodes, features }: TrackLayout, area: Box): PartKey[] {
  const holds = ({ x, y }: Point): boolean => x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
  return [
    ...nodes.filter(holds).map((it) => partKey('node', it)),
    ...features.filter((it) => holds(it) && holds({ x: it.x + it.width, y: it.y })).map((it) => partKey('feature', it)),
  ];
}

/** The middle of each part. */
export function placesOf(layout: TrackLayout): Map<PartKey, Point> {
  return new Map<PartKey, Point>([
    ...layout.nodes.map((it) => [partKey('node', it), it] as const),
    ...segmentsOf(layout).map(
      ({ track, from, to }) => [partKey('track', track), { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }] as const,
    ),
    ...layout.features.map((it) => [partKey('feature', it), { x: it.x + it.width / 2, y: it.y }] as const),
  ]);
}
