import { compareText, mergeSorted, NONE } from '../collections.ts';
import type { LocomotiveNeed } from '../indicators/locomotives.ts';
import { msg } from '../messages/index.ts';
import { firstTimeOf, isUnplaced, trainName } from '../plan/facts.ts';
import { idOf, type ItemKey, rowKey, typeOf } from '../plan/item.ts';
import { DAY } from '../time/clock.ts';
import type { Timeline } from '../timeline/index.ts';
import { type Reach, wholeOf } from '../timeline/reach.ts';
import { type Finding, finding } from './finding.ts';
import { catchSidingFindings, layoutFindings, parityFindings } from './layout.ts';
import { lineConflicts } from './line-conflicts.ts';
import { linesInTheWay } from './lines-on-the-way.ts';
import { normFindings } from './norms.ts';
import { orderFindings } from './order.ts';
import { locomotiveJumps, resourceConflicts } from './resource-conflicts.ts';
import { interruptions, missingRoutes, routeConflicts } from './routes.ts';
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
  routeConflicts,
  linesInTheWay,
  interruptions,
  missingRoutes,
  layoutFindings,
  parityFindings,
  catchSidingFindings,
];

function placementFindings({ plan, jumps }: Timeline, found: Finding[], reach: Reach): void {
  for (const train of plan.trains) {
    if (!reach.train.has(train.id) || !isUnplaced(train)) continue;
    const text = msg('finding.unplaced', { number: trainName(train) });
    found.push(finding('unplaced-train', text, [train], undefined, firstTimeOf(train)));
  }
  for (const { train, from, to } of jumps) {
    if (!reach.train.has(train.id)) continue;
    const text = msg('finding.missingShunt', { number: trainName(train), from, to });
    found.push(finding('missing-shunt', text, [train], rowKey('line', to), train.departure?.at));
  }
}

/** Whether the checks look at the finding's place again. */
function isReached({ code, row, items, at = 0 }: Finding, reach: Reach): boolean {
  switch (code) {
    case 'route-conflict':
    case 'shunting-crossed':
      // Both hold their routes at its time, which is far quicker to ask of thousands than their keys are.
      return reach.held.has({ start: at, length: 0 }) && items.some((key) => reach.items.has(key));
    case 'work-interrupted':
      return true;
    case 'line-in-the-way':
      if (reach.items.has(items[0] as ItemKey)) return true;
      break;
    // These follow from a train and its work, or from one operation. All others follow from what is on their row.
    case 'unplaced-train':
    case 'missing-shunt':
    case 'out-of-order':
    case 'below-norm':
    case 'no-route':
    case 'train-parity':
      if (items[0]) return reach.items.has(items[0]);
  }
  return !row || reach[typeOf(row) as 'line' | 'locomotive' | 'crew' | 'switch'].has(idOf(row));
}

/** Errors first, then by time. */
function inOrder(a: Finding, b: Finding): number {
  return (
    compareText(a.severity, b.severity) ||
    (a.at ?? DAY) - (b.at ?? DAY) ||
    compareText(a.code, b.code) ||
    compareText(a.row ?? '', b.row ?? '') ||
    compareText(a.items.join(), b.items.join()) ||
    compareText(a.article ?? '', b.article ?? '')
  );
}

const lastKept = new WeakMap<readonly Finding[], [reach: string, kept: Finding[]]>();

function keptOf(before: readonly Finding[], reach: Reach): Finding[] {
  const [key, known] = lastKept.get(before) ?? [];
  const kept = known && key === reach.key ? known : before.filter((old) => !isReached(old, reach));
  lastKept.set(before, [reach.key, kept]);
  return kept;
}

export interface Findings {
  findings: Finding[];
  /** Those among them that the last edit reached. */
  renewed: Finding[];
}

/** Those of `before` that are out of `reach` stay. */
export function collectFindings(
  timeline: Timeline,
  { required, servicingMinutes }: LocomotiveNeed,
  reach = wholeOf(timeline.plan),
  before: readonly Finding[] = NONE,
): Findings {
  const found: Finding[] = [];
  for (const check of CHECKS) check(timeline, found, reach);
  if (required === null) {
    found.push(finding('servicing-exceeds-day', msg('finding.servicingExceedsDay', { minutes: servicingMinutes }), []));
  }
  return { findings: mergeSorted(keptOf(before, reach), found.sort(inOrder), inOrder), renewed: found };
}
