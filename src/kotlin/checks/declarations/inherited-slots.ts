/**
 * What a class holds under each signature, and where that comes from. Callers only need the winning member, which
 * `symbols/members` gives; judging a class also needs to know which class merged or delegated it.
 */
import {
  alignedSubstitution,
  declaredMember,
  overrides,
  resultTypeOf,
  sameSignature,
  seenThrough,
  type Member,
} from '../../symbols/members';
import { isNothing } from '../../types/builtins';
import { captureArguments } from '../../types/capture';
import { isSubclass } from '../../types/hierarchy';
import { containsError, containsType, sameType } from '../../types/structure';
import { classSubstitution, substitute } from '../../types/substitution';
import { equalTypes, isSubtype } from '../../types/subtyping';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import { effectiveVariance, type Type } from '../../types/type';
import { inputTypes, writtenSupertypes } from './declared';

export interface Slot {
  /** The implementation, if there is one. */
  member: Member;
  /** All the declarations that it stands for. */
  declarations: readonly CallableSymbol[];
  abstract: boolean;
  /** The class that declares, merges or delegates it. */
  origin: ClassSymbol;
  /** The class or interface that the implementation, or the demand for one, comes from. */
  provider: ClassSymbol;
}

/** The slots that several supertypes offer under one signature. */
export interface Inherited {
  slots: Slot[];
  /** The members of that signature in the interfaces that the class implements with `by`. */
  delegated: Member[];
}

const cache = new WeakMap<ClassSymbol, Map<string, readonly Slot[]>>();

function isUnresolved(type: Type): boolean {
  return type.kind === 'error' && !type.unsupported;
}

function takesUnresolved({ symbol, substitution }: Member): boolean {
  const parameters = symbol.kind === 'function' ? symbol.parameters : [];
  return parameters.some(({ type }) => containsType(substitute(type, substitution), isUnresolved));
}

/** An unresolved type fits everywhere else, but as a parameter's type it matches only another one. */
export function matches(member: Member, base: Member): boolean {
  return sameSignature(member, base) && takesUnresolved(member) === takesUnresolved(base);
}

/** Whether calls could not tell two members apart, although neither can override the other. */
export function collide(a: Member, b: Member): boolean {
  const [x, y] = [a.symbol, b.symbol];
  if (x.has('suspend') === y.has('suspend') && x.typeParameters.length === y.typeParameters.length) return false;
  const [ours, theirs] = [a, b].map((member) =>
    inputTypes(member.symbol).map((type) => substitute(type, member.substitution)),
  );
  if (x.kind !== y.kind || !x.receiverType !== !y.receiverType || ours.length !== theirs.length) return false;
  return ours.every(
    (type, index) => !containsError(type) && !containsError(theirs[index]) && equalTypes(type, theirs[index]),
  );
}

/** `base`'s result type, in terms of `member`'s type parameters. */
export function alignedResult(member: Member, base: Member): Type {
  return resultTypeOf({ symbol: base.symbol, substitution: alignedSubstitution(member, base) });
}

export function isMutable({ symbol }: Member): boolean {
  return symbol.kind === 'variable' && symbol.mutable;
}

function hasConflictingProjection(type: Type): boolean {
  return (
    type.kind === 'class' &&
    type.args.some(
      ({ variance }, i) => variance !== 'star' && !effectiveVariance(type.symbol.typeParameters[i].variance, variance),
    )
  );
}

/** Whether `member`'s result type can stand in for `base`'s. */
export function resultFits(member: Member, base: Member): boolean {
  const [actual, expected] = [resultTypeOf(member), alignedResult(member, base)];
  if (hasConflictingProjection(expected) && actual.kind === 'class' && !isNothing(actual))
    return sameType(actual, expected);
  return (isMutable(base) ? equalTypes : isSubtype)(actual, expected);
}

function takesPartInOverriding(symbol: CallableSymbol): boolean {
  const isJavaField = symbol.kind === 'variable' && symbol.source.origin === 'java' && !symbol.has('override');
  return !symbol.static && !isJavaField;
}

function slotsOf(symbol: ClassSymbol, name: string): readonly Slot[] {
  const byName = cache.get(symbol) ?? new Map<string, readonly Slot[]>();
  cache.set(symbol, byName);
  let slots = byName.get(name);
  if (!slots) {
    const own = (symbol.members.get(name) ?? []).filter(
      (member) => takesPartInOverriding(member) && !member.has('private'),
    );
    const declared = own.map((member) => {
      const abstract = member.modality === 'abstract';
      return { member: declaredMember(member), declarations: [member], abstract, origin: symbol, provider: symbol };
    });
    byName.set(name, (slots = [...declared, ...leftToInherit(symbol, name).map((group) => merge(symbol, group))]));
  }
  return slots;
}

export function isFromClass({ provider }: Slot): boolean {
  return provider.classKind !== 'interface';
}

export function merge(symbol: ClassSymbol, { slots, delegated }: Inherited): Slot {
  if (slots.length === 1 && delegated.length === 0) return slots[0];
  const declarations = slots.flatMap((slot) => slot.declarations);
  if (delegated.length > 0)
    return { member: delegated[0], declarations, abstract: false, origin: symbol, provider: symbol };
  const narrowest = slots.find(({ member }) => slots.every((other) => resultFits(member, other.member)));
  const winner = slots.find(isFromClass) ?? slots.find((slot) => !slot.abstract) ?? narrowest ?? slots[0];
  const member = winner.abstract ? (narrowest ?? winner).member : winner.member;
  return { ...winner, member, declarations, origin: symbol };
}

function hides(slot: Slot, base: Slot): boolean {
  if (
    slot.origin !== base.origin &&
    isSubclass(slot.origin, base.origin) &&
    slot.declarations.includes(base.member.symbol)
  )
    return true;
  return base.declarations.every((declaration) => slot.declarations.some((own) => overrides(own, declaration)));
}

function isSameSlot(a: Slot, b: Slot): boolean {
  if (a.origin !== b.origin || a.member.symbol !== b.member.symbol) return false;
  return matches(a.member, b.member) && equalTypes(resultTypeOf(a.member), resultTypeOf(b.member));
}

/** `by` passes on neither the members of `Any` nor Java's default methods. */
function isDelegatable({ provider, abstract, member }: Slot): boolean {
  return provider.classKind === 'interface' && (abstract || member.symbol.source.origin !== 'java');
}

/** Everything that the direct supertypes offer under a name, by signature, whether or not the class overrides it. */
function inheritedUnder(symbol: ClassSymbol, name: string): Inherited[] {
  const delegates = writtenSupertypes(symbol).flatMap(({ entry, type }) =>
    entry.delegate && type.kind === 'class' ? [type.symbol] : [],
  );
  const offered: Slot[] = [];
  const delegated: Member[] = [];
  for (const supertype of symbol.supertypes) {
    const slots = slotsOf(supertype.symbol, name);
    if (slots.length === 0) continue;
    const substitution = classSubstitution(captureArguments(supertype));
    for (const base of slots) {
      const slot = { ...base, member: seenThrough(base.member, substitution) };
      if (delegates.includes(supertype.symbol) && isDelegatable(slot)) delegated.push(slot.member);
      if (!offered.some((seen) => isSameSlot(seen, slot))) offered.push(slot);
    }
  }
  const groups: Inherited[] = [];
  for (const slot of offered.filter((base) => !offered.some((other) => other !== base && hides(other, base)))) {
    // Overloads of one class stay apart, even where its type arguments make them alike.
    const joins = ({ origin, member }: Slot): boolean =>
      (origin !== slot.origin || member.symbol === slot.member.symbol) && matches(member, slot.member);
    const group = groups.find(({ slots }) => slots.every(joins));
    if (group) group.slots.push(slot);
    else groups.push({ slots: [slot], delegated: delegated.filter((member) => matches(member, slot.member)) });
  }
  return groups;
}

/** The groups under a name that no member of the class itself replaces. */
export function leftToInherit(symbol: ClassSymbol, name: string): Inherited[] {
  const own = (symbol.members.get(name) ?? []).filter(takesPartInOverriding).map(declaredMember);
  return inheritedUnder(symbol, name).filter(({ slots }) => !own.some((member) => matches(member, slots[0].member)));
}

/** The inherited slots that a member of the class replaces. */
export function replacedBy(symbol: CallableSymbol): Slot[] {
  if (!symbol.owner || !takesPartInOverriding(symbol)) return [];
  const slots = inheritedUnder(symbol.owner, symbol.name).flatMap((group) => group.slots);
  return slots.filter(({ member }) => matches(declaredMember(symbol), member));
}

export function inheritsOnlyFromAny({ supertypes }: ClassSymbol): boolean {
  return supertypes.every(({ symbol }) => symbol.qualifiedName === 'kotlin.Any');
}
