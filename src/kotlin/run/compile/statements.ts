import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { compileAssignment, compileIncrement } from './assignments';
import type { Builder } from './builder';
import { emitBranching, type Destination } from './control';
import { compileAs, compileExpression } from './expressions';
import { declareLocal } from './functions';
import { compileFor, compileWhile } from './loops';
import { discard, isUnitErasure } from './operand';
import { declareDestructuring, declareVariable } from './variables';

const NOT_EXPRESSIONS = new Set([
  'class',
  'function',
  'property',
  'typeAlias',
  'destructuring',
  'assignment',
  'for',
  'while',
  'doWhile',
]);

export function isExpression(statement: ast.Statement): statement is ast.Expression {
  return !NOT_EXPRESSIONS.has(statement.kind);
}

export function compileBlock(b: Builder, { statements }: ast.Block, destination: Destination | undefined): void {
  const last = statements.at(-1);
  const result = destination && !isUnitErasure(destination.type) && last && isExpression(last) ? last : undefined;
  b.withTemporaries(() => {
    for (const statement of statements) if (statement !== result) compileStatement(b, statement);
    if (!destination) return;
    if (!result) return b.store(destination.slot, () => undefined);
    b.statement(result, () => b.store(destination.slot, compileAs(b, result, destination.type).code));
  });
}

export function compileStatement(b: Builder, statement: ast.Statement): void {
  b.statement(statement, () => {
    switch (statement.kind) {
      case 'typeAlias':
        return;
      case 'class':
      case 'function':
        return declareLocal(b, statement);
      case 'property':
        return declareVariable(b, statement);
      case 'destructuring':
        return declareDestructuring(b, statement);
      default:
        return b.withTemporaries(() => compileEffect(b, statement));
    }
  });
}

function compileEffect(b: Builder, statement: ast.Assignment | ast.Loop | ast.Expression): void {
  switch (statement.kind) {
    case 'assignment':
      return compileAssignment(b, statement);
    case 'for':
      return compileFor(b, statement);
    case 'while':
    case 'doWhile':
      return compileWhile(b, statement);
    case 'parenthesized':
    case 'decorated':
      return compileEffect(b, unwrap(statement));
    case 'block':
    case 'if':
    case 'when':
    case 'try':
      return emitBranching(b, statement, undefined);
    case 'increment':
      return discard(b, compileIncrement(b, statement, false));
    default:
      if (!isContract(b, statement)) discard(b, compileExpression(b, statement));
  }
}

/** A contract is for the compiler alone. */
function isContract(b: Builder, statement: ast.Expression): boolean {
  if (statement.kind !== 'call' || (statement.callee.kind !== 'name' && statement.callee.kind !== 'member'))
    return false;
  return statement.callee.name.text === 'contract' && b.semantics.calls.get(statement)?.symbol.source.origin !== 'user';
}
