/** Remembers where values last went into a generic position, to say where a wrong one came from. */
import { afterEveryRun } from './per-run';
import { identical } from './protocols';
import type { Value } from './values';

/** A value that was put into an existing container is a better lead than one that a container was made from. */
export type Lead = 'stored' | 'wrapped';

const REMEMBERED = 4096;
const values = new Array<Value>(REMEMBERED).fill(null);
const offsets = new Int32Array(REMEMBERED);
const stored = new Uint8Array(REMEMBERED);
let count = 0;

afterEveryRun(() => {
  values.fill(null);
  count = 0;
});

export function wentIn(value: Value, at: number, lead: Lead): void {
  const index = count++ % REMEMBERED;
  values[index] = value;
  offsets[index] = at;
  stored[index] = lead === 'stored' ? 1 : 0;
}

export function whereItWentIn(value: Value): number | undefined {
  let earliestWrap: number | undefined;
  for (let n = count - 1; n >= Math.max(0, count - REMEMBERED); n--) {
    const index = n % REMEMBERED;
    if (!identical(values[index], value)) continue;
    if (stored[index]) return offsets[index];
    earliestWrap = offsets[index];
  }
  return earliestWrap;
}
