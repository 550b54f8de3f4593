import type * as ast from './ast';
import type { Cursor } from './cursor';
import { LimitExceeded, MAX_TREE_HEIGHT } from './limits';
import { skipStrayCode } from './parse-classes';
import { parseAnnotation, parseModifiers } from './parse-modifiers';
import { startsExpression } from './parse-primary';
import {
  atDeclarationKeyword,
  atStatementEnd,
  parseNonLocalDeclaration,
  parseStatement,
  skipRestOfLine,
} from './parse-statements';
import { forEachChild } from './walk';

export function parseFile(p: Cursor): ast.SourceFile {
  const file = emptyFile(p.text);
  while (p.at('@') && p.peek().text === 'file' && p.peek(2).kind === ':') parseAnnotation(p, file.annotations, false);
  if (p.accept('package') && !atStatementEnd(p)) {
    do file.packageName.push(p.identifier('a package name'));
    while (p.accept('.'));
  }
  while (!p.at('end')) {
    if (p.accept(';')) continue;
    if (p.atWord('import')) {
      if (file.declarations.length > 0) p.error(p.token, 'Imports must come before all declarations.');
      const directive = parseImport(p);
      if (directive) file.imports.push(directive);
      continue;
    }
    p.commit();
    const first = p.index;
    const declaration = parseTopLevel(p);
    if (!declaration) continue;
    if (p.index - first > MAX_TREE_HEIGHT / 4) limitHeight(declaration, 0);
    file.declarations.push(declaration);
  }
  return file;
}

export function emptyFile(text: string): ast.SourceFile {
  return { kind: 'file', start: 0, end: text.length, annotations: [], packageName: [], imports: [], declarations: [] };
}

function limitHeight(node: ast.Node, height: number): void {
  if (height > MAX_TREE_HEIGHT) {
    throw new LimitExceeded(node, `a chain of more than ${MAX_TREE_HEIGHT} operations. Split it into several`);
  }
  forEachChild(node, (child) => limitHeight(child, height + 1));
}

function parseImport(p: Cursor): ast.Import | undefined {
  const { start } = p.next();
  if (p.token.afterNewline) return void p.expected('a name to import');
  const path = [p.identifier('a name to import')];
  let star = false;
  while (!star && p.accept('.')) {
    star = p.accept('*');
    if (!star && p.token.afterNewline) return void p.expected('a name or `*`');
    if (!star) path.push(p.identifier('a name or `*`'));
  }
  const alias = p.accept('as') ? p.identifier() : undefined;
  if (star && alias) p.error(alias, 'An import with `*` cannot be renamed.');
  const { end } = p;
  if (!atStatementEnd(p) && !p.atWord('import') && !atDeclarationKeyword(p)) skipRestOfLine(p);
  return path.some(({ text }) => text === '') ? undefined : { kind: 'import', start, end, path, star, alias };
}

function parseTopLevel(p: Cursor): ast.Declaration | undefined {
  const mark = p.mark();
  const prefix = parseModifiers(p);
  if (atDeclarationKeyword(p)) return parseNonLocalDeclaration(p, prefix);
  p.reset(mark);
  if (startsExpression(p) && !p.at('{')) {
    const statement = parseStatement(p);
    if (!p.failedSince(mark) && atStatementEnd(p) && statement.kind !== 'name' && statement.kind !== 'infix') {
      const message = 'A statement cannot stand outside a function. Put it in `fun main() { ... }`.';
      p.error(statement, message).pasteFault = 'topLevelStatement';
      return undefined;
    }
    p.reset(mark);
  }
  skipStrayCode(p, 'a declaration such as `class`, `fun` or `val`');
  return undefined;
}
