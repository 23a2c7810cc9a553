// The steps before a freight train's departure, and the wagons that they ask for.
import { workLines } from '../../edits/propose/resources.ts';
import { destinationsOf } from '../../edits/propose/sorting.ts';
import { groupsChanged, movesOf } from '../../edits/propose/wagons.ts';
import { wagonCount } from '../../plan/facts.ts';
import { MAX_WAGONS, type Operation, type Train, type WagonGroup } from '../../plan/schema.ts';
import { until } from '../../time/clock.ts';
import { distanceFrom } from '../../timeline/stays.ts';
import { type Builder, namesOf } from './builder.ts';
import { type DrawnWork, drawnWorkOf, shareOut } from './drawn-work.ts';
import { type Demand, isThrough, type Lot, type Step, type TrainJob } from './model.ts';

export const isBoundFor = (lot: Lot, names: readonly string[]): boolean =>
  lot.names.length === 0 || lot.names.some((name) => names.includes(name));

function makeupOf(builder: Builder, job: TrainJob, train: Train, wagons: number): Step {
  const { timeline } = builder;
  const [makeup, transfer] = [builder.seconds('makeup'), builder.seconds('transfer')];
  const to = train.departure?.line;
  if (isThrough(job)) {
    const seconds = builder.isDirect ? builder.seconds('placing') : transfer;
    return builder.step('attach', seconds, -1, train, { onLine: seconds, to });
  }
  const leads = workLines(timeline, 'makeup');
  if (leads.length === 0) return builder.step('makeup', makeup, -1, train, { onLine: makeup, to });
  const long = leads.filter((id) => builder.capacity(id) >= wagons);
  const rest = { workLines: long.length > 0 ? long : leads, onLine: transfer, to };
  return builder.step('makeup', makeup + transfer, -1, train, rest);
}

function exactDemand(builder: Builder, train: Train, step: Step, leaves: number, group: WagonGroup): Demand {
  const { kind, count, destination } = group;
  const names = destination ? namesOf(destination) : namesOf(...destinationsOf(builder.timeline, train));
  // A group with no destination of its own is of the train's, if any wagon is known by these.
  const isNamed = !!destination || builder.problem.lots.some((lot) => lot.names.some((name) => names.includes(name)));
  const accepts = (lot: Lot): boolean => lot.kind === kind && (!isNamed || isBoundFor(lot, names));
  return { step, least: count, most: count, train, destination, leaves, line: undefined, accepts };
}

/** Whether the drafter is to choose the train's wagons, or some more of them. */
function isToBeFormed({ arrival, departure }: Train, added: readonly WagonGroup[]): boolean {
  return added.length === 0 && (!arrival || departure?.takes !== undefined);
}

/** Adds what brings the wagons. It is called once all lots are known; the inspection is put before it afterwards. */
export function addPickUps(builder: Builder, job: TrainJob, train: Train, leaves: number): DrawnWork {
  const { demands, lots } = builder.problem;
  const startOf = ({ at }: Operation): number =>
    leaves - (isThrough(job) ? until(at, leaves) : distanceFrom('departure', leaves, at));
  const drawn = drawnWorkOf(builder, train, 'departure');
  const { onLead, carriers, moves } = drawn;
  const added = groupsChanged(job.whole, 'departure');
  let { rest } = shareOut(builder, added, moves, 'from');
  if (carriers.length > 0) job.before.push(builder.kept(carriers, startOf, -1));

  if (onLead) {
    const { line, counts, isLacking } = onLead;
    const work = builder.kept(onLead.work, startOf, -1);
    const stands = { line, at: (isLacking ? work.kept?.start : work.kept?.end) ?? 0 };
    if (isLacking) {
      const step = builder.step('makeup', builder.seconds('makeup'), -1, train, {
        workLines: [line],
        to: line,
        stands,
      });
      const split = shareOut(builder, rest, movesOf(counts, line, line), 'from');
      job.before.push(step);
      for (const { group } of split.shares) demands.push(exactDemand(builder, train, step, leaves, group));
      rest = split.rest;
    } else {
      const seconds = builder.seconds('transfer');
      const transfer = { from: line, to: train.departure?.line, counts, onLine: seconds, stands };
      job.before.push(builder.step('carry', seconds, 1, train, transfer), { ...work, onLine: undefined });
    }
  }

  if (rest.length > 0) {
    const step = makeupOf(builder, job, train, wagonCount(train.departure));
    job.before.push(step);
    for (const group of rest) demands.push(exactDemand(builder, train, step, leaves, group));
  } else if (isToBeFormed(job.whole, added) && job.before.length === 0) {
    const names = namesOf(...destinationsOf(builder.timeline, train));
    const isStated = train.departure?.takes !== undefined;
    // Wagons like those that the train leaves here would read, in its lists, as never having been taken off.
    const dropped = groupsChanged(job.whole, 'arrival');
    const isLikeDropped = ({ kind, destination }: Lot): boolean =>
      dropped.some((it) => it.kind === kind && (!it.destination || !destination || it.destination === destination));
    const accepts = (lot: Lot): boolean =>
      isBoundFor(lot, names) && (isStated || lot.names.length > 0) && !isLikeDropped(lot);
    const [staying, limit] = [wagonCount(train.departure), train.departure?.takes?.maxWagons ?? MAX_WAGONS];
    if (limit <= staying || !lots.some(accepts)) return drawn;
    const step = makeupOf(builder, job, train, limit);
    job.before.push(step);
    // A train that starts here is in the timetable, so it is not left to run empty.
    const [least, most] = [isThrough(job) ? 0 : 1, limit - staying];
    const formed = { job, staying };
    demands.push({ step, least, most, formed, train, destination: undefined, leaves, line: undefined, accepts });
  }
  return drawn;
}
