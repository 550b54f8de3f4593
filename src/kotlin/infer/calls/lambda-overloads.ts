/** `@OverloadResolutionByLambdaReturnType`: candidates such as those of `sumOf` are told apart by the lambda's result. */
import { equalTypes } from '../../types/subtyping';
import type { Body } from '../body';
import type { Candidate } from './candidate';
import { fixInputs } from './completion';
import type { Postponed } from './inference';
import { bindResults, resolveLambdaBody } from './lambda-body';
import { markInPlace } from './call-effects';
import { mostSpecific } from './specificity';

const isAnnotated = ({ symbol }: Candidate): boolean => !!symbol.annotation('OverloadResolutionByLambdaReturnType');

export function narrowByLambdaResult(
  body: Body,
  tied: readonly Candidate[],
  fitting: readonly Candidate[],
): readonly Candidate[] {
  if (tied.length < 2 || !fitting.some(isAnnotated)) return tied;
  const lambdas = tied.map(onlyLambda).filter((lambda) => lambda !== undefined);
  if (lambdas.length < tied.length) return tied;
  tied.forEach((candidate, i) => fixInputs(candidate, lambdas[i]));
  const inputs = tied.map((candidate, i) => lambdas[i].inputs.map((type) => candidate.current(type)));
  const sameInputs = inputs.every(
    (types, i) =>
      types.length === inputs[0].length &&
      types.every((type, j) => tied[i].isProper(type) && equalTypes(type, inputs[0][j])),
  );
  if (!sameInputs) return tied;

  markInPlace(body, tied[0]);
  const results = resolveLambdaBody(body, tied[0], lambdas[0], undefined);
  tied.forEach((candidate, i) => {
    lambdas[i].symbol = lambdas[0].symbol;
    bindResults(body, candidate, lambdas[i], results);
  });
  const accepted = tied.filter((_, i) => lambdas[i].results.every((result) => !result.failure));
  return preferringPlain(mostSpecific(accepted.length > 0 ? accepted : tied));
}

/** Where nothing else decides, the one overload without the annotation is meant. */
export function preferringPlain(tied: readonly Candidate[]): readonly Candidate[] {
  const plain = tied.filter((candidate) => !isAnnotated(candidate));
  return plain.length === 1 ? plain : tied;
}

function onlyLambda(candidate: Candidate): Postponed | undefined {
  const lambdas = candidate.parts.filter((part) => part.operand.open?.kind === 'lambda');
  return lambdas.length === 1 && lambdas[0].postponed?.shape ? lambdas[0].postponed : undefined;
}
