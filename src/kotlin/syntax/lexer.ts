import {
  CURLY_DOUBLE_QUOTES,
  CURLY_SINGLE_QUOTES,
  isAsciiLetter,
  isDigit,
  nameEnd,
  pastedCharacterError,
  readEscape,
} from './characters';
import type { Diagnostic } from './diagnostic';
import { KEYWORDS, PUNCTUATION, type Token, type TokenKind } from './token';

const KEYWORD_KINDS = new Map<string, TokenKind>(KEYWORDS.map((keyword) => [keyword, keyword]));
const PUNCTUATION_BY_FIRST: TokenKind[][] = Array.from({ length: 128 }, () => []);
for (const mark of PUNCTUATION) PUNCTUATION_BY_FIRST[mark.charCodeAt(0)].push(mark);

const NUMBER =
  /0[xX][\da-fA-F_]*[uU]?[lL]?|0[bB][\d_]*[uU]?[lL]?|(?:(?:\d[\d_]*)?\.\d[\d_]*(?:[eE][+-]?[\d_]*)?[fF]?|\d[\d_]*(?:[eE][+-]?[\d_]*[fF]?|[fF]|[uU]?[lL]?))/y;

interface OpenString {
  raw: boolean;
  /** How many `$` start an interpolation. */
  dollars: number;
  /** It began with a curly quote, so one may end it. */
  curly: boolean;
  /** Braces open in its current interpolation. */
  braces: number;
}

type Word = Pick<Token, 'kind' | 'text'>;

/** A string that has been a property key is the engine's one copy of that text, and is compared by address. */
function wordFor(spelling: string): Word {
  const keys: Record<string, true> = Object.create(null);
  keys[spelling] = true;
  return { kind: KEYWORD_KINDS.get(spelling) ?? 'identifier', text: Object.keys(keys)[0] };
}

/** Splits the text into tokens, the last of kind `end`, and adds its errors to `diagnostics`. */
export function tokenize(text: string, diagnostics: Diagnostic[]): Token[] {
  const lexer = new Lexer(text, diagnostics);
  lexer.tokenAt(Infinity);
  return lexer.tokens;
}

const READ_AHEAD = 500;
const FORGOTTEN: Token = { kind: 'unknown', text: '', start: 0, end: 0, afterNewline: false, partner: -1 };

/** Reads only as far as it is asked, so that the tokens of a long file never have to be kept all at once. */
export class Lexer {
  readonly tokens: Token[] = [];
  private readonly strings: OpenString[] = [];
  private readonly openParentheses: Token[] = [];
  private readonly words = new Map<string, Word>();
  private offset = 0;
  private afterNewline = false;
  private isDone = false;
  private forgotten = 0;

  constructor(
    private readonly text: string,
    private readonly diagnostics: Diagnostic[],
  ) {
    if (text.startsWith('\ufeff')) this.offset = 1;
    if (text.startsWith('#!', this.offset)) this.skipLine();
  }

  /** Beyond the last token, the last. */
  tokenAt(index: number): Token {
    if (index < this.tokens.length) return this.tokens[index];
    if (!this.isDone) this.readPast(index + READ_AHEAD);
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  forgetBefore(index: number): void {
    this.tokens.fill(FORGOTTEN, this.forgotten, index);
    this.forgotten = index;
  }

  /** It does not stop inside parentheses, since each has to know its partner. */
  private readPast(index: number): void {
    const { text } = this;
    while (this.offset < text.length) {
      if (this.tokens.length > index && this.openParentheses.length === 0) return;
      const code = text.charCodeAt(this.offset);
      if (code === 32 || code === 9 || code === 12) {
        this.offset++;
      } else if (code === 10 || code === 13) {
        this.afterNewline = true;
        this.offset++;
      } else {
        this.scan(code);
      }
    }
    this.afterNewline = true;
    this.push('end', text.length);
    this.isDone = true;
  }

  private push(kind: TokenKind, end: number, text = ''): Token {
    const token = { kind, text, start: this.offset, end, afterNewline: this.afterNewline, partner: -1 };
    this.tokens.push(token);
    this.offset = end;
    this.afterNewline = false;
    return token;
  }

  private error(code: string, start: number, end: number, message: string): void {
    this.diagnostics.push({ severity: 'error', code, start, end, message });
  }

  private scan(code: number): void {
    const { text, offset } = this;
    if (isAsciiLetter(code)) return this.scanWord(nameEnd(text, offset, true));
    const next = offset + 1 < text.length ? text.charCodeAt(offset + 1) : 0;
    if (code === 47 && next === 47) return this.skipLine();
    if (code === 47 && next === 42) return this.skipBlockComment();
    if (code === 34) return this.openString(0);
    if (code === 39) return this.scanCharacter(false);
    if (code === 96) return this.scanQuotedName();
    if (isDigit(code) || (code === 46 && isDigit(next))) return this.scanNumber();
    if (code === 36) {
      const dollars = this.runLength('$', offset);
      if (text[offset + dollars] === '"') return this.openString(dollars);
    }
    const end = code === 36 || code > 127 ? nameEnd(text, offset, true) : offset;
    if (end > offset) return this.scanWord(end);
    if (code < 128) {
      for (const mark of PUNCTUATION_BY_FIRST[code]) {
        if (mark.length === 1 || text.startsWith(mark, offset)) return this.scanPunctuation(mark);
      }
    }
    this.scanStrayCharacter();
  }

  private runLength(character: string, start: number): number {
    let end = start;
    while (this.text[end] === character) end++;
    return end - start;
  }

  private skipLine(): void {
    const end = this.text.indexOf('\n', this.offset);
    this.offset = end < 0 ? this.text.length : end;
  }

  private skipBlockComment(): void {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = this.offset + 2;
    for (let depth = 1; depth > 0;) {
      const mark = marks.exec(this.text);
      if (!mark) {
        this.error('SYNTAX', this.offset, this.offset + 2, 'This comment is never closed. End it with `*/`.');
        this.offset = this.text.length;
        return;
      }
      depth += mark[0] === '/*' ? 1 : -1;
    }
    this.offset = marks.lastIndex;
  }

  private scanWord(end: number): void {
    const spelling = this.text.slice(this.offset, end);
    let word = this.words.get(spelling);
    if (!word) this.words.set(spelling, (word = wordFor(spelling)));
    if (word.kind === 'as' && this.text[end] === '?') this.push('as?', end + 1);
    else this.push(word.kind, end, word.text);
  }

  private scanQuotedName(): void {
    const quoted = /`([^`\r\n]+)`/y;
    quoted.lastIndex = this.offset;
    const match = quoted.exec(this.text);
    if (match) this.push('identifier', quoted.lastIndex, match[1]);
    else this.push('unknown', this.offset + 1);
  }

  private scanNumber(): void {
    NUMBER.lastIndex = this.offset;
    NUMBER.test(this.text);
    this.push('number', NUMBER.lastIndex, this.text.slice(this.offset, NUMBER.lastIndex));
  }

  private scanPunctuation(mark: TokenKind): void {
    const { text, offset } = this;
    if (mark === '!' && text[offset + 1] === 'i' && nameEnd(text, offset + 1, true) === offset + 3) {
      const letter = text[offset + 2];
      if (letter === 'n' || letter === 's') return void this.push(letter === 'n' ? '!in' : '!is', offset + 3);
    }
    const token = this.push(mark, offset + mark.length);
    if (mark === '(') {
      this.openParentheses.push(token);
    } else if (mark === ')') {
      const open = this.openParentheses.pop();
      if (open) open.partner = this.tokens.length - 1;
    } else if (this.strings.length > 0) {
      const string = this.strings[this.strings.length - 1];
      if (mark === '{') string.braces++;
      else if (mark === '}' && --string.braces === 0) this.scanStringContents(string);
    }
  }

  /** Pasted spaces and quotes are reported and then read as what they stand for, so that no other error follows. */
  private scanStrayCharacter(): void {
    const { text, offset } = this;
    const pasted = pastedCharacterError(text, offset);
    if (!pasted) return void this.push('unknown', offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1));
    this.diagnostics.push(pasted);
    if (CURLY_DOUBLE_QUOTES.includes(text[offset])) this.openString(0);
    else if (CURLY_SINGLE_QUOTES.includes(text[offset])) this.scanCharacter(true);
    else this.offset++;
  }

  private closesCurly(quotes: string, offset: number): boolean {
    const pasted = quotes.includes(this.text[offset]) && pastedCharacterError(this.text, offset);
    if (pasted) this.diagnostics.push(pasted);
    return Boolean(pasted);
  }

  private scanCharacter(curly: boolean): void {
    const { text, offset: start } = this;
    let value = '';
    let illegal = false;
    let end = start + 1;
    let closed = false;
    while (!closed && end < text.length && text[end] !== '\n') {
      if (text[end] === '\\') {
        const escape = readEscape(text, end);
        illegal ||= escape.value === undefined;
        value += escape.value ?? '?';
        end = escape.end;
      } else {
        closed = text[end] === "'" || (curly && this.closesCurly(CURLY_SINGLE_QUOTES, end));
        if (!closed) value += text[end];
        end++;
      }
    }
    if (!closed) {
      this.error('INCORRECT_CHARACTER_LITERAL', start, end, "This character is missing its closing `'`.");
    } else if (illegal || (value.length > 1 && text[start + 1] === '\\')) {
      this.illegalEscape(start, end);
    } else if (value === '') {
      this.error('EMPTY_CHARACTER_LITERAL', start, end, 'Single quotes must hold exactly one character.');
    } else if (value.length > 1) {
      const message = 'Single quotes hold exactly one character. A string needs double quotes.';
      this.error('TOO_MANY_CHARACTERS_IN_CHARACTER_LITERAL', start, end, message);
    }
    this.push('char', end, closed && !illegal ? value : '');
  }

  private illegalEscape(start: number, end: number): void {
    this.error('ILLEGAL_ESCAPE', start, end, 'Kotlin has no such escape. For a backslash itself, write `\\\\`.');
  }

  private openString(dollars: number): void {
    const quote = this.offset + dollars;
    const raw = this.text.startsWith('"""', quote);
    const string = { raw, dollars: Math.max(dollars, 1), curly: this.text[quote] !== '"', braces: 0 };
    this.strings.push(string);
    this.push('openQuote', quote + (raw ? 3 : 1));
    this.scanStringContents(string);
  }

  /** Reads up to the end of the string or the next `${`. */
  private scanStringContents(string: OpenString): void {
    const { text } = this;
    let value = '';
    let index = this.offset;
    const pushText = (): void => {
      if (index > this.offset) this.push('text', index, value);
      value = '';
    };
    const close = (length: number): void => {
      pushText();
      this.push('closeQuote', index + length);
      this.strings.pop();
    };
    while (index < text.length && (string.raw || (text[index] !== '\n' && text[index] !== '\r'))) {
      const character = text[index];
      if (character === '"' && string.raw) {
        const quotes = this.runLength('"', index);
        const literal = quotes < 3 ? quotes : quotes - 3;
        value += '"'.repeat(literal);
        index += literal;
        if (quotes >= 3) return close(3);
      } else if (character === '"' || (string.curly && this.closesCurly(CURLY_DOUBLE_QUOTES, index))) {
        return close(1);
      } else if (character === '\\' && !string.raw) {
        const escape = readEscape(text, index);
        if (escape.value === undefined) this.illegalEscape(index, escape.end);
        value += escape.value ?? '';
        index = escape.end;
      } else if (character === '$') {
        const dollars = this.runLength('$', index);
        const after = index + dollars;
        const interpolates = dollars >= string.dollars && (text[after] === '{' || this.templateNameEnd(after) > after);
        const literal = interpolates ? dollars - string.dollars : dollars;
        value += '$'.repeat(literal);
        index += literal;
        if (!interpolates) continue;
        pushText();
        if (text[after] === '{') {
          string.braces = 1;
          return void this.push('${', after + 1);
        }
        this.offset = after;
        index = this.templateNameEnd(after);
        if (text[after] === '`') this.scanQuotedName();
        else this.push(KEYWORD_KINDS.get(text.slice(after, index)) ?? 'identifier', index, text.slice(after, index));
      } else {
        if (character !== '\r') value += character;
        index++;
      }
    }
    this.reportUnclosedString(string, index);
    close(0);
  }

  private templateNameEnd(start: number): number {
    if (this.text[start] !== '`') return nameEnd(this.text, start, false);
    const quoted = /`[^`\r\n]+`/y;
    quoted.lastIndex = start;
    return quoted.test(this.text) ? quoted.lastIndex : start;
  }

  private reportUnclosedString(string: OpenString, end: number): void {
    for (let index = end - 1; index >= this.offset && !string.raw; index--) {
      if (this.closesCurly(CURLY_DOUBLE_QUOTES, index)) return;
    }
    this.error('SYNTAX', end - 1, end, `This string is missing its closing \`${string.raw ? '"""' : '"'}\`.`);
  }
}
