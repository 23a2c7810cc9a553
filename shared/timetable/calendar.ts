// From the calendar of a whole journey to the days on which the train is in one station.
import { daysFrom } from '../plan/days.ts';
import type { Days } from '../plan/schema.ts';
import { DAY, until } from '../time/clock.ts';
import { type Day, parseDate, type Period, weekdayOf } from '../time/dates.ts';
import type { Call, Timetable } from './timetable.ts';

/** Adds dates to a calendar, or takes them out. Bit 0 of `weekdays` is Monday. */
export interface Rule {
  period: Period;
  weekdays: number;
  runs: boolean;
}

export const EVERY_WEEKDAY = 0b111_1111;
/** A feed may call itself valid for ever. */
const LONGEST_VALIDITY = 3660;

export function validityOf({ validFrom = '', validTo = '' }: Timetable): Period | undefined {
  const [first, last] = [parseDate(validFrom), parseDate(validTo)];
  if (first === undefined || last === undefined || last < first) return undefined;
  return [first, Math.min(last, first + LONGEST_VALIDITY)];
}

/** How many midnights pass between the start of the journey and the call. */
function nightsBefore({ service, stop }: Call): number {
  const passed = service.stops.slice(0, service.stops.indexOf(stop)).flatMap((it) => [it.arrival, it.departure]);
  const [start = 0, ...times] = [...passed, stop.arrival ?? stop.departure].filter((time) => time !== undefined);
  let clock = start;
  for (const time of times) {
    const step = until(clock, time);
    // A time a little before the one before it is a slip in the file, and not a day on the way.
    clock += step > DAY * 0.9 ? step - DAY : step;
  }
  return Math.floor(clock / DAY) + (service.startsLate ?? 0);
}

export function daysOfCall(call: Call, validity: Period | undefined): Days | undefined {
  const { calendar } = call.service;
  if (!calendar?.length || !validity) return undefined;
  const [from, to] = validity;
  const nights = nightsBefore(call);
  const dates = new Set<Day>();
  for (const { period, weekdays, runs } of calendar.toSorted((a, b) => Number(b.runs) - Number(a.runs))) {
    for (let date = Math.max(from, period[0]); date <= Math.min(to, period[1]); date++) {
      if (weekdays & (1 << (weekdayOf(date) - 1))) dates[runs ? 'add' : 'delete'](date + nights);
    }
  }
  return daysFrom(dates, [from + nights, to + nights]);
}
