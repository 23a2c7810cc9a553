// Joins up each locomotive's work with light runs, once every operation has its lines.
import { isLightRun, routeOf } from '../../edits/runs.ts';
import type { Operation, Plan } from '../../plan/schema.ts';
import { overlaps } from '../../time/span.ts';
import { spanOf } from '../../plan/facts.ts';
import { toMinutes, until, wrap } from '../../time/clock.ts';
import { endLine, followsOn, startLine } from '../../timeline/duties.ts';
import { buildProblem } from '../problem/index.ts';
import { Book, intervalOf } from '../search/book.ts';
import { runsWithin } from '../search/light-runs.ts';
import { RunClearer } from './clear-runs.ts';
import type { Work } from './work.ts';

/** Where a person has drawn the way, or the two stand on one line, the wait between them is theirs too. */
function isJoined(before: Operation, after: Operation): boolean {
  if (!followsOn(before, after)) return false;
  const isByHand = !before.drafted && !after.drafted && endLine(before) === startLine(after);
  return isByHand || isLightRun(before) || isLightRun(after) || before.kind === 'makeup';
}

export function lightRunsFor(plan: Plan): Work[] {
  const problem = buildProblem(plan);
  const { lookup, traffic } = problem.timeline;
  const book = new Book(problem, [...lookup.byLocomotive.keys()]);
  const seconds = problem.run;
  return book.fleet.flatMap((calendar) => {
    const route = routeOf(plan, calendar.id);
    const clearer = traffic && new RunClearer(book, traffic, calendar);
    return route.flatMap((after, n): Work[] => {
      const before = route.at(n - 1) as Operation;
      if (isJoined(before, after) || (before !== after && overlaps(spanOf(before), spanOf(after)))) return [];
      const start = intervalOf(before).end;
      const gap = { start, end: start + until(start, after.at) };
      const plain = runsWithin(book, gap, endLine(before), startLine(after)).flatMap((run) => {
        // A hostile time may interrupt the locomotive between two jobs.
        const [earlier, later] = [
          calendar.fit(run.start, -1, gap.start, { seconds }),
          calendar.fit(run.start, 1, gap.end, { seconds }),
        ];
        const at = earlier >= gap.start ? earlier : later;
        return at + seconds > gap.end ? [] : { ...run, start: at };
      });
      const runs = clearer?.clear(gap, plain) ?? plain;
      return runs.flatMap(({ start: at, from, to }, m) => {
        const train = m === runs.length - 1 ? (after.train ?? before.train) : before.train;
        const run = {
          kind: 'light-run',
          at: wrap(at),
          minutes: toMinutes(seconds),
          from,
          to,
          locomotive: calendar.id,
        } as const;
        return train === undefined ? run : { ...run, train };
      });
    });
  });
}
