/** Most lists in a tree and in its symbols have no item or one, and V8 makes room for 17 at an array's first `push`. */

export const NONE: readonly never[] = [];

/** A longer copy of the list. */
export function appended<T>(list: readonly T[], item: T): T[] {
  return list.length === 0 ? [item] : list.length === 1 ? [list[0], item] : [...list, item];
}
