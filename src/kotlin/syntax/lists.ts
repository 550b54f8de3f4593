/** Most lists in a tree and in its symbols have no item or one, and V8 makes room for 17 at an array's first `push`. */

export const NONE: readonly never[] = [];

/** A longer copy of the list. */
export function appended<T>(list: readonly T[], item: T): T[] {
  return list.length === 0 ? [item] : list.length === 1 ? [list[0], item] : [...list, item];
}

/** The index of the last item that starts at the offset or before it, or -1. The items are in order. */
export function lastAtOrBefore<T>(items: readonly T[], offset: number, startOf: (item: T) => number): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle]) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
