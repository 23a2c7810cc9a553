import { importTrains } from '../import/index.ts';
import type { Plan } from '../plan/schema.ts';
import type { Timetable } from './timetable.ts';

/** A first plan for a station: one train for each call, on enough lines that none conflicts with another. */
export function starterPlan(timetable: Timetable, code: string): Plan {
  return importTrains({ timetable, tables: [], notes: [] }, { station: code }).plan;
}
