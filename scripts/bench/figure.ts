export interface Figure {
  name: string;
  value: number;
  unit: 'ms' | 'kB' | 'MB' | '×' | '';
  atMost?: number;
  atLeast?: number;
}

export type Suite = () => Promise<Figure[]>;

/** The sample below which this fraction of the samples lies. */
export function percentile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export function milliseconds(action: () => void): number {
  const started = performance.now();
  action();
  return performance.now() - started;
}
