/**
 * `{ ...base, ...changes }` for hot paths. V8 gives each spread that adds a property a hidden class of its own,
 * and every later use of the object then misses its inline cache.
 */
export function copyWith<Base extends object, Changes extends object>(
  base: Base,
  changes: Changes,
): Omit<Base, keyof Changes> & Changes {
  return Object.assign({}, base, changes);
}
