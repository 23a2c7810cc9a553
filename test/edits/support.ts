import { analyse } from '../../shared/analysis.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Operation, Plan, Train } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { formatClock } from '../../shared/time/clock.ts';

export const clock = (hours: number, minutes = 0): number => hours * 3600 + minutes * 60;

/** The plan as it is after saving and opening. It throws if the plan is not valid. */
export const reopened = (plan: Plan): Plan => readPlan(writePlan(plan), 'test.pgl');

function withId<T extends { id: string }>(items: readonly T[], id: string): T {
  const item = items.find((other) => other.id === id);
  if (!item) throw new Error(`There is no ${id}.`);
  return item;
}

export const trainIn = (plan: Plan, id: string): Train => withId(plan.trains, id);
export const workIn = (plan: Plan, id: string): Operation => withId(plan.operations, id);

export const codesIn = (plan: Plan): string[] => analyse(reopened(plan)).findings.map(({ code }) => code);

export function movesIn({ moves = [] }: Pick<Operation, 'moves'>): string[] {
  return moves.map(({ from, to, count }) => `${count} ${from}>${to}`);
}

/** Each operation in a line of text, in order of time: "03:00 30 breakup H M1 20 1>B1". */
export function listing(plan: Plan): string[] {
  return reopened(plan)
    .operations.toSorted((a, b) => a.at - b.at)
    .map((work) => {
      const { at, minutes, kind, line, from, to, locomotive, crew } = work;
      const parts = [formatClock(at), minutes, kind, line ?? `${from}>${to}`, locomotive ?? crew, ...movesIn(work)];
      return parts.filter(Boolean).join(' ');
    });
}
