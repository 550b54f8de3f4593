/** Operators that are called although they give the wrong result. */
import { booleanType, isUnit } from '../../types/builtins';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import type { Rule } from '../rule';

export const operatorResults: Rule = {
  assignment(node, { semantics, reporter }) {
    const compound = node.operator === '=' ? undefined : semantics.compounds.get(node);
    if (!compound || compound.stores) return;
    const { type, symbol, applicable } = compound.operator;
    if (!applicable || type.kind === 'error' || isUnit(type)) return;
    const message = `\`${symbol.name}\` has to give \`Unit\` to be used for \`${node.operator}\`, not ${quoteType(type)}.`;
    reporter.error('ASSIGNMENT_OPERATOR_SHOULD_RETURN_UNIT', node.operatorSpan, message);
  },
  for(node, { semantics, reporter }) {
    const type = semantics.loops.get(node)?.hasNext.type;
    if (!type || isSubtype(type, booleanType())) return;
    const message = `The iterator's \`hasNext\` has to give \`Boolean\`, not ${quoteType(type)}.`;
    reporter.error('HAS_NEXT_FUNCTION_TYPE_MISMATCH', node.iterable, message);
  },
};
