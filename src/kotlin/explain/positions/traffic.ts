import { isSelfReference, occurrencesOf } from '../../checks/declarations/variance-hints';
import type { Occurrence } from '../../checks/declarations/positions';
import { classMembers, declaredMember, type Member } from '../../symbols/members';
import type { TypeParameterSymbol } from '../../types/symbol';

/** The members through which values of a type parameter leave (`out`) or enter (`in`) its class, the plainest first. */
export function trafficOf(parameter: TypeParameterSymbol, direction: 'out' | 'in'): Member[] {
  const owner = parameter.container;
  if (owner.kind !== 'class') return [];
  const uses = occurrencesOf(parameter).filter(
    (use) => !use.exemption && !isSelfReference(use) && (use.position === direction || use.position === 'invariant'),
  );
  const membersAt = (some: Occurrence[]): Member[] =>
    some.flatMap(({ member }) => (member ? [declaredMember(member)] : []));
  const inherited = uses
    .filter(({ site, path }) => site === 'supertype' && path.length === 1)
    // A supertype that closes a cycle is written, but is not among the class's supertypes.
    .filter(({ path: [{ type }] }) => owner.supertypes.some(({ symbol }) => symbol === type.symbol))
    .flatMap(({ path: [{ type, index }] }) => trafficOf(type.symbol.typeParameters[index], direction))
    .flatMap(({ symbol }) => classMembers(owner, symbol.name).filter((member) => member.symbol === symbol));
  return [
    ...membersAt(uses.filter(({ path }) => path.length === 0)),
    ...inherited,
    ...membersAt(uses.filter(({ path }) => path.length > 0)),
  ];
}
