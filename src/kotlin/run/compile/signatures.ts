import { inputTypes } from '../../symbols/members';
import { ancestorsOf } from '../../types/hierarchy';
import { classSubstitution, substitute } from '../../types/substitution';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { erase, primitiveOf } from '../runtime/erasure';

/** Whether two members that `cls` has or inherits take the same inputs there, so that one implements the other. */
export function sameSignature(cls: ClassSymbol | undefined, a: CallableSymbol, b: CallableSymbol): boolean {
  if (a.kind !== b.kind || !a.receiverType !== !b.receiverType) return false;
  const [first, second] = [a, b].map((member) => {
    const supertype = cls && ancestorsOf(cls).get(member.owner!)?.[0];
    return inputTypes(member).map((type) => (supertype ? substitute(type, classSubstitution(supertype)) : type));
  });
  const ownIndex = (member: CallableSymbol, type: Type): number =>
    type.kind === 'parameter' ? member.typeParameters.indexOf(type.symbol) : -1;
  const isSame = (x: Type, y: Type): boolean =>
    (ownIndex(a, x) >= 0 && ownIndex(a, x) === ownIndex(b, y)) || sameErasure(x, y);
  return first.length === second.length && first.every((type, index) => isSame(type, second[index]));
}

/** `Int` and `Int?` are different types on the JVM, but a platform type may be either. */
function sameErasure(a: Type, b: Type): boolean {
  const [x, y] = [erase(a), erase(b)];
  return x.cls === y.cls && (a.kind === 'flexible' || b.kind === 'flexible' || primitiveOf(x) === primitiveOf(y));
}
