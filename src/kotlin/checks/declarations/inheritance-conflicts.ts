/** Members that meet in a class without being overridden there must fit together as an override would. */
import { memberNames, type Member } from '../../symbols/members';

import type { ClassSymbol } from '../../types/symbol';
import type { CheckContext } from '../rule';
import { classHeader, describeClass, forClasses } from './declared';
import {
  collide,
  isFromClass,
  isMutable,
  leftToInherit,
  replacedBy,
  resultFits,
  type Inherited,
} from './inherited-slots';
import { quoteMember } from './member-wording';
import { compareVisibility } from './visibility-order';

type Report = (code: string, first: Member, second: Member, fault: string) => void;

function checkResults(
  members: Member[],
  implementation: Member | undefined,
  byDelegation: boolean,
  report: Report,
): void {
  const fault = 'whose types do not fit together';
  const inheritanceCode = (a: Member, b: Member): string =>
    a.symbol.kind === 'function'
      ? 'RETURN_TYPE_MISMATCH_ON_INHERITANCE'
      : isMutable(a) || isMutable(b)
        ? 'VAR_TYPE_MISMATCH_ON_INHERITANCE'
        : 'PROPERTY_TYPE_MISMATCH_ON_INHERITANCE';
  if (!members.some((member) => members.every((other) => resultFits(member, other)))) {
    for (const member of members) {
      const other = members.find((each) => !resultFits(member, each) && !resultFits(each, member));
      if (other) return report(inheritanceCode(member, other), member, other, fault);
    }
  }
  const base = implementation && members.find((member) => !resultFits(implementation, member));
  if (!base) return;
  const delegationCode =
    base.symbol.kind === 'function' ? 'RETURN_TYPE_MISMATCH_BY_DELEGATION' : 'PROPERTY_TYPE_MISMATCH_BY_DELEGATION';
  report(
    byDelegation && !isMutable(base) && !isMutable(implementation)
      ? delegationCode
      : inheritanceCode(implementation, base),
    implementation,
    base,
    fault,
  );
}

function checkGroup({ slots, delegated }: Inherited, report: Report): void {
  const members = slots.map(({ member }) => member);
  const concrete = slots.filter((slot) => !slot.abstract).map(({ member }) => member);
  const byDelegation = delegated.length > 0;
  const implementation = delegated.at(0) ?? (concrete.length === 1 ? concrete[0] : undefined);
  checkResults(members, implementation, byDelegation, report);
  const differing = concrete.find(({ symbol }) => symbol.visibility !== concrete[0].symbol.visibility);
  if (differing && !byDelegation)
    report('CANNOT_INFER_VISIBILITY', concrete[0], differing, 'which differ in visibility');
  if (!implementation || (!byDelegation && slots.some((slot) => slot.abstract && isFromClass(slot)))) return;
  for (const base of members.filter(({ symbol }) => symbol !== implementation.symbol)) {
    if (
      isMutable(base) &&
      !isMutable(implementation) &&
      (byDelegation || implementation.symbol.owner?.classKind !== 'interface')
    ) {
      const code = byDelegation ? 'VAR_OVERRIDDEN_BY_VAL_BY_DELEGATION' : 'VAR_IMPLEMENTED_BY_INHERITED_VAL_ERROR';
      report(code, implementation, base, 'and a `val` cannot implement a `var`');
    }
    if (byDelegation && base.symbol.modality === 'final') {
      report('OVERRIDING_FINAL_MEMBER_BY_DELEGATION', implementation, base, 'and `by` cannot override the final one');
    }
    const order = compareVisibility(implementation.symbol.visibility, base.symbol.visibility);
    if (order === undefined || order < 0) {
      const code = order === undefined ? 'CANNOT_CHANGE_ACCESS_PRIVILEGE' : 'CANNOT_WEAKEN_ACCESS_PRIVILEGE';
      report(code, implementation, base, `and the ${implementation.symbol.visibility} one cannot implement the other`);
    }
  }
}

/** The indexes of the parameters to which more than one direct supertype gives a default value. */
function contestedDefaults({ supertypes }: ClassSymbol, members: readonly Member[]): number[] {
  const direct = members
    .map(({ symbol }) => symbol)
    .filter(({ owner }) => supertypes.some(({ symbol }) => symbol === owner));
  const functions = [...new Set(direct)].filter((symbol) => symbol.kind === 'function');
  const isContested = (index: number): boolean =>
    functions.filter(({ parameters }) => parameters[index].hasDefault).length > 1;
  return functions.length < 2 ? [] : [...functions[0].parameters.keys()].filter(isContested);
}

function checkOwnDefaults(symbol: ClassSymbol, name: string, { reporter }: CheckContext): void {
  for (const own of symbol.members.get(name) ?? []) {
    if (own.declaration?.kind !== 'function') continue;
    for (const index of contestedDefaults(symbol, replacedBy(own))) {
      const parameter = own.declaration.parameters[index];
      const message = `More than one supertype gives \`${parameter.name.text}\` a default value, so it is unclear which applies.`;
      reporter.error('MULTIPLE_DEFAULTS_INHERITED_FROM_SUPERTYPES', parameter, message);
    }
  }
}

export const inheritanceConflicts = forClasses((symbol, context) => {
  if (symbol.supertypes.length < 2) return;
  const report: Report = (code, first, second, fault) => {
    const message = `${describeClass(symbol)} inherits ${quoteMember(first)} and ${quoteMember(second)}, ${fault}.`;
    context.reporter.error(code, classHeader(symbol), message);
  };
  for (const name of memberNames(symbol)) {
    if (symbol.supertypes.filter((type) => memberNames(type.symbol).has(name)).length < 2) continue;
    checkOwnDefaults(symbol, name, context);
    const groups = leftToInherit(symbol, name);
    for (const group of groups) {
      const members = group.slots.map(({ member }) => member);
      if (members.length + group.delegated.length > 1) checkGroup(group, report);
      if (contestedDefaults(symbol, members).length > 0) {
        report(
          'MULTIPLE_DEFAULTS_INHERITED_FROM_SUPERTYPES_WHEN_NO_EXPLICIT_OVERRIDE',
          members[0],
          members[1],
          'which both give a default value',
        );
      }
    }
    const all = groups.flatMap(({ slots }) => slots.map(({ member }) => member));
    for (const member of all) {
      const other = all.find((each) => each.symbol.owner !== member.symbol.owner && collide(member, each));
      if (other) report('CONFLICTING_INHERITED_MEMBERS', member, other, 'which no call could tell apart');
    }
  }
});
