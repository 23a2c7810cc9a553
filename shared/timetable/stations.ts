import { compareText } from '../collections.ts';
import { InputError, msg } from '../messages/index.ts';
import { fold } from '../text.ts';
import type { Timetable } from './timetable.ts';

export interface StationEntry {
  code: string;
  name: string;
  calls: number;
}

const CANDIDATES_SHOWN = 15;

/** The busiest first. */
export function listStations({ names, services }: Timetable): StationEntry[] {
  const calls = new Map<string, number>();
  for (const { stops } of services) for (const { code } of stops) calls.set(code, (calls.get(code) ?? 0) + 1);
  return [...calls]
    .map(([code, count]) => ({ code, name: names.get(code) ?? code, calls: count }))
    .sort((a, b) => b.calls - a.calls || compareText(a.name, b.name));
}

/** Timetables add "Hm." or "h." to the names of halts, and users leave it out. */
export function bareName(name: string): string {
  return fold(name).replace(/ (hm|h|hc|hcv)$/, '');
}

function isExact({ code, name }: StationEntry, query: string): boolean {
  return fold(code) === query || fold(name) === query || bareName(name) === query;
}

/** Exact matches first, then those in which every word of the query begins a word of the name. */
export function searchStations(stations: StationEntry[], query: string): StationEntry[] {
  const wanted = fold(query);
  const words = wanted.split(' ');
  const matches = stations.filter(
    ({ code, name }) => code.startsWith(wanted) || words.every((word) => ` ${fold(name)}`.includes(` ${word}`)),
  );
  return matches.sort((a, b) => Number(isExact(b, wanted)) - Number(isExact(a, wanted)));
}

/** The one station meant, or an `InputError` that lists the candidates. */
export function chooseStation(timetable: Timetable, query: string): StationEntry {
  const stations = listStations(timetable);
  const matches = searchStations(stations, query);
  const exact = matches.filter((entry) => isExact(entry, fold(query)));
  const [only, another] = exact.length > 0 ? exact : matches;
  // Part of a code is a slip, not an abbreviation.
  if (only && !another && (exact.length > 0 || !/^\d+$/.test(query.trim()))) return only;
  const candidates = only ? matches : searchStations(stations, fold(query).slice(0, 4));
  throw new InputError(
    msg(another ? 'timetable.ambiguousStation' : 'timetable.unknownStation', { query }),
    candidates
      .slice(0, CANDIDATES_SHOWN)
      .map(({ code, name, calls }) =>
        msg('timetable.candidate', { code, name, trains: msg('count.trains', { count: calls }) }),
      ),
  );
}

/** What to search the timetable for: the plan's code for its station if the timetable knows it, or else its name. */
export function stationOfPlan(
  { names }: Timetable,
  { code, name }: { code?: string | undefined; name: string },
): string {
  return code !== undefined && names.has(code) ? code : name;
}
