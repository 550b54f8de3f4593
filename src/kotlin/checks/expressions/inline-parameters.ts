/** An inlined lambda is code, not an object: it can be called or handed to another inline function, and no more. */
import type { ResolvedCall } from '../../infer/semantics';
import { unwrap, type Node } from '../../syntax/ast';
import { crossesBoundary, isInlinable, isInline, passingOf } from '../inlining';
import type { CheckContext } from '../rule';
import type { CallRule } from '../call-rule';
import { enclosingInline } from './inline-context';

function isInvoked(read: ResolvedCall, node: Node, { ancestors, semantics }: CheckContext): boolean {
  if (semantics.calls.get(node)?.variable === read) return true;
  const [call, parent] = ancestors.filter(({ kind }) => kind !== 'parenthesized').slice(-2);
  if (parent.kind === 'call') return true;
  if (parent.kind !== 'member' || call.kind !== 'call' || call.callee !== parent) return false;
  return !parent.safe && parent.name.text === 'invoke' && unwrap(parent.receiver) === node;
}

export const inlineParameters: CallRule = (read, node, context) => {
  const { symbol, at } = read;
  if (symbol.kind !== 'variable' || symbol.variableKind !== 'parameter' || !isInlinable(symbol)) return;
  const inline = enclosingInline(context);
  if (inline?.symbol.kind !== 'function' || !inline.symbol.parameters.includes(symbol)) return;

  const name = `\`${symbol.name}\``;
  if (context.ancestors[inline.index + 1]?.kind === 'parameter') {
    const message = `${name} is inlined, so a default value cannot use it.`;
    context.reporter.error('NOT_SUPPORTED_INLINE_PARAMETER_IN_INLINE_PARAMETER_DEFAULT_VALUE', at, message);
  }
  let escapes = crossesBoundary(inline.index, context);
  if (!isInvoked(read, node, context)) {
    const passing = passingOf(node, context.ancestors.length - 1, context);
    if (passing === 'unresolved') return;
    if (!passing || !isInline(passing.call.symbol) || !isInlinable(passing.argument.parameter)) {
      const message = `${name} is inlined, so there is no object to store or pass on. Call it, or mark it \`noinline\`.`;
      return context.reporter.error('USAGE_IS_NOT_INLINABLE', at, message);
    }
    escapes ||= passing.argument.parameter.has('crossinline');
  }
  if (escapes && !symbol.has('crossinline')) {
    const message = `${name} may hold a \`return\`, which cannot work from here. Mark it \`crossinline\`.`;
    context.reporter.error('NON_LOCAL_RETURN_NOT_ALLOWED', at, message);
  }
};
