// The time that train routes take from a shunting locomotive (art. 16(3)).
import { normsOf } from '../capacity/breakup-time.ts';
import { NONE } from '../collections.ts';
import type { Way } from '../layout/ways.ts';
import { spanOf } from '../plan/facts.ts';
import { operationKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { isSortingWork } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { DAY, toSeconds, until } from '../time/clock.ts';
import { lengthOfPieces, type Piece, pieces, span, type Span, subtract, union } from '../time/span.ts';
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
    const causes = first
      .flatMap(({ way }) => blockers(timeline, traffic, way, moment, operation))
      .filter((hold) => !isAwaited(hold));
    if (causes.length === 0) break;
    loss.causes.push(...causes);
    const longest = Math.max(...causes.map(({ start }) => until(start, moment.start)));
    loss.seconds = Math.min(idle, loss.seconds + 1 + longest);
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
  const seconds = lengthOfPieces(union(paused)) - spare;
  return seconds > 0 ? { type: 'interruption', operation, seconds, causes: [...causes] } : undefined;
}

type ByOperation = Map<Operation, Loss>;
const indexes = new WeakMap<readonly Loss[], [waits: ByOperation, pauses: ByOperation]>();

function byOperation(losses: readonly Loss[]): [ByOperation, ByOperation] {
  const of = (type: Loss['type']): ByOperation =>
    new Map(losses.flatMap((it) => (it.type === type ? [[it.operation, it]] : [])));
  return [of('wait'), of('interruption')];
}

/** Those of `before` stay, where the edit reaches neither the work nor the trains of its time. */
export function lossesIn(timeline: Timeline, reach: Reach, before: readonly Loss[] = NONE): readonly Loss[] {
  const { traffic, lookup, plan } = timeline;
  if (!traffic) return NONE;
  const losses: Loss[] = [];
  const [waits, pauses] = remembered(indexes, before, byOperation);
  for (const [id, duty] of lookup.byLocomotive) {
    const isEdited = reach.locomotive.has(id);
    let last = duty.at(-1) as Operation;
    for (const operation of duty) {
      const idle = (last === operation ? DAY : until(last.at, operation.at)) - toSeconds(last.minutes);
      last = operation;
      if (idle <= 0) continue;
      const old = waits.get(operation);
      // A wait can change only where it begins, or within itself.
      const seconds = 1 + (old?.seconds ?? 0);
      const isReached = isEdited || reach.time.has(span(operation.at - seconds, seconds));
      const loss = isReached ? waitBefore(timeline, traffic, operation, idle) : old;
      if (loss) losses.push(loss);
    }
  }
  for (const work of plan.operations) {
    if (!isSortingWork(work.kind)) continue;
    const isReached = reach.items.has(operationKey(work)) || reach.time.has(spanOf(work));
    const loss = isReached ? interruptionOf(timeline, traffic, work) : pauses.get(work);
    if (loss) losses.push(loss);
  }
  return losses;
}
