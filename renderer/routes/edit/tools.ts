// What each tool of the layout editor does with a click or a drag.
import { addBranch, addCatchSiding, addFeature, addNode, addTrack } from '../../../shared/edits/layout/add.ts';
import { pointsAlong, tracksAt } from '../../../shared/edits/layout/place.ts';
import { distance, nearest, segmentNear } from '../../../shared/layout/draw/hit.ts';
import type { PartKey } from '../../../shared/layout/parts.ts';
import {
  END_KINDS,
  FEATURE_KINDS,
  INLINE_KINDS,
  type Point,
  type TrackLayout,
} from '../../../shared/plan/layout-data.ts';
import type { Station } from '../../../shared/plan/schema.ts';

const BRANCHES = ['switch', 'crossover', 'slip'] as const;
export const TOOL_GROUPS = [['select'], ['track', ...BRANCHES], END_KINDS, INLINE_KINDS, FEATURE_KINDS] as const;
export type LayoutTool = (typeof TOOL_GROUPS)[number][number];

const among = <T extends LayoutTool>(tools: readonly T[], tool: LayoutTool): tool is T =>
  tools.some((it) => it === tool);

export function hintOf(
  tool: LayoutTool,
): 'select' | 'track' | 'catch' | 'branch' | 'end' | 'signal' | 'inline' | 'feature' {
  if (tool === 'select' || tool === 'track' || tool === 'catch') return tool;
  if (among(BRANCHES, tool)) return 'branch';
  if (among(INLINE_KINDS, tool)) return tool.endsWith('signal') ? 'signal' : 'inline';
  return among(END_KINDS, tool) ? 'end' : 'feature';
}

export const isDragged = (tool: LayoutTool): boolean => among(['track', 'crossover', ...FEATURE_KINDS], tool);

/** In units of the grid: how far from a track a click still means it. */
const BESIDE = 1.6;

/** The point of the grid at which the tool would work. */
export function snapped(layout: TrackLayout, tool: LayoutTool, at: Point): Point {
  const plain = { x: Math.round(at.x) || 0, y: Math.round(at.y) || 0 };
  if (among(FEATURE_KINDS, tool)) return plain;
  const segment = segmentNear(layout, at, tool === 'track' ? 0.8 : BESIDE);
  const ends = among(END_KINDS, tool) ? layout.nodes.filter((node) => tracksAt(layout, node).length === 1) : [];
  const away = (point: Point): number => distance(point, at);
  const { x, y } =
    nearest(ends, 3, away) ?? nearest(segment ? pointsAlong(segment.from, segment.to) : [], 2, away) ?? plain;
  return { x, y };
}

export interface Stroke {
  from: Point;
  to: Point;
  /** −1 where the pointer was above the track, and 1 under it. */
  side: number;
  isReversed: boolean;
}

export function applyTool(
  station: Station,
  layout: TrackLayout,
  tool: LayoutTool,
  stroke: Stroke,
  axis: number,
): PartKey[] {
  const { from, to, side, isReversed } = stroke;
  if (tool === 'select') return [];
  // A crossover is drawn by a click, or from one track to the other.
  if (tool === 'track' || (tool === 'crossover' && from.x !== to.x && from.y !== to.y))
    return addTrack(layout, from, to);
  if (among(FEATURE_KINDS, tool)) return addFeature(layout, tool, from, to);
  // A branch opens towards the middle of the station, and a catch siding away from it.
  const inwards = from.x <= axis !== isReversed ? 1 : -1;
  if (among(BRANCHES, tool)) return addBranch(layout, tool, from, inwards, side);
  if (tool === 'catch') return addCatchSiding(station, layout, from, -inwards, side);
  return addNode(station, layout, tool, from, side > 0 ? 'Y' : 'X');
}
