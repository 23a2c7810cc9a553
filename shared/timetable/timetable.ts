import type { Time } from '../time/clock.ts';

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
}

/** What the timetable files say, whatever their format. */
export interface Timetable {
  /** Names by station code. */
  names: Map<string, string>;
  services: Service[];
  /** `YYYYMMDD`. */
  validFrom?: string;
  validTo?: string;
}

export function emptyTimetable(): Timetable {
  return { names: new Map(), services: [] };
}

/** One visit of a train to the station, with the points before and after it. */
export interface Call {
  service: Service;
  stop: Stop;
  before: Stop | undefined;
  after: Stop | undefined;
}

export function callsAt({ services }: Timetable, code: string): Call[] {
  return services.flatMap((service) =>
    service.stops.flatMap((stop, n) =>
      stop.code === code ? { service, stop, before: service.stops[n - 1], after: service.stops[n + 1] } : [],
    ),
  );
}
