// Timetables do not say which train a set leaves as, so the links are proposed.
import { shareADate } from '../plan/days.ts';
import type { Train } from '../plan/schema.ts';
import { MINUTE, until } from '../time/clock.ts';

/** What a timetable tells of a train beyond its call. */
export interface Journey {
  operator: string | undefined;
  origin: string | undefined;
  terminus: string | undefined;
}

const LEAST_TURN = 5 * MINUTE;
/** A set that waits longer is taken away from the platform, which the plan has to draw. */
const MOST_TURN = 90 * MINUTE;

/** Regional trains of any kind share their sets, and so do the long-distance ones. */
const classOf = ({ category = '' }: Train): string => category.slice(0, 1);

/**
 * Pairs a terminating train with a starting one of the same operator and class that leaves soon after, on some of the
 * same days, by the way it came. One that goes back to where it began comes first, then the shorter wait.
 */
export function proposeTurnRounds(journeys: ReadonlyMap<Train, Journey | undefined>): [Train, Train][] {
  const trains = [...journeys.keys()].filter(({ type }) => type === 'passenger');
  const starting = trains.filter(({ arrival }) => !arrival);
  const options = trains.flatMap((ending) =>
    (ending.departure ? [] : starting).flatMap((onward) => {
      const [came, goes] = [journeys.get(ending), journeys.get(onward)];
      const wait = until(ending.arrival?.at ?? 0, onward.departure?.at ?? 0);
      const fits =
        wait >= LEAST_TURN &&
        wait <= MOST_TURN &&
        ending.arrival?.from === onward.departure?.to &&
        came?.operator === goes?.operator &&
        classOf(ending) === classOf(onward) &&
        shareADate(ending.days, onward.days);
      return fits ? { ending, onward, cost: wait + (came?.origin === goes?.terminus ? 0 : MOST_TURN) } : [];
    }),
  );
  const linked = new Set<Train>();
  return options
    .sort((a, b) => a.cost - b.cost)
    .filter(({ ending, onward }) => !linked.has(ending) && !linked.has(onward) && linked.add(ending).add(onward))
    .map(({ ending, onward }) => [ending, onward]);
}
