import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import { quoteType } from '../../types/print';

/** For a body whose end can be reached. `declaration` is the function itself, or an accessor's property. */
export function checkMissingReturn(
  node: ast.FunctionDeclaration | ast.Accessor,
  declaration: ast.Node,
  { semantics, reporter, text }: ResolvedFile,
): void {
  const { body } = node;
  if (body?.kind !== 'block' || text[body.end - 1] !== '}') return;
  const written = node.kind === 'function' ? node.returnType : undefined;
  const symbol = node.kind === 'accessor' && node.keyword === 'get' ? semantics.symbols.get(declaration) : undefined;
  const type = written ? semantics.typeRefs.get(written) : symbol?.kind === 'variable' ? symbol.type : undefined;
  if (!type || isUnit(type) || (type.kind === 'error' && (type.unsupported || !written))) return;
  const result = type.kind === 'error' ? 'a value' : quoteType(type);
  const message = `This must return ${result}, but its end can be reached without a \`return\`.`;
  reporter.error('NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY', { start: body.end - 1, end: body.end }, message);
}
