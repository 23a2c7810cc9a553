import { analyse } from '../../../shared/analysis.ts';
import { type Figure, median, worstP95 } from '../benchmark.ts';
import { largePlanText } from '../large-plan.ts';
import { timeRecompute } from '../recompute.ts';
import { timeWindow } from '../window.ts';

export async function measure(): Promise<Figure[]> {
  const { ms, tenfoldRatio } = timeRecompute(analyse);
  const { opens, drags, pans } = await timeWindow(largePlanText());
  return [
    { key: 'recomputeMs', value: ms, budget: 4 },
    { key: 'tenfoldRatio', value: tenfoldRatio, budget: 12 },
    { key: 'dragFrameP95Ms', value: worstP95(drags), budget: 16 },
    { key: 'panFrameP95Ms', value: worstP95(pans), budget: 16 },
    { key: 'openMs', value: median(opens), budget: 1000 },
  ];
}
