// What the draft could not do, and what it did that its signer should know of.
import { normsOf } from '../../capacity/breakup-time.ts';
import { sumOf } from '../../collections.ts';
import { loadingLineOf } from '../../edits/propose/legs.ts';
import { minutesFor } from '../../edits/propose/resources.ts';
import { type Message, msg } from '../../messages/index.ts';
import { countsForDwell, isNonStop, trainName, wagonCount } from '../../plan/facts.ts';
import { lengthOf, linesMeantFor } from '../../plan/line-use.ts';
import type { Plan, Train } from '../../plan/schema.ts';
import type { Norm } from '../../plan/vocabulary.ts';
import { formatClock, type Time, toMinutes, wrap } from '../../time/clock.ts';
import { type Demand, type Job, type Task, trainOf } from '../problem/model.ts';
import { OFF_DIRECT } from '../search/cost.ts';
import type { Schedule } from '../search/schedule.ts';
import type { Blockage, Resource } from '../search/slots.ts';
import { isWanted, type Outcome } from './plan.ts';

export interface Notice {
  /** With an obstacle the draft is partial. */
  type: 'obstacle' | 'remark';
  text: Message;
  details: Message[];
  train?: string | undefined;
  at?: Time | undefined;
  /** The lines, crews or locomotives that it is about. */
  resources: string[];
}

function notice(
  type: Notice['type'],
  text: Message,
  train?: Train,
  at?: number,
  resources: string[] = [],
  details: Message[] = [],
): Notice {
  return { type, text, details, train: train?.id, at: at === undefined ? at : wrap(at), resources };
}

const nameOf = (train: Train | undefined): string => (train ? trainName(train) : '–');
const wagons = (count: number): Message => msg('count.wagons', { count });
const groupName = (name: string | undefined): Message | string => name ?? msg('draft.noDestination');

function holdersOf({ book }: Schedule, job: Job, { ids, time, longest }: Blockage): Message[] {
  if (ids.length === 0 && job.type === 'train') {
    const { plan, lookup } = book.problem.timeline;
    const lengths = linesMeantFor(plan.station, lookup.roles, job.whole).map(({ usefulLength = 0 }) => usefulLength);
    const length = lengthOf(plan.station, job.whole);
    return lengths.length > 0 ? [msg('draft.lengths', { length, longest: Math.max(...lengths) })] : [];
  }
  const holders = ids.flatMap((line) => {
    const booking = book.line(line).clash(time, job);
    if (!booking) return [];
    const train = booking.job && trainOf(booking.job);
    const by = booking.isClosure ? 'closure' : train ? 'train' : 'work';
    return msg('draft.holder', {
      line,
      by,
      train: nameOf(train),
      from: formatClock(booking.start),
      to: formatClock(booking.end),
    });
  });
  if (!longest?.cause || longest.wait === 0) return holders;
  return [...holders, msg('draft.wouldWait', { minutes: toMinutes(longest.wait), cause: longest.cause })];
}

function blockageNotice(schedule: Schedule, job: Job, blockage: Blockage, type: Notice['type']): Notice {
  const { resource, ids, time, step } = blockage;
  const train = step?.train ?? trainOf(job);
  const key: Resource | 'noLine' | 'noLocomotive' =
    ids.length > 0 || resource === 'time' || resource === 'route'
      ? resource
      : resource === 'line'
        ? 'noLine'
        : 'noLocomotive';
  const at = resource === 'line' ? job.at : time.start;
  const params = { train: nameOf(train), task: step?.task ?? '', time: formatClock(at) };
  const what =
    job.type === 'service'
      ? msg('draft.serviceOf', { id: job.locomotive })
      : msg(resource === 'line' ? 'draft.trainAt' : 'draft.taskOf', params);
  const span = { from: formatClock(time.start), to: formatClock(time.end) };
  const text = msg(`draft.blocked.${key}`, { what, ids: ids.join(', '), ...span });
  const details = resource === 'line' || resource === 'workLine' ? holdersOf(schedule, job, blockage) : [];
  return notice(type, type === 'remark' ? msg('draft.skipped', { text }) : text, train, at, ids, details);
}

function jobNotices(outcome: Outcome, plan: Plan): Notice[] {
  const { schedule } = outcome;
  const busy = new Set(plan.operations.map(({ locomotive }) => locomotive));
  return schedule.problem.jobs.flatMap((job) => {
    const placement = schedule.placements[job.index];
    if (!placement || !isWanted(outcome, job) || (job.type === 'service' && !busy.has(job.locomotive))) return [];
    const { blockage, skipped, line = '', misfit } = placement;
    if (blockage) return blockageNotice(schedule, job, blockage, 'obstacle');
    if (skipped) return blockageNotice(schedule, job, skipped, 'remark');
    if (job.type !== 'train') return [];
    const train = plan.trains.find(({ id }) => id === job.trains.at(-1)?.id);
    const params = { train: nameOf(train), time: formatClock(job.at), line };
    if (isNonStop(job.whole) && misfit >= OFF_DIRECT && job.lines.some((it) => it.misfit < OFF_DIRECT))
      return notice('remark', msg('draft.offDirect', params), train, job.at, [line]);
    const isEmpty = countsForDwell(job.whole) && job.arrives === undefined && wagonCount(train?.departure) === 0;
    return isEmpty ? notice('remark', msg('draft.emptyTrain', params), train, job.at) : [];
  });
}

function wagonNotices({ schedule, flows, parcels, wanted }: Outcome, lacking: Map<Demand, number>): Notice[] {
  const isOurs = (train: Train | undefined): boolean => !train || wanted.has(train.id);
  const notices: Notice[] = [];
  const stranded = flows.filter(({ demand, lot }) => !demand && isOurs(lot.train));
  for (const alike of Map.groupBy(stranded, ({ lot }) => lot.destination).values()) {
    const lots = alike.map(({ lot }) => lot);
    const [{ destination, train, arrived }] = lots as [(typeof lots)[0]];
    const takers = schedule.problem.demands.filter((demand) => lots.some(demand.accepts));
    const numbers = [...new Set(takers.map((demand) => nameOf(demand.train)))].join(', ');
    const params = { wagons: wagons(sumOf(alike, ({ count }) => count)), group: groupName(destination), numbers };
    const details = alike.map(({ lot, count }) =>
      msg('draft.broughtBy', { wagons: wagons(count), train: nameOf(lot.train), time: formatClock(lot.arrived) }),
    );
    if (takers.some(({ step }) => step.kept)) details.push(msg('draft.alreadyFormed'));
    const lines = [...new Set(parcels.filter(({ lot }) => lots.includes(lot)).map(({ line }) => line))];
    notices.push(
      notice(
        'obstacle',
        msg(takers.length > 0 ? 'draft.noRoomInTrains' : 'draft.noTrainTakes', params),
        train,
        arrived,
        lines,
        details,
      ),
    );
  }
  for (const [{ formed, train, destination, leaves, line }, count] of lacking) {
    if (formed || !isOurs(train)) continue;
    const params = {
      train: nameOf(train),
      time: formatClock(leaves),
      wagons: wagons(count),
      group: groupName(destination),
    };
    notices.push(notice('obstacle', msg('draft.lacking', params), train, leaves, line === undefined ? [] : [line]));
  }
  const misplaced = parcels.filter(
    ({ fit, lot, takenBy }) =>
      (fit === 'over' || fit === 'foreign') && isOurs(lot.train) && !(lot.step.kept && takenBy?.kept),
  );
  for (const alike of Map.groupBy(misplaced, ({ fit, line, lot }) =>
    JSON.stringify([fit, line, lot.destination]),
  ).values()) {
    const [{ fit, line, lot, start }] = alike as [(typeof alike)[0]];
    const params = {
      wagons: wagons(sumOf(alike, ({ count }) => count)),
      group: groupName(lot.destination),
      line,
      train: nameOf(lot.train),
      time: formatClock(start),
    };
    notices.push(
      notice(
        fit === 'over' ? 'obstacle' : 'remark',
        msg(fit === 'over' ? 'draft.overfull' : 'draft.foreignLine', params),
        lot.train,
        start,
        [line],
      ),
    );
  }
  const homeless = flows.find(
    ({ lot }) => !lot.step.kept && isOurs(lot.train) && !parcels.some((parcel) => parcel.lot === lot),
  )?.lot;
  if (homeless)
    notices.push(
      notice(
        'obstacle',
        msg('draft.noSortingLine', { train: nameOf(homeless.train), time: formatClock(homeless.arrived) }),
        homeless.train,
        homeless.arrived,
      ),
    );
  return notices;
}

const NORMS_OF: Partial<Record<Task, Norm[]>> = {
  breakup: ['arrivalInspection', 'breakup', 'lightRun', 'servicing'],
  makeup: ['makeup', 'transfer', 'departureInspection', 'lightRun', 'servicing'],
  inspection: ['arrivalInspection'],
  detach: ['transfer'],
  attach: ['transfer'],
  placing: ['placing'],
  cargo: ['cargo'],
};

function dataNotices({ schedule, wanted }: Outcome): Notice[] {
  const { timeline, steps } = schedule.problem;
  const { station, trains } = timeline.plan;
  const used = new Set(steps.flatMap(({ task }) => NORMS_OF[task] ?? []));
  const assumed = [...used].filter((norm) => !normsOf(station)[norm]);
  const details = assumed.map((norm) =>
    msg('draft.assumedNorm', { name: msg(`norm.${norm}`), minutes: minutesFor(station, norm) }),
  );
  const unloaded = trains.flatMap((train) =>
    (wanted.has(train.id) && countsForDwell(train) ? (train.arrival?.wagons ?? []) : [])
      .filter((group) => group.kind === 'local' && (!train.departure || group.then) && !loadingLineOf(timeline, group))
      .map(({ count, destination }) =>
        notice(
          'remark',
          msg('draft.noLoadingLine', { train: nameOf(train), wagons: wagons(count), line: destination ?? '–' }),
          train,
          train.arrival?.at,
        ),
      ),
  );
  return assumed.length > 0
    ? [notice('remark', msg('draft.assumedNorms'), undefined, undefined, [], details), ...unloaded]
    : unloaded;
}

function servicingNotices({ schedule }: Outcome, { operations }: Plan): Notice[] {
  const { roles } = schedule.problem.timeline.lookup;
  const astray = operations.find(
    ({ kind, drafted, line = '' }) => kind === 'service' && drafted && roles.get(line) !== 'servicing',
  );
  return astray
    ? [notice('remark', msg('draft.noServicingLine', { line: astray.line ?? '–' }), undefined, astray.at)]
    : [];
}

/** Obstacles first, then by time. */
export function noticesOf(outcome: Outcome, lacking: Map<Demand, number>, plan: Plan): Notice[] {
  const byTime = (a: Notice, b: Notice): number => (a.at ?? -1) - (b.at ?? -1);
  const all = [
    ...jobNotices(outcome, plan).sort(byTime),
    ...wagonNotices(outcome, lacking),
    ...dataNotices(outcome),
    ...servicingNotices(outcome, plan),
  ];
  return [...all.filter(({ type }) => type === 'obstacle'), ...all.filter(({ type }) => type === 'remark')];
}
