// All that follows from a station's layout. Each part is worked out when first asked for.
import { byId } from '../collections.ts';
import { rolesOf } from '../plan/facts.ts';
import type { TrackLayout } from '../plan/layout-data.ts';
import type { Line, Station } from '../plan/schema.ts';
import { type Role, takesTrains } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { buildGraph, type Graph } from './graph.ts';
import type { Route } from './route.ts';
import { ShuntingRoutes } from './shunting-routes.ts';
import { TrainRoutes } from './train-routes.ts';

export class Network {
  readonly station: Station;
  readonly layout: TrackLayout;
  readonly lines: Map<string, Line>;
  readonly roles: Map<string, Role>;
  readonly graph: Graph;
  readonly trains: TrainRoutes;
  /** The switches and tracks that trains use. */
  readonly trainMask: bigint;
  /** The lines and directions that the layout shows. */
  readonly drawn: Record<'lines' | 'directions', Set<string | undefined>>;
  #shunting: ShuntingRoutes | undefined;

  constructor(station: Station, layout: TrackLayout) {
    [this.station, this.layout, this.lines, this.roles] = [station, layout, byId(station.lines), rolesOf(station)];
    this.graph = buildGraph(layout, station.lines);
    const lines = station.lines.filter(({ id }) => takesTrains(this.roles.get(id)));
    this.trains = new TrainRoutes(this.graph, station.directions, lines);
    this.trainMask = this.trains.all.reduce((all, { mask }) => all | mask, 0n);
    this.drawn = {
      lines: new Set(layout.tracks.flatMap(({ line }) => line ?? [])),
      directions: new Set(layout.nodes.flatMap(({ direction }) => direction ?? [])),
    };
  }

  get shunting(): ShuntingRoutes {
    return (this.#shunting ??= new ShuntingRoutes(this.graph, this.roles, this.trainMask));
  }

  get routes(): Route[] {
    return [...this.trains.all, ...this.shunting.all];
  }

  isDouble(direction: string): boolean {
    return this.layout.nodes.filter((node) => node.direction === direction).length > 1;
  }
}

const known = new WeakMap<Station, Network>();

/** None for a station with no layout. */
export function networkOf(station: Station): Network | undefined {
  const { layout } = station;
  return layout && remembered(known, station, () => new Network(station, layout));
}
