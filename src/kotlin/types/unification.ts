/** What a value's type says about the type arguments of a subclass: a `Collection<Dog>` that is a `List` holds dogs. */
import { ancestorsOf } from './hierarchy';
import { isMarkedNullable, withNullability } from './nullability';
import { sameType } from './structure';
import type { ClassSymbol, TypeParameterSymbol } from './symbol';
import { invariant, lowerBound, type ClassType, type TypeArgument } from './type';

type Solution = Map<TypeParameterSymbol, TypeArgument>;

/** A parameter that the type says nothing about has no entry. */
export function argumentsImpliedBy(
  known: ClassType,
  subclass: ClassSymbol,
): ReadonlyMap<TypeParameterSymbol, TypeArgument> {
  const solution: Solution = new Map();
  const pattern = ancestorsOf(subclass).get(known.symbol)?.[0];
  const actual = invariant(withNullability(known, false));
  return pattern && unify(actual, invariant(pattern), subclass.typeParameters, solution) ? solution : new Map();
}

/** False only when one parameter would get two values. Parts that do not match just teach nothing. */
function unify(
  actual: TypeArgument,
  pattern: TypeArgument,
  unknowns: readonly TypeParameterSymbol[],
  solution: Solution,
): boolean {
  if (!pattern.type) return true;
  const shape = lowerBound(pattern.type);
  const type = actual.type && lowerBound(actual.type);
  if (pattern.variance !== 'invariant') {
    return (
      !type || actual.variance !== pattern.variance || unify(invariant(type), invariant(shape), unknowns, solution)
    );
  }
  if (actual.type && isMarkedNullable(shape)) {
    if (!isMarkedNullable(actual.type)) return true;
    const bare = { variance: actual.variance, type: withNullability(actual.type, false) };
    return unify(bare, invariant(withNullability(shape, false)), unknowns, solution);
  }
  if (shape.kind === 'parameter' && unknowns.includes(shape.symbol)) {
    const earlier = solution.get(shape.symbol) ?? actual;
    solution.set(shape.symbol, actual);
    return (
      earlier.variance === actual.variance && (!earlier.type || !actual.type || sameType(earlier.type, actual.type))
    );
  }
  if (actual.variance !== 'invariant' || type?.kind !== 'class' || shape.kind !== 'class') return true;
  if (type.symbol !== shape.symbol || type.nullable) return true;
  return type.args.every((argument, i) => unify(argument, shape.args[i], unknowns, solution));
}
