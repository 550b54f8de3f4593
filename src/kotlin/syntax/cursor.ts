import type { Identifier, Modifier, Span } from './ast';
import { notChecked, type Diagnostic } from './diagnostic';
import { Lexer } from './lexer';
import { LimitExceeded, MAX_NESTING } from './limits';
import type { Token, TokenKind } from './token';

export interface Mark {
  index: number;
  diagnostics: number;
}

/** The parser's place in the tokens, with the errors found so far. */
export class Cursor {
  readonly lexicalErrors: Diagnostic[] = [];
  readonly diagnostics: Diagnostic[] = [];
  token: Token;
  index = 0;
  /** False inside parentheses and brackets, where a line break ends nothing. */
  newlinesMatter = true;
  /** False after `by` in a supertype list, where `{` starts the class body. */
  trailingLambdas = true;
  private nesting = 0;
  /** How many tokens were read a second time. A limit on it keeps backtracking linear. */
  private reread = 0;
  private readonly lexer: Lexer;

  constructor(
    readonly text: string,
    readonly library: boolean,
  ) {
    this.lexer = new Lexer(text, this.lexicalErrors);
    this.token = this.lexer.tokenAt(0);
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** At a soft keyword, which backticks turn into a plain name. */
  atWord(word: string): boolean {
    return this.token.text === word && this.token.kind === 'identifier' && this.text[this.token.start] !== '`';
  }

  /** At two tokens with nothing between them, such as `?.` or `name@`. */
  atJoined(first: TokenKind, second: TokenKind): boolean {
    return this.token.kind === first && this.peek().kind === second && this.peek().start === this.token.end;
  }

  peek(distance = 1): Token {
    return this.lexer.tokenAt(this.index + distance);
  }

  /** The kind of the token after the `)` that closes the current `(`. */
  kindAfterParentheses(): TokenKind | undefined {
    return this.token.partner < 0 ? undefined : this.lexer.tokenAt(this.token.partner + 1).kind;
  }

  get onNewLine(): boolean {
    return this.token.afterNewline && this.newlinesMatter;
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.index === 0 ? 0 : this.peek(-1).end;
  }

  /** The end of a node that began at `start` and may have read no token. */
  endFrom(start: number): number {
    return Math.max(start, this.end);
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.token = this.lexer.tokenAt(++this.index);
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  acceptWord(word: string): boolean {
    if (!this.atWord(word)) return false;
    this.next();
    return true;
  }

  expect(kind: TokenKind, purpose = ''): boolean {
    if (this.accept(kind)) return true;
    this.expected(`\`${kind}\`${purpose && ' '}${purpose}`);
    return false;
  }

  keyword(): Modifier {
    const { text, start, end } = this.next();
    return { keyword: text, start, end };
  }

  identifier(what = 'a name'): Identifier {
    if (this.token.kind !== 'identifier') {
      this.expected(what);
      return this.missingName();
    }
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  missingName(): Identifier {
    return { text: '', start: this.end, end: this.end };
  }

  /** Reports something absent, on the token that it should have followed. */
  expected(what: string): void {
    const previous = this.index > 0 ? this.peek(-1) : this.token;
    const spelling = this.text.slice(previous.start, previous.end);
    const place = /^[^`\n]{1,30}$/.test(spelling) && this.index > 0 ? `after \`${spelling}\`` : 'here';
    const start = /\n/.test(spelling) || spelling === '' ? Math.max(previous.end - 1, 0) : previous.start;
    this.error({ start, end: previous.end }, `Expected ${what} ${place}.`);
  }

  /** Reports and skips the current token. */
  unexpected(expectation: string): void {
    const token = this.next();
    const spelling = this.text.slice(token.start, token.end);
    const subject = /^[^`\n]{1,30}$/.test(spelling) ? `\`${spelling}\`` : 'This';
    this.error(token, `${subject} does not belong here. Expected ${expectation}.`);
  }

  error(at: Span, message: string, code = 'SYNTAX'): Diagnostic {
    const diagnostic: Diagnostic = { severity: 'error', code, start: at.start, end: at.end, message };
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  unsupported(at: Span, what: string): void {
    this.diagnostics.push(notChecked(at, what));
  }

  mark(): Mark {
    return { index: this.index, diagnostics: this.diagnostics.length };
  }

  failedSince(mark: Mark): boolean {
    return this.diagnostics.slice(mark.diagnostics).some(({ code }) => code === 'SYNTAX');
  }

  reset(mark: Mark): void {
    this.spend(this.index - mark.index);
    this.index = mark.index;
    this.token = this.lexer.tokenAt(mark.index);
    this.diagnostics.length = mark.diagnostics;
  }

  /** Promises that no mark before this place will be reset to. */
  commit(): void {
    if (this.index > 0) this.lexer.forgetBefore(this.index - 1);
  }

  /** Accounts for tokens that were looked at and will be read again. */
  spend(tokens: number): void {
    this.reread += tokens;
    if (this.reread > 50_000 + 4 * this.lexer.tokens.length)
      throw new LimitExceeded(this.token, 'code that can be read in so many ways');
  }

  enter(): void {
    if (++this.nesting > MAX_NESTING) {
      throw new LimitExceeded(this.token, `code nested more than ${MAX_NESTING} levels deep`);
    }
  }

  leave(): void {
    this.nesting--;
  }

  /** Parses the inside of a pair of brackets or braces, to which the rules of the outside do not apply. */
  inside<T>(newlinesMatter: boolean, parse: (cursor: Cursor) => T): T {
    const { newlinesMatter: outerNewlines, trailingLambdas } = this;
    this.newlinesMatter = newlinesMatter;
    this.trailingLambdas = true;
    const result = parse(this);
    this.newlinesMatter = outerNewlines;
    this.trailingLambdas = trailingLambdas;
    return result;
  }

  /** Parses from the current opening bracket to `close`. An item that reads nothing ends the list. */
  list<T>(close: TokenKind, parseItem: (cursor: Cursor) => T, startsItem?: (cursor: Cursor) => boolean): T[] {
    this.next();
    if (this.accept(close)) return [];
    return this.inside(false, () => {
      const items: T[] = [];
      while (!this.at(close) && !this.at('end')) {
        const before = this.index;
        const item = parseItem(this);
        if (this.index > before) items.push(item);
        if (this.accept(',')) continue;
        if (this.index === before || this.at(close) || !startsItem?.(this)) break;
        this.expected('`,`');
      }
      if (!this.expect(close) && close === ')') this.skipToParenthesisOnLine();
      // A copy has no spare capacity, and the tree keeps many short lists.
      return items.slice();
    });
  }

  private skipToParenthesisOnLine(): void {
    const mark = this.mark();
    while (!this.token.afterNewline && !this.at('{') && !this.at('}') && !this.at('(')) {
      if (this.next().kind === ')') return;
    }
    this.reset(mark);
  }
}
