import { resolveSignatures } from '../../infer/resolve-file';
import type { ResolvedFile } from '../../infer/resolved-file';
import { resolveBodies } from '../../infer/waiting-bodies';
import type { Scope } from '../../symbols/scope';
import { Declared } from '../../symbols/declared';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { functionShapeOf } from '../../types/function-types';
import { printType } from '../../types/print';
import type { KotlinSymbol } from '../../types/symbol';
import { seeMember } from '../members/seen-member';
import { printHeader } from './declarations';
import { classifiersIn, inSightAt, NEARNESS, type NameTest, type Sighted } from './in-sight';

export interface Completion {
  name: string;
  kind: 'function' | 'variable' | 'class' | 'interface' | 'typeParameter' | 'keyword';
  /** What follows the name, as this receiver sees it: `(Nothing)`, `: Fruit`. */
  signature: string;
  /** The declaration, as Kotlin. */
  declaration?: string;
  /** A projection has made it impossible to call. */
  blocked?: boolean;
  /** What a projection costs here, as plain text with code between backticks. */
  note?: string;
  /** How a function's call goes on: with `()`, with arguments between them, or with a lambda. */
  call?: 'empty' | 'arguments' | 'lambda';
}

export interface Completions {
  /** Where the word that they replace starts. */
  start: number;
  /** Best first. */
  items: Completion[];
  /** Typing the first letter will bring more. */
  incomplete: boolean;
}

const STATEMENT_KEYWORDS = [
  'val',
  'var',
  'fun',
  'class',
  'object',
  'if',
  'else',
  'when',
  'for',
  'while',
  'return',
  'throw',
  'try',
  'this',
  'null',
  'true',
  'false',
];
/** Makes a half-typed `crate.` a whole expression, whatever follows it. */
const PLACEHOLDER = 'x';

export function completionsAtOffset(text: string, offset: number): Completions {
  const typed = /[\p{L}\p{N}_]*$/u.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
  const start = offset - typed.length;
  const file = resolveSignatures(text.slice(0, offset) + PLACEHOLDER + text.slice(offset));
  resolveBodies(file, { start, end: offset });
  const path = pathAt(file.tree, start);
  const node = path[path.length - 1];
  const initial = typed.charAt(0).toLowerCase();
  // The library has thousands of top-level names, so until there is a first letter, only those in the text are offered.
  const words = new Set(initial ? [] : text.match(/[\p{L}\p{N}_]+/gu));
  const wanted: NameTest = (name) => (initial ? name.charAt(0).toLowerCase() === initial : words.has(name));

  if (node.kind === 'member' && node.name.start === start) {
    return { start, items: describeAll(inSightAt(file, node, () => true)), incomplete: false };
  }
  if (node.kind === 'name' && node.name.start === start) {
    return {
      start,
      items: [...describeAll(inSightAt(file, node, wanted)), ...keywords(STATEMENT_KEYWORDS)],
      incomplete: !initial,
    };
  }
  if (node.kind === 'namedType' && node.start === start) {
    const argument = path.at(-2);
    const projections = argument?.kind === 'typeArgument' && !argument.projection ? ['out', 'in'] : [];
    return {
      start,
      items: [...keywords(projections), ...describeAll(classifiersIn(scopeOfType(file, path), start, wanted))],
      incomplete: !initial,
    };
  }
  return { start, items: [], incomplete: false };
}

function keywords(names: readonly string[]): Completion[] {
  return names.map((name) => ({ name, kind: 'keyword', signature: '' }));
}

/** The scope of the nearest block or declaration, with that declaration's type parameters. */
function scopeOfType({ semantics, scope }: ResolvedFile, path: readonly ast.Node[]): Scope {
  for (const node of path.toReversed()) {
    const symbol = semantics.symbols.get(node);
    const block = node.kind === 'block' ? semantics.scopes.get(node) : undefined;
    if (block) return block;
    if (node.kind !== 'parameter' && symbol instanceof Declared && 'typeParameters' in symbol)
      return symbol.outerScope.withNames(symbol.typeParameters);
  }
  return scope;
}

function describeAll(found: readonly Sighted[]): Completion[] {
  const sorted = found.toSorted(
    (a, b) => NEARNESS.indexOf(a.nearness) - NEARNESS.indexOf(b.nearness) || a.symbol.name.localeCompare(b.symbol.name),
  );
  const names = new Set<string>();
  const items = new Map<string, Completion>();
  for (const each of sorted) {
    const { name, kind } = each.symbol;
    // A nearer variable hides the others. The library's many overloads are left to the parameter hints.
    if (!name || (names.has(name) && (kind !== 'function' || each.nearness === 'library'))) continue;
    const item = describe(each);
    names.add(name);
    if (!items.has(name + item.signature)) items.set(name + item.signature, item);
  }
  return [...items.values()];
}

function kindOf(symbol: KotlinSymbol): Completion['kind'] {
  if (symbol.kind === 'class') return symbol.classKind === 'interface' ? 'interface' : 'class';
  return symbol.kind === 'typeAlias' ? 'class' : symbol.kind;
}

function describe({ symbol, substitution }: Sighted): Completion {
  const common = { name: symbol.name, kind: kindOf(symbol), declaration: printHeader(symbol) };
  if (symbol.kind !== 'function' && symbol.kind !== 'variable') {
    const isGeneric = symbol.kind === 'class' && symbol.ownTypeParameters.length > 0;
    return {
      ...common,
      signature: isGeneric ? `<${symbol.ownTypeParameters.map(({ type }) => printType(type)).join(', ')}>` : '',
    };
  }
  const { signature, access, note } = seeMember({ symbol, substitution });
  const seen = { ...common, signature: signature.slice(symbol.name.length), blocked: access === 'blocked', note };
  if (symbol.kind === 'variable') return seen;
  const required = symbol.parameters.filter(({ hasDefault }) => !hasDefault);
  const takesLambda =
    required.length === 1 && required[0] === symbol.parameters.at(-1) && !!functionShapeOf(required[0].type);
  return { ...seen, call: takesLambda ? 'lambda' : symbol.parameters.length > 0 ? 'arguments' : 'empty' };
}
