// How a locomotive gets from one job to the next without standing in anyone's way.
import { linesWithRole } from '../../edits/propose/resources.ts';
import { isWorkLine, takesTrains } from '../../plan/vocabulary.ts';
import { wrap } from '../../time/clock.ts';
import type { Interval, Way } from '../problem/model.ts';
import type { Book } from './book.ts';

export interface Run {
  start: number;
  from: string | undefined;
  to: string | undefined;
}

/** Seconds for which a locomotive may stand on the line after `time`, or before it. An unknown line is a sorting line. */
export function patienceOn(book: Book, line: string | undefined, time: number, way: Way): number {
  if (line === undefined) return Infinity;
  const { timeline, run } = book.problem;
  const calendar = book.line(line);
  const role = timeline.lookup.roles.get(line);
  if (!takesTrains(role) && !isWorkLine(role)) {
    const closures = calendar.bookings.filter(({ isClosure }) => isClosure);
    return Math.min(...closures.map(({ start, end }) => wrap(way > 0 ? start - time : time - end)));
  }
  const holder = calendar.clash(way > 0 ? { start: time, end: time + 1 } : { start: time - 1, end: time });
  if (!holder) return calendar.freeFor(time, way);
  const { job } = holder;
  // It may wait by the train that it serves, while that train stands still.
  const edge = job?.type === 'train' && takesTrains(role) ? (way > 0 ? job.leaves : job.arrives) : undefined;
  return edge === undefined ? 0 : Math.max(0, wrap(way * (edge - time)) - run);
}

export function refugesFor(book: Book, wait: Interval): string[] {
  const { timeline } = book.problem;
  const lines = (['servicing', 'siding', 'sorting'] as const).flatMap((role) => linesWithRole(timeline, role));
  return lines.filter(
    (line) => patienceOn(book, line, wait.start, 1) >= wait.end - wait.start && !book.line(line).clash(wait)?.isClosure,
  );
}

/** None where it can stay, one where it can wait at either end, and otherwise two, by way of a line where it may wait. */
export function runsWithin(
  book: Book,
  gap: Interval,
  from: string | undefined,
  to: string | undefined,
  findsRefuge = true,
): Run[] {
  const { run, timeline } = book.problem;
  const length = gap.end - gap.start;
  const stays = patienceOn(book, from, gap.start, 1);
  const isSame = from !== undefined && from === to;
  if (length < run || (isSame && (stays >= length || length < 2 * run))) return [];
  const earliest = Math.max(gap.start, gap.end - run - patienceOn(book, to, gap.end, -1));
  const latest = Math.min(gap.end - run, gap.start + stays);
  const role = from === undefined ? undefined : timeline.lookup.roles.get(from);
  const isInTheWay = takesTrains(role) || isWorkLine(role);
  if (!isSame && earliest <= latest) return [{ start: isInTheWay ? earliest : latest, from, to }];
  const refuge = findsRefuge ? refugesFor(book, gap)[0] : '';
  if (length < 2 * run || refuge === undefined || refuge === from || refuge === to)
    return isSame ? [] : [{ start: refuge === from ? gap.end - run : gap.start, from, to }];
  return [
    { start: gap.start, from, to: refuge },
    { start: gap.end - run, from: refuge, to },
  ];
}

/** The light runs of the fleet, as far as they are known before the wagons have their sorting lines. */
export function countRuns(book: Book): number {
  let count = 0;
  for (const { bookings } of book.fleet) {
    let before = bookings.at(-1);
    if (!before || (bookings.length === 1 && before.job?.type === 'service')) continue;
    for (const after of bookings) {
      const gap = { start: before.end, end: before.end + wrap(after.start - before.end) };
      count += runsWithin(book, gap, before.to, after.from, false).length;
      before = after;
    }
  }
  return count;
}
