/** Questions about how a type is built, as opposed to what it means. */
import { LimitExceeded, MAX_TYPE_SIZE, TYPE_TOO_LARGE } from './limits';
import {
  effectiveVariance,
  isPlainClass,
  lowerBound,
  type RigidType,
  type Type,
  type TypeArgument,
  type Variance,
} from './type';

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case 'class':
      return b.kind === 'class' && a.symbol === b.symbol && a.nullable === b.nullable && sameArguments(a.args, b.args);
    case 'parameter':
    case 'captured':
    case 'variable':
      if (b.kind !== a.kind || !sameHead(a, b) || a.nullable !== b.nullable || a.notNull !== b.notNull) return false;
      // One capture has two forms once a variable in its projection is fixed.
      return (
        a.kind !== 'captured' || b.kind !== 'captured' || sameArguments([a.capture.projection], [b.capture.projection])
      );
    case 'flexible':
      return b.kind === 'flexible' && sameType(a.lower, b.lower) && sameType(a.upper, b.upper);
    case 'intersection':
      return b.kind === 'intersection' && sameSet(a.parts, b.parts);
    case 'integerLiteral':
      return b.kind === 'integerLiteral' && a.nullable === b.nullable && sameSet(a.candidates, b.candidates);
    case 'error':
      return b.kind === 'error';
  }
}

function sameSet(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((one) => includesType(b, one));
}

function sameArguments(a: readonly TypeArgument[], b: readonly TypeArgument[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const left = a[i];
    const right = b[i];
    if (left.variance !== right.variance || (left.type && right.type && !sameType(left.type, right.type))) return false;
  }
  return true;
}

/** Whether two types name the same class or unknown, whatever their arguments and nullability. */
export function sameHead(first: Type, second: Type): boolean {
  const a = lowerBound(first);
  const b = lowerBound(second);
  switch (a.kind) {
    case 'class':
    case 'parameter':
      return b.kind === a.kind && a.symbol === b.symbol;
    case 'captured':
      return b.kind === 'captured' && a.capture.id === b.capture.id;
    case 'variable':
      return b.kind === 'variable' && a.variable === b.variable;
    default:
      return sameType(a, b);
  }
}

export function distinctTypes<T extends Type>(types: readonly T[]): T[] {
  const distinct: T[] = [];
  for (const type of types) if (!includesType(distinct, type)) distinct.push(type);
  return distinct;
}

export function includesType(types: readonly Type[], type: Type): boolean {
  for (const other of types) if (sameType(other, type)) return true;
  return false;
}

/** Whether the type, or any type inside it, passes the test. A capture holds its projection. */
export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case 'class':
      for (const argument of type.args) if (argument.type && containsType(argument.type, test)) return true;
      return false;
    case 'flexible':
      return containsType(type.lower, test);
    case 'intersection':
      for (const part of type.parts) if (containsType(part, test)) return true;
      return false;
    case 'captured':
      return !!type.capture.projection.type && containsType(type.capture.projection.type, test);
    default:
      return false;
  }
}

const isError = (type: Type): boolean => type.kind === 'error';
const isVariable = (type: Type): boolean => type.kind === 'variable';

export function containsError(type: Type): boolean {
  return containsType(type, isError);
}

export function containsVariable(type: Type): boolean {
  return !isPlainClass(type) && containsType(type, isVariable);
}

export function typeDepth(type: Type): number {
  const rigid = lowerBound(type);
  if (rigid.kind === 'intersection') return Math.max(...rigid.parts.map(typeDepth));
  let deepest = 0;
  if (rigid.kind === 'class') {
    for (const argument of rigid.args) deepest = Math.max(deepest, argument.type ? typeDepth(argument.type) : 1);
  }
  return deepest + 1;
}

/** Stops counting at the limit, since shared parts can make a type exponentially long. */
export function isLargerThan(type: Type, limit: number): boolean {
  if (isPlainClass(type)) return false;
  let size = 0;
  return containsType(type, () => ++size > limit);
}

/** Whether a parameter, variable or capture in the type passes the test, given the position that it stands in. */
export function someOccurrence(
  type: Type,
  position: Variance,
  test: (leaf: RigidType, position: Variance) => boolean,
): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind === 'intersection') return rigid.parts.some((part) => someOccurrence(part, position, test));
  if (rigid.kind !== 'class') return test(rigid, position);
  return rigid.args.some((argument, i) => {
    const variance = argument.type && effectiveVariance(rigid.symbol.typeParameters[i].variance, argument.variance);
    if (!argument.type || !variance) return false;
    const isInvariant = variance === 'invariant' || position === 'invariant';
    return someOccurrence(argument.type, isInvariant ? 'invariant' : variance === position ? 'out' : 'in', test);
  });
}

export function withinSizeLimit<T extends Type>(type: T): T {
  if (isLargerThan(type, MAX_TYPE_SIZE)) throw new LimitExceeded(TYPE_TOO_LARGE);
  return type;
}

/** Whether an argument goes against its parameter's declared variance, as in `List<in Dog>`. */
export function hasConflictingProjection(type: Type): boolean {
  return (
    type.kind === 'class' &&
    type.args.some(
      ({ variance }, i) => variance !== 'star' && !effectiveVariance(type.symbol.typeParameters[i].variance, variance),
    )
  );
}
