// An import's changes in words, the same in the window and on the command line.
import { CHANGE_TYPES, type TrainChange } from '../import/report.ts';
import { type Language, translate } from '../messages/index.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { formatClock } from '../time/clock.ts';
import { differences } from './compare.ts';
import { Describer } from './facts.ts';

/** "08:00 / 08:02", with a dash for the side that the train does not have. */
export function timesText(train: Train): string {
  return SIDES.map((side) => (train[side] ? formatClock(train[side].at) : '–')).join(' / ');
}

/** "3 added, 1 retimed, 40 unchanged". */
export function changeCounts(language: Language, changes: readonly TrainChange[]): string {
  return CHANGE_TYPES.map((type) => ({ type, count: changes.filter((change) => change.type === type).length }))
    .filter(({ count }) => count > 0)
    .map(({ type, count }) => translate(language, `change.${type}.count`, { count }))
    .join(', ');
}

/** Each field that differs, as "name: before → after". */
export function changedFields(language: Language, before: Plan, after: Plan, change: TrainChange): string[] {
  if (!change.before || change.type === 'removed' || change.type === 'same') return [];
  const [was, is] = [
    new Describer(language, before).train(change.before),
    new Describer(language, after).train(change.train),
  ];
  const none = (name: string): string =>
    name === translate(language, 'field.days') ? translate(language, 'days.daily') : '–';
  return differences(was, is).map(
    ({ name, ...values }) => `${name}: ${values.before || none(name)} → ${values.after || none(name)}`,
  );
}
