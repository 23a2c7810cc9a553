// Puts trains on as few lines as keep them apart.
import { firstTimeOf, isNonStop } from '../plan/facts.ts';
import type { Station, Train } from '../plan/schema.ts';
import { MINUTE, until } from '../time/clock.ts';
import { endOf, overlaps, span, type Span } from '../time/span.ts';
import { passageOf } from '../timeline/passages.ts';

/** Left free after a train ends and before one starts, for its passengers and for shunting its set. */
const TURN_ROUND = 10 * MINUTE;
const CLEARANCE = MINUTE;

/** The time for which a train needs a line to itself. */
export function lineTimeOf(station: Station, train: Train): Span {
  const { arrival, departure } = train;
  const first = firstTimeOf(train);
  const before = arrival ? passageOf(station, train, 'arrival', arrival).length : TURN_ROUND;
  const exit = departure && passageOf(station, train, 'departure', departure);
  const after = exit ? until(first, departure.at) + until(departure.at, endOf(exit)) : TURN_ROUND;
  return span(first - before, before + after + CLEARANCE);
}

/** Each inner list is the trains of one line. */
export function spreadOverLines(station: Station, trains: Train[]): Train[][] {
  const lines: { time: Span; train: Train }[][] = [];
  const wanted = trains
    .map((train) => ({ time: lineTimeOf(station, train), train }))
    .sort((a, b) => a.time.start - b.time.start);
  for (const claim of wanted) {
    const free = lines.find((line) => !line.some((other) => overlaps(other.time, claim.time)));
    if (free) free.push(claim);
    else lines.push([claim]);
  }
  return lines.map((line) => line.map(({ train }) => train));
}

function roman(value: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return 'X'.repeat(Math.floor(value / 10)) + units[value % 10];
}

/** Line 1 is by the station building. The direct lines, with Roman numerals, follow it and take the non-stop trains. */
export function starterLines(station: Station, trains: Train[]): { id: string; isDirect: boolean; trains: Train[] }[] {
  const [first = [], second = [], ...others] = spreadOverLines(
    station,
    trains.filter((train) => !isNonStop(train)),
  );
  const direct = spreadOverLines(station, trains.filter(isNonStop));
  return [first, ...direct, second, ...others].map((onLine, n) => {
    const isDirect = n >= 1 && n <= direct.length;
    return { id: isDirect ? roman(n + 1) : String(n + 1), isDirect, trains: onLine };
  });
}
