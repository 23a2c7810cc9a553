// Takes out of a plan what is to be drafted again, and fills in what follows from the rest with no search.
import { mapSides, type Part, withoutMark, withParts } from '../edits/locks.ts';
import { groupsChanged } from '../edits/propose/wagons.ts';
import { bringsTo, countsForDwell, linesOf, takesFrom } from '../plan/facts.ts';
import type { Movement, Operation, Plan, Train, WagonGroup } from '../plan/schema.ts';
import { isWorkLine, type Side, takesTrains } from '../plan/vocabulary.ts';
import { until } from '../time/clock.ts';
import { buildLookup, type Lookup } from '../timeline/lookup.ts';
import { consistsOf } from '../timetable/place.ts';
import { buildProblem } from './problem/index.ts';
import type { Problem } from './problem/model.ts';

/** Which trains' work is drawn: every train's, or that of the ids given. With `missing`, earlier drafts stay too. */
export type Scope = 'all' | 'missing' | { trains: readonly string[] };

/** A set that arrives as one train and leaves as another is drafted as one. */
export function trainsIn(plan: Plan, scope: Scope): Set<string> {
  const consists = consistsOf(plan.station, plan.trains).map(({ trains }) => trains.map(({ id }) => id));
  return new Set(
    consists.filter((ids) => typeof scope === 'string' || ids.some((id) => scope.trains.includes(id))).flat(),
  );
}

/** A make-up and its transfer are one movement of the same wagons, so a lock on either holds both. */
function isTiedToLocked({ roles, byTrain }: Lookup, operation: Operation): boolean {
  const leadsOf = ({ moves = [] }: Operation): string[] =>
    moves.flatMap(({ from, to }) => [from, to]).filter((line) => isWorkLine(roles.get(line)));
  const work = byTrain.get(operation.train ?? '') ?? [];
  return work.some((other) => !other.drafted && leadsOf(other).some((line) => leadsOf(operation).includes(line)));
}

function stayingOf(train: Train): WagonGroup[] | undefined {
  if (!train.arrival) return undefined;
  const added = groupsChanged(train, 'departure');
  return train.departure?.wagons?.flatMap((group) => {
    const extra = added.find(
      ({ kind, destination, count }) => count > 0 && kind === group.kind && destination === group.destination,
    );
    const count = Math.min(group.count, extra?.count ?? 0);
    if (extra) extra.count -= count;
    return count < group.count ? { ...group, count: group.count - count } : [];
  });
}

function releaseTrain(train: Train, work: readonly Operation[]): Train {
  return mapSides(train, (movement, side) => {
    const isHeld = (part: Part): boolean =>
      work.some((it) => (part === 'line' ? linesOf(it).includes(movement.line ?? '') : bringsTo(it, movement.line)));
    const freed = movement.drafted?.filter((part) => !isHeld(part)) ?? [];
    if (freed.length === 0) return movement;
    const rest = { ...withParts(movement, movement.drafted?.filter(isHeld) ?? []) };
    if (freed.includes('line')) delete rest.line;
    if (freed.includes('wagons')) {
      rest.wagons = side === 'departure' ? stayingOf(train) : undefined;
      if (!rest.wagons) delete rest.wagons;
    }
    return rest;
  });
}

/** Drafted light runs always go: they only follow from the rest, and are drawn again around it. */
function release(plan: Plan, scope: Scope): Plan {
  const lookup = buildLookup(plan);
  const trains = scope === 'missing' ? new Set<string>() : trainsIn(plan, scope);
  const isFreed = (operation: Operation): boolean =>
    operation.kind === 'light-run' ||
    ((operation.train === undefined ? scope === 'all' : trains.has(operation.train)) &&
      !isTiedToLocked(lookup, operation));
  const operations = plan.operations.filter((operation) => !operation.drafted || !isFreed(operation));
  const kept = Map.groupBy(operations, ({ train }) => train);
  const lines = plan.station.lines.map((line) => {
    if (!line.drafted) return line;
    const rest = withoutMark(line);
    delete rest.openingStock;
    return rest;
  });
  return {
    ...plan,
    station: plan.station.lines.some(({ drafted }) => drafted) ? { ...plan.station, lines } : plan.station,
    trains: plan.trains.map((train) => (trains.has(train.id) ? releaseTrain(train, kept.get(train.id) ?? []) : train)),
    operations,
  };
}

export function withDrafted<T extends Movement>(movement: T, fields: Pick<Movement, Part>): T {
  return withParts({ ...movement, ...fields }, [...(movement.drafted ?? []), ...(Object.keys(fields) as Part[])]);
}

/** Gives the movement that line, unless it has one. */
export function withLine<T extends Movement>(movement: T, line: string | undefined): T {
  return movement.line === undefined && line !== undefined ? withDrafted(movement, { line }) : movement;
}

/** The line that the train's drawn work next to that side is done on. */
function lineOfWork({ roles, byTrain }: Lookup, train: Train, side: Side, at: number): string | undefined {
  const distance = (work: Operation): number => (side === 'arrival' ? until(at, work.at) : until(work.at, at));
  const touches = side === 'arrival' ? takesFrom : bringsTo;
  return (byTrain.get(train.id) ?? [])
    .toSorted((a, b) => distance(a) - distance(b))
    .flatMap((work) => linesOf(work).filter((line) => work.kind === 'process' || touches(work, line)))
    .find((line) => takesTrains(roles.get(line)));
}

/** A train keeps the line that its other side or its drawn work has, and a transit train its transit wagons. */
function settleEvident(plan: Plan): Plan {
  const lookup = buildLookup(plan);
  const settled = new Map<Train, Train>();
  for (const { trains, whole } of consistsOf(plan.station, plan.trains)) {
    const [first, last] = [trains[0] as Train, trains.at(-1) as Train];
    const { arrival, departure } = whole;
    const comes = arrival && (arrival.line ?? lineOfWork(lookup, first, 'arrival', arrival.at));
    const goes = departure && (departure.line ?? lineOfWork(lookup, last, 'departure', departure.at));
    const transit = countsForDwell(whole) ? arrival?.wagons?.filter(({ kind }) => kind === 'transit') : undefined;
    for (const train of trains) {
      const next = mapSides(train, (movement, side) => {
        const line = side === 'arrival' ? (comes ?? goes) : (goes ?? comes);
        const placed = withLine(movement, line);
        return side === 'departure' && !movement.wagons && transit?.length
          ? withDrafted(placed, { wagons: transit })
          : placed;
      });
      settled.set(train, next);
    }
  }
  return { ...plan, trains: plan.trains.map((train) => settled.get(train) ?? train) };
}

export const problemOf = (plan: Plan, scope: Scope): Problem => buildProblem(settleEvident(release(plan, scope)));
