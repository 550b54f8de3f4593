import { hasModifier, type Node } from '../../syntax/ast';
import type { CallableSymbol } from '../../types/symbol';
import type { CheckContext } from '../rule';

export interface InlineContext {
  symbol: CallableSymbol;
  /** The place of the function or accessor among the ancestors. */
  index: number;
}

function isMarkedInline(node: Node): boolean {
  return (
    (node.kind === 'function' || node.kind === 'accessor' || node.kind === 'property') && hasModifier(node, 'inline')
  );
}

/** The inline function or property whose code the current node is part of. */
export function enclosingInline({ ancestors, semantics }: CheckContext): InlineContext | undefined {
  const index = ancestors.findIndex(isMarkedInline);
  if (index < 0) return undefined;
  const symbol = semantics.symbols.get(ancestors[ancestors[index].kind === 'accessor' ? index - 1 : index]);
  return symbol?.kind === 'function' || symbol?.kind === 'variable' ? { symbol, index } : undefined;
}
