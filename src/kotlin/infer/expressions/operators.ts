/** Operators that stand for calls. */
import {
  unwrap,
  type BinaryExpression,
  type Expression,
  type Node,
  type Span,
  type UnaryExpression,
} from '../../syntax/ast';
import { booleanType, builtinType, intType, isClass } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import { withKnownType } from '../calls/builder';
import { choose } from '../calls/choose';
import { commit, resolveCall } from '../calls/commit';
import { completeOperand } from '../calls/conclude';
import { operatorSite, type CallSite } from '../calls/site';
import { VALUE, type Operand, type Use } from '../operand';
import { resolveArgument, resolveValue } from './expression';
import { integerOperand, literalOperand } from './literals';
import { resolveSuper } from './this';

export const ARITHMETIC: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
};
const RANGES: Readonly<Record<string, string>> = { '..': 'rangeTo', '..<': 'rangeUntil' };
const UNARY = { '+': 'unaryPlus', '-': 'unaryMinus', '!': 'not' };
const BITWISE = new Set(['shl', 'shr', 'ushr', 'and', 'or', 'xor']);
const LITERAL_METHODS = new Set([...BITWISE, ...Object.values(ARITHMETIC), 'unaryPlus', 'unaryMinus', 'inv']);

export function resolveOperatorReceiver(body: Body, expression: Expression): Operand {
  return expression.kind === 'super'
    ? resolveSuper(body, expression, undefined)
    : withKnownType(body, resolveValue(body, expression));
}

export function binarySite(name: string, left: Operand, right: Operand, at: Span): CallSite {
  return operatorSite(name, left, [right], at, 'binary');
}

export function resolveOperator(body: Body, expression: BinaryExpression, use: Use): Operand {
  const { operator, operatorSpan } = expression;
  if (operator === 'in' || operator === '!in') {
    // `a in b` is `b.contains(a)`, so `b` is evaluated first.
    const container = resolveOperatorReceiver(body, expression.right);
    return resolveContains(body, resolveArgument(body, expression.left), container, expression, operatorSpan);
  }
  const left = resolveOperatorReceiver(body, expression.left);
  const right = resolveArgument(body, expression.right);
  const name = ARITHMETIC[operator] ?? RANGES[operator];
  if (name)
    return asLiteralIfConstant(
      expression,
      resolveCall(body, binarySite(name, left, right, operatorSpan), expression, use),
    );
  const { type } = resolveCall(body, binarySite('compareTo', left, right, operatorSpan), expression, VALUE);
  requireResult(body, type, intType(), 'COMPARE_TO_TYPE_MISMATCH', operatorSpan);
  return { type: booleanType() };
}

export function resolveContains(body: Body, element: Operand, container: Operand, node: Node, at: Span): Operand {
  const { type } = resolveCall(body, binarySite('contains', container, element, at), node, VALUE);
  const isNegated = node.kind === 'binary' ? node.operator === '!in' : node.kind === 'inCondition' && node.negated;
  if ((type.kind === 'error' && !isNegated) || isClass(type, 'kotlin.Boolean')) return { type: booleanType() };
  const negate = operatorSite('not', { type }, [], at);
  return isNegated ? commit(body, negate, choose(body, negate), VALUE, {}) : { type };
}

function requireResult(body: Body, type: Type, expected: Type, code: string, at: Span): void {
  if (!isSubtype(type, expected))
    body.reporter.error(code, at, `This operator has to give ${quoteType(expected)}, not ${quoteType(type)}.`);
}

export function resolveUnary(body: Body, expression: UnaryExpression, use: Use): Operand {
  const { operator, operand: inner } = expression;
  const bare = unwrap(inner);
  const literal = bare.kind === 'integer' && operator !== '!' && !bare.unsigned ? bare : undefined;
  const signed = literal && integerOperand(literal, operator === '-' ? -literal.value : literal.value);
  const receiver = signed
    ? completeOperand(body, { ...signed, open: signed.open && { kind: 'literal', nodes: [] } })
    : resolveOperatorReceiver(body, inner);
  if (signed) body.semantics.types.set(inner, receiver.type).set(bare, receiver.type);
  const site = operatorSite(UNARY[operator], copyWith(receiver, { expression: inner }), [], expression);
  const result = resolveCall(body, site, expression, use);
  return signed ?? asLiteralIfConstant(expression, result);
}

/** Arithmetic on `Int` literals alone may still be taken as a `Long`: `val day: Long = 24 * 60`. */
export function asLiteralIfConstant(expression: Expression, result: Operand): Operand {
  if (result.open || !isClass(result.type, 'kotlin.Int') || !isLiteralArithmetic(expression)) return result;
  return literalOperand({
    kind: 'integerLiteral',
    candidates: [intType(), builtinType('kotlin.Long')],
    nullable: false,
  });
}

function isLiteralArithmetic(expression: Expression): boolean {
  const node = unwrap(expression);
  switch (node.kind) {
    case 'integer':
      return true;
    case 'unary':
      return isLiteralArithmetic(node.operand);
    case 'binary':
      return node.operator in ARITHMETIC && isLiteralArithmetic(node.right) && isLiteralArithmetic(node.left);
    case 'infix':
      return BITWISE.has(node.name.text) && isLiteralArithmetic(node.right) && isLiteralArithmetic(node.left);
    case 'call': {
      const { callee, args } = node;
      if (callee.kind !== 'member' || !LITERAL_METHODS.has(callee.name.text)) return false;
      return isLiteralArithmetic(callee.receiver) && args.every(({ value }) => isLiteralArithmetic(value));
    }
    default:
      return false;
  }
}
