// Counting the wagons on a line or in a train.
import { NONE, sumOf } from '../../collections.ts';
import { otherSide, statedOpening } from '../../plan/facts.ts';
import { type Line, MAX_WAGONS, type Move, type Train, type WagonGroup } from '../../plan/schema.ts';
import { gathersWagons, type Side, WAGON_KINDS, type WagonKind } from '../../plan/vocabulary.ts';
import type { Time } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { perKind } from '../../timeline/ledger.ts';

export type Counts = Record<WagonKind, number>;

export function countsOf(groups: readonly Pick<WagonGroup, 'kind' | 'count'>[]): Counts {
  return perKind((kind) => sumOf(groups, (group) => (group.kind === kind ? group.count : 0)));
}

/** One move for each pair of lines and kind of wagon, and none that is empty. */
export function merged(moves: readonly Move[]): Move[] {
  const alike = Map.groupBy(moves, ({ from, to, kind }) => JSON.stringify([from, to, kind]));
  return [...alike.values()].flatMap((parts) => {
    const count = Math.min(
      MAX_WAGONS,
      sumOf(parts, (part) => part.count),
    );
    return parts[0] && count > 0 ? { ...parts[0], count } : [];
  });
}

export function movesOf(counts: Counts, from: string, to: string): Move[] {
  return merged(WAGON_KINDS.map((kind) => ({ from, to, kind, count: counts[kind] })));
}

/** What stands on the line at that minute, before the operation `except` takes its share. */
export function standingOn({ ledgers }: Timeline, line: string, at: Time, except?: string): Counts {
  const ledger = ledgers.get(line);
  if (!ledger) return perKind(() => 0);
  const entries = ledger.entries.filter(({ operation }) => !except || operation?.id !== except);
  return perKind((kind) => {
    let change = -ledger.accounts[kind].travelling;
    let [lowest, untilThen] = [change, change];
    for (const entry of entries.filter((it) => it.kind === kind)) {
      change += entry.count;
      lowest = Math.min(lowest, change);
      if (entry.time <= at) untilThen = change;
    }
    // An opening stock that is worked out must not include what `except` itself calls for.
    return Math.max(0, (statedOpening(ledger.line, kind) ?? -lowest) + untilThen);
  });
}

/** The groups that a train has on `side` and not on the other: what is taken off it, or put on it. */
export function groupsChanged(train: Train, side: Side): WagonGroup[] {
  const groups = (train[side]?.wagons ?? NONE).map((group) => ({ ...group }));
  const others = (train[otherSide(side)]?.wagons ?? NONE).map((group) => ({ ...group }));
  const isSame = (a: WagonGroup, b: WagonGroup): boolean => a.destination === b.destination;
  // Groups bound for two different places are an exchange, even if they are of one size.
  const mayBeSame = (a: WagonGroup, b: WagonGroup): boolean => a.kind === 'transit' || !a.destination || !b.destination;
  for (const matches of [isSame, mayBeSame]) {
    for (const other of others) {
      for (const group of groups.filter((it) => it.kind === other.kind && matches(it, other))) {
        const kept = Math.min(group.count, other.count);
        group.count -= kept;
        other.count -= kept;
      }
    }
  }
  return groups.filter(({ count }) => count > 0);
}

/** The wagons that arrive and stay in the train. */
export function keptCounts(train: Train): Counts {
  const [all, off] = [countsOf(train.arrival?.wagons ?? NONE), countsOf(groupsChanged(train, 'arrival'))];
  return perKind((kind) => all[kind] - off[kind]);
}

export function gatheringLines({ plan, lookup }: Timeline): Line[] {
  const lines = plan.station.lines.filter(({ id }) => gathersWagons(lookup.roles.get(id)));
  const sorting = lines.filter(({ id }) => lookup.roles.get(id) !== 'siding');
  return sorting.length > 0
    ? [...sorting, ...lines.filter((line) => !sorting.includes(line) && line.destinations)]
    : lines;
}
