import { expect, test } from 'vitest';
import type { Rating } from '../../shared/capacity/element.ts';
import { CapacityWords } from '../../shared/describe/capacity.ts';
import { arrives, freight } from '../support/plans.ts';
import { capacity, element, stated, west } from './support.ts';

const words = new CapacityWords('en');
const trains = [freight('1', arrives('10:00', '1'))];

test('any overridden value stars its row and is counted, unless it is the same', () => {
  const of = (Ni: number) => capacity({ trains, station: { switches: [{ id: 'S1', ...stated({ Ni }) }] } });
  const row = ({ elements }: ReturnType<typeof of>) =>
    elements.filter(({ id }) => id === 'S1').map((it) => words.rated(it, it.ratings[0] as Rating));
  expect([row(of(3)), words.caveats(of(3))]).toEqual([['Diagonal S1 *'], [expect.stringMatching(/^\* One typed/)]]);
  expect([row(of(0)), words.caveats(of(0))]).toEqual([['Diagonal S1'], []]);
});

test('a summary with no diagonal says so', () => {
  expect(words.caveats(capacity({ station: { switches: [] } }))).toEqual([expect.stringMatching(/no diagonal/)]);
});

test('a section with trains and no capacity is over its limit', () => {
  const intervals = [{ values: { t_1: 800, t_2: 800, a1: 1, a2: 1 } }];
  const { ratings } = element({ trains, station: west({ capacity: { intervals } }) }, 'sections', 'W');
  expect(ratings.map((it) => words.standing(it))).toEqual(['over theoretical capacity']);
});

test('an approach shorter than the braking distance is doubted', () => {
  const problems = (lsp: number) =>
    words.problems(element({ station: west(stated({ lsp, ls: 250, lfr: 700 })) }, 'times', 'W')).join();
  expect(problems(449)).toMatch(/before the distant signal/);
  expect(problems(450)).not.toMatch(/before the distant signal/);
});
