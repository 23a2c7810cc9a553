// What no schedule changes about the routes. Each train keeps its routes to the lines that suit it best, whether or not
// it has one yet, so that work placed before it does not take them.
import { NONE } from '../../collections.ts';
import type { Way } from '../../layout/ways.ts';
import { remembered } from '../../remembered.ts';
import { overlaps, type Span } from '../../time/span.ts';
import type { Traffic } from '../../timeline/holds.ts';
import { usesByHand } from '../../timeline/switch-uses.ts';
import type { Interval, Job, LineChoice, Problem, Step, TrainJob } from '../problem/model.ts';
import { type Claim, claimsOf, type Course, courseOf, partBetween } from '../problem/routes.ts';
import { bookingOf, Calendar } from './calendar.ts';

export interface Needs extends Course {
  /** The starts that the trains rule out, as bookings. */
  barred: Calendar;
}

function merged(times: Interval[]): Interval[] {
  const whole: Interval[] = [];
  for (const time of times.sort((a, b) => a.start - b.start)) {
    const last = whole.at(-1);
    if (last && time.start < last.end) last.end = Math.max(last.end, time.end);
    else whole.push(time);
  }
  return whole;
}

export class FixedRoutes {
  readonly #problem: Problem;
  readonly #traffic: Traffic;
  readonly #claims = new Map<Job, Map<string | undefined, Claim[]>>();
  readonly #reserved: Claim[];
  readonly #needs = new Map<Step, Map<readonly LineChoice[], Needs>>();
  readonly #runs = new Map<string, Needs>();
  readonly #blocked = new Map<Way, Span[]>();
  /** A train's lines, in groups that suit it equally and lie side by side. The best is first. */
  readonly groups = new Map<Job, LineChoice[][]>();
  /** The trains that move at the same time as each. */
  readonly neighbours = new Map<Job, TrainJob[]>();
  readonly drawn: Claim[];

  constructor(problem: Problem, traffic: Traffic) {
    [this.#problem, this.#traffic] = [problem, traffic];
    this.drawn = traffic.holds.filter(({ type }) => type !== 'train');
    const jobs = problem.jobs.filter((job) => job.type === 'train');
    const keyOf = ({ id, misfit }: LineChoice): string =>
      `${misfit} ${traffic.ways.network.lines.get(id)?.compartment}`;
    for (const job of jobs) {
      this.#claims.set(job, new Map(job.lines.map(({ id }) => [id, claimsOf(traffic.ways, job, id)])));
      this.groups.set(job, [...Map.groupBy(job.lines, keyOf).values()]);
    }
    const claimsFor = (job: Job, lines: readonly LineChoice[] = NONE): Claim[] =>
      lines.flatMap(({ id }) => this.claimsOn(job, id));
    this.#reserved = jobs.flatMap((job) => claimsFor(job, this.groups.get(job)?.[0]));
    const timesOf = (job: TrainJob): Span[] => [
      ...new Map(claimsFor(job, job.lines).map((it) => [`${it.start} ${it.length}`, it])).values(),
    ];
    const times = new Map(jobs.map((job) => [job, timesOf(job)]));
    for (const [job, own] of times) {
      const isNear = (other: TrainJob): boolean =>
        other !== job && !job.twins.has(other) && own.some((a) => times.get(other)?.some((b) => overlaps(a, b)));
      this.neighbours.set(job, jobs.filter(isNear));
    }
  }

  claimsOn(job: Job, line: string | undefined): readonly Claim[] {
    return this.#claims.get(job)?.get(line) ?? NONE;
  }

  groupOf(job: Job, line: string | undefined): readonly LineChoice[] {
    return this.groups.get(job)?.find((group) => group.some(({ id }) => id === line)) ?? NONE;
  }

  isReserved(job: Job, line: string): boolean {
    return this.groupOf(job, line) === this.groups.get(job)?.[0];
  }

  #blockedFor(way: Way): Span[] {
    return remembered(this.#blocked, way, () => {
      const rows = usesByHand(this.#problem.timeline, new Set([...way.via, ...way.hostile]));
      const byHand = [...rows].flatMap(([id, uses]) => uses.filter((it) => !it.isHostile || way.via.includes(id)));
      return [...this.#reserved.filter((it) => it.way.conflictWith(way)), ...byHand];
    });
  }

  #needsFor(course: Course): Needs {
    const times = course.parts.flatMap(({ offset, seconds, ways }) =>
      [...new Set(ways.flatMap((way) => this.#blockedFor(way)))].map(({ start, length }) => ({
        start: start - offset - seconds,
        end: start + length - offset,
      })),
    );
    const barred = new Calendar('');
    for (const time of merged(times)) barred.add(bookingOf(time));
    return { ...course, barred };
  }

  /** `lines` are those among which the step's train will get one. */
  needsOf(job: Job, step: Step, lines: readonly LineChoice[]): Needs {
    const own = remembered(this.#needs, step, () => new Map<readonly LineChoice[], Needs>());
    return remembered(own, lines, () => this.#needsFor(courseOf(this.#traffic.ways, this.#problem, job, step, lines)));
  }

  needsOfRun(first: readonly string[], last: readonly string[]): Needs {
    return remembered(this.#runs, JSON.stringify([first, last]), () => {
      const part = partBetween(this.#traffic.ways, [first, last], 'light', 0, this.#problem.run);
      return this.#needsFor({ first, last, parts: [part] });
    });
  }
}
