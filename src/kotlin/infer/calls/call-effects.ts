/** What a call tells the flow analysis: lambdas that run in place, and what its contract implies. */
import { unwrap, type Expression } from '../../syntax/ast';
import { functionShapeOf } from '../../types/function-types';
import { isMarkedNullable, makeNotNull, mayBeNull } from '../../types/nullability';
import type { Body } from '../body';
import { assumeCondition, contractOf, invocationKind, type ContractCall } from '../flow/contracts';
import { Value, type Implications } from '../flow/flow';
import type { Operand } from '../operand';
import type { Candidate } from './candidate';

function contractCall(candidate: Candidate): ContractCall {
  const { symbol, target } = candidate;
  return {
    symbol,
    valueOf: (name) =>
      (name === undefined ? (target.extension ?? target.dispatch) : argumentFor(candidate, name))?.value,
    substitute: (type) => candidate.current(candidate.seen(type)),
  };
}

function argumentFor({ site, mapping }: Candidate, name: string): Operand | undefined {
  return site.args[mapping.findIndex((parameter) => parameter?.name === name)]?.operand;
}

/** Tells the call's lambdas, before they are resolved, when they run and what holds inside them. */
export function markInPlace(body: Body, candidate: Candidate): void {
  const { symbol, site, mapping } = candidate;
  if (symbol.kind !== 'function') return;
  for (let i = 0; i < site.args.length; i++) {
    const { open } = site.args[i].operand;
    const parameter = mapping[i];
    if (open?.kind !== 'lambda' || !parameter) continue;
    const takesFunction = functionShapeOf(parameter.type) && !isMarkedNullable(parameter.type);
    const kind = takesFunction ? invocationKind(symbol, parameter) : undefined;
    if (kind) body.semantics.inPlace.set(open.node, kind);
    const condition = contractOf(symbol)?.holdsIn.get(parameter.name);
    if (condition)
      open.place = { ...open.place, flow: assumeCondition(open.place.flow, condition, true, contractCall(candidate)) };
  }
}

/** Applies what holds whenever the call returns, and tells the result what each of its values would imply. */
export function applyContract(body: Body, candidate: Candidate, result: Operand): void {
  const { symbol, target } = candidate;
  if (symbol.name === 'not' && symbol.owner?.qualifiedName === 'kotlin.Boolean') {
    const negated = target.dispatch?.value;
    result.value = new Value(false, {
      true: (flow) => flow.assume(negated, 'false'),
      false: (flow) => flow.assume(negated, 'true'),
    });
  }
  const contract = contractOf(symbol);
  if (!contract || contract.effects.length + contract.notNullIf.length === 0) return;
  const call = contractCall(candidate);
  const implies: Implications = {};
  for (const { when, condition } of contract.effects) {
    if (when === 'returns') body.flow = assumeCondition(body.flow, condition, true, call);
    else {
      const earlier = implies[when];
      implies[when] = (flow) => assumeCondition(earlier?.(flow) ?? flow, condition, true, call);
    }
  }
  result.value = new Value(false, implies);
  if (!result.open && contract.notNullIf.some((condition) => isMet(candidate, condition)))
    result.type = makeNotNull(result.type);
}

/** Whether the arguments' types already show that a condition such as `text != null` is true. */
function isMet(candidate: Candidate, condition: Expression): boolean {
  const node = unwrap(condition);
  const name = node.kind === 'binary' && node.operator === '!=' ? unwrap(node.left) : undefined;
  const operand = name?.kind === 'name' ? argumentFor(candidate, name.name.text) : name && candidate.target.extension;
  return !!operand && !mayBeNull(operand.type);
}
