// Which two routes may not be set together, and why. Articles are those of Regulation 002.
import { remembered } from '../remembered.ts';
import { type Condition, meetsContinuation, plainWayOn, unmetBy } from './continuation.ts';
import { dualsAmong } from './flank.ts';
import type { Spot } from './graph.ts';
import type { Network } from './network.ts';
import type { Route } from './route.ts';

export type Reason = 'switch' | 'track' | 'flank' | 'overlap' | 'continuation' | 'steep' | 'dual';

export interface Conflict {
  reason: Reason;
  /** If not, the two may be set together, on the terms of the article. */
  isForbidden: boolean;
  /** None between two shunting routes, and for a dual request. */
  article: string | undefined;
  /** The route whose flank, overlap or continuation it is, and the other. */
  routes: readonly Route[];
  spots: Spot[];
  /** The conditions of art. 196 or 200 that would have allowed it. */
  unmet?: Condition[];
}

function articleFor(network: Network, a: Route, b: Route): string | undefined {
  if (a.kind === 'shunting' || b.kind === 'shunting') return a.kind === b.kind ? undefined : '201';
  const [entry, other] = a.kind === 'entry' ? [a, b] : [b, a];
  if (entry.kind !== 'entry') return '189(1)';
  const [isDouble, isSameWay] = [network.isDouble(entry.from.id), entry.heading === other.heading];
  if (other.kind === 'entry') return isSameWay ? '189(1)' : isDouble ? '194(1)d' : '194(1)a';
  if (other.spec.isPassing) return isSameWay ? '195' : isDouble ? '194(1)d' : '194(1)b–c';
  return !isSameWay ? '189(1)' : isDouble ? '199 b' : '199 a';
}

type Found = Pick<Conflict, 'reason'> & Partial<Conflict>;

function shared(_: Network, a: Route, b: Route): Found | undefined {
  if (!(a.mask & b.mask)) return undefined;
  const spots = a.switches.map(({ spot }) => spot).filter(({ bit }) => bit & b.mask);
  return { reason: spots.length > 0 ? 'switch' : 'track', spots };
}

/** The exit from the line of an entry takes the place of its overlap. */
const goesOn = (entry: Route, next: Route): boolean =>
  next.kind === 'exit' && next.from.id === entry.to.id && next.heading === entry.heading;

function atFlank(_: Network, a: Route, b: Route): Found | undefined {
  if (!(a.lockMask & (b.mask | b.overlapMask)) || goesOn(a, b) || goesOn(b, a)) return undefined;
  const used = [...b.switches, ...(b.overlap?.chosen?.switches ?? [])];
  const spots = a.locks.flatMap(({ spot, position }) => {
    const isNeeded = position
      ? used.some((it) => it.spot === spot && it.position !== position)
      : b.steps.some(({ from }) => from === spot);
    return spot && isNeeded ? spot : [];
  });
  return spots.length > 0 ? { reason: 'flank', spots } : undefined;
}

function beyondSignal(network: Network, entry: Route, other: Route): Found | undefined {
  if (!entry.overlap || goesOn(entry, other)) return undefined;
  const isShunting = other.kind === 'shunting';
  const isHumping = isShunting && network.roles.get(other.to.id) === 'hump' && other.heading === entry.heading;
  const terms = isHumping ? { isForbidden: false, article: '198' } : {};
  const taken = other.mask | other.overlapMask;
  if (entry.overlapMask & taken) {
    const spots = entry.overlap.chosen?.switches.map(({ spot }) => spot).filter(({ bit }) => bit & taken);
    return { reason: 'overlap', spots: spots ?? [], ...terms };
  }
  // Two trains that are received the same way, and both stop, do not cross.
  if (other.kind === 'entry' && other.heading === entry.heading) return undefined;
  if (!meetsContinuation(network, entry, other.mask)) return undefined;
  if (isShunting) return { reason: 'continuation', isForbidden: !network.layout.shuntingAllowed, ...terms };

  const isEntry = other.kind === 'entry';
  if (!isEntry && other.spec.isPassing) return { reason: 'continuation' };
  const unmet = [...new Set([...unmetBy(network, entry), ...(isEntry ? unmetBy(network, other) : [])])];
  if (unmet.length > 0) return { reason: 'continuation', unmet };
  return { reason: 'continuation', isForbidden: false, article: isEntry ? '196' : '200' };
}

function onSteepSection({ layout }: Network, entry: Route, other: Route): Found | undefined {
  if (!layout.steepSection || entry.kind !== 'entry' || goesOn(entry, other)) return undefined;
  const isSameWay = entry.heading === other.heading;
  if (other.kind === 'entry' && !isSameWay) return { reason: 'steep', article: '194(1)e' };
  return other.kind === 'exit' && isSameWay ? { reason: 'steep', article: '199 c' } : undefined;
}

function dual(a: Route, b: Route): Conflict | undefined {
  const spots = a.lockMask & b.lockMask ? dualsAmong([...a.locks, ...b.locks]) : [];
  return spots.length > 0
    ? { reason: 'dual', isForbidden: false, article: undefined, routes: [a, b], spots }
    : undefined;
}

/** From the gravest reason to the least. */
const CHECKS = [shared, beyondSignal, onSteepSection, atFlank];

const spheres = new WeakMap<Route, bigint>();

/** All that a route has a say in. Two routes whose spheres do not meet need no closer look. */
export function sphereOf(network: Network, route: Route): bigint {
  const { mask, overlap, overlapMask, kind } = route;
  if (network.layout.steepSection && kind === 'entry') return -1n;
  return remembered(
    spheres,
    route,
    () => mask | overlapMask | route.lockMask | (overlap ? plainWayOn(network, route).mask : 0n),
  );
}

function conflictOfHalves(network: Network, a: Route, b: Route): Conflict | undefined {
  if (!(a.mask & b.mask) && !(sphereOf(network, a) & sphereOf(network, b))) return undefined;
  let terms: Conflict | undefined;
  for (const check of CHECKS) {
    for (let turn = 0; turn < 2; turn++) {
      const found = turn === 0 ? check(network, a, b) : check(network, b, a);
      if (!found) continue;
      const routes = turn === 0 ? [a, b] : [b, a];
      const conflict = { isForbidden: true, article: articleFor(network, a, b), spots: [], routes, ...found };
      if (conflict.isForbidden) return conflict;
      terms ??= conflict;
    }
  }
  return terms;
}

/** What forbids two entries, exits or shunting routes together. */
export function banBetween(network: Network, a: Route, b: Route): Conflict | undefined {
  const conflict = conflictOfHalves(network, a, b);
  return conflict?.isForbidden ? conflict : undefined;
}

/** What forbids the two together or, failing that, sets terms. */
export function conflictBetween(network: Network, a: Route, b: Route): Conflict | undefined {
  if (a === b) return undefined;
  const all = (a.spec.halves ?? [a]).flatMap((one) =>
    (b.spec.halves ?? [b]).flatMap((other) => conflictOfHalves(network, one, other) ?? dual(one, other) ?? []),
  );
  return all.find(({ isForbidden }) => isForbidden) ?? all[0];
}

/** The routes that may not be set with this one, or only on terms. */
export function conflictsOfRoute(network: Network, route: Route): [Route, Conflict][] {
  return network.routes.flatMap((other): [Route, Conflict][] => {
    const conflict = conflictBetween(network, route, other);
    return conflict ? [[other, conflict]] : [];
  });
}
