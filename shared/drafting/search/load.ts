// The wagons on one line in each minute of the day. Stays are rounded outwards, so what fits here fits to the second.
import { MINUTE, MINUTES_PER_DAY, wrap } from '../../time/clock.ts';
import type { Interval } from '../problem/model.ts';

/** More than any line holds. */
export const CLOSED = 1e6;

export class Load {
  readonly minutes = new Int32Array(MINUTES_PER_DAY);

  /** Calls `visit` for each run of minutes, so a stay of more than a day meets some of them twice. */
  static #eachRun({ start, end }: Interval, visit: (from: number, to: number) => void): void {
    let from = Math.floor(wrap(start) / MINUTE);
    for (let left = Math.ceil(end / MINUTE) - Math.floor(start / MINUTE); left > 0; from = 0) {
      const to = Math.min(MINUTES_PER_DAY, from + left);
      visit(from, to);
      left -= to - from;
    }
  }

  add(stay: Interval, count: number): void {
    const { minutes } = this;
    Load.#eachRun(stay, (from, to) => {
      for (let minute = from; minute < to; minute++) minutes[minute] = (minutes[minute] as number) + count;
    });
  }

  peak(stay: Interval): number {
    const { minutes } = this;
    let most = 0;
    Load.#eachRun(stay, (from, to) => {
      for (let minute = from; minute < to; minute++)
        if ((minutes[minute] as number) > most) most = minutes[minute] as number;
    });
    return most;
  }

  /** How many more wagons could make that stay on a line of this capacity. */
  room(stay: Interval, capacity: number): number {
    const laps = Math.max(1, Math.ceil((stay.end - stay.start) / MINUTE / MINUTES_PER_DAY));
    return Math.floor((Math.min(capacity, CLOSED / 2) - this.peak(stay)) / laps);
  }
}
