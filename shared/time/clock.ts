/** Whole seconds after midnight, from 0 to DAY − 1. The day repeats, so there are no dates and no time zones. */
export type Time = number;

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const MINUTES_PER_DAY = DAY / MINUTE;

export function wrap(seconds: number): Time {
  const rest = seconds % DAY;
  return rest < 0 ? rest + DAY : rest + 0;
}

/** Seconds from `from` forward to `to`. */
export function until(from: Time, to: Time): number {
  return wrap(to - from);
}

/** The shorter way round the clock from `from` to `to`; negative when `to` is earlier. */
export function offset(from: Time, to: Time): number {
  const forward = until(from, to);
  return forward > DAY / 2 ? forward - DAY : forward;
}

export function toSeconds(minutes: number): number {
  return Math.round(minutes * MINUTE);
}

/** Four decimals are enough to give the same second back. */
export function toMinutes(seconds: number): number {
  return Number((seconds / MINUTE).toFixed(4));
}

function fromParts(hours = '', minutes = '0', seconds = '0'): Time | undefined {
  const total = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds);
  return Number(minutes) < 60 && Number(seconds) < 60 && total <= DAY ? wrap(total) : undefined;
}

/** Reads `HH:MM` or `HH:MM:SS`, as a plan file has it. */
export function parseClock(text: string): Time | undefined {
  const match = /^(\d{1,2}):(\d\d)(?::(\d\d))?$/.exec(text.trim());
  return match ? fromParts(match[1], match[2], match[3]) : undefined;
}

/** Reads a time as people type it: `705`, `0705`, `7.05`, `7,05`, `7:05`, `7:05:30`, or the hour alone. */
export function parseTypedClock(text: string): Time | undefined {
  const match = /^(\d{1,2}?)(?:[:.,h ]?(\d\d)(?:[:. ]?(\d\d))?)?$/.exec(text.trim());
  return match ? fromParts(match[1], match[2], match[3]) : undefined;
}

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** `HH:MM`, with seconds only where there are some. */
export function formatClock(seconds: number): string {
  const time = wrap(seconds);
  const text = `${twoDigits(Math.floor(time / HOUR))}:${twoDigits(Math.floor(time / MINUTE) % 60)}`;
  return time % MINUTE === 0 ? text : `${text}:${twoDigits(time % MINUTE)}`;
}
