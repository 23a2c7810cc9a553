// Moves a locomotive's light runs, within the time that it has for them, off the routes of trains and of other shunting.
import { sumOf } from '../../collections.ts';
import { obstaclesTo } from '../../findings/lines-on-the-way.ts';
import { rivalsOf } from '../../findings/routes.ts';
import type { Operation } from '../../plan/schema.ts';
import { MINUTE, toMinutes, wrap } from '../../time/clock.ts';
import type { Hold, Traffic } from '../../timeline/holds.ts';
import type { Interval } from '../problem/model.ts';
import type { Book } from '../search/book.ts';
import type { Calendar } from '../search/calendar.ts';
import { patienceOn, refugesFor, type Run } from '../search/light-runs.ts';

/** From the worst to the least bad. */
const PRICE = { train: 1e4, standsInTheWay: 100, lineNotFree: 30, shunting: 10, run: 1, minuteMoved: 1e-4 };

/** A locomotive's way from one job to the next. */
export interface Trip {
  engine: Calendar;
  gap: Interval;
  runs: Run[];
  holds: readonly Hold[];
}

class RunClearer {
  readonly #book: Book;
  readonly #traffic: Traffic;
  readonly #engine: Calendar;

  constructor(book: Book, traffic: Traffic, engine: Calendar) {
    [this.#book, this.#traffic, this.#engine] = [book, traffic, engine];
  }

  #workOf({ start, from, to }: Run): Operation {
    const minutes = toMinutes(this.#book.problem.run);
    return { id: '', kind: 'light-run', at: wrap(start), minutes, from, to, locomotive: this.#engine.id };
  }

  #priceOf(run: Run): number {
    const { timeline, run: seconds } = this.#book.problem;
    if (this.#engine.clash({ start: run.start, end: run.start + seconds })) return Infinity;
    const [traffic, work] = [this.#traffic, this.#workOf(run)];
    const rivals = traffic.ofWork(work).flatMap((hold) => rivalsOf(timeline, traffic, hold));
    return (
      sumOf(rivals, ({ type }) => (type === 'train' ? PRICE.train : PRICE.shunting)) +
      obstaclesTo(timeline, traffic, work).length * PRICE.lineNotFree
    );
  }

  /** The best minute for one run within `open`. Outside `safe` the locomotive stands where something else has to be. */
  #best(from: Run['from'], to: Run['to'], open: Interval, safe: Interval, wanted: number): [Run, number] {
    const starts = [];
    for (let start = open.start; start < open.end; start += MINUTE) starts.push(start);
    let best: [Run, number] = [{ start: wanted, from, to }, Infinity];
    const floorOf = (start: number): number =>
      PRICE.run +
      (start < safe.start || start > safe.end ? PRICE.standsInTheWay : 0) +
      (Math.abs(start - wanted) / MINUTE) * PRICE.minuteMoved;
    for (const start of [...starts, open.end].sort((a, b) => floorOf(a) - floorOf(b))) {
      if (floorOf(start) >= best[1]) break;
      const price = floorOf(start) + this.#priceOf({ start, from, to });
      if (price < best[1]) best = [{ start, from, to }, price];
    }
    return best;
  }

  #choices(gap: Interval, from: Run['from'], to: Run['to'], wanted: number): [Run, number][][] {
    const book = this.#book;
    const { run } = book.problem;
    const [first, last] = [gap.start, gap.end - run];
    const [latest, earliest] = [first + patienceOn(book, from, first, 1), last - patienceOn(book, to, gap.end, -1)];
    const direct =
      from === to
        ? []
        : [[this.#best(from, to, { start: first, end: last }, { start: earliest, end: latest }, wanted)]];
    const refuges = last - first < run ? [] : refugesFor(book, gap).filter((line) => line !== from && line !== to);
    const roundabout = refuges.map((refuge) => {
      const there = this.#best(from, refuge, { start: first, end: last - run }, { start: first, end: latest }, first);
      const open = { start: there[0].start + run, end: last };
      return [there, this.#best(refuge, to, open, { start: earliest, end: last }, last)];
    });
    return [...direct, ...roundabout];
  }

  /** Keeps the runs if nothing is in their way, or else takes the best others. They are then in the way of other runs. */
  clear(trip: Trip): void {
    for (const hold of trip.holds) this.#traffic.runs.remove(hold);
    const { gap, runs } = trip;
    const [first, last] = [runs[0], runs.at(-1)];
    let least = sumOf(runs, (run) => this.#priceOf(run) + PRICE.run);
    for (const choice of first && last && least > runs.length
      ? this.#choices(gap, first.from, last.to, first.start)
      : []) {
      const price = sumOf(choice, ([, own]) => own);
      if (price < least) [least, trip.runs] = [price, choice.map(([run]) => run)];
    }
    trip.holds = trip.runs.flatMap((run) => this.#traffic.ofWork(this.#workOf(run)));
    for (const hold of trip.holds) this.#traffic.runs.add(hold);
  }
}

const ROUNDS = 3;

/** Those with the least time choose first, and each chooses again once the others have. */
export function clearRuns(book: Book, traffic: Traffic, trips: readonly Trip[]): void {
  const inTurn = trips.toSorted((a, b) => a.gap.end - a.gap.start - (b.gap.end - b.gap.start));
  for (let round = 0; round < ROUNDS; round++)
    for (const trip of inTurn) new RunClearer(book, traffic, trip.engine).clear(trip);
}
