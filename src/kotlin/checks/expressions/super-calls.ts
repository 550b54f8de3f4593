import type { ResolvedCall, Semantics } from '../../infer/semantics';
import { superclassChain } from '../../symbols/supertypes';
import { isSubclass } from '../../types/hierarchy';
import type { CallRule } from '../call-rule';
import { classesOf } from './disjoint-types';

export function isSuperCall({ dispatchReceiver }: ResolvedCall): boolean {
  return dispatchReceiver?.kind === 'expression' && dispatchReceiver.expression.kind === 'super';
}

/** A superclass can implement an interface's member without declaring it, through `by`. */
function isDelegated({ symbol: { owner }, dispatchReceiver }: ResolvedCall, { typeRefs }: Semantics): boolean {
  const superclasses = dispatchReceiver ? classesOf(dispatchReceiver.type).flatMap(superclassChain) : [];
  return superclasses
    .flatMap(({ declaration }) => declaration.supertypes)
    .some((entry) => {
      const type = entry.delegate && typeRefs.get(entry.type);
      return type?.kind === 'class' && !!owner && isSubclass(type.symbol, owner);
    });
}

export const superCalls: CallRule = (call, _node, { semantics, reporter }) => {
  if (!isSuperCall(call)) return;
  const { symbol, at, args } = call;
  if (symbol.modality === 'abstract' && !isDelegated(call, semantics)) {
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
