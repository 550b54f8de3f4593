/** Which function literals become part of the code around them. */
import type { ResolvedArgument, ResolvedCall, Semantics } from '../infer/semantics';
import { unwrap, type Assignment, type Node } from '../syntax/ast';
import { functionShapeOf } from '../types/function-types';
import { isMarkedNullable } from '../types/nullability';
import { isConstructor, type CallableSymbol, type VariableSymbol } from '../types/symbol';
import type { CheckContext } from './rule';

export interface Passing {
  call: ResolvedCall;
  argument: ResolvedArgument;
}

const WRAPPERS: ReadonlySet<string> = new Set(['parenthesized', 'decorated', 'argument', 'anonymousFunction']);

export function isInline(symbol: CallableSymbol): boolean {
  if (symbol.has('inline')) return true;
  return isConstructor(symbol) && /^kotlin\.\w*Array$/.test(symbol.owner?.qualifiedName ?? '');
}

/** Whether an inline function's parameter is replaced by its argument's code, as a `crossinline` one also is. */
export function isInlinable(parameter: VariableSymbol): boolean {
  const shape = functionShapeOf(parameter.type);
  return !!shape && !shape.reflective && !isMarkedNullable(parameter.type) && !parameter.has('noinline');
}

/** Whether the argument's code runs in the caller's own frame, so that it may jump out. */
export function runsInCaller({ call, argument: { parameter } }: Passing): boolean {
  return isInline(call.symbol) && isInlinable(parameter) && !parameter.has('crossinline');
}

/** `plusAssign` for `a += b`, and `set` for `a[i] = b`. */
function callOfAssignment(assignment: Assignment, { calls, compounds }: Semantics): ResolvedCall | undefined {
  return compounds.get(assignment)?.operator ?? calls.get(unwrap(assignment.target));
}

/**
 * The call that takes `value` as an argument, `value` being the child of `ancestors[parentIndex]`.
 * It is `unresolved` when there is a call, but nothing is known about the argument.
 */
export function passingOf(value: Node, parentIndex: number, context: CheckContext): Passing | 'unresolved' | undefined {
  const { ancestors, semantics } = context;
  let index = parentIndex;
  const expression = ancestors[index].kind === 'anonymousFunction' ? ancestors[index] : value;
  while (WRAPPERS.has(ancestors[index].kind)) index--;
  const taker = ancestors[index];
  const call = taker.kind === 'assignment' ? callOfAssignment(taker, semantics) : semantics.calls.get(taker);
  const argument = call?.args.find((given) => given.expression && unwrap(given.expression) === expression);
  if (call && argument) return { call, argument };
  const isArgument = ancestors[index + 1]?.kind === 'argument' || (taker.kind === 'infix' && !call);
  return isArgument ? 'unresolved' : undefined;
}

/** Whether `ancestors[index]` holds code that runs in a frame of its own, and perhaps later. */
export function isBoundary(index: number, context: CheckContext): boolean {
  const node = context.ancestors[index];
  if (node.kind === 'class' || node.kind === 'accessor') return true;
  if (node.kind !== 'lambda' && node.kind !== 'function') return false;
  const passing = passingOf(node, index - 1, context);
  return passing !== 'unresolved' && !(passing && runsInCaller(passing));
}

/** Whether a jump from the current node to `ancestors[targetIndex]` would have to leave its frame. */
export function crossesBoundary(targetIndex: number, context: CheckContext): boolean {
  for (let index = targetIndex + 1; index < context.ancestors.length; index++) {
    if (isBoundary(index, context)) return true;
  }
  return false;
}
