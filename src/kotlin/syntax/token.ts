import type { Span } from './ast';

// prettier-ignore
export const KEYWORDS = [
  'as', 'break', 'class', 'continue', 'do', 'else', 'false', 'for', 'fun', 'if', 'in', 'interface', 'is', 'null',
  'object', 'package', 'return', 'super', 'this', 'throw', 'true', 'try', 'typealias', 'typeof', 'val', 'var', 'when',
  'while',
] as const;

/** Longest first. `?.`, `?:` and `!!` are two tokens each, since types and prefixes need their halves. */
// prettier-ignore
export const PUNCTUATION = [
  '===', '!==', '..<', '==', '!=', '<=', '>=', '&&', '||', '++', '--', '+=', '-=', '*=', '/=', '%=', '->', '::', '..',
  '(', ')', '[', ']', '{', '}', '<', '>', ',', '.', ':', ';', '=', '+', '-', '*', '/', '%', '!', '?', '@', '&',
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | 'as?'
  | '!in'
  | '!is'
  | 'identifier'
  | 'number'
  | 'char'
  | 'openQuote'
  | 'text'
  | '${'
  | 'closeQuote'
  | 'unknown'
  | 'end';

export interface Token extends Span {
  kind: TokenKind;
  /** A name without its backticks, or the decoded contents of a character or a piece of string. */
  text: string;
  afterNewline: boolean;
  /** For `(`, the index of its `)`, or -1. */
  partner: number;
}
