/** `val x by delegate`. The delegate is inferred together with its `getValue`. */
import type * as ast from '../../syntax/ast';
import { builtinClass, nullType } from '../../types/builtins';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import { classType, invariant, lowerBound, STAR, UNINFERRED_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { choose } from '../calls/choose';
import { commit } from '../calls/commit';
import { completeOperand } from '../calls/conclude';
import { callByConvention } from '../calls/conventions';
import { operatorSite, type CallSite } from '../calls/site';
import { resolveArgument } from '../expressions/expression';
import { ARGUMENT, expecting, type Operand } from '../operand';
import type { DelegateProtocol } from '../semantics';

const CODES = {
  missing: 'DELEGATE_SPECIAL_FUNCTION_MISSING',
  ambiguous: 'DELEGATE_SPECIAL_FUNCTION_AMBIGUITY',
  inapplicable: 'DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE',
};

/** Gives the type that `getValue` returns. `owner` is the type of `thisRef`, if there is one. */
export function resolveDelegate(
  body: Body,
  property: ast.PropertyDeclaration,
  expression: ast.Expression,
  written: Type | undefined,
  owner: Type | undefined,
): Type {
  const protocol: DelegateProtocol = { provideDelegate: undefined, getValue: undefined, setValue: undefined };
  body.semantics.delegates.set(property, protocol);
  const mutable = property.binding.keyword === 'var';
  const reflected = builtinClass(`kotlin.reflect.K${mutable ? 'Mutable' : ''}Property${owner ? 1 : 0}`);
  const args: Operand[] = [
    { type: owner ?? nullType() },
    { type: classType(reflected, owner ? [invariant(owner), STAR] : [STAR]) },
  ];

  let delegate = asReceiver(body, resolveArgument(body, expression));
  const providerSite = operatorSite('provideDelegate', delegate, args, expression);
  const provider = choose(body, providerSite);
  if (provider.successful && delegate.type.kind !== 'error') {
    delegate = asReceiver(
      body,
      commit(body, providerSite, provider, ARGUMENT, { record: (call) => void (protocol.provideDelegate = call) }),
    );
  }
  const supplied = (operand: Operand): Operand => ({ type: operand.type, open: operand.open });
  const getter = operatorSite('getValue', supplied(delegate), args, expression);
  if (delegate.open && !choose(body, getter).successful) delegate = completeOperand(body, delegate);
  if (delegate.type.kind === 'error') return delegate.type;

  if (mutable && written)
    learnFromSetter(
      body,
      delegate,
      operatorSite('setValue', supplied(delegate), [...args, { type: written }], expression),
    );
  const use = expecting(written);
  const { type } = callByConvention(
    body,
    { ...getter, receiver: supplied(delegate) },
    CODES,
    { record: (call) => void (protocol.getValue = call) },
    use,
  );
  if (type === UNINFERRED_TYPE)
    body.reporter.followOnError(CODES.inapplicable, expression, 'Nothing says what type the delegate gives.');
  if (written && !isSubtype(type, written)) {
    const message = `The delegate gives a ${quoteType(type)}, which is not a ${quoteType(written)}.`;
    body.reporter.error('DELEGATE_SPECIAL_FUNCTION_RETURN_TYPE_MISMATCH', expression, message);
  }
  if (mutable) {
    const settled = protocol.provideDelegate?.type ?? body.semantics.types.get(expression) ?? delegate.type;
    const setter = operatorSite('setValue', { type: settled }, [...args, { type: written ?? type }], expression);
    callByConvention(body, setter, CODES, { record: (call) => void (protocol.setValue = call) });
  }
  return type;
}

/** Members can be looked up on an open call only if its class is known. */
function asReceiver(body: Body, operand: Operand): Operand {
  const type = lowerBound(operand.type);
  if (operand.open?.kind !== 'call') return completeOperand(body, operand);
  if (type.kind === 'class') return operand;
  // In `by run { Holder(0) }`, the result of `run` is taken to be the holder, whose own argument stays open.
  const { solver } = operand.open.inference;
  const bounds = type.kind === 'variable' && !type.nullable ? solver.constraintsOf(type.variable) : [];
  const [given, ...others] = bounds.filter((bound) => bound.relation === 'lower' && bound.type.kind === 'class');
  const isSettled =
    given && others.length === 0 && solver.attempt(() => solver.addEqual(type, given.type, { origin: 'other' }));
  return isSettled ? { ...operand, type: given.type } : completeOperand(body, operand);
}

/** In `var name: String? by Holder(null)`, only `setValue` shows that the holder is for strings. */
function learnFromSetter(body: Body, { open }: Operand, setter: CallSite): void {
  if (open?.kind !== 'call') return;
  const { successful, candidates } = choose(body, setter);
  if (successful) open.inference.solver.include(candidates[0].solver);
}
