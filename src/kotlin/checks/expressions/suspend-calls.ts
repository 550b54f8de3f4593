import type { Receiver, ResolvedCall } from '../../infer/semantics';
import { hasModifier, unwrap } from '../../syntax/ast';
import { functionShapeOf } from '../../types/function-types';
import { ancestorsOf } from '../../types/hierarchy';
import type { FunctionSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { samFunctionType } from '../../symbols/sam';
import { crossesBoundary, passingOf } from '../inlining';
import type { CheckContext } from '../rule';
import type { CallRule } from '../call-rule';
import { classesOf } from './disjoint-types';

/** A lambda that is given to an unresolved call may well be a suspending one. */
function maySuspend(index: number, context: CheckContext): boolean {
  const node = context.ancestors[index];
  if (node.kind === 'function') return hasModifier(node, 'suspend');
  if (node.kind !== 'lambda') return false;
  const passing = passingOf(node, index - 1, context);
  if (passing === 'unresolved') return true;
  const expected = passing?.argument.expected;
  const types = [context.semantics.types.get(node), expected && (samFunctionType(expected) ?? expected)];
  return types.some((type) => type && (type.kind === 'error' || functionShapeOf(type)?.suspend));
}

/** A lambda whose expected type is not known, such as a library's alias, may be a suspending one too. */
function isInLambdaOfUnknownType({ ancestors, semantics }: CheckContext): boolean {
  return semantics.expectations.some(
    ({ expression, expected }) =>
      expected.kind === 'error' && unwrap(expression).kind === 'lambda' && ancestors.includes(expression),
  );
}

function restrictsSuspension(type: Type | undefined): boolean {
  const classes = type ? classesOf(type).flatMap((symbol) => [...ancestorsOf(symbol).keys()]) : [];
  return classes.some((symbol) => symbol.annotation('RestrictsSuspension'));
}

function isReceiverOf(host: FunctionSymbol, receiver: Receiver | undefined, { semantics }: CheckContext): boolean {
  if (receiver?.kind === 'implicit') return receiver.receiver.owner === host;
  const expression = receiver?.kind === 'expression' ? unwrap(receiver.expression) : undefined;
  return expression?.kind === 'this' && semantics.thisTargets.get(expression)?.owner === host;
}

/** In `sequence { }` and its like, only the scope's own functions may suspend. */
function breaksRestriction(call: ResolvedCall, host: FunctionSymbol, context: CheckContext): boolean {
  if (!restrictsSuspension(host.receiverType) || call.variable || call.symbol.name === 'invoke') return false;
  if (isReceiverOf(host, call.dispatchReceiver, context)) return false;
  return !(isReceiverOf(host, call.extensionReceiver, context) && restrictsSuspension(call.symbol.receiverType));
}

export const suspendCalls: CallRule = (call, node, context) => {
  const { symbol, at } = call;
  const isContext =
    symbol.name === 'coroutineContext' && symbol.source.packageName === 'kotlin.coroutines' && !symbol.owner;
  if (!(isContext || (symbol.kind === 'function' && symbol.has('suspend'))) || node.kind === 'reference') return;
  const { ancestors, semantics, reporter } = context;
  const name = `\`${call.variable?.symbol.name ?? symbol.name}\``;
  const index = ancestors.findLastIndex((_, place) => maySuspend(place, context));
  const host = index < 0 ? undefined : semantics.symbols.get(ancestors[index]);
  const isMisplaced = index < 0 || crossesBoundary(index, context);
  if (isMisplaced && isInLambdaOfUnknownType(context)) return;
  if (index < 0) {
    const code = isContext ? 'ILLEGAL_SUSPEND_PROPERTY_ACCESS' : 'ILLEGAL_SUSPEND_FUNCTION_CALL';
    reporter.error(code, at, `${name} may suspend, so only a \`suspend\` function or lambda can use it.`);
  } else if (isMisplaced) {
    const message = `${name} may suspend, but the lambda, function or class around it cannot.`;
    reporter.error('NON_LOCAL_SUSPENSION_POINT', at, message);
  } else if (ancestors[index + 1]?.kind === 'parameter') {
    reporter.error('UNSUPPORTED', at, `${name} may suspend, which a default value cannot.`);
  } else if (host?.kind === 'function' && !isContext && breaksRestriction(call, host, context)) {
    const message = `This block may suspend only through its own receiver, as with \`yield\`, and not through ${name}.`;
    reporter.error('ILLEGAL_RESTRICTED_SUSPENDING_FUNCTION_CALL', at, message);
  }
};
