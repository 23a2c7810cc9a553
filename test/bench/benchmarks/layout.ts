import { type Figure, median, worstP95 } from '../benchmark.ts';
import { panSchematic } from '../gestures.ts';
import { largeLayoutPlan, largeLayoutText } from '../large-layout.ts';
import { medianRecompute } from '../recompute.ts';
import { timeWindow } from '../window.ts';

export async function measure(): Promise<Figure[]> {
  const ms = medianRecompute(largeLayoutPlan());
  const { opens, drags, pans } = await timeWindow(largeLayoutText(), panSchematic);
  return [
    { key: 'layoutRecomputeMs', value: ms, budget: 4 },
    { key: 'layoutDragFrameP95Ms', value: worstP95(drags), budget: 16 },
    { key: 'layoutPanFrameP95Ms', value: worstP95(pans), budget: 16 },
    { key: 'layoutOpenMs', value: median(opens), budget: 1000 },
  ];
}
