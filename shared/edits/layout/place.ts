// What stands where on a layout's grid, and the nodes that an edit needs there.
import { InputError, msg } from '../../messages/index.ts';
import { serialMaker } from '../../plan/ids.ts';
import { type LayoutNode, MAX_COORDINATE, type Point, type Track, type TrackLayout } from '../../plan/layout-data.ts';

export const isAt = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const nodeAt = ({ nodes }: TrackLayout, point: Point): LayoutNode | undefined =>
  nodes.find((it) => isAt(it, point));

export function tracksAt({ tracks }: TrackLayout, { id }: LayoutNode): Track[] {
  return tracks.filter(({ from, to }) => from === id || to === id);
}

export function endsOf({ nodes }: TrackLayout, { from, to }: Track): [LayoutNode, LayoutNode] {
  return [from, to].map((id) => nodes.find((node) => node.id === id)) as [LayoutNode, LayoutNode];
}

/** The points of the grid from `a` to `b` that lie exactly on the straight line. */
export function pointsAlong(a: Point, b: Point): Point[] {
  const divisor = (m: number, n: number): number => (n === 0 ? m : divisor(n, m % n));
  const count = divisor(Math.abs(b.x - a.x), Math.abs(b.y - a.y)) || 1;
  return Array.from({ length: count + 1 }, (_, n) => ({
    x: a.x + ((b.x - a.x) * n) / count,
    y: a.y + ((b.y - a.y) * n) / count,
  }));
}

/** One that passes the point between its two ends. */
export function trackAt(layout: TrackLayout, { x, y }: Point): Track | undefined {
  const nodes = new Map(layout.nodes.map((node) => [node.id, node]));
  return layout.tracks.find(({ from, to }) => {
    const [a, b] = [nodes.get(from) as LayoutNode, nodes.get(to) as LayoutNode];
    return (x - a.x) * (y - b.y) === (x - b.x) * (y - a.y) && (x - a.x) * (x - b.x) + (y - a.y) * (y - b.y) < 0;
  });
}

export function requireOnGrid({ x, y }: Point): void {
  if (Math.max(Math.abs(x), Math.abs(y)) > MAX_COORDINATE) throw new InputError(msg('layout.refuse.outside'));
}

/** The two parts share a stated length as they are drawn. */
export function splitAt(layout: TrackLayout, track: Track, node: LayoutNode): void {
  const [a, b] = endsOf(layout, track);
  const rest = { ...track, id: serialMaker(layout.tracks, 't')(), from: node.id };
  if (track.length !== undefined) {
    const first = Math.round(
      (track.length * Math.hypot(node.x - a.x, node.y - a.y)) / Math.hypot(b.x - a.x, b.y - a.y),
    );
    [rest.length, track.length] = [Math.max(0, track.length - first), Math.min(first, track.length)];
  }
  track.to = node.id;
  layout.tracks.push(rest);
}

/** The node that is there, or a new one, which parts any track that passes. */
export function ensureNode(layout: TrackLayout, point: Point): LayoutNode {
  requireOnGrid(point);
  const node = nodeAt(layout, point) ?? { id: serialMaker(layout.nodes, 'n')(), x: point.x, y: point.y };
  if (!layout.nodes.includes(node)) layout.nodes.push(node);
  for (let track = trackAt(layout, point); track; track = trackAt(layout, point)) splitAt(layout, track, node);
  return node;
}

export function refuseTaken({ kind }: LayoutNode): never {
  throw new InputError(msg('layout.refuse.taken', { kind: msg(`part.${kind ?? 'switch'}`) }));
}
