// Shunting locomotives needed, formula 56 (art. 16).
import { sumOf } from '../collections.ts';
import { isServicing } from '../plan/vocabulary.ts';
import { MINUTE, MINUTES_PER_DAY, toSeconds } from '../time/clock.ts';
import type { Timeline } from '../timeline/index.ts';

export interface LocomotiveNeed {
  /** Ts: simultaneous operations count as if done in turn. */
  workMinutes: number;
  /** The part of Ts that the layout adds: waits for train routes, and interruptions by them. */
  hostileMinutes?: number;
  /** T_echipare of one locomotive. */
  servicingMinutes: number;
  /** Null where servicing takes the whole day, and the formula has no value. */
  required: number | null;
  whole: number | null;
}

export function computeLocomotives(timeline: Timeline): LocomotiveNeed {
  const { plan, lookup, traffic } = timeline;
  const hostile = sumOf(timeline.losses, ({ operation, seconds }) =>
    operation.locomotive === undefined ? 0 : seconds,
  );
  let work = hostile;
  let servicing = 0;
  for (const { kind, minutes, locomotive } of plan.operations) {
    if (locomotive === undefined || kind === 'closure') continue;
    if (isServicing(kind)) servicing += toSeconds(minutes);
    else work += toSeconds(minutes);
  }
  const workMinutes = work / MINUTE;
  const servicingMinutes =
    servicing > 0 ? servicing / MINUTE / lookup.byLocomotive.size : (plan.station.norms?.servicing ?? 0);
  const times = { workMinutes, ...(traffic && { hostileMinutes: hostile / MINUTE }), servicingMinutes };
  if (servicingMinutes >= MINUTES_PER_DAY) return { ...times, required: null, whole: null };
  const required = workMinutes / (MINUTES_PER_DAY - servicingMinutes);
  // A quotient that is whole on paper must not gain a locomotive from its last binary digit.
  return { ...times, required, whole: Math.max(0, Math.ceil(required - 1e-9)) };
}
