// Names the things that a layout is drawn with, for selecting them and for pointing at them.
import type { Feature, LayoutNode, Track, TrackLayout } from '../plan/layout-data.ts';

export type PartType = 'node' | 'track' | 'feature';
export type PartKey = `${PartType}:${string}`;

export const partKey = (type: PartType, { id }: { id: string }): PartKey => `${type}:${id}`;

export interface Parts {
  nodes: LayoutNode[];
  tracks: Track[];
  features: Feature[];
}

export function partsOf({ nodes, tracks, features }: TrackLayout, keys: readonly PartKey[]): Parts {
  const wanted = new Set(keys);
  const among = <T extends { id: string }>(type: PartType, items: T[]): T[] =>
    items.filter((item) => wanted.has(partKey(type, item)));
  return { nodes: among('node', nodes), tracks: among('track', tracks), features: among('feature', features) };
}
