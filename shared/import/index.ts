// From what was read, and the user's choices, to the plan that an import would give.
import { requireCount } from '../files/limits.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { runsOn } from '../plan/days.ts';
import { FALLBACK_NORMS } from '../plan/facts.ts';
import type { Direction, Plan, Station, Train } from '../plan/schema.ts';
import { FORMAT_VERSION, isLoadingPoint } from '../plan/vocabulary.ts';
import { type Layout, layOutTable } from '../table/columns.ts';
import { readTrains } from '../table/read.ts';
import type { ColumnRole } from '../table/roles.ts';
import type { TextTable } from '../table/table.ts';
import { type Day, formatDate } from '../time/dates.ts';
import { buildLookup } from '../timeline/lookup.ts';
import { validityOf } from '../timetable/calendar.ts';
import type { Timetable } from '../timetable/timetable.ts';
import type { Journey } from '../timetable/turn-rounds.ts';
import { type DirectionChoices, mapDirections, type Mapping, withDirections } from './directions.ts';
import { fromTable, fromTimetable, type Incoming } from './incoming.ts';
import { adoptLines } from './lines.ts';
import { matchTrains } from './match.ts';
import type { Material } from './material.ts';
import { mergeTrains } from './merge.ts';
import { isSameValue } from './update.ts';

export interface Choices {
  /** The timetable's code for the station. */
  station?: string | undefined;
  /** For a new plan that no timetable names. */
  name?: string | undefined;
  date?: Day | undefined;
  columns?: ReadonlyMap<TextTable, ReadonlyMap<number, ColumnRole>>;
  directions?: DirectionChoices;
  /** For new directions, by id. */
  ends?: ReadonlyMap<string, Direction['end']>;
  /** Removes none of the plan's trains. */
  keep?: boolean | undefined;
  /** False proposes no turn-round links. */
  links?: boolean | undefined;
}

export interface Outcome {
  /** The plan that was imported into, or an empty one. */
  before: Plan;
  plan: Plan;
  mappings: Mapping[];
  notes: Message[];
}

const PROBLEMS_SHOWN = 20;

function emptyPlan(name: string): Plan {
  const lists = { directions: [], compartments: [], lines: [], locomotives: [], crews: [], switches: [] };
  const station: Station = { name, code: undefined, interlocking: 'relay', norms: { ...FALLBACK_NORMS }, ...lists };
  return { format: 'pgl', version: FORMAT_VERSION, period: undefined, station, trains: [], operations: [] };
}

export function layoutOf(table: TextTable, { columns }: Choices, into?: Plan): Layout {
  return layOutTable(
    table,
    columns?.get(table),
    into?.station.lines.flatMap((line) => line.destinations ?? []),
  );
}

function readTables(tables: readonly TextTable[], choices: Choices, plan: Plan): Incoming {
  const loadingPoints = [...buildLookup(plan).roles].filter(([, role]) => isLoadingPoint(role)).map(([id]) => id);
  const readings = tables.map((table) => readTrains(table, layoutOf(table, choices, plan), loadingPoints));
  const problems = readings.flatMap((reading) => reading.problems);
  const more =
    problems.length > PROBLEMS_SHOWN ? [msg('file.moreProblems', { count: problems.length - PROBLEMS_SHOWN })] : [];
  if (problems.length > 0) throw new InputError(msg('table.refused'), [...problems.slice(0, PROBLEMS_SHOWN), ...more]);
  // Each table has ids of its own.
  const trains = readings.flatMap((reading, n) =>
    reading.trains.map((train) => ({
      ...train,
      id: `${n} ${train.id}`,
      ...(train.continuesAs && { continuesAs: `${n} ${train.continuesAs}` }),
    })),
  );
  const { date } = choices;
  const taken = trains.filter(({ days }) => date === undefined || runsOn(days, date));
  const others =
    date === undefined
      ? []
      : [msg('import.otherDays', { date: formatDate(date), count: trains.length - taken.length })];
  return {
    ...fromTable(taken),
    notes: [...readings.flatMap(({ notes }) => notes), ...(taken.length < trains.length ? others : [])],
  };
}

function periodOf(timetable: Timetable, date: Day | undefined): string | undefined {
  const validity = validityOf(timetable);
  const period = validity?.map(formatDate).join(' – ');
  if (date === undefined) return period;
  if (validity && (date < validity[0] || date > validity[1]))
    throw new InputError(msg('import.outOfPeriod', { date: formatDate(date), period: period ?? '' }));
  return formatDate(date);
}

/**
 * A timetable is the whole list of passenger trains. A table is the whole list of each type that it has, except that a
 * few passenger trains in a table of freight are only additions.
 */
function replacedBy(listed: readonly Train[], isTimetable: boolean, plan: Plan): (train: Train) => boolean {
  const passengers = (trains: readonly Train[]): number => trains.filter(({ type }) => type === 'passenger').length;
  const types = new Set(listed.map(({ type }) => type));
  if (isTimetable) types.add('passenger');
  else if (passengers(listed) * 2 < passengers(plan.trains)) types.delete('passenger');
  return ({ type }) => types.has(type);
}

/** Without `into`, the plan is a new one with as many lines as its trains need. */
export function importTrains({ timetable, tables, notes }: Material, choices: Choices, into?: Plan): Outcome {
  const { station: code, date } = choices;
  if (timetable && code === undefined) throw new InputError(msg('timetable.chooseStation'));
  const name = (code !== undefined && timetable?.names.get(code)) || choices.name || '';
  const before = into ?? emptyPlan(name);
  const period = (timetable && periodOf(timetable, date)) ?? before.period;
  const batches = [
    ...(timetable && code !== undefined ? [fromTimetable(timetable, code, date)] : []),
    ...(tables.length > 0 ? [readTables(tables, choices, before)] : []),
  ];
  const told = [...notes, ...batches.flatMap((batch) => batch.notes)];

  let station = timetable && before.station.code === undefined ? { ...before.station, code } : before.station;
  if (timetable && station.code !== code)
    told.push(msg('import.otherStation', { name, code: code ?? '', own: station.code ?? '' }));
  const mappings: Mapping[] = [];
  const journeys = new Map<Train, Journey | undefined>();
  let trains: Train[] = [];
  for (const batch of batches) {
    requireCount(name || before.station.name, 'trains', trains.length + batch.trains.length);
    const mapped = mapDirections({ ...before, station }, batch.neighbours, batch.trains, choices.directions);
    const directions = mapped.directions.map((it) => ({ ...it, end: choices.ends?.get(it.id) ?? it.end }));
    const adopted = adoptLines(
      { ...station, directions },
      batch.trains.map((train) => withDirections(train, mapped.mappings)),
    );
    if (into && adopted.added.length > 0) told.push(msg('import.newLines', { names: adopted.added.join(', ') }));
    // A table's row for a train of the timetable says more about that train, and is not a second one.
    const twins = matchTrains(trains, adopted.trains, () => false);
    const own = adopted.trains.map((train, n) => {
      const whole = { ...twins.get(train), ...train, id: batch.journeys.size > 0 ? String(n) : train.id };
      const isProposed = choices.links !== false && !('continuesAs' in train);
      if (isProposed) journeys.set(whole, batch.journeys.get(batch.trains[n] as Train));
      return whole;
    });
    const replaced = new Set(twins.values());
    trains = [...trains.filter((train) => !replaced.has(train)), ...own];
    mappings.push(...mapped.mappings.filter((it) => it.trains > 0));
    station = adopted.station;
  }
  if (trains.length === 0)
    throw new InputError(msg('import.noneOnDate', { date: date === undefined ? '' : formatDate(date) }));

  const isReplaced = choices.keep ? () => false : replacedBy(trains, timetable !== undefined, before);
  const prepared = { ...before, period, station: isSameValue(station, before.station) ? before.station : station };
  const plan = mergeTrains(isSameValue(prepared, before) ? before : prepared, trains, {
    isReplaced,
    journeys,
    mayAddLines: !into,
  });
  return { before, plan, mappings, notes: told };
}
