/** `..` and `..<`, which are intrinsics of the integer types and of `Char`. */
import { toInt, toLong, type Numeric } from '../runtime/conversions';
import { instantiate } from '../runtime/instantiate';
import type { NativeModule, Natives } from '../runtime/native';
import { Boxed, char, type Value } from '../runtime/values';

const MIN_LONG = -(2n ** 63n);
const MIN_INT = -(2 ** 31);

/** `excluded` is 1 if the end is left out. A range that ends before the least value is the empty range 1..0. */
function range(from: Numeric, to: Numeric, excluded: 0 | 1): Value {
  if (typeof from === 'bigint' || typeof to === 'bigint') {
    const last = toLong(to) - BigInt(excluded);
    return instantiate('kotlin.ranges.LongRange', ...(last < MIN_LONG ? [1n, 0n] : [toLong(from), last]));
  }
  const ofChars = from instanceof Boxed && from.kind === 'Char';
  const last = toInt(to) - excluded;
  const ends = last < (ofChars ? 0 : MIN_INT) ? [1, 0] : [toInt(from), last];
  return ofChars
    ? instantiate('kotlin.ranges.CharRange', ...ends.map(char))
    : instantiate('kotlin.ranges.IntRange', ...ends);
}

const methods: Natives = {
  rangeTo: (from: Numeric, to: Numeric) => range(from, to, 0),
  rangeUntil: (from: Numeric, to: Numeric) => range(from, to, 1),
};

export const ranges: NativeModule = {
  classes: Object.fromEntries(['Int', 'Long', 'Short', 'Byte', 'Char'].map((kind) => [`kotlin.${kind}`, { methods }])),
};
