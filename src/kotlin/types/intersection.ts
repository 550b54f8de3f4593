import { nullableAnyType } from './builtins';
import { isMarkedNullable, makeNotNull, mayBeNull, withNullability } from './nullability';
import { distinctTypes, includesType, sameType } from './structure';
import { isSubtype } from './subtyping';
import { flexible, lowerBound, upperBound, type RigidType, type Type } from './type';

/** The type of the values that have all these types, without redundant parts. */
export function intersect(types: readonly Type[]): Type {
  if (types.length <= 1) return types[0] ?? nullableAnyType();
  const lower = intersectRigid(types.map(lowerBound));
  if (!types.some((type) => type.kind === 'flexible')) return lower;
  const upper = intersectRigid(types.map(upperBound));
  return sameType(lower, upper) ? lower : flexible(lower, upper);
}

function intersectRigid(types: readonly RigidType[]): RigidType {
  let parts: RigidType[] = [];
  for (const type of types) {
    if (type.kind === 'intersection') parts.push(...type.parts);
    else parts.push(type);
  }
  const error = parts.find((part) => part.kind === 'error');
  if (error) return error;
  if (!parts.every(mayBeNull)) parts = parts.map((part) => makeNotNull(part));
  else if (parts.some((part) => !isMarkedNullable(part))) parts = parts.map(dropMarkOfUnknown);
  parts = distinctTypes(parts);
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    if (parts.some((other) => other !== part && implies(other, part))) parts.splice(i, 1);
  }
  return parts.length === 1 ? parts[0] : { kind: 'intersection', parts };
}

function dropMarkOfUnknown(part: RigidType, _index: number, parts: RigidType[]): RigidType {
  const bare = withNullability(part, false);
  return part.kind !== 'class' && includesType(parts, bare) ? bare : part;
}

function implies(narrow: RigidType, wide: RigidType): boolean {
  const keepsConcreteInteger = narrow.kind === 'integerLiteral' && wide.kind === 'class' && isSubtype(wide, narrow);
  return !keepsConcreteInteger && isSubtype(narrow, wide);
}
