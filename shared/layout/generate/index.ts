// A ladder layout from the line list, to be adjusted. Its lengths between the lines are usual ones, and not the station's.
import { InputError, msg, translate } from '../../messages/index.ts';
import type { Feature, LayoutNode, TrackLayout } from '../../plan/layout-data.ts';
import type { Direction, Station } from '../../plan/schema.ts';
import { isLoadingPoint } from '../../plan/vocabulary.ts';
import { dualsAmong } from '../flank.ts';
import { HEADINGS } from '../graph.ts';
import { Network } from '../network.ts';
import { numbersFor } from '../numbering.ts';
import { isDeadEnd, type Rows, rowsOf } from './rows.ts';
import { addTrack, ROW_PITCH, Sketch } from './sketch.ts';
import { Throat } from './throat.ts';

/** As far as the data for its section's capacity say. */
export const isDoubleLine = ({ capacity }: Direction): boolean => capacity?.section?.startsWith('double') ?? false;

function featuresOf({ near, mains, yard, down }: Rows): Omit<Feature, 'id'>[] {
  const first = (near[0] ?? mains[0])?.row ?? 0;
  const yOf = (row: number): number => row * ROW_PITCH * down;
  const fronts = yard.filter(({ role }) => isLoadingPoint(role));
  return [
    { kind: 'platform', x: -10, y: yOf(first - 1), width: 20 },
    { kind: 'building', x: -7, y: yOf(first - 2) - down, width: 14, name: translate('ro', 'layout.building') },
    ...fronts.map(({ row, line }): Omit<Feature, 'id'> => {
      const length = line.capacity?.values?.lfront;
      return { kind: 'front', x: -9, y: yOf(row) + 1, width: 18, ...(length !== undefined && { length }) };
    }),
  ];
}

/** Where trains and shunting would ask for a switch both ways, it protects the trains ("Protecția de flanc", section 6). */
function preferTrains({ trains, shunting }: Network): void {
  const [ofTrains = [], ofShunting = []] = [trains.all, shunting.all].map((routes) =>
    routes.flatMap(({ locks }) => locks),
  );
  const undecided = dualsAmong(ofTrains);
  for (const spot of dualsAmong([...ofTrains, ...ofShunting]).filter((it) => !undecided.includes(it))) {
    const position = ofTrains.find((end) => end.spot === spot)?.position;
    if (position) spot.node.preferred = position;
  }
}

/** `doubles` are the directions that have a double line. */
export function generateLayout(station: Station, doubles: readonly string[]): TrackLayout {
  const rows = rowsOf(station, doubles.length > 0);
  const { near, mains, groups, yard, deadEndSide, down } = rows;
  if (mains.length === 0) throw new InputError(msg('layout.noTrainLines'));
  const features = featuresOf(rows).map((feature, n) => ({ id: `f${n + 1}`, ...feature }));
  const layout: TrackLayout = { nodes: [], tracks: [], features };
  const sketches = HEADINGS.map((end) => new Sketch(layout, end, down));
  let derailers = 0;
  for (const { line, role, row } of [...near, ...mains, ...groups.flat(), ...yard]) {
    const [from, to] = sketches.map((sketch) => {
      if (!isDeadEnd(role)) return sketch.at(row, 0);
      if (sketch.end !== deadEndSide) return sketch.at(row, 0, { kind: 'buffer' });
      return sketch.at(row, 0, isLoadingPoint(role) ? { kind: 'derailer', name: `S${++derailers}` } : {});
    });
    addTrack(layout, from as LayoutNode, to as LayoutNode, { line: line.id });
  }
  for (const sketch of sketches) {
    const own = Object.groupBy(
      station.directions.filter(({ end }) => end === sketch.end),
      ({ id }) => (doubles.includes(id) ? 'double' : 'single'),
    );
    new Throat(sketch, rows).draw([...(own.double ?? []).flatMap((it) => [it, it]), ...(own.single ?? [])]);
  }
  const network = new Network(station, layout);
  for (const [node, name] of numbersFor(network)) node.name = name;
  preferTrains(network);
  return layout;
}
