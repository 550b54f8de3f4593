/** What each modifier applies to. The places are named as the messages name them. */

export type Place =
  | 'a file'
  | 'a class'
  | 'a local class'
  | 'an interface'
  | 'an object'
  | 'a companion object'
  | 'an anonymous object'
  | 'an enum class'
  | 'an enum entry'
  | 'an annotation class'
  | 'a constructor'
  | 'a member function'
  | 'a top-level function'
  | 'a local function'
  | 'a member property'
  | 'a top-level property'
  | 'a local variable'
  | 'a getter or setter'
  | 'a parameter'
  | 'a constructor property'
  | 'a type parameter'
  | 'a type alias'
  | 'a destructuring declaration'
  | 'a function body';

const FUNCTIONS: Place[] = ['a member function', 'a top-level function', 'a local function'];
const MEMBERS: Place[] = ['a member function', 'a member property', 'a constructor property'];
const PROPERTIES: Place[] = ['a member property', 'a top-level property', 'a constructor property'];
const OBJECTS: Place[] = ['an object', 'a companion object'];
const CLASSES: Place[] = ['a class', 'a local class'];
const NAMED_TYPES: Place[] = [
  'a class',
  'an interface',
  'an enum class',
  'an annotation class',
  'a type alias',
  ...OBJECTS,
];
const GUARDABLE: Place[] = [...NAMED_TYPES, ...MEMBERS, 'a constructor', 'a getter or setter'];
const VISIBLE: Place[] = [...GUARDABLE, 'a top-level function', 'a top-level property'];
const PARAMETERS: Place[] = ['a parameter', 'a constructor property'];
const CODE: Place[] = [...FUNCTIONS, 'a member property', 'a top-level property', 'a getter or setter'];

export const TARGETS: Record<string, readonly Place[] | undefined> = {
  public: VISIBLE,
  internal: VISIBLE,
  private: VISIBLE,
  protected: GUARDABLE,
  abstract: [...CLASSES, 'an interface', ...MEMBERS],
  open: [...CLASSES, 'an interface', ...MEMBERS],
  final: [...CLASSES, 'an enum class', ...OBJECTS, ...MEMBERS],
  sealed: ['a class', 'an interface'],
  override: MEMBERS,
  inner: CLASSES,
  enum: ['an enum class'],
  annotation: ['an annotation class'],
  companion: OBJECTS,
  data: [...CLASSES, 'an object'],
  value: ['a class'],
  inline: [...CODE, 'a class'],
  external: [...CODE, ...CLASSES, ...OBJECTS],
  suspend: FUNCTIONS,
  tailrec: FUNCTIONS,
  operator: FUNCTIONS,
  infix: FUNCTIONS,
  const: ['a member property', 'a top-level property'],
  lateinit: [...PROPERTIES, 'a local variable'],
  vararg: PARAMETERS,
  noinline: PARAMETERS,
  crossinline: PARAMETERS,
  in: ['a type parameter'],
  out: ['a type parameter'],
  reified: ['a type parameter'],
};

/** Where a declaration with the modifier cannot stand. */
export const FORBIDDEN_INSIDE: Record<string, readonly Place[] | undefined> = {
  protected: ['a file', 'an interface', 'an object', 'an annotation class', 'an enum entry'],
  internal: ['an interface', 'an annotation class'],
  private: ['an annotation class'],
  final: ['an interface'],
  inner: ['a file', 'a function body', 'an interface', 'an annotation class', ...OBJECTS],
  companion: ['a file', 'a function body', 'a local class', 'an anonymous object', 'an enum entry', ...OBJECTS],
  vararg: ['a getter or setter'],
};

const EXCLUSIVE_GROUPS = [
  'public protected internal private',
  'in out',
  'final open',
  'final abstract',
  'final sealed',
  'open sealed',
  'sealed inner',
  'private override',
  'noinline crossinline',
  ...['open', 'abstract', 'sealed', 'inner', 'inline', 'value'].map((other) => `data ${other}`),
  ...['open', 'abstract', 'override'].map((other) => `const ${other}`),
].map((group) => group.split(' '));

/** A private class can still be inherited from, within its file. A private member cannot be overridden. */
const EXCLUSIVE_ON_MEMBERS = [...EXCLUSIVE_GROUPS, ['private', 'open'], ['private', 'abstract']];

export function areIncompatible(a: string, b: string, onClass: boolean): boolean {
  return (
    a !== b &&
    (onClass ? EXCLUSIVE_GROUPS : EXCLUSIVE_ON_MEMBERS).some((group) => group.includes(a) && group.includes(b))
  );
}
