import { hasModifier, type Generic, type TypeParameter, type TypeRef } from '../syntax/ast';
import { NONE } from '../syntax/lists';
import { anyType, nullableAnyType } from '../types/builtins';
import { platformType } from '../types/nullability';
import type { TypeParameterSymbol } from '../types/symbol';
import { ERROR_TYPE, lowerBound, type ParameterType, type Type, type Variance } from '../types/type';
import { resolveType } from './resolve-type';
import type { Container, Scope } from './scope';

class DeclaredTypeParameter implements TypeParameterSymbol {
  readonly kind = 'typeParameter';
  readonly name: string;
  readonly variance: Variance;
  readonly reified: boolean;
  readonly type: ParameterType = { kind: 'parameter', symbol: this, nullable: false, notNull: false };
  memo: unknown[] | undefined;
  private cachedBounds: readonly Type[] | undefined;
  private resolving = false;

  constructor(
    readonly declaration: TypeParameter,
    private readonly generic: Generic,
    readonly container: Container,
    private readonly scope: () => Scope,
  ) {
    this.name = declaration.name.text;
    this.variance = hasModifier(declaration, 'out') ? 'out' : hasModifier(declaration, 'in') ? 'in' : 'invariant';
    this.reified = hasModifier(declaration, 'reified');
  }

  get bounds(): readonly Type[] {
    if (this.cachedBounds) return this.cachedBounds;
    if (this.resolving) return [nullableAnyType()];
    const written = this.writtenBounds();
    const { source, reporter } = this.scope().unit;
    const bounds = written.map((bound) => {
      if (bound.kind === 'class' || !this.isReachedFrom(bound, new Set())) return bound;
      const at = this.declaration;
      reporter.error('CYCLIC_GENERIC_UPPER_BOUND', at, `\`${this.name}\` is bounded by itself, so it means nothing.`);
      return ERROR_TYPE;
    });
    if (bounds.length > 0) return (this.cachedBounds = bounds);
    return (this.cachedBounds = [source.origin === 'java' ? platformType(anyType()) : nullableAnyType()]);
  }

  private writtenBounds(): Type[] {
    if (this.resolving) return [];
    const refs: TypeRef[] = this.declaration.bound ? [this.declaration.bound] : [];
    for (const constraint of this.generic.constraints)
      if (constraint.name.text === this.name) refs.push(constraint.bound);
    this.resolving = true;
    const bounds = refs.map((ref) => resolveType(ref, this.scope()));
    this.resolving = false;
    return bounds;
  }

  private isReachedFrom(bound: Type, seen: Set<TypeParameterSymbol>): boolean {
    const rigid = lowerBound(bound);
    if (rigid.kind !== 'parameter' || seen.has(rigid.symbol)) return false;
    seen.add(rigid.symbol);
    const next = rigid.symbol as DeclaredTypeParameter;
    return next === this || next.writtenBounds().some((further) => this.isReachedFrom(further, seen));
  }
}

/** `boundScope` is asked for only when a bound is needed, since it holds these very parameters. */
export function declareTypeParameters(
  generic: Generic,
  container: Container,
  outerScope: Scope,
  boundScope: () => Scope,
): readonly TypeParameterSymbol[] {
  if (generic.typeParameters.length === 0) return NONE;
  return generic.typeParameters.map((declaration) => {
    const symbol = new DeclaredTypeParameter(declaration, generic, container, boundScope);
    outerScope.unit.bindings.symbols.set(declaration, symbol);
    return symbol;
  });
}
