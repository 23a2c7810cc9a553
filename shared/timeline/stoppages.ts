// The time that train routes take from a hump or a lead (art. 4 and 5).
import { NONE } from '../collections.ts';
import { banBetween, sphereOf } from '../layout/conflicts.ts';
import type { Route } from '../layout/route.ts';
import type { Ways } from '../layout/ways.ts';
import { spanOf } from '../plan/facts.ts';
import { isDirect } from '../plan/line-use.ts';
import type { Line } from '../plan/schema.ts';
import type { Role } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { joinAtMidnight, overlaps, pieces, type Span, union } from '../time/span.ts';
import type { Timeline } from './index.ts';

type Stopper = (route: Route) => boolean;

/** Whether a train route stops all work on a hump or a lead: it crosses the way to a sorting line, or all the ways in. */
function stopperOf(ways: Ways, line: string): Stopper {
  const { station, roles } = ways.network;
  const linesAs = (...wanted: Role[]): Line[] =>
    station.lines.filter((it) => wanted.includes(roles.get(it.id) as Role) && !isDirect(it));
  // Only lines that are reached without reversing are worked from here.
  const routesTo = (lines: Line[], isInward: boolean): Route[] =>
    lines.flatMap(({ id }) => {
      const routes = (isInward ? ways.routesBetween(id, line, 'convoy') : ways.routesBetween(line, id, 'convoy')) ?? [];
      return routes.length === 1 ? routes : [];
    });
  const bowl = routesTo(linesAs('sorting', 'resorting'), false);
  const reception = linesAs('reception');
  const feeds =
    roles.get(line) === 'hump' ? routesTo(reception.length > 0 ? reception : linesAs('reception-departure'), true) : [];
  const passed = bowl.reduce((all, { mask }) => all | mask, 0n);
  let sphere: bigint | undefined;
  const stops: Stopper = (route) => {
    if (route.mask & passed) return true;
    sphere ??= [...bowl, ...feeds].reduce((all, other) => all | sphereOf(ways.network, other), 0n);
    if (!(sphere & sphereOf(ways.network, route))) return false;
    const blocks = (other: Route): boolean => banBetween(ways.network, route, other) !== undefined;
    return bowl.some(blocks) || (feeds.length > 0 && feeds.every(blocks));
  };
  const known = new Map<Route, boolean>();
  return (route) => remembered(known, route, stops);
}

const stoppers = new WeakMap<Ways, Map<string, Stopper>>();

/** When trains keep a hump or a lead from sorting (figure 21), apart from the hostile times that are drawn by hand. */
export function hostileTimesOn(timeline: Timeline, line: string): Span[] {
  const { traffic, lookup } = timeline;
  if (!traffic) return [];
  const byLine = remembered(stoppers, traffic.ways, () => new Map<string, Stopper>());
  const stops = remembered(byLine, line, () => stopperOf(traffic.ways, line));
  const felt = new Set(
    timeline.losses.flatMap(({ operation: it, causes }) => ([it.line, it.from, it.to].includes(line) ? causes : [])),
  );
  const drawn = (lookup.byLine.get(line) ?? NONE)
    .filter(({ kind }) => kind === 'hostile' || kind === 'closure')
    .map(spanOf);
  const holds = traffic.holds.filter(
    (hold) =>
      hold.type === 'train' &&
      (felt.has(hold) || hold.way.routes.some(stops)) &&
      !drawn.some((it) => overlaps(it, hold)),
  );
  return joinAtMidnight(union(holds.flatMap(pieces)));
}
