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

export function isLongEnough(station: Station, line: Line | undefined, train: Train): boolean {
  const wagons = Math.max(wagonCount(train.arrival), wagonCount(train.departure));
  const length = isNonStop(train) ? 0 : train.length || wagons * normOrFallback(station, 'wagonLength');
  return length <= (line?.usefulLength ?? Infinity);
}

/** Zero for a line meant for such a train, more the less it is, and Infinity for one that cannot take it. */
export function misfitOf(station: Station, line: Line, role: Role | undefined, train: Train): number {
  if (!takesTrains(role) || !isLongEnough(station, line, train)) return Infinity;
  const isFreight = train.type === 'freight';
  const own = !isFreight || (train.arrival && train.departure) ? undefined : train.arrival ? 'reception' : 'departure';
  const use = fold(line.use ?? '');
  const [forFreight, forPassengers] = [/marfa|freight/.test(use), /calatori|passenger/.test(use)];
  const isOthers = forFreight !== forPassengers && forFreight !== isFreight;
  const byRole = role === own ? 0 : role === 'reception-departure' ? Number(own !== undefined) : 8;
  // A train that does not stop takes the direct line (Regulation 002, art. 189).
  return byRole + (isOthers ? 2 : 0) + (isDirect(line) === isNonStop(train) ? 0 : 4);
}
