// The analysis with nothing taken over, as on opening a plan and after an edit of the station.
import { analyse } from '../../../shared/analysis.ts';
import type { Figure } from '../benchmark.ts';
import { timeRecompute } from '../recompute.ts';

export async function measure(): Promise<Figure[]> {
  const { ms, tenfoldRatio } = timeRecompute((plan) => analyse(plan));
  return [
    { key: 'afreshMs', value: ms },
    { key: 'afreshRatio', value: tenfoldRatio },
  ];
}
