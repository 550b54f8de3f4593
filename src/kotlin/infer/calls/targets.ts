/** Turns what the tower finds into things that can be called: constructors for classes, `invoke` for values. */
import { samConstructor } from '../../symbols/sam';
import { classBehind } from '../../symbols/type-alias';
import { isNumberClass } from '../../types/builtins';
import { isForeign } from '../../types/hierarchy';
import {
  type ClassSymbol,
  type KotlinSymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
} from '../../types/symbol';
import { lowerBound } from '../../types/type';
import type { Target } from './candidate';
import type { CallSite } from './site';
import type { Found } from './tower';

/** The functions, constructors or variables among one level's finds that the site could name directly. */
export function directTargets(level: readonly Found[], site: CallSite): readonly Target[] {
  if (level.length === 1 && level[0].symbol.kind === site.kind && !level[0].invokeOn && !isHidden(level[0].symbol))
    return level as readonly Target[];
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
  const { substitution, dispatch, inaccessible } = found;
  return (sam ? [sam] : owner.constructors).map((symbol) => ({ symbol, substitution, dispatch, inaccessible, alias }));
}

/** The direct targets that could win. This spares most overloads of `println` or `plus` a full trial. */
export function promisingTargets(level: readonly Found[], site: CallSite): readonly Target[] {
  const targets = directTargets(level, site);
  if (targets.length < 2 || site.args.length === 0) return targets;
  const exact = targets.find((target) => takesExactly(target, site));
  return exact ? [exact] : targets.filter((target) => !hasForeignArgument(target, site));
}

/** No overload is more specific than the member of a number that takes the very class of its argument. */
function takesExactly({ symbol, dispatch }: Target, { args, typeArguments }: CallSite): boolean {
  if (symbol.kind !== 'function' || symbol.parameters.length !== 1 || args.length !== 1 || typeArguments) return false;
  if (!symbol.owner || dispatch?.type !== symbol.owner.type || !isNumberClass(symbol.owner)) return false;
  const { operand, name, spread } = args[0];
  const given =
    operand.type.kind === 'integerLiteral' && !operand.type.nullable ? operand.type.candidates[0] : operand.type;
  return !name && !spread && given === symbol.parameters[0].type;
}

function hasForeignArgument({ symbol }: Target, { args }: CallSite): boolean {
  const first = args.at(0);
  const parameter = symbol.kind === 'function' ? symbol.parameters[0] : undefined;
  if (!first || !parameter || first.name || first.last || first.spread || parameter.varargElement) return false;
  const wanted = lowerBound(parameter.type);
  // An interface may be reached by converting a function.
  if (wanted.kind !== 'class' || wanted.symbol.classKind === 'interface') return false;
  return isForeign(first.operand.unstableType ?? first.operand.type, wanted);
}

/** `@Deprecated(level = HIDDEN)` */
function isHidden(symbol: Exclude<KotlinSymbol, TypeParameterSymbol>): boolean {
  const args = symbol.annotation('Deprecated')?.args;
  return !!args?.some(
    ({ value }) => (value.kind === 'member' || value.kind === 'name') && value.name.text === 'HIDDEN',
  );
}
