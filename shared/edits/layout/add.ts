// Drawing on a layout. Each function works on the copy that `editLayout` gives, and returns what it has made.
import { type Heading, opposite } from '../../layout/graph.ts';
import { type PartKey, partKey } from '../../layout/parts.ts';
import { InputError, msg } from '../../messages/index.ts';
import { serialMaker } from '../../plan/ids.ts';
import {
  type Feature,
  isEndKind,
  type LayoutNode,
  type NodeKind,
  type Point,
  type TrackLayout,
} from '../../plan/layout-data.ts';
import type { Station } from '../../plan/schema.ts';
import { endsOf, ensureNode, nodeAt, pointsAlong, refuseTaken, requireOnGrid, trackAt, tracksAt } from './place.ts';

/** A switch's branch, in units of the grid. */
const BRANCH = 2;
const FURTHEST_NEIGHBOUR = 8;

const isOnTrack = (layout: TrackLayout, point: Point): boolean =>
  Boolean(nodeAt(layout, point) ?? trackAt(layout, point));

/** It joins every track that it touches or crosses at a point of the grid. An end that it goes on from is one no longer. */
export function addTrack(layout: TrackLayout, from: Point, to: Point): PartKey[] {
  if (from.x === to.x) throw new InputError(msg('layout.refuse.upright'));
  const points = pointsAlong(from, to);
  const joins = (a: LayoutNode, b: LayoutNode): boolean =>
    tracksAt(layout, a).some((it) => tracksAt(layout, b).includes(it));
  // Where it runs along a track that is there, it adds nothing.
  const isAlong = (n: number): boolean => {
    const track = trackAt(layout, points[n] as Point);
    if (!track) return false;
    const [a, b] = endsOf(layout, track);
    return (b.x - a.x) * (to.y - from.y) === (b.y - a.y) * (to.x - from.x);
  };
  const nodes = points
    .filter((point, n) => n === 0 || n === points.length - 1 || (isOnTrack(layout, point) && !isAlong(n)))
    .map((point) => ensureNode(layout, point));
  const made = nodes.slice(1).flatMap((node, n) => {
    const before = nodes[n] as LayoutNode;
    if (joins(before, node)) return [];
    const track = { id: serialMaker(layout.tracks, 't')(), from: before.id, to: node.id };
    layout.tracks.push(track);
    return partKey('track', track);
  });
  for (const node of nodes) {
    const degree = tracksAt(layout, node).length;
    if (isEndKind(node.kind) && degree > 1) node.kind = node.direction = node.running = undefined;
    if (node.kind && degree > 2) refuseTaken(node);
  }
  return made;
}

function requireTrack(layout: TrackLayout, point: Point): void {
  if (!isOnTrack(layout, point)) throw new InputError(msg('layout.refuse.noTrack'));
}

/** From a point of a track to the side `down`, leaning `right`; each is 1 or −1. */
export function addBranch(
  layout: TrackLayout,
  type: 'switch' | 'crossover' | 'slip',
  at: Point,
  right: number,
  down: number,
): PartKey[] {
  requireTrack(layout, at);
  const away = (by: number): Point => ({ x: at.x + right * by, y: at.y + down * by });
  const neighbour = (way: number): Point | undefined =>
    Array.from({ length: FURTHEST_NEIGHBOUR }, (_, n) => away(way * (n + 1))).find((point) => isOnTrack(layout, point));
  const end = type === 'switch' ? away(BRANCH) : (neighbour(1) ?? (type === 'slip' ? away(BRANCH) : undefined));
  if (!end) throw new InputError(msg('layout.refuse.noNeighbour'));
  const made = addTrack(layout, type === 'slip' ? (neighbour(-1) ?? away(-BRANCH)) : at, end);
  return type === 'crossover' ? made : [partKey('node', nodeAt(layout, at) as LayoutNode)];
}

function freeName({ nodes }: TrackLayout, nameAt: (n: number) => string): string {
  for (let n = 0; ; n++) if (!nodes.some(({ name }) => name === nameAt(n))) return nameAt(n);
}

/** A train signal takes its line's number (Regulation 002, art. 165(2)). */
function nameFor(layout: TrackLayout, node: LayoutNode, kind: NodeKind, towards: Heading): string | undefined {
  if (kind === 'derailer') return freeName(layout, (n) => `S${n + 1}`);
  if (kind === 'shunting-signal') return freeName(layout, (n) => `M${2 * n + (towards === 'Y' ? 1 : 2)}`);
  if (kind !== 'signal') return undefined;
  const stem = opposite(towards) + (tracksAt(layout, node).find(({ line }) => line)?.line ?? '');
  return freeName(layout, (n) => (n === 0 ? stem : `${stem}-${n + 1}`));
}

/** The first direction of that end that is not drawn yet, or else its first. */
function directionFor({ directions }: Station, layout: TrackLayout, node: LayoutNode): string | undefined {
  const isLeft = tracksAt(layout, node).some((track) => endsOf(layout, track).some(({ x }) => x > node.x));
  const own = directions.filter(({ end }) => (end === 'X') === isLeft);
  return (own.find(({ id }) => !layout.nodes.some(({ direction }) => direction === id)) ?? own[0])?.id;
}

export function addNode(station: Station, layout: TrackLayout, kind: NodeKind, at: Point, towards: Heading): PartKey[] {
  requireTrack(layout, at);
  const node = ensureNode(layout, at);
  const degree = tracksAt(layout, node).length;
  if (isEndKind(kind) && degree > 1) throw new InputError(msg('layout.refuse.noEnd'));
  if (degree > 2 || (node.kind && !(isEndKind(kind) && isEndKind(node.kind)))) refuseTaken(node);
  node.direction = node.running = undefined;
  node.name = nameFor(layout, node, kind, towards);
  if (kind === 'open-line') node.direction = directionFor(station, layout, node);
  if (kind === 'signal' || kind === 'shunting-signal') node.towards = towards;
  node.kind = kind;
  return [partKey('node', node)];
}

/** At the end of a track it is that track. Elsewhere it branches off, as `addBranch` does. */
export function addCatchSiding(
  station: Station,
  layout: TrackLayout,
  at: Point,
  right: number,
  down: number,
): PartKey[] {
  const node = nodeAt(layout, at);
  if (node && tracksAt(layout, node).length === 1) return addNode(station, layout, 'catch', at, 'Y');
  addBranch(layout, 'switch', at, right, down);
  const bend = { x: at.x + right * BRANCH, y: at.y + down * BRANCH };
  if (tracksAt(layout, nodeAt(layout, bend) as LayoutNode).length > 1)
    throw new InputError(msg('layout.refuse.taken', { kind: msg('part.track') }));
  const end = { x: bend.x + right * 2 * BRANCH, y: bend.y };
  addTrack(layout, bend, end);
  return addNode(station, layout, 'catch', end, 'Y');
}

const FEATURE_WIDTH = 14;

export function addFeature(layout: TrackLayout, kind: Feature['kind'], from: Point, to: Point): PartKey[] {
  const id = serialMaker(layout.features, 'f')();
  for (const point of [from, { x: to.x - from.x, y: to.y }, to]) requireOnGrid(point);
  layout.features.push({
    id,
    kind,
    x: Math.min(from.x, to.x),
    y: from.y,
    width: Math.abs(to.x - from.x) || FEATURE_WIDTH,
  });
  return [partKey('feature', { id })];
}
