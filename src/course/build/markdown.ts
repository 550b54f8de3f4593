/** Markdown with front matter, as the small tree that the page draws. */
import { Lexer, type MarkedToken, type Token } from 'marked';
import type { Block, Inline, KotlinBlock } from '../content';
import { examplesUsedBy } from '../examples';
import { parseYaml, type Field } from './fields';
import { ContentError, readText, type Place } from './source';

export interface Snippet {
  block: KotlinBlock;
  /** Of its first line of code. */
  place: Place;
}

export interface MarkdownFile {
  frontMatter: Field;
  blocks: Block[];
  places: Map<Block, Place>;
  snippets: Snippet[];
}

function readInlines(tokens: Token[], place: Place): Inline[] {
  return (tokens as MarkedToken[]).flatMap((token): Inline[] => {
    switch (token.type) {
      case 'text':
        return token.tokens ? readInlines(token.tokens, place) : [token.text];
      case 'escape':
        return [token.text];
      case 'codespan':
        return [{ kind: 'code', code: token.text }];
      case 'strong':
      case 'em':
        return [{ kind: token.type, children: readInlines(token.tokens, place) }];
      case 'link':
        if (!/^(#\/|https:\/\/)/.test(token.href)) {
          throw new ContentError(place, 'A link must start with `#/` or `https://`.');
        }
        return [{ kind: 'link', href: token.href, children: readInlines(token.tokens, place) }];
      case 'html':
        throw new ContentError(place, `\`${token.raw}\` reads as HTML. Put types between backticks.`);
      default:
        throw new ContentError(place, `Markdown's "${token.type}" cannot be used here.`);
    }
  });
}

function readBlock(token: MarkedToken, place: Place, examples: string): Block {
  const inlines = ({ tokens }: { tokens: Token[] }): Inline[] => readInlines(tokens, place);
  switch (token.type) {
    case 'paragraph':
    case 'heading':
      return { kind: token.type, children: inlines(token) };
    case 'list':
      return { kind: 'list', ordered: token.ordered, items: token.items.map(inlines) };
    case 'table':
      return { kind: 'table', header: token.header.map(inlines), rows: token.rows.map((row) => row.map(inlines)) };
    case 'code': {
      if (token.lang !== 'kotlin') throw new ContentError(place, 'A code block must be marked `kotlin`.');
      const used = examplesUsedBy(token.text, examples);
      const program = used ? `${token.text}\n\n// The types used above\n${used}\n` : `${token.text}\n`;
      return { kind: 'kotlin', code: token.text, program };
    }
    default:
      throw new ContentError(place, `Markdown's "${token.type}" cannot be used here.`);
  }
}

export function readMarkdown(file: string, examples: string): MarkdownFile {
  const text = readText(file);
  const head = /^---\n([^]*?)\n---(?:\n|$)/.exec(text);
  if (!head) throw new ContentError({ file, line: 1 }, 'Start with front matter, between two lines of `---`.');
  const frontMatter = parseYaml(file, head[1], 2);
  const places = new Map<Block, Place>();
  const snippets: Snippet[] = [];
  let line = head[0].split('\n').length;
  for (const token of Lexer.lex(text.slice(head[0].length)) as MarkedToken[]) {
    const place = { file, line };
    line += token.raw.split('\n').length - 1;
    if (token.type === 'space') continue;
    const block = readBlock(token, place, examples);
    places.set(block, place);
    if (block.kind === 'kotlin') snippets.push({ block, place: { file, line: place.line + 1 } });
  }
  return { frontMatter, blocks: [...places.keys()], places, snippets };
}
