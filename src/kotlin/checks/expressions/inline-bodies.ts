/** What the compiler cannot copy to a call site. */
import { unwrap, type ClassDeclaration, type FunctionDeclaration } from '../../syntax/ast';
import { isInlinable } from '../inlining';
import { parentOf, type CheckContext, type Rule } from '../rule';
import type { CallRule } from '../call-rule';
import { enclosingInline } from './inline-context';

function checkLocalDeclaration(node: ClassDeclaration | FunctionDeclaration, context: CheckContext): void {
  if (parentOf(context)?.kind !== 'block') return;
  const inline = enclosingInline(context);
  const inObject = inline && context.ancestors.slice(inline.index).some(({ kind }) => kind === 'class');
  if (!inline || inObject) return;
  const message = `An inline function cannot hold a local ${node.kind}.`;
  context.reporter.error('NOT_YET_SUPPORTED_IN_INLINE', node.name, message);
}

export const inlineBodies: Rule = {
  class: checkLocalDeclaration,
  function: checkLocalDeclaration,
  parameter(node, context) {
    if (!node.defaultValue || enclosingInline(context)?.index !== context.ancestors.length - 1) return;
    const symbol = context.semantics.symbols.get(node);
    if (symbol?.kind !== 'variable' || !isInlinable(symbol)) return;
    if (['lambda', 'anonymousFunction', 'reference', 'null', 'missing'].includes(unwrap(node.defaultValue).kind))
      return;
    const message = `\`${symbol.name}\` is inlined, so its default must be a lambda or a \`::\` reference.`;
    context.reporter.error('INVALID_DEFAULT_FUNCTIONAL_PARAMETER_FOR_INLINE', node.defaultValue, message);
  },
};

export const inlineRecursion: CallRule = ({ symbol, at }, _node, context) => {
  if (!symbol.has('inline') || enclosingInline(context)?.symbol !== symbol) return;
  const message = `\`${symbol.name}\` is inline, so it cannot use itself: the copying would never end.`;
  context.reporter.error('RECURSION_IN_INLINE', at, message);
};
