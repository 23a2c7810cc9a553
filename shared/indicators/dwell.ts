// Wagon dwell, formula 55 (art. 15).
import { pushTo } from '../collections.ts';
import type { WagonKind } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { HOUR } from '../time/clock.ts';
import type { Timeline } from '../timeline/index.ts';
import { type Account, type Ledger, perKind } from '../timeline/ledger.ts';

export interface Dwell {
  in: number;
  out: number;
  wagonHours: number;
  /** Null where no wagon comes or goes. */
  meanHours: number | null;
}

export type DwellRow = Record<WagonKind | 'all', Dwell>;

export interface DwellTable {
  /** Counts a wagon once, as it arrives and leaves by train: the time it really spends in the station. */
  station: DwellRow;
  /** Sums the table's columns, as art. 15(6) can also be read, so a wagon counts at each line it enters. */
  columnTotals: DwellRow;
  compartments: Map<string, DwellRow>;
  lines: Map<string, DwellRow>;
}

/** Sums are kept in whole wagon-seconds, so that their order cannot change a figure. */
type Sums = Pick<Account, 'in' | 'out' | 'wagonSeconds'>;

export function halfSum(dwell: Pick<Dwell, 'in' | 'out'>): number {
  return (dwell.in + dwell.out) / 2;
}

function formula55(sums: Sums): Dwell {
  const wagonHours = sums.wagonSeconds / HOUR;
  const wagons = halfSum(sums);
  return { in: sums.in, out: sums.out, wagonHours, meanHours: wagons === 0 ? null : wagonHours / wagons };
}

function add(parts: readonly Sums[]): Sums {
  const sums = { in: 0, out: 0, wagonSeconds: 0 };
  for (const part of parts) {
    sums.in += part.in;
    sums.out += part.out;
    sums.wagonSeconds += part.wagonSeconds;
  }
  return sums;
}

function rowOf({ transit, processed, local }: Record<WagonKind, Sums>): DwellRow {
  const all = formula55(add([transit, processed, local]));
  return { transit: formula55(transit), processed: formula55(processed), local: formula55(local), all };
}

function sumsOf(ledgers: readonly Ledger[]): Record<WagonKind, Sums> {
  return perKind((kind) => add(ledgers.map((ledger) => ledger.accounts[kind])));
}

interface LineShare {
  row: DwellRow;
  /** Of the wagons that come and go, only those of trains. */
  byTrain: Record<WagonKind, Sums>;
}

/** An edit leaves most ledgers as they are. */
const shares = new WeakMap<Ledger, LineShare>();

function shareOf({ accounts, entries }: Ledger): LineShare {
  const byTrain = perKind((kind) => ({ in: 0, out: 0, wagonSeconds: accounts[kind].wagonSeconds }));
  for (const { train, kind, count } of entries) if (train) byTrain[kind][count > 0 ? 'in' : 'out'] += Math.abs(count);
  return { row: rowOf(accounts), byTrain };
}

export function computeDwell({ plan, ledgers }: Timeline): DwellTable {
  const all = [...ledgers.values()];
  const byCompartment = new Map<string, Ledger[]>(plan.station.compartments.map(({ id }) => [id, []]));
  for (const ledger of all) pushTo(byCompartment, ledger.line.compartment, ledger);

  const own = (ledger: Ledger): LineShare => remembered(shares, ledger, shareOf);
  const lines = all.map(own);
  return {
    station: rowOf(perKind((kind) => add(lines.map(({ byTrain }) => byTrain[kind])))),
    columnTotals: rowOf(sumsOf(all)),
    compartments: new Map([...byCompartment].map(([id, members]) => [id, rowOf(sumsOf(members))])),
    lines: new Map(all.map((ledger) => [ledger.line.id, own(ledger).row])),
  };
}
