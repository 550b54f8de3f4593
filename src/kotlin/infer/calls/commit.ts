/** From a choice of candidates to a resolved call: completes it, records it and reports what is wrong with it. */
import { expandAlias } from '../../symbols/type-alias';
import { annotationName, type Node, type Span } from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import { walk } from '../../syntax/walk';
import { withNullability } from '../../types/nullability';
import { remembered } from '../../types/remembered';
import { containsType, sameHead } from '../../types/structure';
import type { CallableSymbol } from '../../types/symbol';
import { ERROR_TYPE, RECURSIVE_TYPE, UNSUPPORTED_TYPE, invariant, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import { VALUE, expecting, type Operand, type Use } from '../operand';
import type { Receiver, ResolvedArgument, ResolvedCall } from '../semantics';
import { applyContract, markInPlace } from './call-effects';
import { reachingExpected } from './forks';
import { inferenceTrace } from './inference-trace';
import type { Candidate } from './candidate';
import { choose, type Choice } from './choose';
import { completeOperand, conclude, finish } from './conclude';
import type { Solve } from './inference';
import { describeReceiver } from './receivers';
import { reportCandidate } from './report-candidate';
import { mayBeValid, reportNoChoice } from './report-choice';
import { type CallArgument, type CallSite } from './site';

export interface CommitOptions {
  /** Receives the call once its types are solved. */
  record?: (call: ResolvedCall) => void;
  /** The caller has reported the failure in the words of its own construct. */
  quiet?: boolean;
}

export function resolveCall(body: Body, site: CallSite, node: Node, use: Use): Operand {
  return commit(body, site, choose(body, site), use, recordingAt(body, node));
}

export function recordingAt(body: Body, node: Node): CommitOptions {
  return { record: (call) => void body.semantics.calls.set(node, call) };
}

export function commit(body: Body, site: CallSite, choice: Choice, use: Use, options: CommitOptions): Operand {
  const isUnknown = !choice.successful && !options.quiet && mayBeValid(body, site);
  if (choice.candidates.length !== 1 || isUnknown) {
    const args = abandonArguments(body, site, choice.candidates[0], isUnknown);
    const type = options.quiet ? ERROR_TYPE : reportNoChoice(body, { ...site, args }, choice);
    return { type };
  }
  const candidate = reachingExpected(body, choice.candidates[0], use.expected);
  markInPlace(body, candidate);
  const result = resultType(body, candidate);
  candidate.type = site.safe ? withNullability(result, true) : result;
  if (site.safe) candidate.unlessSkipped = result;
  candidate.onSolved = (solve) => {
    const call = describeCall(body, candidate, solve(result), solve, options.quiet);
    options.record?.(call);
  };
  for (let i = 0; i < site.args.length; i++) {
    if (!candidate.argumentParts[i]) completeOperand(body, site.args[i].operand, undefined, 'argument');
  }
  const operand = conclude(body, candidate, informativeUse(candidate, use));
  applyContract(body, candidate, operand);
  return operand;
}

/** The use, as far as the call may learn its type arguments from it. */
function informativeUse(candidate: Candidate, use: Use): Use {
  if (candidate.typeParameters.length > 0 && hasNoInferResult(candidate.symbol)) return VALUE;
  return use.hint === 'cast' ? useInCast(candidate, use) : use;
}

/** `filterIsInstance()` gives a `List<@NoInfer R>`, so that the class it looks for is never a guess. */
const hasNoInferResult = remembered(({ declaration, source }: CallableSymbol): boolean => {
  let isFound = false;
  if (source.origin === 'kotlin' && declaration?.kind === 'function' && declaration.returnType)
    walk(
      declaration.returnType,
      (node) => void (isFound ||= node.kind === 'annotation' && annotationName(node) === 'NoInfer'),
    );
  return isFound;
});

/** `find() as Dog` infers `T` as `Dog` only if `T` is the result and stands nowhere else in the signature. */
function useInCast({ symbol, site }: Candidate, { expected }: Use): Use {
  const [parameter, ...others] = symbol.typeParameters;
  if (symbol.kind !== 'function' || !parameter || others.length > 0 || site.typeArguments || !expected) return VALUE;
  const inputs = [...symbol.parameters.map(({ type }) => type), symbol.receiverType];
  const mentionsIt = (type: Type | undefined): boolean =>
    !!type && containsType(type, (part) => sameHead(part, parameter.type));
  const isOnlyResult = sameHead(symbol.returnType, parameter.type) && !inputs.some(mentionsIt);
  return isOnlyResult ? expecting(site.safe ? withNullability(expected, true) : expected) : VALUE;
}

/** The arguments of a call that was not resolved still have code of their own to check. Gives them completed. */
export function abandonArguments(
  body: Body,
  site: CallSite,
  tried: Candidate | undefined,
  isUnknown: boolean,
): CallArgument[] {
  return site.args.map((argument, i) => {
    const { operand } = argument;
    const isLiteral = operand.open?.kind === 'lambda' || operand.open?.kind === 'reference';
    if (tried?.argumentParts[i]?.postponed?.symbol) return argument;
    const before = body.reporter.findings.length;
    // A lambda given to something that is not modelled could have any receiver and parameters.
    const completed =
      isUnknown && isLiteral
        ? operand
        : completeOperand(body, operand, isUnknown ? UNSUPPORTED_TYPE : undefined, 'argument');
    const guessed = isUnknown
      ? body.reporter.findings.slice(before).filter(({ severity }) => severity === 'error')
      : [];
    if (guessed.length > 0) body.reporter.retract((finding) => guessed.includes(finding));
    return isLiteral ? argument : { ...argument, operand: completed };
  });
}

export function reportRecursion(body: Body, symbol: CallableSymbol, at: Span): void {
  const message = `The type of \`${symbol.name}\` comes from a declaration whose type depends on itself. Write that type out.`;
  body.reporter.error('TYPECHECKER_HAS_RUN_INTO_RECURSIVE_PROBLEM', at, message);
}

export function resultType(body: Body, candidate: Candidate): Type {
  const { symbol, target, site } = candidate;
  const declared = symbol.kind === 'function' ? symbol.returnType : symbol.type;
  if (declared === RECURSIVE_TYPE) reportRecursion(body, symbol, site.span);
  if (target.alias)
    return withNullability(
      expandAlias(target.alias, candidate.variables.slice(0, candidate.typeParameters.length).map(invariant)),
      false,
    );
  return target.jointResult ?? candidate.seen(declared);
}

export function describeCall(body: Body, candidate: Candidate, type: Type, solve: Solve, quiet = false): ResolvedCall {
  const { site, target, symbol } = candidate;
  const { variable } = target;
  const call: ResolvedCall = {
    symbol,
    at: site.at,
    dispatchReceiver: solvedReceiver(target.dispatch, solve),
    extensionReceiver: solvedReceiver(target.extension, solve),
    contextArguments: candidate.contextArguments,
    args: describeArguments(candidate, solve),
    typeArguments: candidate.typeArguments.length > 0 ? candidate.typeArguments.map(solve) : NONE,
    type,
    variable: variable && describeInvoked(body, variable, quiet),
    applicable: candidate.successful,
    inference: inferenceTrace(candidate, solve),
  };
  reportCandidate(body, candidate, call, solve, quiet);
  return call;
}

function describeInvoked(body: Body, variable: Candidate, quiet: boolean): ResolvedCall {
  return describeCall(body, variable, finish(body, variable), (part) => variable.current(part), quiet);
}

function describeArguments({ site, argumentParts, mapping }: Candidate, solve: Solve): readonly ResolvedArgument[] {
  if (site.args.length === 0) return NONE;
  const args: ResolvedArgument[] = [];
  for (let i = 0; i < site.args.length; i++) {
    const { operand, spread, name } = site.args[i];
    const part = argumentParts[i];
    const parameter = mapping[i];
    if (!part || !parameter) continue;
    args.push({
      expression: operand.expression,
      parameter,
      spread: !!spread || (!!name && !!parameter.varargElement),
      expected: solve(part.expected),
      samConversion: part.samConversion && (solve(part.samConversion) as ClassType),
    });
  }
  // A copy has no spare capacity.
  return args.slice();
}

function solvedReceiver(operand: Operand | undefined, solve: Solve): Receiver | undefined {
  return operand && describeReceiver(operand.open ? { ...operand, type: solve(operand.type) } : operand);
}
