// How far the drawn work has already taken a train's wagons, on one side of its stay.
import { NONE } from '../../collections.ts';
import { partsOn } from '../../edits/propose/legs.ts';
import { type Counts, countsOf } from '../../edits/propose/wagons.ts';
import { bringsTo, takesFrom } from '../../plan/facts.ts';
import type { Move, Operation, Train, WagonGroup } from '../../plan/schema.ts';
import { isWorkLine, type Side, WAGON_KINDS } from '../../plan/vocabulary.ts';
import { perKind } from '../../timeline/ledger.ts';
import { type Builder, type KeptMove, namesOf } from './builder.ts';

interface Share<M> {
  group: WagonGroup;
  move: M;
}

/** Wagons that drawn work leaves on a lead or, with `isLacking`, takes from it without anything bringing them. */
export interface OnLead {
  line: string;
  counts: Counts;
  isLacking: boolean;
  work: Operation[];
}

export interface DrawnWork {
  inspections: Operation[];
  /** What takes wagons off the train's line, or brings them to it. */
  carriers: Operation[];
  moves: KeptMove[];
  onLead: OnLead | undefined;
}

function onLeadOf({ timeline, moves }: Builder, train: Train): OnLead | undefined {
  const own = moves.filter(({ operation }) => operation.train === train.id);
  for (const line of new Set(own.flatMap(({ from, to }) => [from, to]))) {
    if (!isWorkLine(timeline.lookup.roles.get(line))) continue;
    const [came, went] = [own.filter(({ to }) => to === line), own.filter(({ from }) => from === line)];
    const [more, less] = [countsOf(came), countsOf(went)];
    const kind = WAGON_KINDS.find((it) => more[it] !== less[it]);
    if (!kind) continue;
    const isLacking = more[kind] < less[kind];
    const counts = perKind((it) => Math.max(0, (more[it] - less[it]) * (isLacking ? -1 : 1)));
    return { line, counts, isLacking, work: (isLacking ? went : came).map(({ operation }) => operation) };
  }
  return undefined;
}

export function drawnWorkOf(builder: Builder, train: Train, side: Side): DrawnWork {
  const { timeline } = builder;
  const line = train[side]?.line;
  const work = timeline.lookup.byTrain.get(train.id) ?? NONE;
  const parts = partsOn(timeline, train, side === 'arrival' ? 'drop' : 'pick-up');
  const moves = builder.moves.filter(({ operation, from, to, kind }) =>
    parts.some((part) => part.operation === operation && part.from === from && part.to === to && part.kind === kind),
  );
  const touches = side === 'arrival' ? takesFrom : bringsTo;
  const candidates = new Set([...work, ...moves.map(({ operation }) => operation)]);
  return {
    inspections: work.filter((operation) => operation.kind === 'process' && operation.line === line),
    carriers: [...candidates].filter((operation) => line !== undefined && touches(operation, line)),
    moves,
    onLead: train.arrival && train.departure ? undefined : onLeadOf(builder, train),
  };
}

/** A move names only a kind, so a group is first taken to be on the line that gathers it. `rest` is what no move carries. */
export function shareOut<M extends Move>(
  builder: Builder,
  groups: readonly WagonGroup[],
  moves: readonly M[],
  end: 'from' | 'to',
): { shares: Share<M>[]; rest: WagonGroup[] } {
  const rest = groups.map((group) => ({ ...group }));
  const left = new Map(moves.map((move) => [move, move.count]));
  const shares: Share<M>[] = [];
  const isGathered = (group: WagonGroup, move: M): boolean =>
    namesOf(group.destination).some((name) => namesOf(move[end], ...builder.gatheredOn(move[end])).includes(name));
  for (const matches of [isGathered, () => true]) {
    for (const move of moves) {
      for (const group of rest) {
        const count = Math.min(group.count, left.get(move) ?? 0);
        if (count === 0 || group.kind !== move.kind || !matches(group, move)) continue;
        shares.push({ group: { ...group, count }, move });
        group.count -= count;
        left.set(move, (left.get(move) ?? 0) - count);
      }
    }
  }
  return { shares, rest: rest.filter(({ count }) => count > 0) };
}
