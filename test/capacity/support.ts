import { expect } from 'vitest';
import { capacityOfPlan } from '../../shared/capacity/index.ts';
import type { Element } from '../../shared/capacity/element.ts';
import { numberOf } from '../../shared/capacity/formulas.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import { type Fields, plan, type PlanParts } from '../support/plans.ts';

export const capacity = (parts: PlanParts) => capacityOfPlan(buildTimeline(plan(parts)));

export function element(parts: PlanParts, kind: string, id = ''): Element {
  return capacity(parts).elements.find((it) => it.kind === kind && it.id === id) as Element;
}

export const stated = (values: Record<string, number>, choices: Fields = {}) => ({ capacity: { ...choices, values } });

/** The station's direction W with these data. */
export const west = (data: Fields) => ({
  directions: [
    { id: 'W', name: 'Apuseni', end: 'X', ...data },
    { id: 'E', name: 'Răsărit', end: 'Y' },
  ],
});

/** Each row is a formula's number, or 0 for none, its result's key and the value. Rows of one key are in order. */
export function expectSteps({ blocks }: Pick<Element, 'blocks'>, rows: [number, string, number][]): void {
  const steps = blocks.flatMap((block) => block.steps);
  const found = rows.map(([, key]) => {
    const n = steps.findIndex(({ result }) => result.key === key);
    const step = n < 0 ? undefined : steps.splice(n, 1)[0];
    return step && [numberOf(step.formula) ?? 0, key, step.result.value];
  });
  expect(found).toEqual(rows.map(([number, key, value]) => [number, key, expect.closeTo(value, 3)]));
}
