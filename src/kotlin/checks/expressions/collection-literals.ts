import { hasModifier, type Node } from '../../syntax/ast';
import type { Rule } from '../rule';

const allowsThem = (node: Node): boolean =>
  node.kind === 'annotation' || (node.kind === 'class' && hasModifier(node, 'annotation'));

/** `[1, 2]` is an array only in an annotation. */
export const collectionLiterals: Rule = {
  collectionLiteral(node, { ancestors, reporter }) {
    if (ancestors.some(allowsThem)) return;
    const message = 'Square brackets make an array only inside an annotation. Write `listOf(…)` or `arrayOf(…)`.';
    reporter.error('UNSUPPORTED_ARRAY_LITERAL_OUTSIDE_OF_ANNOTATION_ERROR', node, message);
    reporter.followOnError('UNSUPPORTED_FEATURE', node, 'Collection literals are an experimental feature.');
  },
};
