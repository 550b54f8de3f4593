/** In `a?.b[i]` and `a?.f()(x)`, the brackets and the second call are skipped along with the rest when `a` is null. */
import type { Expression } from '../../syntax/ast';
import { makeNotNull, mayBeNull } from '../../types/nullability';
import type { Body } from '../body';
import type { Operand } from '../operand';

/** Parentheses and a plain dot both end the chain. */
export function isSafeChain(expression: Expression): boolean {
  if (expression.kind === 'member') return expression.safe;
  if (expression.kind === 'call') return isSafeChain(expression.callee);
  return expression.kind === 'index' && isSafeChain(expression.receiver);
}

/** The value of a chain where it has not been skipped. */
export function whenReached(body: Body, link: Expression, { type, expression }: Operand): Operand {
  const own = body.semantics.calls.get(link)?.type;
  return { type: own && mayBeNull(own) ? own : makeNotNull(type), expression };
}
