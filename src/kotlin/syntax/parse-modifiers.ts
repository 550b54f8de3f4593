import type { Annotation, Modified, Span } from './ast';
import type { Cursor } from './cursor';
import { appended } from './lists';
import { parseParameters } from './parse-callables';
import { parseArguments } from './parse-expressions';
import { parseNamedType } from './parse-types';
import type { TokenKind } from './token';

// prettier-ignore
const MODIFIERS = new Set([
  'abstract', 'actual', 'annotation', 'companion', 'const', 'crossinline', 'data', 'enum', 'expect', 'external',
  'final', 'infix', 'inline', 'inner', 'internal', 'lateinit', 'noinline', 'open', 'operator', 'out', 'override',
  'private', 'protected', 'public', 'reified', 'sealed', 'suspend', 'tailrec', 'value', 'vararg',
]);

// prettier-ignore
const AFTER_MODIFIER = new Set<TokenKind>([
  'identifier', '@', 'class', 'interface', 'object', 'fun', 'val', 'var', 'typealias', 'in',
]);

// prettier-ignore
const USE_SITE_TARGETS = new Set([
  'file', 'field', 'property', 'get', 'set', 'receiver', 'param', 'setparam', 'delegate', 'all',
]);

/** Modifiers, with the offset at which the declaration that they belong to starts. */
export type Prefix = Modified & Pick<Span, 'start'>;

export function atModifier(p: Cursor): boolean {
  const { kind, text } = p.token;
  if (kind === 'fun') return p.peek().kind === 'interface';
  if (kind !== 'identifier' || !(MODIFIERS.has(text) || (p.library && text === 'static'))) return false;
  return p.atWord(text) && AFTER_MODIFIER.has(p.peek().kind) && !p.atJoined('identifier', '@');
}

export function atContextParameters(p: Cursor): boolean {
  if (!p.atWord('context') || p.peek().kind !== '(') return false;
  return p.peek(2).kind === 'identifier' && p.peek(3).kind === ':';
}

export function parseModifiers(p: Cursor, allowIn = false): Prefix {
  const prefix: Prefix = { start: p.token.start, modifiers: [], annotations: [] };
  for (;;) {
    if (p.at('@')) {
      parseAnnotation(p, prefix.annotations, false);
    } else if (p.at('in') ? allowIn : atModifier(p) && (allowIn || p.peek().kind !== 'in')) {
      prefix.modifiers = appended(prefix.modifiers, p.keyword());
    } else if (atContextParameters(p)) {
      p.next();
      prefix.contextParameters = parseParameters(p, true);
    } else {
      return prefix;
    }
  }
}

export function parseAnnotations(p: Cursor, inType = false): Annotation[] {
  const annotations: Annotation[] = [];
  while (p.at('@')) parseAnnotation(p, annotations, inType);
  return annotations;
}

/** Parses `@A`, `@target:A(x)` or `@[A B]`. */
export function parseAnnotation(p: Cursor, annotations: Annotation[], inType: boolean): void {
  const { start } = p.next();
  let target: string | undefined;
  if (p.at('identifier') && p.peek().kind === ':' && USE_SITE_TARGETS.has(p.token.text)) {
    target = p.next().text;
    p.next();
  }
  if (p.accept('[')) {
    while (p.at('identifier')) annotations.push(parseAnnotationCall(p, p.token.start, target, false));
    p.expect(']');
  } else if (p.at('identifier') && (target !== undefined || p.token.start === p.end)) {
    annotations.push(parseAnnotationCall(p, start, target, inType));
  } else {
    p.expected('the name of an annotation');
  }
}

function parseAnnotationCall(p: Cursor, start: number, target: string | undefined, inType: boolean): Annotation {
  const type = parseNamedType(p);
  // In `@A (Int) -> Unit` the parentheses belong to the function type.
  const called =
    p.at('(') && (inType ? p.token.start === p.end && p.kindAfterParentheses() !== '->' : !p.token.afterNewline);
  const args = called ? parseArguments(p) : [];
  return { kind: 'annotation', start, end: p.end, target, type, args };
}
