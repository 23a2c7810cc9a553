// Keeps the drafted work off the trains' routes, shunts off one another's switches, and trains on compatible lines.
import { NONE, sumOf } from '../../collections.ts';
import type { Way as TrackWay } from '../../layout/ways.ts';
import { remembered } from '../../remembered.ts';
import { wrap } from '../../time/clock.ts';
import { overlaps, span } from '../../time/span.ts';
import type { Traffic } from '../../timeline/holds.ts';
import {
  type Job,
  type LineChoice,
  type Problem,
  type Step,
  type TrainJob,
  usesLocomotive,
  type Way,
} from '../problem/model.ts';
import type { Claim, Part } from '../problem/routes.ts';
import { type Booking, bookingOf, Calendar, type Request } from './calendar.ts';
import { FixedRoutes, type Needs } from './fixed-routes.ts';
import type { Placement } from './slots.ts';

const meet = (a: readonly Claim[], b: readonly Claim[]): number =>
  sumOf(a, (one) => b.filter((other) => overlaps(one, other) && one.way.conflictWith(other.way)).length);

const hinders = (train: TrackWay | undefined, { ways }: Part): boolean => ways.some((way) => train?.conflictWith(way));

/** With the time of so many more light runs, a locomotive can wait on another line for its way to clear. */
const ROOMY = 3;
const AN_INSTANT: Request = { seconds: 0 };

/** The layout as one step sees it. */
export class StepRoutes extends Calendar {
  readonly needs: Needs;
  /** The part that other shunting must keep clear of. */
  readonly run: Part | undefined;
  readonly #parts: [calendar: Calendar, offset: number, request: Request][];

  constructor(needs: Needs, { runs, strays }: RouteBook, run = needs.parts.find(({ isRun }) => isRun)) {
    super('');
    const { barred, parts } = needs;
    [this.needs, this.run] = [needs, run];
    this.#parts = [[barred, 0, AN_INSTANT]];
    const crosses = ({ switches = 0n }: Booking): boolean => (switches & (run?.switches ?? 0n)) !== 0n;
    if (run) this.#parts.push([runs, run.offset, { seconds: run.seconds, counts: crosses }]);
    for (const part of strays.bookings.length > 0 ? parts : NONE)
      this.#parts.push([strays, part.offset, { seconds: part.seconds, counts: ({ way }) => hinders(way, part) }]);
  }

  override fit(start: number, way: Way, limit: number): number {
    let time = start;
    for (const [calendar, offset, request] of this.#parts)
      time = calendar.fit(time + offset, way, limit + offset, request) - offset;
    return time === start || way * time > way * limit ? time : this.fit(time, way, limit);
  }
}

const known = new WeakMap<Problem, FixedRoutes>();

export class RouteBook {
  readonly runs = new Calendar('');
  /** The routes of trains that are on other lines than the ones kept for them. */
  readonly strays = new Calendar('');
  readonly #problem: Problem;
  readonly #fixed: FixedRoutes;
  readonly #placements: readonly (Placement | undefined)[];

  /** `placements` are the schedule's own, and change with it. */
  constructor(problem: Problem, traffic: Traffic, placements: readonly (Placement | undefined)[]) {
    [this.#problem, this.#placements] = [problem, placements];
    this.#fixed = remembered(known, problem, () => new FixedRoutes(problem, traffic));
    for (const { type, start, length, way } of traffic.holds)
      if (type === 'run') this.runs.add(bookingOf({ start, end: start + length }, { switches: way.mask }));
  }

  groupsOf(job: TrainJob): LineChoice[][] {
    return this.#fixed.groups.get(job) ?? [];
  }

  forStep(job: Job, step: Step, lines: readonly LineChoice[]): StepRoutes {
    return new StepRoutes(this.#fixed.needsOf(job, step, lines), this);
  }

  /** None on a line that is kept for the train. */
  strayClaims(job: TrainJob, line: string): readonly Claim[] {
    return this.#fixed.isReserved(job, line) ? NONE : this.#fixed.claimsOn(job, line);
  }

  /** The light runs with so little time that none of it is clear of `trains`, or of other `shunting`. */
  crampedRuns(fleet: readonly Calendar[]): Record<'trains' | 'shunting', number> {
    const { run } = this.#problem;
    const count = { trains: 0, shunting: 0 };
    for (const { bookings } of fleet) {
      bookings.forEach((after, n) => {
        const before = bookings.at(n - 1) as Booking;
        const spare = wrap(after.start - before.end) - run;
        if (spare < 0 || spare >= ROOMY * run) return;
        const linesOf = (line: string | undefined, rest: readonly string[] = NONE): readonly string[] =>
          line ? [line] : rest;
        const needs = this.#fixed.needsOfRun(
          linesOf(before.to, before.ends?.last),
          linesOf(after.from, after.ends?.first),
        );
        const fits = (routes: StepRoutes): boolean =>
          routes.fit(before.end, 1, before.end + spare) <= before.end + spare;
        if (!fits(new StepRoutes(needs, this))) count.trains++;
        else if (!fits(new StepRoutes(needs, this, needs.parts[0]))) count.shunting++;
      });
    }
    return count;
  }

  #workIn(claim: Claim): number {
    const { jobs, run } = this.#problem;
    let count = 0;
    for (const job of jobs) {
      const placement = this.#placements[job.index];
      for (const [step, { start, end }] of placement?.slots ?? NONE) {
        if (!usesLocomotive(step) || !overlaps(claim, span(start - run, end - start + 2 * run))) continue;
        const { parts } = this.#fixed.needsOf(job, step, this.#fixed.groupOf(job, placement?.line));
        if (parts.some((part) => overlaps(claim, span(start + part.offset, part.seconds)) && hinders(claim.way, part)))
          count++;
      }
    }
    return count;
  }

  /** How many movements that are in place the train would be forbidden to meet, on that line. */
  clashesOn(job: TrainJob, line: string | undefined): number {
    if (line === undefined) return 0;
    const fixed = this.#fixed;
    const own = fixed.claimsOn(job, line);
    const lineOf = (it: TrainJob): string | undefined =>
      it.isFixed ? it.lines[0]?.id : this.#placements[it.index]?.line;
    const trains = sumOf(fixed.neighbours.get(job) ?? NONE, (it) => meet(own, fixed.claimsOn(it, lineOf(it))));
    return trains + meet(own, fixed.drawn) + sumOf(this.strayClaims(job, line), (claim) => this.#workIn(claim));
  }
}
