// What the findings are silent on, so that a signer does not take silence for a check.
import { type Message, msg } from '../messages/index.ts';
import { trainName, wagonCount } from '../plan/facts.ts';
import type { Train } from '../plan/schema.ts';
import type { Timeline } from '../timeline/index.ts';

const NAMED = 6;

/** Those that begin or end here, with no work and no other train to account for their consist. */
function looseEnds({ plan, lookup, sets }: Timeline): Train[] {
  const linked = new Set([...sets].flat());
  return plan.trains.filter(
    ({ id, arrival, departure }) => !(arrival && departure) && !linked.has(id) && !lookup.byTrain.has(id),
  );
}

/** While freight trains wait for their work, the lines' stocks cannot be right. */
export function undraftedNote(timeline: Timeline): Message | undefined {
  const hasWagons = ({ type, arrival, departure }: Train): boolean =>
    type === 'freight' && wagonCount(arrival ?? departure) > 0;
  const count = looseEnds(timeline).filter(hasWagons).length;
  return count > 0 ? msg('unchecked.undrafted', { count }) : undefined;
}

export function uncheckedIn(timeline: Timeline): Message[] {
  const sets = looseEnds(timeline).filter(({ type }) => type !== 'freight');
  const names = sets.slice(0, NAMED).map(trainName).join(', ') + (sets.length > NAMED ? '…' : '');
  return [
    ...(timeline.traffic || timeline.plan.trains.length === 0 ? [] : [msg('unchecked.routes')]),
    ...(sets.length > 0 ? [msg('unchecked.sets', { count: sets.length, names })] : []),
  ];
}
