// The routes that one movement of the plan takes, as the sheet's switch rows and the other movements see them.
import { NONE } from '../collections.ts';
import type { Station } from '../plan/schema.ts';
import { remembered } from '../remembered.ts';
import { type Conflict, banBetween } from './conflicts.ts';
import { blockedAhead } from './continuation.ts';
import { partsOfName, type Spot } from './graph.ts';
import { type Network, networkOf } from './network.ts';
import type { Route } from './route.ts';
import type { Mover } from './shunting-routes.ts';

/** A row stands for the switches that its name lists, as `1/3` does for 1 and 3. */
export function switchesOfRow({ graph }: Network, row: string): Spot[] {
  const names = [row, ...partsOfName(row)];
  return graph.switches.filter(({ name, node }) => names.includes(name) || node.name === row);
}

const blocked = new WeakMap<Route, Spot[]>();

/**
 * Those that the route keeps from other use without passing them (Instruction 115, art. 14(1)). A switch locked for
 * flank protection is not one of them if a train can still pass it as it lies ("Protecția de flanc", section 2).
 */
export function blockedBy(network: Network, route: Route): Spot[] {
  return remembered(blocked, route, () => {
    const { overlap, locks, mask } = route;
    const letsTrainPass = ({ bit }: Spot): boolean =>
      network.trains.halves.some((it) => it.mask & bit && !(it.mask & mask) && !banBetween(network, route, it));
    const flank = locks.flatMap(({ spot }) => (spot?.legs && !letsTrainPass(spot) ? spot : []));
    const ahead = blockedAhead(network, route);
    return [...new Set([...(overlap?.chosen?.switches ?? NONE).map(({ spot }) => spot), ...flank, ...ahead])];
  });
}

type Sign = 'solid' | 'hollow';

export class Way {
  readonly routes: readonly Route[];
  readonly passed: Set<Spot>;
  /** The switches that it passes. */
  readonly mask: bigint;
  /** The rows that get a solid sign. */
  readonly via: string[];
  /** The station's lines that it runs through from end to end, and those that it only enters or leaves. */
  readonly lines = new Map<string, 'through' | 'end'>();
  readonly #network: Network;
  readonly #conflicts = new Map<Way, Conflict | undefined>();
  readonly #crossings = new Map<Way, Conflict>();
  readonly #rows: ReadonlyMap<string, Spot[]>;
  // What it blocks is slow to find, and is not needed until a switch row is in view.
  #blocked: Set<Spot> | undefined;
  #hostile: string[] | undefined;
  #signs: Map<string, Sign> | undefined;

  constructor(network: Network, rows: ReadonlyMap<string, Spot[]>, routes: readonly Route[]) {
    [this.#network, this.#rows, this.routes] = [network, rows, routes];
    this.passed = new Set(routes.flatMap(({ switches }) => switches.map(({ spot }) => spot)));
    this.mask = [...this.passed].reduce((all, { bit }) => all | bit, 0n);
    this.via = this.#rowsWith(this.passed);
    for (const { steps, spec } of routes) {
      for (const { line } of steps) {
        if (line === undefined || this.lines.get(line) === 'through') continue;
        this.lines.set(line, spec.places.some(({ type, id }) => type === 'line' && id === line) ? 'end' : 'through');
      }
    }
  }

  #rowsWith(spots: Set<Spot>): string[] {
    return [...this.#rows].flatMap(([id, own]) => (own.some((spot) => spots.has(spot)) ? id : []));
  }

  get blocked(): Set<Spot> {
    return (this.#blocked ??= new Set(this.routes.flatMap((it) => blockedBy(this.#network, it))).difference(
      this.passed,
    ));
  }

  /** The rows that get a hollow sign. */
  get hostile(): string[] {
    return (this.#hostile ??= this.#rowsWith(this.blocked).filter((id) => !this.via.includes(id)));
  }

  get signs(): Map<string, Sign> {
    return (this.#signs ??= new Map(
      [...this.via, ...this.hostile].map((id) => [id, this.via.includes(id) ? 'solid' : 'hollow']),
    ));
  }

  /** What forbids the two at the same time. */
  conflictWith(other: Way): Conflict | undefined {
    return remembered(this.#conflicts, other, () => this.#firstConflict(other));
  }

  /** What two runs of shunting share. Only a common switch keeps them apart. */
  crossingWith(other: Way): Conflict | undefined {
    if (!(this.mask & other.mask)) return undefined;
    return remembered(this.#crossings, other, (): Conflict => {
      const spots = [...this.passed].filter((spot) => other.passed.has(spot));
      return { reason: 'switch', isForbidden: true, article: undefined, routes: this.routes, spots };
    });
  }

  #firstConflict(other: Way): Conflict | undefined {
    for (const own of this.routes) {
      for (const route of other.routes) {
        const conflict = banBetween(this.#network, own, route);
        if (conflict) return conflict;
      }
    }
    return undefined;
  }
}

export class Ways {
  readonly network: Network;
  readonly #rows: Map<string, Spot[]>;
  readonly #ofTrains = new Map<Route, Way>();
  readonly #ofShunting = new Map<string, Way>();

  constructor(network: Network) {
    this.network = network;
    this.#rows = new Map(network.station.switches.map(({ id }) => [id, switchesOfRow(network, id)]));
  }

  ofTrain(kind: 'entry' | 'exit', direction: string, line: string, isPassing: boolean): Way | undefined {
    const route = this.network.trains.find(kind, direction, line, isPassing);
    return route && remembered(this.#ofTrains, route, () => new Way(this.network, this.#rows, [route]));
  }

  /** A convoy with no room to reverse is taken to go as its engine would. */
  routesBetween(from: string, to: string, mover: Mover): Route[] | undefined {
    const { shunting } = this.network;
    return shunting.between(from, to, mover) ?? shunting.between(from, to, 'engine');
  }

  /** All that runs between each pair of lines take. */
  ofShunting(pairs: readonly (readonly [from: string, to: string])[], mover: Mover): Way {
    return remembered(this.#ofShunting, mover + JSON.stringify(pairs), () => {
      const routes = pairs.flatMap(([from, to]) => this.routesBetween(from, to, mover) ?? []);
      return new Way(this.network, this.#rows, [...new Set(routes)]);
    });
  }
}

const known = new WeakMap<Network, Ways>();

export function waysOf(station: Station): Ways | undefined {
  const network = networkOf(station);
  return network && remembered(known, network, () => new Ways(network));
}
