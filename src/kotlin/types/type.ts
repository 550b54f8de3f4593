import type { ClassSymbol, TypeAliasSymbol, TypeParameterSymbol } from './symbol';

export type Variance = 'invariant' | 'in' | 'out';

export interface Projection {
  readonly variance: Variance;
  readonly type: Type;
}

export interface Star {
  readonly variance: 'star';
  readonly type?: undefined;
}

export type TypeArgument = Projection | Star;

export const STAR: Star = { variance: 'star' };

/** A class with its arguments. `(A) -> B` is the class `Function1<A, B>`. */
export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** One for each of `symbol.typeParameters`. */
  readonly args: readonly TypeArgument[];
  readonly nullable: boolean;
  /** A function type whose first parameter is a receiver: `A.() -> B`. */
  readonly extension?: boolean;
  /** How many of a function type's first parameters are `context(...)` parameters. */
  readonly contexts?: number;
  /** The alias that the source wrote for this type. */
  readonly alias?: { readonly symbol: TypeAliasSymbol; readonly args: readonly TypeArgument[] };
}

/** `notNull` is `& Any`, and excludes `nullable`. */
interface Marked {
  readonly nullable: boolean;
  readonly notNull: boolean;
}

export interface ParameterType extends Marked {
  readonly kind: 'parameter';
  readonly symbol: TypeParameterSymbol;
}

/** The one unknown type that a projection stands for. */
export interface Capture {
  /** Two captures are the same unknown only if their ids are equal. */
  readonly id: number;
  /** Only a capture from an `expression` outlives the question that made it. */
  readonly origin: 'expression' | 'subtyping' | 'incorporation';
  readonly projection: TypeArgument;
  readonly parameter: TypeParameterSymbol | undefined;
  /** Filled after creation, since a bound may mention the capture itself. */
  upperBounds: readonly Type[];
  readonly lowerBound: Type | undefined;
}

export interface CapturedType extends Marked {
  readonly kind: 'captured';
  readonly capture: Capture;
}

/** An unknown of the constraint system. It never appears in finished `Semantics`. */
export interface TypeVariable {
  readonly name: string;
  readonly parameter: TypeParameterSymbol | undefined;
  /** The result is not covariant in it, so `T & Any` would be a poorer guess for it than `T`. */
  readonly pinned?: boolean;
}

export interface VariableType extends Marked {
  readonly kind: 'variable';
  readonly variable: TypeVariable;
}

export interface IntersectionType {
  readonly kind: 'intersection';
  readonly parts: readonly RigidType[];
}

/** The type of an integer literal before its use decides between `Int`, `Long`, `Short` and `Byte`. */
export interface IntegerLiteralType {
  readonly kind: 'integerLiteral';
  /** The types that can hold the value; the first is the default. */
  readonly candidates: readonly ClassType[];
  readonly nullable: boolean;
}

/** Related to every type, so that one fault gives one diagnostic. */
export interface ErrorType {
  readonly kind: 'error';
  /** It stands for something valid that is not modelled. */
  readonly unsupported: boolean;
}

/** A platform type such as `String!`: any type from `lower` up to `upper`. */
export interface FlexibleType {
  readonly kind: 'flexible';
  readonly lower: RigidType;
  readonly upper: RigidType;
  /** In the solver: a `Dog?` that was passed to Java. It allows an expected `Dog`, but by itself asks for `Dog?`. */
  readonly wasNullable?: boolean;
}

export type RigidType =
  ClassType | ParameterType | CapturedType | VariableType | IntersectionType | IntegerLiteralType | ErrorType;

export type Type = RigidType | FlexibleType;

export const ERROR_TYPE: ErrorType = { kind: 'error', unsupported: false };
/** The type of a name that was not found. kotlinc says nothing about members that are missing on it. */
export const UNRESOLVED_TYPE: ErrorType = { kind: 'error', unsupported: false };
/** The type of a declaration that can be inferred only from itself. */
export const RECURSIVE_TYPE: ErrorType = { kind: 'error', unsupported: false };
/** A type argument that inference had nothing to go on for. */
export const UNINFERRED_TYPE: ErrorType = { kind: 'error', unsupported: false };
export const UNSUPPORTED_TYPE: ErrorType = { kind: 'error', unsupported: true };

export function invariant(type: Type): Projection {
  return { variance: 'invariant', type };
}

export function classType(symbol: ClassSymbol, args: readonly TypeArgument[] = [], nullable = false): ClassType {
  return { kind: 'class', symbol, args, nullable };
}

export function lowerBound(type: Type): RigidType {
  return type.kind === 'flexible' ? type.lower : type;
}

export function upperBound(type: Type): RigidType {
  return type.kind === 'flexible' ? type.upper : type;
}

export function flexible(lower: Type, upper: Type): Type {
  if (lower.kind === 'error') return lower;
  return lower === upper ? lower : { kind: 'flexible', lower: lowerBound(lower), upper: upperBound(upper) };
}

/** The variance that an argument has at its parameter, or nothing if the two conflict. */
export function effectiveVariance(declared: Variance, projected: Variance): Variance | undefined {
  if (declared === 'invariant') return projected;
  return projected === 'invariant' || projected === declared ? declared : undefined;
}

/** A class without arguments, such as `Int` or `Dog?`. Most types are, and most operations can leave them alone. */
export function isPlainClass(type: Type): boolean {
  return type.kind === 'class' && type.args.length === 0;
}
