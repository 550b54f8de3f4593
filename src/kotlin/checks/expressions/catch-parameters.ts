import { builtinType, isNothing } from '../../types/builtins';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import type { Rule } from '../rule';

export const catchParameters: Rule = {
  catch({ parameter }, { semantics, reporter }) {
    if (parameter.binding) {
      const message = `A \`catch\` parameter takes no \`${parameter.binding.keyword}\`.`;
      reporter.error('VAL_OR_VAR_ON_CATCH_PARAMETER', parameter.binding, message);
    }
    if (parameter.defaultValue) {
      reporter.error('CATCH_PARAMETER_WITH_DEFAULT_VALUE', parameter, 'A `catch` parameter takes no default value.');
    }
    const type = parameter.type && semantics.typeRefs.get(parameter.type);
    if (!type) return;
    if (type.kind === 'parameter' && !type.symbol.reified) {
      const message = `${quoteType(type)} is erased, so \`catch\` cannot test for it at run time.`;
      reporter.error('TYPE_PARAMETER_IN_CATCH_CLAUSE', parameter, message, {
        kind: 'notReified',
        parameter: type.symbol,
      });
    }
    if (isNothing(type) || !isSubtype(type, builtinType('kotlin.Throwable'))) {
      reporter.error(
        'THROWABLE_TYPE_MISMATCH',
        parameter,
        `Only a \`Throwable\` can be caught, not ${quoteType(type)}.`,
      );
    }
  },
};
