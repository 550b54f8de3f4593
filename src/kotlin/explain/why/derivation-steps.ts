/** Puts the subtyping algorithm's record in words, step for step. */
import type { ArgumentComparison, Derivation } from '../../types/derivation';
import { isFunctionClass } from '../../types/function-types';
import { lowerBound, upperBound, type ClassType } from '../../types/type';
import { headerOf } from '../as-declared';
import { capitalize, code, ordinal, sentence } from '../wording/phrases';
import type { Context, Reason } from './explanation';
import { inheritance, plainReason } from './plain-reasons';
import { differingArguments, isTrivial, projectionRule } from './root-cause';
import { varianceReasons, varianceRule } from './variance-reasons';

const MAX_DEPTH = 8;

export function derivationStep(derivation: Derivation, context: Context, depth = 0): Reason {
  return {
    text: claim(derivation, context),
    holds: derivation.holds,
    because: depth < MAX_DEPTH ? grounds(derivation, context, depth + 1) : [],
  };
}

function claim({ sub, sup, holds }: Derivation, { names }: Context): string {
  // The expected side is named first, so that its unknowns keep their letters on the other side too.
  const wanted = names.of(sup);
  const given = names.asWritten(sub);
  if (!wanted.startsWith('`')) return sentence(`${names.a(given)} ${holds ? 'fits' : 'does not fit'} ${wanted}`);
  return sentence(`${names.of(given)} is ${holds ? '' : 'not '}a subtype of ${wanted}`);
}

function grounds(derivation: Derivation, context: Context, depth: number): Reason[] {
  if (isTrivial(derivation)) return [];
  const { via, args, premises } = derivation;
  if (derivation.rule !== 'inherits' || !via || args.length === 0) {
    const { text, at } = plainReason(derivation, context);
    return [{ text: sentence(text), at }, ...premises.map((premise) => derivationStep(premise, context, depth))];
  }
  const sub = lowerBound(derivation.sub);
  const telling = derivation.holds ? differingArguments(derivation) : args.filter(({ holds }) => !holds);
  const steps = telling.map((comparison) => argumentStep(comparison, derivation, context, depth));
  if (steps.length > 0 && sub.kind === 'class' && sub.symbol === via.symbol) return steps;
  const { text, at } = inheritance(sub, via, upperBound(derivation.sup), context);
  return [{ text: sentence(text), at }, ...steps];
}

function argumentStep(comparison: ArgumentComparison, parent: Derivation, context: Context, depth: number): Reason {
  const { parameter, variance, expected, holds } = comparison;
  const { names } = context;
  const name = code(parameter.name);
  if (variance === 'star' || !expected.type) return { text: `The \`*\` accepts any type for ${name}.` };
  const at = headerOf(parameter);
  if (variance === 'invariant') {
    const [wanted, given] = [names.of(expected.type), names.of(comparison.actual)];
    const isUnknown = [comparison.actual, expected.type].some((type) => lowerBound(type).kind === 'captured');
    const outcome = holds ? 'is the same as' : isUnknown ? 'need not be' : 'is not';
    return {
      text: `${capitalize(varianceRule(comparison))}, so the two type arguments must be exactly the same. ${capitalize(given)} ${outcome} ${wanted}.`,
      variance,
      at,
      because: holds ? [] : varianceReasons(comparison),
    };
  }
  const because = comparison.premises.map((premise) => derivationStep(premise, context, depth));
  const sup = upperBound(parent.sup) as ClassType;
  if (isFunctionClass(sup.symbol)) return { text: functionRule(comparison, sup), variance, because };
  if (parameter.variance === 'invariant')
    return { text: sentence(projectionRule(variance, expected.type, context)), variance, because };
  const direction = variance === 'out' ? 'in the same direction' : 'the other way round';
  const text = `${capitalize(varianceRule(comparison))}, so the type arguments are compared ${direction}.`;
  return { text, variance, at, because };
}

function functionRule({ parameter, variance }: ArgumentComparison, type: ClassType): string {
  if (variance === 'out') return 'A result comes out of a function, so results are compared in the same direction.';
  const index = type.symbol.typeParameters.indexOf(parameter) - (type.extension ? 1 : 0);
  const which = index < 0 ? 'receiver' : type.args.length > 2 ? `${ordinal(index)} parameter` : 'parameter';
  return `The ${which} goes into the function, so it is compared the other way round: the function must accept all that a caller may pass.`;
}
