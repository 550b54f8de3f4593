import type { TypeAliasDeclaration } from '../syntax/ast';
import { copyWith } from '../types/copy';
import { MAX_TYPE_SIZE, TYPE_TOO_LARGE } from '../types/limits';
import { isLargerThan } from '../types/structure';
import { substituteProjections } from '../types/substitution';
import type { ClassSymbol, TypeAliasSymbol, TypeParameterSymbol } from '../types/symbol';
import { ERROR_TYPE, UNSUPPORTED_TYPE, type Type, type TypeArgument } from '../types/type';
import { Declared } from './declared';
import { resolveType } from './resolve-type';
import type { Scope } from './scope';
import { declareTypeParameters } from './type-parameter';

/** The aliases whose expansion is under way, outermost first. */
const expanding: DeclaredTypeAlias[] = [];

export class DeclaredTypeAlias extends Declared implements TypeAliasSymbol {
  readonly kind = 'typeAlias';
  readonly typeParameters: readonly TypeParameterSymbol[];
  private readonly scope: Scope;
  private cachedExpansion: Type | undefined;
  private recursive = false;

  constructor(
    readonly declaration: TypeAliasDeclaration,
    outerScope: Scope,
    owner?: ClassSymbol,
  ) {
    super(declaration.name.text, declaration, outerScope, owner);
    this.typeParameters = declareTypeParameters(declaration, this, outerScope, () => this.scope);
    this.scope = outerScope.withNames(this.typeParameters, this);
    outerScope.unit.bindings.symbols.set(declaration, this);
  }

  get expansion(): Type {
    if (this.cachedExpansion) return this.cachedExpansion;
    if (expanding.includes(this)) {
      for (const alias of expanding.slice(expanding.indexOf(this))) alias.recursive = true;
      return ERROR_TYPE;
    }
    expanding.push(this);
    try {
      return (this.cachedExpansion = this.checked(resolveType(this.declaration.type, this.scope)));
    } finally {
      expanding.pop();
    }
  }

  private checked(expansion: Type): Type {
    const { reporter } = this.scope.unit;
    if (this.recursive) {
      const message = `\`${this.name}\` is defined in terms of itself, so it never expands to a type.`;
      reporter.error('RECURSIVE_TYPEALIAS_EXPANSION', this.declaration.type, message);
      return ERROR_TYPE;
    }
    if (!isLargerThan(expansion, MAX_TYPE_SIZE)) return expansion;
    reporter.unsupported(this.declaration.type, TYPE_TOO_LARGE);
    return UNSUPPORTED_TYPE;
  }
}

export function expandAlias(symbol: TypeAliasSymbol, args: readonly TypeArgument[]): Type {
  const byParameter = new Map(symbol.typeParameters.map((parameter, i) => [parameter, args[i]]));
  const type = substituteProjections(symbol.expansion, byParameter);
  return type.kind === 'class' ? copyWith(type, { alias: { symbol, args } }) : type;
}

/** The class that a name for a class or an alias leads to. */
export function classBehind(symbol: ClassSymbol | TypeAliasSymbol): ClassSymbol | undefined {
  if (symbol.kind === 'class') return symbol;
  return symbol.expansion.kind === 'class' ? symbol.expansion.symbol : undefined;
}
