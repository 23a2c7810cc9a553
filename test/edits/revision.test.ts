import { expect, test } from 'vitest';
import { withOpenRevision } from '../../shared/plan/revision.ts';
import { plan } from '../support/plans.ts';

test.each([
  [undefined, [], undefined],
  [undefined, ['1'], '2'],
  ['1', ['1', '2', '4'], '3'],
  ['2026/9', ['2026/9'], '2026/10'],
  ['iarnă', ['iarnă'], 'iarnă 2'],
  ['B', ['1'], 'B'],
])('revision %j, with %j exported, is edited as %j', (revision, closed, next) => {
  expect(withOpenRevision({ ...plan(), revision }, closed).revision).toBe(next);
});
