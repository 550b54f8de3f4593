/** `a ?: b` and `a!!`. */
import { unwrap, type BinaryExpression, type Expression, type NotNullAssertion } from '../../syntax/ast';
import { approximateUp } from '../../types/approximation';
import { isClass, isNothing } from '../../types/builtins';
import { makeNotNull, mayBeNull, withNullability } from '../../types/nullability';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { type Type } from '../../types/type';
import type { Body } from '../body';
import { bind } from '../calls/bind';
import { conclude } from '../calls/conclude';
import { Inference } from '../calls/inference';
import { Flow, Value } from '../flow/flow';
import { VALUE, type Operand, type Use } from '../operand';
import { expectedOfBranches, joinBranches, resolveBranch } from './branches';
import { resolveArgument, resolveExpression } from './expression';

/** Where a type is expected of `a ?: b`, each side is inferred alone and learns nothing from the other. */
function elvisSideUse(side: Expression, whole: Use, expected: Type | undefined): Use {
  const isLiteral = ['lambda', 'anonymousFunction', 'reference'].includes(unwrap(side).kind);
  return { kind: expected && whole.kind === 'value' && !isLiteral ? 'value' : 'argument', expected };
}

export function resolveElvis(body: Body, expression: BinaryExpression, use: Use): Operand {
  const expected = expectedOfBranches(use);
  const left = resolveExpression(
    body,
    expression.left,
    elvisSideUse(expression.left, use, expected && withNullability(expected, true)),
  );
  const present = body.flow.assume(left.value, 'notNull');
  const ends = [isClass(left.type, 'kotlin.Nothing') ? present.unreachable() : present];
  const right = resolveBranch(
    body,
    expression.right,
    elvisSideUse(expression.right, use, expected),
    body.flow.assume(left.value, 'null'),
    ends,
  );
  body.flow = Flow.join(ends);
  const result = joinBranches(
    body,
    expression,
    [left, right],
    use.kind === 'statement' && !use.hint ? VALUE : use,
    true,
  );
  // An assigned `a ?: b` has the variable's type, so the only smart cast that follows is to not null.
  if (
    use.hint === 'assignment' &&
    expected &&
    !isNothing(right.type) &&
    !containsError(result.type) &&
    isSubtype(result.type, expected)
  )
    result.type = mayBeNull(result.type) ? expected : makeNotNull(expected);
  const fallback = unwrap(expression.right);
  if (fallback.kind === 'boolean') {
    const outcome = fallback.value ? 'false' : 'true';
    result.value = new Value(false, {
      [outcome]: (flow: Flow) => flow.assume(left.value, 'notNull').assume(left.value, outcome),
    });
  } else if (fallback.kind === 'null') {
    result.value = new Value(false, { notNull: (flow) => flow.assume(left.value, 'notNull') });
  }
  return result;
}

export function resolveNotNull(body: Body, expression: NotNullAssertion, use: Use): Operand {
  const operand = resolveArgument(body, expression.operand);
  body.flow = body.flow.assume(operand.value, 'notNull');
  const value = operand.instability ? undefined : operand.value;
  const present = (type: Type): Type => approximateUp(makeNotNull(type), { captures: 'expression' });
  if (!operand.open) {
    // On a value that is known to be null, members are still looked up on its declared type.
    const declared = isClass(operand.type, 'kotlin.Nothing') ? operand.declaredType : undefined;
    return { type: present(operand.type), declaredType: declared && present(declared), value };
  }
  const inference = new Inference(expression, body.builder);
  const result = inference.newVariable('K');
  inference.type = makeNotNull(result);
  inference.parts.push(bind(body, inference, operand, withNullability(result, true), 'argument'));
  return conclude(body, inference, use);
}
