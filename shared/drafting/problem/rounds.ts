// The round of a train's local wagons: to the loading line, the cargo work, and back to the line of the group they leave in.
import { NONE } from '../../collections.ts';
import { countIn } from '../../edits/propose/legs.ts';
import type { Operation, Train } from '../../plan/schema.ts';
import { toSeconds, until } from '../../time/clock.ts';
import { type Builder, type KeptMove, namesOf } from './builder.ts';
import { type Lot, RANKS, type Round, type Step, type TrainJob } from './model.ts';

export interface LocalLot {
  lot: Lot;
  loading: string;
  then: string | undefined;
  /** The drawn moves that take it off the train, place it and collect it. */
  move: KeptMove | undefined;
  placing?: KeptMove | undefined;
  collecting?: KeptMove | undefined;
}

const withCount = (local: LocalLot, count: number): LocalLot => ({ ...local, lot: { ...local.lot, count } });

/** Cuts the lot by the drawn moves that do this part of its round: the train's own, and then the next to follow. */
function cutByDrawn(builder: Builder, local: LocalLot, part: 'placing' | 'collecting'): LocalLot[] {
  const { lot, loading, placing } = local;
  const since = placing?.operation.at ?? lot.arrived;
  const order = ({ operation }: KeptMove): number => until(since, operation.at) + (operation.train ? 0 : 1e6);
  const moves = builder.moves
    .filter((move) => move.kind === 'local' && move[part === 'placing' ? 'to' : 'from'] === loading)
    .filter(({ operation }) => {
      const owner = builder.timeline.lookup.trains.get(operation.train ?? '');
      // Wagons may be fetched from the loading line by the train that they leave in.
      return !owner || owner === lot.train || (part === 'collecting' && owner.departure !== undefined);
    })
    .sort((a, b) => order(a) - order(b));
  const pieces: LocalLot[] = [];
  let left = lot.count;
  for (const move of moves) {
    const count = Math.min(left, move.free[part]);
    if (count === 0) continue;
    move.free[part] -= count;
    left -= count;
    pieces.push({ ...withCount(local, count), [part]: move });
  }
  return left > 0 ? [...pieces, withCount(local, left)] : pieces;
}

/** Wagons that the loading line cannot hold at once go in several rounds. */
function batchesOf(locals: readonly LocalLot[], capacity: number): LocalLot[][] {
  const batches: LocalLot[][] = [];
  for (const local of locals) {
    for (let left = local.lot.count; left > 0;) {
      let batch = batches.at(-1);
      if (!batch || countIn(batch.map(({ lot }) => lot)) >= capacity) batches.push((batch = []));
      const count = Math.min(left, capacity - countIn(batch.map(({ lot }) => lot)));
      batch.push(withCount(local, count));
      left -= count;
    }
  }
  return batches;
}

function drawnCargo({ timeline }: Builder, { lot, loading, placing }: LocalLot): Operation | undefined {
  const work = (timeline.lookup.byLine.get(loading) ?? NONE).filter(({ kind }) => kind === 'process');
  const since = placing?.operation.at ?? lot.arrived;
  return work
    .filter(({ train }) => (train === undefined ? placing !== undefined : train === lot.train?.id))
    .sort((a, b) => until(since, a.at) - until(since, b.at))[0];
}

function addRound(builder: Builder, job: TrainJob, train: Train, batch: LocalLot[]): void {
  const { problem, isDirect } = builder;
  const first = batch[0] as LocalLot;
  const { loading, placing, collecting, move } = first;
  const drop = first.lot.step;
  const steps: Step[] = [];
  let cursor = drop.kept?.start ?? first.lot.arrived;
  const add = (task: Step['task'], drawn: Operation | undefined, seconds: number, rest: Partial<Step>): Step => {
    const step = drawn
      ? builder.kept([drawn], ({ at }) => cursor + until(cursor, at))
      : builder.step(task, seconds, 1, train, rest);
    cursor = step.kept?.start ?? cursor;
    steps.push(step);
    return step;
  };
  const run = builder.seconds('placing');
  const placed = isDirect && !placing ? drop : add('placing', placing?.operation, run, { to: loading });
  const cargo = drawnCargo(builder, first);
  const stay = placing && collecting ? until(placing.operation.at, collecting.operation.at) : Infinity;
  // Work that names no train and begins after these wagons have left is that of other wagons.
  const isTheirs =
    cargo && (cargo.train !== undefined || until(cursor, cargo.at) < Math.min(stay, run + toSeconds(cargo.minutes)));
  const worked = add('cargo', isTheirs ? cargo : undefined, builder.seconds('cargo'), { isOptional: stay < Infinity });
  const fetched = isDirect && !collecting ? worked : add('collecting', collecting?.operation, run, { from: loading });

  for (const { lot, then } of batch) {
    const { count } = lot;
    if (placed !== drop && !(move && placing)) {
      problem.legs.push({ lot, step: placed, line: lot.line ?? placing?.from });
      if (move) move.unnamed -= count;
      if (placing) placing.unfed -= count;
    }
    if (collecting && !builder.stores(collecting.to, 'local')) continue;
    if (collecting) collecting.unnamed -= count;
    const place = fetched === worked ? { line: loading, broughtBy: placed } : { line: collecting?.to };
    problem.lots.push({ ...lot, destination: then, names: namesOf(then), step: fetched, ...place });
  }
  const count = countIn(batch.map(({ lot }) => lot));
  const round: Round = {
    type: 'round',
    index: 0,
    rank: RANKS.local,
    at: job.at,
    train,
    line: loading,
    capacity: builder.capacity(loading),
    count,
    drop,
    isPlacedByDrop: placed === drop,
    steps,
  };
  job.rounds.push(round);
}

export function addRounds(builder: Builder, job: TrainJob, train: Train, locals: readonly LocalLot[]): void {
  const pieces = locals
    .flatMap((local) => cutByDrawn(builder, local, 'placing'))
    .flatMap((local) => cutByDrawn(builder, local, 'collecting'));
  const keyOf = ({ loading, move, placing, collecting }: LocalLot): string =>
    JSON.stringify([loading, ...[move, placing, collecting].map((it) => it?.operation.id)]);
  for (const alike of Map.groupBy(pieces, keyOf).values()) {
    const { loading, placing } = alike[0] as LocalLot;
    const capacity = placing || builder.isDirect ? Infinity : Math.max(1, builder.capacity(loading));
    for (const batch of batchesOf(alike, capacity)) addRound(builder, job, train, batch);
  }
}
