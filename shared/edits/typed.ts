// Values as people type them into a field. Each reader gives undefined for an empty text, or says what is wrong.
import { InputError, msg } from '../messages/index.ts';
import { MAX_WAGONS } from '../plan/schema.ts';
import { MAX_METRES } from '../plan/values.ts';
import { MINUTES_PER_DAY, parseTypedClock, type Time } from '../time/clock.ts';

export interface Limits {
  least: number;
  most: number;
  isWhole?: boolean;
}

export const LIMITS = {
  minutes: { least: 0, most: MINUTES_PER_DAY },
  metres: { least: 0, most: MAX_METRES },
  count: { least: 0, most: MAX_WAGONS, isWhole: true },
  tonnes: { least: 0, most: 99_999 },
} satisfies Record<string, Limits>;

export function typedTime(text: string): Time | undefined {
  if (text.trim() === '') return undefined;
  const time = parseTypedClock(text);
  if (time === undefined) throw new InputError(msg('typed.time', { text }));
  return time;
}

export function typedNumber(text: string, { least, most, isWhole = false }: Limits): number | undefined {
  if (text.trim() === '') return undefined;
  // 1.000 is a thousand in Romanian and one in English.
  if (most >= MAX_WAGONS && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim()))
    throw new InputError(msg('typed.thousands', { text, digits: text.replace(/\D/g, '') }));
  const value = /^-?(\d+([.,]\d*)?|[.,]\d+)$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN;
  if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value || 0;
  throw new InputError(msg(isWhole ? 'typed.whole' : 'typed.number', { text, least, most }));
}

export function required<T>(value: T | undefined): T {
  if (value === undefined || value === '') throw new InputError(msg('typed.required'));
  return value;
}
