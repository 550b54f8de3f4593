/** `?.`, which skips the rest of its chain when the receiver is null. */
import type * as ast from '../../syntax/ast';
import type { Builder } from './builder';
import { compileTyped } from './expressions';
import { coerce, inSlot, saved, type Operand } from './operand';

/** The `?.` that skips the expression. In `a?.b[i]` and `a?.f()(x)` it is not the last link. */
function guardOf(expression: ast.Expression): ast.MemberExpression | undefined {
  if (expression.kind === 'member') return expression.safe ? expression : undefined;
  if (expression.kind === 'call') return guardOf(expression.callee);
  return expression.kind === 'index' ? guardOf(expression.receiver) : undefined;
}

/** Compiles `access` to run unless a `?.` skips `chain`. */
export function emitUnlessSkipped(b: Builder, chain: ast.Expression, access: () => void): void {
  const guard = guardOf(chain);
  if (!guard || b.semantics.qualifiers.has(guard.receiver)) return access();
  const receiver = saved(b, compileTyped(b, guard.receiver));
  const { code } = receiver;
  const end = b.newLabel();
  b.jumpWhen(true, (frame) => code(frame) === null, end);
  b.withPinned(guard.receiver, { ...receiver, type: { ...receiver.type, nullable: false } }, access);
  b.place(end);
}

/** The value of `whole`, which is null if a `?.` skips `chain`. */
export function compileUnlessSkipped(
  b: Builder,
  whole: ast.Expression,
  chain: ast.Expression,
  access: () => Operand,
): Operand {
  if (!guardOf(chain)) return access();
  const type = { ...b.erasureOf(whole), nullable: true };
  const slot = b.newSlot();
  b.store(slot, () => null);
  b.withTemporaries(() => emitUnlessSkipped(b, chain, () => b.store(slot, coerce(access(), type).code)));
  return inSlot(slot, type);
}
