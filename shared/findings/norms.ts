import { normsOf } from '../capacity/breakup-time.ts';
import { sumOf } from '../collections.ts';
import { msg } from '../messages/index.ts';
import { firstLineOf } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import type { Operation } from '../plan/schema.ts';
import { isLoadingPoint, isServicing, type Norm } from '../plan/vocabulary.ts';
import { toMinutes, toSeconds } from '../time/clock.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Lookup } from '../timeline/lookup.ts';
import type { Reach } from '../timeline/reach.ts';
import { type Finding, finding, nameOf } from './finding.ts';

function loads(roles: Lookup['roles'], line: string | undefined): boolean {
  return line !== undefined && isLoadingPoint(roles.get(line));
}

/** The norm that an operation is held to, where its kind and place show one. */
export function normOf({ roles, trains }: Lookup, operation: Operation): Norm | undefined {
  const { kind, line, from, to } = operation;
  if (kind === 'breakup' || kind === 'makeup') return kind;
  if (kind === 'light-run') return 'lightRun';
  if (kind !== 'process' && kind !== 'shunt') return undefined;
  if (kind === 'process' && loads(roles, line)) return 'cargo';
  if (kind === 'shunt' && (loads(roles, from) || loads(roles, to))) return 'placing';

  const train = operation.train === undefined ? undefined : trains.get(operation.train);
  if (train?.type !== 'freight' || (train.arrival && train.departure)) return undefined;
  if (kind === 'shunt') return train.departure && train.departure.line === to ? 'transfer' : undefined;
  if (firstLineOf(train) !== line) return undefined;
  return train.arrival ? 'arrivalInspection' : 'departureInspection';
}

export function normFindings({ plan, lookup }: Timeline, found: Finding[], reach: Reach): void {
  const norms = normsOf(plan.station);
  for (const operation of reach.operations) {
    const norm = normOf(lookup, operation);
    const least = norm && norms[norm];
    if (!norm || !least || toSeconds(operation.minutes) >= toSeconds(least)) continue;
    const line = operation.line ?? operation.from;
    const text = msg('finding.belowNorm', {
      work: nameOf(operation),
      minutes: operation.minutes,
      norm: least,
      name: msg(`norm.${norm}`),
      line: line ?? '–',
    });
    found.push(
      finding('below-norm', text, [operation], line === undefined ? line : rowKey('line', line), operation.at),
    );
  }
  for (const [id, duty] of lookup.byLocomotive) {
    if (!reach.locomotive.has(id)) continue;
    const seconds = sumOf(duty, ({ kind, minutes }) => (isServicing(kind) ? toSeconds(minutes) : 0));
    if (!norms.servicing || seconds >= toSeconds(norms.servicing)) continue;
    const text = msg('finding.servicingBelowNorm', { id, minutes: toMinutes(seconds), norm: norms.servicing });
    found.push(finding('below-norm', text, [], rowKey('locomotive', id)));
  }
}
