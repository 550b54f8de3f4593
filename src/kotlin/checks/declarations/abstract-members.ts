/** A class that can have instances needs exactly one implementation of each member. */
import { declaredMember, ownMembers, type Member } from '../../symbols/members';
import { ancestorsOf } from '../../types/hierarchy';
import type { ClassSymbol } from '../../types/symbol';
import type { CheckContext } from '../rule';
import { canHaveAbstractMembers, classHeader, describeClass, forClasses } from './declared';
import {
  inheritsOnlyFromAny,
  isFromClass,
  leftToInherit,
  matches,
  merge,
  type Inherited,
  type Slot,
} from './inherited-slots';
import { quoteMember } from './member-wording';

function listMissing(members: readonly Member[]): string {
  const more = members.length - 1;
  return quoteMember(members[0]) + (more > 0 ? `, and ${more} more member${more > 1 ? 's' : ''}` : '');
}

/** Reports a signature that has competing implementations, and says whether it has. */
function checkAmbiguity(symbol: ClassSymbol, { slots, delegated }: Inherited, { reporter }: CheckContext): boolean {
  const implementations = slots.filter((slot) => !slot.abstract);
  const members = delegated.length > 0 ? delegated : slots.map(({ member }) => member);
  if (members.length < 2) return false;
  const inInterfaces = slots.filter(({ holder }) => holder.classKind === 'interface');
  const competes = implementations.length > 1 || new Set(inInterfaces.map((slot) => slot.abstract)).size > 1;
  if (delegated.length === 0 && (!competes || slots.some((slot) => slot.abstract && isFromClass(slot)))) return false;
  const code =
    delegated.length > 0 || implementations.some((slot) => !inInterfaces.includes(slot))
      ? 'MANY_IMPL_MEMBER_NOT_IMPLEMENTED'
      : 'MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED';
  const message = `${describeClass(symbol)} inherits both ${quoteMember(members[0])} and ${quoteMember(members[1])}, so it must override \`${members[0].symbol.name}\` to choose.`;
  reporter.error(code, classHeader(symbol), message);
  return true;
}

function checkEnumEntries(
  symbol: ClassSymbol,
  inherited: readonly Slot[],
  { semantics, reporter }: CheckContext,
): void {
  const own = ownMembers(symbol).filter(({ modality }) => modality === 'abstract');
  const demanded = [...own.map(declaredMember), ...inherited.map(({ member }) => member)];
  for (const { name, body } of symbol.declaration.enumEntries) {
    const entry = body && semantics.symbols.get(body);
    const offered = entry?.kind === 'class' ? entry.members : undefined;
    const missing = demanded.filter(
      (base) => !offered?.get(base.symbol.name)?.some((member) => matches(declaredMember(member), base)),
    );
    if (missing.length === 0) continue;
    reporter.error(
      'ABSTRACT_MEMBER_NOT_IMPLEMENTED_BY_ENUM_ENTRY',
      name,
      `\`${name.text}\` must implement ${listMissing(missing)}.`,
    );
  }
}

/** A data class generates the members of `Any`, even where a supertype makes them abstract. */
function isGenerated(symbol: ClassSymbol, name: string): boolean {
  return (symbol.has('data') || symbol.has('value')) && ['equals', 'hashCode', 'toString'].includes(name);
}

/** The names under which something may be missing or ambiguous. */
function inheritedNames(symbol: ClassSymbol): Set<string> {
  const names = new Set<string>();
  const merges = symbol.supertypes.length > 1;
  for (const ancestor of ancestorsOf(symbol).keys()) {
    if (ancestor === symbol || ancestor.qualifiedName === 'kotlin.Any') continue;
    for (const [name, members] of ancestor.members) {
      if (merges || members.some(({ modality }) => modality === 'abstract')) names.add(name);
    }
  }
  return names;
}

export const abstractMembers = forClasses((symbol, context) => {
  if (inheritsOnlyFromAny(symbol) || symbol.hasUnknownSupertype) return;
  const missing: Slot[] = [];
  for (const name of inheritedNames(symbol)) {
    for (const group of isGenerated(symbol, name) ? [] : leftToInherit(symbol, name)) {
      const slot = checkAmbiguity(symbol, group, context) ? undefined : merge(symbol, group);
      if (slot?.abstract) missing.push(slot);
    }
  }
  if (symbol.classKind === 'enum') return checkEnumEntries(symbol, missing, context);
  const isEnumEntry = context.ancestors.at(-1)?.kind === 'enumEntry';
  if (canHaveAbstractMembers(symbol) || isEnumEntry) return;
  for (const fromClass of [true, false]) {
    const members = missing
      .map(({ member }) => member)
      .filter((member) => (member.symbol.owner?.classKind !== 'interface') === fromClass);
    if (members.length === 0) continue;
    const code = fromClass ? 'ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED' : 'ABSTRACT_MEMBER_NOT_IMPLEMENTED';
    const subject =
      symbol.classKind === 'class' ? `${describeClass(symbol)} is not abstract, so it` : describeClass(symbol);
    context.reporter.error(code, classHeader(symbol), `${subject} must implement ${listMissing(members)}.`);
  }
});
