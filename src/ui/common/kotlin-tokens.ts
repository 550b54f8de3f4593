/** Colouring for Kotlin, a line at a time. Monaco and the static code blocks share it, so that they look alike. */
export type TokenKind = 'plain' | 'keyword' | 'type' | 'string' | 'number' | 'comment' | 'annotation' | 'out' | 'in';

export interface Token {
  kind: TokenKind;
  start: number;
  text: string;
}

/** What is open at a line's end, innermost last: `*` a comment, `"` a string, `R` a raw string, `{` a template's code. */
export type Nesting = string;

const words = (list: string): Set<string> => new Set(list.split(' '));

const KEYWORDS = words(
  'as break by catch class constructor continue do else false finally for fun if import in init interface is null ' +
    'object package return super this throw true try typealias val var when where while',
);

/** Keywords only in front of another word: `value` and `data` are everyday names too. */
const MODIFIERS = words(
  'abstract actual annotation companion const crossinline data enum expect external final infix inline inner internal ' +
    'lateinit noinline open operator override private protected public reified sealed suspend tailrec value vararg',
);

const CODE =
  /\/\/.*|\/\*|"""|"|'(?:\\.[0-9a-fA-F]{0,4}|[^'\\])'|`[^`]*`|@?[\p{L}_][\p{L}\p{N}_]*|\d\w*(?:\.\d\w*)?|\s+|[^]/uy;
const COMMENT = /\/\*|\*\/|[^/*]+|[^]/y;
const STRING = /"|\\.|\$\{|\$[\p{L}_][\p{L}\p{N}_]*|[^"\\$]+|[^]/uy;
const RAW_STRING = /"{3,}|\$\{|\$[\p{L}_][\p{L}\p{N}_]*|[^"$]+|[^]/uy;
const LOOK_AROUND = 40;

function wordKind(word: string, line: string, start: number): TokenKind {
  if (word.startsWith('@')) return 'annotation';
  if (/^\p{Lu}/u.test(word)) return 'type';
  const after = line.slice(start + word.length, start + word.length + LOOK_AROUND);
  if (word === 'in' || word === 'out') {
    const before = line.slice(Math.max(0, start - LOOK_AROUND), start);
    const opensArgument = /[<,]\s*(?:reified\s+)?$/.test(before) && /^\s+[\p{L}(@]/u.test(after);
    const standsAlone = before.trim() === '' && /^(?:\s+\p{Lu}(?!.*->).*)?$/u.test(after);
    if ((opensArgument || standsAlone) && (word === 'out' || !/^[^>]*\.\./.test(after))) return word;
  }
  const isModifier = MODIFIERS.has(word) && /^\s+(?!(?:is|as|in|to|else)\b)\p{L}/u.test(after);
  return KEYWORDS.has(word) || isModifier ? 'keyword' : 'plain';
}

function readCode(text: string, line: string, start: number, nesting: Nesting): [TokenKind, Nesting] {
  if (text === '/*') return ['comment', `${nesting}*`];
  if (text === '"""') return ['string', `${nesting}R`];
  if (text === '"') return ['string', `${nesting}"`];
  if (nesting && text === '{') return ['plain', `${nesting}{`];
  if (nesting && text === '}') return [nesting.endsWith('{{') ? 'plain' : 'keyword', nesting.slice(0, -1)];
  if (text.startsWith('//')) return ['comment', nesting];
  if (/^'./.test(text)) return ['string', nesting];
  if (/^\d/.test(text)) return ['number', nesting];
  return [/^@?[\p{L}_]/u.test(text) ? wordKind(text, line, start) : 'plain', nesting];
}

function readComment(text: string, nesting: Nesting): [TokenKind, Nesting] {
  if (text === '/*') return ['comment', `${nesting}*`];
  return ['comment', text === '*/' ? nesting.slice(0, -1) : nesting];
}

function readString(text: string, nesting: Nesting): [TokenKind, Nesting] {
  if (text === '${') return ['keyword', `${nesting}{`];
  if (text.startsWith(nesting.endsWith('R') ? '"""' : '"')) return ['string', nesting.slice(0, -1)];
  return [/^\$./.test(text) ? 'plain' : 'string', nesting];
}

const PATTERNS: Record<string, RegExp> = { '*': COMMENT, '"': STRING, R: RAW_STRING };

export function tokenizeLine(line: string, opening: Nesting): { tokens: Token[]; nesting: Nesting } {
  const tokens: Token[] = [];
  let nesting = opening;
  for (let start = 0; start < line.length;) {
    const pattern = PATTERNS[nesting.slice(-1)] ?? CODE;
    pattern.lastIndex = start;
    const text = pattern.exec(line)?.[0] ?? line.slice(start);
    let kind: TokenKind;
    if (pattern === CODE) [kind, nesting] = readCode(text, line, start, nesting);
    else [kind, nesting] = pattern === COMMENT ? readComment(text, nesting) : readString(text, nesting);
    const last = tokens.at(-1);
    if (last?.kind === kind) last.text += text;
    else tokens.push({ kind, start, text });
    start += text.length;
  }
  // An ordinary string ends with its line, closed or not.
  return { tokens, nesting: nesting.replace(/".*/, '') };
}

export function tokenize(code: string): Token[][] {
  let nesting: Nesting = '';
  return code.split('\n').map((line) => {
    const result = tokenizeLine(line, nesting);
    nesting = result.nesting;
    return result.tokens;
  });
}
