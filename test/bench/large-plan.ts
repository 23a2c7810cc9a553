// The plan that the speed budgets are set for: 140 rows, 400 trains, 3,000 operations. It is the same on every call.
import { readPlan } from '../../shared/plan/read.ts';
import type { Move, Operation, Plan, Train, WagonGroup } from '../../shared/plan/schema.ts';
import { FORMAT_VERSION, type OperationKind } from '../../shared/plan/vocabulary.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { MINUTE, MINUTES_PER_DAY, type Time, wrap } from '../../shared/time/clock.ts';
import { GROUPS, largeStation, THROUGH_LINES, YARDS } from './large-station.ts';

/** Trains that each yard breaks up, and as many that it makes up. */
const ROUNDS = 40;
const THROUGH_TRAINS = 240;
/** The wagons of an arriving train's cuts. Every sorting line gets each cut equally often, so the day balances. */
const CUTS = [11, 5, 9, 7, 8];
const LOCAL_WAGONS = 2;

type Day = Pick<Plan, 'trains' | 'operations'>;
type Details = Omit<Operation, 'id' | 'kind' | 'at' | 'minutes'>;

/** Adds work to the day at times counted in minutes from `start`. */
function clockFrom(day: Day, start: number) {
  const at = (minute: number): Time => wrap((start + minute) * MINUTE);
  const work = (kind: OperationKind, minute: number, minutes: number, details: Details): void =>
    void day.operations.push({ id: `o${day.operations.length + 1}`, kind, at: at(minute), minutes, ...details });
  return { at, work };
}

/** One turn of a yard's work: its clock, and the names of the yard's parts. */
function roundOf(day: Day, site: string, side: number, index: number) {
  const yard = site + YARDS[side];
  return {
    ...clockFrom(day, (index * MINUTES_PER_DAY) / ROUNDS + side * 17),
    day,
    index,
    yard,
    number: 20_000 + side * 1000 + index * 2,
    from: `${site}D${1 + side * 2 + (index % 2)}`,
    to: `${site}D${3 - side * 2 + (index % 2)}`,
    /** Lines, locomotives and crews of a kind take the rounds in turn. */
    inTurn: (stem: string, count: number, first = 1): string => `${yard}${stem}${first + (index % count)}`,
    switches: (...numbers: number[]): string[] => numbers.map((number) => `${yard}S${number}`),
  };
}
type Round = ReturnType<typeof roundOf>;

function movesOf(wagons: WagonGroup[], from: string, to: string): Move[] {
  return (['processed', 'local'] as const).map((kind) => ({
    from,
    to,
    kind,
    count: wagons.reduce((sum, group) => sum + (group.kind === kind ? group.count : 0), 0),
  }));
}

function addBreakup({ day, index, yard, number, from, at, work, inTurn, switches }: Round): void {
  const [train, line, locomotive] = [`${yard}a${index}`, inTurn('A', 4), inTurn('M', 2)];
  const [hump, depot] = [`${yard}H1`, `${yard}E1`];
  const groups = CUTS.map((count, n) => ({ count, group: 1 + ((3 * index + 4 * n) % GROUPS) }));
  const wagons: WagonGroup[] = [
    ...groups.map(({ count, group }) => ({ kind: 'processed' as const, count, destination: `Grupa ${group}` })),
    { kind: 'local', count: LOCAL_WAGONS, destination: inTurn('P', 2) },
  ];
  const drops: Move[] = [
    ...groups.map(({ count, group }) => ({ from: hump, to: `${yard}B${group}`, kind: 'processed' as const, count })),
    { from: hump, to: `${yard}B${GROUPS + 1}`, kind: 'local', count: LOCAL_WAGONS },
  ];
  const arrival = {
    from,
    at: at(0),
    line,
    via: switches(1, 2),
    hostile: switches(3),
    wagons,
    tonnes: 1800 + index * 7,
  };
  day.trains.push({ id: train, number: String(number), type: 'freight', processing: true, arrival });

  work('light-run', 2, 4, { from: line, to: depot, train, via: switches(2, 3) });
  work('service', 6, 14, { line: depot });
  work('water', 20, 6, { line: depot });
  work('crew-change', 27, 5, { line: depot });
  work('process', 6, 26 + (index % 5), { line, train, crew: inTurn('R', 2) });
  work('process', 8, 20 + (index % 3), { line, train, crew: `${yard}R3` });
  work('light-run', 34, 5, { from: hump, to: line, locomotive, via: switches(4, 5) });
  work('shunt', 40, 8, {
    from: line,
    to: hump,
    locomotive,
    train,
    via: switches(4, 5),
    moves: movesOf(wagons, line, hump),
  });
  // Now and then the hump is hurried, which gives the plan its few findings.
  work('breakup', 48, index % 13 === 5 ? 15 : 16 + (index % 3), { line: hump, locomotive, train, moves: drops });
  const pressed = drops[0]?.to;
  work('light-run', 67, 5, { from: hump, to: pressed, locomotive, via: switches(6, 7) });
  work('process', 72, 6 + (index % 4), { line: pressed, locomotive });
  work('light-run', 81, 5, { from: pressed, to: hump, locomotive, via: switches(6, 7) });
  if (index % 10 < 2) work('service', 88, 15, { line: hump, locomotive });
}

function addLocalWork({ index, yard, work, inTurn, switches }: Round): void {
  const [waiting, ready] = [`${yard}B${GROUPS + 1}`, `${yard}B${GROUPS + 2}`];
  const [point, other] = [inTurn('P', 2), `${yard}P${2 - (index % 2)}`];
  const run = (from: string, to: string): Details => ({ from, to, locomotive: `${yard}M5`, via: switches(12) });
  const carry = (from: string, to: string): Details => ({
    ...run(from, to),
    moves: [{ from, to, kind: 'local', count: LOCAL_WAGONS }],
  });
  work('shunt', 70, 8, carry(waiting, point));
  work('process', 78, 45, { line: point });
  work('light-run', 79, 4, run(point, other));
  work('shunt', 88, 8, carry(other, ready));
  work('light-run', 97, 4, run(ready, waiting));
  if (index % 4 === 0) work('water', 101, 4, { line: waiting, locomotive: `${yard}M5` });
}

function addMakeup({ day, index, yard, number, to, at, work, inTurn, switches }: Round): void {
  const [train, line, lead, locomotive] = [`${yard}d${index}`, inTurn('C', 4), inTurn('T', 2), inTurn('M', 2, 3)];
  const groups = [1, 2].map((n) => ((2 * index) % GROUPS) + n);
  const wagons: WagonGroup[] = [
    ...groups.map((group) => ({ kind: 'processed' as const, count: 20, destination: `Grupa ${group}` })),
    { kind: 'local', count: LOCAL_WAGONS },
  ];
  const pickups = wagons.map(({ kind, count }, n) => ({
    from: `${yard}B${groups[n] ?? GROUPS + 2}`,
    to: lead,
    kind,
    count,
  }));
  const departure = {
    to,
    at: at(184),
    line,
    via: switches(10, 11),
    hostile: switches(9),
    wagons,
    tonnes: 1750 + index * 9,
  };
  day.trains.push({ id: train, number: String(number + 501), type: 'freight', processing: true, departure });

  for (const { from } of pickups.slice(0, 2)) work('process', 88, 10, { line: from, train });
  work('makeup', 100, 24 + (index % 3), { line: lead, locomotive, train, moves: pickups });
  work('shunt', 126, 8, {
    from: lead,
    to: line,
    locomotive,
    train,
    via: switches(8, 9),
    moves: movesOf(wagons, lead, line),
  });
  work('light-run', 136, 5, { from: line, to: lead, locomotive, via: switches(8, 9) });
  work('hostile', 142, 4 + (index % 3), { line: lead, locomotive });
  if (index % 10 < 2) work('service', 150, 15, { line: lead, locomotive });
  if (index % 20 < 2) work('crew-change', 165, 5, { line: lead, locomotive });
  work('process', 136, 25 + (index % 4), { line, train, crew: inTurn('R', 2, 4) });
  work('process', 140, 15, { line, train });
  work('light-run', 165, 4, { from: `${yard}E1`, to: line, train, via: switches(10, 11) });
  work('process', 170, 10, { line, train, crew: inTurn('R', 2, 4) });
}

/** Passenger and parcel trains, and freight in transit, which change engines. Every second one runs the other way. */
function addThroughTrain(day: Day, site: string, index: number): void {
  const { at, work } = clockFrom(day, (index * MINUTES_PER_DAY) / THROUGH_TRAINS + 3);
  const [side, turn] = [index % 2, Math.floor(index / 2)];
  const [train, line, depot] = [
    `${site}t${index}`,
    `${site}L${1 + (index % THROUGH_LINES)}`,
    `${site}${YARDS[side]}E1`,
  ];
  const type = turn % 3 === 0 ? 'freight' : turn % 20 === 1 ? 'parcel' : 'passenger';
  const stand = type === 'freight' ? 22 : 14 + (turn % 7);
  const [entry, exit, spur] = [1, 2, 3].map((n) => [`${site}LS${side * 3 + n}`]);
  const load = type === 'freight' && { wagons: [{ kind: 'transit' as const, count: 24 + (index % 17) }] };
  const details: Partial<Train> = type === 'passenger' ? { category: turn % 4 === 0 ? 'IR' : 'R' } : {};
  day.trains.push({
    id: train,
    number: String((type === 'freight' ? 40_000 : 3000) + index),
    type,
    ...details,
    arrival: { from: `${site}D${1 + side * 2 + (turn % 2)}`, at: at(0), line, via: entry, ...load },
    departure: { to: `${site}D${3 - side * 2 + (turn % 2)}`, at: at(stand), line, via: exit, ...load },
  });
  work('process', 1, 10, { line, train, crew: `${site}LR${side + 1}` });
  if (turn % 4 === 1) work('water', 4, 8, { line, train });
  if (turn % 3 === 2) return;
  work('light-run', 1, 4, { from: line, to: depot, train, via: spur });
  work('light-run', 7, 4, { from: depot, to: line, train, via: spur });
  work('process', 11, stand - 12, { line, train });
}

/** The text of the plan's file. With `times` above one, that many such stations stand side by side in it. */
export function largePlanText(times = 1): string {
  const day: Day = { trains: [], operations: [] };
  const sites = Array.from({ length: times }, (_, n) => (n === 0 ? '' : `${n}.`));
  for (const site of sites) {
    for (let index = 0; index < ROUNDS; index++) {
      for (const side of YARDS.keys()) {
        const round = roundOf(day, site, side, index);
        for (const add of [addBreakup, addLocalWork, addMakeup]) add(round);
      }
    }
    for (let index = 0; index < THROUGH_TRAINS; index++) addThroughTrain(day, site, index);
  }
  const station = sites.map(largeStation).reduce((all, next) => ({
    ...all,
    directions: [...all.directions, ...next.directions],
    compartments: [...all.compartments, ...next.compartments],
    lines: [...all.lines, ...next.lines],
    locomotives: [...all.locomotives, ...next.locomotives],
    crews: [...all.crews, ...next.crews],
    switches: [...all.switches, ...next.switches],
  }));
  return writePlan({ format: 'pgl', version: FORMAT_VERSION, station, ...day });
}

/** Read from its file, so that it is valid and its objects are laid out in memory as those of a real plan are. */
export function largePlan(times = 1): Plan {
  return readPlan(largePlanText(times), 'large.pgl');
}
