import loadHighs from 'highs';
import { draft } from '../../../shared/drafting/index.ts';
import { planOf, yard } from '../../drafting/yards.ts';
import type { Figure } from '../benchmark.ts';
import { yardModel } from '../yard-model.ts';

const YARDS = [
  { breakups: 24, locomotives: 2, crews: 2 },
  { breakups: 44, locomotives: 4, crews: 4 },
  { breakups: 44, locomotives: 3, crews: 3 },
];

/** Per cent above the lower bound after at most 10 seconds: Infinity where HiGHS has found no plan at all. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const shape of YARDS) {
    const plan = planOf(yard({ ...shape, transits: 0 }));
    const { wagonHours, bound = NaN } = draft(plan);
    const { ObjectiveValue } = (await loadHighs()).solve(yardModel(plan), { time_limit: 10 });
    const name = `${shape.breakups}x${shape.locomotives}`;
    const above = (hours: number): number => (hours > 0 ? (hours / bound - 1) * 100 : Infinity);
    figures.push(
      { key: `ownGap${name}`, value: above(wagonHours) },
      { key: `highsGap${name}`, value: above(ObjectiveValue / 60) },
    );
  }
  return figures;
}
