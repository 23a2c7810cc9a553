import { formatClock, type Time } from '../time/clock.ts';
import type { Plan } from './schema.ts';

function withClock<T extends { at: Time }>(item: T | undefined): object | undefined {
  return item && { ...item, at: formatClock(item.at) };
}

/** The text of a `.pgl` file: each line, train and operation on a row of its own, so that files compare well. */
export function writePlan(plan: Plan): string {
  const trains = plan.trains.map((train) => ({
    ...train,
    arrival: withClock(train.arrival),
    departure: withClock(train.departure),
  }));
  const [operations, notes] = [plan.operations.map(withClock), plan.notes?.map(withClock)];
  return `${layOut({ ...plan, trains, operations, notes }, '')}\n`;
}

function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const rows = Array.isArray(value)
    ? value.map((item) => JSON.stringify(item))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${layOut(item, inner)}`);
  return rows.length === 0 ? `${open}${close}` : `${open}\n${inner}${rows.join(`,\n${inner}`)}\n${indent}${close}`;
}
