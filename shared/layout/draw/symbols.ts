// The symbols of the schematic, in units of its grid.
import { type Feature, isSignal, type LayoutNode, type Point } from '../../plan/layout-data.ts';
import { BLACK, GREY, type Ink, WHITE } from '../../sheet/inks.ts';
import { type Box, figure, type Figure, rectangle } from '../../sheet/shapes.ts';
import { type Spot, type Step } from '../graph.ts';

export const LAYOUT_INKS = {
  track: { stroke: BLACK, width: 0.14 },
  direct: { stroke: BLACK, width: 0.26 },
  uncontrolled: { stroke: BLACK, width: 0.14, dash: [0.9, 0.35] },
  thin: { stroke: BLACK, width: 0.09 },
  solid: { fill: BLACK },
  lamp: { fill: WHITE, stroke: BLACK, width: 0.09 },
  shuntingLamp: { fill: '#1a4fb4' },
  platform: { fill: '#e4e8ed', stroke: GREY, width: 0.07 },
  building: { fill: '#f3ead8', stroke: BLACK, width: 0.1 },
  front: { fill: '#fdf2d9', stroke: '#6b4a00', width: 0.07 },
} satisfies Record<string, Ink>;
const { track, thin, solid, lamp, shuntingLamp } = LAYOUT_INKS;

export function boxOfFeature({ kind, x, y, width }: Feature): Box {
  const half = kind === 'building' ? 1.4 : 0.7;
  return { left: x, right: x + width, top: y - half, bottom: y + half };
}

/** The point `distance` from the start of the step. */
export function along({ from: { node: a }, to: { node: b } }: Step, distance: number): Point {
  const share = Math.min(0.6, distance / Math.hypot(b.x - a.x, b.y - a.y));
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function circle(x: number, y: number, radius: number, ink: Ink): Figure {
  const angles = Array.from({ length: 16 }, (_, n) => (n * Math.PI) / 8);
  return figure(
    angles.flatMap((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
    ink,
  );
}

/** 1 for a signal that stands under its track: each is on the right of the movements that it governs. */
export const sideOfSignal = ({ towards }: LayoutNode): number => (towards === 'X' ? -1 : 1);

function signal(spot: Spot): Figure[] {
  const [{ x, y, kind }, way] = [spot.node, sideOfSignal(spot.node)];
  const level = y + 0.8 * way;
  const mast = [figure([x, y, x, level + 0.35 * way], thin), figure([x, level, x + 0.7 * way, level], thin)];
  if (kind === 'signal')
    return [...mast, circle(x + 1.05 * way, level, 0.36, solid), circle(x + 1.8 * way, level, 0.33, lamp)];
  const middle = x + way;
  return [
    ...mast,
    rectangle({ left: middle - 0.33, right: middle + 0.33, top: level - 0.33, bottom: level + 0.33 }, shuntingLamp),
  ];
}

/** A wedge between the legs. Plus is the straight one, unless a cross marks the other. */
function wedge({ node, out, legs }: Spot): Figure[] {
  const [plus, minus] = out[legs ?? 'Y'] as [Step, Step];
  const [a, b] = [along(plus, 0.95), along(minus, 0.95)];
  const { x, y } = { x: a.x - 0.3 * Math.sign(a.x - node.x), y: a.y + 0.6 * Math.sign(a.y - b.y) };
  const cross = [figure([x - 0.3, y, x + 0.3, y], thin), figure([x, y - 0.3, x, y + 0.3], thin)];
  return [figure([node.x, node.y, a.x, a.y, b.x, b.y], solid), ...(node.swapped ? cross : [])];
}

export function symbolOf(spot: Spot): Figure[] {
  const { node, legs, out } = spot;
  const { x, y, kind } = node;
  if (legs) return wedge(spot);
  if (isSignal(node)) return signal(spot);
  const outwards = out.X.length > 0 ? 1 : -1;
  const bracket = (at: number): Figure =>
    figure([at + 0.4 * outwards, y - 0.55, at, y - 0.55, at, y + 0.55, at + 0.4 * outwards, y + 0.55], track);
  switch (kind) {
    case 'buffer':
      return [bracket(x)];
    case 'catch':
      return [
        bracket(x),
        ...[0.5, 0.9, 1.3].map((back) => figure([x - back * outwards, y - 0.4, x - back * outwards, y + 0.4], thin)),
      ];
    case 'open-line': {
      const way = node.running === 'in' ? -outwards : outwards;
      const head = (at: number, to: number): Figure =>
        figure([at - 0.5 * to, y - 0.4, at + 0.5 * to, y, at - 0.5 * to, y + 0.4], solid);
      return node.running ? [head(x, way)] : [head(x, way), head(x - 1.2 * way, -way)];
    }
    case 'derailer':
      return [figure([x - 0.5, y, x + 0.5, y, x + 0.5, y - 0.8], solid)];
    case 'level-crossing':
      return [-1, 1].map((side) =>
        figure(
          [x + 0.7 * side, y - 1.2, x + 0.35 * side, y - 0.8, x + 0.35 * side, y + 0.8, x + 0.7 * side, y + 1.2],
          thin,
        ),
      );
    default:
      return [];
  }
}
