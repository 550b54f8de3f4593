import { isArray } from '../../infer/calls/report-argument';
import { hasModifier, type CollectionLiteral, type Node } from '../../syntax/ast';
import { builtinType } from '../../types/builtins';
import { classBoundsOf } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import type { CheckContext, Rule } from '../rule';

const allowsThem = (node: Node): boolean =>
  node.kind === 'annotation' || (node.kind === 'class' && hasModifier(node, 'annotation'));

const isInteger = (type: Type): boolean =>
  type.kind === 'class' && /^kotlin\.U?(Byte|Short|Int|Long)$/.test(type.symbol.qualifiedName);

function checkElements(literal: CollectionLiteral, expected: Type, { semantics, reporter }: CheckContext): void {
  if (!isArray(expected)) {
    reporter.error(
      'ARGUMENT_TYPE_MISMATCH',
      literal,
      `This is an array, and the parameter needs a ${quoteType(expected)}.`,
    );
    return;
  }
  const [{ symbol, args }] = classBoundsOf(expected);
  const wanted = args.length > 0 ? args[0].type : builtinType(symbol.qualifiedName.replace(/Array$/, ''));
  for (const element of literal.elements) {
    const type = semantics.types.get(element);
    if (!type || !wanted || isSubtype(type, wanted)) continue;
    // The elements were typed on their own, so an integer has not taken the array's width.
    if (isInteger(type) && isInteger(wanted)) continue;
    reporter.error(
      'ARGUMENT_TYPE_MISMATCH',
      element,
      `${quoteType(type)} is not a ${quoteType(wanted)}, which the array holds.`,
    );
  }
}

/** `[1, 2]` is an array only in an annotation. */
export const collectionLiterals: Rule = {
  annotation(node, context) {
    const args = node.args.length > 0 ? context.semantics.calls.get(node)?.args : undefined;
    for (const { expression, expected } of args ?? []) {
      if (expression?.kind === 'collectionLiteral' && !containsError(expected))
        checkElements(expression, expected, context);
    }
  },
  collectionLiteral(node, { ancestors, reporter }) {
    if (ancestors.some(allowsThem)) return;
    const message = 'Square brackets make an array only inside an annotation. Write `listOf(…)` or `arrayOf(…)`.';
    reporter.error('UNSUPPORTED_ARRAY_LITERAL_OUTSIDE_OF_ANNOTATION_ERROR', node, message);
    reporter.followOnError('UNSUPPORTED_FEATURE', node, 'Collection literals are an experimental feature.');
  },
};
