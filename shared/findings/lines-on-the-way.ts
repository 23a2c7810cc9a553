// The lines that a run needs between its two ends, and that are not free for it.
import { NONE } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { linesOf, spanOf } from '../plan/facts.ts';
import { operationKey, rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { isRun } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { overlaps, type Span } from '../time/span.ts';
import type { Traffic } from '../timeline/holds.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Reach } from '../timeline/reach.ts';
import type { Stay } from '../timeline/stays.ts';
import { areAlternatives } from '../timeline/variants.ts';
import { type Finding, finding, isTrain, nameOf, type Subject } from './finding.ts';

/** The consist is also on its line while work brings it and takes it away. */
const timesOf = (stay: Stay): Span[] => [
  stay,
  ...[stay.broughtBy, stay.clearedBy].flatMap((work) => (work ? spanOf(work) : [])),
];

const closures = new WeakMap<readonly Operation[], Operation[]>();

const closuresOf = ({ lookup }: Timeline, line: string): Operation[] =>
  remembered(closures, lookup.byLine.get(line) ?? NONE, (work) => work.filter(({ kind }) => kind === 'closure'));

/** When a train or a closure is on the line. */
export function barredTimesOn(timeline: Timeline, line: string): Span[] {
  return [...(timeline.staysByLine.get(line) ?? NONE).flatMap(timesOf), ...closuresOf(timeline, line).map(spanOf)];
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
      if (wanted?.has(line) === false) continue;
      const isNow = (time: Span): boolean => overlaps(time, hold);
      const stays = use === 'through' ? (timeline.staysByLine.get(line) ?? NONE) : NONE;
      const obstacle =
        closuresOf(timeline, line).find((it) => isNow(spanOf(it))) ??
        stays.find((it) => timesOf(it).some(isNow) && !areAlternatives(timeline, it.train.id, run.train))?.train;
      if (obstacle && !linesOf(run).includes(line)) found.push([line, obstacle]);
    }
  }
  return found;
}

/** The runs that may meet what is on the lines that an edit has reached. */
function runsOver(timeline: Timeline, traffic: Traffic, lines: Reach['line']): Set<Operation> {
  const runs = new Set<Operation>();
  for (const { id } of timeline.plan.station.lines) {
    if (!lines.has(id)) continue;
    for (const time of barredTimesOn(timeline, id))
      for (const hold of traffic.runs.during(time))
        if (hold.type === 'run' && hold.way.lines.has(id)) runs.add(hold.subject);
  }
  return runs;
}

export function linesInTheWay(timeline: Timeline, found: Finding[], reach: Reach): void {
  const { traffic, plan } = timeline;
  if (!traffic) return;
  const report = (run: Operation, wanted?: Reach['line']): void => {
    for (const [line, obstacle] of obstaclesTo(timeline, traffic, run, wanted)) {
      const params = { work: nameOf(run), line, what: nameOf(obstacle) };
      const text = msg(isTrain(obstacle) ? 'finding.trainOnTheWay' : 'finding.closureOnTheWay', params);
      found.push(finding('line-in-the-way', text, [run, obstacle], rowKey('line', line), run.at));
    }
  };
  for (const work of reach.operations) if (isRun(work.kind)) report(work);
  if (reach.operations.length === plan.operations.length) return;
  for (const run of runsOver(timeline, traffic, reach.line))
    if (!reach.items.has(operationKey(run))) report(run, reach.line);
}
