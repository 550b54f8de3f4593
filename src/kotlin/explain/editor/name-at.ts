/** The declaration that the name under the cursor stands for. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import type { KotlinSymbol } from '../../types/symbol';
import { covers } from '../wording/places';

export interface Named {
  span: ast.Span;
  symbol: KotlinSymbol;
  node: ast.Node;
  /** For a use of a function or variable. */
  call?: ResolvedCall;
}

export function nameAt({ tree, semantics }: ResolvedFile, offset: number): Named | undefined {
  const [node, parent] = pathAt(tree, offset).reverse();
  const named = (span: ast.Span, symbol: KotlinSymbol | undefined, call?: ResolvedCall): Named | undefined =>
    symbol && covers(span, offset) && span.start < span.end
      ? { span: { start: span.start, end: span.end }, symbol, node, call }
      : undefined;

  switch (node.kind) {
    case 'namedType': {
      const name = node.segments.find((segment) => covers(segment.name, offset))?.name;
      return name && named(name, semantics.typeNames.get(name));
    }
    case 'name':
    case 'member':
    case 'reference': {
      const invocation = parent?.kind === 'call' && parent.callee === node ? semantics.calls.get(parent) : undefined;
      const call = invocation?.variable ?? invocation ?? semantics.calls.get(node);
      return call ? named(node.name, call.symbol, call) : named(node.name, semantics.qualifiers.get(node)?.classifier);
    }
    case 'argument': {
      const parameter =
        parent && semantics.calls.get(parent)?.args.find(({ expression }) => expression === node.value)?.parameter;
      return node.name && named(node.name, parameter);
    }
    case 'infix':
    case 'binary': {
      const call = semantics.calls.get(node);
      return named(node.kind === 'infix' ? node.name : node.operatorSpan, call?.symbol, call);
    }
    case 'parameter':
      return named(node.name, semantics.constructorProperties.get(node) ?? semantics.symbols.get(node));
    default:
      return 'name' in node && node.name ? named(node.name, semantics.symbols.get(node)) : undefined;
  }
}
