// Which wagons a departing train takes, and from which lines.
import { sumOf } from '../../collections.ts';
import type { Move, Train, WagonGroup } from '../../plan/schema.ts';
import { WAGON_KINDS, type WagonKind } from '../../plan/vocabulary.ts';
import { type Time, wrap } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import { destinationsOf, directLoadingLines, gathers, linesFor, namedDestinations } from './sorting.ts';
import { gatheringLines, groupsChanged, merged, standingOn } from './wagons.ts';

/** The wagons of one kind on one line. */
interface Heap {
  from: string;
  kind: WagonKind;
  standing: number;
  /** Brought during the day and taken by nothing yet. They are there next morning, though the sheet does not show it. */
  untaken: number;
  taken: number;
}

/** Enough rounds of the day for what is left over from one to settle. */
const ROUNDS = 3;

function heapsOn(timeline: Timeline, sources: readonly string[], at: Time): Heap[] {
  return sources.flatMap((from) => {
    const standing = standingOn(timeline, from, at);
    return WAGON_KINDS.map((kind) => {
      const account = timeline.ledgers.get(from)?.accounts[kind];
      return { from, kind, standing: standing[kind], untaken: account ? account.in - account.out : 0, taken: 0 };
    });
  });
}

/** Takes up to `count` wagons, each heap up to its limit, and returns how many are still missing. */
function take(heaps: readonly Heap[], count: number, limitOf: (heap: Heap) => number): number {
  let left = count;
  for (const heap of heaps) {
    const part = Math.max(0, Math.min(left, limitOf(heap) - heap.taken));
    heap.taken += part;
    left -= part;
  }
  return left;
}

function movesFrom(heaps: readonly Heap[], to: string): Move[] {
  return merged(heaps.map(({ from, kind, taken }) => ({ from, to, kind, count: taken })));
}

const roomIn = (train: Train | undefined): number => train?.departure?.takes?.maxWagons ?? Infinity;

function ownLines(timeline: Timeline, train: Train): string[] {
  const named = namedDestinations(train).flatMap((destination) => linesFor(timeline, destination));
  const alike = gatheringLines(timeline).filter((line) => gathers(line, destinationsOf(timeline, train)));
  return [...new Set([...named, ...alike].map(({ id }) => id))];
}

/** The lines that gather the train's destinations, or else those that it may take from; the fullest first. */
export function sourcesFor(timeline: Timeline, train: Train | undefined, at: Time): string[] {
  const fullness = (id: string): number =>
    sumOf(heapsOn(timeline, [id], at), (heap) => heap.standing + Math.max(0, heap.untaken));
  const inOrder = (ids: string[]): string[] => ids.sort((a, b) => fullness(b) - fullness(a));
  const own = train ? ownLines(timeline, train) : [];
  const isBound = train !== undefined && namedDestinations(train).length > 0;
  const groups = train ? groupsChanged(train, 'departure') : [];
  const isOpen = own.length === 0 || (isBound && groups.some(({ destination }) => !destination));
  // A train is never given the wagons of a line that gathers for somewhere else than it names.
  const others = gatheringLines(timeline).filter(
    (line) => isOpen && !(isBound && own.length === 0 && line.destinations?.length),
  );
  const rest = inOrder(others.map(({ id }) => id));
  if (groups.length === 0) return own.length > 0 ? inOrder(own) : rest.slice(0, 1);
  const loading = groups.some(({ kind }) => kind === 'local') ? directLoadingLines(timeline) : [];
  return [...new Set([...inOrder(own), ...loading.map(({ id }) => id), ...rest])];
}

function takeGroups(timeline: Timeline, heaps: readonly Heap[], groups: readonly WagonGroup[], isTopUp: boolean): void {
  // Wagons that other work takes later are the last resort, and no reason to change a train already made up.
  const limits = [
    (heap: Heap): number => Math.min(heap.standing, heap.untaken),
    (heap: Heap): number => heap.untaken,
    ...(isTopUp ? [] : [(heap: Heap): number => heap.standing]),
  ];
  for (const { kind, count, destination } of groups.toSorted(
    (a, b) => Number(!a.destination) - Number(!b.destination),
  )) {
    const lines = destination ? linesFor(timeline, destination).map(({ id }) => id) : [];
    const alike = heaps.filter((heap) => heap.kind === kind);
    const own = alike.filter(({ from }) => lines.includes(from));
    limits.reduce((left, limit) => take(own.length > 0 ? own : alike, left, limit), count);
  }
}

/** As much of `groups` as `sources` have. */
export function proposeGroups(
  timeline: Timeline,
  groups: readonly WagonGroup[],
  sources: string[],
  to: string,
  at: Time,
  isTopUp: boolean,
): Move[] {
  const heaps = heapsOn(timeline, sources, at);
  takeGroups(timeline, heaps, groups, isTopUp);
  return movesFrom(heaps, to);
}

/** What stands on `sources`, up to what the train is to leave with. */
export function proposePickUps(
  timeline: Timeline,
  train: Train | undefined,
  sources: string[],
  to: string,
  at: Time,
): Move[] {
  if (train?.departure?.wagons)
    return proposeGroups(timeline, groupsChanged(train, 'departure'), sources, to, at, false);
  const heaps = heapsOn(timeline, sources, at);
  take(heaps, roomIn(train), (heap) => heap.standing);
  return movesFrom(heaps, to);
}

/**
 * The wagons of a train that states none: what gathers for it when the day repeats and the other trains still to be
 * formed take theirs in turn. What stands there in a half-drawn day would starve some trains and overfill others.
 */
export function proposeShare(timeline: Timeline, train: Train, sources: string[], to: string, at: Time): Move[] {
  const heaps = heapsOn(timeline, sources, at);
  const lead = at - (train.departure?.at ?? at);
  const turns = timeline.plan.trains.flatMap((other) => {
    const { type, arrival, departure } = other;
    if (!departure || (other !== train && (type !== 'freight' || arrival || departure.wagons))) return [];
    const lines = other === train ? sources : ownLines(timeline, other);
    const isFormed = timeline.lookup.byTrain.get(other.id)?.some(({ kind }) => kind === 'makeup');
    const from = heaps.filter((heap) => lines.includes(heap.from) || (lines.length === 0 && !departure.takes));
    return isFormed ? [] : [{ time: wrap(departure.at + lead), other, from }];
  });
  const changes = heaps.flatMap((heap) => {
    const entries = timeline.ledgers.get(heap.from)?.entries.filter(({ kind }) => kind === heap.kind) ?? [];
    return entries.map(({ time, count }) => ({ time, count, heap }));
  });
  const events = [...changes, ...turns].sort((a, b) => a.time - b.time);

  // Each heap starts with what stands there before the day's first change.
  const gathered = new Map(heapsOn(timeline, sources, -1).map(({ standing }, n) => [heaps[n], standing]));
  const share = new Map<Heap, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const event of events) {
      if ('heap' in event) {
        gathered.set(event.heap, (gathered.get(event.heap) ?? 0) + event.count);
        continue;
      }
      const before = heaps.map(({ taken }) => taken);
      take(event.from, roomIn(event.other), (heap) => gathered.get(heap) ?? 0);
      if (event.other === train) heaps.forEach((heap, n) => share.set(heap, heap.taken - (before[n] ?? 0)));
    }
  }
  for (const heap of heaps) heap.taken = 0;
  // With nothing brought yet, only a stated opening stock can be there.
  const limitOf = (heap: Heap): number =>
    changes.some((it) => it.heap === heap) ? Math.min(share.get(heap) ?? 0, heap.untaken) : heap.standing;
  take(heaps, roomIn(train), limitOf);
  return movesFrom(heaps, to);
}
