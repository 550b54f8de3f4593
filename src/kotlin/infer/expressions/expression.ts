/** The entry point for any expression, and for blocks. */
import type * as ast from '../../syntax/ast';
import { booleanType, isNothing, unitType } from '../../types/builtins';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { completeOperand } from '../calls/conclude';
import { openLambda } from '../calls/lambda-shape';
import { resolveAnnotations } from '../declarations/annotations';
import { ARGUMENT, STATEMENT, VALUE, expecting, type Operand, type Use } from '../operand';
import { isExpression, resolveStatement } from '../statements/statement';
import { resolveIncrement } from '../statements/compound';
import { resolveObject } from '../statements/locals';
import { resolveAccess } from './access';
import { resolveIf, resolveTry } from './branches';
import { resolveCast, resolveIs } from './casts';
import { resolveEquality, resolveLogical } from './conditions';
import { resolveClassLiteral, resolveReference } from './double-colon';
import { checkExpected } from './expected';
import { resolveIndex, resolveInfix, resolveInvocation } from './invocation';
import { resolveLoopJump, resolveReturn, resolveThrow } from './jumps';
import { resolveLiteral } from './literals';
import { resolveElvis, resolveNotNull } from './null-operators';
import { resolveOperator, resolveUnary } from './operators';
import { resolveSuper, resolveThis } from './this';
import { resolveWhen } from './when';

export function resolveExpression(body: Body, expression: ast.Expression, use: Use): Operand {
  let operand = dispatch(body, expression, use);
  if (expression.kind !== 'block') operand.expression = expression;
  if (operand.open) {
    operand.open.nodes.push(expression);
    if (use.kind === 'argument') return operand;
    operand = completeOperand(body, operand, use.expected);
  }
  record(body, expression, operand);
  if (isNothing(operand.declaredType ?? operand.type)) body.flow = body.flow.unreachable();
  return operand;
}

export function record(body: Body, expression: ast.Expression, { type, declaredType }: Operand): void {
  body.semantics.types.set(expression, type);
  if (declaredType && expression.kind !== 'notNull') body.semantics.smartCasts.set(expression, declaredType);
}

export function resolveValue(body: Body, expression: ast.Expression, expected?: Type): Operand {
  return resolveExpression(body, expression, expecting(expected));
}

/** `label` is the name by which a lambda among the arguments can be returned from. */
export function resolveArgument(body: Body, expression: ast.Expression, label?: string): Operand {
  const operand = resolveExpression(body, expression, ARGUMENT);
  if (operand.open?.kind === 'lambda') operand.open.label ??= label;
  return operand;
}

export function resolveCondition(body: Body, expression: ast.Expression): Operand {
  const operand = resolveValue(body, expression, booleanType());
  checkExpected(body, operand, booleanType(), { role: 'other', code: 'CONDITION_TYPE_MISMATCH' });
  return operand;
}

function dispatch(body: Body, expression: ast.Expression, use: Use): Operand {
  switch (expression.kind) {
    case 'integer':
    case 'float':
    case 'boolean':
    case 'char':
    case 'null':
    case 'string':
      return resolveLiteral(body, expression);
    case 'name':
    case 'member':
      return resolveAccess(body, expression, use);
    case 'call':
      return resolveInvocation(body, expression, use);
    case 'index':
      return resolveIndex(body, expression, use);
    case 'infix':
      return resolveInfix(body, expression, use);
    case 'binary':
      return resolveBinary(body, expression, use);
    case 'unary':
      return resolveUnary(body, expression, use);
    case 'increment':
      return resolveIncrement(body, expression);
    case 'notNull':
      return resolveNotNull(body, expression, use);
    case 'cast':
      return resolveCast(body, expression);
    case 'is':
      return resolveIs(body, expression);
    case 'parenthesized':
      return resolveExpression(body, expression.inner, useInParentheses(expression.inner, use));
    case 'decorated':
      resolveAnnotations(body, expression.annotations);
      return resolveExpression(body, expression.inner, use);
    case 'this':
      return resolveThis(body, expression);
    case 'super':
      return resolveSuper(body, expression, undefined);
    case 'block':
      return body.inScope(body.scope.child(), () => resolveBlockInScope(body, expression, () => use));
    case 'if':
      return resolveIf(body, expression, use);
    case 'when':
      return resolveWhen(body, expression, use);
    case 'try':
      return resolveTry(body, expression, use);
    case 'return':
      return resolveReturn(body, expression);
    case 'break':
    case 'continue':
      return resolveLoopJump(body, expression);
    case 'throw':
      return resolveThrow(body, expression);
    case 'lambda':
    case 'anonymousFunction':
      return openLambda(body, expression);
    case 'object':
      return resolveObject(body, expression);
    case 'reference':
      return resolveReference(body, expression);
    case 'classLiteral':
      return resolveClassLiteral(body, expression);
    case 'collectionLiteral':
      for (const element of expression.elements) resolveExpression(body, element, VALUE);
      return { type: ERROR_TYPE };
    case 'missing':
      return { type: ERROR_TYPE };
  }
}

/** Parentheses make a value of an `if`, `when` or `try` that would otherwise be a statement. */
function useInParentheses({ kind }: ast.Expression, use: Use): Use {
  if (kind !== 'if' && kind !== 'when' && kind !== 'try') return use;
  return use.kind === 'statement' ? VALUE : { ...use, tail: false };
}

function resolveBinary(body: Body, expression: ast.BinaryExpression, use: Use): Operand {
  switch (expression.operator) {
    case '&&':
    case '||':
      return resolveLogical(body, expression);
    case '==':
    case '!=':
    case '===':
    case '!==':
      return resolveEquality(body, expression);
    case '?:':
      return resolveElvis(body, expression, use);
    default:
      return resolveOperator(body, expression, use);
  }
}

/** The use of the last statement is asked for late, since a lambda learns it from the statements before. */
export function resolveBlockInScope(body: Body, block: ast.Block, lastUse: () => Use): Operand {
  body.semantics.scopes.set(block, body.scope);
  const { statements } = block;
  for (let i = 0; i < statements.length; i++) {
    const statement = statements[i];
    if (!isExpression(statement)) resolveStatement(body, statement);
    else if (i < statements.length - 1) resolveExpression(body, statement, STATEMENT);
    else {
      return resolveExpression(body, statement, lastUse());
    }
  }
  return { type: unitType() };
}
