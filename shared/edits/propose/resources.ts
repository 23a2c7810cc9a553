// Who and what is free for a new operation.
import { normsOf } from '../../capacity/breakup-time.ts';
import { NONE } from '../../collections.ts';
import { spanOf } from '../../plan/facts.ts';
import type { Operation, Station } from '../../plan/schema.ts';
import type { Norm, Role } from '../../plan/vocabulary.ts';
import { DAY } from '../../time/clock.ts';
import { overlaps, type Span } from '../../time/span.ts';
import { positionAt } from '../../timeline/duties.ts';
import type { Timeline } from '../../timeline/index.ts';

/** Minutes that a new operation gets where the station states no norm. */
export const USUAL_MINUTES: Partial<Record<Norm, number>> = {
  arrivalInspection: 25,
  departureInspection: 35,
  breakup: 20,
  makeup: 25,
  transfer: 10,
  placing: 10,
  lightRun: 5,
  cargo: 180,
  servicing: 60,
};

export function minutesFor(station: Station, norm: Norm | undefined, otherwise = 10): number {
  return Math.min(DAY / 60, (norm && (normsOf(station)[norm] || USUAL_MINUTES[norm])) ?? otherwise);
}

export function isFree(duty: readonly Operation[] | undefined, time: Span): boolean {
  return !duty?.some((operation) => overlaps(spanOf(operation), time));
}

/** A free one if there is one, and of those one that already stands on `line`. */
export function likelyLocomotive({ plan, lookup }: Timeline, time: Span, line?: string): string | undefined {
  const ids = plan.station.locomotives.map(({ id }) => id);
  const free = ids.filter((id) => isFree(lookup.byLocomotive.get(id), time));
  return free.find((id) => positionAt(lookup.byLocomotive.get(id) ?? NONE, time.start) === line) ?? free[0] ?? ids[0];
}

export function likelyCrew({ plan, lookup }: Timeline, time: Span): string | undefined {
  const { crews } = plan.station;
  return (crews.find(({ id }) => isFree(lookup.byCrew.get(id), time)) ?? crews[0])?.id;
}

/** The lines of the first of `roles` that the station has. */
export function linesWithRole({ plan, lookup }: Timeline, ...roles: Role[]): string[] {
  const lists = roles.map((role) => plan.station.lines.filter(({ id }) => lookup.roles.get(id) === role));
  return lists.find((lines) => lines.length > 0)?.map(({ id }) => id) ?? [];
}

export function workLines(timeline: Timeline, kind: 'breakup' | 'makeup'): string[] {
  return kind === 'breakup'
    ? linesWithRole(timeline, 'hump', 'breakup-lead', 'makeup-lead')
    : linesWithRole(timeline, 'makeup-lead', 'breakup-lead', 'hump');
}
