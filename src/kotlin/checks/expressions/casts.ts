/** `is` and `as`: what erasure hides from them, and tests that can never succeed. */
import type * as ast from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import { acceptsNull, mayBeNull, withNullability } from '../../types/nullability';
import { printType, quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { STAR, type Type } from '../../types/type';
import { enclosing, type CheckContext, type Rule } from '../rule';
import { areDisjoint } from './disjoint-types';
import { isErased } from './erasure';
import { operandType } from './operand-types';

function targetOf(node: { type: ast.TypeRef }, { semantics }: CheckContext): Type | undefined {
  const type = semantics.typeRefs.get(node.type);
  return type && !containsError(type) ? type : undefined;
}

function whatIsErased(target: Type): string {
  if (target.kind === 'parameter') return `what \`${target.symbol.name}\` stands for is not known at run time`;
  if (target.kind !== 'class') return 'the type is not known at run time';
  const visible = printType({ ...target, alias: undefined, args: target.args.map(() => STAR) });
  return `type arguments are erased, so all that is left at run time is \`${visible}\``;
}

function checkTest(
  node: ast.Node & { type: ast.TypeRef },
  operand: ast.WhenExpression['subject'],
  context: CheckContext,
): void {
  const source = operandType(operand, context.semantics);
  const target = targetOf(node, context);
  if (!source || !target) return;
  const { declared, narrowed } = source;
  if (isErased(narrowed, target)) {
    const message = `Cannot test for ${quoteType(target)}: ${whatIsErased(target)}.`;
    const cause = { kind: 'erased', node, actual: narrowed, expected: target } as const;
    context.reporter.error('CANNOT_CHECK_FOR_ERASED', node.type, message, cause);
  } else if (areDisjoint(declared, target)) {
    const never = `No object is both ${quoteType(declared)} and ${quoteType(target)}`;
    if (acceptsNull(declared) && acceptsNull(target)) {
      const message = `${never}, so this only tests for \`null\`. Compare with \`null\` instead.`;
      context.reporter.error('IMPOSSIBLE_IS_CHECK_RELYING_ON_NULL_ERROR', node, message);
    } else {
      context.reporter.error('IMPOSSIBLE_IS_CHECK_ERROR', node, `${never}, so this test always gives the same answer.`);
    }
  }
}

export const casts: Rule = {
  is: (node, context) => checkTest(node, node.operand, context),
  isCondition: (node, context) => checkTest(node, enclosing(context, 'when')?.subject, context),
  cast(node, context) {
    const { declared, narrowed: source } = operandType(node.operand, context.semantics) ?? {};
    const target = targetOf(node, context);
    if (!declared || !source || !target) return;
    if (node.safe && isSubtype(source, withNullability(target, true))) return;
    const nullToNotNull = isClass(source, 'kotlin.Nothing') && !mayBeNull(target);
    if (nullToNotNull || !isErased(source, target) || areDisjoint(source, target) || areDisjoint(declared, target))
      return;
    const message =
      `Nothing checks this cast from ${quoteType(source)} to ${quoteType(target)} in full: ${whatIsErased(target)}. ` +
      'A wrong value would fail later, where it is used.';
    const at = { start: node.operatorSpan.start, end: node.end };
    context.reporter.warning('UNCHECKED_CAST', at, message, { kind: 'erased', node, actual: source, expected: target });
  },
};
