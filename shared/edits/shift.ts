// Moving and stretching in time.
import { clamp } from '../collections.ts';
import type { ItemKey } from '../plan/item.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { DAY, MINUTE, type Time, toMinutes, toSeconds, until, wrap } from '../time/clock.ts';
import { mapItems } from './change.ts';
import { withLinkedWork } from './items.ts';

export type Edge = 'start' | 'end';

export function shifted<T extends { at: Time }>(item: T, seconds: number): T {
  return { ...item, at: wrap(item.at + seconds) };
}

export function shiftedTrain(train: Train, seconds: number): Train {
  const { arrival, departure } = train;
  return {
    ...train,
    ...(arrival && { arrival: shifted(arrival, seconds) }),
    ...(departure && { departure: shifted(departure, seconds) }),
  };
}

/** A train takes its linked work along. */
export function shiftItems(plan: Plan, keys: readonly ItemKey[], seconds: number): Plan {
  if (wrap(seconds) === 0) return plan;
  return mapItems(plan, withLinkedWork(plan, keys), {
    train: (train) => shiftedTrain(train, seconds),
    operation: (operation) => shifted(operation, seconds),
    note: (note) => shifted(note, seconds),
  });
}

/** Moves one end. An operation keeps at least a minute, and a stand may shrink to nothing but not turn inside out. */
export function resizeItems(plan: Plan, keys: readonly ItemKey[], edge: Edge, seconds: number): Plan {
  const growth = (length: number, least: number, most: number): number =>
    clamp(length + (edge === 'end' ? seconds : -seconds), Math.min(least, length), Math.max(most, length)) - length;
  return mapItems(plan, keys, {
    train: (train) => {
      const { arrival, departure } = train;
      const by = arrival && departure ? growth(until(arrival.at, departure.at), 0, DAY - MINUTE) : 0;
      if (!arrival || !departure || by === 0) return train;
      return edge === 'end'
        ? { ...train, departure: shifted(departure, by) }
        : { ...train, arrival: shifted(arrival, -by) };
    },
    operation: (operation) => {
      const length = toSeconds(operation.minutes);
      const by = growth(length, MINUTE, DAY);
      if (by === 0) return operation;
      return { ...shifted(operation, edge === 'start' ? -by : 0), minutes: toMinutes(length + by) };
    },
  });
}
