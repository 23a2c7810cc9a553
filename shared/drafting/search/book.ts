// The calendars of a station's lines, crews and locomotives, begun with what is drawn already.
import { minutesFor } from '../../edits/propose/resources.ts';
import { countsForDwell, wagonCount } from '../../plan/facts.ts';
import type { Operation } from '../../plan/schema.ts';
import { isServicing, takesTrains } from '../../plan/vocabulary.ts';
import { remembered } from '../../remembered.ts';
import { toSeconds } from '../../time/clock.ts';
import type { Span } from '../../time/span.ts';
import { endLine, startLine } from '../../timeline/duties.ts';
import { stockSteps } from '../../timeline/waits.ts';
import { type Interval, isThrough, type Problem, stepsOf, type TrainJob, usesLocomotive } from '../problem/model.ts';
import { type Booking, bookingOf, Calendar } from './calendar.ts';
import { CLOSED, Load } from './load.ts';
import type { RouteBook } from './route-book.ts';

export const intervalOf = ({ at, minutes }: Operation): Interval => ({ start: at, end: at + toSeconds(minutes) });
const ofSpan = ({ start, length }: Span): Interval => ({ start, end: start + length });

export class Book {
  readonly problem: Problem;
  readonly crews: Calendar[];
  /** The locomotives that may be given work. */
  readonly fleet: Calendar[];
  /** Where nothing is ever busy, nothing is booked: that gives the lower bound. */
  readonly isIdeal: boolean;
  /** None without a track layout. */
  readonly routes: RouteBook | undefined;
  readonly #lines = new Map<string, Calendar>();
  readonly #loads = new Map<string, Load>();

  constructor(problem: Problem, fleet: readonly string[], isIdeal = false, routes?: RouteBook) {
    this.problem = problem;
    this.isIdeal = isIdeal;
    this.routes = routes;
    this.crews = problem.timeline.plan.station.crews.map(({ id }) => new Calendar(id));
    this.fleet = fleet.map((id) => new Calendar(id));
    if (!isIdeal) this.#bookDrawn();
  }

  line(id: string): Calendar {
    return remembered(this.#lines, id, () => new Calendar(id));
  }

  /** The closures of a line that wagons stand on and, for a loading line, the wagons placed so far. */
  load(id: string): Load {
    return remembered(this.#loads, id, () => new Load());
  }

  #hold(line: string | undefined, time: Interval, rest?: Omit<Booking, keyof Interval>): void {
    if (line !== undefined && time.end > time.start) this.line(line).add(bookingOf(time, rest));
  }

  #close(line: string, { start, end }: Interval): void {
    const { run, timeline } = this.problem;
    // A locomotive has to come and go while the line is open. On a train's line it does so within the train's own time.
    const margin = takesTrains(timeline.lookup.roles.get(line)) ? 0 : run;
    this.#hold(line, { start: start - margin, end: end + margin }, { isClosure: true });
    const norms = (['makeup', 'transfer', 'placing'] as const).map((norm) => minutesFor(timeline.plan.station, norm));
    // Wagons are off the books when their pick-up begins, but the line is in use until it ends.
    this.load(line).add({ start: start - toSeconds(Math.max(...norms)) - run, end: end + run }, CLOSED);
  }

  #bookDrawn(): void {
    const { plan, lookup, stays, passages, ledgers } = this.problem.timeline;
    const jobs = this.problem.jobs.filter((job) => job.type === 'train');
    const jobOf = new Map(jobs.flatMap((job) => job.trains.map(({ id }) => [id, job])));
    for (const operation of plan.operations) {
      const { kind, line, train, locomotive, crew } = operation;
      const time = intervalOf(operation);
      if (time.end === time.start) continue;
      const job = jobOf.get(train ?? '');
      const ends = { from: startLine(operation), to: endLine(operation) };
      this.fleet.find(({ id }) => id === locomotive)?.add(bookingOf(time, ends));
      this.crews.find(({ id }) => id === crew)?.add(bookingOf(time));
      const isOnWhateverStands = kind === 'process' ? !job : isServicing(kind) && locomotive === undefined;
      if (kind === 'closure' && line !== undefined) this.#close(line, time);
      else if (kind === 'shunt') for (const end of [operation.from, operation.to]) this.#hold(end, time, { job });
      else if (!isOnWhateverStands) this.#hold(line, time, { job: kind === 'hostile' ? undefined : job });
    }
    for (const passage of passages)
      this.#hold(passage.movement.line, ofSpan(passage), { job: jobOf.get(passage.train.id) });

    const pending = new Set(jobs.filter((job) => job.isFixed && stepsOf(job).some(usesLocomotive)));
    const isKnown = (job: TrainJob | undefined): boolean =>
      job !== undefined && (!pending.has(job) || (isThrough(job) && !job.otherLine));
    for (const stay of stays) {
      const job = jobOf.get(stay.train.id);
      if (!isKnown(job)) continue;
      this.#hold(stay.line, ofSpan(stay), { job });
      for (const work of [stay.broughtBy, stay.clearedBy]) if (work) this.#hold(stay.line, intervalOf(work), { job });
    }
    // Wagons that stand on a line for no train also keep it, where the drawn work tells how long they stand.
    const isAwaited = (line: string): boolean =>
      jobs.some(
        ({ whole }) =>
          countsForDwell(whole) &&
          [whole.arrival, whole.departure].some((it) => it?.line === line && wagonCount(it) > 0),
      );
    for (const [line, ledger] of ledgers) {
      if (!ledger.isBalanced || !takesTrains(lookup.roles.get(line)) || isAwaited(line)) continue;
      for (const { from, to } of stockSteps(ledger)) this.#hold(line, { start: from, end: to });
    }
  }
}
