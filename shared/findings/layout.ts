// Warnings that need a layout: about the layout itself, the trains' numbers and the catch sidings.
import { NONE } from '../collections.ts';
import { type Fault, faultsOf } from '../layout/faults.ts';
import { plainFrom } from '../layout/graph.ts';
import type { Network } from '../layout/network.ts';
import { numberingRemarks, overlapRemarks, signalRemarks } from '../layout/remarks.ts';
import { msg } from '../messages/index.ts';
import { firstTimeOf, trainName } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { endLine } from '../timeline/duties.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Reach } from '../timeline/reach.ts';
import { type Finding, finding, type FindingCode, nameOf, type Subject } from './finding.ts';

const known = new WeakMap<Network, Finding[]>();

export function findingsOfLayout(network: Network): Finding[] {
  const as = (code: FindingCode, faults: Fault[]): Finding[] =>
    faults.map(({ text, ...rest }) => ({ ...finding(code, text, []), ...rest }));
  return remembered(known, network, () => [
    ...as('layout-broken', faultsOf(network)),
    ...as('signal-distance', signalRemarks(network)),
    ...as('overlap-missing', overlapRemarks(network)),
    ...as('numbering', numberingRemarks(network)),
  ]);
}

export function layoutFindings({ traffic }: Timeline, found: Finding[]): void {
  if (traffic) found.push(...findingsOfLayout(traffic.ways.network));
}

/** Only a layout settles that end X is the one towards Bucharest (Regulation 002, art. 158 and 165). */
export function parityFindings({ traffic, plan }: Timeline, found: Finding[], reach: Reach): void {
  const endOf = (id: string): string | undefined => plan.station.directions.find((it) => it.id === id)?.end;
  for (const train of traffic ? plan.trains : NONE) {
    if (!reach.train.has(train.id)) continue;
    const { arrival, departure, number } = train;
    const fromBucharest = [arrival && endOf(arrival.from) === 'X', departure && endOf(departure.to) === 'Y'];
    const digit = /^\D*\d*(\d)/.exec(number)?.[1];
    const isOdd = Number(digit) % 2 === 1;
    // A train that reverses here runs both ways under one number.
    if (digit === undefined || fromBucharest.includes(isOdd)) continue;
    const text = msg('finding.parity', { number: trainName(train), parity: isOdd ? 'odd' : 'even' });
    found.push(finding('train-parity', text, [train], undefined, firstTimeOf(train)));
  }
}

const catchLines = new WeakMap<Network, Set<string>>();

function catchLinesOf({ graph }: Network): Set<string> {
  const steps = graph.steps.filter(({ from }) => from.node.kind === 'catch').flatMap((step) => plainFrom(step));
  return new Set(steps.flatMap(({ line }) => line ?? []));
}

/** A train's own engine may wait there while it is changed (Regulation 002, art. 191). */
export function catchSidingFindings({ traffic, plan, ledgers }: Timeline, found: Finding[], reach: Reach): void {
  for (const line of traffic ? remembered(catchLines, traffic.ways.network, catchLinesOf) : NONE) {
    if (!reach.line.has(line)) continue;
    const report = (subject: Subject, at: number): unknown =>
      found.push(
        finding(
          'catch-siding',
          msg('finding.catch', { line, what: nameOf(subject) }),
          [subject],
          rowKey('line', line),
          at,
        ),
      );
    const before = found.length;
    for (const train of plan.trains)
      if (SIDES.some((side) => train[side]?.line === line)) report(train, firstTimeOf(train));
    for (const work of plan.operations) {
      const leavesEngine = endLine(work) === line && (work.locomotive !== undefined || work.kind === 'shunt');
      if (leavesEngine || work.moves?.some(({ to }) => to === line)) report(work, work.at);
    }
    if (found.length === before && ledgers.get(line)?.standingAtMidnight)
      found.push(finding('catch-siding', msg('finding.catchStock', { line }), [], rowKey('line', line), 0));
  }
}
