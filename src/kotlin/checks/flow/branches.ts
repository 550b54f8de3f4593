/** The flow of branches, loops and `try`. */
import { unwrap } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import type { Flow } from './flow';
import { cutOff, mayAssign, merge, type FlowState } from './state';

/** The state in which a condition has this value. Only a literal rules a value out. */
function given(condition: ast.Expression, value: boolean, state: FlowState): FlowState {
  const literal = unwrap(condition);
  return literal.kind === 'boolean' && literal.value !== value ? cutOff(state) : state;
}

export function visitIf(node: ast.IfExpression, flow: Flow): void {
  const decided = flow.from(flow.state, node.condition);
  flow.state = merge(flow.from(decided, node.then), flow.from(decided, node.else));
}

export function visitWhen(node: ast.WhenExpression, flow: Flow): void {
  let untaken = flow.from(flow.state, node.subject);
  let after = cutOff(untaken);
  for (const [index, branch] of node.branches.entries()) {
    for (const condition of [...branch.conditions, branch.guard]) untaken = flow.from(untaken, condition);
    const end = flow.from(untaken, branch.body);
    after = index === 0 ? end : merge(after, end);
  }
  flow.state = flow.file.semantics.missingCases.get(node)?.length ? merge(after, untaken) : after;
}

export function visitShortCircuit({ left, operator, right }: ast.BinaryExpression, flow: Flow): void {
  const state = flow.from(flow.state, left);
  const decisive = operator === '||';
  flow.state = merge(given(left, decisive, state), flow.from(given(left, !decisive, state), right));
}

export function visitElvis({ left, right }: ast.BinaryExpression, flow: Flow): void {
  const state = flow.from(flow.state, left);
  const type = flow.file.semantics.types.get(left);
  const notNull = flow.afterSafeCall.get(unwrap(left)) ?? state;
  flow.state = merge(type && isClass(type, 'kotlin.Nothing') ? cutOff(notNull) : notNull, flow.from(state, right));
}

export function visitLoop(loop: ast.Loop, flow: Flow): void {
  if (loop.kind === 'for') flow.visit(loop.iterable);
  const mark = flow.variables.writes.length;
  let exit = flow.state;
  const test = (condition: ast.Expression): void => {
    flow.visit(condition);
    exit = given(condition, false, flow.state);
    flow.state = given(condition, true, flow.state);
  };
  if (loop.kind === 'while') test(loop.condition);
  // A `continue` can skip a declaration that the condition then reads.
  if (loop.kind === 'doWhile')
    for (const one of loop.body.statements) if (one.kind === 'property') flow.variables.track(one);
  flow.visit(loop.body);
  flow.land('continue', loop);
  if (loop.kind === 'doWhile') test(loop.condition);
  flow.state = flow.loopBack(loop, mark, exit);
  flow.land('break', loop);
}

export function visitTry(node: ast.TryExpression, flow: Flow): void {
  const { state: entry, variables } = flow;
  const [writeMark, jumpMark] = [variables.writes.length, flow.jumps.length];
  // An exception can come at any point, so any of the assignments since the entry may have happened.
  const interrupted = (): FlowState => mayAssign(entry, variables.writtenSince(writeMark));
  const completed = flow.from(entry, node.body);
  const thrown = interrupted();
  const normal = merge(completed, ...node.catches.map((clause) => flow.from(thrown, clause.body)));
  flow.state = normal;
  if (!node.finally) return;

  const [finallyMark, leaving] = [variables.writes.length, flow.jumps.slice(jumpMark)];
  const end = flow.from(interrupted(), node.finally);
  const throughFinally = (state: FlowState): FlowState => ({
    dead: state.dead || end.dead,
    surelyAssigned: state.surelyAssigned | end.surelyAssigned,
    maybeAssigned: state.maybeAssigned | variables.writtenSince(finallyMark),
  });
  for (const jump of leaving) jump.state = throughFinally(jump.state);
  flow.state = throughFinally(normal);
}
