import { compareText } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { formatClock, toSeconds } from '../time/clock.ts';
import { eachOverlap, type Span } from '../time/span.ts';
import { eachJump, endLine, startLine } from '../timeline/duties.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Reach } from '../timeline/reach.ts';
import { type SwitchUse, usesByHand, usesFromLayout } from '../timeline/switch-uses.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, nameOf, trainIdOf } from './finding.ts';

type Claim = Span & Pick<SwitchUse, 'subject' | 'isHostile' | 'hold'>;

function claimOf(subject: Operation): Claim {
  return { start: subject.at, length: toSeconds(subject.minutes), subject, isHostile: false, hold: undefined };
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
    // Two routes of the layout are judged by the layout, since one row may stand for parallel tracks.
    if (a.hold && b.hold) return;
    if (areAlternatives(timeline, trainIdOf(a.subject), trainIdOf(b.subject))) return;
    const params = { id, first: nameOf(a.subject), second: nameOf(b.subject), time: formatClock(b.start) };
    const text = msg(`finding.${type}Conflict`, params);
    found.push(finding(`${type}-conflict`, text, [a.subject, b.subject], rowKey(type, id), b.start));
  });
}

export function resourceConflicts(timeline: Timeline, found: Finding[], reach: Reach): void {
  const { lookup } = timeline;
  const reportDuties = (type: 'locomotive' | 'crew', duties: Map<string, Operation[]>): void => {
    for (const [id, duty] of duties) {
      if (!reach[type].has(id)) continue;
      const claims = duty.map(claimOf);
      report(timeline, type, id, claims, found);
    }
  };
  reportDuties('locomotive', lookup.byLocomotive);
  reportDuties('crew', lookup.byCrew);

  for (const [id, claims] of usesByHand(timeline, reach.switch)) {
    claims.push(...usesFromLayout(timeline.traffic, id));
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
