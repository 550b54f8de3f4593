import { mayBeNull, withNullability } from '../../types/nullability';
import { sameType } from '../../types/structure';
import { substitute } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, type ClassType, type Type, type TypeArgument } from '../../types/type';
import { argumentsImpliedBy } from '../../types/unification';

/** Whether being a `to` takes more than the JVM can see of a `from`, which is its class and whether it is null. */
export function isErased(from: Type, to: Type): boolean {
  if (isSubtype(from, to)) return false;
  const source = lowerBound(withNullability(from, false));
  const target = lowerBound(withNullability(to, false));
  if (target.kind === 'parameter') {
    if (target.notNull) return true;
    const onlyNullDiffers = !mayBeNull(to) && sameType(source, target);
    return !target.symbol.reified && !onlyNullDiffers;
  }
  if (target.kind !== 'class' || target.args.length === 0 || isSubtype(source, target)) return false;
  const known = (source.kind === 'intersection' ? source.parts : [source]).filter((part) => part.kind === 'class');
  return hasForeignParameters(target) || !followsFromClass(known, target);
}

/** A local class takes along the type parameters of its function, which no test can see. */
function hasForeignParameters({ symbol }: ClassType): boolean {
  return symbol.local && symbol.typeParameters.some((parameter) => parameter.container !== symbol);
}

/** Whether a value of the known types, once found to have the target's class, must have its arguments too. */
function followsFromClass(known: readonly ClassType[], target: ClassType): boolean {
  const implied = new Map<TypeParameterSymbol, TypeArgument>();
  for (const type of known) {
    if (type.symbol === target.symbol) return false;
    for (const [parameter, argument] of argumentsImpliedBy(type, target.symbol)) implied.set(parameter, argument);
  }
  const substitution = new Map<TypeParameterSymbol, Type>();
  for (const [index, parameter] of target.symbol.typeParameters.entries()) {
    const argument = implied.get(parameter);
    // As in kotlinc, a projection counts as its type, and a star fits nothing but a star.
    if (argument?.type) substitution.set(parameter, argument.type);
    else if (argument && target.args[index].type) return false;
  }
  return isSubtype(substitute(target.symbol.type, substitution), target);
}
