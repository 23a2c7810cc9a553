// The wagon ledger: what enters and leaves each line, and the stock that follows (art. 13(8) and 15).
import { compareText } from '../collections.ts';
import { countsForDwell, statedOpening } from '../plan/facts.ts';
import type { Line, Operation, Train } from '../plan/schema.ts';
import { SIDES, WAGON_KINDS, type WagonKind } from '../plan/vocabulary.ts';
import { DAY, type Time, toSeconds } from '../time/clock.ts';
import type { Lookup } from './lookup.ts';
import { wholeOf } from './reach.ts';

/** Wagons of one kind put on a line or, with a negative count, taken off it. */
export interface Entry {
  /** When the running total changes: for wagons brought by an operation, its end. */
  time: Time;
  kind: WagonKind;
  count: number;
  /** The wagons of all kinds that stand on the line afterwards. */
  total: number;
  train: Train | undefined;
  operation: Operation | undefined;
}

export interface Account {
  opening: number;
  in: number;
  out: number;
  wagonSeconds: number;
  /** Wagons booked to the line that are still on their way at midnight. */
  travelling: number;
  /** The first entry that takes more than there is, which only a stated opening stock allows. */
  shortage: { entry: Entry; missing: number } | undefined;
}

export interface Ledger {
  line: Line;
  /** In order of time; at the same second, wagons come before they go. */
  entries: Entry[];
  accounts: Record<WagonKind, Account>;
  opening: number;
  closing: number;
  /** The running total before the day's first entry. */
  standingAtMidnight: number;
  isBalanced: boolean;
}

export function perKind<T>(make: (kind: WagonKind) => T): Record<WagonKind, T> {
  return { transit: make('transit'), processed: make('processed'), local: make('local') };
}

/** Lines out of `reach` keep their ledgers of `before`. */
export function buildLedgers(
  { plan }: Lookup,
  reach = wholeOf(plan),
  before?: Map<string, Ledger>,
): Map<string, Ledger> {
  const ledgers = new Map<string, Ledger>();
  for (const line of plan.station.lines) if (reach.line.has(line.id)) ledgers.set(line.id, emptyLedger(line));
  for (const train of plan.trains) {
    if (!countsForDwell(train)) continue;
    for (const side of SIDES) {
      const movement = train[side];
      if (movement?.line === undefined || !movement.wagons) continue;
      for (const { kind, count } of movement.wagons) {
        book(ledgers.get(movement.line), movement.at, 0, kind, side === 'arrival' ? count : -count, train, undefined);
      }
    }
  }
  for (const operation of plan.operations) {
    if (!operation.moves) continue;
    for (const { from, to, kind, count } of operation.moves) {
      book(ledgers.get(from), operation.at, 0, kind, -count, undefined, operation);
      // Travel counts to the compartment that the wagons go to (art. 15(5)).
      book(ledgers.get(to), operation.at, toSeconds(operation.minutes), kind, count, undefined, operation);
    }
  }
  for (const ledger of ledgers.values()) settle(ledger);
  return before ? new Map([...before, ...ledgers]) : ledgers;
}

function emptyLedger(line: Line): Ledger {
  const accounts = perKind(() => ({ opening: 0, in: 0, out: 0, wagonSeconds: 0, travelling: 0, shortage: undefined }));
  return { line, entries: [], accounts, opening: 0, closing: 0, standingAtMidnight: 0, isBalanced: true };
}

function book(
  ledger: Ledger | undefined,
  at: Time,
  travel: number,
  kind: WagonKind,
  count: number,
  train: Train | undefined,
  operation: Operation | undefined,
): void {
  if (!ledger || count === 0) return;
  const account = ledger.accounts[kind];
  if (count > 0) account.in += count;
  else account.out -= count;
  account.wagonSeconds += count * (DAY - at);
  const crossesMidnight = at + travel >= DAY;
  if (crossesMidnight) account.travelling += count;
  ledger.entries.push({ time: at + travel - (crossesMidnight ? DAY : 0), kind, count, total: 0, train, operation });
}

function compareEntries(a: Entry, b: Entry): number {
  return (
    a.time - b.time ||
    Math.sign(b.count) - Math.sign(a.count) ||
    compareText((a.operation ?? a.train)?.id ?? '', (b.operation ?? b.train)?.id ?? '') ||
    compareText(a.kind, b.kind)
  );
}

function settle(ledger: Ledger): void {
  ledger.entries.sort(compareEntries);
  for (const kind of WAGON_KINDS) {
    const account = ledger.accounts[kind];
    const stated = statedOpening(ledger.line, kind);
    let change = -account.travelling;
    let lowest = change;
    for (const entry of ledger.entries) {
      if (entry.kind !== kind) continue;
      change += entry.count;
      if (change < lowest) lowest = change;
      if (stated !== undefined && stated + change < 0 && entry.count < 0) {
        account.shortage ??= { entry, missing: -(stated + change) };
      }
    }
    account.opening = stated ?? Math.abs(lowest);
    account.wagonSeconds += account.opening * DAY;
    ledger.opening += account.opening;
    ledger.closing += account.opening + account.in - account.out;
    ledger.standingAtMidnight += account.opening - account.travelling;
    if (account.in !== account.out) ledger.isBalanced = false;
  }
  let total = ledger.standingAtMidnight;
  for (const entry of ledger.entries) entry.total = total += entry.count;
}

/** The wagons that stand on the line once everything at `time` has happened. */
export function standingAt(ledger: Ledger, time: Time): number {
  return ledger.entries.findLast((entry) => entry.time <= time)?.total ?? ledger.standingAtMidnight;
}
