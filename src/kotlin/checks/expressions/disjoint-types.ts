import { isClass } from '../../types/builtins';
import { classBoundsOf, hasUnknownAncestor, isSubclass } from '../../types/hierarchy';
import type { ClassSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';

export function classesOf(type: Type): ClassSymbol[] {
  return classBoundsOf(type).map((bound) => bound.symbol);
}

const isFinal = (symbol: ClassSymbol): boolean => symbol.modality === 'final';
const isInterface = (symbol: ClassSymbol): boolean => symbol.classKind === 'interface';

function inheritsAll(classes: readonly ClassSymbol[], ancestors: readonly ClassSymbol[]): boolean {
  return ancestors.every(
    (ancestor) => ancestor.qualifiedName === 'kotlin.Any' || classes.some((symbol) => isSubclass(symbol, ancestor)),
  );
}

/**
 * Whether no object can have both types, judging by their classes alone: neither inherits the other, and no third
 * class could inherit both.
 */
export function areDisjoint(a: Type, b: Type): boolean {
  if (
    [a, b].some((type) => hasUnknownAncestor(type) || classBoundsOf(type).some((t) => isClass(t, 'kotlin.Nothing')))
  ) {
    return false;
  }
  const [left, right] = [classesOf(a), classesOf(b)];
  const closed = left.some(isFinal) || right.some(isFinal) || (!left.every(isInterface) && !right.every(isInterface));
  return closed && !inheritsAll(left, right) && !inheritsAll(right, left);
}
