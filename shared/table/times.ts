// Times in a table's cells. A spreadsheet keeps 7.10 as 7.1, 0005 as 5 and 12:00 as 0.5, so such a cell is read in
// the way that the rest of the table is written, or refused where the table does not tell.
import { typedTime } from '../edits/typed.ts';
import { InputError, msg } from '../messages/index.ts';
import { DAY, HOUR, parseTypedClock, type Time, wrap } from '../time/clock.ts';

export type Notation = 'fraction' | 'dotted' | 'packed';

const FRACTION = /^[01][.,]\d{3,}$/;

/** Undefined where the cells show none, or several. */
export function notationOf(cells: readonly string[]): Notation | undefined {
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  const shown = [
    has(FRACTION) && 'fraction',
    has(/^([1-9]|\d\d)[.,]\d\d$/) && 'dotted',
    has(/^\d{3,4}$/) && 'packed',
  ] as const;
  const [only, another] = shown.filter((notation) => notation !== false);
  return another ? undefined : only;
}

function withHalfDay(text: string): Time | undefined {
  const [, clock = '', half = ''] = /^(.{1,9}?) ?([ap])\.? ?m\.?$/i.exec(text) ?? [];
  const time = parseTypedClock(clock);
  if (time === undefined || time < HOUR || time >= 13 * HOUR) return undefined;
  return (time % (12 * HOUR)) + (half.toLowerCase() === 'p' ? 12 * HOUR : 0);
}

export function timeIn(cell: string, notation: Notation | undefined): Time | undefined {
  // The day repeats, so a date before the time says nothing.
  const text = cell.replace(/^\d{1,4}[-./]\d\d?[-./]\d{1,4}[ T](?=\d)/, '').replace(/^(\d\d?:\d\d:\d\d)[.,]0+$/, '$1');
  const value = Number(text.replace(',', '.'));
  const isShort = /^\d\d?([.,]\d)?$/.test(text) && value !== 0;
  if (text && value >= 0 && value < 2 && (notation === 'fraction' || FRACTION.test(text)))
    return wrap(Math.round(value * DAY));
  if (!isShort) return withHalfDay(text) ?? typedTime(text);
  if (notation === 'dotted') return typedTime(value.toFixed(2));
  if (notation === 'packed' && Number.isInteger(value)) return typedTime(text.padStart(4, '0'));
  throw new InputError(msg('table.vagueTime', { text: cell }));
}
