import type * as ast from './ast';
import type { Cursor } from './cursor';
import { atFullDestructuring, parseFullDestructuring, parseFunction, parseProperty } from './parse-callables';
import { parseClass, parseTypeAlias } from './parse-classes';
import { parseLoop } from './parse-control';
import { parseExpressionOrAssignment } from './parse-expressions';
import { atContextParameters, atModifier, parseAnnotations, parseModifiers, type Prefix } from './parse-modifiers';
import { parseLabel, startsExpression } from './parse-primary';
import { parseReceiver, parseTypeParameters } from './parse-types';
import type { TokenKind } from './token';

const DECLARATION_KEYWORDS = new Set<TokenKind>(['class', 'interface', 'object', 'fun', 'val', 'var', 'typealias']);

export function atDeclarationKeyword(p: Cursor): boolean {
  return DECLARATION_KEYWORDS.has(p.token.kind);
}

export function startsStatement(p: Cursor): boolean {
  return startsExpression(p) || atDeclarationKeyword(p);
}

function parseDeclaration(p: Cursor, prefix: Prefix, local: boolean): ast.Declaration | ast.DestructuringDeclaration {
  if (p.at('fun')) return parseFunction(p, prefix, false);
  if (p.at('val') || p.at('var')) return parseProperty(p, prefix, local);
  return p.at('typealias') ? parseTypeAlias(p, prefix) : parseClass(p, prefix);
}

/** A declaration in a file or a class, at its keyword. */
export function parseNonLocalDeclaration(p: Cursor, prefix: Prefix): ast.Declaration | undefined {
  const declaration = parseDeclaration(p, prefix, false);
  if (declaration.kind !== 'destructuring') return declaration;
  p.error(declaration, 'A destructuring declaration is only allowed inside a function.').pasteFault =
    'topLevelStatement';
  return undefined;
}

function atLocalDeclaration(p: Cursor): boolean {
  if (p.at('object')) return p.peek().kind === 'identifier';
  if (!p.at('fun')) return atDeclarationKeyword(p);
  const mark = p.mark();
  p.next();
  parseTypeParameters(p);
  parseReceiver(p);
  const anonymous = p.at('(');
  p.reset(mark);
  return !anonymous;
}

/** At a declaration that starts a line, where a half-typed expression on the line before would otherwise go on. */
export function atDeclarationLine(p: Cursor): boolean {
  if (!p.token.afterNewline || !p.newlinesMatter) return false;
  return atModifier(p)
    ? DECLARATION_KEYWORDS.has(p.peek().kind) && !p.peek().afterNewline && p.peek(2).kind !== '('
    : atLocalDeclaration(p);
}

function atLoop(p: Cursor): boolean {
  return p.at('for') || p.at('while') || p.at('do');
}

export function parseStatement(p: Cursor): ast.Statement {
  if (atFullDestructuring(p)) return parseFullDestructuring(p);
  if (!p.at('@') && !atDeclarationKeyword(p) && !atLoop(p) && !mayBeDecorated(p)) return parseExpressionOrAssignment(p);
  const mark = p.mark();
  parseAnnotations(p);
  let label: ast.Identifier | undefined;
  while (p.atJoined('identifier', '@')) label = parseLabel(p);
  if (!label) p.reset(mark);
  const prefix = parseModifiers(p);
  const isLoop = atLoop(p) && prefix.modifiers.length === 0;
  if (isLoop || atLocalDeclaration(p)) {
    p.enter();
    const statement = isLoop ? parseLoop(p, label) : parseDeclaration(p, prefix, true);
    p.leave();
    return statement;
  }
  p.reset(mark);
  return p.at('@') ? parseAnnotatedStatement(p) : parseExpressionOrAssignment(p);
}

function mayBeDecorated(p: Cursor): boolean {
  return p.at('identifier') && (p.atJoined('identifier', '@') || atModifier(p) || atContextParameters(p));
}

/** Annotations on a line of their own cover the whole statement, not just its first operand. */
function parseAnnotatedStatement(p: Cursor): ast.Statement {
  const { start } = p.token;
  const annotations = parseAnnotations(p);
  const inner = parseExpressionOrAssignment(p);
  if (inner.kind !== 'assignment') return { kind: 'decorated', start, end: p.end, annotations, inner };
  const { value } = inner;
  return {
    ...inner,
    start,
    value: { kind: 'decorated', start: value.start, end: value.end, annotations, inner: value },
  };
}

/** kotlinc takes the `;` after `fun f() = x` as part of the function, so it separates nothing. */
function endsInExpressionBody(statement: ast.Statement | undefined): boolean {
  if (statement?.kind === 'property') return endsInExpressionBody(statement.initializer);
  const { body } =
    statement?.kind === 'anonymousFunction' ? statement.declaration : statement?.kind === 'function' ? statement : {};
  return !!body && body.kind !== 'block';
}

/** The statements after a `{`, and the closing `}`. */
export function parseStatements(p: Cursor): ast.Statement[] {
  return p.inside(true, () => {
    const statements: ast.Statement[] = [];
    while (!p.at('}') && !p.at('end')) {
      if (p.accept(';')) continue;
      if (!startsStatement(p)) {
        p.unexpected('a statement');
        continue;
      }
      const statement = parseStatement(p);
      statements.push(statement);
      if (!atStatementEnd(p)) skipRestOfLine(p);
      if (endsInExpressionBody(statement) && p.accept(';') && !atStatementEnd(p)) p.expected('a line break');
    }
    p.expect('}');
    return statements.slice();
  });
}

export function atStatementEnd(p: Cursor): boolean {
  return p.token.afterNewline || p.at(';') || p.at('}');
}

export function skipRestOfLine(p: Cursor): void {
  if (atDeclarationKeyword(p) || p.at('{')) return p.expected('a line break or `;`');
  p.unexpected('the end of the statement');
  let strings = p.peek(-1).kind === 'openQuote' ? 1 : 0;
  while (!p.at('end') && (strings > 0 || !(atStatementEnd(p) || p.at('{')))) {
    const { kind } = p.next();
    if (kind === 'openQuote') strings++;
    else if (kind === 'closeQuote') strings--;
  }
}

export function emptyBlock(p: Cursor): ast.Block {
  return { kind: 'block', start: p.end, end: p.end, braces: false, statements: [] };
}

export function parseBlock(p: Cursor): ast.Block {
  const { start } = p.token;
  if (!p.expect('{')) return emptyBlock(p);
  const statements = parseStatements(p);
  return { kind: 'block', start, end: p.end, braces: true, statements };
}
