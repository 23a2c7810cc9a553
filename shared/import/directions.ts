// Maps the points that trains come from and go to onto the station's directions. A direction remembers its points.
import { directionOf } from '../plan/facts.ts';
import { idMaker } from '../plan/ids.ts';
import type { Direction, Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { bareName } from '../timetable/stations.ts';
import type { Neighbour } from './incoming.ts';

/** How a point came by its direction. The window and the command line ask for a `guessed` one to be checked. */
export type Basis = 'chosen' | 'known' | 'guessed' | 'new';

export interface Mapping {
  point: Neighbour;
  direction: string;
  basis: Basis;
  trains: number;
}

/** By point: the id of its direction, or null for a new direction of its own. */
export type DirectionChoices = ReadonlyMap<string, string | null>;

/** A question mark is a letter that the file's code page did not have. */
export function isSameName(written: string, known: string): boolean {
  const spellings = written.includes('?') ? ['s', 't'].map((letter) => written.replaceAll('?', letter)) : [written];
  return written === known || (bareName(known) !== '' && spellings.map(bareName).includes(bareName(known)));
}

function knownDirection({ id, name }: Neighbour, directions: readonly Direction[]): Direction | undefined {
  return (
    directions.find(({ points }) => points?.some((point) => isSameName(name, point))) ??
    directions.find((it) => it.name === name) ??
    directions.find((it) => it.id === id) ??
    directions.find((it) => isSameName(name, it.name) || isSameName(name, it.id))
  );
}

function commonest(votes: (string | undefined)[]): string | undefined {
  const tally = Map.groupBy(votes.filter(Boolean), (vote) => vote);
  return [...tally].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** Where the plan's own trains of the same numbers go, or else a direction named after a station down the line. */
function guessedDirection(line: Neighbour[], trains: readonly Train[], plan: Plan): string | undefined {
  // A table with no column of directions has only the ends of the station for names.
  if (line.every(({ id, end }) => id === end)) return undefined;
  const byNumber = Map.groupBy(plan.trains, ({ type, number }) => `${type} ${number}`);
  const byTrains = trains.flatMap((train) =>
    SIDES.filter((side) => line.some(({ id }) => id === directionOf(train, side))).flatMap(
      (side) => byNumber.get(`${train.type} ${train.number}`)?.map((old) => directionOf(old, side)) ?? [],
    ),
  );
  const names = plan.station.directions.map(({ id, name }) => ({ id, start: `${bareName(name)} ` }));
  const byRoute = line
    .flatMap(({ name, beyond }) => [name, ...beyond])
    .map((station) => names.find(({ start }) => `${bareName(station)} `.startsWith(start))?.id);
  // "Ploiești" for a direction that has Ploiești Sud.
  const [byTown, another] = plan.station.directions.filter(({ name, points = [] }) =>
    [name, ...points].some((known) => line.some((point) => bareName(known).startsWith(`${bareName(point.name)} `))),
  );
  return commonest(byTrains) ?? commonest(byRoute) ?? (another ? undefined : byTown?.id);
}

function remembering(direction: Direction, mappings: Mapping[]): Direction {
  const others = (direction.points ?? []).filter((name) => !mappings.some(({ point }) => isSameName(point.name, name)));
  const own = mappings.filter((it) => it.direction === direction.id && !isSameName(it.point.name, direction.name));
  const points = [...others, ...own.map(({ point }) => point.name).filter((name) => name !== direction.id)].sort();
  if (points.join('\n') === (direction.points ?? []).toSorted().join('\n')) return direction;
  return { ...direction, points: points.length > 0 ? points : undefined };
}

export function mapDirections(
  plan: Plan,
  neighbours: readonly Neighbour[],
  trains: readonly Train[],
  chosen: DirectionChoices = new Map(),
): { directions: Direction[]; mappings: Mapping[] } {
  const old = plan.station.directions;
  const added: Direction[] = [];
  const newId = idMaker(old);
  const add = ({ id, name, end }: Neighbour): string => {
    const direction = { id: newId(id), name, end };
    added.push(direction);
    return direction.id;
  };
  const countAt = ({ id }: Neighbour): number =>
    trains.filter((train) => SIDES.some((side) => directionOf(train, side) === id)).length;

  const guesses = [...Map.groupBy(neighbours, ({ first }) => first).values()].flatMap((line) => {
    const known = line.map((point) => knownDirection(point, old)?.id);
    const guess = known.find(Boolean) ?? guessedDirection(line, trains, plan);
    const direction = guess ?? add(line[0] as Neighbour);
    return line.map((point, n): Mapping => {
      const basis = known[n] ? 'known' : guess || n > 0 ? 'guessed' : 'new';
      return { point, direction: known[n] ?? direction, basis, trains: countAt(point) };
    });
  });
  const mappings = guesses.map((guess): Mapping => {
    const choice = chosen.get(guess.point.id);
    if (choice === null && guess.basis !== 'new') return { ...guess, direction: add(guess.point), basis: 'chosen' };
    const isThere = [...old, ...added].some(({ id }) => id === choice);
    return choice && isThere ? { ...guess, direction: choice, basis: 'chosen' } : guess;
  });
  const used = added.filter(({ id }) => mappings.some((it) => it.direction === id && it.trains > 0));
  const directions = [...old, ...used];
  const kept = mappings.filter((it) => directions.some(({ id }) => id === it.direction));
  return { directions: directions.map((direction) => remembering(direction, kept)), mappings: kept };
}

export function withDirections(train: Train, mappings: readonly Mapping[]): Train {
  const directionFor = (id: string): string => mappings.find(({ point }) => point.id === id)?.direction ?? id;
  const { arrival, departure } = train;
  return {
    ...train,
    arrival: arrival && { ...arrival, from: directionFor(arrival.from) },
    departure: departure && { ...departure, to: directionFor(departure.to) },
  };
}
