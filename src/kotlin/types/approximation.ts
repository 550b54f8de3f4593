/** Replaces types that cannot be written (captures, literals, intersections) by the nearest that can. */
import { isClass, isNullableAny, nothingType, nullType, nullableAnyType } from './builtins';
import { commonSupertype } from './common-supertype';
import { intersect } from './intersection';
import { isMarkedNullable, makeNotNull, withNullability } from './nullability';
import { containsType, hasConflictingProjection, sameType } from './structure';
import { classSubstitution, mapArguments, substitute } from './substitution';
import { equalTypes } from './subtyping';
import type { TypeParameterSymbol } from './symbol';
import {
  ERROR_TYPE,
  STAR,
  effectiveVariance,
  flexible,
  invariant,
  isPlainClass,
  lowerBound,
  type Capture,
  type CapturedType,
  type ClassType,
  type IntersectionType,
  type Type,
  type TypeArgument,
} from './type';

/** Which kinds of type have to go. */
export interface Approximation {
  readonly captures?: Capture['origin'] | 'all';
  readonly literals?: boolean;
  readonly intersections?: boolean;
  readonly localClasses?: boolean;
  /** A type such as `List<in Dog>` has no nearest type, so kotlinc makes it an error. */
  readonly conflicts?: boolean;
}

/** For the type of an expression, to show or to compare it. */
export const PLAIN_TYPE: Approximation = { captures: 'all', literals: true };
/** For the inferred type of a local variable. */
export const LOCAL_DECLARATION: Approximation = { ...PLAIN_TYPE, conflicts: true };
/** For the inferred type of a private member. */
export const PRIVATE_DECLARATION: Approximation = { ...LOCAL_DECLARATION, intersections: true };
/** For any other inferred signature; the result can be written in source. */
export const PUBLIC_DECLARATION: Approximation = { ...PRIVATE_DECLARATION, localClasses: true };

/** The nearest supertype without the unwanted parts. */
export function approximateUp(type: Type, unwanted: Approximation): Type {
  return isPlainClass(type) && !unwanted.localClasses ? type : new Approximator(unwanted).approximate(type, true);
}

/** The nearest subtype without the unwanted parts. */
export function approximateDown(type: Type, unwanted: Approximation): Type {
  return isPlainClass(type) && !unwanted.localClasses ? type : new Approximator(unwanted).approximate(type, false);
}

class Approximator {
  /** The captures whose bounds are being approximated; meeting one again would never end. */
  private readonly open: number[] = [];

  constructor(private readonly unwanted: Approximation) {}

  approximate(type: Type, up: boolean): Type {
    switch (type.kind) {
      case 'class':
        return this.approximateClass(type, up);
      case 'captured':
        return this.approximateCapture(type, up);
      case 'intersection':
        return this.approximateIntersection(type, up);
      case 'integerLiteral':
        return this.unwanted.literals ? withNullability(type.candidates[0], type.nullable) : type;
      case 'flexible': {
        const lower = this.approximate(type.lower, up);
        if (lower === type.lower) return type;
        const upper = this.approximate(type.upper, up);
        return sameType(lower, upper) ? lower : flexible(lower, upper);
      }
      default:
        return type;
    }
  }

  private isUnwantedCapture(type: Type): type is CapturedType {
    const { captures } = this.unwanted;
    return type.kind === 'captured' && (captures === 'all' || captures === type.capture.origin);
  }

  private approximateCapture(type: CapturedType, up: boolean): Type {
    const { capture } = type;
    if (!containsType(type, (part) => this.isUnwantedCapture(part))) return type;
    if (this.open.includes(capture.id)) return extreme(type, up);
    this.open.push(capture.id);
    const bound = up
      ? intersect(capture.upperBounds.map((upper) => this.approximate(upper, true)))
      : this.approximate(capture.lowerBound ?? nothingType(), false);
    this.open.pop();
    const result = bound.kind === 'intersection' ? this.approximateIntersection(bound, up) : bound;
    return type.nullable ? withNullability(result, true) : type.notNull ? makeNotNull(result) : result;
  }

  private approximateIntersection(type: IntersectionType, up: boolean): Type {
    const parts = type.parts.map((part) => this.approximate(part, up));
    if (this.unwanted.intersections) return up ? this.approximate(commonSupertype(parts), true) : extreme(type, false);
    return parts.every((part, i) => part === type.parts[i]) ? type : intersect(parts);
  }

  private approximateClass(type: ClassType, up: boolean): Type {
    if (this.unwanted.localClasses && type.symbol.local) {
      if (!up) return extreme(type, false);
      const supertype = substitute(type.symbol.supertypes[0], classSubstitution(type));
      return this.approximate(withNullability(supertype, type.nullable), true);
    }
    if (type.args.length === 0) return type;
    return this.unwanted.conflicts && hasConflictingProjection(type) ? ERROR_TYPE : this.approximateArguments(type, up);
  }

  private approximateArguments(type: ClassType, up: boolean): Type {
    let hasNoSubtype = false;
    const result = mapArguments(type, (argument, i) => {
      const approximated = this.approximateArgument(type.symbol.typeParameters[i], argument, up);
      hasNoSubtype ||= !approximated;
      return approximated ?? argument;
    });
    return hasNoSubtype ? extreme(type, false) : result;
  }

  private approximateArgument(
    parameter: TypeParameterSymbol,
    argument: TypeArgument,
    up: boolean,
  ): TypeArgument | undefined {
    if (!argument.type) return argument;
    const variance = effectiveVariance(parameter.variance, argument.variance) ?? 'invariant';
    const rigid = lowerBound(argument.type);
    if (up && this.isUnwantedCapture(rigid)) {
      const { capture } = rigid;
      const isOwnStar =
        !capture.projection.type && capture.parameter === parameter && !rigid.notNull && !rigid.nullable;
      if (isOwnStar || this.open.includes(capture.id)) return STAR;
    }
    if (variance !== 'invariant') {
      const type = this.approximate(argument.type, up === (variance === 'out'));
      return type === argument.type ? argument : { variance: argument.variance, type };
    }
    const above = this.approximate(argument.type, true);
    if (above === argument.type) return argument;
    if (equalTypes(above, argument.type)) return invariant(above);
    if (!up) return undefined;
    if (rigid.kind === 'class' && rigid.symbol.local && this.unwanted.localClasses) return invariant(above);
    if (rigid.kind === 'captured' || isNullableAny(above)) {
      const below = this.approximate(argument.type, false);
      if (!isClass(below, 'kotlin.Nothing') || (isMarkedNullable(below) && isNullableAny(above))) {
        return { variance: 'in', type: below };
      }
    }
    return { variance: 'out', type: above };
  }
}

function extreme(type: Type, up: boolean): Type {
  if (up) return nullableAnyType();
  return isMarkedNullable(type) ? nullType() : nothingType();
}
