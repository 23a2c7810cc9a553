// The timetable names a station's neighbouring points but not the end at which each lies, so the ends are guessed.
import { pushTo } from '../collections.ts';
import type { Direction } from '../plan/schema.ts';
import { fold } from '../text.ts';
import { MINUTE, until } from '../time/clock.ts';
import type { Call, Timetable } from './timetable.ts';

/** A train that stands longer than this may have reversed, so its two neighbours may share an end. */
const REVERSING_STAND = 5 * MINUTE;

/** Running time from Bucharest to every point that can be reached without passing `station`. */
function timesFromBucharest({ names, services }: Timetable, station: string): Map<string, number> {
  const legs = new Map<string, { to: string; seconds: number }[]>();
  for (const { stops } of services) {
    stops.forEach((from, n) => {
      const to = stops[n + 1];
      if (!to) return;
      const seconds = until(from.departure ?? 0, to.arrival ?? 0);
      pushTo(legs, from.code, { to: to.code, seconds });
      pushTo(legs, to.code, { to: from.code, seconds });
    });
  }
  const times = new Map(
    [...names].filter(([, name]) => fold(name).startsWith('bucuresti nord')).map(([code]) => [code, 0]),
  );
  const queue = [...times.keys()];
  for (const code of queue) {
    if (code === station) continue;
    for (const { to, seconds } of legs.get(code) ?? []) {
      const time = (times.get(code) ?? 0) + seconds;
      if (time >= (times.get(to) ?? Infinity)) continue;
      times.set(to, time);
      queue.push(to);
    }
  }
  return times;
}

/** X is the end towards Bucharest. Trains that run through show which neighbours lie at opposite ends. */
export function guessDirections(timetable: Timetable, station: string, calls: Call[]): Direction[] {
  const times = timesFromBucharest(timetable, station);
  const timeTo = (code: string): number => times.get(code) ?? Number.MAX_VALUE;
  const open = [...new Set(calls.flatMap(({ before, after }) => [before?.code ?? [], after?.code ?? []].flat()))];
  open.sort((a, b) => timeTo(a) - timeTo(b));
  const order = [...open];
  const ends = new Map<string, Direction['end']>();

  /** Positive for X. */
  const votesFor = (code: string): number => {
    let votes = 0;
    for (const { before, stop, after } of calls) {
      const other = before?.code === code ? after : after?.code === code ? before : undefined;
      const end = other && ends.get(other.code);
      const weight = until(stop.arrival ?? 0, stop.departure ?? 0) < REVERSING_STAND ? 5 : 1;
      if (end) votes += end === 'Y' ? weight : -weight;
    }
    return votes;
  };
  while (open.length > 0) {
    const surest = open.reduce((a, b) => (Math.abs(votesFor(b)) > Math.abs(votesFor(a)) ? b : a));
    const votes = votesFor(surest);
    const isTowards = timeTo(station) > 0 && (ends.size === 0 || timeTo(surest) < timeTo(station));
    ends.set(surest, votes > 0 || (votes === 0 && isTowards) ? 'X' : 'Y');
    open.splice(open.indexOf(surest), 1);
  }
  return order
    .map((id): Direction => ({ id, name: timetable.names.get(id) ?? id, end: ends.get(id) ?? 'Y' }))
    .sort((a, b) => a.end.localeCompare(b.end));
}
