import { unwrap } from '../../syntax/ast';
import type { CallRule } from '../call-rule';
import { enclosingInline } from './inline-context';

/** `::name.isInitialized` is compiled to a direct read of the property's field. */
export const lateinitTest: CallRule = ({ symbol, extensionReceiver, at }, _node, context) => {
  if (symbol.name !== 'isInitialized' || symbol.kind !== 'variable' || symbol.source.origin !== 'kotlin') return;
  const { semantics, reporter, ancestors } = context;
  const reference = extensionReceiver?.kind === 'expression' ? unwrap(extensionReceiver.expression) : undefined;
  if (reference?.kind !== 'reference') {
    return reporter.error('LATEINIT_INTRINSIC_CALL_ON_NON_LITERAL', at, 'Write this directly after `::name`.');
  }
  const property = semantics.calls.get(reference)?.symbol;
  if (!property) return;
  if (!property.has('lateinit')) {
    reporter.error('LATEINIT_INTRINSIC_CALL_ON_NON_LATEINIT', at, `\`${property.name}\` is not \`lateinit\`.`);
  } else if (property.owner && !ancestors.includes(property.owner.declaration)) {
    const message = `Only code inside \`${property.owner.name}\` can ask whether \`${property.name}\` is initialised.`;
    reporter.error('LATEINIT_INTRINSIC_CALL_ON_NON_ACCESSIBLE_PROPERTY', at, message);
  } else if (enclosingInline(context)) {
    reporter.error('LATEINIT_INTRINSIC_CALL_IN_INLINE_FUNCTION', at, 'An inline function cannot use `isInitialized`.');
  }
};
