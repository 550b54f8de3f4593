/** What may bound a type parameter, alone and together with other bounds. */
import type * as ast from '../../syntax/ast';
import { quoteType } from '../../types/print';
import { containsError, sameHead, sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext, Rule } from '../rule';
import { boundRefs } from './declared';
import { findInconsistency } from './inconsistent-arguments';

interface Bound {
  type: Type;
  ref: ast.TypeRef;
}

/** Whether any type other than itself and `Nothing` lies below it. */
function hasSubtypes(type: Type): boolean {
  if (type.kind !== 'class' || type.nullable) return true;
  const { modality, classKind, typeParameters } = type.symbol;
  if (modality !== 'final' || classKind === 'enum') return true;
  return type.args.some((argument, index) => {
    if (argument.variance === 'star') return true;
    const { variance: declared, bounds } = typeParameters[index];
    const variance = argument.variance === 'invariant' ? declared : argument.variance;
    const canWiden = (): boolean =>
      bounds.some((bound) => !sameType(argument.type, bound) && isSubtype(argument.type, bound));
    return (variance !== 'out' && canWiden()) || (variance !== 'in' && hasSubtypes(argument.type));
  });
}

function checkEach(
  { name, container, declaration }: TypeParameterSymbol,
  bounds: Bound[],
  { reporter }: CheckContext,
): void {
  for (const { type, ref } of bounds) {
    if (!hasSubtypes(type) && !container.has('override')) {
      const message = `${quoteType(type)} has no subtypes, so \`${name}\` can only be ${quoteType(type)} itself.`;
      reporter.warning('FINAL_UPPER_BOUND', ref, message);
    }
    if (type.kind !== 'class') continue;
    if (type.extension) {
      const message = 'A function type with a receiver cannot be a bound. Write the receiver as the first parameter.';
      reporter.error('UPPER_BOUND_IS_EXTENSION_OR_CONTEXT_FUNCTION_TYPE', ref, message);
    }
    if (
      !type.nullable &&
      /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)?Array$/.test(type.symbol.qualifiedName)
    ) {
      reporter.error('UPPER_BOUND_CANNOT_BE_ARRAY', declaration ?? ref, 'On the JVM an array type cannot be a bound.');
    }
  }
}

function checkRepeats(name: string, bounds: Bound[], { reporter }: CheckContext): boolean {
  let firstClass: Type | undefined;
  let repeated = false;
  bounds.forEach(({ type, ref }, index) => {
    const repeats = type.kind === 'class' ? sameHead : sameType;
    if (bounds.slice(0, index).some((earlier) => repeats(earlier.type, type))) {
      repeated = true;
      reporter.error('REPEATED_BOUND', ref, `\`${name}\` already has this bound.`);
    } else if (type.kind === 'class' && type.symbol.classKind !== 'interface') {
      firstClass ??= type;
      if (firstClass === type) return;
      const message = `\`${name}\` is already bounded by the class ${quoteType(firstClass)}. Its other bounds must be interfaces.`;
      reporter.error('ONLY_ONE_CLASS_BOUND_ALLOWED', ref, message);
    }
  });
  return repeated;
}

function checkParameterAsBound(node: ast.TypeParameter, all: Bound[], { reporter }: CheckContext): void {
  const bounds = all.filter(({ type }, index) => !all.slice(0, index).some((earlier) => sameType(earlier.type, type)));
  const parameter = bounds.findLast(({ type }) => type.kind === 'parameter');
  if (!parameter || bounds.length < 2) return;
  const { ref } = bounds.find(({ type }) => type.kind !== 'parameter') ?? parameter;
  const message = `\`${node.name.text}\` is bounded by the type parameter ${quoteType(parameter.type)}, so it can have no other bound.`;
  const at = bounds.length === 2 && ref !== node.bound ? ref : node;
  reporter.error('BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER', at, message);
}

function checkSatisfiable(node: ast.TypeParameter, types: Type[], { reporter }: CheckContext): void {
  for (const closed of types.filter((type) => !hasSubtypes(type))) {
    const other = types.find((type) => !isSubtype(closed, type) && !isSubtype(type, closed));
    if (!other) continue;
    const message = `No type is both ${quoteType(closed)} and ${quoteType(other)}, so nothing can be \`${node.name.text}\`.`;
    reporter.error('CONFLICTING_UPPER_BOUNDS', node, message);
  }
}

export const parameterBounds: Rule = {
  typeParameter(node, context) {
    const symbol = context.semantics.symbols.get(node);
    if (symbol?.kind !== 'typeParameter') return;
    const bounds = boundRefs(symbol)
      .map((ref, index) => ({ ref, type: symbol.bounds[index] }))
      .filter(({ type }) => type.kind !== 'error');
    checkEach(symbol, bounds, context);
    if (bounds.length < 2) return;
    const types = bounds.map(({ type }) => type).filter((type) => !containsError(type));
    checkParameterAsBound(node, bounds, context);
    checkSatisfiable(node, types, context);
    if (checkRepeats(symbol.name, bounds, context)) return;
    const inconsistency = findInconsistency(types);
    if (inconsistency)
      context.reporter.error('INCONSISTENT_TYPE_PARAMETER_BOUNDS', node, `\`${symbol.name}\` ${inconsistency}`);
  },
};
