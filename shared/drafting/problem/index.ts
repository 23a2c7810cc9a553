// Reads a plan as the jobs that are left to do and the wagons that they pass to one another.
import { NONE, sumOf } from '../../collections.ts';
import { linesWithRole } from '../../edits/propose/resources.ts';
import { destinationsOf } from '../../edits/propose/sorting.ts';
import { keptCounts } from '../../edits/propose/wagons.ts';
import { runInTurn } from '../../plan/days.ts';
import { bringsTo, countsForDwell, firstLineOf, firstTimeOf, isNonStop, takesFrom } from '../../plan/facts.ts';
import { linesMeantFor, misfitOf } from '../../plan/line-use.ts';
import type { Plan, Train } from '../../plan/schema.ts';
import { SIDES, isServicing } from '../../plan/vocabulary.ts';
import { DAY, offset, toSeconds, until } from '../../time/clock.ts';
import { buildTimeline } from '../../timeline/index.ts';
import { passageOf } from '../../timeline/passages.ts';
import { type Consist, consistsOf } from '../../timetable/place.ts';
import { addDrops } from './arrivals.ts';
import { hasRoute } from './routes.ts';
import { Builder, namesOf } from './builder.ts';
import { addPickUps, isBoundFor } from './departures.ts';
import { inspectOneSide, inspectStand } from './inspections.ts';
import { type LineChoice, type Lot, type Problem, RANKS, type TrainJob } from './model.ts';

function choicesFor(builder: Builder, train: Train): LineChoice[] {
  const { plan, lookup, traffic } = builder.timeline;
  const own = firstLineOf(train);
  if (own !== undefined) return [{ id: own, misfit: 0, capacity: builder.capacity(train.departure?.line ?? own) }];
  const meant = linesMeantFor(plan.station, lookup.roles, train);
  const reached = meant.filter(({ id }) => !traffic || SIDES.every((side) => hasRoute(traffic.ways, train, side, id)));
  // With no route to any, the train gets a line all the same, and the finding says what the layout lacks.
  const lines = reached.length > 0 ? reached : meant;
  // The lines by the station building come first in the list, and are left to the passengers.
  return (train.type === 'freight' && train.arrival && train.departure ? lines.toReversed() : lines)
    .map((line) => ({
      id: line.id,
      misfit: misfitOf(plan.station, line, lookup.roles.get(line.id), train),
      capacity: builder.capacity(line.id),
    }))
    .filter(({ misfit }) => misfit < Infinity)
    .sort((a, b) => a.misfit - b.misfit);
}

function trainJob(builder: Builder, { trains, whole, time }: Consist): TrainJob {
  const { station } = builder.timeline.plan;
  const { arrival, departure } = whole;
  const at = firstTimeOf(whole);
  const leaves = departure && at + until(at, departure.at);
  const entry = arrival && passageOf(station, whole, 'arrival', arrival);
  const exit = departure && passageOf(station, whole, 'departure', departure, true);
  const passing = {
    start: Math.min(at - (entry?.length ?? 0), (leaves ?? at) - (exit?.prepare ?? 0)),
    end: (leaves ?? at) + (exit ? exit.length - exit.prepare : 0),
  };
  const roomy = at + Math.min(0, offset(at, time.start));
  const rank =
    whole.type !== 'freight' ? 'passenger' : arrival && departure ? 'transit' : arrival ? 'breakup' : 'makeup';
  return {
    type: 'train',
    index: 0,
    rank: RANKS[rank],
    at,
    trains,
    whole,
    lines: choicesFor(builder, whole),
    isFixed: firstLineOf(whole) !== undefined,
    otherLine: arrival && departure?.line !== arrival.line ? departure?.line : undefined,
    arrives: arrival?.at,
    leaves,
    passing,
    roomy: { start: Math.min(roomy, passing.start), end: Math.max(roomy + time.length, passing.end) },
    clearance: 0,
    after: [],
    before: [],
    twins: new Set(),
    rounds: [],
  };
}

/** A set that leaves from another line than it comes to has to be taken there (art. 13(8)). */
function addRelay(builder: Builder, job: TrainJob): void {
  const { whole, trains, otherLine: to } = job;
  const from = whole.arrival?.line;
  if (to === undefined || isNonStop(whole)) return;
  const work = trains.flatMap(({ id }) => builder.timeline.lookup.byTrain.get(id) ?? []);
  const isDrawn = countsForDwell(whole)
    ? work.some((it) => takesFrom(it, from) && bringsTo(it, to)) ||
      work.some((it) => it.moves?.some((move) => move.kind === 'transit'))
    : work.some(({ kind }) => kind === 'shunt');
  if (isDrawn) return;
  const seconds = builder.seconds('transfer');
  const counts = countsForDwell(whole) ? keptCounts(whole) : undefined;
  job.after.push(builder.step('carry', seconds, 1, trains[0], { from, to, counts, onLine: seconds }));
}

/** Drawn moves onto a sorting line supply wagons, and those off one ask for them, whoever they are drawn for. */
function addKeptMoves(builder: Builder): void {
  const { timeline, problem } = builder;
  for (const { operation, from, to, kind, unnamed, unfed } of builder.moves) {
    const step = builder.kept([operation], ({ at }) => at);
    const train = timeline.lookup.trains.get(operation.train ?? '');
    if (unnamed > 0 && builder.stores(to, kind)) {
      const gathered = builder.gatheredOn(to);
      const [destination, names] = [gathered.length === 1 ? gathered[0] : undefined, namesOf(...gathered)];
      problem.lots.push({ kind, count: unnamed, destination, names, train, arrived: operation.at, step, line: to });
    }
    if (unfed > 0 && builder.stores(from, kind)) {
      const gathered = builder.gatheredOn(from);
      const taken = namesOf(...(train?.departure ? destinationsOf(timeline, train) : NONE));
      const isKnown = problem.lots.some((lot) => lot.names.some((name) => taken.includes(name)));
      const names = isKnown ? taken : namesOf(...gathered);
      const accepts = (lot: Lot): boolean =>
        lot.kind === kind &&
        (lot.line === undefined ? names.length === 0 || isBoundFor(lot, names) : lot.line === from);
      const [least, most, leaves] = [unfed, unfed, operation.at];
      problem.demands.push({ step, least, most, train, destination: gathered[0], leaves, line: from, accepts });
    }
  }
}

function addServices(builder: Builder): void {
  const { timeline, problem } = builder;
  const { locomotives } = timeline.plan.station;
  const workLines = linesWithRole(timeline, 'servicing');
  const spot =
    workLines.length > 0
      ? undefined
      : linesWithRole(timeline, 'siding', 'sorting', 'goods-shed', 'public-loading').at(-1);
  locomotives.forEach(({ id }, n) => {
    const duty = timeline.lookup.byLocomotive.get(id) ?? NONE;
    const seconds =
      builder.seconds('servicing') - sumOf(duty, (work) => (isServicing(work.kind) ? toSeconds(work.minutes) : 0));
    if (seconds <= 0) return;
    const step = builder.step('service', seconds, 1, undefined, { workLines, from: spot, to: spot });
    const at = Math.floor((n * 24) / locomotives.length) * (DAY / 24);
    problem.jobs.push({ type: 'service', index: 0, rank: RANKS.service, at, locomotive: id, step });
  });
}

export function buildProblem(plan: Plan): Problem {
  const builder = new Builder(buildTimeline(plan));
  const { problem } = builder;
  const jobs = consistsOf(plan.station, plan.trains).map((consist) => trainJob(builder, consist));
  const freight = jobs.filter(({ whole }) => countsForDwell(whole));
  const inspections = new Map(
    freight.map((job) => [
      job,
      job.arrives === undefined ? [] : addDrops(builder, job, job.trains[0] as Train, job.arrives).inspections,
    ]),
  );
  for (const job of jobs) addRelay(builder, job);
  addKeptMoves(builder);
  for (const job of freight) {
    const { arrives, leaves } = job;
    const later =
      leaves === undefined ? NONE : addPickUps(builder, job, job.trains.at(-1) as Train, leaves).inspections;
    const drawn = [...new Set([...(inspections.get(job) ?? NONE), ...later])];
    if (arrives !== undefined && leaves !== undefined) inspectStand(builder, job, leaves - arrives, drawn);
    else inspectOneSide(builder, job, drawn);
  }
  const dated = jobs.filter(({ trains }) => trains.some(({ days }) => days));
  for (const job of dated) job.twins = new Set(dated.filter((other) => runInTurn(job.trains, other.trains)));
  problem.jobs.push(...jobs, ...jobs.flatMap(({ rounds }) => rounds));
  addServices(builder);
  problem.jobs.forEach((job, index) => (job.index = index));
  return problem;
}
