// Plans are built as a file has them, with times as text, and then read like any other file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { PROJECT_ROOT } from './reference.ts';

export type Fields = Record<string, unknown>;

export interface PlanParts {
  station?: Fields;
  /** Fields to add to the standard lines, by line id. */
  lines?: Record<string, Fields>;
  trains?: Fields[];
  operations?: Fields[];
}

export const EXAMPLES = ['valea-teiului', 'podu-morii-triaj'] as const;

export function examplePath(id: string): string {
  return join(PROJECT_ROOT, 'fixtures', `${id}.pgl`);
}

export function example(id: string): Plan {
  return readPlan(readFileSync(examplePath(id)), `${id}.pgl`);
}

const COMPARTMENTS = [
  { id: 'PE', role: 'reception-departure', lines: ['1', '2', '3'] },
  { id: 'H', role: 'hump', lines: ['H'] },
  { id: 'B', role: 'sorting', lines: ['B1', 'B2'] },
  { id: 'T', role: 'makeup-lead', lines: ['T'] },
  { id: 'M', role: 'goods-shed', lines: ['M'] },
  { id: 'D', role: 'servicing', lines: ['D'] },
];

/** A small yard, as JSON, where an entry takes 5 minutes and an exit 3. */
export function planJson({ station, lines = {}, trains = [], operations = [] }: PlanParts = {}): Fields {
  return {
    format: 'pgl',
    version: 1,
    station: {
      name: 'Șoimușul Țării',
      interlocking: 'relay',
      norms: { entry: 5, exit: 3, wagonLength: 15 },
      directions: [
        { id: 'W', name: 'Apuseni', end: 'X' },
        { id: 'E', name: 'Răsărit', end: 'Y' },
      ],
      compartments: COMPARTMENTS.map(({ id, role }) => ({ id, name: `Grupa ${id}`, role })),
      lines: COMPARTMENTS.flatMap((group) => group.lines.map((id) => ({ id, compartment: group.id, ...lines[id] }))),
      locomotives: [{ id: 'M1' }, { id: 'M2' }],
      crews: [{ id: 'R1' }, { id: 'R2' }],
      switches: [{ id: 'S1' }, { id: 'S2' }],
      ...station,
    },
    trains,
    operations: operations.map((fields, n) => ({ id: `op${n + 1}`, ...fields })),
  };
}

export function planText(parts?: PlanParts): string {
  return JSON.stringify(planJson(parts), null, 2);
}

export function plan(parts?: PlanParts): Plan {
  return readPlan(planText(parts), 'test.pgl');
}

export function wagons(count: number, kind = 'processed'): Fields {
  return { wagons: [{ kind, count }] };
}

export function arrives(at: string, line?: string, more?: Fields): Fields {
  return { arrival: { from: 'W', at, line, ...more } };
}

export function leaves(at: string, line?: string, more?: Fields): Fields {
  return { departure: { to: 'E', at, line, ...more } };
}

export function passenger(number: string, ...parts: Fields[]): Fields {
  return Object.assign({ id: number, number, type: 'passenger' }, ...parts);
}

export function freight(number: string, ...parts: Fields[]): Fields {
  return passenger(number, { type: 'freight' }, ...parts);
}

/** A passenger train that stands on one line. */
export function stopping(number: string, from: string, to: string, line = '1'): Fields {
  return passenger(number, arrives(from, line), leaves(to, line));
}

/** A freight train whose wagons all go on with it. */
export function transit(number: string, from: string, to: string, count: number, line = '1'): Fields {
  return freight(number, arrives(from, line, wagons(count, 'transit')), leaves(to, line, wagons(count, 'transit')));
}

export function operation(kind: string, at: string, minutes: number, ...parts: Fields[]): Fields {
  return Object.assign({ kind, at, minutes }, ...parts);
}

export function moves(from: string, to: string, count: number, kind = 'processed'): Fields {
  return { moves: [{ from, to, kind, count }] };
}

/** A shunt that takes `count` wagons along. */
export function shunt(at: string, minutes: number, from: string, to: string, count: number, kind?: string): Fields {
  return operation('shunt', at, minutes, { from, to }, moves(from, to, count, kind));
}

/** Twenty wagons arrive at 02:00, are humped from 03:00, made up from 08:00 and leave at 10:00. */
export function sortingDay(): Required<Pick<PlanParts, 'trains' | 'operations'>> {
  return {
    trains: [freight('in', arrives('02:00', '1', wagons(20))), freight('out', leaves('10:00', '2', wagons(20)))],
    operations: [
      operation('process', '02:10', 30, { id: 'inspection', line: '1', train: 'in', crew: 'R1' }),
      operation('breakup', '03:00', 30, { id: 'breakup', line: 'H', train: 'in' }, moves('1', 'B1', 20)),
      operation('makeup', '08:00', 30, { id: 'makeup', line: 'T', train: 'out' }, moves('B1', 'T', 20)),
      { ...shunt('08:30', 15, 'T', '2', 20), id: 'transfer', train: 'out' },
      operation('process', '09:00', 40, { id: 'brakes', line: '2', train: 'out', crew: 'R1' }),
    ],
  };
}
