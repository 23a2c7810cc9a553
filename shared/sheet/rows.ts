// The sheet's rows, from top to bottom, in the order of art. 13(2).
import { firstTimeOf, isUnplaced } from '../plan/facts.ts';
import { rowKey, rowOfNote, type RowKey, type RowType } from '../plan/item.ts';
import type { Line, Plan, Train } from '../plan/schema.ts';
import { type Role, ROLES, type Side } from '../plan/vocabulary.ts';
import { MINUTE, until } from '../time/clock.ts';
import { overlaps, span, type Span } from '../time/span.ts';
import { ro } from './text.ts';

export interface RowSpec {
  key: RowKey;
  type: RowType;
  id: string;
  name: string;
  use: string;
  line?: Line | undefined;
  /** All its signs stand on its line, so that its height is known without drawing it. */
  isFlat?: boolean | undefined;
}

/** A compartment, or the rows of one other type. */
export interface GroupSpec {
  key: string;
  title: string;
  role?: Role;
  rows: RowSpec[];
}

const UNPLACED_CLEARANCE = 15 * MINUTE;

/** Spreads the trains that have no line over as many rows as keep them apart, so that each can be picked up. */
export function unplacedRows(plan: Plan): Map<Train, RowKey> {
  const rows = new Map<Train, RowKey>();
  const taken: Span[][] = [];
  for (const train of plan.trains) {
    if (!isUnplaced(train)) continue;
    const first = firstTimeOf(train);
    const time = span(first - UNPLACED_CLEARANCE, until(first, train.departure?.at ?? first) + 2 * UNPLACED_CLEARANCE);
    const free = taken.findIndex((spans) => !spans.some((other) => overlaps(other, time)));
    const index = free < 0 ? taken.length : free;
    (taken[index] ??= []).push(time);
    rows.set(train, rowKey('unplaced', String(index)));
  }
  return rows;
}

export function listGroups({ station, notes = [] }: Plan, unplacedCount: number): GroupSpec[] {
  const group = (type: Exclude<RowType, 'line'>, items: { id: string; name?: string }[]): GroupSpec => ({
    key: type,
    title: ro(`row.${type}`),
    rows: items.map(({ id, name = id }) => ({ key: rowKey(type, id), type, id, name, use: '' })),
  });
  const isNoted = (key: RowKey): boolean => notes.some((note) => rowOfNote(note) === key);
  const switches = group('switch', station.switches);
  for (const row of switches.rows) row.isFlat = !isNoted(row.key);
  const directions = (side: Side): GroupSpec =>
    group(
      `${side}-direction`,
      station.directions.map(({ id, name, end }) => ({ id, name: `${name || id} (${end})` })),
    );
  const compartments = (first: Role, last: Role): GroupSpec[] =>
    ROLES.slice(ROLES.indexOf(first), ROLES.indexOf(last) + 1)
      .flatMap((role) => station.compartments.filter((compartment) => compartment.role === role))
      .map(({ id, name, role }) => ({
        key: `compartment:${id}`,
        title: name || id,
        role,
        rows: station.lines.filter((line) => line.compartment === id).map(lineRow),
      }));

  return [
    directions('arrival'),
    group('arrival-times', [{ id: '' }]),
    group(
      'unplaced',
      Array.from({ length: unplacedCount }, (_, n) => ({ id: String(n), name: '' })),
    ),
    ...compartments('reception', 'reception-departure'),
    group('crew', station.crews),
    ...compartments('breakup-lead', 'departure'),
    group('departure-times', [{ id: '' }]),
    directions('departure'),
    ...compartments('goods-shed', 'servicing'),
    group('locomotive', station.locomotives),
    switches,
  ].filter(({ rows }) => rows.length > 0);
}

function lineRow(line: Line): RowSpec {
  const use = line.use || (line.destinations?.join(', ') ?? '');
  return { key: rowKey('line', line.id), type: 'line', id: line.id, name: line.id, use, line };
}
