import type * as ast from '../../syntax/ast';
import { builtinType, isUnit, nothingType, unitType } from '../../types/builtins';
import { quoteType } from '../../types/print';
import type { Body, Frame } from '../body';
import { expecting, type Operand } from '../operand';
import { checkExpected } from './expected';
import { resolveArgument, resolveExpression, resolveValue } from './expression';

export function resolveReturn(body: Body, expression: ast.ReturnExpression): Operand {
  const frame = returnTarget(body, expression);
  const { value } = expression;
  if (frame?.symbol) body.semantics.returnTargets.set(expression, frame.symbol);
  const expected = frame?.returnType;
  if (frame?.exits && !expected) {
    if (value) frame.exits.results.push(resolveArgument(body, value));
    else frame.exits.returnsNothing = true;
  } else {
    const operand = value ? resolveExpression(body, value, expecting(expected)) : { type: unitType() };
    const site = { role: 'return', at: value ?? expression, ref: frame?.returnTypeRef } as const;
    if (
      expected &&
      checkExpected(body, operand, expected, site) &&
      !value &&
      expected.kind === 'class' &&
      !isUnit(expected)
    ) {
      const message = `The result has to be a ${quoteType(expected)}, so \`return\` needs a value.`;
      body.reporter.error('RETURN_TYPE_MISMATCH', expression, message);
    }
  }
  frame?.exits?.flows.push(body.flow);
  return { type: nothingType() };
}

function returnTarget(body: Body, expression: ast.ReturnExpression): Frame | undefined {
  const label = expression.label?.text;
  for (let frame = body.frame; frame; frame = frame.parent) {
    if (frame.symbol && (label ? frame.label === label : frame.node.kind !== 'lambda')) return frame;
  }
  let loop = body.loop;
  while (loop && loop.node.label?.text !== label) loop = loop.parent;
  if (expression.label && loop)
    body.reporter.error(
      'NOT_A_FUNCTION_LABEL',
      expression.label,
      `\`${label}\` labels a loop, which \`break\` leaves, not \`return\`.`,
    );
  else if (expression.label)
    body.reporter.error(
      'UNRESOLVED_LABEL',
      expression.label,
      `No function or lambda around this is labelled \`${label}\`.`,
    );
  else body.reporter.error('RETURN_NOT_ALLOWED', expression, 'There is no function here to return from.');
  return undefined;
}

export function resolveLoopJump(body: Body, jump: ast.LoopJump): Operand {
  let loop = body.loop;
  while (loop && jump.label && loop.node.label?.text !== jump.label.text) loop = loop.parent;
  if (loop) {
    body.semantics.jumpTargets.set(jump, loop.node);
    (jump.kind === 'break' ? loop.breaks : loop.continues).push(body.flow);
  }
  return { type: nothingType() };
}

export function resolveThrow(body: Body, expression: ast.ThrowExpression): Operand {
  const throwable = builtinType('kotlin.Throwable');
  checkExpected(body, resolveValue(body, expression.value, throwable), throwable, { role: 'other', subject: 'throw' });
  return { type: nothingType() };
}
