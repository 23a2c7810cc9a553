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
import { clearRuns } from './clear-runs.ts';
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
  const trips = book.fleet.flatMap((engine) => {
    const route = routeOf(plan, engine.id);
    return route.flatMap((after, n) => {
      const before = route.at(n - 1) as Operation;
      if (isJoined(before, after) || (before !== after && overlaps(spanOf(before), spanOf(after)))) return [];
      const start = intervalOf(before).end;
      const gap = { start, end: start + until(start, after.at) };
      const runs = runsWithin(book, gap, endLine(before), startLine(after)).flatMap((run) => {
        // A hostile time may interrupt the locomotive between two jobs.
        const [earlier, later] = [
          engine.fit(run.start, -1, gap.start, { seconds }),
          engine.fit(run.start, 1, gap.end, { seconds }),
        ];
        const at = earlier >= gap.start ? earlier : later;
        return at + seconds > gap.end ? [] : { ...run, start: at };
      });
      return { engine, gap, runs, holds: [], before, after };
    });
  });
  if (traffic) clearRuns(book, traffic, trips);
  return trips.flatMap(({ engine, runs, before, after }) =>
    runs.map(({ start, from, to }, n): Work => {
      const train = n === runs.length - 1 ? (after.train ?? before.train) : before.train;
      const run = {
        kind: 'light-run',
        at: wrap(start),
        minutes: toMinutes(seconds),
        from,
        to,
        locomotive: engine.id,
      } as const;
      return train === undefined ? run : { ...run, train };
    }),
  );
}
