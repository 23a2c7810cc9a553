// The schematic as shapes, in units of its grid. The window and the sheet both show these (Instruction 115, art. 13(4)).
import { formatNumber } from '../../messages/index.ts';
import { nameOfDirection } from '../../plan/facts.ts';
import { type Feature, isSignal, type Point } from '../../plan/layout-data.ts';
import { isDirect } from '../../plan/line-use.ts';
import type { Line } from '../../plan/schema.ts';
import { remembered } from '../../remembered.ts';
import { GREY } from '../../sheet/inks.ts';
import { box, type Box, figure, type Figure, rectangle, type Shape, type Text } from '../../sheet/shapes.ts';
import { type Align, CAP_HEIGHT, ro, text, type TextStyle, widthOf } from '../../sheet/text.ts';
import type { Spot, Step } from '../graph.ts';
import type { Network } from '../network.ts';
import { Labeller } from './labeller.ts';
import { boxOfFeature, LAYOUT_INKS, sideOfSignal, symbolOf } from './symbols.ts';

export const LETTER_SIZE = 1.15;

export interface Drawing {
  shapes: Shape[];
  /** The tracks' lengths, which only the editor shows. */
  lengths: Text[];
}

/** With its middle at the height `y`. */
const label = (content: string, x: number, y: number, align: Align, style?: TextStyle): Text =>
  text(content, x, y + (LETTER_SIZE * CAP_HEIGHT) / 2, { size: LETTER_SIZE, align, ...style });

const metres = (value: number): string => ro('sheet.metres', { value: formatNumber('ro', Math.round(value)) });

export const middleOf = ({ from: { node: a }, to: { node: b } }: Step): Point => ({
  x: (a.x + b.x) / 2,
  y: (a.y + b.y) / 2,
});
const widthOfStep = ({ from, to }: Step): number => Math.abs(to.node.x - from.node.x);

/** The longest drawn track of each line, towards Y. */
export function mainTracks({ graph }: Network): Map<string, Step> {
  const steps = graph.steps.filter(({ heading }) => heading === 'Y').sort((a, b) => widthOfStep(a) - widthOfStep(b));
  return new Map(steps.flatMap((step) => (step.line ? [[step.line, step]] : [])));
}

/** So many of the places `around` a point are right beside it, and not over the next track. */
const BESIDE = 8;

function around(content: string, { x, y }: Point, style?: TextStyle): Text[] {
  const places: [number, number, Align][] = [
    [0, -0.95, 'middle'],
    [0, 0.95, 'middle'],
    [0.75, -0.95, 'start'],
    [-0.75, -0.95, 'end'],
    [0.75, 0.95, 'start'],
    [-0.75, 0.95, 'end'],
    [0.9, 0, 'start'],
    [-0.9, 0, 'end'],
    [0, -2.05, 'middle'],
    [0, 2.05, 'middle'],
  ];
  return places.map(([right, down, align]) => label(content, x + right, y + down, align, style));
}

function shortened(content: string, width: number): string {
  if (widthOf(content, LETTER_SIZE) <= width) return content;
  const letters = [...content];
  while (letters.length > 0 && widthOf(`${letters.join('')}…`, LETTER_SIZE) > width) letters.pop();
  return letters.length > 0 ? `${letters.join('').trimEnd()}…` : '';
}

const slopeOf = ({ fall }: Step): string =>
  ro('layout.slope', { value: formatNumber('ro', Math.abs(fall)), end: fall > 0 ? 'Y' : 'X' });

function labelSlope(labeller: Labeller, content: string, step: Step): void {
  labeller.place(around(content, middleOf(step), { colour: GREY }).slice(0, BESIDE));
}

/** Its number, useful length, gradients and use, in the middle of the line. Apart, they could be taken for a neighbour's. */
function labelLine(labeller: Labeller, line: Line, step: Step, sloping: readonly Step[]): void {
  const { x, y } = middleOf(step);
  const use = line.use || line.destinations?.join(', ');
  const nameWidth = widthOf(line.id, LETTER_SIZE, true) + 0.6;
  const room = Math.max(widthOfStep(step) - 6, 4.5) - nameWidth;
  const length = line.usefulLength && metres(line.usefulLength);
  const slopes = [...new Set(sloping.filter((it) => it.line === line.id).map(slopeOf))];
  const joined = (...facts: unknown[]): string => facts.filter(Boolean).join(' · ');
  // A gradient is never cut short: with no room in the label, it goes beside it.
  const fits = widthOf(joined(length, ...slopes, use && '…'), LETTER_SIZE) <= room;
  const rest = shortened(joined(length, ...(fits ? slopes : []), use), room);
  const left = x - (nameWidth + widthOf(rest, LETTER_SIZE)) / 2;
  labeller.place([label(line.id, left, y - 0.8, 'start', { bold: true })]);
  if (rest) labeller.place([label(rest, left + nameWidth, y - 0.8, 'start', { colour: GREY })]);
  if (!fits && slopes.length > 0) labelSlope(labeller, joined(...slopes), step);
}

function placesFor({ station }: Network, spot: Spot): Text[] {
  const { node, out } = spot;
  const { x, y, name } = node;
  if (node.kind === 'open-line') {
    const direction = station.directions.find(({ id }) => id === node.direction);
    const way = out.X.length > 0 ? 1 : -1;
    return direction ? [label(nameOfDirection(direction), x + way, y, way > 0 ? 'start' : 'end', { bold: true })] : [];
  }
  if (!name) return [];
  const way = sideOfSignal(node);
  const behind = label(name, x - 0.4 * way, y + 0.85 * way, way > 0 ? 'end' : 'start');
  return [...(isSignal(node) ? [behind] : []), ...around(name, node)];
}

function labelOfFeature(feature: Feature): Text[] {
  const { kind, x, y, width, name, length } = feature;
  const content = [name || ro(`part.${kind}`), length && metres(length)].filter(Boolean).join(' · ');
  const shown = shortened(content, width - 0.4);
  return shown ? [label(shown, x + width / 2, y, 'middle')] : [];
}

function trackFigure({ lines }: Network, { from, to, line, track }: Step): Figure {
  const own = lines.get(line ?? '');
  const ink = track?.uncontrolled ? 'uncontrolled' : own && isDirect(own) ? 'direct' : 'track';
  return figure([from.node.x, from.node.y, to.node.x, to.node.y], LAYOUT_INKS[ink]);
}

/** Room around a node for its symbol and label. */
const PADDING = 3;

/** Reckoned without drawing, since the sheet needs its size at every edit and its shapes only on paper. */
export function boundsOf(network: Network): Box {
  const { layout, graph } = network;
  const boxes = [
    ...layout.nodes.map(({ x, y }) => box(x - PADDING, y - PADDING, 2 * PADDING, 2 * PADDING)),
    ...layout.features.map(boxOfFeature),
    ...graph.spots.flatMap((spot) => (spot.node.kind === 'open-line' ? placesFor(network, spot) : [])),
  ];
  if (boxes.length === 0) return box(-50, -20, 100, 40);
  const edge = (side: keyof Box, pick: typeof Math.min): number => pick(...boxes.map((it) => it[side]));
  return {
    left: edge('left', Math.min),
    top: edge('top', Math.min),
    right: edge('right', Math.max),
    bottom: edge('bottom', Math.max),
  };
}

function draw(network: Network): Drawing {
  const { graph, layout, lines } = network;
  const steps = graph.steps.filter(({ track, heading }) => track && heading === 'Y');
  const ends = new Map(layout.nodes.map((node) => [node.id, [node.x, node.y]]));
  const figures = [
    ...layout.features.map((feature) => rectangle(boxOfFeature(feature), LAYOUT_INKS[feature.kind])),
    ...steps.map((step) => trackFigure(network, step)),
    ...graph.upright.map(({ from, to }) =>
      figure(
        [from, to].flatMap((id) => ends.get(id) ?? []),
        LAYOUT_INKS.track,
      ),
    ),
    ...graph.spots.flatMap(symbolOf),
  ];
  const labeller = new Labeller();
  for (const shape of figures) labeller.avoid(shape);
  const sloping = steps.filter(({ fall }) => fall !== 0).sort((a, b) => a.from.node.x - b.from.node.x);
  for (const [id, step] of mainTracks(network)) labelLine(labeller, lines.get(id) as Line, step, sloping);
  // A double slip has one label for its two halves.
  for (const spot of new Map(graph.spots.map((it) => [it.node, it])).values()) labeller.place(placesFor(network, spot));
  for (const step of sloping.filter(({ line }) => !line)) labelSlope(labeller, slopeOf(step), step);
  const shapes = [...figures, ...layout.features.flatMap(labelOfFeature), ...labeller.labels.splice(0)];
  for (const step of steps.filter((it) => !it.line && widthOfStep(it) > 2))
    labeller.place(around(metres(step.length), middleOf(step), { size: 0.85 }).slice(0, 2), false);
  return { shapes, lengths: labeller.labels };
}

const known = new WeakMap<Network, Drawing>();

export const drawingOf = (network: Network): Drawing => remembered(known, network, draw);
