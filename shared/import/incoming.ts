// The trains that an import brings, before they meet the plan's directions and lines.
import { compareText, pushTo } from '../collections.ts';
import { type Message, msg } from '../messages/index.ts';
import { runsOn } from '../plan/days.ts';
import { directionOf, firstTimeOf } from '../plan/facts.ts';
import type { Direction, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import type { Day } from '../time/dates.ts';
import { approachesTo } from '../timetable/approaches.ts';
import { daysOfCall, validityOf } from '../timetable/calendar.ts';
import { guessDirections } from '../timetable/directions.ts';
import { type Call, callsAt, type Timetable } from '../timetable/timetable.ts';
import type { Journey } from '../timetable/turn-rounds.ts';

/** A point that trains come from or go to. Until it is mapped, its `id` stands in the trains for a direction. */
export interface Neighbour extends Direction {
  /** The neighbour that comes first on the same line, which may be this one. */
  first: string;
  /** The names of the stations further along the routes through it, once for each train. */
  beyond: string[];
}

export interface Incoming {
  trains: Train[];
  neighbours: Neighbour[];
  /** For the trains of a timetable. */
  journeys: Map<Train, Journey>;
  notes: Message[];
}

function trainOf(call: Call, timetable: Timetable): Train {
  const { service, stop, before, after } = call;
  const length = Math.max(before?.length ?? 0, stop.length ?? 0);
  const weighing = (tonnes: number | undefined): object => (tonnes ? { tonnes } : {});
  return {
    id: service.number,
    number: service.number,
    type: 'passenger',
    ...(service.category && { category: service.category }),
    ...(length && { length }),
    days: daysOfCall(call, validityOf(timetable)),
    arrival:
      before && stop.arrival !== undefined
        ? { from: before.code, at: stop.arrival, ...weighing(before.tonnes) }
        : undefined,
    departure:
      after && stop.departure !== undefined
        ? { to: after.code, at: stop.departure, ...weighing(stop.tonnes) }
        : undefined,
  };
}

function neighboursOf(timetable: Timetable, station: string, calls: Call[]): Neighbour[] {
  const nameOf = (code: string): string => timetable.names.get(code) ?? code;
  const approaches = approachesTo(timetable, station);
  const firstOf = (code: string): string => approaches.get(code) ?? code;
  const beyond = new Map<string, string[]>();
  for (const {
    service: { stops },
    stop,
  } of calls) {
    const n = stops.indexOf(stop);
    for (const way of [stops.slice(0, n).reverse(), stops.slice(n + 1)]) {
      for (const { code } of way) pushTo(beyond, way[0]?.code ?? code, nameOf(code));
    }
  }
  const byLine = calls.map(({ before, after, ...call }) => ({
    ...call,
    before: before && { code: firstOf(before.code) },
    after: after && { code: firstOf(after.code) },
  }));
  return guessDirections(timetable, station, byLine).flatMap(({ id: first, end }) =>
    [first, ...[...beyond.keys()].filter((code) => code !== first && firstOf(code) === first).sort()].map((id) => ({
      id,
      name: nameOf(id),
      end,
      first,
      beyond: beyond.get(id) ?? [],
    })),
  );
}

/** One train for each call at the station or, with a date, for each call on that date. */
export function fromTimetable(timetable: Timetable, station: string, date?: Day): Incoming {
  const all = callsAt(timetable, station)
    .map((call) => ({ call, train: trainOf(call, timetable) }))
    .sort((a, b) => firstTimeOf(a.train) - firstTimeOf(b.train) || compareText(a.train.number, b.train.number));
  const taken = all.filter(({ train }) => date === undefined || runsOn(train.days, date));
  const journeys = taken.map(({ train, call: { service } }): [Train, Journey] => [
    train,
    { operator: service.operator, origin: service.stops[0]?.code, terminus: service.stops.at(-1)?.code },
  ]);
  const buses = { count: timetable.buses.length, here: callsAt({ services: timetable.buses }, station).length };
  return {
    trains: taken.map(({ train }) => train),
    neighbours: neighboursOf(
      timetable,
      station,
      all.map(({ call }) => call),
    ),
    journeys: new Map(journeys),
    notes: buses.count > 0 ? [msg('import.buses', buses)] : [],
  };
}

/** A table's directions are names. The first train comes from X, and one that runs through goes to the other end. */
export function fromTable(rows: Train[]): Incoming {
  const byName = new Map<string, Neighbour>();
  const neighbourOf = (name: string, end: Direction['end']): Neighbour => {
    const id = name || end;
    const known = byName.get(fold(id) || id) ?? { id, name: id, end, first: id, beyond: [] };
    byName.set(fold(id) || id, known);
    return known;
  };
  for (const train of rows.filter(({ arrival, departure }) => arrival && departure)) {
    const [from = '', to = ''] = SIDES.map((side) => directionOf(train, side));
    const { end } = neighbourOf(from, byName.get(fold(to))?.end === 'X' ? 'Y' : 'X');
    neighbourOf(to, end === 'X' ? 'Y' : 'X');
  }
  const trains = rows.map(({ arrival, departure, ...train }) => ({
    ...train,
    arrival: arrival && { ...arrival, from: neighbourOf(arrival.from, 'X').id },
    departure: departure && { ...departure, to: neighbourOf(departure.to, 'Y').id },
  }));
  return { trains, neighbours: [...byName.values()], journeys: new Map(), notes: [] };
}
