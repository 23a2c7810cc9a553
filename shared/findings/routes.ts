// Movements that the layout forbids at the same time, or gives no route.
import { reasonFor } from '../describe/conflicts.ts';
import type { Conflict } from '../layout/conflicts.ts';
import { type Message, msg } from '../messages/index.ts';
import { directionOf, firstLineOf, nameOfDirection, trainName } from '../plan/facts.ts';
import { operationKey, rowKey, type RowKey } from '../plan/item.ts';
import { isRun } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { formatClock, toMinutes, until } from '../time/clock.ts';
import { type Hold, moverOf, pairsOf, type Traffic, wayOfPassage } from '../timeline/holds.ts';
import type { Loss } from '../timeline/hostile.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Reach } from '../timeline/reach.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, keyOf, nameOf, trainIdOf } from './finding.ts';

export function nameOfHold(hold: Hold): Message {
  if (hold.type !== 'train') return nameOf(hold.subject);
  return msg(`subject.${hold.passage.side}`, { number: trainName(hold.subject) });
}

function rowOf(first: Hold, second: Hold): RowKey {
  const shared = first.way.via.find((id) => second.way.via.includes(id));
  if (shared !== undefined) return rowKey('switch', shared);
  return rowKey('line', second.type === 'train' ? second.passage.movement.line : second.subject.from);
}

const orderOf = (hold: Hold): string => keyOf(hold.subject) + (hold.type === 'train' ? hold.passage.side : '');

/** Of two that meet, the first is under way as the other begins, however long either lasts. */
function isUnderWayFirst(a: Hold, b: Hold): boolean {
  const [isA, isB] = [until(a.start, b.start) < a.length, until(b.start, a.start) < b.length];
  return isA === isB ? orderOf(a) < orderOf(b) : isA;
}

function conflictOf(a: Hold, b: Hold): Conflict | undefined {
  if (a.type === 'train' || b.type === 'train') return a.way.conflictWith(b.way);
  const isOneEngine = a.subject.locomotive !== undefined && a.subject.locomotive === b.subject.locomotive;
  return isOneEngine ? undefined : a.way.crossingWith(b.way);
}

/** A day's movements take few different ways, and so share their words. */
const reasons = new WeakMap<Conflict, Message>();
const names = new WeakMap<Hold, Message>();

/** The trains and runs that may not be under way together with `hold`. */
export function rivalsOf(timeline: Timeline, traffic: Traffic, hold: Hold): Hold[] {
  return [...traffic.trains.during(hold), ...traffic.runs.during(hold)].filter(
    (other) =>
      other.subject !== hold.subject &&
      conflictOf(hold, other) &&
      !areAlternatives(timeline, trainIdOf(hold.subject), trainIdOf(other.subject)),
  );
}

export function routeConflicts(timeline: Timeline, found: Finding[], reach: Reach): void {
  const { traffic, plan } = timeline;
  if (!traffic) return;
  const trains = plan.trains.filter(({ id }) => reach.train.has(id)).flatMap((train) => traffic.ofTrain(train));
  const reached = new Set([
    ...trains,
    ...reach.operations.flatMap((work) => (isRun(work.kind) ? traffic.ofWork(work) : [])),
  ]);
  for (const hold of reached) {
    for (const other of rivalsOf(timeline, traffic, hold)) {
      const isFirst = isUnderWayFirst(hold, other);
      if (!isFirst && reached.has(other)) continue;
      const [first, second] = isFirst ? [hold, other] : [other, hold];
      const conflict = conflictOf(first, second) as Conflict;
      const code = first.type === 'train' || second.type === 'train' ? 'route-conflict' : 'shunting-crossed';
      const text = msg(`finding.${code}`, {
        first: remembered(names, first, nameOfHold),
        second: remembered(names, second, nameOfHold),
        time: formatClock(second.start),
        reason: remembered(reasons, conflict, reasonFor),
      });
      const made = finding(code, text, [first.subject, second.subject], rowOf(first, second), second.start);
      if (conflict.article) made.article = conflict.article;
      found.push(made);
    }
  }
}

function interrupted({ operation, seconds, causes }: Loss): Finding {
  const trains = [...new Set(causes.flatMap((hold) => (hold.type === 'train' ? hold.subject : [])))];
  const numbers = trains.map(trainName).sort().join(', ');
  const params = { work: nameOf(operation), minutes: toMinutes(seconds), trains: numbers, count: trains.length };
  const text = msg('finding.interrupted', params);
  return finding('work-interrupted', text, [operation], rowKey('line', operation.line), operation.at);
}

const known = new WeakMap<Loss, Finding>();

export function interruptions({ losses }: Timeline, found: Finding[]): void {
  for (const loss of losses) if (loss.type === 'interruption') found.push(remembered(known, loss, interrupted));
}

/** A line or a direction that the layout does not show is a finding of the layout, and not of each movement. */
export function missingRoutes({ traffic, passages, plan }: Timeline, found: Finding[], reach: Reach): void {
  if (!traffic) return;
  const { ways } = traffic;
  const { lines, directions } = ways.network.drawn;
  for (const passage of passages) {
    const { train, side, movement } = passage;
    if (!reach.train.has(train.id) || movement.via || wayOfPassage(ways, passage)) continue;
    const direction = plan.station.directions.find(({ id }) => id === directionOf(train, side));
    if (!direction || !directions.has(direction.id) || !lines.has(movement.line)) continue;
    const params = { number: trainName(train), side, line: movement.line ?? '', direction: nameOfDirection(direction) };
    const row = rowKey('line', movement.line ?? firstLineOf(train));
    found.push(finding('no-route', msg('finding.noTrainRoute', params), [train], row, movement.at));
  }
  for (const work of reach.operations) {
    const isCut = ([from, to]: [string, string]): boolean =>
      lines.has(from) && lines.has(to) && !ways.routesBetween(from, to, moverOf(work))?.length;
    const cut = work.via || !reach.items.has(operationKey(work)) ? undefined : pairsOf(work).find(isCut);
    if (!cut) continue;
    const text = msg('finding.noShuntingRoute', { work: nameOf(work), from: cut[0], to: cut[1] });
    found.push(finding('no-route', text, [work], rowKey('line', cut[0]), work.at));
  }
}
