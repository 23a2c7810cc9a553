import { movementTime } from '../capacity/times.ts';
import { NONE } from '../collections.ts';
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
  /** Seconds by which its switches are held earlier, where a train that does not stop has its exit set with its entry. */
  lead: number;
}

/** Its length is the time stated for it, or else the one from the geometry, or else the norm. */
export function passageOf(station: Station, train: Train, side: Side, movement: Movement, isOpen = false): Passage {
  const found = movement.minutes === undefined ? movementTime(station, train, side, movement, isOpen) : undefined;
  const time = found?.minutes === undefined ? undefined : found;
  const norm = side === 'arrival' ? 'entry' : 'exit';
  const length = toSeconds(movement.minutes ?? time?.minutes ?? normOrFallback(station, norm));
  const prepare = isCentralised(station) ? 0 : Math.min(length, toSeconds(movement.prepare ?? time?.prepare ?? 0));
  const start = wrap(movement.at - (side === 'arrival' ? length : prepare));
  return { start, length, train, side, movement, prepare, lead: toSeconds(time?.lead ?? 0) };
}

/** The passage as its switches see it (art. 2(2)e). */
export function onSwitches(passage: Passage): Passage {
  const { start, length, lead } = passage;
  return lead === 0 ? passage : { ...passage, start: wrap(start - lead), length: length + lead, lead: 0 };
}

/** `before` are those of the same station's plan before an edit. */
export function buildPassages(plan: Plan, before: readonly Passage[] = NONE): Passage[] {
  const passages: Passage[] = [];
  for (const train of plan.trains) {
    for (const side of SIDES) {
      const movement = train[side];
      if (!movement) continue;
      const old = before[passages.length];
      passages.push(old?.train === train && old.side === side ? old : passageOf(plan.station, train, side, movement));
    }
  }
  return passages;
}
