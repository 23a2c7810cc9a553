// Moving and deleting the parts of a layout, on the copy that `editLayout` gives.
import { type PartKey, partsOf } from '../../layout/parts.ts';
import { isEndKind, type LayoutNode, type Point, type Track, type TrackLayout } from '../../plan/layout-data.ts';
import { endsOf, ensureNode, isAt, refuseTaken, requireOnGrid, tracksAt } from './place.ts';

/** A track moves with its two ends. */
export function nodesMoving(layout: TrackLayout, keys: readonly PartKey[]): Set<LayoutNode> {
  const { nodes, tracks } = partsOf(layout, keys);
  return new Set([...nodes, ...tracks.flatMap((track) => endsOf(layout, track))]);
}

/** The node that was there first stays, and takes the other's tracks. */
function merge(layout: TrackLayout, node: LayoutNode, into: LayoutNode): void {
  for (const it of [node, into]) if (isEndKind(it.kind)) it.kind = it.direction = it.running = undefined;
  if (node.kind && into.kind) refuseTaken(into);
  if (node.kind) Object.assign(into, node, { id: into.id });
  into.name ??= node.name;
  for (const track of tracksAt(layout, node)) track[track.from === node.id ? 'from' : 'to'] = into.id;
  const byEnds = new Map(layout.tracks.toReversed().map((it) => [JSON.stringify([it.from, it.to].sort()), it]));
  const kept = new Set(byEnds.values());
  layout.tracks = layout.tracks.filter((track) => track.from !== track.to && kept.has(track));
  layout.nodes = layout.nodes.filter((it) => it !== node);
}

/** The end of a track that comes to lie on another, or on a node, is joined to it. */
export function moveParts(layout: TrackLayout, keys: readonly PartKey[], by: Point): void {
  const moving = nodesMoving(layout, keys);
  for (const part of [...moving, ...partsOf(layout, keys).features]) {
    part.x += by.x;
    part.y += by.y;
    requireOnGrid(part);
  }
  for (const node of moving) {
    const other = layout.nodes.find((it) => !moving.has(it) && isAt(it, node));
    const isEnd = (it: LayoutNode): boolean => tracksAt(layout, it).length < 2;
    if (other && !isEnd(node) && !isEnd(other)) refuseTaken(other);
    if (other) merge(layout, node, other);
    else if (isEnd(node) && !node.kind) ensureNode(layout, node);
    if (other?.kind && tracksAt(layout, other).length > 2) refuseTaken(other);
  }
}

/** Makes one track again of two that a plain node parts in a straight line. */
function heal(layout: TrackLayout, node: LayoutNode): void {
  const [a, b, ...more] = tracksAt(layout, node);
  if (!a) layout.nodes = layout.nodes.filter((it) => it !== node);
  if (!a || !b || more.length > 0 || node.kind) return;
  const farEnd = (track: Track): LayoutNode => endsOf(layout, track).find((it) => it !== node) as LayoutNode;
  const [from, to] = [farEnd(a), farEnd(b)];
  const isStraight = (node.x - from.x) * (to.y - node.y) === (node.y - from.y) * (to.x - node.x);
  const isAlike = (['line', 'gradient', 'uncontrolled'] as const).every((key) => a[key] === b[key]);
  if (!isStraight || from === to || !isAlike || (a.length === undefined) !== (b.length === undefined)) return;
  Object.assign(a, {
    from: from.id,
    to: to.id,
    length: a.length === undefined ? undefined : a.length + (b.length ?? 0),
  });
  layout.tracks = layout.tracks.filter((it) => it !== b);
  layout.nodes = layout.nodes.filter((it) => it !== node);
}

/** A signal or the like is taken off its track. A switch or a bend goes with its tracks. */
export function removeParts(layout: TrackLayout, keys: readonly PartKey[]): void {
  const { nodes, tracks, features } = partsOf(layout, keys);
  const gone = new Set([...tracks, ...nodes.flatMap((node) => (node.kind ? [] : tracksAt(layout, node)))]);
  const touched = new Set([...nodes, ...[...gone].flatMap((track) => endsOf(layout, track))]);
  layout.tracks = layout.tracks.filter((track) => !gone.has(track));
  layout.features = layout.features.filter((feature) => !features.includes(feature));
  for (const node of nodes)
    for (const key of Object.keys(node) as (keyof LayoutNode)[])
      if (!['id', 'x', 'y'].includes(key)) Object.assign(node, { [key]: undefined });
  for (const node of touched) heal(layout, node);
}
