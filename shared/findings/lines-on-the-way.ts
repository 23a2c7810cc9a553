// The lines that a run needs between its two ends, and that are not free for it.
import { NONE } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { linesOf, spanOf } from '../plan/facts.ts';
import { operationKey, rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { isRun } from '../plan/vocabulary.ts';
import { overlaps, type Span } from '../time/span.ts';
import type { Traffic } from '../timeline/holds.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Reach } from '../timeline/reach.ts';
import type { Stay } from '../timeline/stays.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, isTrain, nameOf, type Subject } from './finding.ts';

/** The consist is also on its line while work brings it and takes it away. */
function isThere(stay: Stay, time: Span): boolean {
  return overlaps(stay, time) || [stay.broughtBy, stay.clearedBy].some((work) => work && overlaps(spanOf(work), time));
}

/** A closure bars a line altogether. A train bars only the way through it, since a run may reverse behind one. */
export function obstaclesTo(
  timeline: Timeline,
  traffic: Traffic,
  run: Operation,
  wanted?: Reach['line'],
): [line: string, obstacle: Subject][] {
  const found: [string, Subject][] = [];
  for (const hold of traffic.ofWork(run)) {
    for (const [line, use] of hold.way.lines) {
      if (wanted?.has(line) === false || linesOf(run).includes(line)) continue;
      const work = timeline.lookup.byLine.get(line) ?? NONE;
      const stays = use === 'through' ? (timeline.staysByLine.get(line) ?? NONE) : NONE;
      const obstacle =
        work.find((it) => it.kind === 'closure' && overlaps(spanOf(it), hold)) ??
        stays.find((it) => isThere(it, hold) && !areAlternatives(timeline, it.train.id, run.train))?.train;
      if (obstacle) found.push([line, obstacle]);
    }
  }
  return found;
}

export function linesInTheWay(timeline: Timeline, found: Finding[], reach: Reach): void {
  const { traffic, plan } = timeline;
  if (!traffic) return;
  for (const run of plan.operations) {
    if (!isRun(run.kind)) continue;
    const wanted = reach.items.has(operationKey(run)) ? undefined : reach.line;
    for (const [line, obstacle] of obstaclesTo(timeline, traffic, run, wanted)) {
      const params = { work: nameOf(run), line, what: nameOf(obstacle) };
      const text = msg(isTrain(obstacle) ? 'finding.trainOnTheWay' : 'finding.closureOnTheWay', params);
      found.push(finding('line-in-the-way', text, [run, obstacle], rowKey('line', line), run.at));
    }
  }
}
