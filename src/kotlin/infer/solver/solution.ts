/** The type that a variable is fixed to, given its bounds. */
import { approximateDown, approximateUp, type Approximation } from '../../types/approximation';
import { isClass } from '../../types/builtins';
import { commonSupertype } from '../../types/common-supertype';
import { intersect } from '../../types/intersection';
import { isMarkedNullable, makeNotNull } from '../../types/nullability';
import { containsType, sameHead } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import { STAR, lowerBound, type Type, type TypeVariable } from '../../types/type';
import { askedFor, variableType, variablesIn, type Constraint } from './constraint';
import type { ConstraintSystem } from './constraint-system';

const INTERNAL_TYPES: Approximation = { captures: 'expression', literals: true };

export function solutionFor(system: ConstraintSystem, variable: TypeVariable): Type | undefined {
  const constraints = system.constraintsOf(variable);
  const [only] = constraints;
  if (constraints.length === 1 && only.relation === 'equal' && system.isProper(only) && !hasLiteral(only.type))
    return only.type;
  const proper = constraints.filter((constraint) => system.isProper(constraint));
  const unsupported = proper.find(({ type }) => type.kind === 'error');
  if (unsupported) return unsupported.type;
  const equal = proper.filter((constraint) => constraint.relation === 'equal').map((constraint) => constraint.type);
  const exact = equal.find((type) => !hasLiteral(type));
  if (exact) return exact;

  const lower = joinLowerBounds(system, constraints);
  const uppers = proper.filter((constraint) => constraint.relation !== 'lower').map((constraint) => constraint.type);
  const upper = uppers.length > 0 ? meetUpperBounds(uppers, constraints) : undefined;
  const denotable = (type: Type, approximated: Type): Type =>
    approximated === type || hasLiteral(type) || admits(system, variable, approximated) ? approximated : type;
  const fromBelow = lower && denotable(lower, approximateUp(literalFor(lower, uppers), INTERNAL_TYPES));
  const fromAbove = upper && (isSelfTypeStar(upper) ? upper : denotable(upper, approximateDown(upper, INTERNAL_TYPES)));
  if (!fromBelow || !fromAbove) return fromBelow ?? fromAbove ?? selfTypeSolution(constraints, variable);
  if (isSuitable(fromBelow, proper, variable)) return fromBelow;
  return isSuitable(fromAbove, proper, variable) ? fromAbove : fromBelow;
}

/** A bound that is not settled, such as `T : Comparable<T>`, still rules out `null`. */
function meetUpperBounds(uppers: readonly Type[], constraints: readonly Constraint[]): Type {
  const upper = intersect(uppers);
  const excludesNull = ({ relation, type }: Constraint): boolean =>
    relation === 'upper' && type.kind === 'class' && !type.nullable;
  return isMarkedNullable(upper) && constraints.some(excludesNull) ? makeNotNull(upper) : upper;
}

const isLiteral = (type: Type): boolean => type.kind === 'integerLiteral';

function hasLiteral(type: Type): boolean {
  return containsType(type, isLiteral);
}

/** An integer literal becomes the first integer type that the upper bounds allow. */
function literalFor(lower: Type, uppers: readonly Type[]): Type {
  if (lower.kind !== 'integerLiteral') return lower;
  const chosen = lower.candidates.find((candidate) => uppers.every((upper) => isSubtype(candidate, upper)));
  return chosen ? { ...chosen, nullable: lower.nullable } : lower;
}

function admits(system: ConstraintSystem, variable: TypeVariable, type: Type): boolean {
  return system.attempt(() => system.addEqual(variableType(variable), type, { origin: 'other' }), true);
}

function joinLowerBounds(system: ConstraintSystem, constraints: readonly Constraint[]): Type | undefined {
  const lowers = constraints.filter((constraint) => constraint.relation !== 'upper');
  const proper = lowers.filter((constraint) => system.isProper(constraint));
  if (proper.length === 0) return undefined;
  // A bound that is not settled still gives a shape: `List<X>` beside `Set<Int>` asks for a `Collection`.
  const joined = commonSupertype(lowers.map(askedFor));
  if (proper.length === lowers.length || !system.hasOpenVariable(joined)) return joined;
  return commonSupertype(proper.map(askedFor));
}

function isSuitable(type: Type, proper: readonly Constraint[], variable: TypeVariable): boolean {
  const fits = (constraint: Constraint): boolean =>
    constraint.mentions.length > 0 ||
    ((constraint.relation === 'upper' || isSubtype(askedFor(constraint), type)) &&
      (constraint.relation === 'lower' || isSubtype(type, constraint.type)));
  if (!proper.every(fits)) return false;
  if (!isClass(type, 'kotlin.Nothing')) return true;
  // A lone `null` gives way to what the context expects, as in `val best: Dog? = fold(null) { … }`.
  const isExpected = ({ relation, position }: Constraint): boolean =>
    relation === 'upper' && position.origin !== 'declaredBound';
  return !variable.parameter?.reified && !(isMarkedNullable(type) && proper.some(isExpected));
}

/** The unknown in `Builder<*>`, whose own bound mentions it. */
function isSelfTypeStar(type: Type): boolean {
  return (
    type.kind === 'captured' &&
    type.capture.upperBounds.some((upper) => containsType(upper, (part) => sameHead(part, type)))
  );
}

/** A declared bound `T : Builder<T>`, where `Builder`'s own parameter is bounded by `Builder` too. */
function isSelfBound({ fromDeclaredBound, mentions, type }: Constraint, variable: TypeVariable): boolean {
  const bound = lowerBound(type);
  if (fromDeclaredBound && isSelfTypeStar(bound)) return true;
  if (!fromDeclaredBound || !mentions.includes(variable) || bound.kind !== 'class') return false;
  return bound.symbol.typeParameters.some((parameter) => parameter.bounds.some((own) => sameHead(own, bound)));
}

export function hasOnlySelfBounds(system: ConstraintSystem, variable: TypeVariable): boolean {
  const constraints = system.constraintsOf(variable);
  const isSelf = (constraint: Constraint): boolean => isSelfBound(constraint, variable);
  return (
    constraints.some(isSelf) && constraints.every((constraint) => isSelf(constraint) || !system.isProper(constraint))
  );
}

/** `Builder<*>`, for a variable with no bound but `T : Builder<T>`. */
function selfTypeSolution(constraints: readonly Constraint[], variable: TypeVariable): Type | undefined {
  const bounds = constraints
    .filter((constraint) => isSelfBound(constraint, variable))
    .map((constraint) => lowerBound(constraint.type))
    .filter((bound) => bound.kind === 'class')
    .map((bound) =>
      mapArguments(bound, (argument) => (argument.type && variablesIn(argument.type).length > 0 ? STAR : argument)),
    );
  return bounds.length > 0 ? intersect(bounds) : undefined;
}
