import { onwardChoices } from '../../shared/edits/trains.ts';
import { firstTimeOf, trainName } from '../../shared/plan/facts.ts';
import type { Plan, Train } from '../../shared/plan/schema.ts';
import { formatClock, until } from '../../shared/time/clock.ts';
import type { Choice } from '../ui/types.ts';

/** Numbers repeat, so each comes with its time. */
export function labelOf(train: Train): string {
  return `${trainName(train)} (${formatClock(firstTimeOf(train))})`;
}

/** In order of time from `origin` on. */
export function trainOptions(trains: readonly Train[], origin = 0): Choice[] {
  return trains
    .toSorted((a, b) => until(origin, firstTimeOf(a)) - until(origin, firstTimeOf(b)))
    .map((train) => ({ value: train.id, label: labelOf(train) }));
}

export function onwardOptions(plan: Plan, train: Train): Choice[] {
  return trainOptions(onwardChoices(plan, train), firstTimeOf(train));
}
