/** Operators and calls. */
import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseAnnotations } from './parse-modifiers';
import { parseLabel, parseLambda, parsePrimary, startsExpression } from './parse-primary';
import { parseType, parseTypeArguments } from './parse-types';
import type { TokenKind } from './token';

type Operator = TokenKind | '?:';

/** From the loosest to the tightest. An identifier is an infix call. */
const LEVELS: Operator[][] = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['in', '!in', 'is', '!is'],
  ['?:'],
  ['identifier'],
  ['..', '..<'],
  ['+', '-'],
  ['*', '/', '%'],
  ['as', 'as?'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.map((operator) => [operator, index + 1] as const)));
const MAY_START_LINE = new Set<Operator>(['||', '&&', '?:', 'as', 'as?']);
const ASSIGNMENTS = new Set<TokenKind>(['=', '+=', '-=', '*=', '/=', '%=']);

export function parseExpression(p: Cursor): ast.Expression {
  const parsed = parseExpressionOrAssignment(p);
  if (parsed.kind !== 'assignment') return parsed;
  const message = 'An assignment has no value, so it cannot be used here. To compare, write `==`.';
  p.error(parsed, message, 'ASSIGNMENT_IN_EXPRESSION_CONTEXT');
  return { kind: 'missing', start: parsed.start, end: parsed.end };
}

export function parseExpressionOrAssignment(p: Cursor): ast.Expression | ast.Assignment {
  p.enter();
  const target = parseBinary(p, 1);
  let result: ast.Expression | ast.Assignment = target;
  if (ASSIGNMENTS.has(p.token.kind) && !p.onNewLine && target.start < target.end) {
    const { kind, start, end } = p.next();
    const operator = kind as ast.Assignment['operator'];
    const value = parseExpression(p);
    const operatorSpan = { start, end };
    result = { kind: 'assignment', start: target.start, end: p.end, target, operator, operatorSpan, value };
  }
  p.leave();
  return result;
}

function parseBinary(p: Cursor, loosest: number): ast.Expression {
  let left = parsePrefix(p);
  if (left.start === left.end) return left;
  for (;;) {
    const operator: Operator = p.atJoined('?', ':') ? '?:' : p.token.kind;
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < loosest || (p.onNewLine && !MAY_START_LINE.has(operator))) return left;
    const { start } = left;
    const token = p.next();
    if (operator === '?:') p.next();
    const operatorSpan = { start: token.start, end: p.end };
    if (operator === 'as' || operator === 'as?') {
      const type = parseType(p);
      left = { kind: 'cast', start, end: p.end, operand: left, safe: operator === 'as?', operatorSpan, type };
    } else if (operator === 'is' || operator === '!is') {
      const type = parseType(p);
      left = { kind: 'is', start, end: p.end, operand: left, negated: operator === '!is', operatorSpan, type };
    } else {
      const right = parseBinary(p, precedence + 1);
      if (operator === 'identifier') {
        left = { kind: 'infix', start, end: p.end, left, name: { text: token.text, ...operatorSpan }, right };
      } else {
        const binary = operator as ast.BinaryExpression['operator'];
        left = { kind: 'binary', start, end: p.end, left, operator: binary, operatorSpan, right };
      }
    }
  }
}

function parseOperand(p: Cursor): ast.Expression {
  p.enter();
  const operand = parsePrefix(p);
  p.leave();
  return operand;
}

function parsePrefix(p: Cursor): ast.Expression {
  const { kind: operator, start } = p.token;
  if (operator === '+' || operator === '-' || operator === '!') {
    p.next();
    const operand = parseOperand(p);
    return { kind: 'unary', start, end: p.end, operator, operand };
  }
  if (operator === '++' || operator === '--') {
    p.next();
    const operand = parseOperand(p);
    return { kind: 'increment', start, end: p.end, operator, prefix: true, operand };
  }
  if (operator === '@') {
    const annotations = parseAnnotations(p);
    const inner = parseOperand(p);
    return { kind: 'decorated', start, end: p.end, annotations, inner };
  }
  if (p.atJoined('identifier', '@')) {
    const label = parseLabel(p);
    const inner = parseOperand(p);
    const holdsLabel = (inner.kind === 'lambda' || inner.kind === 'anonymousFunction') && !inner.label;
    return holdsLabel
      ? { ...inner, start, label }
      : { kind: 'decorated', start, end: p.end, annotations: [], label, inner };
  }
  const before = p.index;
  const primary = parsePrimary(p);
  return p.index === before ? primary : parsePostfix(p, primary);
}

function parsePostfix(p: Cursor, primary: ast.Expression): ast.Expression {
  const { start } = primary;
  let operand = primary;
  for (;;) {
    const { kind } = p.token;
    if (kind === '.' || p.atJoined('?', '.')) {
      operand = parseMember(p, operand);
    } else if (p.onNewLine) {
      return operand;
    } else if (kind === '(' || atTrailingLambda(p)) {
      operand = parseCall(p, operand, undefined);
    } else if (kind === '<') {
      const applied = parseAppliedTypeArguments(p, operand);
      if (!applied) return operand;
      operand = applied;
    } else if (kind === '[') {
      if (p.peek().kind === ']') p.error(p.peek(), 'Expected an index between `[` and `]`.');
      const indices = p.list(']', parseExpression);
      operand = { kind: 'index', start, end: p.end, receiver: operand, indices };
    } else if (kind === '++' || kind === '--') {
      operand = { kind: 'increment', start, end: p.next().end, operator: kind, prefix: false, operand };
    } else if (p.atJoined('!', '!')) {
      p.next();
      operand = { kind: 'notNull', start, end: p.next().end, operand };
    } else if (kind === '::' || (kind === '?' && p.peek().kind === '::')) {
      operand = parseReference(p, operand);
    } else {
      return operand;
    }
  }
}

function parseMember(p: Cursor, receiver: ast.Expression): ast.Expression {
  const { start } = receiver;
  const operatorStart = p.token.start;
  const safe = p.accept('?');
  const operatorSpan = { start: operatorStart, end: p.next().end };
  if (!p.at('identifier') && !p.token.afterNewline && startsExpression(p)) {
    return parseUnnamedSelector(p, receiver, operatorSpan);
  }
  const name = p.identifier('the name of a member');
  return { kind: 'member', start, end: p.end, receiver, safe, operatorSpan, name };
}

/** `a.(f)(b)` calls a function value on a receiver, which is the same as `(f)(a, b)`. */
function parseUnnamedSelector(p: Cursor, receiver: ast.Expression, operator: ast.Span): ast.Expression {
  const { start, end } = receiver;
  p.enter();
  const selector = parsePrimary(p);
  p.leave();
  if (p.onNewLine || !(p.at('(') || atTrailingLambda(p))) {
    p.error(selector, 'Only a name can follow the dot.', 'ILLEGAL_SELECTOR');
    return { kind: 'missing', start, end: p.end };
  }
  const call = parseCall(p, selector);
  if (operator.end - operator.start > 1) {
    p.unsupported(selector, 'a safe call of a function in parentheses');
    return { kind: 'missing', start, end: p.end };
  }
  call.args.unshift({ kind: 'argument', start, end, spread: false, trailing: false, value: receiver });
  return { ...call, start };
}

export function parseReference(p: Cursor, receiver: ast.Expression | undefined): ast.Expression {
  const { start } = receiver ?? p.token;
  const nullableReceiver = p.accept('?');
  p.next();
  if (p.accept('class')) {
    if (receiver) return { kind: 'classLiteral', start, end: p.end, receiver, nullableReceiver };
    p.error({ start, end: p.end }, '`::class` needs a type or a value on its left.', 'UNSUPPORTED');
    return { kind: 'missing', start, end: p.end };
  }
  const name = p.identifier('the name of a function or property');
  const reference: ast.Expression = { kind: 'reference', start, end: p.end, receiver, nullableReceiver, name };
  if (p.at('(') && !p.onNewLine) {
    const open = p.token;
    parseArguments(p);
    p.error(open, 'To call a reference, put it in parentheses first: `(::name)(...)`.');
  }
  return reference;
}

/** Reads `<...>` as type arguments, or returns nothing when the `<` is a comparison. */
function parseAppliedTypeArguments(p: Cursor, operand: ast.Expression): ast.Expression | undefined {
  const following = p.peek().kind;
  if (following === '>' && p.peek(2).kind === '(') {
    const { start } = p.next();
    p.error({ start, end: p.next().end }, 'Kotlin has no `<>`. Leave it out, and the type arguments are inferred.');
    return { kind: 'missing', start: operand.start, end: parseCall(p, operand).end };
  }
  if (!['identifier', '(', '*', 'in', '@'].includes(following)) return undefined;
  const mark = p.mark();
  const typeArguments = parseTypeArguments(p);
  const span = { start: p.peek(mark.index - p.index).start, end: p.end };
  let isMisread = false;
  if (!p.failedSince(mark)) {
    if (!p.onNewLine && (p.at('(') || atTrailingLambda(p))) return parseCall(p, operand, typeArguments);
    isMisread = !p.onNewLine && !p.at('::') && !p.at('[') && startsExpression(p);
    if (!isMisread && (operand.kind === 'name' || operand.kind === 'member') && !operand.typeArguments) {
      return { ...operand, end: p.end, typeArguments };
    }
  }
  p.reset(mark);
  if (isMisread)
    p.error(span, 'Kotlin reads this `<...>` as type arguments. To compare, put each comparison in parentheses.');
  return undefined;
}

function atTrailingLambda(p: Cursor): boolean {
  if (!p.trailingLambdas) return false;
  let ahead = 0;
  // Annotations are skipped by their shape: parsing them here would parse nested ones again and again.
  while (p.peek(ahead).kind === '@' && p.peek(ahead + 1).kind === 'identifier') {
    ahead += 2;
    while (p.peek(ahead).kind === '.' && p.peek(ahead + 1).kind === 'identifier') ahead += 2;
    if (p.peek(ahead).partner > 0) ahead = p.peek(ahead).partner + 1 - p.index;
  }
  if (
    p.peek(ahead).kind === 'identifier' &&
    p.peek(ahead + 1).kind === '@' &&
    p.peek(ahead + 1).start === p.peek(ahead).end
  )
    ahead += 2;
  return p.peek(ahead).kind === '{';
}

function parseCall(p: Cursor, callee: ast.Expression, typeArguments?: ast.TypeArgumentRef[]): ast.CallExpression {
  const args = p.at('(') ? parseArguments(p) : [];
  // A lambda on the next line still belongs to the call.
  while (atTrailingLambda(p)) {
    const { start } = p.token;
    const annotations = parseAnnotations(p);
    const lambda = parseLambda(p);
    const value: ast.Expression =
      annotations.length > 0 ? { kind: 'decorated', start, end: p.end, annotations, inner: lambda } : lambda;
    args.push({ kind: 'argument', start, end: p.end, spread: false, trailing: true, value });
  }
  return { kind: 'call', start: callee.start, end: p.end, callee, typeArguments, args };
}

export function parseArguments(p: Cursor): ast.Argument[] {
  return p.list(')', parseArgument, () => !p.token.afterNewline && startsExpression(p));
}

function parseArgument(p: Cursor): ast.Argument {
  const { start } = p.token;
  let name: ast.Identifier | undefined;
  if (p.at('identifier') && p.peek().kind === '=') {
    name = p.identifier();
    p.next();
  }
  const spread = p.accept('*');
  const value = parseExpression(p);
  return { kind: 'argument', start, end: p.endFrom(start), name, spread, trailing: false, value };
}
