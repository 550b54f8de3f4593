/**
 * Facts that are stored on the object that they are about, and so live no longer than it does. A `WeakMap` would do
 * the same, but V8's minor collections keep its values, and with them every earlier check.
 */
export interface Memorable {
  /** Each `Memo` that knows something about it, followed by what it knows. Most objects have one or two. */
  memo?: unknown[];
}

/** One fact about each key. */
export class Memo<Key extends Memorable, Fact> {
  get({ memo }: Key): Fact | undefined {
    if (memo) for (let i = 0; i < memo.length; i += 2) if (memo[i] === this) return memo[i + 1] as Fact;
    return undefined;
  }

  set(key: Key, fact: Fact): Fact {
    const { memo } = key;
    if (!memo) key.memo = [this, fact];
    else if (this.get(key) === undefined) memo.push(this, fact);
    else memo[memo.indexOf(this) + 1] = fact;
    return fact;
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
