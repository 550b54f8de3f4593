/** Declarations as the editor shows them. */
import type * as ast from '../../syntax/ast';
import { printType, printTypeParameter } from '../../types/print';
import type { ClassSymbol, KotlinSymbol } from '../../types/symbol';
import { isOwn } from '../as-declared';
import { printMember, printTypeParameters } from '../wording/phrases';

const CLASS_MODIFIERS = [
  'sealed',
  'abstract',
  'open',
  'inner',
  'data',
  'value',
  'enum',
  'annotation',
  'fun',
  'companion',
];
const FUNCTION_MODIFIERS = ['suspend', 'inline', 'infix', 'operator'];

/** One line, with every type written out. */
export function printHeader(symbol: KotlinSymbol): string {
  switch (symbol.kind) {
    case 'class':
      return classHeader(symbol);
    case 'typeAlias':
      return `typealias ${symbol.name}${printTypeParameters(symbol.typeParameters)} = ${printType(symbol.expansion)}`;
    case 'typeParameter':
      return `<${printTypeParameter(symbol)}>`;
    case 'variable': {
      const signature = printMember(symbol);
      return symbol.variableKind === 'parameter' || symbol.variableKind === 'enumEntry'
        ? signature.replace(/^va[lr] /, '')
        : signature;
    }
    case 'function': {
      const modifiers = FUNCTION_MODIFIERS.filter((modifier) => symbol.has(modifier));
      return [...modifiers, printMember(symbol)].join(' ');
    }
  }
}

function classHeader(symbol: ClassSymbol): string {
  const modifiers = CLASS_MODIFIERS.filter((modifier) => symbol.has(modifier));
  const supertypes = symbol.supertypes.filter((type) => !/^kotlin\.(Any|Enum)$/.test(type.symbol.qualifiedName));
  const inherited = supertypes.length > 0 ? ` : ${supertypes.map((type) => printType(type)).join(', ')}` : '';
  return [
    ...modifiers,
    symbol.declaration.keyword.keyword,
    symbol.name + printTypeParameters(symbol.ownTypeParameters) + inherited,
  ].join(' ');
}

export interface LibraryDeclaration {
  /** Such as `kotlin.collections.List`. */
  name: string;
  /** Kotlin source without bodies. */
  text: string;
}

/** A library declaration in the library's own words. A member is shown within its class. */
export function libraryDeclarationOf(symbol: KotlinSymbol): LibraryDeclaration | undefined {
  if (isOwn(symbol)) return undefined;
  if (symbol.kind === 'typeParameter') return libraryDeclarationOf(symbol.container);
  if (symbol.kind !== 'class' && symbol.owner) return libraryDeclarationOf(symbol.owner);
  const { text, packageName } = symbol.source;
  const name = symbol.kind === 'class' ? symbol.qualifiedName : `${packageName}.${symbol.name}`;
  const { declaration } = symbol;
  if (!declaration) return undefined;
  return { name, text: declaration.kind === 'class' ? classText(text, declaration) : oneLine(text, declaration) };
}

function oneLine(text: string, { start, end }: ast.Span): string {
  return text
    .slice(start, end)
    .replace(/\s+/g, ' ')
    .replace(/\bpublic |(?<=\() |,? (?=\))|(?<=\)): Unit$/g, '')
    .trim();
}

function classText(text: string, declaration: ast.ClassDeclaration): string {
  const header = oneLine(text, { start: declaration.start, end: declaration.body?.start ?? declaration.end });
  const isInterface = declaration.keyword.keyword === 'interface';
  const isHidden = (member: ast.ClassMember): boolean =>
    member.kind === 'initializer' ||
    member.modifiers.some(({ keyword }) => keyword === 'private' || keyword === 'internal');
  const members = declaration.members
    .filter((member) => !isHidden(member))
    .map((member) => (member.kind === 'class' ? classText(text, member) : oneLine(text, member)))
    .map((line) => (isInterface ? line.replace(/^((?:@\S+ )*)(?:abstract|open) /, '$1') : line));
  const entries = declaration.enumEntries.map(({ name }) => name.text).join(', ');
  const lines = [...(entries ? [`${entries};`] : []), ...members];
  return lines.length > 0 ? `${header} {\n${lines.join('\n').replace(/^/gm, '    ')}\n}` : header;
}
