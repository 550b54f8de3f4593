import { classType, flexible, lowerBound, upperBound, type RigidType, type Type } from './type';

/** Whether the type is written with `?`. A platform type is not. */
export function isMarkedNullable(type: Type): boolean {
  switch (type.kind) {
    case 'flexible':
      return isMarkedNullable(type.lower);
    case 'intersection':
      return type.parts.every(isMarkedNullable);
    case 'error':
      return false;
    default:
      return type.nullable;
  }
}

/** Whether a value needs a null check before use: true of `Dog?` and of a plain `T`, false of `String!`. */
export function mayBeNull(type: Type): boolean {
  switch (type.kind) {
    case 'flexible':
      return mayBeNull(type.lower);
    case 'intersection':
      return type.parts.every(mayBeNull);
    case 'error':
      return false;
    case 'parameter':
      return type.nullable || (!type.notNull && type.symbol.bounds.every(mayBeNull));
    case 'captured':
      return type.nullable || (!type.notNull && type.capture.upperBounds.every(mayBeNull));
    case 'variable':
      return !type.notNull;
    default:
      return type.nullable;
  }
}

/** Whether `null` itself is a value of the type: true of `Dog?` and `String!`, false of a plain `T`. */
export function acceptsNull(type: Type): boolean {
  return isMarkedNullable(upperBound(type));
}

/** Adds or removes the `?`. Removing it from `T?` gives `T`, which may still be null: see `makeNotNull`. */
export function withNullability(type: RigidType, nullable: boolean): RigidType;
export function withNullability(type: Type, nullable: boolean): Type;
export function withNullability(type: Type, nullable: boolean): Type {
  switch (type.kind) {
    case 'error':
      return type;
    case 'flexible':
      return mapBounds(type.lower, type.upper, (bound) => withNullability(bound, nullable));
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map((part) => withNullability(part, nullable)) };
    case 'class':
      if (type.nullable === nullable) return type;
      return type.alias || type.extension || type.contexts
        ? { ...type, nullable }
        : classType(type.symbol, type.args, nullable);
    case 'integerLiteral':
      return type.nullable === nullable ? type : { ...type, nullable };
    default:
      return type.nullable === nullable ? type : { ...type, nullable, notNull: false };
  }
}

/** The type without `null`: `Dog` for `Dog?`, and `T & Any` for `T`. */
export function makeNotNull(type: RigidType): RigidType;
export function makeNotNull(type: Type): Type;
export function makeNotNull(type: Type): Type {
  switch (type.kind) {
    case 'flexible':
      return mapBounds(type.lower, type.upper, makeNotNull);
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map((part) => makeNotNull(part)) };
    case 'parameter':
    case 'captured':
    case 'variable': {
      const bare = type.nullable ? { ...type, nullable: false } : type;
      const boundMayBeNull = bare.kind === 'parameter' && !bare.notNull && bare.symbol.bounds.every(acceptsNull);
      return boundMayBeNull || mayBeNull(bare) ? { ...bare, notNull: true } : bare;
    }
    default:
      return withNullability(type, false);
  }
}

/** `T!` for `T`. */
export function platformType(type: Type): Type {
  return flexible(lowerBound(type), withNullability(upperBound(type), true));
}

/** Bounds that differed only in nullability collapse into one type. */
function mapBounds(lower: RigidType, upper: RigidType, change: (bound: RigidType) => Type): Type {
  const sameClassAndArguments =
    lower.kind === 'class' && upper.kind === 'class' && lower.symbol === upper.symbol && lower.args === upper.args;
  const collapses = sameClassAndArguments || (lower.kind !== 'class' && lower.kind === upper.kind);
  return collapses ? change(lower) : flexible(change(lower), change(upper));
}
