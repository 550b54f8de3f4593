import type { Diagnostic } from './diagnostic';

const LETTER = /[\p{L}\p{Nl}]/u;
const LETTER_OR_DIGIT = /[\p{L}\p{Nl}\p{Nd}]/u;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

/** The end of the name that starts at `start`, or `start` when none does. `$` is a letter except in a template. */
export function nameEnd(text: string, start: number, allowDollar: boolean): number {
  let index = start;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (isAsciiLetter(code) || (index > start && isDigit(code)) || (code === 36 && allowDollar)) {
      index++;
    } else if (code > 127) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? code);
      if (!(index > start ? LETTER_OR_DIGIT : LETTER).test(character)) return index;
      index += character.length;
    } else {
      break;
    }
  }
  return index;
}

export const CURLY_DOUBLE_QUOTES = '“”„‟';
export const CURLY_SINGLE_QUOTES = '‘’‚‛';
const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/;

/** The error for a character that web pages and word processors put in place of a plain one. */
export function pastedCharacterError(text: string, start: number): Diagnostic | undefined {
  const character = text[start];
  const error = { severity: 'error', code: 'SYNTAX', start, end: start + 1 } as const;
  const unicode = `U+${text.charCodeAt(start).toString(16).toUpperCase().padStart(4, '0')}`;
  if (ODD_SPACE.test(character)) {
    const name = character === '\u00a0' ? 'a non-breaking space' : 'a typographic space';
    const message = `This is ${name} (${unicode}), probably from a web page. Kotlin needs an ordinary space.`;
    return { ...error, message, pasteFault: 'oddSpace' };
  }
  if (INVISIBLE.test(character)) {
    const message = `There is an invisible character (${unicode}) here, probably from a web page. Delete it.`;
    return { ...error, message, pasteFault: 'invisible' };
  }
  const straight = CURLY_DOUBLE_QUOTES.includes(character) ? '"' : CURLY_SINGLE_QUOTES.includes(character) && "'";
  if (!straight) return undefined;
  const message = `\`${character}\` is a curly quote, probably from a web page. Kotlin needs the straight \`${straight}\`.`;
  return { ...error, message, pasteFault: 'curlyQuote' };
}

const ESCAPES = new Map(Object.entries({ t: '\t', b: '\b', n: '\n', r: '\r', "'": "'", '"': '"', '\\': '\\', $: '$' }));

/** Reads the escape whose backslash is at `start`. An illegal one has no value. */
export function readEscape(text: string, start: number): { value: string | undefined; end: number } {
  const letter = text.charAt(start + 1);
  const digits = text.slice(start + 2, start + 6);
  if (letter === 'u' && /^[\da-f]{4}$/i.test(digits)) {
    return { value: String.fromCharCode(parseInt(digits, 16)), end: start + 6 };
  }
  return { value: ESCAPES.get(letter), end: letter === '' || letter === '\n' ? start + 1 : start + 2 };
}
