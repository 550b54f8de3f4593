/** The flow of calls, with the lambdas that they run in place, and of reads and writes. */
import type { ResolvedCall } from '../../infer/semantics';
import { unwrap } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { forEachChild } from '../../syntax/walk';
import { isNothing } from '../../types/builtins';
import { runsInCaller } from '../inlining';
import { visitFunction } from './declarations';
import type { Flow } from './flow';
import { cutOff, merge, obscured } from './state';

type FunctionLiteral = ast.Lambda | ast.AnonymousFunction;

function isUnsupported(node: ast.Expression, { file }: Flow): boolean {
  const type = file.semantics.types.get(node);
  return type?.kind === 'error' && type.unsupported;
}

/** An expression of type `Nothing` never completes. */
export function stopIfNothing(node: ast.Expression, flow: Flow): void {
  const { types, smartCasts } = flow.file.semantics;
  const type = smartCasts.get(node) ?? types.get(node);
  if (type && isNothing(type)) flow.state = cutOff(flow.state);
}

export function visitLiteralBody(literal: FunctionLiteral, flow: Flow): void {
  if (literal.kind === 'anonymousFunction') return visitFunction(literal.declaration, flow);
  flow.visit(literal.body);
  flow.land('return', literal);
}

function visitPassedLiteral(literal: FunctionLiteral, call: ResolvedCall | undefined, flow: Flow): void {
  const argument = call?.args.find(({ expression }) => expression && unwrap(expression) === literal);
  const inlined = !!call && !!argument && runsInCaller({ call, argument });
  const times = flow.file.semantics.inPlace.get(literal) ?? (inlined ? 'UNKNOWN' : undefined);
  if (!times) return flow.visit(literal);

  const entry = flow.state;
  const mark = flow.variables.writes.length;
  if (inlined) visitLiteralBody(literal, flow);
  else flow.nested('detached', () => visitLiteralBody(literal, flow));
  if (times === 'AT_LEAST_ONCE' || times === 'UNKNOWN') flow.loopBack(literal, mark, flow.state);
  if (times === 'AT_MOST_ONCE' || times === 'UNKNOWN') flow.state = merge(entry, flow.state);
}

/** Function literals run after all the other arguments. */
function visitArguments(node: ast.Expression, values: readonly ast.Expression[], flow: Flow): void {
  const call = flow.file.semantics.calls.get(node);
  if (call?.variable) flow.variables.read(call.variable, flow.state);
  const literals: FunctionLiteral[] = [];
  for (const value of values.map(unwrap)) {
    if (value.kind === 'lambda' || value.kind === 'anonymousFunction') literals.push(value);
    else flow.visit(value);
  }
  if (!isUnsupported(node, flow)) return literals.forEach((literal) => visitPassedLiteral(literal, call, flow));
  const unknown = obscured(flow.state);
  for (const literal of literals) {
    flow.state = unknown;
    visitLiteralBody(literal, flow);
  }
  flow.state = unknown;
}

/** Walks the receiver, and then what follows the dot, which `?.` may skip. */
function afterReceiver(node: ast.Node, member: ast.MemberExpression, flow: Flow, rest: () => void): void {
  const skipped = flow.from(flow.state, member.receiver);
  rest();
  if (!member.safe) return;
  flow.afterSafeCall.set(node, flow.state);
  flow.state = merge(skipped, flow.state);
}

export function visitCall(node: ast.CallExpression | ast.InfixCall, flow: Flow): void {
  if (node.kind === 'infix') {
    flow.visit(node.left);
    return visitArguments(node, [node.right], flow);
  }
  const rest = (): void =>
    visitArguments(
      node,
      node.args.map(({ value }) => value),
      flow,
    );
  if (node.callee.kind === 'member') return afterReceiver(node, node.callee, flow, rest);
  if (node.callee.kind !== 'name') flow.visit(node.callee);
  rest();
}

export function visitRead(node: ast.NameExpression | ast.MemberExpression, flow: Flow): void {
  if (node.kind === 'member') flow.visit(node.receiver);
  const access = flow.file.semantics.calls.get(node);
  if (access) flow.variables.read(access, flow.state);
}

export function visitWrite(node: ast.Assignment | ast.IncrementExpression, flow: Flow): void {
  const { calls, compounds } = flow.file.semantics;
  const target = unwrap(node.kind === 'assignment' ? node.target : node.operand);
  const access = target.kind === 'name' || target.kind === 'member' ? calls.get(target) : undefined;
  const isPlain = node.kind === 'assignment' && node.operator === '=';
  const rest = (): void => {
    if (access && !isPlain) flow.variables.read(access, flow.state);
    if (node.kind === 'assignment') flow.visit(node.value);
    if (access && (isPlain || compounds.get(node)?.stores)) flow.state = flow.variables.write(access, flow.state);
  };
  if (target.kind === 'member') return afterReceiver(node, target, flow, rest);
  forEachChild(target, flow.visit);
  rest();
}
