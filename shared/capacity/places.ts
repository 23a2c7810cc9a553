// Where in the plan a stated value lies.
import type { Stated } from '../plan/capacity-data.ts';
import type { Station } from '../plan/schema.ts';
import type { Key } from './quantities.ts';

/** The station itself, or one of its parts, or an interval of a direction's section. */
export interface Place {
  list?: 'directions' | 'compartments' | 'lines' | 'switches';
  id?: string;
  interval?: number;
}

export const STATION: Place = {};

export function holderAt(station: Station, { list, id }: Place): Pick<Station, 'capacity'> | undefined {
  return list ? station[list].find((entry) => entry.id === id) : station;
}

export function statedAt(station: Station, place: Place): Stated | undefined {
  const data = holderAt(station, place)?.capacity;
  return place.interval === undefined ? data : data?.intervals?.[place.interval];
}

/** A line's useful length and the wagon's length are those of the station's own tables, and are not stated again. */
export const isStationWide = (key: Key): boolean => key === 'lv' || key === 'lu';

export function valueAt(station: Station, place: Place, key: Key): number | undefined {
  if (key === 'lv') return station.norms?.wagonLength;
  if (key === 'lu') return station.lines.find(({ id }) => id === place.id)?.usefulLength;
  return statedAt(station, place)?.values?.[key];
}
