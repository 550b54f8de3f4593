/** A `const val` is copied into the code that reads it, so it must be a plain value that belongs to no instance. */
import { findModifier, forCallables } from './declared';

const CONSTANT_CLASS = /^kotlin\.(Boolean|Char|String|Float|Double|U?(Byte|Short|Int|Long))$/;

export const constProperties = forCallables((symbol, { reporter }) => {
  const node = symbol.declaration;
  const keyword = node?.kind === 'property' && findModifier(node, 'const');
  if (!keyword || symbol.kind !== 'variable' || symbol.mutable || symbol.variableKind === 'local') return;
  const { owner, type } = symbol;
  if (owner && owner.classKind !== 'object') {
    reporter.error(
      'CONST_VAL_NOT_TOP_LEVEL_OR_OBJECT',
      keyword,
      'A `const val` belongs at the top level or in a named or companion object.',
    );
  } else if (node.getter?.body) {
    reporter.error('CONST_VAL_WITH_GETTER', node.getter, 'A `const val` cannot have a getter.');
  } else if (node.delegate) {
    reporter.error('CONST_VAL_WITH_DELEGATE', node.delegate, 'A `const val` cannot have a delegate.');
  } else if (!node.initializer) {
    reporter.error('CONST_VAL_WITHOUT_INITIALIZER', keyword, 'A `const val` needs a value.');
  } else if (type.kind === 'class' && (type.nullable || !CONSTANT_CLASS.test(type.symbol.qualifiedName))) {
    reporter.error(
      'TYPE_CANT_BE_USED_FOR_CONST_VAL',
      keyword,
      'Only a number, a character, a `Boolean` or a `String` can be `const`.',
    );
  }
});
