// Where the wagon-hours of formula 55 go, and the minutes of each locomotive's day.
import { NONE, sumOf } from '../collections.ts';
import { spanOf } from '../plan/facts.ts';
import { gathersWagons, isServicing, isSortingWork, WAGON_KINDS } from '../plan/vocabulary.ts';
import { DAY, HOUR, MINUTE, toSeconds } from '../time/clock.ts';
import { type Piece, pieces, span, subtract } from '../time/span.ts';
import { idleSpans } from '../timeline/duties.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Ledger } from '../timeline/ledger.ts';
import { stockSteps } from '../timeline/waits.ts';

export const HOUR_USES = ['work', 'stand', 'gathering', 'waiting'] as const;
export type HourUse = (typeof HOUR_USES)[number];

function hoursOnLine({ lookup, staysByLine }: Timeline, ledger: Ledger): Record<HourUse, number> {
  const { id } = ledger.line;
  const steps = stockSteps(ledger);
  const standingOutside = (covered: Piece[]): number =>
    sumOf(steps, ({ from, to, total }) => total * sumOf(subtract([[from, to]], covered), ([a, b]) => b - a));
  const work = (lookup.byLine.get(id) ?? NONE)
    .filter(({ kind }) => kind === 'process' || isSortingWork(kind))
    .flatMap((operation) => pieces(spanOf(operation)));
  const stands = (staysByLine.get(id) ?? NONE).filter(({ form }) => form === 'stand').flatMap(pieces);

  const travel = sumOf(ledger.entries, ({ count, operation }) =>
    count > 0 && operation ? count * toSeconds(operation.minutes) : 0,
  );
  const [all, unworked] = [standingOutside([]), standingOutside(work)];
  const stand = unworked - standingOutside([...work, ...stands]);
  const worked = travel + all - unworked;
  // Taken from the ledger, so that the parts add up to the table even where the stock is wrong.
  const rest = sumOf(WAGON_KINDS, (kind) => ledger.accounts[kind].wagonSeconds) - worked - stand;
  const isGathering = gathersWagons(lookup.roles.get(id));
  return {
    work: worked / HOUR,
    stand: stand / HOUR,
    gathering: isGathering ? rest / HOUR : 0,
    waiting: isGathering ? 0 : rest / HOUR,
  };
}

/** Wagon-hours by compartment id. */
export function hoursByCompartment(timeline: Timeline): Map<string, Record<HourUse, number>> {
  const sums = new Map(
    timeline.plan.station.compartments.map(({ id }) => [id, { work: 0, stand: 0, gathering: 0, waiting: 0 }]),
  );
  for (const ledger of timeline.ledgers.values()) {
    const [sum, hours] = [sums.get(ledger.line.compartment), hoursOnLine(timeline, ledger)];
    if (sum) for (const use of HOUR_USES) sum[use] += hours[use];
  }
  return sums;
}

export const DUTY_USES = ['shunting', 'light', 'hostile', 'servicing', 'idle'] as const;
export type DutyUse = (typeof DUTY_USES)[number];

export interface LocomotiveDay {
  id: string;
  parts: { use: DutyUse; piece: Piece }[];
  minutes: Record<DutyUse, number>;
}

export function locomotiveDays({ plan, lookup }: Timeline): LocomotiveDay[] {
  return plan.station.locomotives.map(({ id }) => {
    const duty = (lookup.byLocomotive.get(id) ?? NONE).filter(({ kind }) => kind !== 'closure');
    const idle = duty.length > 0 ? idleSpans(duty) : [span(0, DAY)];
    const parts: LocomotiveDay['parts'] = idle.flatMap(pieces).map((piece) => ({ use: 'idle', piece }));
    for (const operation of duty) {
      const { kind } = operation;
      const use = isServicing(kind)
        ? 'servicing'
        : kind === 'hostile'
          ? kind
          : kind === 'light-run'
            ? 'light'
            : 'shunting';
      for (const piece of pieces(spanOf(operation))) parts.push({ use, piece });
    }
    const minutes = { shunting: 0, light: 0, hostile: 0, servicing: 0, idle: 0 };
    for (const { use, piece } of parts) minutes[use] += (piece[1] - piece[0]) / MINUTE;
    return { id, parts, minutes };
  });
}
