// Which of a train's groups each drawn move carries. A move names only a kind, so lines and counts have to tell.
import { sumOf } from '../../collections.ts';
import type { Move, Operation, Train, WagonGroup } from '../../plan/schema.ts';
import { isLoadingPoint, isWorkLine } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import { HOUR, until } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { linesFor } from './sorting.ts';
import { countsOf, groupsChanged } from './wagons.ts';

/** Off the train, onto it, and for its local wagons to the loading point and back. */
export const LEGS = ['drop', 'pick-up', 'placing', 'collecting'] as const;
export type Leg = (typeof LEGS)[number];

/** A move, or as much of it as belongs to one group. */
export interface Part extends Move {
  operation: Operation;
}

export interface Share {
  group: WagonGroup;
  parts: Part[];
}

/** Work that names no train is taken to be that of a train that has just come, or is about to leave. */
const NEAR = 2 * HOUR;

export const countIn = (parts: readonly { count: number }[]): number => sumOf(parts, ({ count }) => count);

export function nameOn(leg: Leg, { kind, destination = '', then = '' }: WagonGroup): string {
  return JSON.stringify([kind, fold(destination), leg === 'collecting' ? fold(then) : '']);
}

/** The loading point that a local group names; the station's first if it names none. */
export function loadingLineOf({ lookup }: Timeline, { kind, destination }: WagonGroup): string | undefined {
  if (kind !== 'local') return undefined;
  const points = [...lookup.lines.keys()].filter((id) => isLoadingPoint(lookup.roles.get(id)));
  return points.find((id) => !destination || fold(id) === fold(destination));
}

/** The train's groups on that leg, those of one name as one. */
export function groupsOn(timeline: Timeline, train: Train, leg: Leg): WagonGroup[] {
  const groups = groupsChanged(train, leg === 'pick-up' ? 'departure' : 'arrival').filter(
    (group) => leg === 'drop' || leg === 'pick-up' || loadingLineOf(timeline, group) !== undefined,
  );
  return [...Map.groupBy(groups, (group) => nameOn(leg, group)).values()].map((alike) => ({
    ...(alike[0] as WagonGroup),
    count: countIn(alike),
  }));
}

/** Whether the train's wagons only pass over the line, between the train's own line and the sorting work. */
function isRelay({ lookup }: Timeline, train: Train, line: string): boolean {
  if (line === train.arrival?.line || line === train.departure?.line) return false;
  const sortsThere = ({ kind, moves = [] }: Operation): boolean =>
    moves.some(({ from, to }) => (kind === 'breakup' && from === line) || (kind === 'makeup' && to === line));
  return isWorkLine(lookup.roles.get(line)) || (lookup.byTrain.get(train.id)?.some(sortsThere) ?? false);
}

function legOf(timeline: Timeline, train: Train, { from, to, kind }: Move): Leg | undefined {
  const isOff = from === train.arrival?.line || isRelay(timeline, train, from);
  const isOn = to === train.departure?.line || isRelay(timeline, train, to);
  if (isOff || isOn) return isOff === isOn ? undefined : isOff ? 'drop' : 'pick-up';
  const loads = (line: string): boolean => kind === 'local' && isLoadingPoint(timeline.lookup.roles.get(line));
  return loads(to) ? 'placing' : loads(from) ? 'collecting' : undefined;
}

export function partsOn(timeline: Timeline, train: Train, leg: Leg): Part[] {
  const { arrival, departure } = train;
  const near = arrival && departure ? until(arrival.at, departure.at) : NEAR;
  const isBeside = ({ at }: Operation, { from, to }: Move): boolean =>
    leg === 'drop'
      ? from === arrival?.line && until(arrival.at, at) < near
      : leg === 'pick-up' && to === departure?.line && until(at, departure.at) <= near;
  return timeline.lookup.operations.flatMap((operation) =>
    (operation.moves ?? [])
      .filter((move) =>
        operation.train === undefined
          ? isBeside(operation, move)
          : operation.train === train.id && legOf(timeline, train, move) === leg,
      )
      .map((move) => ({ ...move, operation })),
  );
}

/** The lines on which a group is looked for on that leg. */
export function usualLines(timeline: Timeline, leg: Leg, group: WagonGroup): string[] {
  const point = loadingLineOf(timeline, group);
  if (leg === 'placing') return point === undefined ? [] : [point];
  if (leg === 'pick-up' && !group.destination) return [];
  const lines = linesFor(timeline, leg === 'collecting' ? group.then : group.destination).map(({ id }) => id);
  return leg === 'drop' && point !== undefined ? [...lines, point] : lines;
}

export const farLine = (leg: Leg, { from, to }: Move): string => (leg === 'pick-up' ? from : to);

export function sharesOf(timeline: Timeline, train: Train, leg: Leg): Share[] {
  const groups = groupsOn(timeline, train, leg);
  const shares = groups.map((group): Share => ({ group, parts: [] }));
  const free = partsOn(timeline, train, leg);
  const [wanted, drawn] = [countsOf(groups), countsOf(free)];
  const usual = new Map(groups.map((group) => [group, usualLines(timeline, leg, group)]));

  type Test = (group: WagonGroup, part: Part) => boolean;
  const isPossible: Test = (group, { kind, from, to }) =>
    kind === group.kind &&
    (leg === 'drop' || leg === 'pick-up' || loadingLineOf(timeline, group) === (leg === 'placing' ? to : from));
  const isUsual: Test = (group, part) => usual.get(group)?.includes(farLine(leg, part)) ?? false;
  // Where all is drawn, the count tells a group on a line of the user's own choice.
  const isWhole: Test = ({ kind, count }, part) => count === part.count && wanted[kind] === drawn[kind];
  const hand = (test: Test, isBounded: boolean): void => {
    for (const { group, parts } of shares) {
      for (const part of free) {
        const count = Math.min(part.count, isBounded ? group.count - countIn(parts) : Infinity);
        if (count <= 0 || !isPossible(group, part) || !test(group, part)) continue;
        parts.push({ ...part, count });
        part.count -= count;
      }
    }
  };
  const isBoth: Test = (group, part) => isUsual(group, part) && isWhole(group, part);
  const any: Test = () => true;
  for (const test of [isBoth, isWhole, isUsual, any]) hand(test, true);
  // What is drawn beyond the train's wagons still belongs to one of its groups.
  for (const test of [isUsual, any]) hand(test, false);
  return shares;
}

/** What no drawn move carries on that leg. */
export function missingOn(timeline: Timeline, train: Train, leg: Leg): WagonGroup[] {
  return sharesOf(timeline, train, leg)
    .map(({ group, parts }) => ({ ...group, count: group.count - countIn(parts) }))
    .filter(({ count }) => count > 0);
}
