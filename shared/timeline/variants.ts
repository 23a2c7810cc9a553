import { runInTurn } from '../plan/days.ts';
import type { Train } from '../plan/schema.ts';
import type { Timeline } from './index.ts';

const hasLimits = (train: Train | undefined): boolean => Boolean(train?.days ?? train?.continuesAs);

/** The train, with the others that are the same consist. */
function consistOf({ lookup, sets }: Timeline, id: string): Train[] {
  const first = sets.get(id) ?? id;
  return [id, first, lookup.trains.get(first)?.continuesAs ?? id].flatMap((it) => lookup.trains.get(it) ?? []);
}

/** Whether the trains of two ids, and so their work, never meet, since one consist runs in place of the other. */
export function areAlternatives(timeline: Timeline, a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined || a === b) return false;
  // Most trains run daily, and most are a consist of their own.
  const isDaily = (id: string): boolean => !timeline.sets.has(id) && !hasLimits(timeline.lookup.trains.get(id));
  if (isDaily(a) || isDaily(b)) return false;
  return runInTurn(consistOf(timeline, a), consistOf(timeline, b));
}
