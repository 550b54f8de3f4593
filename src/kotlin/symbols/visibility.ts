import type { Span } from '../syntax/ast';
import { classBoundsOf, isSubclass } from '../types/hierarchy';
import {
  isConstructor,
  type ClassSymbol,
  type KotlinSymbol,
  type TypeParameterSymbol,
  type Visibility,
} from '../types/symbol';
import type { Type } from '../types/type';
import type { Scope } from './scope';
import { superclassChain } from './supertypes';

type Guarded = Exclude<KotlinSymbol, TypeParameterSymbol>;

/** `receiver` is the instance that a protected member is reached through; none stands for `super` or a static. */
export function isVisible(
  symbol: Guarded,
  from: Scope,
  receiver?: Type,
  visibility: Visibility = symbol.visibility,
): boolean {
  if (visibility === 'public' || visibility === 'local' || from.unit.source.origin !== 'user') return true;
  if (visibility === 'internal' || !symbol.owner) return symbol.source === from.unit.source;
  if (visibility === 'private' && from.isInside(symbol.owner)) return true;
  const around = from.enclosingClasses();
  const { owner } = symbol;
  // A companion's private and protected members belong to the class around it as well.
  const host = owner.has('companion') ? owner.owner : undefined;
  if (around.includes(owner) || (host && around.includes(host))) {
    if (visibility === 'private' || !receiver) return true;
  }
  if (visibility === 'private') return false;
  const inherits = (subclass: ClassSymbol, base: ClassSymbol): boolean =>
    symbol.kind === 'class' ? superclassChain(subclass).includes(base) : isSubclass(subclass, base);
  if (host && around.some((subclass) => inherits(subclass, host))) return true;
  const withCompanions = around.flatMap((subclass) =>
    subclass.companion ? [subclass, subclass.companion] : [subclass],
  );
  return withCompanions.some(
    (subclass) =>
      inherits(subclass, owner) &&
      (!receiver || classBoundsOf(receiver).some((type) => isSubclass(type.symbol, subclass))),
  );
}

export function reportInvisible(symbol: Guarded, at: Span, scope: Scope): void {
  const what = isConstructor(symbol) ? 'This constructor' : `\`${symbol.name}\``;
  const where = symbol.owner ? ` in \`${symbol.owner.name}\`` : '';
  const message =
    symbol.visibility === 'private' && symbol.owner && scope.enclosingClasses().includes(symbol.owner)
      ? `${what} is private and goes against the variance of \`${symbol.owner.name}\`, so it can only be used on \`this\`.`
      : `${what} is ${symbol.visibility}${where}, so it cannot be used from here.`;
  scope.unit.reporter.error('INVISIBLE_REFERENCE', at, message);
}
