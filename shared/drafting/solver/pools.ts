// What the steps need: a crew, a locomotive and a hump or lead by name, and room on the lines of a compartment.
import { pushTo } from '../../collections.ts';
import { DAY, MINUTE, MINUTES_PER_DAY } from '../../time/clock.ts';
import { type Piece, pieces, span, subtract } from '../../time/span.ts';
import { type Interval, isThrough, type Step, type TrainJob } from '../problem/model.ts';
import type { Booking, Calendar } from '../search/calendar.ts';
import type { Schedule } from '../search/schedule.ts';
import { NAMED, type Named, type Placement } from '../search/slots.ts';
import { addVariable, type Program, type Use } from './program.ts';
import { minutesIn, type Shifts } from './times.ts';

export interface Choice {
  step: Step;
  resource: Named;
  id: string;
  variable: number;
}

/** Rounded outwards, and begun within the day. */
function useOf({ start, end }: Interval, first?: number, last = first, amount = 1): Use {
  const days = Math.floor(start / DAY) * DAY;
  return {
    start: { at: minutesIn(start - days), shift: first },
    end: { at: Math.ceil((end - days) / MINUTE), shift: last },
    amount,
  };
}

/** With a second day beside the first, what crosses midnight meets all that it would meet round the clock. */
function addPool({ pools }: Program, size: number, uses: readonly Use[]): void {
  const nextDay = uses.map((use) => ({
    ...use,
    start: { ...use.start, at: use.start.at + MINUTES_PER_DAY },
    end: { ...use.end, at: use.end.at + MINUTES_PER_DAY },
  }));
  if (uses.some(({ start, end }) => (start.shift ?? end.shift) !== undefined))
    pools.push({ size, uses: [...uses, ...nextDay] });
}

/** Drawn work may overlap itself, so it is joined into stretches that do not. */
function fixedUses(bookings: readonly Booking[], lead = 0): Use[] {
  const busy = bookings.flatMap(({ start, end }) => {
    const from = minutesIn(start - lead) * MINUTE;
    return pieces(span(from, Math.min(DAY, Math.ceil(end / MINUTE) * MINUTE - from)));
  });
  const day: Piece[] = [[0, DAY]];
  return subtract(day, subtract(day, busy)).map(([start, end]) => useOf({ start, end }));
}

function calendarsFor({ book }: Schedule, step: Step, resource: Named, own: string): Calendar[] {
  if (resource === 'crew') return book.crews;
  if (resource === 'workLine') return (step.workLines ?? [own]).map((id) => book.line(id));
  return book.fleet.filter(({ id }) => step.task !== 'service' || id === own);
}

/** A locomotive is always left time for a light run, though it may turn out to need none. */
export function addNamedPools(program: Program, schedule: Schedule, shifts: Shifts): Choice[] {
  const { placements, problem, book } = schedule;
  const placed = new Set(placements.flatMap((it) => it?.bookings.map(([, booking]) => booking) ?? []));
  const [choices, byCalendar, byKind] = [[] as Choice[], new Map<Calendar, Use[]>(), new Map<string, Use[]>()];
  for (const [step, slot] of placements.flatMap((placement) => placement?.slots ?? [])) {
    for (const resource of NAMED) {
      const own = slot[resource];
      if (own === undefined) continue;
      const lead = resource === 'locomotive' ? problem.run : 0;
      const use = useOf({ start: slot.start - lead, end: slot.end }, shifts.get(step));
      const terms = calendarsFor(schedule, step, resource, own).map((calendar): [number, number] => {
        const variable = addVariable(program, 0, 1, Number(calendar.id === own));
        choices.push({ step, resource, id: calendar.id, variable });
        pushTo(byCalendar, calendar, { ...use, when: variable });
        return [variable, 1];
      });
      program.rules.push({ terms, least: 1, most: 1 });
      pushTo(byKind, resource, use);
    }
  }
  for (const [calendar, uses] of byCalendar) {
    const drawn = calendar.bookings.filter((booking) => !placed.has(booking));
    addPool(program, 1, [...uses, ...fixedUses(drawn, book.fleet.includes(calendar) ? problem.run : 0)]);
  }
  // The counts follow from the names, but let the solver see much sooner that too much is asked at once.
  addPool(program, book.crews.length, byKind.get('crew') ?? []);
  addPool(program, book.fleet.length, byKind.get('locomotive') ?? []);
  return choices;
}

/** The work that ends a train's stay on its line, or begins it, moves that end. */
function holdOf(job: TrainJob, { slots }: Placement, hold: Booking, shifts: Shifts): Use {
  const shiftOf = (steps: readonly Step[]): number | undefined => {
    const step = steps.findLast((it) => it.onLine !== undefined && slots.some(([own]) => own === it));
    return step && !isThrough(job) ? shifts.get(step) : undefined;
  };
  const use = useOf(hold);
  return {
    ...use,
    start: { ...use.start, shift: shiftOf(job.before) },
    end: { ...use.end, shift: shiftOf(job.after) },
  };
}

export function addLinePools(program: Program, schedule: Schedule, shifts: Shifts): void {
  const { placements, problem, book } = schedule;
  const holds = new Map<Booking, Use>();
  const loads = new Map<string, Use[]>();
  for (const job of problem.jobs) {
    const placement = placements[job.index];
    if (job.type === 'train' && placement)
      for (const [calendar, booking] of placement.bookings)
        if (calendar === book.line(placement.line ?? '')) holds.set(booking, holdOf(job, placement, booking, shifts));
    if (job.type === 'round' && placement?.stay) {
      const [first, last] = [job.steps[0], job.steps.at(-1)].map((step) => step && shifts.get(step));
      const use = useOf(placement.stay, first, last, job.count);
      if (!loads.has(job.line) && Number.isFinite(job.capacity)) loads.set(job.line, []);
      loads.get(job.line)?.push(use);
    }
  }
  for (const [line, uses] of loads) {
    const round = problem.jobs.find((job) => job.type === 'round' && job.line === line);
    if (round?.type === 'round') addPool(program, round.capacity, uses);
  }
  for (const lines of Map.groupBy(problem.timeline.plan.station.lines, (it) => it.compartment).values()) {
    const uses = lines.flatMap(({ id }) => {
      const { bookings } = book.line(id);
      const isMoved = (it: Booking): boolean => (holds.get(it)?.start.shift ?? holds.get(it)?.end.shift) !== undefined;
      const moved = bookings.filter(isMoved);
      // A locked train's own entry and exit lie within its stay.
      const rest = bookings.filter((it) => !moved.some(({ job }) => job === it.job));
      return [...moved.flatMap((it) => holds.get(it) ?? []), ...fixedUses(rest)];
    });
    addPool(program, lines.length, uses);
  }
}
