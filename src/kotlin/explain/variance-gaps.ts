/** Where two types of one generic class disagree, and whether a variance would reconcile them. */
import { supertypesAs } from '../types/hierarchy';
import { isSubtype } from '../types/subtyping';
import type { TypeParameterSymbol } from '../types/symbol';
import { effectiveVariance, lowerBound, type Projection, type Type } from '../types/type';

export interface Gap {
  parameter: TypeParameterSymbol;
  /** The indexes of the type arguments that lead here from the whole expected type. */
  path: readonly number[];
  given: Type;
  wanted: Projection;
  /** The variance under which the two would agree. */
  needs: 'in' | 'out' | undefined;
}

const MAX_DEPTH = 4;

/** Outer gaps come first. A derivation stops at the first argument that fails; this lists them all. */
export function gapsBetween(actual: Type, expected: Type, outer: readonly number[] = []): Gap[] {
  const target = lowerBound(expected);
  const seen = target.kind === 'class' && outer.length < MAX_DEPTH && supertypesAs(actual, target.symbol)[0];
  if (!seen) return [];
  return target.args.flatMap((wanted, i): Gap[] => {
    const given = seen.args[i]?.type;
    if (!wanted.type || !given) return [];
    const parameter = target.symbol.typeParameters[i];
    const variance = effectiveVariance(parameter.variance, wanted.variance);
    const [below, above] = [isSubtype(given, wanted.type), isSubtype(wanted.type, given)];
    if (variance === 'out' ? below : variance === 'in' ? above : below && above) return [];

    const path = [...outer, i];
    const inner = variance === 'in' ? gapsBetween(wanted.type, given, path) : gapsBetween(given, wanted.type, path);
    const isOnlyInside = inner.length > 0 && inner.every(({ needs }) => needs);
    if (isOnlyInside && variance !== 'invariant') return inner;
    const needs = below ? 'out' : above ? 'in' : undefined;
    if (needs && !isOnlyInside) return [{ parameter, path, given, wanted, needs }];
    return [{ parameter, path, given, wanted, needs: isOnlyInside ? 'out' : undefined }, ...inner];
  });
}
