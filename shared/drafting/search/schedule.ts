// One state of the search: where each job stands, with the calendars kept in step.
import { DAY } from '../../time/clock.ts';
import { type Interval, type Job, type Problem, RANKS, type Step } from '../problem/model.ts';
import { Book } from './book.ts';
import { placeRound } from './place-round.ts';
import { placeTrain } from './place-train.ts';
import { RouteBook } from './route-book.ts';
import { Attempt, isBlockage, NO_WHIM, type Placement, type Slot, type Whim } from './slots.ts';

/** Art. 13(8), and within a rank in the direction in which its work is drawn. */
function inDraftingOrder(a: Job, b: Job): number {
  return a.rank - b.rank || (a.at - b.at) * (a.rank === RANKS.makeup ? -1 : 1) || a.index - b.index;
}

export class Schedule {
  readonly problem: Problem;
  readonly book: Book;
  /** By job. A round has none while its wagons are not taken off their train. */
  readonly placements: (Placement | undefined)[];
  /** By step. */
  readonly slots: (Slot | undefined)[];

  constructor(problem: Problem, fleet: readonly string[], isIdeal = false) {
    this.problem = problem;
    const { traffic } = problem.timeline;
    this.placements = problem.jobs.map(() => undefined);
    const routes = traffic && !isIdeal ? new RouteBook(problem, traffic, this.placements) : undefined;
    this.book = new Book(problem, fleet, isIdeal, routes);
    this.slots = problem.steps.map(() => undefined);
    for (const job of problem.jobs.toSorted(inDraftingOrder)) this.place(job, NO_WHIM);
  }

  readonly timeOf = (step: Step): Interval | undefined => step.kept ?? this.slots[step.index];

  /** `at` is where a servicing is looked for first. */
  place(job: Job, whim: Whim, at = job.at): void {
    const placement = this.#find(job, whim, at);
    if (placement) this.#enter(job, placement);
  }

  #find(job: Job, whim: Whim, at: number): Placement | undefined {
    const { book } = this;
    if (job.type === 'train') return placeTrain(book, job, whim);
    if (job.type === 'round') {
      const drop = this.timeOf(job.drop);
      return drop && placeRound(book, job, whim, drop);
    }
    if (!book.fleet.some(({ id }) => id === job.locomotive)) return undefined;
    const attempt = new Attempt(book, job, whim);
    const outcome = attempt.place(job.step, at, at + DAY + job.step.seconds);
    return isBlockage(outcome) ? attempt.fail(outcome) : attempt.placement;
  }

  #enter(job: Job, placement: Placement): void {
    this.placements[job.index] = placement;
    for (const [step, slot] of placement.slots) this.slots[step.index] = slot;
    if (job.type === 'round' && placement.stay && !this.book.isIdeal)
      this.book.load(job.line).add(placement.stay, job.count);
  }

  remove(job: Job): void {
    const placement = this.placements[job.index];
    if (!placement) return;
    this.placements[job.index] = undefined;
    for (const [calendar, booking] of placement.bookings) calendar.remove(booking);
    for (const [step] of placement.slots) this.slots[step.index] = undefined;
    if (job.type === 'round' && placement.stay) this.book.load(job.line).add(placement.stay, -job.count);
  }

  /** Tries the blocked jobs once more, so that what is said to block them is what the finished schedule holds. */
  retryBlocked(): void {
    for (const job of this.problem.jobs.toSorted(inDraftingOrder)) {
      if (this.placements[job.index] && !this.placements[job.index]?.blockage) continue;
      this.remove(job);
      this.place(job, NO_WHIM);
    }
  }

  /** Goes back to placements that this schedule had before. */
  restore(placements: readonly (Placement | undefined)[]): void {
    const changed = this.problem.jobs.filter(({ index }) => this.placements[index] !== placements[index]);
    for (const job of changed) this.remove(job);
    for (const job of changed) {
      const placement = placements[job.index];
      if (!placement) continue;
      for (const [calendar, booking] of placement.bookings) calendar.add(booking);
      this.#enter(job, placement);
    }
  }
}
