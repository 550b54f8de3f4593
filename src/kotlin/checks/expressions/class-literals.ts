import type * as ast from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import { isMarkedNullable, mayBeNull } from '../../types/nullability';
import { quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import type { Type } from '../../types/type';
import type { Rule } from '../rule';
import { reportNotReified } from './reified-arguments';

/** Only an array keeps its type argument at run time. */
function isRuntimeClass(type: Type | undefined): boolean {
  if (type?.kind === 'parameter') return type.symbol.reified;
  if (type?.kind !== 'class') return false;
  return isClass(type, 'kotlin.Array') ? isRuntimeClass(type.args[0]?.type) : type.args.length === 0;
}

function writesTypeArguments(qualifier: ast.Expression): boolean {
  if (qualifier.kind === 'member') return !!qualifier.typeArguments || writesTypeArguments(qualifier.receiver);
  return qualifier.kind === 'name' && !!qualifier.typeArguments;
}

export const classLiterals: Rule = {
  classLiteral(node, { semantics, reporter }) {
    const type = semantics.referenceTypes.get(node);
    if (!type) {
      const value = semantics.types.get(node.receiver);
      if (!value || !mayBeNull(value)) return;
      const message = `A value of type ${quoteType(value)} may be \`null\`, which has no class.`;
      reporter.error('EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS', node.receiver, message);
    } else if (node.nullableReceiver || isMarkedNullable(type)) {
      reporter.error('NULLABLE_TYPE_IN_CLASS_LITERAL_LHS', node, 'A class is never nullable. Leave out the `?`.');
    } else if (type.kind === 'parameter') {
      if (!type.symbol.reified) reportNotReified(type.symbol, node, reporter);
    } else if (writesTypeArguments(node.receiver) && !containsError(type) && !isRuntimeClass(type)) {
      const message = `Type arguments are erased, so ${quoteType(type)} has no class of its own. Leave them out.`;
      reporter.error('CLASS_LITERAL_LHS_NOT_A_CLASS', node, message);
    }
  },
};
