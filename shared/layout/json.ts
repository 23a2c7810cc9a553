// The JSON of `pgl routes`. Switches and signals are given by name, and a length with no limit is null.
import type { RouteWords } from '../describe/routes.ts';
import { conflictsOfRoute } from './conflicts.ts';
import { type FlankEnd, isOpen } from './flank.ts';
import type { Setting } from './graph.ts';
import { LAMP_RULES, lampsOf, safetyOf } from './lamps.ts';
import { diagonalOf } from './lengths.ts';
import type { Network } from './network.ts';
import type { Clearance } from './overlap.ts';
import { clearanceAtEntry } from './remarks.ts';
import type { Route } from './route.ts';

const settingJson = ({ spot, position }: Setting): object => ({ id: spot.name, position });
const finite = (value: number): number | null => (value < Infinity ? Math.round(value * 100) / 100 : null);

function endJson({ from, outcome, spot, position }: FlankEnd): object {
  return { from: from.name, outcome, id: spot?.name, position };
}

function clearanceJson(clearance: Clearance | undefined): object | null {
  return clearance
    ? { needed: clearance.needed, free: finite(clearance.free), limit: clearance.limit?.name ?? null }
    : null;
}

function overlapJson({ overlap }: Route): object | null {
  if (!overlap) return null;
  const { type, options, chosen, isToOpenLine } = overlap;
  return {
    type,
    ...clearanceJson(overlap),
    used: type === 'physical' ? null : `D${chosen?.number ?? 0}`,
    toOpenLine: isToOpenLine,
    options: options.map(({ number, length, switches, crossings }) => ({
      name: `D${number}`,
      length: finite(length),
      switches: switches.map(settingJson),
      levelCrossings: crossings.map(({ name }) => name),
    })),
  };
}

export function routeJson(network: Network, words: RouteWords, route: Route): object {
  const { id, kind, from, to, heading, length, speed, switches, flank } = route;
  const others = conflictsOfRoute(network, route);
  const listed = (isForbidden: boolean): object[] =>
    others.flatMap(([other, conflict]) =>
      conflict.isForbidden === isForbidden
        ? {
            route: other.id,
            reason: conflict.reason,
            article: conflict.article ?? null,
            at: conflict.spots.map(({ name }) => name),
            unmet: conflict.unmet,
          }
        : [],
    );
  return {
    id,
    kind,
    name: words.name(route),
    from: from.id,
    to: to.id,
    towards: heading,
    signals: { start: route.startSignal?.name ?? null, end: route.endSignal?.name ?? null },
    length: finite(length),
    diagonalLength: kind === 'entry' || kind === 'exit' ? finite(diagonalOf(route)) : null,
    speed: kind === 'shunting' ? null : finite(speed),
    switches: switches.map(settingJson),
    flank: flank.ends.filter((end) => !isOpen(end)).map(endJson),
    unprotected: flank.ends.filter(isOpen).map(endJson),
    dual: flank.duals.map(({ name, node }) => ({ id: name, preferred: node.preferred ?? null })),
    lamps: lampsOf(network, route).map(({ signal, isProved, rule }) => ({
      id: signal.name,
      proved: isProved,
      paragraph: LAMP_RULES[rule],
    })),
    overlap: overlapJson(route),
    entryOverlap: clearanceJson(clearanceAtEntry(route)),
    safetyDistance: clearanceJson(safetyOf(network, route)),
    conflicts: listed(true),
    onTerms: listed(false),
  };
}
