/** Calls as written: `f(x)`, `a.f(x)`, `a f b` and `a[i]`. */
import { isPlaceholder, resolveType } from '../../symbols/resolve-type';
import type * as ast from '../../syntax/ast';
import { unitType } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { functionSupertypeOf } from '../../types/function-types';
import { quoteType } from '../../types/print';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { choose, chooseInvoke } from '../calls/choose';
import { commit, recordingAt, resolveCall, type CommitOptions } from '../calls/commit';
import {
  namedSite,
  operatorSite,
  plainArgument,
  type CallArgument,
  type CallSite,
  type Selection,
  type WrittenArguments,
} from '../calls/site';
import { isContractCall } from '../flow/contracts';
import { Flow } from '../flow/flow';
import type { Operand, Use } from '../operand';
import { withSelection } from './access';
import { resolveArgument, resolveValue } from './expression';
import { asLiteralIfConstant, resolveOperatorReceiver } from './operators';
import { isSafeChain, whenReached } from './safe-chains';

export function resolveInvocation(body: Body, call: ast.CallExpression, use: Use): Operand {
  const { callee } = call;
  if (callee.kind === 'member') {
    const result = withSelection(body, callee, 'function', (selection) =>
      callByName(body, call, callee.name, selection, use),
    );
    return asLiteralIfConstant(call, result);
  }
  if (callee.kind === 'name') {
    // A contract is read from the tree, and is no code.
    if (isContractCall(call) && body.scope.unit.imports.levels('contract')[0]?.symbols[0]?.source.origin === 'kotlin')
      return { type: unitType() };
    body.semantics.scopes.set(callee, body.scope);
    return callByName(body, call, callee.name, {}, use);
  }
  const safe = isSafeChain(callee);
  const whole = resolveValue(body, callee);
  const value = safe ? whenReached(body, callee, whole) : whole;
  const site: CallSite = {
    ...written(body, call, undefined),
    safe,
    kind: 'function',
    name: 'invoke',
    at: callee,
    span: call,
    receiver: value,
  };
  const choice = chooseInvoke(body, site, value);
  const isNoFunction =
    !functionSupertypeOf(value.type) &&
    choice.candidates.every((candidate) => candidate.issues.some(({ kind }) => kind === 'wrongReceiver'));
  if (isNoFunction && value.type.kind !== 'error') {
    body.reporter.error('FUNCTION_EXPECTED', callee, `A ${quoteType(value.type)} cannot be called like a function.`);
  }
  const options = { ...recordingAt(body, call), quiet: isNoFunction };
  const result = commit(body, site, isNoFunction ? { ...choice, candidates: [] } : choice, use, options);
  return value.type.kind === 'error' ? { type: value.type } : result;
}

function callByName(
  body: Body,
  call: ast.CallExpression,
  name: ast.Identifier,
  selection: Selection,
  use: Use,
): Operand {
  const site = namedSite(name, call, selection, written(body, call, name.text));
  const qualifier = call.callee.kind === 'member' ? call.callee.receiver : undefined;
  const choice = choose(body, site);
  if (
    selection.qualifier &&
    qualifier &&
    'typeArguments' in qualifier &&
    qualifier.typeArguments &&
    choice.successful
  ) {
    const message = 'A nested class does not share the type arguments of the class around it. Remove them.';
    body.reporter.error('GENERIC_QUALIFIER_ON_CONSTRUCTOR_CALL_ERROR', qualifier, message);
  }
  return commit(body, site, choice, use, recordingAt(body, call));
}

function written(body: Body, call: ast.CallExpression, label: string | undefined): WrittenArguments {
  return {
    typeArgumentRefs: call.typeArguments,
    typeArguments: call.typeArguments?.map((ref) => resolveTypeArgument(body, ref)),
    args: resolveArguments(body, call.args, label),
  };
}

function resolveTypeArgument(body: Body, ref: ast.TypeArgumentRef): Type | undefined {
  if (ref.projection || !ref.type) {
    const message = 'A call needs one exact type here. `in`, `out` and `*` belong in the type of a value.';
    body.reporter.error('PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT', ref, message);
  }
  if (isPlaceholder(ref.type)) return undefined;
  return ref.type ? resolveType(ref.type, body.scope) : ERROR_TYPE;
}

export function resolveArguments(body: Body, args: readonly ast.Argument[], label: string | undefined): CallArgument[] {
  return args.map((argument) => ({
    operand: resolveArgument(body, argument.value, label),
    at: argument,
    name: argument.name,
    spread: argument.spread,
    last: argument.trailing,
  }));
}

export function resolveInfix(body: Body, call: ast.InfixCall, use: Use): Operand {
  const receiver = resolveOperatorReceiver(body, call.left);
  const args = [plainArgument(resolveArgument(body, call.right, call.name.text), call)];
  const site: CallSite = {
    kind: 'function',
    name: call.name.text,
    at: call.name,
    span: call,
    receiver,
    args,
    form: 'infix',
  };
  return asLiteralIfConstant(call, resolveCall(body, site, call, use));
}

export interface Indexing {
  readonly receiver: Operand;
  readonly indices: readonly Operand[];
  readonly viaSuper: boolean;
  readonly safe: boolean;
}

export function resolveIndexing(body: Body, index: ast.IndexExpression): Indexing {
  const whole = resolveOperatorReceiver(body, index.receiver);
  const safe = isSafeChain(index.receiver);
  const skipped = body.flow;
  if (safe) body.flow = skipped.assume(whole.value, 'notNull');
  const indices = index.indices.map((one) => resolveArgument(body, one));
  if (safe) body.flow = Flow.join([skipped, body.flow]);
  const receiver = safe ? whenReached(body, index.receiver, whole) : whole;
  return { receiver, indices, viaSuper: index.receiver.kind === 'super', safe };
}

export function resolveIndex(body: Body, index: ast.IndexExpression, use: Use): Operand {
  return callIndexed(body, indexSite(index, resolveIndexing(body, index)), use, recordingAt(body, index));
}

/** The call of `get`, or with a `value` of `set`. */
export function indexSite(
  index: ast.IndexExpression,
  { receiver, indices, viaSuper, safe }: Indexing,
  value?: Operand,
): CallSite {
  const site = operatorSite(value ? 'set' : 'get', receiver, indices, index);
  return copyWith(site, {
    viaSuper,
    safe,
    args: value ? [...site.args, { ...plainArgument(value, index), last: true }] : site.args,
  });
}

export function callIndexed(body: Body, site: CallSite, use: Use, options: CommitOptions): Operand {
  return commit(body, site, choose(body, site), use, options);
}
