/** One measured number. It meets its budget if it is no greater. */
export interface Figure {
  key: string;
  value: number;
  budget?: number;
}

/** What each file in benchmarks/ exports as `measure`. The file's name is the benchmark's. */
export type Measure = () => Promise<Figure[]>;

/** The least sample that `share` of all samples do not exceed. */
export function percentile(samples: readonly number[], share: number): number {
  const value = samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

/** The worst gesture counts, so that quick ones cannot hide a slow one. */
export const worstP95 = (gestures: number[][]): number =>
  Math.max(...gestures.map((frames) => percentile(frames, 0.95)));
