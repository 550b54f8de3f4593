/** `if`, `when`, `try` and loops. */
import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseParameters, parseProperty, parseVariable } from './parse-callables';
import { parseExpression, parseExpressionOrAssignment } from './parse-expressions';
import { atModifier, parseModifiers } from './parse-modifiers';
import { parseLambdaParameters, startsExpression } from './parse-primary';
import { emptyBlock, parseBlock, parseStatement, startsStatement } from './parse-statements';
import { parseType } from './parse-types';

function parseCondition(p: Cursor): ast.Expression {
  if (!p.expect('(', 'and a condition')) return { kind: 'missing', start: p.end, end: p.end };
  const condition = p.inside(false, parseExpression);
  p.expect(')');
  return condition;
}

function atLambdaWithArrow(p: Cursor): boolean {
  const mark = p.mark();
  p.next();
  const found = parseLambdaParameters(p) !== undefined;
  p.reset(mark);
  return found;
}

function parseBody(p: Cursor): ast.Block {
  if (p.at('{') && !atLambdaWithArrow(p)) return parseBlock(p);
  // After a half-typed header, the next line is not meant as the body.
  const isHeaderOpen = ![')', '->', 'else', 'do'].includes(p.peek(-1).kind);
  if (isHeaderOpen && p.token.afterNewline) return emptyBlock(p);
  if (!startsStatement(p)) {
    p.expected('an expression or a block');
    return emptyBlock(p);
  }
  const { start } = p.token;
  // No declaration stands here, so `value` or `data` is a name even when `val` starts the next line.
  const statement = atModifier(p) ? parseExpressionOrAssignment(p) : parseStatement(p);
  return { kind: 'block', start, end: p.end, braces: false, statements: [statement] };
}

export function parseIf(p: Cursor): ast.IfExpression {
  const { start } = p.next();
  const condition = parseCondition(p);
  const then = p.at('else') || p.at(';') ? emptyBlock(p) : parseBody(p);
  // `else ->` belongs to an enclosing `when`.
  if (p.at(';') && p.peek().kind === 'else' && p.peek(2).kind !== '->') p.next();
  let otherwise: ast.Block | undefined;
  if (p.at('else') && p.peek().kind !== '->') {
    p.next();
    otherwise = p.at(';') ? emptyBlock(p) : parseBody(p);
  }
  return { kind: 'if', start, end: p.end, condition, then, else: otherwise };
}

export function parseWhen(p: Cursor): ast.WhenExpression {
  const { start } = p.next();
  let subject: ast.WhenExpression['subject'];
  if (p.accept('(')) {
    subject = p.inside(false, parseSubject);
    p.expect(')');
  }
  const branches = p.expect('{') ? p.inside(true, parseBranches) : [];
  return { kind: 'when', start, end: p.end, subject, branches };
}

function parseSubject(p: Cursor): ast.Expression | ast.PropertyDeclaration {
  const mark = p.mark();
  const prefix = parseModifiers(p);
  if (!p.at('val') && !p.at('var')) {
    p.reset(mark);
    return parseExpression(p);
  }
  const variable = parseProperty(p, prefix, true);
  if (variable.kind === 'property') return variable;
  p.error(variable, 'The subject of `when` cannot be destructured.', 'ILLEGAL_DECLARATION_IN_WHEN_SUBJECT');
  return variable.initializer ?? { kind: 'missing', start: variable.start, end: variable.end };
}

function startsCondition(p: Cursor): boolean {
  return p.at('in') || p.at('!in') || p.at('is') || p.at('!is') || startsExpression(p);
}

function parseBranches(p: Cursor): ast.WhenBranch[] {
  const branches: ast.WhenBranch[] = [];
  while (!p.at('}') && !p.at('end')) {
    if (p.at('else') || startsCondition(p)) branches.push(parseBranch(p));
    else if (!p.accept(';')) p.unexpected('a branch of `when`');
  }
  p.expect('}');
  return branches;
}

function parseBranch(p: Cursor): ast.WhenBranch {
  const { start } = p.token;
  const conditions: ast.WhenCondition[] = [];
  if (!p.accept('else')) {
    do conditions.push(p.inside(false, parseWhenCondition));
    while (p.accept(',') && startsCondition(p));
  }
  const guard = p.accept('if') ? p.inside(false, parseExpression) : undefined;
  const body = p.expect('->') ? parseBody(p) : emptyBlock(p);
  return { kind: 'whenBranch', start, end: p.end, conditions, guard, body };
}

function parseWhenCondition(p: Cursor): ast.WhenCondition {
  const { kind, start } = p.token;
  if (p.accept('in') || p.accept('!in')) {
    const range = parseExpression(p);
    return { kind: 'inCondition', start, end: p.end, negated: kind === '!in', range };
  }
  if (p.accept('is') || p.accept('!is')) {
    const type = parseType(p);
    return { kind: 'isCondition', start, end: p.end, negated: kind === '!is', type };
  }
  const value = parseExpression(p);
  return { kind: 'valueCondition', start, end: p.end, value };
}

export function parseTry(p: Cursor): ast.TryExpression {
  const { start } = p.next();
  const body = parseBlock(p);
  const catches: ast.CatchClause[] = [];
  let handled = false;
  while (p.atWord('catch')) {
    const keyword = p.next();
    const parameters = parseParameters(p, true);
    if (parameters.length !== 1) p.error(keyword, '`catch` takes exactly one parameter.');
    const block = parseBlock(p);
    handled = true;
    if (parameters.length === 0) continue;
    catches.push({ kind: 'catch', start: keyword.start, end: p.end, parameter: parameters[0], body: block });
  }
  const cleanup = p.acceptWord('finally') ? parseBlock(p) : undefined;
  if (!handled && !cleanup) p.expected('`catch` or `finally`');
  return { kind: 'try', start, end: p.end, body, catches, finally: cleanup };
}

function parseLoopBody(p: Cursor): ast.Block {
  return p.at(';') ? emptyBlock(p) : parseBody(p);
}

export function parseLoop(p: Cursor, label: ast.Identifier | undefined): ast.Loop {
  const { start } = label ?? p.token;
  const { kind } = p.next();
  if (kind === 'while') {
    const condition = parseCondition(p);
    const body = parseLoopBody(p);
    return { kind, start, end: p.end, label, condition, body };
  }
  if (kind === 'do') {
    const body = p.at('while') ? emptyBlock(p) : parseLoopBody(p);
    const condition: ast.Expression = p.expect('while')
      ? parseCondition(p)
      : { kind: 'missing', start: p.end, end: p.end };
    return { kind: 'doWhile', start, end: p.end, label, condition, body };
  }
  p.expect('(');
  const variable = parseVariable(p);
  const iterable: ast.Expression = p.expect('in')
    ? p.inside(false, parseExpression)
    : { kind: 'missing', start: p.end, end: p.end };
  if (!p.expect(')')) {
    while (!p.token.afterNewline && !p.at('{') && !p.at('}')) p.next();
  }
  const body = parseLoopBody(p);
  return { kind: 'for', start, end: p.end, label, variable, iterable, body };
}
