/** Translates the JDK's regular expressions to JavaScript's. What has no exact translation is refused. */
import { unsupported } from '../../runtime/halt';

const FLAGS = { CASE_INSENSITIVE: 2, COMMENTS: 4, MULTILINE: 8, LITERAL: 16, DOTALL: 32 };
const INLINE_FLAGS: Record<string, number> = {
  i: FLAGS.CASE_INSENSITIVE,
  x: FLAGS.COMMENTS,
  m: FLAGS.MULTILINE,
  s: FLAGS.DOTALL,
  u: 0,
};

export const END_OF_INPUT = '(?![^])';
const BEFORE_FINAL_BREAK = `(?=(?:\\r\\n|[\\n\\r])?${END_OF_INPUT})`;
// Unlike JavaScript, the JDK takes \r\n as one break, and starts no line at the end of the input.
const BREAKS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_WITHIN_BREAK = '(?!(?<=\\r)\\n)';
const LINE_START = `(?:(?<![^${BREAKS}])${NOT_WITHIN_BREAK}(?=[^]))`;
const LINE_END = `(?:(?![^${BREAKS}])${NOT_WITHIN_BREAK})`;

/** For `\b`, unlike `\w`, a word may have letters of any script. */
const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;

const SPACE = ' \\t-\\r';

const POSIX_CLASSES: Record<string, string | undefined> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Space: SPACE,
  XDigit: '0-9a-fA-F',
  ASCII: '\\x00-\\x7f',
};

const ESCAPES: Record<string, string | undefined> = {
  A: '(?<![^])',
  z: END_OF_INPUT,
  Z: BEFORE_FINAL_BREAK,
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  b: `(?:${BOUNDARY})`,
  B: `(?!${BOUNDARY})`,
  e: '\\x1b',
  a: '\\x07',
};

const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|.)|\\k<\w+>|\\x\{\w+\}|\\[^]|\(\?[a-z-]+[:)]|\(\?>|\{\d+(?:,\d*)?\}\+?|[*+?]\+|\[\^?\]?|&&|[^]/gu;

const literal = (text: string): string =>
  text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
const refuse = (construct: string): never => unsupported(`\`${construct}\` in a regular expression`);

function characterClass(members: string, negated: boolean, inClass: boolean): string {
  if (!inClass) return `[${negated ? '^' : ''}${members}]`;
  return negated ? refuse('[\\P{...}]') : members;
}

function translateEscape(token: string, inClass: boolean): string {
  const letter = token[1];
  if (letter === 'Q') return literal(token.slice(2).replace(/\\E$/, ''));
  if (letter === 's' || (letter === 'S' && !inClass)) return characterClass(SPACE, letter === 'S', inClass);
  if (letter === 'h') return characterClass('\\t\\p{Zs}', false, inClass);
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (letter === 'p' || letter === 'P') {
    const name = token.slice(2).replace(/[{}]/g, '');
    const posix = POSIX_CLASSES[name];
    if (posix) return characterClass(posix, letter === 'P', inClass);
    const property = name.replace(/^Is/, '');
    if (/^(In|java)/.test(name)) refuse(token);
    return `\\${letter}{${/^([A-Z][a-z]?|Alphabetic|Letter|Uppercase|Lowercase|Punctuation)$/.test(property) ? '' : 'Script='}${property}}`;
  }
  if (/[GXHvV0]/.test(letter)) refuse(token);
  return ESCAPES[letter] ?? (/[a-zA-Z0-9]/.test(letter) ? token : literal(token.slice(1)));
}

export interface Translation {
  source: string;
  flags: string;
}

export function translate(pattern: string, givenFlags: number): Translation {
  const [prefix = '', letters = ''] = givenFlags & FLAGS.LITERAL ? [] : (/^\(\?([imsxu]+)\)/.exec(pattern) ?? []);
  const flags = [...letters].reduce((all, letter) => all | INLINE_FLAGS[letter], givenFlags);
  const body = pattern.slice(prefix.length);
  return {
    source: flags & FLAGS.LITERAL ? literal(body) : translateBody(body, flags),
    flags: `du${flags & FLAGS.CASE_INSENSITIVE ? 'i' : ''}${flags & FLAGS.DOTALL ? 's' : ''}`,
  };
}

function translateBody(body: string, flags: number): string {
  const uncommented = flags & FLAGS.COMMENTS ? body.replace(/(\\[^])|\s+|#.*/g, '$1') : body;
  const tokens = uncommented.match(TOKEN) ?? [];
  const isSet = (token = ''): boolean => /^\\[dDsSwWpPh]/.test(token);
  let depth = 0;
  const translateToken = (token: string, index: number): string => {
    if (token.length > 1 && token[0] === '\\') return translateEscape(token, depth > 0);
    if (token[0] === '[') {
      // A nested class is a union, and a `]` right after the opening is itself.
      if (depth++ > 0) return token === '[' ? '' : refuse(token);
      return token.replace(/\]$/, '\\]');
    }
    if (depth > 0) {
      if (token === ']') return --depth > 0 ? '' : token;
      if (token === '&&') refuse(token);
      return token === '-' && (isSet(tokens[index - 1]) || isSet(tokens[index + 1])) ? '\\-' : token;
    }
    if (/^\(\?[a-z>-]|.\+$/.test(token)) refuse(token);
    if (token === '$') return flags & FLAGS.MULTILINE ? LINE_END : BEFORE_FINAL_BREAK;
    if (token === '^' && flags & FLAGS.MULTILINE) return LINE_START;
    if (token === '.' && !(flags & FLAGS.DOTALL)) return `[^${BREAKS}]`;
    return token === ']' || token === '}' ? `\\${token}` : token;
  };
  return tokens.map(translateToken).join('');
}
