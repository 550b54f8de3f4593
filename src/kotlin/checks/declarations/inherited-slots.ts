/**
 * What a class holds under each signature, and where that comes from. Callers only need the winning member, which
 * `symbols/members` gives; judging a class also needs to know which class merged or delegated it.
 */
import {
  alignedSubstitution,
  declaredMember,
  inheritsName,
  inputTypes,
  overrides,
  resultTypeOf,
  sameSignature,
  seenThrough,
  type Member,
} from '../../symbols/members';
import { anyType, isNothing } from '../../types/builtins';
import { captureArguments } from '../../types/capture';
import { copyWith } from '../../types/copy';
import { isSubclass } from '../../types/hierarchy';
import { remembered } from '../../types/remembered';
import { containsError, containsType, hasConflictingProjection, sameHead, sameType } from '../../types/structure';
import { classSubstitution, substitute } from '../../types/substitution';
import { equalTypes, isSubtype } from '../../types/subtyping';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import type { ClassType, Type } from '../../types/type';
import { writtenSupertypes } from './declared';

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
  /** Like `origin`, but it moves down to each class that gives type arguments for it. */
  holder: ClassSymbol;
}

/** The slots that several supertypes offer under one signature. */
export interface Inherited {
  slots: Slot[];
  /** The members of that signature in the interfaces that the class implements with `by`. */
  delegated: Member[];
}

const slotsByName = remembered((_symbol: ClassSymbol) => new Map<string, readonly Slot[]>());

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
  const byName = slotsByName(symbol);
  let slots = byName.get(name);
  if (!slots) {
    const own = (symbol.members.get(name) ?? []).filter(
      (member) => takesPartInOverriding(member) && !member.has('private'),
    );
    const declared = own.map((member) => {
      const abstract = member.modality === 'abstract';
      return {
        member: declaredMember(member),
        declarations: [member],
        abstract,
        origin: symbol,
        provider: symbol,
        holder: symbol,
      };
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
  const declarations = [...new Set(slots.flatMap((slot) => slot.declarations))];
  if (delegated.length > 0)
    return { member: delegated[0], declarations, abstract: false, origin: symbol, provider: symbol, holder: symbol };
  const winner = slots.find(isFromClass) ?? slots.find((slot) => !slot.abstract) ?? slots[0];
  const demands = winner.abstract ? slots.map(({ member }) => member) : [];
  const member = demands.find((each) => demands.every((other) => resultFits(each, other))) ?? winner.member;
  return copyWith(winner, { member, declarations, origin: symbol, holder: symbol });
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

interface Offer extends Slot {
  through: ClassType;
}

function offersTo(symbol: ClassSymbol, name: string): Offer[] {
  const offers: Offer[] = [];
  for (const through of symbol.supertypes) {
    const slots = slotsOf(through.symbol, name);
    if (slots.length === 0) continue;
    const substitution = classSubstitution(captureArguments(through));
    for (const { member, declarations, abstract, origin, provider, holder } of slots) {
      offers.push({
        member: seenThrough(member, substitution),
        declarations,
        abstract,
        origin,
        provider,
        holder: through.args.length > 0 ? symbol : holder,
        through,
      });
    }
  }
  return offers;
}

function delegatedMembers(symbol: ClassSymbol, offers: readonly Offer[]): Member[] {
  if (!symbol.declaration.supertypes.some(({ delegate }) => delegate)) return [];
  const delegates = writtenSupertypes(symbol).filter(({ entry }) => entry.delegate);
  const isDelegated = (offer: Offer): boolean =>
    isDelegatable(offer) && delegates.some(({ type }) => sameHead(type, offer.through));
  return offers.filter(isDelegated).map(({ member }) => member);
}

/** What the direct supertypes offer under a name and no member of the class replaces, by signature. */
export function leftToInherit(symbol: ClassSymbol, name: string): Inherited[] {
  if (!inheritsName(symbol, name)) return [];
  const own = (symbol.members.get(name) ?? []).filter(takesPartInOverriding).map(declaredMember);
  const offers = offersTo(symbol, name);
  const groups: Offer[][] = [];
  offers.forEach((offer, index) => {
    if (offers.some((other, i) => i !== index && (hides(other, offer) || (i < index && isSameSlot(other, offer)))))
      return;
    if (own.some((member) => matches(member, offer.member))) return;
    // The overloads of one supertype stay apart, even where its type arguments make them alike.
    const joins = (other: Offer): boolean => other.through !== offer.through && matches(other.member, offer.member);
    const group = groups.find((each) => each.every(joins));
    if (group) group.push(offer);
    else groups.push([offer]);
  });
  const delegated = delegatedMembers(symbol, offers);
  return groups.map((slots) => ({ slots, delegated: delegated.filter((member) => matches(member, slots[0].member)) }));
}

/** The inherited members that a member of the class replaces. */
export function replacedBy(symbol: CallableSymbol): Member[] {
  if (!symbol.owner || !takesPartInOverriding(symbol) || !inheritsName(symbol.owner, symbol.name)) return [];
  const offered = offersTo(symbol.owner, symbol.name).map(({ member }) => member);
  return offered.filter((member) => matches(declaredMember(symbol), member));
}

export function inheritsOnlyFromAny({ supertypes }: ClassSymbol): boolean {
  return supertypes.every(({ symbol }) => symbol.qualifiedName === 'kotlin.Any');
}

/** Whether it is `equals`, `hashCode` or `toString`, with the signature that `Any` gives them. */
export function overridesAny(symbol: CallableSymbol): boolean {
  const bases = symbol.owner && anyType().symbol.members.get(symbol.name);
  return !!bases?.some((base) => sameSignature(declaredMember(symbol), declaredMember(base)));
}
