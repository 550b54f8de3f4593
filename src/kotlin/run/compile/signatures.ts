import { ancestorsOf } from '../../types/hierarchy';
import { classSubstitution, substitute } from '../../types/substitution';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { erase } from '../runtime/classes';

/** The types of the extension receiver and of the parameters. */
export function inputTypes(symbol: CallableSymbol): Type[] {
  const parameters = symbol.kind === 'function' ? symbol.parameters.map(({ type }) => type) : [];
  return symbol.receiverType ? [symbol.receiverType, ...parameters] : parameters;
}

/** Whether two members that `cls` has or inherits take the same inputs there, so that one implements the other. */
export function sameSignature(cls: ClassSymbol | undefined, a: CallableSymbol, b: CallableSymbol): boolean {
  if (a.kind !== b.kind || !a.receiverType !== !b.receiverType || inputTypes(a).length !== inputTypes(b).length) return false;
  const [first, second] = [a, b].map((member) => {
    const supertype = cls && ancestorsOf(cls).get(member.owner!)?.[0];
    return inputTypes(member).map((type) => erase(supertype ? substitute(type, classSubstitution(supertype)) : type).cls);
  });
  return first.every((input, index) => input === second[index]);
}
