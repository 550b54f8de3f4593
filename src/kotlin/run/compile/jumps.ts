/** `return`, `break`, `continue` and `throw`. */
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { erasureNamed } from '../runtime/erasure';
import { Leap, type Code } from '../runtime/frame';
import { opaque } from '../runtime/values';
import { unresolved, type Builder } from './builder';
import { compileAs, compileExpression } from './expressions';
import { coerceArgument, discard, isUnitErasure, unit, unreachable, type Operand } from './operand';
import { environmentAt, type Exit, type Found } from './scope';

export function compileJump(b: Builder, jump: ast.ReturnExpression | ast.LoopJump | ast.ThrowExpression): Operand {
  if (jump.kind === 'throw') {
    b.unwind(coerceArgument(compileExpression(b, jump.value), erasureNamed('kotlin.Throwable')).code);
  } else if (jump.kind === 'return') {
    const target = b.semantics.returnTargets.get(jump);
    const exit = (target && b.scope.findExit(target)) ?? unresolved(jump);
    if (jump.value && exit.depth === 0 && !b.handler) markTailCalls(b, jump.value);
    emitReturn(b, exit, jump.value);
  } else {
    const loop = b.semantics.jumpTargets.get(jump);
    const exit = loop && b.scope.findExit(jump.kind === 'break' ? loop : loop.body);
    emitExit(b, exit ?? unresolved(jump), () => undefined);
  }
  return unreachable();
}

export function emitReturn(b: Builder, exit: Found<Exit>, value: ast.Expression | undefined): void {
  const { type } = exit.result ?? unit();
  const givesUnit = isUnitErasure(type);
  if (value && givesUnit) discard(b, compileExpression(b, value));
  emitExit(b, exit, value && !givesUnit ? compileAs(b, value, type).code : () => undefined);
}

function emitExit(b: Builder, { label, result, depth }: Found<Exit>, value: Code): void {
  if (depth === 0 && label.handler === b.handler) return result ? b.return(value) : b.jump(label);
  const slot = result?.slot ?? -1;
  b.unwind((frame) =>
    opaque(new Leap(depth === 0 ? frame : environmentAt(frame, depth).frame!, label, slot, value(frame))),
  );
}

/** In a `tailrec` function, notes the calls after which nothing is left to do if `statement` ends the function. */
export function markTailCalls(b: Builder, statement: ast.Statement | undefined): void {
  if (!b.tail || !statement) return;
  switch (statement.kind) {
    case 'parenthesized':
    case 'decorated':
      return markTailCalls(b, unwrap(statement));
    case 'block':
      return markTailCalls(b, statement.statements.at(-1));
    case 'if':
      markTailCalls(b, statement.then);
      return markTailCalls(b, statement.else);
    case 'when':
      return statement.branches.forEach(({ body }) => markTailCalls(b, body));
    case 'binary':
      return ['?:', '&&', '||'].includes(statement.operator) ? markTailCalls(b, statement.right) : undefined;
    case 'call':
    case 'infix':
      if (b.semantics.calls.get(statement)?.symbol === b.tail.symbol) b.tail.calls.add(statement);
  }
}
