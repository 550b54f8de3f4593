import type { TypeRef } from '../syntax/ast';
import { anyType, builtinType } from '../types/builtins';
import { classSubstitution, substitute } from '../types/substitution';
import type { ClassSymbol } from '../types/symbol';
import { lowerBound, type ClassType, type Type } from '../types/type';
import type { DeclaredClass } from './class';
import { resolveType } from './resolve-type';

/** A class's direct supertypes. Names are resolved first and cycles cut second, so that neither needs the other. */
export class Supertypes {
  private resolved: { ref: TypeRef; type: Type }[] | undefined;
  private cachedAcyclic: ClassType[] | undefined;
  private unknown: boolean | undefined;

  constructor(
    private readonly symbol: DeclaredClass,
    private readonly enumType: ClassType | undefined,
  ) {}

  private get entries(): { ref: TypeRef; type: Type }[] {
    if (this.resolved) return this.resolved;
    const { declaration, outerScope, ownTypeParameters } = this.symbol;
    const entries: { ref: TypeRef; type: Type }[] = (this.resolved = []);
    if (declaration.supertypes.length === 0) return entries;
    const scope = outerScope.withNames(ownTypeParameters, this.symbol);
    for (const { type: ref } of declaration.supertypes) entries.push({ ref, type: resolveType(ref, scope) });
    return entries;
  }

  /** The class types written so far, cyclic ones included. */
  get written(): ClassType[] {
    const types = this.entries.map(({ type }) => lowerBound(type)).filter((type) => type.kind === 'class');
    return this.enumType ? [this.enumType, ...types] : types;
  }

  /** The first of `written` that is no interface. */
  get superclass(): ClassType | undefined {
    if (this.enumType) return this.enumType;
    for (const { type } of this.entries) {
      const rigid = lowerBound(type);
      if (rigid.kind === 'class' && rigid.symbol.classKind !== 'interface') return rigid;
    }
    return undefined;
  }

  get acyclic(): ClassType[] {
    if (this.cachedAcyclic) return this.cachedAcyclic;
    const { symbol } = this;
    const types: ClassType[] = this.enumType ? [this.enumType] : [];
    for (const { ref, type } of this.entries) {
      const supertype = lowerBound(type);
      if (supertype.kind !== 'class') continue;
      if (symbol.source.origin === 'user' && leadsTo(supertype.symbol, symbol)) {
        const message = `\`${symbol.name}\` would inherit from itself through \`${supertype.symbol.name}\`.`;
        symbol.outerScope.unit.reporter.error('CYCLIC_INHERITANCE_HIERARCHY', ref, message);
      } else {
        types.push(supertype.nullable ? { ...supertype, nullable: false } : supertype);
      }
    }
    if (symbol.classKind === 'enum') types.unshift(builtinType('kotlin.Enum', symbol.type));
    if (symbol.classKind === 'annotation') types.push(builtinType('kotlin.Annotation'));
    if (types.length === 0 && symbol.qualifiedName !== 'kotlin.Any') types.push(anyType());
    if (this.entries.length === symbol.declaration.supertypes.length) this.cachedAcyclic = types.slice();
    return types;
  }

  get hasUnknown(): boolean {
    if (this.unknown !== undefined) return this.unknown;
    const isUnsupported = ({ type }: { type: Type }): boolean => type.kind === 'error' && type.unsupported;
    const unknown =
      (this.symbol.source.origin === 'user' && this.entries.some(isUnsupported)) ||
      this.acyclic.some((type) => type.symbol.hasUnknownSupertype);
    if (unknown || this.cachedAcyclic) this.unknown = unknown;
    return unknown;
  }
}

/** A nested class depends on the class around it, as a subclass does on its supertypes. */
function leadsTo(from: ClassSymbol, target: ClassSymbol, seen?: Set<ClassSymbol>): boolean {
  if (from === target) return true;
  if (from.source.origin !== 'user' || seen?.has(from)) return false;
  if (from.declaration.supertypes.length === 0 && !from.owner) return false;
  seen = (seen ?? new Set()).add(from);
  const next = (from as DeclaredClass).inheritance.written.map((type) => type.symbol);
  if (from.owner) next.push(from.owner);
  return next.some((symbol) => leadsTo(symbol, target, seen));
}

/** The class and its superclasses, without interfaces. Safe while supertypes are still being resolved. */
export function superclassChain(symbol: ClassSymbol): ClassSymbol[] {
  const chain: ClassSymbol[] = [];
  for (let next: ClassSymbol | undefined = symbol; next && !chain.includes(next);) {
    chain.push(next);
    next = superclassOf(next)?.symbol;
  }
  return chain;
}

/** The class's own type as an instance of a superclass. Just as safe. */
export function asSuperclass(symbol: ClassSymbol, target: ClassSymbol): ClassType | undefined {
  if (!superclassChain(symbol).includes(target)) return undefined;
  let type = symbol.type;
  while (type.symbol !== target) type = substitute(superclassOf(type.symbol) as ClassType, classSubstitution(type));
  return type;
}

function superclassOf(symbol: ClassSymbol): ClassType | undefined {
  return (symbol as DeclaredClass).inheritance.superclass;
}
