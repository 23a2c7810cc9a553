// One movement in one heading, with all that it locks.
import { sumOf } from '../collections.ts';
import { type Flank, type FlankEnd, isLock, NEAR_DEPTH, searchFlank, TRAIN_DEPTH } from './flank.ts';
import { faces, type Heading, lengthOf, maskOf, type Setting, settingsOf, type Spot, type Step } from './graph.ts';
import { type Overlap, overlapAfter } from './overlap.ts';

export const ROUTE_KINDS = ['entry', 'exit', 'through', 'shunting'] as const;
export type RouteKind = (typeof ROUTE_KINDS)[number];

/** Over a switch in the diverging position, and onto a dead-end line (Regulation 002, art. 202). */
export const [DIVERGING_SPEED, DEAD_END_SPEED] = [30, 15];

/** Where a route begins or ends. A `track` is one to reverse on, and is known by the switch before it. */
export interface Place {
  type: 'direction' | 'line' | 'track';
  id: string;
}

export interface RouteSpec {
  kind: RouteKind;
  places: Place[];
  /** The steps up to the signal at which it begins. They are not part of it. */
  approach: Step[];
  steps: Step[];
  /** For an entry: the steps onto the open lines, to which its overlap may be locked. */
  exits?: readonly Step[];
  isDeadEnd?: boolean;
  /** A half of the route of a train that does not stop. */
  isPassing?: boolean;
  halves?: [entry: Route, exit: Route];
}

export function meanFall(steps: readonly Step[]): number {
  const length = lengthOf(steps);
  // Rounded, so that a mean of exactly 2‰ does not pass the limit by a binary digit.
  return length && Math.round((sumOf(steps, (step) => step.fall * lengthOf([step])) / length) * 1e6) / 1e6;
}

export class Route {
  readonly spec: RouteSpec;
  readonly id: string;
  readonly kind: RouteKind;
  readonly steps: Step[];
  readonly heading: Heading;
  readonly switches: Setting[];
  /** Its switches and tracks. */
  readonly mask: bigint;
  /** Infinity where it is that of the line. */
  readonly speed: number;
  readonly overlap: Overlap | undefined;
  readonly overlapMask: bigint;
  #flank: Flank | undefined;
  #lockMask: bigint | undefined;
  #locks: FlankEnd[] | undefined;

  constructor(spec: RouteSpec) {
    const { kind, places, approach, steps, exits = [] } = (this.spec = spec);
    const all = [...approach.slice(-1), ...steps];
    const last = all.at(-1) as Step;
    [this.kind, this.steps, this.heading] = [kind, steps, last.heading];
    const names = places.map(({ type, id }) => (type === 'track' ? `@${id}` : id));
    this.id = [kind, ...names, ...(kind === 'shunting' ? [last.heading] : [])].join(':');
    this.switches = settingsOf(all);
    this.mask = maskOf(steps);
    const bent = this.switches.filter(({ position }) => position === 'minus');
    this.speed = Math.min(
      spec.isDeadEnd ? DEAD_END_SPEED : Infinity,
      ...bent.map(({ spot }) => spot.node.speed ?? DIVERGING_SPEED),
    );
    const stops = kind === 'entry' && !spec.isPassing;
    this.overlap = stops ? overlapAfter(last, this.speed, meanFall(steps), exits) : undefined;
    this.overlapMask = maskOf(this.overlap?.chosen?.steps ?? []);
  }

  get length(): number {
    return lengthOf(this.steps);
  }

  get from(): Place {
    return this.spec.places[0] as Place;
  }

  get to(): Place {
    return this.spec.places.at(-1) as Place;
  }

  #signalAfter(step: Step | undefined): Spot | undefined {
    const governs = this.kind === 'shunting' || step?.to.node.kind === 'signal';
    return step && governs && faces(step.to, this.heading) ? step.to : undefined;
  }

  get startSignal(): Spot | undefined {
    return this.#signalAfter(this.spec.approach.at(-1));
  }

  get endSignal(): Spot | undefined {
    return this.#signalAfter(this.steps.at(-1));
  }

  /** Those between the two, which show proceed. */
  get passedSignals(): Spot[] {
    return this.steps.slice(0, -1).flatMap((step) => this.#signalAfter(step) ?? []);
  }

  /** With `duals`, as it is while another route asks for those switches the other way. */
  flankWith(duals: readonly Spot[]): Flank {
    const depth = this.kind === 'shunting' ? NEAR_DEPTH : TRAIN_DEPTH;
    const asks = [
      ...this.switches.map((it) => ({ ...it, depth })),
      ...(this.overlap?.chosen?.switches ?? []).map((it) => ({ ...it, depth: NEAR_DEPTH })),
    ];
    return searchFlank(asks, duals);
  }

  get flank(): Flank {
    return (this.#flank ??= this.flankWith([]));
  }

  /** The switches and derailers that it locks for flank protection, each once. */
  get locks(): FlankEnd[] {
    return (this.#locks ??= [...new Map(this.flank.ends.filter(isLock).map((end) => [end.spot, end])).values()]);
  }

  /** A derailer has no bit, and is known by the track that leaves it. */
  get lockMask(): bigint {
    return (this.#lockMask ??= this.locks.reduce(
      (all, { spot }) => all | (spot?.bit || spot?.out.X[0]?.bit || 0n),
      0n,
    ));
  }
}
