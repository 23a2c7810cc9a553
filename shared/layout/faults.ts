// Where a layout is broken.
import { sumOf } from '../collections.ts';
import { type Message, msg } from '../messages/index.ts';
import { nameOfDirection } from '../plan/facts.ts';
import { isEndKind } from '../plan/layout-data.ts';
import { takesTrains } from '../plan/vocabulary.ts';
import { degreeOf, nextOf, type Spot } from './graph.ts';
import type { Network } from './network.ts';
import { type PartKey, partKey } from './parts.ts';

export interface Fault {
  text: Message;
  /** None for what the layout lacks. */
  part?: PartKey | undefined;
}

function faultAt({ station }: Network, spot: Spot): Message | undefined {
  const { node, out, legs } = spot;
  const [degree, isEnd] = [degreeOf(spot), isEndKind(node.kind)];
  const at = { x: node.x, y: node.y };
  if (degree === 0 || (degree === 1 && !isEnd)) return msg('fault.loose', at);
  if (degree > 1 && (out.X.length === 0 || out.Y.length === 0)) return msg('fault.kink', at);
  if (degree > 2 && !legs) return msg('fault.crowded', at);
  if (isEnd ? degree > 1 : node.kind && legs)
    return msg('fault.misplaced', { ...at, kind: msg(`part.${node.kind ?? 'joint'}`) });
  if (legs && !node.name) return msg('fault.unnamed', at);
  if (node.kind !== 'open-line') return undefined;
  const direction = station.directions.find(({ id }) => id === node.direction);
  if (!direction) return msg('fault.noDirection', at);
  const { end } = direction;
  return out[end].length > 0 ? msg('fault.wrongEnd', { name: nameOfDirection(direction), end }) : undefined;
}

function twins({ graph }: Network): Fault[] {
  const named = graph.spots.filter(({ node }) => node.name && !isEndKind(node.kind));
  return [...Map.groupBy(named, ({ name, legs }) => `${Boolean(legs)} ${name}`).values()].flatMap((same) =>
    same.slice(1).map(({ name, node }) => ({ text: msg('fault.twin', { name }), part: partKey('node', node) })),
  );
}

function lineFaults(network: Network): Fault[] {
  const { station, graph, roles, trains } = network;
  const byLine = Map.groupBy(graph.steps, ({ line }) => line);
  const served = new Set(
    trains.all.flatMap(({ spec }) => spec.places.flatMap(({ type, id }) => (type === 'line' ? id : []))),
  );
  return station.lines.flatMap(({ id, usefulLength = 0 }): Fault | [] => {
    const steps = byLine.get(id) ?? [];
    const track = steps[0]?.track;
    if (!track) return { text: msg('fault.lineMissing', { id }) };
    const part = partKey('track', track);
    const ends = steps.filter((step) => !nextOf(step).some(({ line }) => line === id));
    if (ends.length > 2) return { text: msg('fault.lineInPieces', { id }), part };
    // Each track is two steps.
    const metres = Math.round(sumOf(steps, ({ length }) => length) / 2);
    if (metres < Math.round(usefulLength)) return { text: msg('fault.lineShort', { id, metres, usefulLength }), part };
    if (takesTrains(roles.get(id))) return served.has(id) ? [] : { text: msg('fault.noTrainRoute', { id }), part };
    const isJoined = [...served].some((from) => network.shunting.between(from, id, 'engine'));
    return isJoined ? [] : { text: msg('fault.unreachable', { id }), part };
  });
}

function directionFaults({ station, layout, trains }: Network): Fault[] {
  return station.directions.flatMap((direction): Fault[] => {
    const [name, node] = [nameOfDirection(direction), layout.nodes.find((it) => it.direction === direction.id)];
    if (!node) return [{ text: msg('fault.directionMissing', { name }) }];
    return (['entry', 'exit'] as const)
      .filter((kind) => !station.lines.some(({ id }) => trains.find(kind, direction.id, id)))
      .map((kind) => ({ text: msg('fault.directionCut', { name, kind }), part: partKey('node', node) }));
  });
}

export function faultsOf(network: Network): Fault[] {
  const { spots, upright } = network.graph;
  const atNodes = spots.flatMap((spot) => {
    const text = faultAt(network, spot);
    return text ? { text, part: partKey('node', spot.node) } : [];
  });
  return [
    ...upright.map((track) => ({ text: msg('fault.upright'), part: partKey('track', track) })),
    // The two halves of a double slip are one node.
    ...new Map(atNodes.map((fault) => [fault.part, fault])).values(),
    ...twins(network),
    ...lineFaults(network),
    ...directionFaults(network),
  ];
}
