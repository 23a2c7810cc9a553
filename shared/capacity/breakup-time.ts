// The time that a break-up takes on the hump, from its geometry (art. 5 A(1) and B(1)).
import { msg } from '../messages/index.ts';
import type { Station } from '../plan/schema.ts';
import { remembered } from '../remembered.ts';
import { MINUTES_PER_DAY } from '../time/clock.ts';
import { type Offer, type Quantity, Worksheet } from './worksheet.ts';

export function workBreakup(sheet: Worksheet, wagons?: Offer): { time: Quantity; hasTwo: boolean } {
  sheet.begin(msg('capacity.block.breakupTime'));
  const hasTwo = sheet.choice('humping') === 'two';
  const isParallel = !hasTwo && sheet.choice('groups') === 'parallel';
  sheet.input('m', wagons);
  sheet.wagonLength();
  if (!hasTwo) sheet.apply(34);
  sheet.apply(isParallel ? 38 : 35);
  sheet.apply(36);
  return { time: sheet.apply(hasTwo ? 44 : isParallel ? 37 : 33), hasTwo };
}

/** The longest of any hump, up to a whole minute. It rests on stated values alone, so drawing never changes it. */
export function breakupNorm(station: Station): number | undefined {
  const humps = station.compartments.filter(({ role }) => role === 'hump').map(({ id }) => id);
  const times = station.lines.flatMap(({ id, compartment }) =>
    humps.includes(compartment) ? (workBreakup(new Worksheet(station, { list: 'lines', id })).time.value ?? []) : [],
  );
  return times.length > 0 ? Math.min(MINUTES_PER_DAY, Math.ceil(Math.max(...times) - 1e-9)) : undefined;
}

type Norms = NonNullable<Station['norms']>;
const known = new WeakMap<Station, Norms>();

/** The norms in force: a break-up norm that is not stated is the hump's calculated time. */
export function normsOf(station: Station): Norms {
  return remembered(known, station, () => ({
    ...station.norms,
    breakup: station.norms?.breakup ?? breakupNorm(station),
  }));
}
