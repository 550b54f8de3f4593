/** What a call tells the flow analysis: lambdas that run in place, and what its contract implies. */
import { unwrap } from '../../syntax/ast';
import { functionShapeOf } from '../../types/function-types';
import { isMarkedNullable } from '../../types/nullability';
import type { Body } from '../body';
import { assumeCondition, contractOf, invocationKind, type ContractCall } from '../flow/contracts';
import { Value, type Implications } from '../flow/flow';
import type { Candidate } from './candidate';

export function markInPlace(body: Body, { symbol, site, mapping }: Candidate): void {
  if (symbol.kind !== 'function') return;
  site.args.forEach(({ operand }, i) => {
    const parameter = mapping[i];
    if (operand.open?.kind !== 'lambda' || !parameter || !operand.expression) return;
    const takesFunction = functionShapeOf(parameter.type) && !isMarkedNullable(parameter.type);
    const kind = takesFunction ? invocationKind(symbol, parameter) : undefined;
    if (kind) body.semantics.inPlace.set(unwrap(operand.expression), kind);
  });
}

/** Applies what holds whenever the call returns, and gives a value that knows what each result would imply. */
export function applyContract(body: Body, candidate: Candidate): Value | undefined {
  const { symbol, site, target, mapping } = candidate;
  const effects = symbol.kind === 'function' ? contractOf(symbol)?.effects : undefined;
  if (symbol.kind !== 'function' || !effects?.length) return undefined;
  const call: ContractCall = {
    symbol,
    valueOf: (name) =>
      name === undefined
        ? (target.extension ?? target.dispatch)?.value
        : site.args[mapping.findIndex((parameter) => parameter?.name === name)]?.operand.value,
    substitute: (type) => candidate.current(candidate.seen(type)),
  };
  const implies: Implications = {};
  for (const { when, condition } of effects) {
    if (when === 'returns') body.flow = assumeCondition(body.flow, condition, true, call);
    else {
      const earlier = implies[when];
      implies[when] = (flow) => assumeCondition(earlier?.(flow) ?? flow, condition, true, call);
    }
  }
  return new Value(false, implies);
}
