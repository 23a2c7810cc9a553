// The layout as a graph. Every track runs between X and Y, so a movement keeps one heading until it reverses.
import { byId, sumOf } from '../collections.ts';
import { isSignal, type LayoutNode, type Position, type Track, type TrackLayout } from '../plan/layout-data.ts';
import type { Line } from '../plan/schema.ts';

/** The end that a movement runs towards. */
export type Heading = 'X' | 'Y';
export const HEADINGS = ['X', 'Y'] as const;
export const opposite = (heading: Heading): Heading => (heading === 'X' ? 'Y' : 'X');

/** From toe to fouling mark, where the switch states none. */
export const SWITCH_LENGTH = 40;
/** For a track that has neither a length nor a line. */
export const METRES_PER_UNIT = 10;

/** A node, or one half of a double slip. */
export interface Spot {
  node: LayoutNode;
  name: string;
  /** The steps that leave it. At a switch the plus leg is first. */
  out: Record<Heading, Step[]>;
  /** Set for a switch: the way in which its legs point. */
  legs?: Heading;
  length: number;
  /** Set for a switch alone. Sets of switches and tracks are compared as bits. */
  bit: bigint;
}

/** A track, taken one way. */
export interface Step {
  /** Its place among the graph's steps. */
  index: number;
  /** None between the halves of a double slip. */
  track: Track | undefined;
  line: string | undefined;
  heading: Heading;
  from: Spot;
  to: Spot;
  length: number;
  /** Per mille, downhill. */
  fall: number;
  back: Step;
  bit: bigint;
}

export interface Setting {
  spot: Spot;
  position: Position;
}

export interface Graph {
  layout: TrackLayout;
  spots: Spot[];
  switches: Spot[];
  steps: Step[];
  /** Tracks that lead neither way, and so are left out. */
  upright: Track[];
}

export const nextOf = ({ to, heading }: Step): Step[] => to.out[heading];
export const degreeOf = ({ out }: Spot): number => out.X.length + out.Y.length;

export function faces({ node }: Spot, heading: Heading): boolean {
  return isSignal(node) && (node.towards ?? 'Y') === heading;
}

/** `leg` leaves the switch. */
export const positionOf = (leg: Step): Position => (leg.from.out[leg.heading][0] === leg ? 'plus' : 'minus');
export const otherLeg = (leg: Step): Step => leg.from.out[leg.heading].find((it) => it !== leg) as Step;

export function legOf({ spot, position }: Setting): Step {
  return spot.out[spot.legs as Heading][position === 'plus' ? 0 : 1] as Step;
}

/** The switches between one step and the next. */
export function settingsOf(steps: readonly Step[]): Setting[] {
  return steps.slice(1).flatMap((step, n) => {
    const { from: spot, heading } = step;
    return spot.legs ? { spot, position: positionOf(spot.legs === heading ? step : (steps[n] as Step).back) } : [];
  });
}

/** With the switch at the start of each step. */
export const lengthOf = (steps: readonly Step[]): number => sumOf(steps, (step) => step.from.length + step.length);
export const maskOf = (steps: readonly Step[]): bigint => steps.reduce((all, it) => all | it.bit | it.from.bit, 0n);

/** From `first` to the next switch or end. */
export function plainFrom(first: Step | undefined): Step[] {
  const steps: Step[] = [];
  for (let step = first; step; step = step.to.legs ? undefined : nextOf(step)[0]) steps.push(step);
  return steps;
}

/** The numbers in the name of a double slip or a diagonal, such as `5/7`. */
export const partsOfName = (name: string): string[] => name.split(/[\s/,;+–-]+/).filter(Boolean);

/** The tracks of a line that state no length share what is left of its useful length, as they are drawn. */
function measurer({ tracks }: TrackLayout, lines: readonly Line[], drawn: (track: Track) => number): typeof drawn {
  const [known, byLine] = [byId(lines), Map.groupBy(tracks, ({ line }) => line)];
  return (track) => {
    const useful = known.get(track.line ?? '')?.usefulLength;
    if (track.length !== undefined || useful === undefined) return track.length ?? drawn(track) * METRES_PER_UNIT;
    const own = byLine.get(track.line) ?? [];
    const rest = Math.max(0, useful - sumOf(own, ({ length = 0 }) => length));
    return (rest * drawn(track)) / sumOf(own, (it) => (it.length === undefined ? drawn(it) : 0));
  };
}

const slopeOf = ({ from: { node: a }, to: { node: b } }: Step): number => (a === b ? 0 : (b.y - a.y) / (b.x - a.x));

/** Plus is the leg that goes on straightest from the toe. */
function orderLegs(spot: Spot, legs: Heading): void {
  const toe = slopeOf(spot.out[opposite(legs)][0] as Step);
  const bend = (leg: Step): number => Math.abs(Math.atan(slopeOf(leg)) - Math.atan(toe));
  spot.out[legs].sort((a, b) => bend(a) - bend(b) || slopeOf(a) - slopeOf(b));
  if (spot.node.swapped) spot.out[legs].reverse();
}

export function buildGraph(layout: TrackLayout, lines: readonly Line[]): Graph {
  const graph: Graph = { layout, spots: [], switches: [], steps: [], upright: [] };
  let bits = 0n;
  const spotOf = (node: LayoutNode): Spot => {
    const spot = { node, name: node.name ?? '', out: { X: [], Y: [] }, legs: undefined, length: 0, bit: 0n };
    graph.spots.push(spot);
    return spot;
  };
  const join = (left: Spot, right: Spot, length: number, track?: Track): void => {
    const common = { track, line: track?.line, length, bit: 1n << bits++ };
    const rise = track?.gradient ?? 0;
    const forth = {
      ...common,
      index: graph.steps.length,
      heading: 'Y',
      from: left,
      to: right,
      fall: -rise,
      back: undefined as unknown,
    } as Step;
    forth.back = { ...common, index: forth.index + 1, heading: 'X', from: right, to: left, fall: rise, back: forth };
    left.out.Y.push(forth);
    right.out.X.push(forth.back);
    graph.steps.push(forth, forth.back);
  };

  const spots = new Map(layout.nodes.map((node) => [node.id, spotOf(node)]));
  const endsOf = ({ from, to }: Track): [Spot, Spot] => [spots.get(from) as Spot, spots.get(to) as Spot];
  const measure = measurer(layout, lines, (track) => {
    const [{ node: a }, { node: b }] = endsOf(track);
    return Math.hypot(a.x - b.x, a.y - b.y);
  });
  for (const track of layout.tracks) {
    const [left, right] = endsOf(track).sort((a, b) => a.node.x - b.node.x);
    if (left.node.x === right.node.x) graph.upright.push(track);
    else join(left, right, measure(track), track);
  }
  // A double slip is two switches, toe to toe.
  const slips = new Set<LayoutNode>();
  for (const spot of spots.values()) {
    if (spot.out.X.length !== 2 || spot.out.Y.length !== 2) continue;
    const half = spotOf(spot.node);
    [half.out.Y, spot.out.Y] = [spot.out.Y, []];
    for (const step of half.out.Y) step.from = step.back.to = half;
    const [first = '', second] = partsOfName(spot.name);
    [spot.name, half.name] = second ? [first, second] : first ? [`${first}a`, `${first}b`] : ['', ''];
    slips.add(spot.node);
    join(spot, half, 0);
  }
  for (const spot of graph.spots) {
    const legs = HEADINGS.find((it) => spot.out[it].length === 2 && spot.out[opposite(it)].length === 1);
    if (!legs) continue;
    const length = (spot.node.length ?? SWITCH_LENGTH) / (slips.has(spot.node) ? 2 : 1);
    graph.switches.push(Object.assign(spot, { legs, length, bit: 1n << bits++, name: spot.name || '?' }));
    orderLegs(spot, legs);
  }
  return graph;
}
