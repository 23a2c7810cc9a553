import { type Figure, median, percentile } from '../benchmark.ts';
import { timeRecompute } from '../recompute.ts';
import { timeWindow } from '../window.ts';

export async function measure(): Promise<Figure[]> {
  const { large, tenfold } = timeRecompute();
  const { opens, drags, pans } = await timeWindow();
  // The worst gesture counts, so that quick ones cannot hide a slow one.
  const worstP95 = (gestures: number[][]): number => Math.max(...gestures.map((frames) => percentile(frames, 0.95)));
  return [
    { key: 'recomputeMs', value: median(large), budget: 4 },
    { key: 'tenfoldRatio', value: median(tenfold) / median(large), budget: 12 },
    { key: 'dragFrameP95Ms', value: worstP95(drags), budget: 16 },
    { key: 'panFrameP95Ms', value: worstP95(pans), budget: 16 },
    { key: 'openMs', value: median(opens), budget: 1000 },
  ];
}
