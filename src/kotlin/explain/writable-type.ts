import { approximateUp, PUBLIC_DECLARATION } from '../types/approximation';
import { mapArguments } from '../types/substitution';
import { lowerBound, type RigidType, type Type } from '../types/type';

/** `List<String>` for `List<String!>!`. */
export function withoutPlatformMarks(type: Type): RigidType {
  const rigid = lowerBound(type);
  if (rigid.kind !== 'class') return rigid;
  return mapArguments(rigid, (argument) => {
    const plain = argument.type && withoutPlatformMarks(argument.type);
    return argument.type && plain && plain !== argument.type ? { variance: argument.variance, type: plain } : argument;
  });
}

/** The nearest supertype that can be written in source. */
export function writable(type: Type): RigidType {
  return withoutPlatformMarks(approximateUp(type, PUBLIC_DECLARATION));
}
