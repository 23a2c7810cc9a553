// The days on which a train is in the station. A train with none stated runs every day.
import { remembered } from '../remembered.ts';
import { type Day, isoPeriod, parsePeriod, type Period, weekdayOf } from '../time/dates.ts';
import { directionOf } from './facts.ts';
import type { Days, Train } from './schema.ts';
import { SIDES } from './vocabulary.ts';

export const WEEK = [1, 2, 3, 4, 5, 6, 7] as const;
const ALWAYS: Period[] = [[-1e6, 1e7]];

const parsed = new WeakMap<string[], Period[]>();

export function periodsOf(days: Days | undefined): Period[] {
  if (!days?.periods) return ALWAYS;
  return remembered(parsed, days.periods, (texts) => texts.map(parsePeriod).filter((period) => period !== undefined));
}

const hasWeekday = (days: Days | undefined, date: Day): boolean => days?.weekdays?.includes(weekdayOf(date)) ?? true;

export function runsOn(days: Days | undefined, date: Day): boolean {
  return hasWeekday(days, date) && periodsOf(days).some(([first, last]) => first <= date && date <= last);
}

export function shareADate(a: Days | undefined, b: Days | undefined): boolean {
  for (const [firstA, lastA] of periodsOf(a)) {
    for (const [firstB, lastB] of periodsOf(b)) {
      const first = Math.max(firstA, firstB);
      const last = Math.min(lastA, lastB, first + WEEK.length - 1);
      for (let date = first; date <= last; date++) if (hasWeekday(a, date) && hasWeekday(b, date)) return true;
    }
  }
  return false;
}

/** Leaves out what restricts nothing: a whole week, and no periods. */
export function daysOf(listed: readonly number[], periods: readonly Period[]): Days | undefined {
  const weekdays = WEEK.filter((day) => listed.includes(day));
  const days = {
    ...(weekdays.length < WEEK.length && { weekdays }),
    ...(periods.length > 0 && { periods: periods.map(isoPeriod) }),
  };
  return days.weekdays || days.periods ? days : undefined;
}

/** A short form that gives exactly `dates` within `validity`, the period for which they are known. */
export function daysFrom(dates: ReadonlySet<Day>, [from, to]: Period): Days | undefined {
  if (dates.size === 0) return { periods: [] };
  const used = new Set([...dates].map(weekdayOf));
  const periods: Period[] = [];
  let open: Period | undefined;
  let hasGaps = false;
  for (let date = from; date <= to; date++) {
    if (!used.has(weekdayOf(date))) continue;
    if (!dates.has(date)) [open, hasGaps] = [undefined, true];
    else if (open) open[1] = date;
    else periods.push((open = [date, date]));
  }
  return daysOf([...used], hasGaps ? periods : []);
}

/**
 * Art. 12(3) has all trains run. Variants are one train under two timetables: they have the same number, or the same
 * time to or from the same direction, and never run on the same date.
 */
export function areVariants(a: Train, b: Train): boolean {
  if (!(a.days ?? b.days) || a === b) return false;
  const sharePath = SIDES.some(
    (side) => a[side] && a[side].at === b[side]?.at && directionOf(a, side) === directionOf(b, side),
  );
  return (a.number === b.number || sharePath) && !shareADate(a.days, b.days);
}

/** Whether one consist runs in place of the other: they hold variants, and never both arrive, or both leave, on a date. */
export function runInTurn(a: readonly Train[], b: readonly Train[]): boolean {
  const anyPair = (holds: (train: Train, other: Train) => boolean): boolean =>
    a.some((train) => b.some((other) => holds(train, other)));
  const meet = (train: Train, other: Train): boolean =>
    SIDES.some((side) => train[side] && other[side]) && shareADate(train.days, other.days);
  return anyPair(areVariants) && !anyPair(meet);
}
