/** The one sentence that comes before a derivation. */
import { nullType } from '../../types/builtins';
import type { ArgumentComparison, Derivation } from '../../types/derivation';
import { isFunctionClass } from '../../types/function-types';
import { withNullability } from '../../types/nullability';
import { sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { lowerBound, type Type } from '../../types/type';
import { trafficOf } from '../positions/traffic';
import { code, quoteMember, sentence, withArticle } from '../wording/phrases';
import { TypeNames } from '../wording/type-names';
import { withoutPlatformMarks } from '../writable-type';
import type { Context } from './explanation';
import { plainReason } from './plain-reasons';
import { missingModifier, varianceRule } from './variance-reasons';

export function summarize(derivation: Derivation, context: Context): string {
  const { names } = context;
  const { sub, sup, holds } = derivation;
  const wanted = names.of(sup);
  const given = sameType(sub, nullType()) ? '`null`' : names.a(names.asWritten(sub));
  const claim = wanted.startsWith('`')
    ? `${holds ? 'can' : 'cannot'} be used as ${withArticle(wanted)}`
    : `${holds ? 'fits' : 'does not fit'} ${wanted}`;
  return sentence(`${given} ${claim}, because ${rootCause(derivation, context)}`);
}

/** Whether a value fits only because its type, as people write it, is the very type that is needed. */
export function isTrivial({ sub, sup, holds }: Derivation): boolean {
  const names = new TypeNames();
  return holds && names.print(sup) === names.print(names.asWritten(sub));
}

/** The comparisons in which a variance has work to do. */
export function differingArguments({ args }: Derivation): ArgumentComparison[] {
  return args.filter(
    ({ actual, expected }) =>
      expected.variance !== 'invariant' || !sameType(withoutPlatformMarks(actual), withoutPlatformMarks(expected.type)),
  );
}

export function rootCause(derivation: Derivation, context: Context): string {
  return derivation.holds ? whyItHolds(derivation, context) : whyItFails(derivation, context);
}

/** The comparisons of type arguments that lead to a failure, outermost first, each with the question it belongs to. */
export function failingArguments(derivation: Derivation): { question: Derivation; comparison: ArgumentComparison }[] {
  const comparison = derivation.args.find(({ holds }) => !holds);
  const here = comparison ? [{ question: derivation, comparison }] : [];
  const next = comparison?.variance === 'invariant' ? undefined : failingPremise(comparison ?? derivation);
  return next ? [...here, ...failingArguments(next)] : here;
}

function failingPremise({ premises }: { premises: Derivation[] }): Derivation | undefined {
  return premises.find(({ holds }) => !holds);
}

function whyItFails(derivation: Derivation, context: Context): string {
  const { names } = context;
  const part = derivation.rule === 'everyPart' && failingPremise(derivation);
  if (part) return whyItFails(part, context);
  const chain = failingArguments(derivation);
  const last = chain.at(-1);
  if (!last) return plainReason(derivation, context).text;
  const { question, comparison } = last;
  const cause = argumentCause(comparison, context);
  if (question === derivation) return cause;
  return `${names.a(question.sub)} inside it would have to be ${names.a(question.sup)}, but ${cause}`;
}

function argumentCause(comparison: ArgumentComparison, context: Context): string {
  const { names } = context;
  const { parameter, variance, actual } = comparison;
  const expected = comparison.expected.type as Type;
  const premise = failingPremise(comparison);
  if (variance === 'invariant' || !premise) return invariantCause(comparison, expected, context);
  if (parameter.variance === 'invariant' && variance !== 'star') {
    const verb = lowerBound(actual).kind === 'captured' ? 'need not be' : 'is not';
    return `${projectionRule(variance, expected, context)}, and ${names.of(actual)} ${verb} one of those`;
  }
  const isFunction = parameter.container.kind === 'class' && isFunctionClass(parameter.container);
  const isPlain = premise.rule === 'unrelated' && [actual, expected].every((type) => lowerBound(type).kind === 'class');
  const detail = isPlain ? '' : `: ${plainReason(premise, context).text}`;
  if (variance === 'out') {
    return `it may ${isFunction ? 'return' : 'give out'} ${names.a(actual)} where ${names.a(expected)} is promised${detail}`;
  }
  const handed = isSubtype(actual, expected) && isPlain ? `any ${names.of(expected)}` : names.a(expected);
  return `it only accepts ${names.a(actual)}, and would be handed ${handed}${detail}`;
}

function invariantCause(comparison: ArgumentComparison, expected: Type, { names }: Context): string {
  const { parameter, actual } = comparison;
  const rule = varianceRule(comparison);
  const [wanted, given] = [names.of(expected), names.of(actual)];
  if ([actual, expected].some((type) => lowerBound(type).kind === 'captured')) {
    return lowerBound(actual).kind === lowerBound(expected).kind
      ? `${rule}, and each of the two has its own unknown type, which need not be the other’s`
      : `${rule}, and ${given} need not be exactly ${wanted}`;
  }
  if (given === wanted) return `${rule}, and the two types named ${given} are not the same one`;
  const modifier = missingModifier(comparison);
  if (!modifier) return `${rule}, and ${given} is a different type from ${wanted}`;
  if (parameter.container.source.origin === 'java')
    return `${rule}, as in every Java class, so only exactly ${wanted} will do`;
  const [member] = trafficOf(parameter, modifier === 'out' ? 'in' : 'out');
  if (!member) return `${rule}: it is not declared \`${modifier}\`, so only exactly ${wanted} will do`;
  const [narrow, wide] = modifier === 'out' ? [actual, expected] : [expected, actual];
  const stray = sameType(wide, withNullability(narrow, true))
    ? '`null`'
    : `${names.a(wide)} that is not ${names.a(narrow)}`;
  return `${rule}: otherwise ${quoteMember(member)} could ${modifier === 'out' ? 'let in' : 'give out'} ${stray}`;
}

/** "`out Fruit` accepts `Fruit` and any of its subtypes" */
export function projectionRule(variance: 'out' | 'in', type: Type, { names }: Context): string {
  const others = variance === 'out' ? 'subtypes' : 'supertypes';
  return `${code(`${variance} ${names.print(type)}`)} accepts ${names.of(type)} and any of its ${others}`;
}

function whyItHolds(derivation: Derivation, context: Context): string {
  if (isTrivial(derivation)) return 'they are the same type';
  const differing = differingArguments(derivation);
  if (differing.length === 0) return plainReason(derivation, context).text;
  return differing.map((comparison) => argumentAllowed(comparison, context)).join(', and ');
}

function argumentAllowed(comparison: ArgumentComparison, context: Context): string {
  const { names } = context;
  const { parameter, variance, actual, expected } = comparison;
  if (!expected.type || variance === 'star') return `\`*\` accepts any type for ${code(parameter.name)}`;
  if (variance === 'invariant') return `${names.of(actual)} and ${names.of(expected.type)} are the same type`;
  const [narrow, wide] = variance === 'out' ? [actual, expected.type] : [expected.type, actual];
  if (parameter.variance === 'invariant') {
    return `${projectionRule(variance, expected.type, context)}, and ${names.of(actual)} is one of those`;
  }
  if (lowerBound(actual).kind === 'captured') {
    const relation = variance === 'out' ? 'subtype' : 'supertype';
    return `${varianceRule(comparison)} and whatever its unknown type is, that is a ${relation} of ${names.of(expected.type)}`;
  }
  if (parameter.container.kind === 'class' && isFunctionClass(parameter.container)) {
    return variance === 'out'
      ? `the ${names.of(narrow)} that it returns is ${names.a(wide)}`
      : `a function that accepts any ${names.of(wide)} accepts ${names.a(narrow)}`;
  }
  const rule = varianceRule(comparison);
  return variance === 'out'
    ? `${rule} and ${names.of(narrow)} is a subtype of ${names.of(wide)}`
    : `${rule}: what accepts any ${names.of(wide)} accepts ${names.a(narrow)}`;
}
