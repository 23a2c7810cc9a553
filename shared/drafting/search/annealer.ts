// Improves one schedule by taking out a few jobs that are near each other in time and putting them back in another order.
import { MINUTE, DAY, offset } from '../../time/clock.ts';
import { type Job, type Problem, type Step, stepsOf } from '../problem/model.ts';
import { type Judge, locomotivesUsed } from './cost.ts';
import { missesOf } from './misses.ts';
import { Schedule } from './schedule.ts';
import { NO_WHIM, type Pin, type Placement, type Whim } from './slots.ts';

/** In wagon-minutes: from a missed connection of a few wagons down to less than a light run. */
const [HOT, COLD] = [1000, 2e-4];
const STEPS_PER_JOB = 25;
const MOST_REMOVED = 8;
const STEPS_PER_SURVEY = 10;

export class Annealer {
  readonly schedule: Schedule;
  best: { cost: number; locomotives: number; placements: (Placement | undefined)[] };
  readonly #judge: Judge;
  readonly #random: () => number;
  /** The jobs that leave anything to decide. */
  readonly #open: Job[];
  readonly #period: number;
  #cost: number;
  #step = 0;
  /** The open jobs that lose a connection by waiting. */
  #missing: Job[] = [];

  constructor(problem: Problem, fleet: readonly string[], judge: Judge, random: () => number) {
    this.schedule = new Schedule(problem, fleet);
    [this.#judge, this.#random] = [judge, random];
    this.#open = problem.jobs.filter((job) =>
      job.type === 'service'
        ? fleet.includes(job.locomotive)
        : (job.type === 'train' && !job.isFixed) || stepsOf(job).some(({ kept }) => !kept),
    );
    this.#period = Math.max(1, this.#open.length * STEPS_PER_JOB);
    this.#cost = judge.costOf(this.schedule);
    this.best = this.#snapshot();
  }

  get hasChoices(): boolean {
    return this.#open.length > 0;
  }

  #snapshot(): Annealer['best'] {
    return { cost: this.#cost, locomotives: locomotivesUsed(this.schedule), placements: [...this.schedule.placements] };
  }

  #pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.#random() * items.length)] as T;
  }

  #timesOf(job: Job): number[] {
    const placement = this.schedule.placements[job.index];
    const times = placement?.slots.map(([, { start, end }]) => (start + end) / 2) ?? [];
    if (placement?.blockage) times.push(placement.blockage.time.start, placement.blockage.time.end);
    return times.length > 0 ? times : [job.at, job.type === 'train' ? job.passing.end : job.at];
  }

  /** Jobs that are blocked or wait are looked at more often than the rest. */
  #seed(): Job {
    const trouble = (job: Job): number => {
      const placement = this.schedule.placements[job.index];
      if (placement?.blockage ?? placement?.skipped) return DAY;
      if (job.type === 'train' && this.schedule.book.routes?.clashesOn(job, placement?.line)) return DAY;
      return job.type === 'service' ? 0 : Math.max(0, ...(placement?.slots.map(([, { wait }]) => wait) ?? []));
    };
    let seed = this.#pick(this.#open);
    for (let tries = this.#pick([0, 1, 3, 8]); tries > 0; tries--) {
      const other = this.#pick(this.#open);
      if (trouble(other) > trouble(seed)) seed = other;
    }
    return seed;
  }

  #whim(): Whim {
    const random = this.#random;
    if (random() < 0.25) return NO_WHIM;
    return {
      delay: random() < 0.1 ? Math.floor(random() ** 2 * 60) * MINUTE : 0,
      turn: random(),
      isPicky: random() < 0.12,
    };
  }

  #shake(): void {
    const { schedule } = this;
    const random = this.#random;
    const isAimed = this.#missing.length > 0 && random() < 0.7;
    const seed = isAimed ? this.#pick(this.#missing) : this.#seed();
    const isMovedAway = seed.type === 'service' && random() < 0.7;
    const at = isMovedAway ? Math.floor((random() * DAY) / MINUTE) * MINUTE : this.#pick(this.#timesOf(seed));
    const hasWork = stepsOf(seed).length > 0;
    const near: [Job, number][] = [];
    for (const job of this.#open) {
      if (job === seed) continue;
      let distance = DAY;
      for (const time of this.#timesOf(job)) distance = Math.min(distance, Math.abs(offset(at, time)));
      const isAlike = hasWork === (job.type !== 'train' || job.after.length + job.before.length > 0);
      if (distance < DAY / 4) near.push([job, (distance + 10 * MINUTE) * (0.3 + random()) * (isAlike ? 1 : 4)]);
    }
    const chosen = near
      .sort((a, b) => a[1] - b[1])
      .slice(0, Math.floor(random() * MOST_REMOVED))
      .map(([job]) => job);
    // Putting jobs back roughly in order of time, in either direction, leaves fewer gaps that nothing fits into.
    const way = isAimed && random() < 0.7 ? this.#pick([1, -1]) : 0;
    const turnOf = (job: Job): number =>
      way === 0
        ? random()
        : 0.5 + (way * offset(at, this.#timesOf(job).at(-1) ?? at) + (random() - 0.5) * 40 * MINUTE) / (2 * DAY);
    const order = new Map([seed, ...chosen].map((job) => [job, job === seed && random() < 0.5 ? -1 : turnOf(job)]));
    // A round begins where its train's break-up ends, so it is put back after that.
    for (const [job, turn] of [...order]) {
      if (job.type === 'train') for (const round of job.rounds) order.set(round, turn + random() * (1 - turn) + 1e-9);
    }
    const starts = new Map([...order.keys()].map((job) => [job, schedule.placements[job.index]?.slots[0]?.[1].start]));
    for (const job of order.keys()) schedule.remove(job);
    for (const [job] of [...order].sort((a, b) => a[1] - b[1])) {
      const near = job === seed && isMovedAway ? at : (starts.get(job) ?? at);
      schedule.place(job, this.#whim(), Math.floor(near / MINUTE - random() * 45) * MINUTE);
    }
  }

  /** Goes back to the best schedule and undoes every whim in it that gains nothing, so that the sheet looks orderly. */
  finish(): void {
    const { schedule } = this;
    schedule.restore(this.best.placements);
    let { cost } = this.best;
    for (const job of this.#step > 0 ? this.#open : []) {
      const [before, jobs] = [[...schedule.placements], job.type === 'train' ? [job, ...job.rounds] : [job]];
      for (const it of jobs) schedule.remove(it);
      for (const it of jobs) schedule.place(it, NO_WHIM);
      const plain = this.#judge.costOf(schedule, cost);
      if (plain > cost) schedule.restore(before);
      else cost = plain;
    }
    schedule.retryBlocked();
  }

  /** Books the schedule anew at the times proposed, and keeps it if it is the best so far. */
  propose(pins: ReadonlyMap<Step, Pin>): void {
    const { schedule } = this;
    const startOf = (job: Job): number => Math.min(...stepsOf(job).map((step) => pins.get(step)?.start ?? Infinity));
    // In order of time the trains find lines as the proposal counted them. A round must follow its train.
    const jobs = this.#open
      .filter((job) => Number.isFinite(startOf(job)))
      .sort((a, b) => Number(a.type === 'round') - Number(b.type === 'round') || startOf(a) - startOf(b));
    for (const job of jobs) schedule.remove(job);
    for (const job of jobs) schedule.place(job, { ...NO_WHIM, pins }, startOf(job));
    this.#cost = this.#judge.costOf(schedule);
    if (this.#cost < this.best.cost) this.best = this.#snapshot();
  }

  /** The heat falls over a fixed number of steps and then starts again from the best, so a longer run extends a shorter one. */
  step(): void {
    const phase = (this.#step++ % this.#period) / this.#period;
    if (phase === 0) {
      this.schedule.restore(this.best.placements);
      this.#cost = this.best.cost;
    }
    if (this.#step % STEPS_PER_SURVEY === 1)
      this.#missing = missesOf(this.schedule).filter((job) => this.#open.includes(job));
    const before = [...this.schedule.placements];
    const ceiling = this.#cost - HOT * (COLD / HOT) ** (phase * phase) * Math.log(1 - this.#random());
    this.#shake();
    const cost = this.#judge.costOf(this.schedule, ceiling);
    if (cost > ceiling) return this.schedule.restore(before);
    this.#cost = cost;
    if (cost < this.best.cost) this.best = this.#snapshot();
  }
}
