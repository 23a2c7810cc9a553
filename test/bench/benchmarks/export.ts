import { exportPdf } from '../../../electron/pdf/export.ts';
import { type Figure, median } from '../benchmark.ts';
import { largePlan } from '../large-plan.ts';

const RUNS = 3;

/** From the plan in memory to the bytes of its PDF: analysis, sheet and painting. */
export async function measure(): Promise<Figure[]> {
  const samples: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const plan = largePlan();
    const start = performance.now();
    await exportPdf(plan);
    samples.push(performance.now() - start);
  }
  return [{ key: 'exportMs', value: median(samples), budget: 2000 }];
}
