// "How many locomotives do we really need?": the same day drafted with each count of them.
import type { Plan } from '../plan/schema.ts';
import { type Draft, type DraftOptions, draftWith, obstaclesOf } from './index.ts';
import { problemOf } from './release.ts';
import { fleetOf } from './search/index.ts';
import type { Solver } from './solver/program.ts';

export interface FleetRow {
  /** The locomotives that the draft was allowed. It may use fewer. */
  count: number;
  draft: Draft;
}

function isBetter(a: Draft, b: Draft): boolean {
  const order = obstaclesOf(a).length - obstaclesOf(b).length || a.wagonHours - b.wagonHours;
  return Math.abs(order) > 1e-6 ? order < 0 : a.locomotives < b.locomotives;
}

/** `seconds` is for each count. A draft that is good with fewer locomotives is as good with more, so no row is worse than the one before. */
export async function compareFleets(solver: Solver, plan: Plan, options: DraftOptions = {}): Promise<FleetRow[]> {
  const { least, most } = fleetOf(problemOf(plan, options.scope ?? 'all'), options.locomotives);
  const rows: FleetRow[] = [];
  for (let count = least; count <= most; count++) {
    const onProgress = (share: number): void => options.onProgress?.((count - least + share) / (most - least + 1));
    const own = await draftWith(solver, plan, { ...options, locomotives: count, onProgress });
    const before = rows.at(-1)?.draft;
    rows.push({ count, draft: before && obstaclesOf(before).length === 0 && isBetter(before, own) ? before : own });
  }
  return rows;
}

/** The fewest with which the whole day can be worked, and the fewest beyond which dwell falls no further. */
export function verdictOf(rows: readonly FleetRow[]): { enough: FleetRow; best: FleetRow } | undefined {
  const whole = rows.filter((row) => obstaclesOf(row.draft).length === 0);
  const least = Math.min(...whole.map((row) => row.draft.wagonHours));
  const [enough, best] = [whole[0], whole.find((row) => row.draft.wagonHours < least + 0.05)];
  return enough && best && { enough, best };
}
