/** What a program is made of, apart from its layout and comments. It needs only the parser. */
import type * as ast from '../syntax/ast';
import { tokenize } from '../syntax/lexer';
import { parse } from '../syntax/parser';
import type { Token } from '../syntax/token';
import { forEachChild } from '../syntax/walk';

/** A way to silence the compiler without satisfying it. `bailOut` is code that always throws or never ends. */
export type ShortcutKind = 'cast' | 'suppress' | 'unsafeVariance' | 'todo' | 'bailOut' | 'notNull';

export interface Shortcut extends ast.Span {
  kind: ShortcutKind;
}

export interface OutlinedDeclaration {
  kind: ast.Declaration['kind'];
  name: string;
  nameSpan: ast.Span;
  generic: boolean;
  /** The simple names of a class's direct supertypes. */
  supertypes: string[];
  tokens: string[];
}

export interface Outline {
  tokens: string[];
  /** The top-level ones. */
  declarations: OutlinedDeclaration[];
  shortcuts: Shortcut[];
}

/** Found as tokens, so that an import or a type alias cannot disguise them. */
const SHORTCUT_NAMES = new Map<string, ShortcutKind>([
  ['Suppress', 'suppress'],
  ['UnsafeVariance', 'unsafeVariance'],
  ['TODO', 'todo'],
]);

const NEVER_RETURN = new Set(['error', 'exitProcess']);

/** Inspections are in lower case. The warning about a cast may go, since the cast is a shortcut of its own. */
const HARMLESS_SUPPRESSION = /^Suppress\s*\(\s*(?:"(?:UNCHECKED_CAST|[a-z]+)"\s*,?\s*)+\)/;

function simpleName(type: ast.TypeRef): string {
  return type.kind === 'namedType' ? (type.segments.at(-1)?.name.text ?? '') : '';
}

function calleeName({ callee }: ast.CallExpression): string {
  return callee.kind === 'name' || callee.kind === 'member' ? callee.name.text : '';
}

/** `as? Dog` really tests its operand, just as `is` does. */
function isHonestTest({ safe, type }: ast.CastExpression, typeParameters: Set<string>): boolean {
  if (!safe || type.kind !== 'namedType' || typeParameters.has(simpleName(type))) return false;
  return type.segments.every(({ args }) => (args ?? []).every((argument) => !argument.type));
}

function bailsOut(node: ast.Node, enclosingFunction: string | undefined): boolean {
  switch (node.kind) {
    case 'throw':
      return true;
    case 'call':
      return (
        node.callee.kind === 'name' && (NEVER_RETURN.has(calleeName(node)) || calleeName(node) === enclosingFunction)
      );
    case 'while':
    case 'doWhile':
      return node.condition.kind === 'boolean' && node.condition.value;
    default:
      return false;
  }
}

function branches(node: ast.Node): boolean {
  return node.kind === 'if' || node.kind === 'when' || (node.kind === 'binary' && node.operator === '?:');
}

function shortcutsInTree(tree: ast.SourceFile): Shortcut[] {
  const found: Shortcut[] = [];
  const typeParameters = new Set<string>();
  const add = (kind: ShortcutKind, { start, end }: ast.Span): void => void found.push({ kind, start, end });
  const names = tree.declarations.map(({ name }) => name.text);
  // A call of an overloaded name may well mean another function.
  const isOverloaded = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);

  function visit(node: ast.Node, enclosingFunction: string | undefined, conditional: boolean): void {
    if (node.kind === 'typeParameter') typeParameters.add(node.name.text);
    else if (node.kind === 'cast' && !isHonestTest(node, typeParameters)) add('cast', node.operatorSpan);
    else if (node.kind === 'call' && calleeName(node) === 'cast') add('cast', node);
    else if (node.kind === 'notNull') add('notNull', node);
    else if (!conditional && bailsOut(node, enclosingFunction)) add('bailOut', node);
    const inside = node.kind === 'function' && !isOverloaded(node.name.text) ? node.name.text : enclosingFunction;
    forEachChild(node, (child) => visit(child, inside, conditional || branches(node)));
  }

  visit(tree, undefined, false);
  return found;
}

function shortcutsInTokens(text: string, tokens: Token[]): Shortcut[] {
  return tokens.flatMap(({ kind: tokenKind, text: name, start, end }) => {
    const kind = tokenKind === 'identifier' ? SHORTCUT_NAMES.get(name) : undefined;
    return kind && !HARMLESS_SUPPRESSION.test(text.slice(start)) ? [{ kind, start, end }] : [];
  });
}

export function outline(text: string): Outline {
  const { tree } = parse(text);
  const tokens = tokenize(text, []).filter(({ kind }) => kind !== 'end' && kind !== ';');
  const spell = ({ kind, text: name, start, end }: Token): string =>
    kind === 'identifier' ? name : text.slice(start, end);

  let next = 0;
  const declarations = tree.declarations.map((declaration): OutlinedDeclaration => {
    while (next < tokens.length && tokens[next].start < declaration.start) next++;
    const first = next;
    while (next < tokens.length && tokens[next].start < declaration.end) next++;
    const { kind, name, typeParameters } = declaration;
    return {
      kind,
      name: name.text,
      nameSpan: { start: name.start, end: name.end },
      generic: typeParameters.length > 0,
      supertypes: declaration.kind === 'class' ? declaration.supertypes.map(({ type }) => simpleName(type)) : [],
      tokens: tokens.slice(first, next).map(spell),
    };
  });
  const shortcuts = [...shortcutsInTree(tree), ...shortcutsInTokens(text, tokens)].sort((a, b) => a.start - b.start);
  return { tokens: tokens.map(spell), declarations, shortcuts };
}
