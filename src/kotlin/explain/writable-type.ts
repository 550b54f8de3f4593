/** Types as people write them: without platform marks, and without the unknowns that projections bring. */
import { approximateDown, approximateUp, PUBLIC_DECLARATION, type Approximation } from '../types/approximation';
import { distinctTypes } from '../types/structure';
import { mapArguments } from '../types/substitution';
import { lowerBound, type RigidType, type Type } from '../types/type';

export const UNKNOWNS: Approximation = { captures: 'all' };
const WRITABLE: Approximation = { ...PUBLIC_DECLARATION, conflicts: false };

/** `List<String>` for `List<String!>!`. */
export function withoutPlatformMarks(type: Type): RigidType {
  const rigid = lowerBound(type);
  if (rigid.kind === 'intersection') {
    const parts = distinctTypes(rigid.parts.map(withoutPlatformMarks));
    return parts.length === 1 ? parts[0] : { ...rigid, parts };
  }
  if (rigid.kind !== 'class') return rigid;
  return mapArguments(rigid, (argument) => {
    const plain = argument.type && withoutPlatformMarks(argument.type);
    return argument.type && plain && plain !== argument.type ? { variance: argument.variance, type: plain } : argument;
  });
}

/** The nearest supertype that can be written in source. */
export function writable(type: Type): RigidType {
  return withoutPlatformMarks(approximateUp(type, WRITABLE));
}

/** What a caller gets from a result of this type: `Fruit` for an unknown subtype of it. */
export function seenInResult(type: Type): RigidType {
  return withoutPlatformMarks(approximateUp(type, UNKNOWNS));
}

/** What a caller must give for a parameter of this type: `Nothing` for an unknown subtype of `Fruit`. */
export function seenInParameter(type: Type): RigidType {
  return withoutPlatformMarks(approximateDown(type, UNKNOWNS));
}
