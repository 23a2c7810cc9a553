// Where a locomotive waits between the jobs of a chain: out of the way, and reached with no detour.
import { NONE } from '../../collections.ts';
import { linesOf, spanOf } from '../../plan/facts.ts';
import type { Operation, Plan } from '../../plan/schema.ts';
import { isWorkLine, takesTrains } from '../../plan/vocabulary.ts';
import { toSeconds, until } from '../../time/clock.ts';
import { endOf, overlaps, type Span, span } from '../../time/span.ts';
import { endLine, startLine } from '../../timeline/duties.ts';
import { buildTimeline, type Timeline } from '../../timeline/index.ts';
import { changeOperation } from '../change.ts';
import { addOperations } from '../operations.ts';
import { isLightRun, joinRuns, redirect, routeOf } from '../runs.ts';
import { isFree, linesWithRole, minutesFor } from './resources.ts';

/** The time that a locomotive stands between two operations. */
interface Wait extends Span {
  before: Operation;
  after: Operation;
}

/** An operation, or a train's own use of a line. */
type Claim = Partial<Pick<Operation, 'id' | 'train'>>;

function waitsOf(plan: Plan, locomotive: string): Wait[] {
  return routeOf(plan, locomotive).flatMap((after, n, route) => {
    const before = route.at(n - 1) as Operation;
    if (before !== after && overlaps(spanOf(before), spanOf(after))) return [];
    const start = endOf(spanOf(before));
    return { start, length: until(start, after.at), before, after };
  });
}

/** Who needs the line meanwhile. A locomotive may stay by the train that it serves, but not on that train's way in. */
function claimsOn({ lookup, passages, staysByLine }: Timeline, line: string, wait: Wait): Claim[] {
  const { before, after } = wait;
  const served = [before, after].flatMap((work) => (isLightRun(work) ? [] : work.train));
  const trains = [
    ...passages.filter(
      ({ movement, side, train }) => movement.line === line && (side === 'arrival' || !served.includes(train.id)),
    ),
    ...(staysByLine.get(line) ?? NONE).filter(({ train }) => !served.includes(train.id)),
  ];
  const isShared = lookup.roles.get(line) === 'servicing';
  const work = lookup.operations.filter(
    (other) =>
      overlaps(spanOf(other), wait) &&
      (other.kind === 'closure' || (!isShared && other.kind !== 'process' && other.locomotive !== before.locomotive)) &&
      linesOf(other).includes(line),
  );
  return [...trains.filter((use) => overlaps(use, wait)).map(({ train }) => ({ train: train.id })), ...work];
}

/** The servicing line; in a station with none, a line off the trains' way that nothing needs meanwhile. */
function refugeFor(timeline: Timeline, wait: Wait): string | undefined {
  const aside = [...timeline.lookup.roles].filter(([, role]) => !takesTrains(role) && !isWorkLine(role));
  return [...linesWithRole(timeline, 'servicing'), ...aside.map(([id]) => id)].find(
    (id) => claimsOn(timeline, id, wait).length === 0,
  );
}

/** The plan with the locomotive away for that wait, if there is a place and the time for it. */
function sendAway(timeline: Timeline, line: string, wait: Wait): Plan | undefined {
  const { plan, lookup } = timeline;
  const { before, after, start, length } = wait;
  const { locomotive } = before;
  const minutes = minutesFor(plan.station, 'lightRun');
  const seconds = toSeconds(minutes);
  const closures = lookup.byLine.get(line)?.filter(({ kind }) => kind === 'closure') ?? [];
  const canRun = (time: Span): boolean =>
    isFree([...(lookup.byLocomotive.get(locomotive ?? '') ?? []), ...closures], time);

  const refuge = refugeFor(timeline, wait);
  const [out, back] = [span(start, seconds), span(after.at - seconds, seconds)];
  const runs = [
    ...(isLightRun(before) ? [] : [{ at: out.start, from: line, to: refuge, train: before.train }]),
    ...(isLightRun(after) ? [] : [{ at: back.start, from: refuge, to: startLine(after), train: after.train }]),
  ];
  const fits = runs.length * seconds <= length && runs.every(({ at }) => canRun(span(at, seconds)));
  if (refuge === undefined || !fits || (isLightRun(after) && after.to === refuge)) {
    // It can still leave at once for where it is going anyway.
    const canLeave = isLightRun(after) && canRun(wait) && claimsOn(timeline, after.to ?? line, wait).length === 0;
    return canLeave ? changeOperation(plan, after.id, (draft) => (draft.at = start)) : undefined;
  }
  let result = addOperations(
    plan,
    runs.map((run) => ({ kind: 'light-run', minutes, locomotive, ...run })),
  ).plan;
  if (isLightRun(before)) result = redirect(result, before, before.from, refuge);
  return isLightRun(after) ? redirect(result, after, refuge, after.to) : result;
}

/** Work drawn between two jobs leaves the run towards the second of them leading nowhere. */
function withoutDetours(timeline: Timeline, locomotive: string, isNew: (claim: Claim) => boolean): Plan {
  let { plan } = timeline;
  const isDetour = ({ before, after }: Wait): boolean =>
    before !== after &&
    [before, after].every((run) => isLightRun(run) && run.train !== undefined) &&
    [before, after].some(isNew) &&
    timeline.lookup.roles.get(before.to ?? '') !== 'servicing';
  for (let wait; (wait = waitsOf(plan, locomotive).find(isDetour));) plan = joinRuns(plan, wait.before, wait.after);
  return plan;
}

/** Looks only at the waits that the `added` operations or their trains have a part in; the rest is the user's. */
export function parkLocomotives(plan: Plan, added: ReadonlySet<string>): Plan {
  const trains = new Set(plan.operations.flatMap(({ id, train }) => (added.has(id) ? (train ?? []) : [])));
  const isNew = ({ id, train = '' }: Claim): boolean => (id === undefined ? trains.has(train) : added.has(id));
  let timeline = buildTimeline(plan);
  const take = (next: Plan | undefined): void => {
    if (next && next !== timeline.plan) timeline = buildTimeline(next);
  };
  for (const { id } of plan.station.locomotives) take(withoutDetours(timeline, id, isNew));
  for (const { id } of plan.station.locomotives) {
    for (const { after } of waitsOf(timeline.plan, id)) {
      // Dealing with one wait may have changed the runs at the ends of the next.
      const wait = waitsOf(timeline.plan, id).find((other) => other.after.id === after.id);
      const line = wait && endLine(wait.before);
      if (!wait || line === undefined) continue;
      const claims = claimsOn(timeline, line, wait);
      if (claims.length > 0 && [wait.before, wait.after, ...claims].some(isNew)) take(sendAway(timeline, line, wait));
    }
  }
  return timeline.plan;
}
