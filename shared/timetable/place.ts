// Puts trains on as few lines as keep them apart.
import { normsOf } from '../capacity/breakup-time.ts';
import { byId } from '../collections.ts';
import { runInTurn } from '../plan/days.ts';
import { firstTimeOf, isNonStop } from '../plan/facts.ts';
import { roman } from '../plan/line-use.ts';
import type { Station, Train } from '../plan/schema.ts';
import { DAY, MINUTE, toSeconds, until } from '../time/clock.ts';
import { endOf, overlaps, span, type Span } from '../time/span.ts';
import { passageOf } from '../timeline/passages.ts';
import { onwardTrain } from '../timeline/stays.ts';

/** Left free after a train ends and before one starts, for its passengers and for shunting its set. */
const TURN_ROUND = 10 * MINUTE;
const CLEARANCE = MINUTE;
/** Minutes of inspection and of shunting, where the station states no norm. */
const FREIGHT_WORK = 25;

/** The time for which a train needs a line to itself. */
export function lineTimeOf(station: Station, train: Train): Span {
  const { arrival, departure } = train;
  const norms = normsOf(station);
  const first = firstTimeOf(train);
  const work = (inspection = FREIGHT_WORK, shunting = FREIGHT_WORK): number =>
    train.type === 'freight' ? toSeconds(inspection + shunting) : TURN_ROUND;
  const before = arrival
    ? passageOf(station, train, 'arrival', arrival).length
    : work(norms.departureInspection, norms.transfer);
  const exit = departure && passageOf(station, train, 'departure', departure);
  const after = exit
    ? until(first, departure.at) + until(departure.at, endOf(exit))
    : work(norms.arrivalInspection, norms.breakup);
  return span(first - before, Math.min(DAY, before + after + CLEARANCE));
}

/** A train, or two that are one set, with the time for which they need a line. */
export interface Consist {
  trains: Train[];
  /** The set as if it were one train. */
  whole: Train;
  time: Span;
}

/** In order of time. */
export function consistsOf(station: Station, trains: readonly Train[]): Consist[] {
  const known = { trains: byId(trains) };
  const onwardOf = (train: Train): Train | undefined => onwardTrain(known, train);
  const continued = new Set(trains.map(onwardOf));
  return trains
    .filter((train) => !continued.has(train))
    .map((train): Consist => {
      const onward = onwardOf(train);
      const whole = onward ? { ...train, departure: onward.departure } : train;
      return { trains: onward ? [train, onward] : [train], whole, time: lineTimeOf(station, whole) };
    })
    .sort((a, b) => a.time.start - b.time.start);
}

/** Each inner list is the trains of one line. Variants of a train share theirs. */
export function spreadOverLines(station: Station, trains: Train[]): Train[][] {
  const lines: Consist[][] = [];
  for (const claim of consistsOf(station, trains)) {
    const free = lines.filter((line) =>
      line.every((it) => !overlaps(it.time, claim.time) || runInTurn(it.trains, claim.trains)),
    );
    const line = free.find((others) => others.some((it) => overlaps(it.time, claim.time))) ?? free[0];
    if (line) line.push(claim);
    else lines.push([claim]);
  }
  return lines.map((line) => line.flatMap((consist) => consist.trains));
}

/** Line 1 is by the station building. The direct lines, with Roman numerals, follow it and take the non-stop trains. */
export function starterLines(station: Station, trains: Train[]): { id: string; trains: Train[] }[] {
  const [first = [], second = [], ...others] = spreadOverLines(
    station,
    trains.filter((train) => !isNonStop(train)),
  );
  const direct = spreadOverLines(station, trains.filter(isNonStop));
  return [first, ...direct, second, ...others].map((onLine, n) => {
    const isDirect = n >= 1 && n <= direct.length;
    return { id: isDirect ? roman(n + 1) : String(n + 1), trains: onLine };
  });
}
