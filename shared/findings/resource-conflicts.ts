import { compareText, pushTo } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { formatClock, toSeconds } from '../time/clock.ts';
import { eachOverlap, type Span } from '../time/span.ts';
import { eachJump, endLine, startLine } from '../timeline/duties.ts';
import type { Timeline } from '../timeline/index.ts';
import { onSwitches } from '../timeline/passages.ts';
import type { Reach } from '../timeline/reach.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, nameOf, type Subject, trainIdOf } from './finding.ts';

interface Claim extends Span {
  subject: Subject;
  isHostile: boolean;
}

function claimOf(operation: Operation, isHostile = false): Claim {
  return { start: operation.at, length: toSeconds(operation.minutes), subject: operation, isHostile };
}

function report(
  timeline: Timeline,
  type: 'locomotive' | 'crew' | 'switch',
  id: string,
  claims: Claim[],
  found: Finding[],
): void {
  eachOverlap(claims, (a, b) => {
    // Two routes may both block a switch that neither passes.
    if (a.subject === b.subject || (a.isHostile && b.isHostile)) return;
    if (areAlternatives(timeline, trainIdOf(a.subject), trainIdOf(b.subject))) return;
    const params = { id, first: nameOf(a.subject), second: nameOf(b.subject), time: formatClock(b.start) };
    const text = msg(`finding.${type}Conflict`, params);
    found.push(finding(`${type}-conflict`, text, [a.subject, b.subject], rowKey(type, id), b.start));
  });
}

export function resourceConflicts(timeline: Timeline, found: Finding[], reach: Reach): void {
  const { plan, lookup, passages } = timeline;
  const reportDuties = (type: 'locomotive' | 'crew', duties: Map<string, Operation[]>): void => {
    for (const [id, duty] of duties) {
      if (!reach[type].has(id)) continue;
      const claims = duty.map((work) => claimOf(work));
      report(timeline, type, id, claims, found);
    }
  };
  reportDuties('locomotive', lookup.byLocomotive);
  reportDuties('crew', lookup.byCrew);

  const bySwitch = new Map<string, Claim[]>();
  const claim = (switches: string[], made: Claim): void => {
    for (const id of switches) if (reach.switch.has(id)) pushTo(bySwitch, id, made);
  };
  for (const { movement, start, length, train } of passages.map(onSwitches)) {
    if (movement.via) claim(movement.via, { start, length, subject: train, isHostile: false });
    if (movement.hostile) claim(movement.hostile, { start, length, subject: train, isHostile: true });
  }
  for (const operation of plan.operations) {
    if (operation.via) claim(operation.via, claimOf(operation));
    if (operation.hostile) claim(operation.hostile, claimOf(operation, true));
  }
  for (const [id, claims] of bySwitch) {
    claims.sort((a, b) => a.start - b.start || compareText(a.subject.id, b.subject.id));
    report(timeline, 'switch', id, claims, found);
  }
}

export function locomotiveJumps({ lookup }: Timeline, found: Finding[], reach: Reach): void {
  for (const [id, duty] of lookup.byLocomotive) {
    if (!reach.locomotive.has(id)) continue;
    eachJump(duty, (before, after) => {
      const params = { id, from: endLine(before) ?? '', to: startLine(after) ?? '', work: nameOf(after) };
      found.push(
        finding('locomotive-jump', msg('finding.jump', params), [after, before], rowKey('locomotive', id), after.at),
      );
    });
  }
}
