import type { SourceFile, TypeRef } from './ast';
import { Cursor } from './cursor';
import { notChecked, type Diagnostic } from './diagnostic';
import { LimitExceeded, MAX_SOURCE_LENGTH } from './limits';
import { LineMap } from './lines';
import { emptyFile, parseFile } from './parse-file';
import { parseType as parseTypeAtCursor } from './parse-types';

export interface ParseOptions {
  /** Allows what only the library's signatures need: `T!`, `static`, and accessors without bodies. */
  library?: boolean;
}

export interface Parsed<Tree> {
  tree: Tree;
  /** In source order. */
  diagnostics: Diagnostic[];
}

/** Never throws. Text beyond a limit gives an empty tree and one `unsupported` diagnostic. */
export function parse(text: string, options: ParseOptions = {}): Parsed<SourceFile> {
  return run(text, options, parseFile, emptyFile(text));
}

/** Parses text that is one type and nothing else. */
export function parseType(text: string, options: ParseOptions = {}): Parsed<TypeRef> {
  const parseWhole = (p: Cursor): TypeRef => {
    const type = parseTypeAtCursor(p);
    if (!p.at('end')) p.unexpected('the end of the type');
    return type;
  };
  return run(text, options, parseWhole, { kind: 'missingType', start: 0, end: text.length });
}

function run<Tree>(text: string, options: ParseOptions, parseTree: (p: Cursor) => Tree, empty: Tree): Parsed<Tree> {
  const library = options.library ?? false;
  if (text.length > MAX_SOURCE_LENGTH && !library) {
    return { tree: empty, diagnostics: [notChecked({ start: 0, end: 1 }, 'a file larger than 1 MB')] };
  }
  const p = new Cursor(text, library);
  try {
    const tree = parseTree(p);
    return { tree, diagnostics: withoutEchoes(text, [...p.lexicalErrors, ...p.diagnostics]) };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return { tree: empty, diagnostics: [notChecked(error.at, error.message)] };
  }
}

/** After the first syntax error on a line, the others there only tell how the parser found its feet. */
function withoutEchoes(text: string, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length < 2) return diagnostics;
  const lines = new LineMap(text);
  const broken = new Set<number>();
  const kept = diagnostics.filter(({ code, start, pasteFault }) => {
    if (code !== 'SYNTAX' || pasteFault) return true;
    const { line } = lines.positionAt(start);
    return !broken.has(line) && broken.add(line);
  });
  return kept.sort((a, b) => a.start - b.start);
}
