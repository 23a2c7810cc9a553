import { analyse } from '../../shared/analysis.ts';
import { addChains } from '../../shared/edits/propose/chain.ts';
import { newPlan, type Template } from '../../shared/edits/templates.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { type Fields, plan } from '../support/plans.ts';
import { listing, reopened } from './support.ts';

export const drawAll = (before: Plan): Plan => addChains(before, before.trains).plan;

export function on(template: Template, trains: Fields[], operations: Fields[] = []): Plan {
  const { directions } = plan().station;
  return plan({ station: { ...newPlan(template, 'Test').station, directions }, trains, operations });
}

/** A chain draws no servicing, so that warning is left out. */
export function faultsIn(drawn: Plan): string[] {
  return analyse(reopened(drawn))
    .findings.filter(({ text }) => text.key !== 'finding.servicingBelowNorm')
    .map(({ code, row }) => `${code} ${row}`);
}

export const group = (count: number, destination: string, kind = 'processed'): Fields => ({ kind, count, destination });

export const local = (count: number, then: string): Fields => ({ ...group(count, 'M', 'local'), then });

/** A hump yard where B1 gathers for Nord, B2 for Sud and B3 for the goods shed. */
export function yard(trains: Fields[], operations: Fields[] = []): Plan {
  const result = on('hump-yard', trains, operations);
  const gathered: Record<string, string[]> = { B1: ['Nord'], B2: ['Sud'], B3: ['M'] };
  for (const line of result.station.lines) line.destinations = gathered[line.id];
  return result;
}

export const only = (drawn: Plan, pattern: RegExp): string[] => listing(drawn).filter((text) => pattern.test(text));
