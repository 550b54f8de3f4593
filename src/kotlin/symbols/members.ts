/** The members that a class has, declared or inherited, and which of them override which. */
import { NONE } from '../syntax/lists';
import { captureArguments } from '../types/capture';
import { ancestorsOf, isSubclass } from '../types/hierarchy';
import { remembered } from '../types/remembered';
import { NO_SUBSTITUTION, classSubstitution, substitute, type Substitution } from '../types/substitution';
import { equalTypes, isSubtype } from '../types/subtyping';
import {
  isConstructor,
  type CallableSymbol,
  type ClassSymbol,
  type FunctionSymbol,
  type TypeParameterSymbol,
} from '../types/symbol';
import type { Type } from '../types/type';

/** A declaration as some class or type sees it. */
export interface Member {
  readonly symbol: CallableSymbol;
  /** For the type parameters of `symbol.owner`. */
  readonly substitution: Substitution;
  /** Inherited members with the same signature that this one stands for. */
  readonly alike?: readonly Member[];
  /** The intersection of the result types of `alike`. */
  readonly jointResult?: Type;
}

const membersByName = remembered((_symbol: ClassSymbol) => new Map<string, readonly Member[]>());

/** What `symbol.members` holds, as one list. */
export const ownMembers = remembered((symbol: ClassSymbol): readonly CallableSymbol[] => {
  const all: CallableSymbol[] = [];
  for (const members of symbol.members.values()) all.push(...members);
  return all.slice();
});

/** The names of all members of a class and its supertypes. */
export const memberNames = remembered((symbol: ClassSymbol): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const ancestor of ancestorsOf(symbol).keys()) for (const name of ancestor.members.keys()) names.add(name);
  return names;
});

/** The instance members with this name, one for each signature, in terms of the class's own type parameters. */
export function classMembers(symbol: ClassSymbol, name: string): readonly Member[] {
  const byName = membersByName(symbol);
  let members = byName.get(name);
  if (!members) {
    if (!hasMemberNamed(symbol, name)) return NONE;
    const own = (symbol.members.get(name) ?? []).filter((member) => !member.static).map(declaredMember);
    const inherited = inheritedMembers(symbol, name).filter(
      (base) => !own.some((member) => sameSignature(member, base)),
    );
    byName.set(name, (members = inherited.length > 0 ? own.concat(mergeAlike(inherited)) : own));
  }
  return members;
}

function hasMemberNamed(symbol: ClassSymbol, name: string): boolean {
  if (symbol.source.origin !== 'user') return memberNames(symbol).has(name);
  for (const ancestor of ancestorsOf(symbol).keys()) if (ancestor.members.has(name)) return true;
  return false;
}

/** Whether some supertype has a member of this name. */
export function inheritsName(symbol: ClassSymbol, name: string): boolean {
  for (const supertype of symbol.supertypes) if (hasMemberNamed(supertype.symbol, name)) return true;
  return false;
}

export function declaredMember(symbol: CallableSymbol): Member {
  return { symbol, substitution: NO_SUBSTITUTION };
}

/** What the direct supertypes offer under a name, without those that another of them overrides. */
export function inheritedMembers(symbol: ClassSymbol, name: string): Member[] {
  const offered: Member[] = [];
  for (const supertype of symbol.supertypes) {
    const members = classMembers(supertype.symbol, name);
    if (members.length === 0) continue;
    const substitution = classSubstitution(captureArguments(supertype));
    for (const member of members) {
      for (const base of member.alike ?? [member]) {
        if (!offered.some((seen) => seen.symbol === base.symbol)) offered.push(seenThrough(base, substitution));
      }
    }
  }
  return offered.length < 2
    ? offered
    : offered.filter((base) => !offered.some((other) => overrides(other.symbol, base.symbol)));
}

/** A member of a class, as a type with these arguments for the class sees it. */
export function seenThrough(member: Member, outer: Substitution): Member {
  const parameters = member.symbol.owner?.typeParameters ?? [];
  if (parameters.length === 0 || outer.size === 0) return member.alike ? { ...member, alike: undefined } : member;
  if (member.substitution.size === 0) return { symbol: member.symbol, substitution: outer };
  const substitution = new Map<TypeParameterSymbol, Type>();
  for (const parameter of parameters) {
    substitution.set(parameter, substitute(member.substitution.get(parameter) ?? parameter.type, outer));
  }
  return { symbol: member.symbol, substitution };
}

/** The inherited members that a declaration has the signature of, whether or not it says `override`. */
export const overriddenBy = remembered((symbol: CallableSymbol): readonly Member[] => {
  if (!symbol.owner || symbol.static || isConstructor(symbol)) return NONE;
  const self = declaredMember(symbol);
  return inheritedMembers(symbol.owner, symbol.name).filter(
    (base) => !base.symbol.has('private') && sameSignature(self, base),
  );
});

/** Every declaration that one overrides, directly or through other overrides. */
const allOverriddenBy = remembered(
  (symbol: CallableSymbol): ReadonlySet<CallableSymbol> =>
    new Set(overriddenBy(symbol).flatMap((base) => [base.symbol, ...allOverriddenBy(base.symbol)])),
);

export function overrides(symbol: CallableSymbol, base: CallableSymbol): boolean {
  if (symbol === base || !symbol.owner || !base.owner || !isSubclass(symbol.owner, base.owner)) return false;
  return allOverriddenBy(symbol).has(base);
}

/** Whether the declaration, or one that it overrides, passes the test. */
export function inheritsTrait<T extends CallableSymbol>(symbol: T, test: (declaration: T) => boolean): boolean {
  if (test(symbol)) return true;
  if (symbol.owner) for (const base of allOverriddenBy(symbol)) if (test(base as T)) return true;
  return false;
}

export function hasDefaultValue(symbol: FunctionSymbol, index: number): boolean {
  return inheritsTrait(symbol, (declaration) => declaration.parameters[index].hasDefault);
}

export function resultTypeOf({ symbol, substitution }: Member): Type {
  return substitute(symbol.kind === 'function' ? symbol.returnType : symbol.type, substitution);
}

/** `base`'s substitution, extended to rename its own type parameters to those of `member`. */
export function alignedSubstitution(member: Member, base: Member): Substitution {
  if (base.symbol.typeParameters.length === 0) return base.substitution;
  const substitution = new Map(base.substitution);
  base.symbol.typeParameters.forEach((parameter, i) =>
    substitution.set(parameter, member.symbol.typeParameters[i].type),
  );
  return substitution;
}

/** Whether one could override the other: the same receiver, type parameters and parameter types. */
export function sameSignature(member: Member, base: Member): boolean {
  const [a, b] = [member.symbol, base.symbol];
  if (a.kind !== b.kind || a.typeParameters.length !== b.typeParameters.length) return false;
  const [ours, theirs] = [inputTypes(a), inputTypes(b)];
  if (ours.length !== theirs.length || !a.receiverType !== !b.receiverType) return false;
  const aligned = alignedSubstitution(member, base);
  const same = (x: Type, y: Type): boolean => equalTypes(substitute(x, member.substitution), substitute(y, aligned));
  const sameBounds = (x: readonly Type[], y: readonly Type[]): boolean =>
    x.every((bound) => y.some((other) => same(bound, other))) &&
    y.every((other) => x.some((bound) => same(bound, other)));
  return (
    ours.every((type, i) => same(type, theirs[i])) &&
    a.typeParameters.every((parameter, i) => sameBounds(parameter.bounds, b.typeParameters[i].bounds))
  );
}

/** The receiver's type, if there is one, and then the parameters' types. */
export function inputTypes(symbol: CallableSymbol): Type[] {
  const parameters = symbol.kind === 'function' ? symbol.parameters.map((parameter) => parameter.type) : [];
  return symbol.receiverType ? [symbol.receiverType, ...parameters] : parameters;
}

/** Members of unrelated supertypes that have one signature are one member to a caller: the most specific. */
export function mergeAlike(members: readonly Member[]): readonly Member[] {
  if (members.length < 2) return members;
  const groups: Member[][] = [];
  for (const member of members) {
    const group = groups.find(([first]) =>
      first.symbol.owner !== member.symbol.owner || first.symbol === member.symbol
        ? sameSignature(first, member)
        : false,
    );
    if (group) group.push(member);
    else groups.push([member]);
  }
  return groups.map((group) => (group.length === 1 ? group[0] : { ...mostSpecific(group), alike: group }));
}

function mostSpecific(group: readonly Member[]): Member {
  const isWritable = ({ symbol }: Member): boolean => symbol.kind === 'variable' && symbol.mutable;
  const isNarrowest = (member: Member, among: readonly Member[]): boolean =>
    isWritable(member) ||
    among.every((other) =>
      isSubtype(resultTypeOf(member), resultTypeOf({ ...other, substitution: alignedSubstitution(member, other) })),
    );
  const preferences: ((member: Member, among: readonly Member[]) => boolean)[] = [
    ({ symbol }) => !symbol.has('private'),
    ({ symbol }) => !symbol.has('protected'),
    isWritable,
    isNarrowest,
    ({ symbol }) => symbol.modality !== 'abstract',
  ];
  let best = group;
  for (const prefers of preferences) {
    const preferred = best.filter((member) => prefers(member, best));
    if (preferred.length > 0) best = preferred;
  }
  return best[0];
}
