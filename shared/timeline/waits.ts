import { NONE } from '../collections.ts';
import { spanOf } from '../plan/facts.ts';
import type { Train } from '../plan/schema.ts';
import { gathersWagons, isSortingWork } from '../plan/vocabulary.ts';
import { DAY } from '../time/clock.ts';
import { endOf, joinAtMidnight, overlaps, type Piece, pieces, type Span, subtract } from '../time/span.ts';
import type { Timeline } from './index.ts';
import type { Ledger } from './ledger.ts';

export interface Wait extends Span {
  /** After its technological process a consist waits as figure 16 (art. 14(7)); before it, as figure 24. */
  isAfterProcess: boolean;
  train: Train | undefined;
}

/** The stretches of the day over which the running total stays the same and above zero. */
export function stockSteps(ledger: Ledger): { from: number; to: number; total: number }[] {
  const steps = [];
  let from = 0;
  let total = ledger.standingAtMidnight;
  for (const entry of ledger.entries) {
    if (total > 0 && entry.time > from) steps.push({ from, to: entry.time, total });
    from = entry.time;
    total = entry.total;
  }
  if (total > 0) steps.push({ from, to: DAY, total });
  return steps;
}

/** The gaps in which wagons stand on a line and nothing is done to them. */
export function waitsOn({ lookup, ledgers, staysByLine }: Timeline, line: string): Wait[] {
  const ledger = ledgers.get(line);
  if (!ledger || gathersWagons(lookup.roles.get(line))) return [];
  const occupied: Piece[] = [];
  for (const { from, to } of stockSteps(ledger)) {
    const last = occupied.at(-1);
    if (last?.[1] === from) last[1] = to;
    else occupied.push([from, to]);
  }
  const stays = staysByLine.get(line) ?? NONE;
  const work = (lookup.byLine.get(line) ?? NONE).filter(({ kind }) => kind === 'process' || isSortingWork(kind));
  const explained = [...work.map(spanOf), ...stays.filter((stay) => stay.form === 'stand')];
  const workEnds = new Set(work.map((operation) => endOf(spanOf(operation))));
  return joinAtMidnight(subtract(occupied, explained.flatMap(pieces))).map((gap) => ({
    start: gap.start,
    length: gap.length,
    isAfterProcess: workEnds.has(gap.start),
    train: stays.find((stay) => overlaps(stay, gap))?.train,
  }));
}
