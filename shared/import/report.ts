// What an import changes, and what it leaves for the user to see to.
import { analyse } from '../analysis.ts';
import { byId } from '../collections.ts';
import type { Finding } from '../findings/finding.ts';
import { type Message, msg } from '../messages/index.ts';
import { firstLineOf, firstTimeOf, trainName } from '../plan/facts.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { buildLookup } from '../timeline/lookup.ts';
import { isRetimed } from './merge.ts';
import { isSameValue } from './update.ts';

export const CHANGE_TYPES = ['added', 'removed', 'retimed', 'changed', 'same'] as const;
export type ChangeType = (typeof CHANGE_TYPES)[number];

export interface TrainChange {
  type: ChangeType;
  /** As it is after the import or, if removed, as it was. */
  train: Train;
  before: Train | undefined;
}

/** By type of change, then in order of time. */
export function changesBetween(before: Plan, after: Plan): TrainChange[] {
  const [old, now] = [byId(before.trains), byId(after.trains)];
  const kept = after.trains.map((train): TrainChange => {
    const was = old.get(train.id);
    const type = !was ? 'added' : isRetimed(was, train) ? 'retimed' : isSameValue(was, train) ? 'same' : 'changed';
    return { type, train, before: was };
  });
  const removed = before.trains
    .filter(({ id }) => !now.has(id))
    .map((train): TrainChange => ({ type: 'removed', train, before: train }));
  return [...kept, ...removed].sort(
    (a, b) =>
      CHANGE_TYPES.indexOf(a.type) - CHANGE_TYPES.indexOf(b.type) || firstTimeOf(a.train) - firstTimeOf(b.train),
  );
}

function trainNotes(before: Plan, changes: readonly TrainChange[]): Message[] {
  const work = buildLookup(before).byTrain;
  return changes.flatMap(({ type, train, before: was }) => {
    if (!was) return [];
    const number = trainName(train);
    const count = work.get(train.id)?.length ?? 0;
    const operations = msg('count.operations', { count });
    if (type === 'removed') return count > 0 ? msg('attention.workRemoved', { number, operations }) : [];
    const [from, to] = [was, train].map(firstLineOf);
    return [
      was.number !== train.number && msg('attention.renumbered', { number, before: trainName(was) }),
      from && to && from !== to && msg('attention.moved', { number, from, to }),
      was.continuesAs !== undefined && train.continuesAs === undefined && msg('attention.unlinked', { number }),
      count > 0 &&
        SIDES.some((side) => !was[side] !== !train[side]) &&
        msg('attention.otherRun', { number, operations }),
    ].filter((message) => typeof message === 'object');
  });
}

/** The findings that the plan did not have before. */
function newFindings(before: Plan, after: Plan): Finding[] {
  const keyOf = ({ code, row, items }: Finding): string => [code, row, ...items.toSorted()].join('\n');
  const known = new Set(analyse(before).findings.map(keyOf));
  return analyse(after).findings.filter((finding) => !known.has(keyOf(finding)));
}

export function attentionFor(before: Plan, after: Plan, changes: readonly TrainChange[]): Message[] {
  return [...trainNotes(before, changes), ...newFindings(before, after).map(({ text }) => text)];
}
