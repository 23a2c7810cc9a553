// The switches and diagonals that are most in demand, as rows for the sheet (Instruction 115, art. 2(3) and 13(2)).
import { pushTo } from '../collections.ts';
import { MINUTE } from '../time/clock.ts';
import { lengthOfPieces, pieces, union } from '../time/span.ts';
import type { Hold, Traffic } from '../timeline/holds.ts';
import type { Spot } from './graph.ts';
import { switchesOfRow } from './ways.ts';

export interface Diagonal {
  name: string;
  spots: Spot[];
  /** For which it is passed or blocked. */
  minutes: number;
  hasRow: boolean;
}

const MOST_PROPOSED = 6;
const MOST_IN_NAME = 4;

/**
 * Switches that the same movements pass are one diagonal. One whose movements all pass a busier one as well cannot be
 * the limit, and is left out. So is one that no train uses, since formulas 14 to 17 give a number of trains.
 */
export function busiestOf({ holds, ways: { network } }: Traffic): Diagonal[] {
  const [passing, blocking] = [new Map<Spot, Hold[]>(), new Map<Spot, Hold[]>()];
  for (const hold of holds) {
    for (const spot of hold.way.passed) pushTo(passing, spot, hold);
    for (const spot of hold.way.blocked) pushTo(blocking, spot, hold);
  }
  const minutesOf = (spot: Spot): number =>
    lengthOfPieces(union([passing, blocking].flatMap((it) => it.get(spot) ?? []).flatMap(pieces))) / MINUTE;
  const ranked = [...passing]
    .filter(([, own]) => own.some(({ type }) => type === 'train'))
    .map(([spot, own]) => ({ spots: [spot], users: new Set(own), minutes: minutesOf(spot) }))
    .sort((a, b) => b.minutes - a.minutes || b.users.size - a.users.size);
  const chosen: typeof ranked = [];
  for (const it of ranked) {
    const busier = chosen.find(({ users }) => it.users.isSubsetOf(users));
    if (!busier) chosen.push(it);
    else if (busier.users.size === it.users.size && busier.spots.length < MOST_IN_NAME) busier.spots.push(...it.spots);
  }
  const shown = new Set(network.station.switches.flatMap(({ id }) => switchesOfRow(network, id)));
  return chosen.slice(0, MOST_PROPOSED).map(({ spots, minutes }) => ({
    name: spots
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b, 'ro', { numeric: true }))
      .join('/'),
    spots,
    minutes,
    hasRow: spots.some((spot) => shown.has(spot)),
  }));
}
