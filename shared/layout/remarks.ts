// Where a layout that works departs from Regulation 002.
import { msg } from '../messages/index.ts';
import { nameOfDirection } from '../plan/facts.ts';
import { isDirect } from '../plan/line-use.ts';
import type { Direction } from '../plan/schema.ts';
import type { Fault } from './faults.ts';
import { lengthOf, opposite, plainFrom } from './graph.ts';
import type { Network } from './network.ts';
import { endOfNumber, endOfSwitch, numberOf } from './numbering.ts';
import { AT_ENTRY_SIGNAL, type Clearance, clearanceAfter } from './overlap.ts';
import { partKey } from './parts.ts';
import type { Route } from './route.ts';

export interface Remark extends Fault {
  article: string;
}

/** Between two train signals for one heading (art. 69). */
const SIGNAL_SPACING = 300;

export function clearanceAtEntry({ kind, spec, startSignal }: Route): Clearance | undefined {
  const last = spec.approach.at(-1);
  return last && startSignal && kind !== 'exit' && kind !== 'shunting'
    ? clearanceAfter(last, AT_ENTRY_SIGNAL)
    : undefined;
}

const once = (remarks: Remark[]): Remark[] => [...new Map(remarks.map((it) => [it.part + it.article, it])).values()];

export function signalRemarks({ trains }: Network): Remark[] {
  return once(
    trains.all.flatMap((route): Remark[] => {
      const { startSignal, passedSignals, endSignal, steps } = route;
      const signals = [startSignal, ...passedSignals, endSignal].filter((it) => it !== undefined);
      const metresTo = (n: number): number =>
        lengthOf(steps.slice(0, steps.findIndex(({ to }) => to === signals[n]) + 1));
      const remarks = signals.slice(1).flatMap(({ name, node }, n): Remark | [] => {
        const metres = metresTo(n + 1) - metresTo(n);
        const text = msg('remark.spacing', { name, other: signals[n]?.name ?? '', metres });
        return metres < SIGNAL_SPACING ? { text, article: '69', part: partKey('node', node) } : [];
      });
      const { free = Infinity, limit } = clearanceAtEntry(route) ?? {};
      if (!startSignal || free >= AT_ENTRY_SIGNAL) return remarks;
      const text = msg('remark.entrySignal', {
        name: startSignal.name,
        metres: free,
        limit: limit?.legs ? 'switch' : 'crossing',
      });
      return [...remarks, { text, article: '66', part: partKey('node', startSignal.node) }];
    }),
  );
}

/** An edit of the tracks beyond a signal can take away the overlap that was chosen for it. */
export function overlapRemarks({ trains, station }: Network): Remark[] {
  return once(
    trains.all.flatMap(({ overlap, endSignal, from }): Remark | [] => {
      const wanted = endSignal?.node.overlap;
      if (!endSignal || !wanted || !overlap?.chosen || overlap.chosen.number === wanted) return [];
      const direction = nameOfDirection(station.directions.find(({ id }) => id === from.id) as Direction);
      const text = msg('remark.overlapMissing', { name: endSignal.name, wanted, direction });
      return { text, article: '68(5)', part: partKey('node', endSignal.node) };
    }),
  );
}

function switchRemarks(network: Network): Remark[] {
  return network.graph.switches.flatMap((spot): Remark | [] => {
    const [number, end, part] = [numberOf(spot), endOfSwitch(network, spot), partKey('node', spot.node)];
    if (number === undefined || !end) return [];
    const { name } = spot;
    if (endOfNumber(number) !== end) return { text: msg('remark.parity', { name, end }), article: '165(1)a', part };
    const inner = spot.out[opposite(end)].flatMap((step) => {
      const plain = plainFrom(step);
      return plain.some(({ line }) => line) ? [] : (plain.at(-1)?.to ?? []);
    });
    // Each group of lines has a series of its own, which begins with a new hundred.
    const isLower = (other: number): boolean =>
      other < number && endOfNumber(other) === end && Math.floor(other / 100) === Math.floor(number / 100);
    const other = inner.find((it) => it.legs && it.node !== spot.node && isLower(numberOf(it) ?? Infinity));
    return other ? { text: msg('remark.order', { name, other: other.name }), article: '165(1)b', part } : [];
  });
}

export function numberingRemarks(network: Network): Remark[] {
  const { layout, station } = network;
  const signals = layout.nodes.flatMap((node): Remark | [] => {
    const { kind, name = '', towards = 'Y' } = node;
    // Those for trains from Bucharest, which run towards Y, are called X.
    if (kind !== 'signal' || !name.startsWith(towards)) return [];
    const text = msg('remark.signal', { name, towards, letter: opposite(towards) });
    return { text, article: '165(2)', part: partKey('node', node) };
  });
  const lines = station.lines.flatMap((line): Remark | [] => {
    const track = layout.tracks.find((it) => it.line === line.id);
    if (!track || !/^\d+$/.test(line.id) || !isDirect(line)) return [];
    return { text: msg('remark.direct', { id: line.id }), article: '165(4)', part: partKey('track', track) };
  });
  return once([...switchRemarks(network), ...signals, ...lines]);
}
