import { isCentralised, normOrFallback } from '../plan/facts.ts';
import type { Movement, Plan, Station, Train } from '../plan/schema.ts';
import { type Side, SIDES } from '../plan/vocabulary.ts';
import { toSeconds, wrap } from '../time/clock.ts';
import type { Span } from '../time/span.ts';

/** A train's entry or exit: the time for which it holds its line and switches while moving (art. 14(1) and (2)). */
export interface Passage extends Span {
  train: Train;
  side: Side;
  movement: Movement;
  /** Seconds of route setting at the start of the span; zero where it is not drawn apart. */
  prepare: number;
}

export function passageOf(station: Station, train: Train, side: Side, movement: Movement): Passage {
  const length = toSeconds(movement.minutes ?? normOrFallback(station, side === 'arrival' ? 'entry' : 'exit'));
  const prepare = isCentralised(station) ? 0 : Math.min(length, toSeconds(movement.prepare ?? 0));
  return { start: wrap(movement.at - (side === 'arrival' ? length : prepare)), length, train, side, movement, prepare };
}

export function buildPassages(plan: Plan): Passage[] {
  const passages: Passage[] = [];
  for (const train of plan.trains) {
    for (const side of SIDES) {
      const movement = train[side];
      if (movement) passages.push(passageOf(plan.station, train, side, movement));
    }
  }
  return passages;
}
