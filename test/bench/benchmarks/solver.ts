import loadHighs from 'highs';
import { draft } from '../../../shared/drafting/index.ts';
import { planOf, yard } from '../../drafting/yards.ts';
import type { Figure } from '../benchmark.ts';
import { yardModel } from '../yard-model.ts';

/** One with locomotives to spare, and four in which they or the crews are busy for over four fifths of the day. */
const YARDS = [
  { breakups: 44, locomotives: 4, crews: 4 },
  { breakups: 44, locomotives: 2, crews: 3 },
  { breakups: 40, locomotives: 2, crews: 3 },
  { breakups: 38, locomotives: 2, crews: 2 },
  { breakups: 21, locomotives: 1, crews: 2 },
];

/** Per cent above the lower bound after at most 10 seconds: Infinity where HiGHS has found no plan at all. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const shape of YARDS) {
    // What the model leaves out is made as small as can be, so that the two have nearly the same task.
    const plan = planOf(yard({ ...shape, transits: 0, localEvery: 99 }));
    const { wagonHours, bound = NaN, isWhole } = draft(plan);
    const { ObjectiveValue } = (await loadHighs()).solve(yardModel(plan), { time_limit: 10 });
    const name = `${shape.breakups}x${shape.locomotives}`;
    const above = (hours: number): number => (hours > 0 ? (hours / bound - 1) * 100 : Infinity);
    figures.push(
      { key: `ownGap${name}`, value: isWhole ? above(wagonHours) : Infinity },
      { key: `highsGap${name}`, value: above(ObjectiveValue / 60) },
    );
  }
  return figures;
}
