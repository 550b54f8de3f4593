/** Comparisons between values that can never be equal. */
import type * as ast from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import { acceptsNull } from '../../types/nullability';
import { quoteType } from '../../types/print';
import { equalTypes } from '../../types/subtyping';
import type { ClassSymbol } from '../../types/symbol';
import { effectiveVariance, lowerBound, type Type } from '../../types/type';
import { enclosing, type CheckContext, type Rule } from '../rule';
import { areDisjoint, classesOf } from './disjoint-types';
import { operandType } from './operand-types';

const PRIMITIVE = /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/;

const isPrimitive = (symbol: ClassSymbol): boolean => PRIMITIVE.test(symbol.qualifiedName);
const isEnum = (symbol: ClassSymbol): boolean => symbol.classKind === 'enum';
const isValueClass = (symbol: ClassSymbol): boolean => symbol.has('value') || symbol.has('inline');

/** Any other class may override `equals` to accept anything. */
function hasKnownEquals(symbol: ClassSymbol): boolean {
  return isPrimitive(symbol) || isEnum(symbol) || isValueClass(symbol) || symbol.qualifiedName === 'kotlin.String';
}

/** kotlinc only warns when both sides could have subtypes, and counts enums and most generic types among those. */
function couldHaveSubtypes(type: Type): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind !== 'class' || rigid.symbol.modality !== 'final' || isEnum(rigid.symbol)) return true;
  return rigid.args.some((argument, index) => {
    if (!argument.type) return true;
    const parameter = rigid.symbol.typeParameters[index];
    const variance = effectiveVariance(parameter.variance, argument.variance);
    const belowBound = parameter.bounds.some((bound) => !equalTypes(argument.type, bound));
    return (variance !== 'out' && belowBound) || (variance !== 'in' && couldHaveSubtypes(argument.type));
  });
}

type Comparison = 'equals' | 'identity' | 'branch';

function faultOf(comparison: Comparison, left: Type, right: Type): string | undefined {
  const classes = [...classesOf(left), ...classesOf(right)];
  const bothNullable = acceptsNull(left) && acceptsNull(right);
  if (comparison === 'identity') {
    if ([left, right].some((type) => isClass(type, 'kotlin.Nothing') && acceptsNull(type))) return undefined;
    if (classes.some(isValueClass)) return 'FORBIDDEN_IDENTITY_EQUALS';
    if (classes.some(isPrimitive)) return areDisjoint(left, right) ? 'FORBIDDEN_IDENTITY_EQUALS' : undefined;
  }
  const judged = comparison === 'identity' ? !bothNullable : classes.some(hasKnownEquals);
  if (!judged || !areDisjoint(left, right)) return undefined;
  if (!couldHaveSubtypes(left) || !couldHaveSubtypes(right)) {
    return comparison === 'branch' ? 'INCOMPATIBLE_TYPES' : 'EQUALITY_NOT_APPLICABLE';
  }
  const bothClasses = lowerBound(left).kind === 'class' && lowerBound(right).kind === 'class';
  return classes.some(isEnum) && bothClasses && !bothNullable ? 'INCOMPATIBLE_ENUM_COMPARISON_ERROR' : undefined;
}

function check(
  comparison: Comparison,
  at: ast.Span,
  first: ast.WhenExpression['subject'],
  second: ast.Expression,
  context: CheckContext,
): void {
  if (second.kind === 'null') return;
  const left = operandType(first, context.semantics)?.declared;
  const right = operandType(second, context.semantics)?.declared;
  const code = left && right && faultOf(comparison, left, right);
  if (!code) return;
  const message = areDisjoint(left, right)
    ? `A value of type ${quoteType(left)} can never equal one of type ${quoteType(right)}.`
    : 'An instance of a value class has no identity to compare. Use `==`.';
  context.reporter.error(code, at, message);
}

export const equality: Rule = {
  binary(node, context) {
    const { operator, left, right } = node;
    if (operator === '==' || operator === '!=') check('equals', node, left, right, context);
    else if (operator === '===' || operator === '!==') check('identity', node, left, right, context);
  },
  valueCondition: (node, context) => check('branch', node, enclosing(context, 'when')?.subject, node.value, context),
};
