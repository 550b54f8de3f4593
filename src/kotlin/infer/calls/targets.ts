/** Turns what the tower finds into things that can be called: constructors for classes, `invoke` for values. */
import { samConstructor } from '../../symbols/sam';
import { classBehind } from '../../symbols/type-alias';
import { classBoundsOf, hasUnknownAncestor, isSubclass } from '../../types/hierarchy';
import {
  type ClassSymbol,
  type KotlinSymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
} from '../../types/symbol';
import { UNSUPPORTED_TYPE, lowerBound } from '../../types/type';
import type { Target } from './candidate';
import type { CallSite } from './site';
import type { Found } from './tower';

/** The functions, constructors or variables among one level's finds that the site could name directly. */
export function directTargets(level: readonly Found[], site: CallSite): Target[] {
  const targets: Target[] = [];
  for (const found of level) {
    const { symbol } = found;
    if (symbol.kind === 'typeParameter' || found.invokeOn || isHidden(symbol)) continue;
    if (symbol.kind === 'class' || symbol.kind === 'typeAlias') {
      if (site.kind !== 'variable' && !site.form) targets.push(...constructorTargets(found, symbol));
    } else if (site.kind === 'reference' || site.kind === symbol.kind) {
      targets.push(found as Target);
    }
  }
  return targets;
}

export function constructorTargets(found: Found, classifier: ClassSymbol | TypeAliasSymbol): Target[] {
  const owner = classBehind(classifier);
  if (!owner || owner.classKind === 'object' || owner.has('inner') !== !!found.dispatch) return [];
  const alias = classifier.kind === 'typeAlias' ? classifier : undefined;
  const sam = samConstructor(owner);
  return (sam ? [sam] : owner.constructors).map((symbol) => ({ ...found, symbol, alias }));
}

/** A quick test that spares most overloads of `map` or `plus` a constraint system. */
export function hasForeignReceiver({ symbol, extension, prefix }: Target): boolean {
  const wanted = symbol.receiverType && lowerBound(symbol.receiverType);
  if (wanted === UNSUPPORTED_TYPE && extension && symbol.source.origin !== 'user')
    return !hasUnknownAncestor(extension.type);
  if (!extension || prefix || wanted?.kind !== 'class' || wanted.symbol.qualifiedName === 'kotlin.Any') return false;
  const bounds = classBoundsOf(extension.unstableType ?? extension.type);
  if (bounds.length === 0 || hasUnknownAncestor(extension.type)) return false;
  return !bounds.some(
    (bound) => isSubclass(bound.symbol, wanted.symbol) || bound.symbol.qualifiedName === 'kotlin.Nothing',
  );
}

/** Whether a foreign receiver rules the target out altogether, so that kotlinc calls the name unresolved. */
export function isDismissed({ isDefault, extension, symbol }: Target): boolean {
  return (!!isDefault && extension?.type.kind === 'class') || symbol.receiverType === UNSUPPORTED_TYPE;
}

/** `@Deprecated(level = HIDDEN)` */
function isHidden(symbol: Exclude<KotlinSymbol, TypeParameterSymbol>): boolean {
  const args = symbol.annotation('Deprecated')?.args ?? [];
  return args.some(({ value }) => (value.kind === 'member' || value.kind === 'name') && value.name.text === 'HIDDEN');
}
