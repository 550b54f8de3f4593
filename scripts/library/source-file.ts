import type * as ast from '../../src/kotlin/syntax/ast';
import { tokenize } from '../../src/kotlin/syntax/lexer';
import { LineMap } from '../../src/kotlin/syntax/lines';
import { parse } from '../../src/kotlin/syntax/parser';
import type { Token } from '../../src/kotlin/syntax/token';

/** Text to put in place of a span. An empty span inserts. */
export interface Edit extends ast.Span {
  text: string;
}

/** A parsed library file, whose pieces can be printed without comments and indentation. */
export class LibraryFile {
  readonly tree: ast.SourceFile;
  readonly packageName: string;
  private readonly tokens: Token[];
  private readonly tokenIndex = new Map<number, number>();

  constructor(
    readonly name: string,
    readonly origin: 'kotlin' | 'java',
    readonly text: string,
  ) {
    const { tree, diagnostics } = parse(text, { library: true });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(`${name}:${new LineMap(text).positionAt(error.start).line}: ${error.message}`);
    this.tree = tree;
    this.packageName = tree.packageName.map((part) => part.text).join('.');
    this.tokens = tokenize(text, []);
    this.tokens.forEach((token, index) => this.tokenIndex.set(token.start, index));
  }

  /** The span together with the token before it, such as the `=` before a value. */
  withPrecedingToken(span: ast.Span): ast.Span {
    return { start: this.tokens[this.indexAt(span.start) - 1].start, end: span.end };
  }

  /** An edit inside the span of an earlier one has no effect. */
  print(span: ast.Span, edits: readonly Edit[] = []): string {
    // Last to first. At one offset, insertions apply first and then the widest edit.
    const reach = ({ start, end }: Edit): number => (start === end ? Number.MAX_SAFE_INTEGER : end);
    const pending = [...edits].sort((a, b) => b.start - a.start || reach(a) - reach(b));
    let printed = '';
    let copiedTo = span.start;
    let gap = '';
    const applyEditsUpTo = (offset: number): void => {
      for (let edit = pending.at(-1); edit && edit.start <= offset; pending.pop(), edit = pending.at(-1)) {
        if (edit.start < copiedTo) continue;
        if (edit.text !== '') printed += (edit.start === offset ? gap : '') + edit.text;
        if (edit.text !== '' && edit.start === offset) gap = '';
        copiedTo = edit.end;
      }
    };
    for (let index = this.indexAt(span.start); this.tokens[index].start < span.end; index++) {
      const token = this.tokens[index];
      if (token.start < copiedTo) continue;
      const spaced = index > 0 && this.tokens[index - 1].end < token.start;
      if (token.afterNewline) gap = '\n';
      // The `$` of `"$name"` lies between two tokens.
      else if (spaced && gap === '') gap = this.text[token.start - 1] === '$' ? '$' : ' ';
      applyEditsUpTo(token.start);
      if (token.start < copiedTo) continue;
      printed += gap + this.text.slice(token.start, token.end);
      gap = '';
    }
    applyEditsUpTo(span.end);
    return printed.trim();
  }

  private indexAt(offset: number): number {
    const index = this.tokenIndex.get(offset);
    if (index === undefined) throw new Error(`${this.name}: no token starts at offset ${offset}`);
    return index;
  }
}

export function removal({ start, end }: ast.Span): Edit {
  return { start, end, text: '' };
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}
