// Running days as they are typed in one cell: "L–V", "1-5,7", "S,D; 14.06.2026–06.09.2026".
import { InputError, type Language, LANGUAGES, msg, translate } from '../messages/index.ts';
import { daysOf, periodsOf, WEEK } from '../plan/days.ts';
import type { Days } from '../plan/schema.ts';
import { fold } from '../text.ts';
import { type Day, formatDate, parseDate, parsePeriod } from '../time/dates.ts';

const DATE = String.raw`\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d`;
const PERIOD = new RegExp(String.raw`(${DATE})(?:\s*[-–—/]\s*(${DATE}))?`, 'g');
const FULL_NAMES = [
  'luni marti miercuri joi vineri sambata duminica',
  'monday tuesday wednesday thursday friday saturday sunday',
].map((names) => names.split(' '));
const PHRASES: [RegExp, readonly number[]][] = [
  [/^(|zilnic|zi|toate( zilele)?|permanent|daily|every day|all)$/, WEEK],
  [/^((zile(le)? )?lucratoare|weekdays|work(ing )?days)$/, [1, 2, 3, 4, 5]],
  [/^week ?ends?$/, [6, 7]],
];

const namesIn = (language: Language): string[] => translate(language, 'days.names').split(' ');

/** A number, a short name, or a start of a name that fits one day alone. */
function weekdayNamed(word: string): number {
  if (/^[1-7]$/.test(word)) return Number(word);
  const short = LANGUAGES.map((language) => namesIn(language).map(fold).indexOf(word)).find((n) => n >= 0);
  const long = new Set(FULL_NAMES.flatMap((names) => WEEK.filter((day) => names[day - 1]?.startsWith(word))));
  return short !== undefined ? short + 1 : long.size === 1 ? Math.min(...long) : NaN;
}

function weekdaysIn(text: string): readonly number[] {
  const phrase = PHRASES.find(([pattern]) => pattern.test(fold(text)));
  if (phrase) return phrase[1];
  const parts = text
    .replace(/(\d)(?=\d)/g, '$1,')
    .replace(/\s*[-–—]\s*/g, '-')
    .split(/[\s,;]+/);
  return parts
    .filter((part) => !/^(|si|and)$/.test(fold(part)))
    .flatMap((part) => {
      const [first = NaN, last = first, more] = part.split('-').map((word) => weekdayNamed(fold(word)));
      if (Number.isNaN(first + last) || more !== undefined) return NaN;
      return WEEK.filter((day) => (day - first + 7) % 7 <= (last - first + 7) % 7);
    });
}

export function typedDays(text: string): Days | undefined {
  if (LANGUAGES.some((language) => fold(text) === fold(translate(language, 'days.never')))) return { periods: [] };
  const periods = [...text.matchAll(PERIOD)].map(([, first, last = first]) => parsePeriod(`${first}/${last}`));
  const listed = weekdaysIn(text.replace(PERIOD, ' '));
  if (listed.includes(NaN) || !periods.every((period) => period !== undefined))
    throw new InputError(msg('typed.days', { text }));
  return daysOf(listed, periods);
}

export function typedDate(text: string): Day {
  const date = parseDate(text);
  if (date === undefined) throw new InputError(msg('typed.date', { text }));
  return date;
}

/** What `typedDays` reads back. Beyond `most` periods it is cut short, for a tooltip. */
export function daysText(language: Language, days: Days | undefined, most = Infinity): string {
  const { weekdays = WEEK, periods } = days ?? {};
  if (weekdays.length === 0 || periods?.length === 0) return translate(language, 'days.never');
  const names = namesIn(language);
  const digits = WEEK.map((day) => (weekdays.includes(day as never) ? day : ' ')).join('');
  const week = (digits.match(/\d+/g) ?? [])
    .flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : [...run]))
    .join(',')
    .replace(/\d/g, (day) => names[Number(day) - 1] ?? day);
  const dates = (periods ? periodsOf(days) : []).map((period) => [...new Set(period)].map(formatDate).join('–'));
  const shown = dates.length > most ? [...dates.slice(0, most), '…'] : dates;
  return [digits.includes(' ') ? week : '', shown.join(', ')].filter(Boolean).join('; ');
}
