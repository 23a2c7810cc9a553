// When one line, crew or locomotive is taken, round the clock.
import type { Way as TrackWay } from '../../layout/ways.ts';
import { DAY, wrap } from '../../time/clock.ts';
import type { Interval, Job, Way } from '../problem/model.ts';
import type { Ends } from '../problem/routes.ts';

/** `start` is within the day; `end` may be past it. */
export interface Booking extends Interval {
  job?: Job | undefined;
  isClosure?: boolean;
  /** For a locomotive, where it begins and ends; unknown lines are taken to differ from all others. */
  from?: string | undefined;
  to?: string | undefined;
  /** With a track layout, the lines that `from` and `to` may turn out to be. */
  ends?: Ends | undefined;
  /** For a shunt, those that it passes. */
  switches?: bigint | undefined;
  /** For a train's route. */
  way?: TrackWay | undefined;
}

export interface Request {
  seconds: number;
  /** Bookings for this job, and for the trains that run in its place, do not count. */
  job?: Job | undefined;
  /** Seconds to leave for a light run on each side, unless the lines meet. */
  run?: number;
  from?: string | undefined;
  to?: string | undefined;
  /** Which bookings are in the way, where not all are. */
  counts?: (booking: Booking) => boolean;
}

function isOwn({ job: owner }: Booking, job: Job | undefined): boolean {
  return owner !== undefined && (owner === job || (job?.type === 'train' && job.twins.has(owner)));
}

export class Calendar {
  readonly id: string;
  /** In order of start. */
  readonly bookings: Booking[] = [];

  constructor(id: string) {
    this.id = id;
  }

  add(booking: Booking): void {
    const { bookings } = this;
    let index = bookings.length;
    while (index > 0 && (bookings[index - 1] as Booking).start > booking.start) index--;
    bookings.splice(index, 0, booking);
  }

  remove(booking: Booking): void {
    this.bookings.splice(this.bookings.indexOf(booking), 1);
  }

  /** The first start from `start` on, in that direction, at which the request fits; past `limit` if there is none. */
  fit(start: number, way: Way, limit: number, { seconds, job, run = 0, from, to, counts }: Request): number {
    const { bookings } = this;
    const count = bookings.length;
    let time = start;
    for (let isMoved = true; isMoved && way * time <= way * limit;) {
      isMoved = false;
      for (let n = 0; n < count; n++) {
        const booking = bookings[way > 0 ? n : count - 1 - n] as Booking;
        const ahead = to !== undefined && to === booking.from ? 0 : run;
        const behind = from !== undefined && from === booking.to ? 0 : run;
        // The starts that this booking rules out form an open stretch of this length.
        const length = seconds + ahead + booking.end - booking.start + behind;
        const into = wrap(time - booking.start + seconds + ahead);
        if (into >= length || (into === 0 && length <= DAY) || isOwn(booking, job)) continue;
        if (counts && !counts(booking)) continue;
        if (length > DAY) return way * Infinity;
        time += way > 0 ? length - into : -into;
        isMoved = true;
      }
    }
    return time;
  }

  /** The first booking of another job that the interval meets. */
  clash({ start, end }: Interval, job?: Job): Booking | undefined {
    if (end <= start) return undefined;
    return this.bookings.find(
      (booking) =>
        (wrap(booking.start - start) < end - start || wrap(start - booking.start) < booking.end - booking.start) &&
        !isOwn(booking, job),
    );
  }

  /** Seconds from `time`, in that direction, to the next booking of another job. */
  freeFor(time: number, way: Way, job?: Job): number {
    let least = DAY;
    for (const booking of this.bookings) {
      if (!isOwn(booking, job)) least = Math.min(least, wrap(way > 0 ? booking.start - time : time - booking.end));
    }
    return least;
  }
}

export function bookingOf({ start, end }: Interval, rest: Omit<Booking, keyof Interval> = {}): Booking {
  const { job, isClosure, from, to, ends, switches, way } = rest;
  return { start: wrap(start), end: wrap(start) + end - start, job, isClosure, from, to, ends, switches, way };
}
