import { byId } from '../collections.ts';
import { type Language, type MessageKey, translate } from '../messages/index.ts';
import type { CapacityData } from '../plan/capacity-data.ts';
import { trainName } from '../plan/facts.ts';
import type { StationList } from '../plan/references.ts';
import type { Plan } from '../plan/schema.ts';
import { formatClock } from '../time/clock.ts';
import { Describer, type Facts } from './facts.ts';
import { describedParts } from './layout.ts';

export type Topic = 'station' | 'layout' | StationList | 'trains' | 'operations' | 'notes';

export interface Change {
  topic: Topic;
  type: 'added' | 'removed' | 'changed';
  name: string;
  fields: { name: string; before: string; after: string }[];
}

export function differences(before: Facts, after: Facts): Change['fields'] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, before: before.get(name) ?? '', after: after.get(name) ?? '' }))
    .filter((field) => field.before !== field.after);
}

/** What turns `before` into `after`. Items are matched by id, which variants and revisions of one plan share. */
export function comparePlans(before: Plan, after: Plan, language: Language): Change[] {
  // Both sides use the newer names, so that a renamed direction or train is one change and not one for each mention.
  const named: Plan = {
    ...before,
    station: { ...before.station, directions: [...after.station.directions, ...before.station.directions] },
    trains: [...after.trains, ...before.trains],
  };
  const [old, now] = [new Describer(language, named), new Describer(language, after)];
  const t = (key: MessageKey): string => translate(language, key);
  const changes: Change[] = [];
  const compare = <T extends { id: string; capacity?: CapacityData | undefined }>(
    topic: Topic,
    listOf: (plan: Plan) => readonly T[],
    factsOf: (describer: Describer, item: T) => Facts = () => new Map(),
    nameOf = (item: T): string => item.id,
  ): void => {
    const rest = byId(listOf(before));
    for (const item of listOf(after)) {
      const earlier = rest.get(item.id);
      rest.delete(item.id);
      if (earlier === item) continue;
      const all = (describer: Describer, it: T): Facts =>
        new Map([...factsOf(describer, it), ...describer.capacity(it.capacity)]);
      const fields = earlier ? differences(all(old, earlier), all(now, item)) : [];
      if (!earlier || fields.length > 0)
        changes.push({ topic, type: earlier ? 'changed' : 'added', name: nameOf(item), fields });
    }
    for (const item of rest.values()) changes.push({ topic, type: 'removed', name: nameOf(item), fields: [] });
  };

  compare(
    'station',
    ({ station }) => [{ id: '', capacity: station.capacity }],
    (it) => it.station(),
    () => after.station.name,
  );
  compare(
    'directions',
    ({ station }) => station.directions,
    (it, { name, end }) =>
      it.facts([
        ['field.name', name],
        ['field.end', end],
      ]),
    ({ id, name }) => name || id,
  );
  compare(
    'compartments',
    ({ station }) => station.compartments,
    (it, { name, role }) =>
      it.facts([
        ['field.name', name],
        ['field.role', t(`role.${role}`)],
      ]),
    ({ id, name }) => name || id,
  );
  compare(
    'lines',
    ({ station }) => station.lines,
    (it, line) => it.line(line),
  );
  for (const list of ['crews', 'locomotives', 'switches'] as const) compare(list, ({ station }) => station[list]);
  compare(
    'layout',
    // A layout that comes or goes as a whole is one change.
    ({ station }) =>
      describedParts(language, station).slice(0, before.station.layout && after.station.layout ? undefined : 1),
    (_, { facts }) => facts,
    ({ name }) => name,
  );
  compare(
    'trains',
    ({ trains }) => trains,
    (it, train) => it.train(train),
    trainName,
  );
  compare(
    'operations',
    ({ operations }) => operations,
    (it, operation) => it.operation(operation),
    ({ kind, at, line, from, to }) =>
      [t(`kind.${kind}`), formatClock(at), line ? `(${line})` : from && `(${from} → ${to})`].filter(Boolean).join(' '),
  );
  compare(
    'notes',
    ({ notes = [] }) => notes,
    (it, note) => it.note(note),
    ({ text }) => text.slice(0, 40),
  );
  return changes;
}
