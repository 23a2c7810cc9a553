// Finds each step of a job the nearest time at which all that it needs is free.
import { NONE } from '../../collections.ts';
import { DAY, MINUTE } from '../../time/clock.ts';
import { type Interval, type Job, type LineChoice, type Step, usesLocomotive, type Way } from '../problem/model.ts';
import type { Book } from './book.ts';
import { type Booking, bookingOf, type Calendar, type Request } from './calendar.ts';

/** What a step is given by name. */
export const NAMED = ['crew', 'locomotive', 'workLine'] as const;
export type Named = (typeof NAMED)[number];
export type Resource = Named | 'route' | 'line' | 'loading' | 'time';

export interface Slot extends Interval {
  /** Seconds by which it is further from the timetable time than the steps before it make necessary. */
  wait: number;
  /** What it waited for longest. */
  cause: Resource | undefined;
  crew?: string | undefined;
  locomotive?: string | undefined;
  workLine?: string | undefined;
}

/** What kept a job, or a part of it, from being drawn. */
export interface Blockage {
  resource: Resource;
  ids: string[];
  time: Interval;
  step?: Step | undefined;
  /** For a train with no line: the longest wait of its work, which is why it needs one for so long. */
  longest?: Slot | undefined;
}

/** A job as it is drawn. Undoing it is taking its bookings out again. */
export interface Placement {
  line?: string | undefined;
  slots: [Step, Slot][];
  bookings: [Calendar, Booking][];
  /** The stay of a round's wagons on their loading line. */
  stay?: Interval | undefined;
  blockage?: Blockage | undefined;
  /** Set where it is drawn without its optional steps. */
  skipped?: Blockage | undefined;
  /** A price on what is allowed but second best. */
  misfit: number;
}

/** How far one attempt departs from the plain rule of taking the first that is free. */
export interface Whim {
  delay: number;
  /** From 0 to 1: where each list of equals is begun. */
  turn: number;
  /** The locomotive and the line that the turn falls on are taken, though others may be better. */
  isPicky: boolean;
  pins?: ReadonlyMap<Step, Pin>;
}

/** Where a step is wanted. It is put there if that is free, and else as near after as can be. */
export interface Pin extends Partial<Record<Named, string>> {
  start: number;
}

export const NO_WHIM: Whim = { delay: 0, turn: 0, isPicky: false };

/** Longer than this, work could no longer be told from that of the day before. */
export const LONGEST_WAIT = DAY / 2;

interface Pool<R extends Resource = Named | 'route'> {
  resource: R;
  calendars: readonly Calendar[];
  request: Request;
  chosen?: Calendar | undefined;
  waited: number;
}

export function turned<T>(items: readonly T[], turn: number): readonly T[] {
  const first = Math.floor(turn * items.length);
  return first === 0 ? items : [...items.slice(first), ...items.slice(0, first)];
}

export class Attempt {
  readonly book: Book;
  readonly job: Job;
  readonly whim: Whim;
  /** For a train: those among which it is to get one. */
  readonly lines: readonly LineChoice[];
  readonly placement: Placement = { slots: [], bookings: [], misfit: 0 };

  constructor(book: Book, job: Job, whim: Whim, lines: readonly LineChoice[] = NONE) {
    [this.book, this.job, this.whim, this.lines] = [book, job, whim, lines];
  }

  take(calendar: Calendar, time: Interval, rest?: Omit<Booking, keyof Interval>): void {
    if (this.book.isIdeal || time.end <= time.start) return;
    const booking = bookingOf(time, { job: this.job, ...rest });
    calendar.add(booking);
    this.placement.bookings.push([calendar, booking]);
  }

  timeOf(step: Step): Interval | undefined {
    return step.kept ?? this.placement.slots.find(([own]) => own === step)?.[1];
  }

  /** Takes back all that was booked. */
  undo(): void {
    for (const [calendar, booking] of this.placement.bookings) calendar.remove(booking);
  }

  fail(blockage: Blockage): Placement {
    this.undo();
    return { slots: [], bookings: [], misfit: 0, blockage };
  }

  #poolsFor(step: Step): Pool<Named>[] {
    const { book, job, whim } = this;
    const { seconds, workLines, from, to } = step;
    const pool = (resource: Named, calendars: Calendar[], request: Request): Pool<Named> => ({
      resource,
      calendars: turned(calendars, whim.turn),
      request,
      waited: 0,
    });
    if (step.task === 'inspection') return book.crews.length > 0 ? [pool('crew', book.crews, { seconds })] : [];
    if (!usesLocomotive(step)) return [];
    const fleet = job.type === 'service' ? book.fleet.filter(({ id }) => id === job.locomotive) : book.fleet;
    const locomotives = pool('locomotive', fleet, { seconds, run: book.problem.run, from, to });
    if (whim.isPicky) locomotives.calendars = locomotives.calendars.slice(0, 1);
    const lines = workLines?.map((id) => book.line(id));
    return lines?.length ? [pool('workLine', lines, { seconds }), locomotives] : [locomotives];
  }

  /** Books the step between `edge`, as near to it as can be, and `far`. */
  place(step: Step, edge: number, far: number): Slot | Blockage {
    const { way, seconds, stands } = step;
    const [first, limit] = way > 0 ? [edge, far - seconds] : [edge - seconds, far];
    const wanted = { start: first, end: first + seconds };
    if (way * first > way * limit) return { resource: 'time', ids: [], time: wanted, step };
    const named = this.#poolsFor(step);
    const routes = usesLocomotive(step) ? this.book.routes?.forStep(this.job, step, this.lines) : undefined;
    const pools: Pool[] = routes
      ? [...named, { resource: 'route', calendars: [routes], request: { seconds }, waited: 0 }]
      : named;
    const delay = Math.min(this.whim.delay, Math.floor((way * (limit - first)) / MINUTE) * MINUTE);
    let start = nearestInAll(pools, first + way * delay, way, limit);
    const worst = pools.reduce<Pool | undefined>((a, b) => (a && a.waited >= b.waited ? a : b), undefined);
    const pin = this.whim.pins?.get(step);
    if (pin) {
      for (const pool of named) pool.calendars = pool.calendars.filter(({ id }) => id === (pin[pool.resource] ?? id));
      start = nearestInAll(pools, way * Math.max(way * first, Math.min(way * pin.start, way * limit)), way, limit);
    }
    if (worst && way * start > way * limit)
      return { resource: worst.resource, ids: worst.calendars.flatMap(({ id }) => id || []), time: wanted, step };

    const slot: Slot = {
      start,
      end: start + seconds,
      wait: way * (start - first),
      cause: worst?.resource,
    };
    if (stands) {
      const time = { start: Math.min(stands.at, slot.start), end: Math.max(stands.at, slot.end) };
      const lead = this.book.line(stands.line);
      if (lead.clash(time, this.job)) return { resource: 'workLine', ids: [stands.line], time, step };
      this.take(lead, time);
    }
    for (const { resource, chosen } of named) slot[resource] = chosen?.id;
    const isOnWorkLine = step.task === 'breakup' || step.task === 'service';
    const from = step.task === 'service' ? (slot.workLine ?? step.from) : step.from;
    for (const { chosen } of named)
      if (chosen)
        this.take(chosen, slot, { from, to: isOnWorkLine ? (slot.workLine ?? step.to) : step.to, ends: routes?.needs });
    const run = routes?.run;
    if (run && this.book.routes) {
      const time = { start: start + run.offset, end: start + run.offset + run.seconds };
      this.take(this.book.routes.runs, time, { switches: run.switches });
    }
    this.placement.slots.push([step, slot]);
    return slot;
  }
}

function nearestIn(pool: Pool, start: number, way: Way, limit: number): number {
  let nearest = way * Infinity;
  for (const calendar of pool.calendars) {
    const time = calendar.fit(start, way, limit, pool.request);
    if (way * time < way * nearest) [nearest, pool.chosen] = [time, calendar];
    if (time === start) break;
  }
  return nearest;
}

function nearestInAll(pools: readonly Pool[], from: number, way: Way, limit: number): number {
  let start = from;
  for (let settled = 0, n = 0; settled < pools.length && way * start <= way * limit; n++) {
    const pool = pools[n % pools.length] as Pool;
    const nearest = nearestIn(pool, start, way, limit);
    pool.waited += way * (nearest - start);
    settled = nearest === start ? settled + 1 : 1;
    start = nearest;
  }
  return start;
}

export const isBlockage = (outcome: Slot | Blockage | number): outcome is Blockage =>
  typeof outcome === 'object' && 'resource' in outcome;

/** Narrows the times open to a step. */
export type Bounds = (step: Step, near: number, far: number) => [near: number, far: number];

/** Places the steps one after another away from `edge`, around those that are drawn, and returns where they end. */
export function placeChain(
  attempt: Attempt,
  steps: readonly Step[],
  way: Way,
  edge: number,
  limit: number,
  bounds?: Bounds,
): number | Blockage {
  const [nearEnd, farEnd] = way > 0 ? (['start', 'end'] as const) : (['end', 'start'] as const);
  const further = (a: number, b: number): number => way * Math.max(way * a, way * b);
  let cursor = edge;
  for (const [n, step] of steps.entries()) {
    if (step.kept) {
      cursor = further(cursor, step.kept[farEnd]);
      continue;
    }
    const next = steps.find((later, m) => m > n && later.kept)?.kept?.[nearEnd] ?? limit;
    const [near, far] = bounds?.(step, cursor, next) ?? [cursor, next];
    const outcome = step.way === way ? attempt.place(step, near, far) : attempt.place(step, far, near);
    if (isBlockage(outcome)) return outcome;
    cursor = outcome[farEnd];
  }
  return cursor;
}
