import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { draft } from '../../shared/drafting/index.ts';
import { withLayout } from '../../shared/edits/layout/index.ts';
import { generateLayout } from '../../shared/layout/generate/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { CATCHES, sketched } from '../layout/sketch.ts';
import { arrives, example, EXAMPLES, leaves, passenger, plan } from '../support/plans.ts';
import { planOf, yard } from './yards.ts';

const conflictsIn = (it: Plan) =>
  analyse(it).findings.filter(({ code }) => code === 'route-conflict' || code === 'no-route');

test('two trains that cross are given the lines whose catch sidings separate them', () => {
  const trains = [
    passenger('101', arrives('10:00'), leaves('10:10')),
    passenger('102', arrives('10:01', undefined, { from: 'E' }), leaves('10:20', undefined, { to: 'W' })),
  ];
  const result = draft(plan(sketched(CATCHES, { trains })), { steps: 100 }).plan;
  expect(result.trains.map(({ arrival }) => arrival?.line)).toEqual(['2', '1']);
  expect(conflictsIn(result)).toEqual([]);
});

test('shunting keeps clear of the trains’ routes, where a draft that does not know them crosses them', () => {
  const bare = planOf(yard({ seed: 3, breakups: 12 }));
  const layout = generateLayout(bare.station, []);
  const withShunting = (it: Plan) =>
    conflictsIn(it).filter(({ items }) => items.some((key) => key.startsWith('operation')));
  expect(withShunting(withLayout(draft(bare, { steps: 300 }).plan, layout)).length).toBeGreaterThan(0);
  expect(withShunting(draft(withLayout(bare, layout), { steps: 300 }).plan)).toEqual([]);
});

test.each(EXAMPLES)('%s, with its work drafted afresh, has no conflict of routes', (id) => {
  const result = draft({ ...example(id), operations: [] }, { steps: 1000 }).plan;
  expect(result.operations.length).toBeGreaterThan(10);
  expect(conflictsIn(result)).toEqual([]);
});
