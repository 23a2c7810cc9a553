// The station at one moment of the day.
import { pushTo } from '../collections.ts';
import { spanOf } from '../plan/facts.ts';
import type { Train } from '../plan/schema.ts';
import { isRun } from '../plan/vocabulary.ts';
import type { Time } from '../time/clock.ts';
import { overlaps, type Span } from '../time/span.ts';
import { positionAt } from './duties.ts';
import type { Hold } from './holds.ts';
import type { Timeline } from './index.ts';
import { stockSteps } from './waits.ts';

export interface Standing {
  trains: Train[];
  wagons: number;
  locomotives: string[];
}

export interface Moment {
  holds: Hold[];
  /** Only the lines that hold something. */
  lines: Map<string, Standing>;
}

export function momentOf({ plan, traffic, lookup, staysByLine, ledgers }: Timeline, time: Time): Moment {
  const isNow = (span: Span): boolean => overlaps(span, { start: time, length: 1 });
  const engines = new Map<string | undefined, string[]>();
  for (const [id, duty] of lookup.byLocomotive)
    if (!duty.some((work) => isRun(work.kind) && isNow(spanOf(work)))) pushTo(engines, positionAt(duty, time + 1), id);
  const lines = new Map<string, Standing>();
  for (const { id } of plan.station.lines) {
    const ledger = ledgers.get(id);
    const wagons = (ledger && stockSteps(ledger).find(({ from, to }) => from <= time && time < to)?.total) ?? 0;
    const trains = [...new Set(staysByLine.get(id)?.flatMap((stay) => (isNow(stay) ? stay.train : [])))];
    const locomotives = engines.get(id) ?? [];
    if (wagons + trains.length + locomotives.length > 0) lines.set(id, { trains, wagons, locomotives });
  }
  return { holds: traffic?.holds.filter(isNow) ?? [], lines };
}
