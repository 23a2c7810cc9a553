import * as fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { analyse, type Analysis } from '../../shared/analysis.ts';
import { comparePlans } from '../../shared/describe/compare.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { buildSheet } from '../../shared/sheet/index.ts';
import { editBetween } from '../../shared/timeline/reach.ts';
import { example, EXAMPLES } from '../support/plans.ts';
import { allShapes } from '../support/sheet.ts';
import { reopened } from './support.ts';

import { editOrKeep } from './random-edits.ts';

const sequences = fc.array(fc.array(fc.noBias(fc.nat()), { minLength: 23, maxLength: 23 }), {
  minLength: 60,
  maxLength: 60,
});

test.each(EXAMPLES)('after any edits %s can be saved, opened, analysed and drawn', async (id) => {
  const first = example(id);
  const original = writePlan(first);
  const property = fc.property(sequences, (throws) => {
    let plan = first;
    for (const [n, dice] of throws.entries()) {
      plan = editOrKeep(plan, first, dice);
      const read = reopened(plan);
      if (n % 20 !== 19) continue;
      expect(read).toEqual(plan);
      expect(comparePlans(plan, read, 'ro')).toEqual([]);
      expect(JSON.stringify(allShapes(buildSheet(analyse(plan))))).not.toMatch(/NaN|Infinity|undefined/);
    }
    // Undo relies on an edit leaving the plan before it untouched.
    expect(writePlan(first)).toBe(original);
  });
  await fc.assert(property, { seed: 115, numRuns: 5, endOnFailure: true });
});

test.each(EXAMPLES)('the analysis of %s carried from edit to edit equals one made afresh', async (id) => {
  const first = example(id);
  const derived = ({ dwell, locomotives, findings, timeline }: Analysis) => {
    const { ledgers, stays, sets, lookup } = timeline;
    const losses = timeline.losses.map(({ operation, seconds }) => [operation.id, seconds]);
    return {
      dwell,
      losses,
      locomotives,
      findings,
      ledgers,
      stays,
      sets,
      lookup,
      duties: [...lookup.byLocomotive.keys()],
    };
  };
  let carried = 0;
  const property = fc.property(sequences, (throws) => {
    let analysis = analyse(first);
    for (const dice of throws) {
      const plan = editOrKeep(analysis.plan, first, dice);
      if (plan !== analysis.plan && editBetween(analysis.plan, plan)) carried++;
      analysis = analyse(plan, analysis);
      assert.deepEqual(derived(analysis), derived(analyse(plan)));
    }
  });
  await fc.assert(property, { seed: 55, numRuns: 6, endOnFailure: true });
  expect(carried).toBeGreaterThan(100);
});
