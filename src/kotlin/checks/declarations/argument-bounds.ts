/** Each argument of a written type must lie within the bounds of its parameter. */
import type * as ast from '../../syntax/ast';
import { isNullableAny } from '../../types/builtins';
import { quoteType } from '../../types/print';
import { remembered } from '../../types/remembered';
import { containsType } from '../../types/structure';
import { mapArguments, substituteProjections } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { ClassSymbol } from '../../types/symbol';
import { isPlainClass, lowerBound, upperBound, type ClassType, type Type } from '../../types/type';
import { enclosing, type CheckContext, type Rule } from '../rule';
import { forWholeTypes, writtenArguments, type Written } from './written-type';

/** `Enum<E>?` for Java's `Enum<E!>!`, so that a projection can take the place of `E`. */
function widest(bound: Type): Type {
  const rigid = upperBound(bound);
  if (rigid.kind !== 'class') return rigid;
  return mapArguments(rigid, (argument) =>
    argument.type ? { ...argument, type: lowerBound(argument.type) } : argument,
  );
}

/** The first bound of the parameter at `index` that its argument does not meet. */
function violatedBound(type: ClassType, index: number, argument: Type): Type | undefined {
  const { typeParameters } = type.symbol;
  const bounds = typeParameters[index].bounds.filter((bound) => !isNullableAny(bound));
  if (bounds.length === 0) return undefined;
  if (bounds.every(isPlainClass)) return bounds.find((bound) => !isSubtype(argument, bound));
  const args = new Map(typeParameters.map((parameter, i) => [parameter, type.args[i]]));
  const isProjected = type.args.some(({ variance }) => variance !== 'invariant');
  return bounds
    .filter((bound) => bound.kind !== 'parameter' || args.get(bound.symbol)?.variance !== 'star')
    .map((bound) => substituteProjections(isProjected ? widest(bound) : bound, args))
    .find((bound) => !isSubtype(argument, bound));
}

/** The parameters of an alias have no bounds, so what may depend on them is checked where the alias is used. */
function isCheckedInAlias(type: Type): boolean {
  return type.kind === 'class' && type.args.length === 0;
}

const isBounded = remembered(({ typeParameters }: ClassSymbol): boolean =>
  typeParameters.some(({ bounds }) => !bounds.every(isNullableAny)),
);
const hasBoundedParameter = (type: Type): boolean =>
  type.kind === 'class' && type.args.length > 0 && isBounded(type.symbol);

function checkType(whole: Written, lenient: boolean, context: CheckContext): void {
  const { type } = whole;
  if (type.kind !== 'class' || !containsType(type, hasBoundedParameter)) return;
  const inAlias = !!enclosing(context, 'typeAlias');
  writtenArguments(whole).forEach((argument, index) => {
    if (!argument) return;
    // The arguments of a bare type, and those that an inner class takes from around it, are not written.
    if (whole.ref && !argument.ref && !type.alias) return;
    const expected =
      !inAlias || isCheckedInAlias(argument.type) ? violatedBound(type, index, argument.type) : undefined;
    if (expected) {
      const parameter = type.symbol.typeParameters[index];
      const needs = `\`${parameter.container.name}\` needs its \`${parameter.name}\` to be a subtype of ${quoteType(expected)}`;
      const prefix = type.alias ? `\`${type.alias.symbol.name}\` stands for a \`${type.symbol.name}\`. ` : '';
      const message = `${prefix}${needs}, and ${quoteType(argument.type)} is not.`;
      const cause = { kind: 'bound', parameter, actual: argument.type, expected } as const;
      if (type.alias)
        context.reporter.error('UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION', argument.at, message, cause);
      else if (!lenient) context.reporter.error('UPPER_BOUND_VIOLATED', argument.at, message, cause);
      else
        context.reporter.warning(
          'UPPER_BOUND_VIOLATED_IN_TYPE_OPERATOR_OR_PARAMETER_BOUNDS_WARNING',
          argument.at,
          message,
          cause,
        );
    }
    checkType(argument, false, context);
  });
}

/** kotlinc once missed violations after `is` and `as` and in the bounds of a function, and so far only warns of them. */
function isLenientPlace({ ancestors }: CheckContext): boolean {
  const [grandparent, { kind }] = ancestors.slice(-2);
  if (kind === 'typeParameter' || kind === 'typeConstraint') return grandparent.kind !== 'class';
  return kind === 'cast' || kind === 'is' || kind === 'isCondition';
}

function checkReferenceReceiver(node: ast.CallableReference, context: CheckContext): void {
  const { receiver } = node;
  const type = context.semantics.referenceTypes.get(node);
  if (!type || (receiver?.kind !== 'name' && receiver?.kind !== 'member') || !receiver.typeArguments) return;
  const { start, end, name, typeArguments: args } = receiver;
  const ref: ast.TypeRef = { kind: 'namedType', start, end, segments: [{ start, end, name, args }] };
  checkType({ type, ref, at: ref }, false, context);
}

export const argumentBounds: Rule = {
  ...forWholeTypes((whole, context) => {
    if (!isPlainClass(whole.type)) checkType(whole, isLenientPlace(context), context);
  }),
  reference: checkReferenceReceiver,
};
