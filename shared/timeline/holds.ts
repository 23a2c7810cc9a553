// When each movement holds its routes through the layout. One with its own `via` is by hand, and holds none.
import { NONE } from '../collections.ts';
import type { Mover } from '../layout/shunting-routes.ts';
import { type Way, type Ways, waysOf } from '../layout/ways.ts';
import { directionOf, isNonStop, linesOf, spanOf } from '../plan/facts.ts';
import type { Operation, Plan, Station, Train } from '../plan/schema.ts';
import { gathersWagons, isRun, isSortingWork, type Role, SIDES } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { toSeconds, until, wrap } from '../time/clock.ts';
import type { Span } from '../time/span.ts';
import { HoldIndex } from './hold-index.ts';
import { onSwitches, type Passage, passageOf } from './passages.ts';
import type { Edit } from './reach.ts';

export type Hold = Span & { way: Way } & (
    | { type: 'train'; subject: Train; passage: Passage }
    /** Sorting work is to and fro, and can be interrupted; a run cannot. */
    | { type: 'run' | 'sorting'; subject: Operation }
  );

/** The exit of a train that does not stop is set with its entry (Instruction 115, art. 2(2)e). */
export function routeTimeOf(station: Station, passage: Passage): Passage {
  const { train, side, start, length } = passage;
  if (side === 'arrival' || !train.arrival || !isNonStop(train)) return onSwitches(passage);
  const entry = passageOf(station, train, 'arrival', train.arrival);
  return { ...passage, start: entry.start, length: until(entry.start, start) + length, prepare: 0, lead: 0 };
}

export function wayOfPassage(
  ways: Ways,
  { train, side, movement }: Pick<Passage, 'train' | 'side' | 'movement'>,
  line = movement.line,
): Way | undefined {
  if (movement.via || line === undefined) return undefined;
  return ways.ofTrain(side === 'arrival' ? 'entry' : 'exit', directionOf(train, side) ?? '', line, isNonStop(train));
}

function holdsOfTrain(ways: Ways, train: Train): Hold[] {
  const { station } = ways.network;
  return SIDES.flatMap((side): Hold | [] => {
    const movement = train[side];
    const passage = movement && routeTimeOf(station, passageOf(station, train, side, movement));
    const way = passage && wayOfPassage(ways, passage);
    return way ? { start: passage.start, length: passage.length, way, type: 'train', subject: train, passage } : [];
  });
}

/** Seconds of sorting work for which the way to the train's own line is held: over a hump, all of them. */
export function pullSeconds({ norms }: Station, role: Role | undefined, seconds: number): number {
  const isHump = role === 'hump' || role === 'resorting-hump';
  return isHump || !norms?.transfer ? seconds : Math.min(seconds, toSeconds(norms.transfer));
}

type Pair = [from: string, to: string];

/** The lines between which the operation moves. */
export function pairsOf(operation: Operation): Pair[] {
  const { kind, line, from, to, moves = NONE } = operation;
  const pairs: Pair[] = [];
  if (isRun(kind) && from && to) pairs.push([from, to], ...moves.map((move): Pair => [move.from, move.to]));
  if (isSortingWork(kind) && line) {
    const isSource = (other: string): boolean => moves.some((move) => move.from === other);
    pairs.push(...linesOf(operation).map((other): Pair => (isSource(other) ? [other, line] : [line, other])));
  }
  return [...new Map(pairs.filter(([a, b]) => a !== b).map((pair) => [JSON.stringify(pair), pair])).values()];
}

export const moverOf = ({ kind }: Operation): Mover => (kind === 'light-run' ? 'engine' : 'convoy');

function holdsOfWork(ways: Ways, subject: Operation): Hold[] {
  const { kind, line = '', via } = subject;
  const [time, pairs] = [spanOf(subject), via ? [] : pairsOf(subject)];
  const hold = (type: 'run' | 'sorting', own: Pair[], span: Span): Hold[] => {
    const way = ways.ofShunting(own, moverOf(subject));
    return way.routes.length > 0 ? [{ ...span, way, type, subject }] : [];
  };
  if (isRun(kind)) return hold('run', pairs, time);
  const { station, roles } = ways.network;
  const isPull = (pair: Pair): boolean => !pair.some((id) => id !== line && gathersWagons(roles.get(id)));
  const length = pullSeconds(station, roles.get(line), time.length);
  const start = wrap(time.start + (kind === 'makeup' ? time.length - length : 0));
  const sorting = pairs.filter((pair) => !isPull(pair));
  return [...hold('sorting', pairs.filter(isPull), { start, length }), ...hold('sorting', sorting, time)];
}

const known = new WeakMap<Ways, WeakMap<Train | Operation, Hold[]>>();

export class Traffic {
  readonly ways: Ways;
  readonly trains: HoldIndex;
  readonly runs: HoldIndex;
  readonly #plan: Plan;
  readonly #known: WeakMap<Train | Operation, Hold[]>;
  #holds: Hold[] | undefined;

  /** `since` is the traffic of the same station before an edit. */
  constructor(ways: Ways, plan: Plan, since?: [before: Traffic, edit: Edit]) {
    [this.ways, this.#plan, this.#known] = [ways, plan, remembered(known, ways, () => new WeakMap())];
    const [before, edit] = since ?? [];
    const ofTrains = (trains: readonly Train[]): Hold[] => trains.flatMap((it) => this.ofTrain(it));
    const ofRuns = (work: readonly Operation[]): Hold[] =>
      work.flatMap((it) => (isRun(it.kind) ? this.ofWork(it) : NONE));
    const updated = (index: HoldIndex | undefined, removed: Hold[], added: Hold[]): HoldIndex => {
      const kept = new HoldIndex(NONE, index);
      for (const hold of removed) kept.remove(hold);
      return new HoldIndex(added, kept);
    };
    this.trains = updated(
      before?.trains,
      ofTrains(edit?.trains.removed ?? NONE),
      ofTrains(edit?.trains.added ?? plan.trains),
    );
    this.runs = updated(
      before?.runs,
      ofRuns(edit?.operations.removed ?? NONE),
      ofRuns(edit?.operations.added ?? plan.operations),
    );
  }

  get holds(): readonly Hold[] {
    const { trains, operations } = this.#plan;
    return (this.#holds ??= trains
      .flatMap((it) => this.ofTrain(it))
      .concat(operations.flatMap((it) => this.ofWork(it))));
  }

  ofTrain(train: Train): readonly Hold[] {
    return this.#known.get(train) ?? remembered(this.#known, train, () => holdsOfTrain(this.ways, train));
  }

  ofWork(operation: Operation): readonly Hold[] {
    if (!isRun(operation.kind) && !isSortingWork(operation.kind)) return NONE;
    return this.#known.get(operation) ?? remembered(this.#known, operation, () => holdsOfWork(this.ways, operation));
  }
}

/** None for a station with no layout. */
export function buildTraffic(plan: Plan, since?: [before: Traffic, edit: Edit]): Traffic | undefined {
  const ways = waysOf(plan.station);
  return ways && new Traffic(ways, plan, since);
}
