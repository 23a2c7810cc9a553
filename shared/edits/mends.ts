// The evident mend of a finding. It is offered only after it has been tried and seen to leave the plan better.
import { analyse, type Analysis } from '../analysis.ts';
import { NONE } from '../collections.ts';
import { type Finding, nameOf } from '../findings/finding.ts';
import { barredTimesOn } from '../findings/lines-on-the-way.ts';
import { normOf } from '../findings/norms.ts';
import { type Message, msg } from '../messages/index.ts';
import { firstLineOf, firstTimeOf, linesOf, spanOf, trainName } from '../plan/facts.ts';
import { isLongEnough, linesMeantFor } from '../plan/line-use.ts';
import { idOf, operationKey, trainKey } from '../plan/item.ts';
import type { Operation, Plan, Train } from '../plan/schema.ts';
import { isSortingWork, SIDES, takesTrains } from '../plan/vocabulary.ts';
import { formatClock, HOUR, offset, toMinutes, toSeconds, until, wrap } from '../time/clock.ts';
import { endOf, overlaps } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import { lineTimeOf } from '../timetable/place.ts';
import { changeOperation } from './change.ts';
import { itemsOf } from './items.ts';
import { jumpMends } from './jump-mends.ts';
import { isFree, minutesFor } from './propose/resources.ts';
import { draw, runJobs, shuntOf, startChain, workSlot } from './propose/steps.ts';
import { changeLine, withSets } from './relocate.ts';
import { dropShunt, withRunsFollowing } from './runs.ts';
import { shiftItems } from './shift.ts';

export interface Mend {
  label: Message;
  plan: Plan;
}

/** Each try analyses the whole plan, so only the likeliest few of each kind are made. */
const TRIES = 6;
const FURTHEST = 4 * HOUR;

function* toFreeLine({ plan, lookup, staysByLine }: Timeline, train: Train, from: string | undefined): Iterable<Mend> {
  const time = lineTimeOf(plan.station, train);
  const order = [...lookup.lines.keys()];
  const role = from === undefined ? undefined : lookup.roles.get(from);
  const distanceOf = (id: string): number =>
    Math.abs(order.indexOf(id) - order.indexOf(from ?? '')) + (lookup.roles.get(id) === role ? 0 : order.length);
  const meant = linesMeantFor(plan.station, lookup.roles, train);
  const lines = plan.station.lines
    .filter((line) => meant.includes(line) || (takesTrains(role) && lookup.roles.get(line.id) === role))
    .filter((line) => line.id !== from && isLongEnough(plan.station, line, train))
    .filter(({ id }) => !staysByLine.get(id)?.some((stay) => overlaps(stay, time)))
    .sort((a, b) => Number(meant.includes(b)) - Number(meant.includes(a)) || distanceOf(a.id) - distanceOf(b.id));
  for (const line of lines.slice(0, TRIES)) {
    const params = { number: trainName(train), line: line.id };
    yield {
      label:
        meant.includes(line) || !line.use
          ? msg('mend.line', params)
          : msg('mend.otherLine', { ...params, use: line.use }),
      plan: withRunsFollowing(plan, changeLine(plan, [trainKey(train)], from, line.id)),
    };
  }
}

function* toOther({ plan, lookup }: Timeline, operation: Operation, field: 'crew' | 'locomotive'): Iterable<Mend> {
  const [list, duties] =
    field === 'crew' ? [plan.station.crews, lookup.byCrew] : [plan.station.locomotives, lookup.byLocomotive];
  for (const { id } of list.filter((it) => isFree(duties.get(it.id), spanOf(operation))).slice(0, TRIES)) {
    const label = msg(`mend.${field}`, { work: nameOf(operation), id });
    yield { label, plan: changeOperation(plan, operation.id, (draft) => (draft[field] = id)) };
  }
}

/** Starts the operation as something else ends or, with `way` −1, ends it as something else starts. */
function* toFreeMinute(timeline: Timeline, operation: Operation, way: 1 | -1): Iterable<Mend> {
  const { plan, lookup, passages, traffic } = timeline;
  const { locomotive, crew, train, via = [], hostile = [] } = operation;
  const [lines, switches] = [linesOf(operation), [...via, ...hostile]];
  const meets = (route: Pick<Operation, 'via' | 'hostile'>): boolean =>
    [...(route.via ?? NONE), ...(route.hostile ?? NONE)].some((id) => switches.includes(id));
  const busy = [lookup.byLocomotive.get(locomotive ?? ''), lookup.byCrew.get(crew ?? '')].flatMap((duty) => duty ?? []);
  const work = [
    ...busy,
    ...(lookup.byTrain.get(train ?? '') ?? NONE),
    ...lines.flatMap((id) => lookup.byLine.get(id) ?? []),
  ];
  const own = traffic?.ofWork(operation) ?? NONE;
  const onTheWay = own.flatMap(({ way }) => [...way.lines.keys()]).filter((id) => !lines.includes(id));
  const others = [
    ...onTheWay.flatMap((id) => barredTimesOn(timeline, id)),
    ...[...work, ...plan.operations.filter(meets)].filter((other) => other !== operation).map(spanOf),
    ...passages.filter(({ movement }) => lines.includes(movement.line ?? '') || meets(movement)),
    ...(traffic?.holds ?? NONE).filter(
      ({ subject, way }) => subject !== operation && own.some((it) => it.way.conflictWith(way)),
    ),
  ];
  const time = spanOf(operation);
  const distances = others.map((other) =>
    way > 0 ? until(time.start, endOf(other)) : until(other.start, endOf(time)),
  );
  const rivals = [...busy, ...work.filter(({ kind, line }) => isSortingWork(kind) && line === operation.line)].filter(
    (other) => other !== operation,
  );
  const clear = [...new Set(distances)]
    .filter((by) => by > 0 && by <= FURTHEST && isFree(rivals, { ...time, start: wrap(time.start + way * by) }))
    .sort((a, b) => a - b);
  for (const by of clear.slice(0, TRIES)) {
    const label = msg('mend.time', { work: nameOf(operation), time: formatClock(operation.at + way * by) });
    yield { label, plan: shiftItems(plan, [operationKey(operation)], way * by) };
  }
}

/** The set leaves from the line that it came to, or comes to the one that it leaves from, and needs no shunt. */
function* toLineOfSet(timeline: Timeline, train: Train, from: string | undefined): Iterable<Mend> {
  const { plan, lookup } = timeline;
  const set = itemsOf(plan, withSets(plan, [trainKey(train)])).trains;
  const ends = set.flatMap((member) => SIDES.map((side) => ({ member, side, line: member[side]?.line })));
  const moved = ends.find(({ member, side, line }) => member[side] && line === from);
  const line = ends.find((end) => end.line !== undefined && end.line !== from)?.line;
  if (!moved || line === undefined || lookup.roles.get(line) !== 'reception-departure') return;
  const joined = changeLine(plan, [trainKey(train)], from, line);
  const needless = joined.operations.filter(
    (work) =>
      work.kind === 'shunt' && work.from === line && work.to === line && set.some(({ id }) => id === work.train),
  );
  yield {
    label: msg('mend.line', { number: trainName(moved.member), line }),
    plan: needless.reduce((result, { id }) => dropShunt(result, id), joined),
  };
}

function* withShunt(timeline: Timeline, train: Train): Iterable<Mend> {
  const jump = timeline.jumps.find((other) => other.train === train);
  if (!jump || !train.departure) return;
  const { from, to } = jump;
  for (const early of [10, 0]) {
    const chain = startChain(timeline, train);
    const slot = workSlot(chain, [[shuntOf(chain, from, to)]], wrap(train.departure.at - toSeconds(early)), -1);
    const { plan } = runJobs(timeline.plan, [{ train, run: (own) => draw(own, slot) }]);
    yield { label: msg('mend.shunt', { from, to, time: formatClock(slot.start) }), plan };
  }
  yield* toLineOfSet(timeline, train, to);
}

function* toNorm({ plan, lookup }: Timeline, operation: Operation): Iterable<Mend> {
  const minutes = minutesFor(plan.station, normOf(lookup, operation));
  const label = msg('mend.norm', { minutes: toMinutes(toSeconds(minutes)) });
  for (const at of [operation.at, wrap(endOf(spanOf(operation)) - toSeconds(minutes))]) {
    yield { label, plan: changeOperation(plan, operation.id, (draft) => Object.assign(draft, { at, minutes })) };
  }
}

function* withInterruption(timeline: Timeline, operation: Operation): Iterable<Mend> {
  const lost = timeline.losses.find((loss) => loss.operation === operation && loss.type === 'interruption');
  const minutes = toMinutes(toSeconds(operation.minutes) + (lost?.seconds ?? 0));
  const plan = changeOperation(timeline.plan, operation.id, (draft) => (draft.minutes = minutes));
  yield { label: msg('mend.lengthen', { minutes }), plan };
}

function* candidates(timeline: Timeline, { code, items, row }: Finding): Iterable<Mend> {
  const { plan } = timeline;
  const trains = items.flatMap((key) => plan.trains.find((train) => trainKey(train) === key) ?? []);
  const work = items.flatMap((key) => plan.operations.find((operation) => operationKey(operation) === key) ?? []);
  const [first, second] = work;
  if (code === 'locomotive-jump') return yield* first && second ? jumpMends(timeline, first, second) : [];
  if (code === 'below-norm') return yield* first ? toNorm(timeline, first) : [];
  if (code === 'missing-shunt') return yield* trains[0] ? withShunt(timeline, trains[0]) : [];
  // Of two that meet, the later one gives way first.
  if (['unplaced-train', 'train-too-long', 'line-conflict', 'line-not-cleared', 'line-in-the-way'].includes(code)) {
    trains.sort((a, b) => offset(firstTimeOf(a), firstTimeOf(b)));
    for (const train of trains) yield* toLineOfSet(timeline, train, row && idOf(row));
    for (const train of trains) yield* toFreeLine(timeline, train, row && idOf(row));
  }
  if (code === 'work-interrupted' && first) yield* withInterruption(timeline, first);
  if (code === 'line-overfull' || code === 'catch-siding') return;
  for (const operation of code === 'out-of-order' || code === 'line-in-the-way' ? work : work.toReversed()) {
    if (code === 'crew-conflict') yield* toOther(timeline, operation, 'crew');
    yield* toFreeMinute(timeline, operation, 1);
    if (code === 'locomotive-conflict') yield* toOther(timeline, operation, 'locomotive');
    yield* toFreeMinute(timeline, operation, -1);
  }
  if (code === 'route-conflict' || code === 'no-route')
    for (const train of trains.toReversed()) yield* toFreeLine(timeline, train, firstLineOf(train));
}

/** Errors are told apart by what they involve, not by row or time, which a mend may well change. */
function addsError(before: readonly Finding[], after: readonly Finding[]): boolean {
  const errorsIn = (findings: readonly Finding[]): Map<string, Finding[]> =>
    Map.groupBy(
      findings.filter(({ severity }) => severity === 'error'),
      ({ code, items }) => JSON.stringify([code, items.toSorted()]),
    );
  const known = errorsIn(before);
  return [...errorsIn(after)].some(([key, errors]) => errors.length > (known.get(key)?.length ?? 0));
}

export function findMend(analysis: Analysis, finding: Finding): Mend | undefined {
  const { timeline, findings } = analysis;
  const isSame = (other: Finding): boolean =>
    other.code === finding.code &&
    finding.items.every((key) => other.items.includes(key)) &&
    // A locomotive with two jobs jumps twice between them, there and back.
    (other.code !== 'locomotive-jump' || other.at === finding.at);
  // A locomotive that gets its first work has yet to be serviced, whichever way the finding is mended.
  const counts = ({ text }: Finding): boolean => text.key !== 'finding.servicingBelowNorm';
  const known = findings.filter(counts).length;
  let even: Mend | undefined;
  for (const mend of candidates(timeline, finding)) {
    // A train that gets a line brings its wagons along, which only drawing its work can balance.
    const after = analyse(mend.plan, analysis).findings.filter(
      ({ code }) => finding.code !== 'unplaced-train' || code !== 'unbalanced-stock',
    );
    if (after.some(isSame) || addsError(findings, after)) continue;
    const left = after.filter(counts).length;
    if (finding.severity === 'error' || left < known) return mend;
    // A mend that leaves another warning in the place of this one is offered only for want of a better.
    if (left === known) even ??= mend;
  }
  return even;
}
