/**
 * Facts that are stored on the object that they are about, and so live no longer than it does. A `WeakMap` would do
 * the same, but V8's minor collections keep its values, and with them every earlier check.
 */
export interface Memorable {
  memo?: unknown[];
}

let slots = 0;

/** One fact about each key. Make it once, at the top of a module: it takes a slot in every key for good. */
export class Memo<Key extends Memorable, Fact> {
  private readonly slot = slots++;

  get(key: Key): Fact | undefined {
    return key.memo?.[this.slot] as Fact | undefined;
  }

  set(key: Key, fact: Fact): Fact {
    return ((key.memo ??= new Array(slots))[this.slot] = fact);
  }
}

const NO_RESULT = {};

/** Computes once for each key. */
export function remembered<Key extends Memorable, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Memo<Key, unknown>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) result = results.set(key, compute(key) ?? NO_RESULT);
    return (result === NO_RESULT ? undefined : result) as Result;
  };
}
