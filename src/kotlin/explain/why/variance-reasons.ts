import { possibleModifier } from '../../checks/declarations/variance-hints';
import type { Member } from '../../symbols/members';
import type { ArgumentComparison } from '../../types/derivation';
import { containsType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { Type, Variance } from '../../types/type';
import { headerOf, isOwn } from '../as-declared';
import { trafficOf } from '../positions/traffic';
import { code, ownerOf, quoteMember, withArticle } from '../wording/phrases';
import type { Reason } from './explanation';

/** "`T` is invariant in `Box`", unless one of the arguments is some other `T`. */
export function varianceRule({ parameter, actual, expected }: ArgumentComparison): string {
  const isNamesake = (part: Type): boolean => part.kind === 'parameter' && part.symbol.name === parameter.name;
  const isAmbiguous = [actual, expected.type].some((type) => type && containsType(type, isNamesake));
  const variance = parameter.variance === 'invariant' ? 'invariant' : code(parameter.variance);
  const owner = ownerOf(parameter);
  return isAmbiguous
    ? `this type parameter of ${owner} is ${variance}`
    : `${code(parameter.name)} is ${variance} in ${owner}`;
}

/** The modifier that would have let a failed comparison of invariant arguments pass. */
export function missingModifier({ actual, expected: { type } }: ArgumentComparison): 'out' | 'in' | undefined {
  return type && (isSubtype(actual, type) ? 'out' : isSubtype(type, actual) ? 'in' : undefined);
}

/** What it is in a class that makes, or leaves, one of its type parameters invariant. */
export function varianceReasons(comparison: ArgumentComparison): Reason[] {
  const { parameter } = comparison;
  const wanted = missingModifier(comparison);
  if (!wanted) return [];
  const owner = ownerOf(parameter);
  const value = withArticle(code(parameter.name));
  if (parameter.container.source.origin === 'java') {
    return [{ text: `${owner} is written in Java, where a class cannot declare \`out\` or \`in\`.` }];
  }
  const [givers, takers] = [trafficOf(parameter, 'out'), trafficOf(parameter, 'in')];
  const use = (member: Member, verb: string, variance: Variance, rest = ''): Reason => ({
    text: `${quoteMember(member)} ${verb} ${value}${rest}.`,
    variance,
    at: headerOf(member.symbol),
  });
  const [obstacle] = wanted === 'out' ? takers : givers;
  if (!obstacle) {
    const text =
      isOwn(parameter) && possibleModifier(parameter) === wanted
        ? `${owner} never ${wanted === 'out' ? 'takes' : 'gives'} ${value}, so it could be declared \`${wanted} ${parameter.name}\`. Kotlin does not assume so unless you write it.`
        : `${owner} does not declare it \`${wanted}\`, and Kotlin goes by the declaration.`;
    return [{ text, at: headerOf(parameter) }];
  }
  const isAmong = (members: Member[], { symbol }: Member): boolean => members.some((other) => other.symbol === symbol);
  if (isAmong(givers, obstacle) && isAmong(takers, obstacle))
    return [use(obstacle, 'both gives and takes', 'invariant')];
  const taker = takers.find((member) => !isAmong(givers, member)) ?? takers[0];
  const giver = givers.find((member) => !isAmong(takers, member)) ?? givers[0];
  const taking = taker ? [use(taker, 'takes', 'in', ', which rules out `out`')] : [];
  const giving = giver ? [use(giver, 'gives', 'out', ', which rules out `in`')] : [];
  return wanted === 'out' ? [...taking, ...giving] : [...giving, ...taking];
}
