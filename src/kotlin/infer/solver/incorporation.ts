/** What a bound on one variable implies for another variable whose constraint mentions it. */
import { approximateDown, approximateUp, type Approximation } from '../../types/approximation';
import { isClass, isNothing, isNullableAny } from '../../types/builtins';
import { newCapture } from '../../types/capture';
import { isMarkedNullable } from '../../types/nullability';
import { containsType, sameHead } from '../../types/structure';
import { replaceLeaves } from '../../types/substitution';
import { lowerBound, type Type, type TypeVariable } from '../../types/type';
import type { Constraint } from './constraint';

export interface Implied {
  relation: 'lower' | 'upper';
  type: Type;
  onlyNullability: boolean;
}

const INCORPORATION_CAPTURES: Approximation = { captures: 'incorporation' };

function replaceVariable(type: Type, variable: TypeVariable, replacement: Type): Type {
  return replaceLeaves(type, (leaf) =>
    leaf.kind === 'variable' && leaf.variable === variable ? replacement : undefined,
  );
}

/** From `B <: List<A>` (`base`) and `A = Dog` (`known`, on `variable`) follows `B <: List<Dog>`. */
export function impliedBounds(base: Constraint, variable: TypeVariable, known: Constraint): Implied[] {
  const exact = known.relation === 'equal';
  const stand = exact
    ? known.type
    : newCapture({ variance: known.relation === 'upper' ? 'out' : 'in', type: known.type }, undefined, 'incorporation');
  const replaced = replaceVariable(base.type, variable, stand);
  const implied: Implied[] = [];
  for (const relation of ['lower', 'upper'] as const) {
    if (base.relation !== relation && base.relation !== 'equal') continue;
    const type = exact
      ? replaced
      : (relation === 'upper' ? approximateUp : approximateDown)(replaced, INCORPORATION_CAPTURES);
    const bringsNull = isClass(type, 'kotlin.Nothing') && isMarkedNullable(type) && !isMarkedNullable(known.type);
    if (!exact && !bringsNull && !holdsUnprojected(type, known.type)) continue;
    if (!exact && (relation === 'lower' ? isNothing(type) : isNullableAny(type))) continue;
    if (!exact && !bringsNull && mentionsNothing(type) && !mentionsNothing(base.type) && !mentionsNothing(known.type))
      continue;
    implied.push({ relation, type, onlyNullability: !exact && bringsNull });
  }
  return implied;
}

function mentionsNothing(type: Type): boolean {
  return containsType(type, isNothing);
}

/** A bound that reaches the new type only under a projection says too little to be worth keeping. */
function holdsUnprojected(type: Type, wanted: Type): boolean {
  return (
    sameHead(type, wanted) ||
    containsType(type, (part) => {
      const rigid = lowerBound(part);
      return rigid.kind === 'class' && rigid.args.some((a) => a.variance === 'invariant' && sameHead(a.type, wanted));
    })
  );
}
