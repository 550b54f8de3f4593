import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseExpression } from './parse-expressions';
import type { Token } from './token';

const SMALL_INTEGER = /^(?:0|[1-9]\d{0,8})$/;
const LONG_MAX = 2n ** 63n - 1n;
const UNSIGNED_LONG_MAX = 2n ** 64n - 1n;

function malformed(p: Cursor, token: Token, code: string, message: string): ast.MissingExpression {
  p.error(token, message, code);
  return { kind: 'missing', start: token.start, end: token.end };
}

export function parseNumber(p: Cursor): ast.Expression {
  const token = p.next();
  if (p.token.start === token.end && /^[\p{L}_]/u.test(p.token.text) && p.token.kind !== 'text') {
    p.error(p.token, 'A number must be followed by a space or an operator.', 'UNSUPPORTED');
  }
  if (SMALL_INTEGER.test(token.text)) {
    const { start, end, text } = token;
    return { kind: 'integer', start, end, value: BigInt(text), long: false, unsigned: false };
  }
  const hasRadix = /^0[xXbB]/.test(token.text);
  const strayUnderscore = hasRadix ? /^0._|_[uUlL]*$/ : /_(?![\d_])|[^\d_]_/;
  if (strayUnderscore.test(token.text)) {
    return malformed(p, token, 'ILLEGAL_UNDERSCORE', 'In a number, `_` may only stand between digits.');
  }
  const spelling = token.text.replaceAll('_', '');
  return !hasRadix && /[.eEfF]/.test(spelling) ? floatLiteral(p, token, spelling) : integerLiteral(p, token, spelling);
}

function floatLiteral(p: Cursor, token: Token, spelling: string): ast.Expression {
  const single = /f$/i.test(spelling);
  const value = Number(single ? spelling.slice(0, -1) : spelling);
  if (Number.isNaN(value)) return malformed(p, token, 'FLOAT_LITERAL_OUT_OF_RANGE', 'The exponent has no digits.');
  return { kind: 'float', start: token.start, end: token.end, value, single };
}

function integerLiteral(p: Cursor, token: Token, spelling: string): ast.Expression {
  const long = /l$/i.test(spelling);
  const unsigned = /u/i.test(spelling);
  const digits = spelling.slice(0, spelling.length - Number(long) - Number(unsigned));
  if (/^0\d/.test(digits)) {
    return malformed(p, token, 'INT_LITERAL_WITH_LEADING_ZEROS', 'A whole number cannot start with `0`.');
  }
  const wellFormed = /^(?:\d{1,20}|0x0*[\da-f]{1,16}|0b0*[01]{1,64})$/i.test(digits);
  const value = wellFormed ? BigInt(digits) : undefined;
  if (value === undefined || value > (unsigned ? UNSIGNED_LONG_MAX : LONG_MAX)) {
    return malformed(p, token, 'INT_LITERAL_OUT_OF_RANGE', 'No integer type can hold this number.');
  }
  if (spelling.endsWith('l')) {
    p.error({ start: token.end - 1, end: token.end }, 'Write `L`: a small `l` looks like `1`.', 'WRONG_LONG_SUFFIX');
  }
  return { kind: 'integer', start: token.start, end: token.end, value, long, unsigned };
}

export function parseCharacter(p: Cursor): ast.Expression {
  const { start, end, text } = p.next();
  return text.length === 1 ? { kind: 'char', start, end, value: text.charCodeAt(0) } : { kind: 'missing', start, end };
}

export function parseString(p: Cursor): ast.StringTemplate {
  const { start } = p.next();
  const parts: ast.StringTemplate['parts'] = [];
  while (!p.accept('closeQuote') && !p.at('end')) {
    const token = p.next();
    const span = { start: token.start, end: token.end };
    if (token.kind === 'text') parts.push(token.text);
    else if (token.kind === '${') parts.push(p.inside(false, parseInterpolation));
    else if (token.kind === 'identifier') parts.push({ kind: 'name', ...span, name: { text: token.text, ...span } });
    else if (token.kind === 'this') parts.push({ kind: 'this', ...span });
    else p.error(token, `\`${token.text}\` is a keyword, so it cannot follow \`$\`.`);
  }
  return { kind: 'string', start, end: p.end, parts };
}

function parseInterpolation(p: Cursor): ast.Expression {
  const expression = parseExpression(p);
  if (p.expect('}')) return expression;
  for (let depth = 1; depth > 0 && !p.at('end');) {
    const { kind } = p.next();
    if (kind === '{' || kind === '${') depth++;
    else if (kind === '}') depth--;
  }
  return expression;
}
