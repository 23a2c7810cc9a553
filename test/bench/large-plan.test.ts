import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import { buildSheet, type Sheet } from '../../shared/sheet/index.ts';
import { HOUR } from '../../shared/time/clock.ts';
import { largePlan } from './large-plan.ts';

const plan = largePlan();
const analysis = analyse(plan);
const sheet = buildSheet(analysis);

test('the large plan has the size that the budgets are set for, and can be worked as drawn', () => {
  expect([sheet.layout.rows.length, plan.trains.length, plan.operations.length]).toEqual([140, 400, 3000]);
  expect(sheet.dayBlocks.flatMap((block) => block.shapes()).length).toBeCloseTo(28_000, -3.3);
  expect(analysis.findings.map(({ code }) => code)).toEqual(Array(6).fill('below-norm'));
});

test('ten times the plan has ten times its findings', () => {
  expect(analyse(largePlan(10)).findings).toHaveLength(10 * analysis.findings.length);
});

test('rows drawn one by one during a drag are the same as rows drawn all at once', () => {
  const moved = analyse(shiftItems(plan, ['train:Xa16', 'train:Yd3', 'train:t7'], 14 * HOUR));
  const rowsOf = ({ layout }: Sheet): string[] =>
    layout.rows.map(({ drawing }) => JSON.stringify([drawing.backdrop, drawing.shapes]));
  expect(rowsOf(buildSheet(moved, { previous: sheet, keepRows: true }))).toEqual(rowsOf(buildSheet(moved)));
});
