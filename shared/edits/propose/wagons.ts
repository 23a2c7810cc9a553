// Which wagons a new operation should move.
import { NONE, sumOf } from '../../collections.ts';
import { normOrFallback } from '../../plan/facts.ts';
import type { Line, Move, Train, WagonGroup } from '../../plan/schema.ts';
import { gathersWagons, type Side, WAGON_KINDS, type WagonKind } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import type { Time } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { perKind, standingAt } from '../../timeline/ledger.ts';
import { otherSide } from '../trains.ts';

export type Counts = Record<WagonKind, number>;

const totalOf = (counts: Counts): number => counts.transit + counts.processed + counts.local;

export function countsOf(groups: readonly Pick<WagonGroup, 'kind' | 'count'>[]): Counts {
  return perKind((kind) => sumOf(groups, (group) => (group.kind === kind ? group.count : 0)));
}

export function movesOf(counts: Counts, from: string, to: string): Move[] {
  return WAGON_KINDS.filter((kind) => counts[kind] > 0).map((kind) => ({ from, to, kind, count: counts[kind] }));
}

/** What stands on the line at that minute, before the operation `except` takes its share. */
export function standingOn({ ledgers }: Timeline, line: string, at: Time, except?: string): Counts {
  const ledger = ledgers.get(line);
  if (!ledger) return perKind(() => 0);
  const past = countsOf(
    ledger.entries.filter(({ time, operation }) => time <= at && (!except || operation?.id !== except)),
  );
  return perKind((kind) => Math.max(0, ledger.accounts[kind].opening - ledger.accounts[kind].travelling + past[kind]));
}

/** The groups that a train has on `side` and not on the other: what is taken off it, or put on it. */
export function groupsChanged(train: Train, side: Side): WagonGroup[] {
  const groups = (train[side]?.wagons ?? NONE).map((group) => ({ ...group }));
  for (const other of train[otherSide(side)]?.wagons ?? NONE) {
    let left = other.count;
    const alike = groups.filter(({ kind }) => kind === other.kind);
    alike.sort((a, b) => Number(b.destination === other.destination) - Number(a.destination === other.destination));
    for (const group of alike) {
      const kept = Math.min(group.count, left);
      group.count -= kept;
      left -= kept;
    }
  }
  return groups.filter(({ count }) => count > 0);
}

export function gatheringLines({ plan, lookup }: Timeline): Line[] {
  const lines = plan.station.lines.filter(({ id }) => gathersWagons(lookup.roles.get(id)));
  const sorting = lines.filter(({ id }) => lookup.roles.get(id) !== 'siding');
  return sorting.length > 0
    ? [...sorting, ...lines.filter((line) => !sorting.includes(line) && line.destinations)]
    : lines;
}

export function gathers(line: Line, destinations: readonly (string | undefined)[]): boolean {
  return destinations.some((wanted) => wanted && line.destinations?.some((own) => fold(own) === fold(wanted)));
}

/** Each group goes to a line that gathers its destination and has room; other destinations share the spare lines. */
export function proposeDrops(timeline: Timeline, groups: readonly WagonGroup[], from: string, at: Time): Move[] {
  const { plan, ledgers } = timeline;
  const lines = gatheringLines(timeline).filter(({ id }) => id !== from);
  const spare = lines.filter((line) => !line.destinations?.length);
  const wagonLength = normOrFallback(plan.station, 'wagonLength');
  const homeless: (string | undefined)[] = [];
  const moves: Move[] = [];
  for (const { kind, count, destination } of groups) {
    const hasRoom = ({ id, usefulLength = Infinity }: Line): boolean => {
      const ledger = ledgers.get(id);
      const there = (ledger ? standingAt(ledger, at) : 0) + sumOf(moves, (move) => (move.to === id ? move.count : 0));
      return (there + count) * wagonLength <= usefulLength;
    };
    const own = lines.filter((line) => gathers(line, [destination]));
    if (own.length === 0 && !homeless.includes(destination)) homeless.push(destination);
    const line =
      own.find(hasRoom) ??
      own[0] ??
      spare[homeless.indexOf(destination) % spare.length] ??
      lines[0] ??
      plan.station.lines.find(({ id }) => id === destination);
    const same = moves.find((move) => move.to === line?.id && move.kind === kind);
    if (same) same.count += count;
    else if (line) moves.push({ from, to: line.id, kind, count });
  }
  return moves;
}

/** The formation-plan groups that a departing train takes; failing any, those named like its direction. */
export function destinationsOf({ plan }: Timeline, { departure }: Train): string[] {
  const named = departure?.takes?.destinations ?? departure?.wagons?.flatMap((group) => group.destination ?? []);
  const direction = plan.station.directions.find(({ id }) => id === departure?.to);
  return named?.length ? named : direction ? [direction.id, direction.name] : [];
}

/** The lines that gather the train's destinations, or else the fullest one. */
export function sourcesFor(timeline: Timeline, train: Train | undefined, at: Time): string[] {
  const fullness = ({ id }: Line): number => totalOf(standingOn(timeline, id, at));
  const lines = gatheringLines(timeline).sort((a, b) => fullness(b) - fullness(a));
  const own = train ? lines.filter((line) => gathers(line, destinationsOf(timeline, train))) : [];
  return (own.length > 0 ? own : lines.slice(0, 1)).map(({ id }) => id);
}

/** What stands on `sources`, up to what the train is to leave with. */
export function proposePickUps(
  timeline: Timeline,
  train: Train | undefined,
  sources: string[],
  to: string,
  at: Time,
): Move[] {
  const wanted = train?.departure?.wagons && countsOf(groupsChanged(train, 'departure'));
  let room = train?.departure?.takes?.maxWagons ?? Infinity;
  return sources.flatMap((from) => {
    const standing = standingOn(timeline, from, at);
    const taken = perKind((kind) => {
      // Wagons that nothing takes yet are still there next morning, though a half-drawn day does not show them.
      const account = timeline.ledgers.get(from)?.accounts[kind];
      const untaken = wanted && account ? account.in - account.out : 0;
      const count = Math.min(Math.max(standing[kind], untaken), wanted ? wanted[kind] : room);
      if (wanted) wanted[kind] -= count;
      room -= count;
      return count;
    });
    return movesOf(taken, from, to);
  });
}
