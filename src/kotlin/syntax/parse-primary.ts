/** Expressions that no operator holds together. */
import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseFunction, parseVariable, startsVariable } from './parse-callables';
import { parseObjectExpression } from './parse-classes';
import { parseIf, parseLoop, parseTry, parseWhen } from './parse-control';
import { parseExpression, parseReference } from './parse-expressions';
import { parseCharacter, parseNumber, parseString } from './parse-literals';
import { parseModifiers } from './parse-modifiers';
import { atDeclarationLine, parseStatements } from './parse-statements';
import { parseType } from './parse-types';
import type { TokenKind } from './token';

// prettier-ignore
const EXPRESSION_STARTS = new Set<TokenKind>([
  'identifier', 'number', 'char', 'openQuote', 'true', 'false', 'null', 'this', 'super', 'if', 'when', 'try', 'object',
  'fun', 'return', 'throw', 'break', 'continue', 'for', 'while', 'do', '(', '[', '{', '::', '@', '+', '-', '!', '++',
  '--',
]);

export function startsExpression(p: Cursor): boolean {
  return EXPRESSION_STARTS.has(p.token.kind);
}

export function parsePrimary(p: Cursor): ast.Expression {
  const { start } = p.token;
  const kind = atDeclarationLine(p) ? 'end' : p.token.kind;
  switch (kind) {
    case 'identifier': {
      const name = p.identifier();
      return { kind: 'name', start, end: name.end, name };
    }
    case 'number':
      return parseNumber(p);
    case 'char':
      return parseCharacter(p);
    case 'openQuote':
      return parseString(p);
    case 'true':
    case 'false':
      return { kind: 'boolean', start, end: p.next().end, value: kind === 'true' };
    case 'null':
      return { kind, start, end: p.next().end };
    case '(': {
      p.next();
      const inner = p.inside(false, parseExpression);
      p.expect(')');
      return { kind: 'parenthesized', start, end: p.end, inner };
    }
    case '[': {
      const elements = p.list(']', parseExpression);
      return { kind: 'collectionLiteral', start, end: p.end, elements };
    }
    case '{':
      return parseLambda(p);
    case '::':
      return parseReference(p, undefined);
    case 'this':
    case 'break':
    case 'continue': {
      p.next();
      const label = parseLabelReference(p);
      return { kind, start, end: p.end, label };
    }
    case 'super':
      return parseSuper(p);
    case 'if':
      return parseIf(p);
    case 'when':
      return parseWhen(p);
    case 'try':
      return parseTry(p);
    case 'object':
      return parseObjectExpression(p);
    case 'fun':
      return parseAnonymousFunction(p);
    case 'return': {
      p.next();
      const label = parseLabelReference(p);
      const value = !p.onNewLine && startsExpression(p) ? parseExpression(p) : undefined;
      return { kind, start, end: p.end, label, value };
    }
    case 'throw': {
      p.next();
      const value = parseExpression(p);
      return { kind, start, end: p.end, value };
    }
    case 'for':
    case 'while':
    case 'do':
      p.error(parseLoop(p, undefined), 'A loop has no value, so it cannot be used here.', 'EXPRESSION_EXPECTED');
      return { kind: 'missing', start, end: p.end };
    default:
      if (kind === 'unknown') p.unexpected('an expression');
      else p.expected('an expression');
      return { kind: 'missing', start: Math.min(start, p.end), end: p.end };
  }
}

/** `name@` */
export function parseLabel(p: Cursor): ast.Identifier {
  const label = p.identifier();
  p.next();
  return label;
}

/** `@name`, directly after a keyword. */
function parseLabelReference(p: Cursor): ast.Identifier | undefined {
  if (!p.at('@') || p.token.start !== p.end) return undefined;
  if (p.atJoined('@', 'identifier')) {
    p.next();
    return p.identifier();
  }
  p.next();
  p.expected('a label');
  return undefined;
}

function parseSuper(p: Cursor): ast.SuperExpression {
  const { start } = p.next();
  let type: ast.TypeRef | undefined;
  if (p.accept('<')) {
    type = p.inside(false, parseType);
    p.expect('>');
  }
  const label = parseLabelReference(p);
  return { kind: 'super', start, end: p.end, type, label };
}

function parseAnonymousFunction(p: Cursor): ast.AnonymousFunction {
  const declaration = parseFunction(p, parseModifiers(p), true);
  const { start, end, name } = declaration;
  if (name.text !== '') {
    p.error(name, 'A function that is used as a value cannot have a name.', 'ANONYMOUS_FUNCTION_WITH_NAME');
    name.text = '';
  }
  return { kind: 'anonymousFunction', start, end, declaration };
}

export function parseLambda(p: Cursor): ast.Lambda {
  const { start } = p.token;
  const label = p.at('identifier') ? parseLabel(p) : undefined;
  const open = p.next();
  const parameters = parseLambdaParameters(p);
  const statements = parseStatements(p);
  const body: ast.Block = { kind: 'block', start: open.start, end: p.end, braces: true, statements };
  return { kind: 'lambda', start, end: p.end, label, parameters, body };
}

/** Reads the parameters and the `->` after a `{`, or nothing when there is no arrow. */
export function parseLambdaParameters(p: Cursor): ast.Parameter[] | undefined {
  const following = p.at('(') ? p.kindAfterParentheses() : p.at('identifier') ? p.peek().kind : p.token.kind;
  if (following !== '->' && following !== ',' && following !== ':' && following !== '@' && following !== '[')
    return undefined;
  const mark = p.mark();
  const parameters: ast.Parameter[] = [];
  while (startsVariable(p)) {
    parameters.push(parseVariable(p));
    if (!p.accept(',')) break;
  }
  if (p.accept('->')) return parameters;
  p.reset(mark);
  return undefined;
}
