// Writes a schedule into the plan: the trains' lines and wagons, and the operations.
import { compareText, NONE, sumOf } from '../../collections.ts';
import { mapSides } from '../../edits/locks.ts';
import { countsOf, groupsChanged } from '../../edits/propose/wagons.ts';
import { bringsTo, countsForDwell } from '../../plan/facts.ts';
import { serialMaker } from '../../plan/ids.ts';
import type { Operation, Plan, Train, WagonGroup } from '../../plan/schema.ts';
import { WAGON_KINDS } from '../../plan/vocabulary.ts';
import { type Job, trainOf, type TrainJob } from '../problem/model.ts';
import { withDrafted, withLine } from '../release.ts';
import type { Flow } from '../search/flows.ts';
import type { Schedule } from '../search/schedule.ts';
import type { Parcel } from '../search/storage.ts';
import { lightRunsFor } from './runs.ts';
import { withOpeningStock } from './stock.ts';
import { handlingOf, type Work, workFor } from './work.ts';

function groupsOf(flows: readonly Flow[]): WagonGroup[] {
  const alike = Map.groupBy(flows, ({ lot }) => JSON.stringify([WAGON_KINDS.indexOf(lot.kind), lot.destination]));
  return [...alike]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, parts]) => {
      const { kind, destination } = (parts[0] as Flow).lot;
      return { kind, count: sumOf(parts, ({ count }) => count), ...(destination !== undefined && { destination }) };
    });
}

/** The wagons that a departure gains: those chosen for it or, if it states none, those that drawn work brings it. */
function gainedBy(job: TrainJob, flows: readonly Flow[], work: readonly Work[]): WagonGroup[] {
  const chosen = flows.filter(({ demand }) => demand?.formed?.job === job);
  if (chosen.length > 0 || !countsForDwell(job.whole) || groupsChanged(job.whole, 'departure').length > 0)
    return groupsOf(chosen);
  const { id, departure } = job.trains.at(-1) as Train;
  if (!departure || (job.arrives !== undefined && !departure.takes)) return [];
  const own = work.filter((it) => it.train === id && bringsTo(it as Operation, departure.line));
  const counts = countsOf(
    own
      .flatMap(({ moves }) => moves ?? [])
      .filter(({ to, from }) => to === departure.line && from !== job.whole.arrival?.line),
  );
  const drawn = groupsOf(flows.filter(({ demand }) => demand?.train?.id === id));
  return WAGON_KINDS.flatMap((kind) => {
    const named = drawn.filter((group) => group.kind === kind);
    return countsOf(named)[kind] === counts[kind] ? named : counts[kind] > 0 ? { kind, count: counts[kind] } : [];
  });
}

/** An operation that comes out as it was keeps its id and its place in the file, so that plans compare well. */
function adder(original: Plan): (plan: Plan, work: readonly Work[]) => Plan {
  const keyOf = ({ kind, at, minutes, line, from, to, locomotive, crew, train, moves }: Work): string =>
    JSON.stringify([kind, at, minutes, line, from, to, locomotive, crew, train, moves]);
  const known = new Map(original.operations.filter(({ drafted }) => drafted).map((it) => [keyOf(it), it]));
  const places = new Map(original.operations.map((it, n) => [it, n]));
  const nextId = serialMaker(original.operations, 'o');
  return (plan, work) => {
    const present = new Set(plan.operations);
    const added = work
      .toSorted((a, b) => a.at - b.at)
      .map((it): Operation => {
        const same = known.get(keyOf(it));
        known.delete(keyOf(it));
        return same && !present.has(same) ? same : { id: nextId(), ...it, drafted: true };
      });
    const placeOf = (it: Operation): number => places.get(it) ?? places.size;
    return { ...plan, operations: [...plan.operations, ...added].sort((a, b) => placeOf(a) - placeOf(b)) };
  };
}

export interface Outcome {
  schedule: Schedule;
  flows: Flow[];
  parcels: Parcel[];
  /** The trains that were to be drafted. The others are scheduled too, so that room is left for them, but not drawn. */
  wanted: ReadonlySet<string>;
}

export function isWanted({ wanted }: Outcome, job: Job): boolean {
  const train = trainOf(job);
  return !train || wanted.has(train.id);
}

export function drawOutcome(original: Plan, outcome: Outcome): Plan {
  const { schedule, flows, parcels } = outcome;
  const { jobs, timeline } = schedule.problem;
  const { plan } = timeline;
  const handling = handlingOf(parcels);
  const drawn = jobs.flatMap((job) => {
    const placement = schedule.placements[job.index];
    return placement && isWanted(outcome, job) ? workFor(job, placement, handling) : [];
  });
  const busy = new Set(
    [...plan.operations, ...drawn.filter(({ kind }) => kind !== 'service')].map((it) => it.locomotive),
  );
  const work = drawn.filter(({ kind, locomotive }) => kind !== 'service' || busy.has(locomotive));

  const allWork = [...plan.operations, ...work];
  const trains = new Map(original.trains.map((train) => [train.id, train]));
  for (const job of jobs) {
    if (job.type !== 'train' || !isWanted(outcome, job)) continue;
    const line = schedule.placements[job.index]?.line;
    const gained = gainedBy(job, flows, allWork);
    for (const train of job.trains) {
      const next = mapSides(train, (movement, side) => {
        const placed = withLine(movement, line);
        return side === 'departure' && gained.length > 0
          ? withDrafted(placed, { wagons: [...(movement.wagons ?? NONE), ...gained] })
          : placed;
      });
      trains.set(train.id, next);
    }
  }
  const add = adder(original);
  const worked = add({ ...plan, trains: [...trains.values()] }, work);
  return withOpeningStock(add(worked, lightRunsFor(worked)), schedule, parcels);
}
