/** Compiled library code outlives a run, so whatever a run changes registers here how to undo it. */
const everyRun: (() => void)[] = [];
let thisRun: (() => void)[] = [];

export function afterEveryRun(reset: () => void): void {
  everyRun.push(reset);
}

export function afterThisRun(reset: () => void): void {
  thisRun.push(reset);
}

export function resetRunState(): void {
  for (const reset of [...everyRun, ...thisRun]) reset();
  thisRun = [];
}

/** A value that is computed on first use in each run. */
export function oncePerRun<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => {
    if (computed) return computed.value;
    computed = { value: compute() };
    afterThisRun(() => (computed = undefined));
    return computed.value;
  };
}
