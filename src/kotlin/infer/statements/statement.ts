import type * as ast from '../../syntax/ast';
import type { Body } from '../body';
import { resolveAssignment } from './assignment';
import { resolveCompoundAssignment } from './compound';
import {
  declareDestructuring,
  declareLocal,
  declareLocalClass,
  declareLocalFunction,
  declareLocalAlias,
} from './locals';
import { resolveFor, resolveWhile } from './loops';

type NonExpression = Exclude<ast.Statement, ast.Expression>;

const KINDS: ReadonlySet<string> = new Set<NonExpression['kind']>([
  'property',
  'destructuring',
  'function',
  'class',
  'typeAlias',
  'assignment',
  'for',
  'while',
  'doWhile',
]);

export function isExpression(statement: ast.Statement): statement is ast.Expression {
  return !KINDS.has(statement.kind);
}

export function resolveStatement(body: Body, statement: NonExpression): void {
  switch (statement.kind) {
    case 'property':
      return void declareLocal(body, statement);
    case 'destructuring':
      return declareDestructuring(body, statement);
    case 'function':
      return declareLocalFunction(body, statement);
    case 'class':
      return declareLocalClass(body, statement);
    case 'typeAlias':
      return declareLocalAlias(body, statement);
    case 'assignment':
      return statement.operator === '='
        ? resolveAssignment(body, statement)
        : resolveCompoundAssignment(body, statement);
    case 'for':
      return resolveFor(body, statement);
    case 'while':
    case 'doWhile':
      return resolveWhile(body, statement);
  }
}
