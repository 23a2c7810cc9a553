// What the findings are silent on, so that a signer does not take silence for a check.
import { type Message, msg } from '../messages/index.ts';
import { directionOf, trainName, wagonCount } from '../plan/facts.ts';
import type { Train } from '../plan/schema.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Passage } from '../timeline/passages.ts';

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

/** Those that use a line or a direction which the layout lacks, and list no switches by hand. */
function offLayout({ traffic, passages }: Timeline): Train[] {
  if (!traffic) return [];
  const { lines, directions } = traffic.ways.network.drawn;
  const isOff = ({ train, side, movement: { line, via } }: Passage): boolean =>
    !via && line !== undefined && !(lines.has(line) && directions.has(directionOf(train, side)));
  return [...new Set(passages.filter(isOff).map(({ train }) => train))];
}

function noteOn(key: 'unchecked.sets' | 'unchecked.offLayout', trains: Train[]): Message[] {
  const names = trains.slice(0, NAMED).map(trainName).join(', ') + (trains.length > NAMED ? '…' : '');
  return trains.length > 0 ? [msg(key, { count: trains.length, names })] : [];
}

export function uncheckedIn(timeline: Timeline): Message[] {
  const sets = looseEnds(timeline).filter(({ type }) => type !== 'freight');
  return [
    ...(timeline.traffic || timeline.plan.trains.length === 0 ? [] : [msg('unchecked.routes')]),
    ...noteOn('unchecked.offLayout', offLayout(timeline)),
    ...noteOn('unchecked.sets', sets),
  ];
}
