/** What can be `inline`, and what the parameters of an inline function can be. */
import type * as ast from '../../syntax/ast';
import { functionShapeOf } from '../../types/function-types';
import { isMarkedNullable } from '../../types/nullability';
import type { FunctionSymbol } from '../../types/symbol';
import { hasBackingField } from '../backing-field';
import type { CheckContext } from '../rule';
import { findModifier, forCallables, isOverridable } from './declared';

function checkParameters(symbol: FunctionSymbol, node: ast.FunctionDeclaration, { reporter }: CheckContext): void {
  const inline = symbol.has('inline');
  node.parameters.forEach((parameter, index) => {
    const modifier = findModifier(parameter, 'noinline', 'crossinline');
    if (!inline && !modifier) return;
    const { type, name } = symbol.parameters[index];
    const shape = functionShapeOf(type);
    if (modifier && (!inline || (!shape && type.kind !== 'error'))) {
      const message = `\`${modifier.keyword}\` only applies to a function-typed parameter of an inline function.`;
      reporter.error('ILLEGAL_INLINE_PARAMETER_MODIFIER', modifier, message);
    }
    if (!inline || !shape || shape.reflective || modifier?.keyword === 'noinline') return;
    if (isMarkedNullable(type)) {
      reporter.error(
        'NULLABLE_INLINE_PARAMETER',
        parameter,
        `\`${name}\` may be null, so it cannot be inlined. Mark it \`noinline\`.`,
      );
    } else if (shape.suspend && !modifier && !symbol.has('suspend')) {
      const message = `\`${name}\` suspends and \`${symbol.name}\` does not. Mark it \`crossinline\` or \`noinline\`.`;
      reporter.error('INLINE_SUSPEND_FUNCTION_TYPE_UNSUPPORTED', parameter, message);
    }
  });
}

export const inlineDeclarations = forCallables((symbol, context) => {
  const { reporter, semantics } = context;
  const node = symbol.declaration;
  if (node?.kind !== 'function' && node?.kind !== 'property') return;
  if (node.kind === 'function' && symbol.kind === 'function') checkParameters(symbol, node, context);
  const parts = node.kind === 'property' ? [node, node.getter, node.setter] : [node];
  const keyword = parts.map((part) => part && findModifier(part, 'inline')).find(Boolean);
  if (!keyword) return;
  if (isOverridable(symbol)) {
    reporter.error(
      'DECLARATION_CANT_BE_INLINED',
      keyword,
      'A member that can be overridden cannot be `inline`: the code to copy is not known.',
    );
  } else if (node.kind === 'function' && symbol.visibility === 'local') {
    reporter.error('NOT_YET_SUPPORTED_LOCAL_INLINE_FUNCTION', keyword, 'A local function cannot be `inline`.');
  } else if (
    node.kind === 'property' &&
    symbol.visibility !== 'local' &&
    (node.delegate || hasBackingField(node, semantics))
  ) {
    reporter.error(
      'INLINE_PROPERTY_WITH_BACKING_FIELD',
      node.name,
      'An inline property cannot store a value. Give it a getter.',
    );
  }
});
