import { compareText } from '../collections.ts';
import type { LocomotiveNeed } from '../indicators/locomotives.ts';
import { msg } from '../messages/index.ts';
import { firstTimeOf, trainName } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { DAY } from '../time/clock.ts';
import type { Timeline } from '../timeline/index.ts';
import { type Finding, finding } from './finding.ts';
import { lineConflicts } from './line-conflicts.ts';
import { normFindings } from './norms.ts';
import { orderFindings } from './order.ts';
import { locomotiveJumps, resourceConflicts } from './resource-conflicts.ts';
import { lengthFindings, stockFindings } from './stock.ts';

const CHECKS = [
  placementFindings,
  lineConflicts,
  resourceConflicts,
  locomotiveJumps,
  stockFindings,
  lengthFindings,
  orderFindings,
  normFindings,
];

function placementFindings({ plan, jumps }: Timeline, found: Finding[]): void {
  for (const train of plan.trains) {
    if (!SIDES.some((side) => train[side] && train[side].line === undefined)) continue;
    const text = msg('finding.unplaced', { number: trainName(train) });
    found.push(finding('unplaced-train', text, [train], undefined, firstTimeOf(train)));
  }
  for (const { train, from, to } of jumps) {
    const text = msg('finding.missingShunt', { number: trainName(train), from, to });
    found.push(finding('missing-shunt', text, [train], rowKey('line', to), train.departure?.at));
  }
}

/** Errors first, then by time. */
export function collectFindings(timeline: Timeline, { required, servicingMinutes }: LocomotiveNeed): Finding[] {
  const found: Finding[] = [];
  for (const check of CHECKS) check(timeline, found);
  if (required === null) {
    found.push(finding('servicing-exceeds-day', msg('finding.servicingExceedsDay', { minutes: servicingMinutes }), []));
  }
  return found.sort(
    (a, b) =>
      compareText(a.severity, b.severity) ||
      (a.at ?? DAY) - (b.at ?? DAY) ||
      compareText(a.code, b.code) ||
      compareText(a.row ?? '', b.row ?? '') ||
      compareText(a.items.join(), b.items.join()),
  );
}
