// The track layout as it is stored. A switch is any node where tracks part, so the drawing and its routes cannot disagree.
import { z } from '../zod.ts';
import { id, metres, object } from './values.ts';

export const END_KINDS = ['buffer', 'catch', 'open-line'] as const;
export const INLINE_KINDS = ['signal', 'shunting-signal', 'derailer', 'level-crossing'] as const;
export const FEATURE_KINDS = ['platform', 'building', 'front'] as const;
export const POSITIONS = ['plus', 'minus'] as const;
/** What the station declares of itself under Regulation 002, art. 194 to 201. */
export const DECLARATIONS = ['trainControl', 'shuntingAllowed', 'steepSection'] as const;
export const MAX_COORDINATE = 2000;
export const MAX_GRADIENT = 60;
export const MAX_SPEED = 200;

const coordinate = z.int().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const flag = z.boolean().optional();
const depth = z.int().min(0).max(3).optional();

const node = object({
  id,
  /** On a grid, with end X at the left. */
  x: coordinate,
  y: coordinate,
  kind: z.enum([...END_KINDS, ...INLINE_KINDS]).optional(),
  name: z.string().optional(),

  direction: id.optional(),
  /** One track of a double line. */
  running: z.enum(['in', 'out']).optional(),

  /** The end towards which run the movements that a signal governs. */
  towards: z.enum(['X', 'Y']).optional(),
  /** The overlap that the plan uses where there is no physical one: 0 for D0, 1 for D1. */
  overlap: z.int().min(0).max(99).optional(),
  /** A signal that ends the search from an uncontrolled line (flank protection, 4.2). */
  protects: flag,

  /** Of a switch, from its toe to its fouling mark. */
  length: metres.optional(),
  speed: z.number().min(1).max(MAX_SPEED).optional(),
  /** The leg that is drawn bent is the straight one, and so is plus. */
  swapped: flag,
  preferred: z.enum(POSITIONS).optional(),
  covering: flag,
  postProtection: flag,
  /** The station's own limits to the search along each leg. */
  plusDepth: depth,
  minusDepth: depth,
});

const track = object({
  id,
  from: id,
  to: id,
  length: metres.optional(),
  /** Per mille, rising towards Y. */
  gradient: z.number().min(-MAX_GRADIENT).max(MAX_GRADIENT).optional(),
  line: id.optional(),
  uncontrolled: flag,
});

const feature = object({
  id,
  kind: z.enum(FEATURE_KINDS),
  x: coordinate,
  y: coordinate,
  width: z.int().min(1).max(MAX_COORDINATE),
  name: z.string().optional(),
  length: metres.optional(),
});

export const layoutData = object({
  trainControl: flag,
  shuntingAllowed: flag,
  steepSection: flag,
  nodes: z.array(node),
  tracks: z.array(track),
  features: z.array(feature).default([]),
});

export type TrackLayout = z.output<typeof layoutData>;
export type LayoutNode = z.output<typeof node>;
export type Track = z.output<typeof track>;
export type Feature = z.output<typeof feature>;
export type NodeKind = NonNullable<LayoutNode['kind']>;
export type Position = (typeof POSITIONS)[number];
export type Point = Pick<LayoutNode, 'x' | 'y'>;

export const isSignal = ({ kind }: LayoutNode): boolean => kind === 'signal' || kind === 'shunting-signal';
export const isEndKind = (kind: NodeKind | undefined): boolean => END_KINDS.some((it) => it === kind);
