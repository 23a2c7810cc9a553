// Which train of the plan each incoming train is.
import { shareADate } from '../plan/days.ts';
import { directionOf } from '../plan/facts.ts';
import type { Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { DAY, MINUTE, offset } from '../time/clock.ts';

/** A train that goes the same way within this much of a dropped one's times is that train, renumbered. */
const RENUMBERING = 5 * MINUTE;

function distance(a: Train, b: Train): number {
  let seconds = 0;
  for (const side of SIDES) {
    const [own, other] = [a[side], b[side]];
    if (!own !== !other) seconds += DAY;
    if (own && other)
      seconds += Math.abs(offset(own.at, other.at)) + (directionOf(a, side) === directionOf(b, side) ? 0 : DAY / 4);
  }
  return seconds;
}

/** Tells variants with the same times apart. */
const daysDiffer = (a: Train, b: Train): number =>
  JSON.stringify(a.days) === JSON.stringify(b.days) ? 0 : shareADate(a.days, b.days) ? 0.25 : 0.5;

/** For each incoming train that has one, its train in the plan. Only those in `droppable` can have been renumbered. */
export function matchTrains(
  old: readonly Train[],
  incoming: readonly Train[],
  droppable: (train: Train) => boolean,
): Map<Train, Train> {
  const matches = new Map<Train, Train>();
  const taken = new Set<Train>();
  const pairUp = (candidatesOf: (train: Train) => readonly Train[]): void => {
    const options = incoming.flatMap((train) =>
      (matches.has(train) ? [] : candidatesOf(train)).map((it) => ({
        train,
        it,
        cost: distance(train, it) + daysDiffer(train, it),
      })),
    );
    for (const { train, it } of options.sort((a, b) => a.cost - b.cost)) {
      if (matches.has(train) || taken.has(it)) continue;
      matches.set(train, it);
      taken.add(it);
    }
  };
  // Freight and passenger trains are numbered apart, and may share a number.
  const keyOf = ({ number, type }: Train): string => `${type === 'freight'} ${number}`;
  const byNumber = Map.groupBy(old, keyOf);
  pairUp((train) => byNumber.get(keyOf(train)) ?? []);
  const left = old.filter((train) => !taken.has(train));
  pairUp((train) => left.filter((it) => it.number === train.number && distance(train, it) === 0));
  const dropped = left.filter(droppable);
  pairUp((train) => dropped.filter((it) => it.type === train.type && distance(train, it) <= RENUMBERING));
  return matches;
}
