import type { Time } from '../time/clock.ts';
import type { Rule } from './calendar.ts';

/** A train at one point of its route. It has no arrival where it starts and no departure where it ends. */
export interface Stop {
  code: string;
  arrival?: Time;
  departure?: Time;
  /** Metres and tonnes on the leg that leaves this point, where the timetable gives them. */
  length?: number;
  tonnes?: number;
}

export interface Service {
  number: string;
  category: string;
  stops: Stop[];
  operator?: string;
  /** The dates on which it leaves its first stop. With no rules it runs every day. */
  calendar?: readonly Rule[];
  /** The days after those dates on which it leaves, where its first time is past 24:00. */
  startsLate?: number;
}

/** What the timetable files say, whatever their format. */
export interface Timetable {
  /** Names by station code. */
  names: Map<string, string>;
  /** Latitude and longitude, from feeds that list only the points at which a train stops. */
  places: Map<string, [number, number]>;
  services: Service[];
  /** Kept only to tell that they are left out. */
  buses: Service[];
  /** `YYYYMMDD`. */
  validFrom?: string;
  validTo?: string;
}

export function emptyTimetable(): Timetable {
  return { names: new Map(), places: new Map(), services: [], buses: [] };
}

/** The sum is valid for as long as any of its parts. */
export function addTimetable(sum: Timetable, part: Timetable): void {
  for (const [code, name] of part.names) if (!sum.names.has(code)) sum.names.set(code, name);
  for (const [code, place] of part.places) sum.places.set(code, place);
  sum.services = sum.services.concat(part.services);
  sum.buses = sum.buses.concat(part.buses);
  sum.validFrom = [sum.validFrom, part.validFrom].sort()[0];
  sum.validTo = [sum.validTo, part.validTo].sort().findLast(Boolean);
}

/** One visit of a train to the station, with the points before and after it. */
export interface Call {
  service: Service;
  stop: Stop;
  before: Stop | undefined;
  after: Stop | undefined;
}

export function callsAt({ services }: Pick<Timetable, 'services'>, code: string): Call[] {
  return services.flatMap((service) =>
    service.stops.flatMap((stop, n) =>
      stop.code === code ? { service, stop, before: service.stops[n - 1], after: service.stops[n + 1] } : [],
    ),
  );
}
