import { compareText, NONE, pushTo } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { linesOf, trainName } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import type { Operation, Train } from '../plan/schema.ts';
import { isServicing, isSortingWork } from '../plan/vocabulary.ts';
import { formatClock, toSeconds, wrap } from '../time/clock.ts';
import { eachOverlap, type Span } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import { standingAt } from '../timeline/ledger.ts';
import type { Reach } from '../timeline/reach.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, isTrain, keyOf, nameOf, type Subject } from './finding.ts';

type Use =
  'entry' | 'train' | 'clearing' | 'sorting' | 'blocked' | 'closed' | 'process' | 'servicing' | 'delivery' | 'run';

interface Claim extends Span {
  use: Use;
  subject: Subject;
  /** The consist that the claim is made for; its claims never conflict with each other. */
  set: string | undefined;
}

const isHeld = (use: Use): boolean => use === 'entry' || use === 'train';

/** Whether `a` rules out `b`. It is asked both ways round. */
function excludes(a: Claim, b: Claim): boolean {
  if (a.use === 'closed') return b.use !== 'closed' && b.use !== 'blocked' && b.use !== 'clearing';
  if (a.use === 'sorting' && (b.use === 'sorting' || b.use === 'blocked')) return true;
  if (!isHeld(b.use) || (a.set !== undefined && a.set === b.set)) return false;
  switch (a.use) {
    case 'process':
      // Work that names no train is work on whatever stands there.
      return a.set !== undefined;
    case 'servicing':
      return b.use === 'entry';
    case 'delivery':
      // Wagons brought to a standing freight train are being attached to it.
      return b.use === 'entry' || (b.subject as Train).type !== 'freight';
    default:
      return isHeld(a.use) || a.use === 'sorting' || a.use === 'blocked';
  }
}

function useOf({ kind, locomotive }: Operation): Use {
  if (isSortingWork(kind)) return 'sorting';
  if (isServicing(kind)) return locomotive === undefined ? 'run' : 'servicing';
  return kind === 'hostile' ? 'blocked' : kind === 'closure' ? 'closed' : kind === 'process' ? 'process' : 'run';
}

function claimsByLine({ plan, passages, stays, sets }: Timeline, reach: Reach): Map<string, Claim[]> {
  const claims = new Map<string, Claim[]>();
  const claim = (line: string, start: number, length: number, use: Use, subject: Subject, train?: string): void =>
    pushTo(claims, line, {
      start,
      length,
      use,
      subject,
      set: train === undefined ? train : (sets.get(train) ?? train),
    });
  const claimFor = (line: string, use: Use, operation: Operation, train = operation.train): void =>
    claim(line, operation.at, toSeconds(operation.minutes), use, operation, train);
  const isReached = (line: string | undefined): line is string => line !== undefined && reach.line.has(line);

  for (const { movement, start, length, side, train } of passages) {
    if (isReached(movement.line))
      claim(movement.line, start, length, side === 'arrival' ? 'entry' : 'train', train, train.id);
  }
  for (const { line, start, length, train, broughtBy, clearedBy } of stays) {
    if (!isReached(line)) continue;
    const travel = broughtBy ? toSeconds(broughtBy.minutes) : 0;
    claim(line, wrap(start - travel), length + travel, 'train', train, train.id);
    if (clearedBy) claimFor(line, 'clearing', clearedBy, train.id);
  }
  const closed = new Set<string>();
  for (const operation of plan.operations) {
    const { kind, line } = operation;
    if (kind === 'shunt' && isReached(operation.to)) claimFor(operation.to, 'delivery', operation);
    if (!isReached(line)) continue;
    claimFor(line, useOf(operation), operation);
    if (kind === 'closure') closed.add(line);
  }
  for (const operation of closed.size > 0 ? plan.operations : NONE) {
    for (const line of linesOf(operation))
      if (line !== operation.line && closed.has(line)) claimFor(line, 'run', operation);
  }
  return claims;
}

export function lineConflicts(timeline: Timeline, found: Finding[], reach: Reach): void {
  for (const [line, claims] of claimsByLine(timeline, reach)) {
    const row = rowKey('line', line);
    const reported = new Set<string>();
    const involved = new Set<Subject>();
    const notCleared: [Claim, Claim][] = [];
    claims.sort((a, b) => a.start - b.start || a.length - b.length || compareText(a.subject.id, b.subject.id));
    eachOverlap(claims, (a, b) => {
      if (a.subject === b.subject) return;
      if (!excludes(a, b) && !excludes(b, a)) {
        const isFollowed = a.use === 'clearing' && b.use === 'entry' && a.set !== b.set;
        if (isFollowed && !areAlternatives(timeline, a.set, b.set)) notCleared.push([a, b]);
        return;
      }
      // One finding for two consists, however many of their signs meet.
      const pair = [a, b].map((claim) => (claim.set === undefined ? keyOf(claim.subject) : `set:${claim.set}`));
      involved.add(a.subject).add(b.subject);
      if (areAlternatives(timeline, a.set, b.set)) return;
      if (reported.size === reported.add(pair.sort().join('\n')).size) return;
      const params = { line, first: nameOf(a.subject), second: nameOf(b.subject), time: formatClock(b.start) };
      found.push(finding('line-conflict', msg('finding.lineConflict', params), [a.subject, b.subject], row, b.start));
    });

    for (const [clearing, entry] of notCleared) {
      const params = { line, train: nameOf(entry.subject), work: nameOf(clearing.subject) };
      found.push(
        finding(
          'line-not-cleared',
          msg('finding.notCleared', params),
          [clearing.subject, entry.subject],
          row,
          entry.start,
        ),
      );
    }

    // Where the stock is already reported as wrong, what it seems to leave on the line says nothing new.
    const ledger = timeline.ledgers.get(line);
    if (!ledger?.isBalanced || (timeline.staysByLine.get(line) ?? NONE).some((stay) => stay.isOpen)) continue;
    for (const { use, subject, start, length } of claims) {
      if (use !== 'entry' || length === 0 || involved.has(subject) || !isTrain(subject)) continue;
      const count = standingAt(ledger, start);
      if (count <= 0) continue;
      const params = {
        line,
        number: trainName(subject),
        wagons: msg('count.wagons', { count }),
        time: formatClock(start),
      };
      found.push(finding('line-conflict', msg('finding.wagonsInTheWay', params), [subject], row, start));
    }
  }
}
