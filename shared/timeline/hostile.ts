// The time that train routes take from shunting: of a locomotive (art. 16(3)), and of a hump or a lead (art. 4, 5).
import { normsOf } from '../capacity/breakup-time.ts';
import { NONE, sumOf } from '../collections.ts';
import { banBetween, sphereOf } from '../layout/conflicts.ts';
import type { Route } from '../layout/route.ts';
import type { Way, Ways } from '../layout/ways.ts';
import { spanOf } from '../plan/facts.ts';
import { operationKey } from '../plan/item.ts';
import { isDirect } from '../plan/line-use.ts';
import type { Line, Operation } from '../plan/schema.ts';
import { isSortingWork, type Role } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { DAY, toSeconds, until } from '../time/clock.ts';
import { joinAtMidnight, overlaps, type Piece, pieces, span, type Span, subtract } from '../time/span.ts';
import type { Hold, Traffic } from './holds.ts';
import type { Timeline } from './index.ts';
import type { Reach } from './reach.ts';
import { areAlternatives } from './variants.ts';

export interface Loss {
  /** `wait`: the locomotive stands idle until the route is free. `interruption`: sorting work has to pause. */
  type: 'wait' | 'interruption';
  operation: Operation;
  seconds: number;
  causes: Hold[];
}

const lengthOfPieces = (parts: Piece[]): number => sumOf(parts, ([from, to]) => to - from);
const covered = (kept: Piece[], by: Piece[]): Piece[] => subtract(kept, subtract([[0, DAY]], by));

function blockers(timeline: Timeline, { trains }: Traffic, way: Way, time: Span, { train }: Operation): Hold[] {
  return trains
    .during(time)
    .filter((hold) => hold.way.conflictWith(way) && !areAlternatives(timeline, hold.subject.id, train));
}

/** The locomotive has been `idle` for so many seconds. Waiting for the train that it is to work on is no hostile time. */
function waitBefore(timeline: Timeline, traffic: Traffic, operation: Operation, idle: number): Loss | undefined {
  const first = traffic.ofWork(operation).filter(({ start }) => start === operation.at);
  const loss: Loss = { type: 'wait', operation, seconds: 0, causes: [] };
  const isAwaited = (hold: Hold): boolean =>
    hold.subject.id === operation.train ||
    (hold.type === 'train' && hold.passage.side === 'arrival' && hold.passage.movement.line === operation.to);
  while (loss.seconds < idle) {
    const moment = span(operation.at - loss.seconds - 1, 1);
    const cause = first
      .flatMap(({ way }) => blockers(timeline, traffic, way, moment, operation))
      .find((hold) => !isAwaited(hold));
    if (!cause) break;
    loss.causes.push(cause);
    loss.seconds = Math.min(idle, loss.seconds + 1 + until(cause.start, moment.start));
  }
  return loss.seconds > 0 ? loss : undefined;
}

/** Work that is drawn longer than its norm has that much of the interruption in it already. */
function interruptionOf(timeline: Timeline, traffic: Traffic, operation: Operation): Loss | undefined {
  const causes = new Set<Hold>();
  const paused = traffic.ofWork(operation).flatMap((hold) => {
    const own = blockers(timeline, traffic, hold.way, hold, operation);
    for (const cause of own) causes.add(cause);
    return own.length > 0 ? covered(pieces(hold), own.flatMap(pieces)) : [];
  });
  if (causes.size === 0) return undefined;
  const norm = normsOf(timeline.plan.station)[operation.kind as 'breakup'] ?? operation.minutes;
  const spare = Math.max(0, toSeconds(operation.minutes - norm));
  const seconds = lengthOfPieces(covered([[0, DAY]], paused)) - spare;
  return seconds > 0 ? { type: 'interruption', operation, seconds, causes: [...causes] } : undefined;
}

/** Those of `before` stay, where the edit reaches neither the work nor the trains of its time. */
export function lossesIn(timeline: Timeline, reach: Reach, before: readonly Loss[] = NONE): readonly Loss[] {
  const { traffic, lookup, plan } = timeline;
  if (!traffic) return NONE;
  const losses: Loss[] = [];
  const { wait = [], interruption = [] } = Object.groupBy(before, ({ type }) => type);
  const [waits, pauses] = [wait, interruption].map((own) => new Map(own.map((loss) => [loss.operation, loss])));
  for (const [id, duty] of lookup.byLocomotive) {
    const isEdited = reach.locomotive.has(id);
    let last = duty.at(-1) as Operation;
    for (const operation of duty) {
      const idle = (last === operation ? DAY : until(last.at, operation.at)) - toSeconds(last.minutes);
      last = operation;
      if (idle <= 0) continue;
      const isReached = isEdited || reach.time.has(span(operation.at - idle, idle));
      const loss = isReached ? waitBefore(timeline, traffic, operation, idle) : waits?.get(operation);
      if (loss) losses.push(loss);
    }
  }
  for (const work of plan.operations) {
    if (!isSortingWork(work.kind)) continue;
    const isReached = reach.items.has(operationKey(work)) || reach.time.has(spanOf(work));
    const loss = isReached ? interruptionOf(timeline, traffic, work) : pauses?.get(work);
    if (loss) losses.push(loss);
  }
  return losses;
}

/** The train routes that stop all work on a hump or a lead: they cross its way to a sorting line, or all its ways in. */
function stoppersOf(ways: Ways, line: string): Set<Route> {
  const { station, roles, trains } = ways.network;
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
  const sphere = [...bowl, ...feeds].reduce((all, route) => all | sphereOf(ways.network, route), 0n);
  return new Set(
    trains.halves.filter((route) => {
      if (!(sphere & sphereOf(ways.network, route))) return false;
      const blocks = (other: Route): boolean => banBetween(ways.network, route, other) !== undefined;
      return bowl.some(blocks) || (feeds.length > 0 && feeds.every(blocks));
    }),
  );
}

const stoppers = new WeakMap<Ways, Map<string, Set<Route>>>();

/** When trains keep a hump or a lead from sorting (figure 21), apart from the hostile times that are drawn by hand. */
export function hostileTimesOn(timeline: Timeline, line: string): Span[] {
  const { traffic, lookup } = timeline;
  if (!traffic) return [];
  const byLine = remembered(stoppers, traffic.ways, () => new Map<string, Set<Route>>());
  const stopping = remembered(byLine, line, () => stoppersOf(traffic.ways, line));
  const felt = new Set(
    timeline.losses.flatMap(({ operation: it, causes }) => ([it.line, it.from, it.to].includes(line) ? causes : [])),
  );
  const drawn = (lookup.byLine.get(line) ?? NONE)
    .filter(({ kind }) => kind === 'hostile' || kind === 'closure')
    .map(spanOf);
  const holds = traffic.holds.filter(
    (hold) =>
      hold.type === 'train' &&
      (felt.has(hold) || hold.way.routes.some((it) => stopping.has(it))) &&
      !drawn.some((it) => overlaps(it, hold)),
  );
  return joinAtMidnight(covered([[0, DAY]], holds.flatMap(pieces)));
}
