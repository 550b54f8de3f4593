/** Points out an invariant type parameter that its class only gives out, or only takes in. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Semantics } from '../../infer/semantics';
import { resolveBodies } from '../../infer/waiting-bodies';
import { spellsOutArguments } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { Memo, remembered } from '../../types/remembered';
import { type CallableSymbol, type ClassSymbol, type TypeParameterSymbol } from '../../types/symbol';
import { composePositions, occurrencesIn, type Occurrence } from './positions';

type Modifier = 'out' | 'in';

/** The uses of a class's type parameter in that class and its inner classes. */
export function occurrencesOf(parameter: TypeParameterSymbol): Occurrence[] {
  const within = (symbol: ClassSymbol): Occurrence[] => {
    const found = occurrencesIn(symbol).filter((occurrence) => occurrence.parameter === parameter);
    for (const inner of symbol.nested.values())
      if (inner.kind === 'class' && inner.has('inner')) found.push(...within(inner));
    return found;
  };
  return parameter.container.kind === 'class' ? within(parameter.container) : [];
}

/** Whether the use is inside the parameter's own slot, as in the `next: Node<T>` of `Node<T>`. */
export function isSelfReference({ parameter, path }: Occurrence): boolean {
  return path.some(({ type, index }) => type.symbol.typeParameters[index] === parameter);
}

/** Whether the use would be legal with this modifier, which also changes what a self-reference does. */
function wouldAllow(modifier: Modifier, { parameter, rootPosition, path }: Occurrence): boolean {
  let position = rootPosition;
  for (const { type, index, variance } of path) {
    const isOwnSlot = type.symbol.typeParameters[index] === parameter && variance === 'invariant';
    position = composePositions(position, isOwnSlot ? modifier : variance);
  }
  return position === modifier;
}

/** The one modifier that every use of the parameter allows. */
export function possibleModifier(
  parameter: TypeParameterSymbol,
  uses = occurrencesOf(parameter),
): Modifier | undefined {
  const counted = uses.filter(({ exemption }) => !exemption || exemption === 'notNull');
  const allowed = (['out', 'in'] as const).filter((modifier) => counted.every((use) => wouldAllow(modifier, use)));
  return allowed.length === 1 ? allowed[0] : undefined;
}

/** The modifier would clash with a projection, or hide a private member from another instance that uses it. */
function breaksAUse(
  parameter: TypeParameterSymbol,
  modifier: Modifier,
  uses: Occurrence[],
  file: ResolvedFile,
): boolean {
  const opposite = modifier === 'out' ? 'in' : 'out';
  if (projectionsIn(file.semantics).get(parameter)?.has(opposite)) return true;
  const hidden = uses.filter((use) => use.exemption === 'private' && !wouldAllow(modifier, use));
  return hidden.some(({ member }) => member?.owner && usedOnOthers(member.owner, file).has(member));
}

/** How the file projects each type parameter. */
const projectionsIn = remembered((semantics: Semantics) => {
  const projections = new Map<TypeParameterSymbol, Set<string>>();
  for (const [ref, type] of semantics.typeRefs) {
    if (type.kind !== 'class' || !spellsOutArguments(ref)) continue;
    type.args.forEach(({ variance }, i) => {
      const parameter = type.symbol.typeParameters[i];
      if (variance !== 'invariant')
        projections.set(parameter, (projections.get(parameter) ?? new Set<string>()).add(variance));
    });
  }
  return projections;
});

const usedWithin = new Memo<ClassSymbol, ReadonlySet<CallableSymbol>>();

/** The members that a class's code, which alone sees its private ones, uses on something other than `this`. */
function usedOnOthers(owner: ClassSymbol, file: ResolvedFile): ReadonlySet<CallableSymbol> {
  const known = usedWithin.get(owner);
  if (known) return known;
  const members = new Set<CallableSymbol>();
  resolveBodies(file, owner.declaration);
  walk(owner.declaration, (node) => {
    const call = file.semantics.calls.get(node);
    const receiver = call?.dispatchReceiver;
    if (call && receiver?.kind === 'expression' && receiver.expression.kind !== 'this') members.add(call.symbol);
  });
  return usedWithin.set(owner, members);
}

function hintAt(parameter: TypeParameterSymbol, symbol: ClassSymbol, file: ResolvedFile): void {
  if (parameter.variance !== 'invariant' || !parameter.declaration || symbol.hasUnknownSupertype) return;
  const uses = occurrencesOf(parameter);
  const modifier = possibleModifier(parameter, uses);
  if (!modifier || breaksAUse(parameter, modifier, uses, file)) return;
  const travel = modifier === 'out' ? 'gives it out' : 'takes it in';
  const message = `\`${parameter.name}\` could be \`${modifier}\`: \`${symbol.name}\` only ever ${travel}.`;
  file.reporter.info('CAN_BE_VARIANT', parameter.declaration.name, message);
}

/** A projection anywhere in the file can rule a hint out, so no class is ever settled for this. */
export function hintAtVariance(file: ResolvedFile): void {
  for (const symbol of file.semantics.classes)
    for (const parameter of symbol.ownTypeParameters) hintAt(parameter, symbol, file);
}
