import loadHighs from 'highs';
import { solve } from '../../../electron/solver/index.ts';
import { draft, type Draft, draftWith } from '../../../shared/drafting/index.ts';
import { planOf, yard } from '../../drafting/yards.ts';
import type { Figure } from '../benchmark.ts';
import { yardModel } from '../yard-model.ts';

/** One with locomotives to spare, and three in which they or the crews are busy for over four fifths of the day. */
const YARDS = [
  { breakups: 44, locomotives: 4, crews: 4 },
  { breakups: 40, locomotives: 2, crews: 3 },
  { breakups: 38, locomotives: 2, crews: 2 },
  { breakups: 19, locomotives: 1, crews: 2 },
];

/** Per cent above the lower bound after at most 10 seconds: Infinity where no whole plan was found. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const shape of YARDS) {
    // What HiGHS's model leaves out is made as small as can be, so that all have nearly the same task.
    const plan = planOf(yard({ ...shape, transits: 0, localEvery: 99 }));
    const own = draft(plan);
    const began = performance.now();
    const both = await draftWith(solve, plan);
    const bothMs = performance.now() - began;
    const { ObjectiveValue } = (await loadHighs()).solve(yardModel(plan), { time_limit: 10 });
    const name = `${shape.breakups}x${shape.locomotives}`;
    const above = (hours: number): number => (hours > 0 ? (hours / (own.bound ?? NaN) - 1) * 100 : Infinity);
    const gapOf = ({ isWhole, wagonHours }: Draft): number => (isWhole ? above(wagonHours) : Infinity);
    figures.push(
      { key: `ownGap${name}`, value: gapOf(own) },
      { key: `highsGap${name}`, value: above(ObjectiveValue / 60) },
      { key: `cpSatGap${name}`, value: gapOf(both) },
      { key: `cpSatMs${name}`, value: bothMs, budget: 10_000 },
    );
  }
  return figures;
}
