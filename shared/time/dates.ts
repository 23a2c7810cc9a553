// Calendar dates, which only tell when a train runs. They are counted by hand, so that no time zone can shift one.

/** Days since 1 January 1970. */
export type Day = number;

const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const daysIn = (year: number, month: number): number => (month === 2 && isLeap(year) ? 29 : (MONTHS[month - 1] ?? 0));
const leapsBefore = (year: number): number =>
  Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400);
const newYear = (year: number): Day => (year - 1970) * 365 + leapsBefore(year) - leapsBefore(1970);

/** Reads `2026-03-01`, `20260301` or `1.03.2026`. */
export function parseDate(text: string): Day | undefined {
  const parts =
    /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(text.trim())?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text.trim())?.slice(1).reverse();
  const [year = 0, month = 0, day = 0] = parts?.map(Number) ?? [];
  if (year < 1 || day < 1 || day > daysIn(year, month)) return undefined;
  let days = newYear(year) + day - 1;
  for (let before = 1; before < month; before++) days += daysIn(year, before);
  return days;
}

function partsOf(date: Day): string[] {
  let year = 1968 + Math.floor(date / 365.2425);
  while (newYear(year + 1) <= date) year++;
  let [month, rest] = [1, date - newYear(year)];
  for (; rest >= daysIn(year, month); month++) rest -= daysIn(year, month);
  return [String(year).padStart(4, '0'), ...[month, rest + 1].map((part) => String(part).padStart(2, '0'))];
}

/** `2026-03-01`, as files have it. */
export const isoDate = (date: Day): string => partsOf(date).join('-');

/** `01.03.2026`, as the sheet has it. */
export const formatDate = (date: Day): string => partsOf(date).reverse().join('.');

/** 1 for Monday to 7 for Sunday. */
export const weekdayOf = (date: Day): number => ((((date + 3) % 7) + 7) % 7) + 1;

export type Period = [first: Day, last: Day];

/** Reads `2025-12-14/2026-12-12`, or one date. */
export function parsePeriod(text: string): Period | undefined {
  const [from = '', to = from, more] = text.split('/');
  const [first, last] = [parseDate(from), parseDate(to)];
  return first === undefined || last === undefined || last < first || more !== undefined ? undefined : [first, last];
}

export function isoPeriod([first, last]: Period): string {
  return first === last ? isoDate(first) : `${isoDate(first)}/${isoDate(last)}`;
}
