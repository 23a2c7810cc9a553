// Which of a station's lines suit a train.
import { fold } from '../text.ts';
import { isNonStop, normOrFallback, wagonCount } from './facts.ts';
import type { Line, Station, Train } from './schema.ts';
import { type Role, takesTrains } from './vocabulary.ts';

const UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

export function roman(value: number): string {
  return 'X'.repeat(Math.floor(value / 10)) + UNITS[value % 10];
}

/** The number of line `2`, or of the direct line `II`. */
export function lineNumber(id: string): number | undefined {
  if (/^\d+$/.test(id)) return Number(id);
  const [, tens, units = ''] = /^(X*)(IX|IV|V?I{0,3})$/.exec(id) ?? [];
  return tens === undefined ? undefined : tens.length * 10 + UNITS.indexOf(units);
}

export function isDirect({ id, use = '' }: Pick<Line, 'id' | 'use'>): boolean {
  return /\bdirect/.test(fold(use)) || (!/^\d/.test(id) && lineNumber(id) !== undefined);
}

/** The metres of line that the train stands on. */
export function lengthOf(station: Station, train: Train): number {
  const wagons = Math.max(wagonCount(train.arrival), wagonCount(train.departure));
  return isNonStop(train) ? 0 : train.length || wagons * normOrFallback(station, 'wagonLength');
}

export function isLongEnough(station: Station, line: Line | undefined, train: Train): boolean {
  return lengthOf(station, train) <= (line?.usefulLength ?? Infinity);
}

/** The most wagons that stand on the line. */
export function capacityOf(station: Station, line: Line | undefined): number {
  return Math.floor((line?.usefulLength ?? Infinity) / normOrFallback(station, 'wagonLength') + 1e-9) || 0;
}

const OTHER_ROLE = 8;

function roleMisfit(role: Role | undefined, { type, arrival, departure }: Train): number {
  const own = type !== 'freight' || (arrival && departure) ? undefined : arrival ? 'reception' : 'departure';
  return role === own ? 0 : role === 'reception-departure' ? Number(own !== undefined) : OTHER_ROLE;
}

function isForOtherTraffic({ use = '' }: Line, { type }: Train): boolean {
  const [forFreight, forPassengers] = [/marfa|freight/.test(fold(use)), /calatori|passenger/.test(fold(use))];
  return forFreight !== forPassengers && forFreight !== (type === 'freight');
}

/** A direct line whose use names one end of the station, as in "directă spre Y", for a train that leaves by the other. */
function isWrongWay({ directions }: Station, line: Line, { departure }: Train): boolean {
  const named = /\b(?:spre|to|towards) ([xy])\b/.exec(fold(line.use ?? ''))?.[1];
  const end = directions.find(({ id }) => id === departure?.to)?.end;
  return named !== undefined && end !== undefined && named !== fold(end);
}

/** Zero for a line meant for such a train, more the less it is, and Infinity for one that cannot take it. */
export function misfitOf(station: Station, line: Line, role: Role | undefined, train: Train): number {
  if (!takesTrains(role) || !isLongEnough(station, line, train)) return Infinity;
  const byUse = (isForOtherTraffic(line, train) ? 2 : 0) + Number(isWrongWay(station, line, train));
  // A train that does not stop takes the direct line (Regulation 002, art. 189).
  return roleMisfit(role, train) + byUse + (isDirect(line) === isNonStop(train) ? 0 : 4);
}

/** The lines meant for such a train, whatever their length. A station with none has to use those that it has. */
export function linesMeantFor(station: Station, roles: ReadonlyMap<string, Role>, train: Train): Line[] {
  const all = station.lines.filter(({ id }) => takesTrains(roles.get(id)));
  const byRole = all.filter(({ id }) => roleMisfit(roles.get(id), train) < OTHER_ROLE);
  const byUse = byRole.filter((line) => !isForOtherTraffic(line, train) || (isNonStop(train) && isDirect(line)));
  return [byUse, byRole].find((lines) => lines.length > 0) ?? all;
}
