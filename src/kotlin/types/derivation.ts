/** The record of one subtyping question, as the algorithm answered it. */
import type { TypeParameterSymbol } from './symbol';
import type { ClassType, Type, TypeArgument, Variance } from './type';

export type Rule =
  /** The two are one type. */
  | 'same'
  /** One side is unresolved or unsupported. */
  | 'unknown'
  /** `sub` is `Nothing`. */
  | 'bottom'
  /** `sup` is `Any` or `Any?`. */
  | 'top'
  /** `sub` may be null and `sup` may not. */
  | 'nullability'
  /** Nothing above `sub` is the class or the unknown that `sup` names. */
  | 'unrelated'
  /** `sub` is `via`, by inheritance or by a bound, and `args` compares that with `sup`. */
  | 'inherits'
  /** `sub` is bounded by the type parameter or capture `sup`. */
  | 'bound'
  /** `sup` is the unknown behind an `in` projection; the premise compares with its lower bound. */
  | 'lowerBound'
  /** `sup` is an intersection; there is a premise for each part. */
  | 'everyPart'
  /** One side is an integer literal. */
  | 'literal';

export interface ArgumentComparison {
  parameter: TypeParameterSymbol;
  /** An unknown, if `sub` had a projection here. */
  actual: Type;
  expected: TypeArgument;
  /** From the declaration or the projection: `out` keeps the direction, `in` reverses it. */
  variance: Variance | 'star';
  holds: boolean;
  /** For an invariant argument, both directions, up to the first that fails. */
  premises: Derivation[];
}

export interface Derivation {
  sub: Type;
  sup: Type;
  holds: boolean;
  rule: Rule;
  via?: ClassType;
  /** Up to the first that fails. */
  args: ArgumentComparison[];
  premises: Derivation[];
}
