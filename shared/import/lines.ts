// Lines for the trains that an import brings or moves.
import { NONE, pushTo } from '../collections.ts';
import { translate } from '../messages/index.ts';
import { runInTurn } from '../plan/days.ts';
import { isNonStop, isUnplaced, spanOf } from '../plan/facts.ts';
import { idMaker } from '../plan/ids.ts';
import { isDirect, lineNumber, misfitOf, roman } from '../plan/line-use.ts';
import type { Line, Movement, Plan, Station, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { overlaps, span, type Span } from '../time/span.ts';
import { buildTimeline, type Timeline } from '../timeline/index.ts';
import { stockSteps } from '../timeline/waits.ts';
import { type Consist, consistsOf, spreadOverLines, starterLines } from '../timetable/place.ts';

interface Taken extends Pick<Consist, 'trains' | 'time'> {
  /** Kept free where there is a choice, though nothing drawn holds the line then. */
  isMargin?: boolean;
}

function onLine(train: Train, lineOf: (own: string | undefined) => string | undefined): Train {
  const placed = <T extends Movement>(movement: T | undefined): T | undefined => {
    const line = movement && lineOf(movement.line);
    return movement && line !== movement.line ? { ...movement, line } : movement;
  };
  const [arrival, departure] = [placed(train.arrival), placed(train.departure)];
  return arrival === train.arrival && departure === train.departure ? train : { ...train, arrival, departure };
}

function withLines(station: Station, ids: string[]): Station {
  if (ids.length === 0) return station;
  const role = 'reception-departure' as const;
  const known = station.compartments.find((it) => it.role === role);
  const compartment = known ?? { id: idMaker(station.compartments)('PE'), name: translate('ro', `role.${role}`), role };
  const lines = ids.map((id): Line => ({
    id,
    compartment: compartment.id,
    use: translate('ro', isDirect({ id }) ? 'use.direct' : `use.${role}`),
  }));
  return {
    ...station,
    compartments: known ? station.compartments : [compartment, ...station.compartments],
    lines: [...station.lines, ...lines],
  };
}

const byNumber = (a: string, b: string): number =>
  (lineNumber(a) ?? 1e9) - (lineNumber(b) ?? 1e9) || a.localeCompare(b, 'ro', { numeric: true });

/** Gives a table's lines the station's own spelling, and the station the lines and switches that it lacks. */
export function adoptLines(station: Station, trains: Train[]): { station: Station; trains: Train[]; added: string[] } {
  const ids = station.lines.map(({ id }) => id);
  const spelling = (name: string | undefined): string | undefined => {
    if (name === undefined || ids.includes(name)) return name;
    const bare = name.replace(/^(linia|line|track) /i, '');
    const number = lineNumber(bare.toUpperCase());
    const known = ids.find((id) => fold(id) === fold(bare) || (number !== undefined && lineNumber(id) === number));
    if (!known) ids.push(bare);
    return known ?? bare;
  };
  const placed = trains.map((train) => onLine(train, spelling));
  const added = ids.slice(station.lines.length).sort(byNumber);
  const named = trains.flatMap((train) =>
    SIDES.flatMap((side) => [...(train[side]?.via ?? NONE), ...(train[side]?.hostile ?? NONE)]),
  );
  const switches = [...new Set(named)].filter((id) => !station.switches.some((it) => it.id === id)).sort(byNumber);
  const extended =
    switches.length > 0 ? { ...station, switches: [...station.switches, ...switches.map((id) => ({ id }))] } : station;
  return { station: withLines(extended, added), trains: placed, added: [...added, ...switches] };
}

function takenByLine({ plan, passages, stays, ledgers }: Timeline): Map<string, Taken[]> {
  const taken = new Map<string, Taken[]>();
  const take = (line: string | undefined, time: Span, trains: Train[] = [], isMargin = false): void => {
    if (line !== undefined) pushTo(taken, line, { time, trains, isMargin });
  };
  const consists = consistsOf(plan.station, plan.trains);
  const setOf = new Map(consists.flatMap(({ trains }) => trains.map((train) => [train, trains])));
  for (const passage of passages) take(passage.movement.line, passage, setOf.get(passage.train));
  for (const stay of stays) take(stay.line, stay, setOf.get(stay.train));
  for (const work of plan.operations) take(work.kind === 'shunt' ? work.to : work.line, spanOf(work));
  for (const [line, ledger] of ledgers) {
    for (const { from, to } of ledger.isBalanced ? stockSteps(ledger) : NONE) take(line, span(from, to - from));
  }
  for (const { whole, trains, time } of consists) {
    for (const side of SIDES) take(whole[side]?.line, time, trains, true);
  }
  return taken;
}

/** The station's lines that can take the train, the best first. */
export function linesFor({ plan: { station }, lookup }: Timeline, train: Train): string[] {
  return station.lines
    .map((line) => ({ id: line.id, misfit: misfitOf(station, line, lookup.roles.get(line.id), train) }))
    .filter(({ misfit }) => misfit < Infinity)
    .sort((a, b) => a.misfit - b.misfit)
    .map(({ id }) => id);
}

function placeOnFreeLines(plan: Plan, wanted: Train[]): Map<Train, string> {
  const timeline = buildTimeline(plan);
  const taken = takenByLine(timeline);
  const lines = new Map<Train, string>();
  for (const consist of consistsOf(plan.station, wanted)) {
    const { whole, time, trains } = consist;
    const isFree = (line: string, withMargins: boolean): boolean =>
      (taken.get(line) ?? NONE).every(
        (it) => (it.isMargin && !withMargins) || !overlaps(it.time, time) || runInTurn(it.trains, trains),
      );
    const options = linesFor(timeline, whole);
    const line =
      whole.arrival?.line ??
      whole.departure?.line ??
      options.find((it) => isFree(it, true)) ??
      (plan.operations.length > 0 ? options.find((it) => isFree(it, false)) : undefined);
    if (line === undefined) continue;
    pushTo(taken, line, consist);
    for (const train of trains) lines.set(train, line);
  }
  return lines;
}

/** New lines for the trains, numbered on from the station's. */
function newLines(station: Station, trains: Train[]): { id: string; trains: Train[] }[] {
  if (station.lines.length === 0) return starterLines(station, trains);
  let last = Math.max(...station.lines.map(({ id }) => lineNumber(id) ?? 0));
  return [true, false].flatMap((passes) =>
    spreadOverLines(
      station,
      trains.filter((train) => isNonStop(train) === passes),
    ).map((onLine) => ({
      id: passes && last < 39 ? roman(++last) : String(++last),
      trains: onLine,
    })),
  );
}

/** Places those of the trains that have no line. Where none is free they stay unplaced, unless lines may be added. */
export function placeTrains(plan: Plan, ids: ReadonlySet<string>, mayAddLines: boolean): Plan {
  const wanted = plan.trains.filter((train) => ids.has(train.id) && isUnplaced(train));
  if (wanted.length === 0) return plan;
  const lines = placeOnFreeLines(plan, wanted);
  const added = mayAddLines
    ? newLines(
        plan.station,
        wanted.filter((train) => !lines.has(train)),
      )
    : [];
  for (const { id, trains } of added) for (const train of trains) lines.set(train, id);
  return {
    ...plan,
    station: withLines(
      plan.station,
      added.map(({ id }) => id),
    ),
    trains: plan.trains.map((train) => onLine(train, (own) => own ?? lines.get(train))),
  };
}
