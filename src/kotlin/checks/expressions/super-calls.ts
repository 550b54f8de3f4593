import type { ResolvedCall } from '../../infer/semantics';
import type { CallRule } from '../call-rule';

export function isSuperCall({ dispatchReceiver }: ResolvedCall): boolean {
  return dispatchReceiver?.kind === 'expression' && dispatchReceiver.expression.kind === 'super';
}

export const superCalls: CallRule = (call, _node, { reporter }) => {
  if (!isSuperCall(call)) return;
  const { symbol, at, args } = call;
  if (symbol.modality === 'abstract') {
    const message = `\`${symbol.name}\` is abstract in the supertype, so \`super\` has nothing to run.`;
    reporter.error('ABSTRACT_SUPER_CALL', at, message);
  }
  if (symbol.kind !== 'function' || !call.applicable) return;
  const omitted = symbol.parameters.find(
    (one) => !one.varargElement && !args.some(({ parameter }) => parameter === one),
  );
  if (omitted) {
    const message = `A \`super\` call cannot use default values. Pass \`${omitted.name}\`.`;
    reporter.error('SUPER_CALL_WITH_DEFAULT_PARAMETERS', at, message);
  }
};
