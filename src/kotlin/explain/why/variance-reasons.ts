import { possibleModifier } from '../../checks/declarations/variance-hints';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Variance } from '../../types/type';
import { trafficOf } from '../positions/traffic';
import { code, headerOf, isOwn, ownerOf, quoteSignature, withArticle } from '../wording/phrases';
import type { Reason } from './explanation';

/** What it is in a class that makes, or leaves, one of its type parameters invariant. */
export function varianceReasons(parameter: TypeParameterSymbol): Reason[] {
  const owner = ownerOf(parameter);
  const value = withArticle(code(parameter.name));
  if (parameter.container.source.origin === 'java') {
    return [{ text: `${owner} is written in Java, where a class cannot declare \`out\` or \`in\`.` }];
  }
  const { givers, takers } = trafficOf(parameter);
  const use = (member: CallableSymbol, verb: string, variance: Variance, rest = ''): Reason => ({
    text: `${quoteSignature(member)} ${verb} ${value}${rest}.`,
    variance,
    at: headerOf(member),
  });
  const both = takers.find((member) => givers.includes(member));
  if (both && (givers[0] === both || takers[0] === both)) return [use(both, 'both gives and takes', 'invariant')];
  const uses = [
    ...givers.slice(0, 1).map((member) => use(member, 'gives', 'out', ', which rules out `in`')),
    ...takers.slice(0, 1).map((member) => use(member, 'takes', 'in', ', which rules out `out`')),
  ];
  if (uses.length === 2) return uses;
  const undeclared = `${code(parameter.name)} is declared with neither \`out\` nor \`in\`, and Kotlin goes by the declaration.`;
  const modifier = isOwn(parameter) && possibleModifier(parameter);
  if (!modifier) return [...uses, { text: undeclared }];
  const never = modifier === 'out' ? 'takes' : 'gives';
  const text = `${owner} never ${never} ${value}, so it could be declared \`${modifier} ${parameter.name}\`. Kotlin does not assume so unless you write it.`;
  return [{ text, at: headerOf(parameter) }];
}
