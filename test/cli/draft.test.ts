import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boundOf, judgeDraft } from '../drafting/checker.ts';
import { yard } from '../drafting/yards.ts';
import { pgl } from '../support/cli.ts';
import { tempFolder } from '../support/temp.ts';

function filesFor(json: object) {
  const folder = tempFolder();
  writeFileSync(join(folder, 'in.pgl'), JSON.stringify(json));
  return [join(folder, 'in.pgl'), join(folder, 'out.pgl')] as const;
}

test('draft writes a plan that check passes, and the steps it reports give that plan again', () => {
  const json = yard({ breakups: 12 });
  const [input, output] = filesFor(json);
  const { status, stdout, stderr } = pgl(['draft', input, '--seconds', '0.5', '--seed', '3', '--json', '-o', output]);
  const [text, report] = [readFileSync(output, 'utf8'), JSON.parse(stdout)];
  expect([status, judgeDraft(text, json).faults, pgl(['check', output]).status]).toEqual([0, [], 0]);
  expect(report.bound).toBeCloseTo(boundOf(json), 6);
  expect(stderr).toMatch('Limita inferioară');
  pgl(['draft', input, '--steps', `${report.steps}`, '--seed', '3', '-o', output]);
  expect(readFileSync(output, 'utf8')).toBe(text);
});

test('--fleet compares the counts; a partial plan is still written, with its obstacles', () => {
  const [input, output] = filesFor(yard({ breakups: 30, locomotives: 2 }));
  const fleet = pgl(['--lang', 'en', 'draft', input, '--fleet', '--steps', '300', '-o', output]);
  expect(fleet.stderr).toMatch(
    /1 +– +not enough\n +2 +2 +\d+\.\d.*\nThe plan with one locomotive: .*train \d+.*\nThe day can be worked with 2 locomotives/,
  );
  const partial = pgl(['--lang', 'en', 'draft', input, '--locomotives', '1', '--steps', '50', '-o', output]);
  expect([partial.status, pgl(['check', output]).status]).toEqual([0, 1]);
  expect(partial.stderr).toMatch('The plan is partial');
});

test.each([
  [['--seconds', 'mult'], '--seconds'],
  [['--seed', '1.5'], '--seed'],
  [['--train', '99'], 'trenul 99'],
  [['--train', '5001', '--missing'], '--missing'],
])('%j is refused, and nothing is written', (options, named) => {
  const [input, output] = filesFor(yard({ breakups: 4 }));
  const { status, stderr } = pgl(['draft', input, ...options, '-o', output]);
  expect([status, existsSync(output)]).toEqual([2, false]);
  expect(stderr).toMatch(named);
});
