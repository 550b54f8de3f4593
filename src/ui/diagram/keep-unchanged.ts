type Parts = Record<string, unknown>;

const hasParts = (value: unknown): value is Parts => typeof value === 'object' && value !== null;

/** Plain data equal to `next`, in which each part that equals its earlier self is that very object. */
export function keepUnchanged<T>(earlier: unknown, next: T): T {
  if (!hasParts(earlier) || !hasParts(next) || Array.isArray(earlier) !== Array.isArray(next)) return next;
  const keys = Object.keys(next);
  const merged = (Array.isArray(next) ? [] : {}) as Parts;
  for (const key of keys) merged[key] = keepUnchanged(earlier[key], next[key]);
  const isSame =
    keys.length === Object.keys(earlier).length && keys.every((key) => key in earlier && merged[key] === earlier[key]);
  return (isSame ? earlier : merged) as T;
}
