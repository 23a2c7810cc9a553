// A feed of stops names as a train's neighbour wherever it last stopped, which may be far down the line. The line
// itself is known by the first point on it.
import { pushTo } from '../collections.ts';
import type { Timetable } from './timetable.ts';

/** Makes a chain of short legs cheaper than one long leg over them, but not cheaper than a real detour. */
const LEG_EXPONENT = 1.25;

function distance([northA, eastA]: [number, number], [northB, eastB]: [number, number]): number {
  return Math.hypot(northA - northB, (eastA - eastB) * Math.cos((northA * Math.PI) / 180));
}

/** For each point with a known place, the station's neighbour through which the way to it leads. */
export function approachesTo({ services, places }: Timetable, station: string): Map<string, string> {
  const legs = new Map<string, { to: string; cost: number }[]>();
  const seen = new Set<string>();
  for (const { stops } of services) {
    stops.forEach(({ code: from }, n) => {
      const to = stops[n + 1]?.code ?? from;
      const [here, there] = [places.get(from), places.get(to)];
      if (!here || !there || seen.size === seen.add([from, to].sort().join('\n')).size) return;
      const cost = distance(here, there) ** LEG_EXPONENT;
      pushTo(legs, from, { to, cost });
      pushTo(legs, to, { to: from, cost });
    });
  }
  const costs = new Map([[station, 0]]);
  const approaches = new Map<string, string>();
  const queue = [station];
  for (const code of queue) {
    for (const { to, cost } of legs.get(code) ?? []) {
      const total = (costs.get(code) ?? 0) + cost;
      if (!(total < (costs.get(to) ?? Infinity))) continue;
      costs.set(to, total);
      approaches.set(to, approaches.get(code) ?? to);
      queue.push(to);
    }
  }
  return approaches;
}
