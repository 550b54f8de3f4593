/** The diagnostics of a call that has exactly one candidate, fitting or not. */
import { reportInvisible } from '../../symbols/visibility';
import { annotationName, type Span, type TypeRef } from '../../syntax/ast';
import { PLAIN_TYPE, approximateUp } from '../../types/approximation';
import { captureFromExpression } from '../../types/capture';
import { printSignature, quoteType } from '../../types/print';
import { containsError, containsType } from '../../types/structure';
import { equalTypes, isSubtype } from '../../types/subtyping';
import { type TypeParameterSymbol } from '../../types/symbol';
import { UNINFERRED_TYPE, UNRESOLVED_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { reportUnstable } from '../expressions/expected';
import type { Operand } from '../operand';
import type { ResolvedCall } from '../semantics';
import { Applicability, type Candidate, type Issue } from './candidate';
import type { Solve } from './inference';
import { reportArgument } from './report-argument';
import type { CallSite } from './site';

const isWrongReceiver = ({ kind }: Issue): boolean => kind === 'wrongReceiver';

export function reportCandidate(
  body: Body,
  candidate: Candidate,
  call: ResolvedCall,
  solve: Solve,
  quiet: boolean,
): void {
  const { site } = candidate;
  const wrongReceiver = candidate.issues.find(isWrongReceiver);
  const silenced = quiet || candidate.target.variable?.successful === false || site.receiver?.type === UNRESOLVED_TYPE;
  const issues = wrongReceiver ? [wrongReceiver] : candidate.issues;
  for (let i = 0; i < site.args.length; i++) reportArgument(body, candidate, call, i, solve, silenced);
  const { receiverPart } = candidate;
  if (receiverPart?.operand.expression) {
    const { operand, actual, expected } = receiverPart;
    const expression = operand.expression as NonNullable<Operand['expression']>;
    body.semantics.expectations.push({
      role: 'receiver',
      expression,
      actual,
      expected: solve(expected),
      expectedRef: undefined,
      call,
    });
  }
  if (!silenced) for (const issue of issues) reportIssue(body, candidate, issue, solve);
  if (candidate.variables.length === 0 && !candidate.target.alias) return;
  const isSolved = !candidate.target.alias && !call.typeArguments.some(containsError);
  if (!isSolved && (!quiet || site.form)) reportUninferred(body, candidate, solve);
  if (quiet) return;
  if (!wrongReceiver) reportBounds(body, candidate, solve);
  if (candidate.successful) reportInventedTypes(body, call);
}

const SURPLUS_CODES = ['TOO_MANY_ARGUMENTS', 'MANY_LAMBDA_EXPRESSION_ARGUMENTS'];

function isLambdaOnNewLine({ scope }: Body, { args, span, form }: CallSite, at: Span): boolean {
  const isTrailing = form !== 'operator' && args.some((argument) => argument.at === at && argument.last);
  return isTrailing && /\n\s*$/.test(scope.unit.source.text.slice(span.start, at.start));
}

function reportIssue(body: Body, candidate: Candidate, issue: Issue, solve: Solve): void {
  const { site, symbol } = candidate;
  const { reporter } = body;
  switch (issue.kind) {
    case 'plain': {
      if (!SURPLUS_CODES.includes(issue.code) || !isLambdaOnNewLine(body, site, issue.at))
        return reporter.error(issue.code, issue.at, issue.message);
      const message = `This lambda is read as an argument of \`${site.name}\` on the line above. End that line with a semicolon.`;
      return reporter.error('UNEXPECTED_TRAILING_LAMBDA_ON_A_NEW_LINE', issue.at, message);
    }
    case 'invisible':
      return candidate.worst === Applicability.Invisible
        ? reportInvisible(issue.hidden, site.at, body.scope)
        : undefined;
    case 'unsafe':
      return reportUnsafe(body, site, issue.receiver);
    case 'unstable':
      return reportUnstable(body, issue.receiver, site.at, site.form === 'invoke');
    case 'wrongReceiver': {
      const { type: actual, expression } = issue.receiver;
      const solved = solve(issue.expected);
      const expected = containsError(solved) || isSubtype(actual, solved) ? (symbol.receiverType ?? solved) : solved;
      const message =
        site.form === 'binary' || site.form === 'operator'
          ? `${quoteType(actual)} has no \`${site.name}\`, which this operator needs.`
          : `\`${printSignature(symbol)}\` cannot be used on a ${quoteType(actual)}.`;
      if (containsError(actual)) return reporter.followOnError('UNRESOLVED_REFERENCE_WRONG_RECEIVER', site.at, message);
      const cause = expression && ({ kind: 'mismatch', expression, actual, expected } as const);
      return reporter.error('UNRESOLVED_REFERENCE_WRONG_RECEIVER', site.at, message, cause);
    }
    case 'inapplicable':
      if (candidate.issues.length > 1) return;
      return reporter.followOnError(
        'INAPPLICABLE_CANDIDATE',
        site.at,
        `\`${printSignature(symbol)}\` does not fit here.`,
      );
    case 'argument':
      return;
  }
}

const UNSAFE_CODES: Partial<Record<NonNullable<CallSite['form']>, string>> = {
  binary: 'UNSAFE_OPERATOR_CALL',
  infix: 'UNSAFE_INFIX_CALL',
  invoke: 'UNSAFE_IMPLICIT_INVOKE_CALL',
};

export function reportUnsafe(body: Body, site: CallSite, receiver: Operand): void {
  const code =
    site.kind === 'reference' ? 'UNSAFE_CALLABLE_REFERENCE' : ((site.form && UNSAFE_CODES[site.form]) ?? 'UNSAFE_CALL');
  const { type } = receiver;
  const why =
    type.kind === 'parameter' && !type.nullable
      ? `A ${quoteType(type)} may be null, because nothing bounds it by \`Any\``
      : `A ${quoteType(type)} may be null`;
  const at = site.form ? site.at : (site.dot ?? site.at);
  body.reporter.error(code, at, `${why}. Check it first, or call \`${site.name}\` with \`?.\`.`);
}

const isUninferred = (type: Type): boolean => type === UNINFERRED_TYPE;

function reportUninferred(body: Body, candidate: Candidate, solve: Solve): void {
  const { receiverPart } = candidate;
  // A function type with an unknown parameter is no solution either, unless it is the receiver's own.
  const isUnknown = (type: Type): boolean =>
    type === UNINFERRED_TYPE ||
    (containsType(type, isUninferred) && !(receiverPart && containsError(receiverPart.actual)));
  const unknown = candidate.variables.filter(
    (variable, i) => variable.variable.parameter && !candidate.site.typeArguments?.[i] && isUnknown(solve(variable)),
  );
  if (unknown.length === 0) return;
  const names = unknown.map(({ variable }) => `\`${variable.name}\``).join(' and ');
  const advice =
    candidate.site.kind === 'reference'
      ? 'Declare the function type that is wanted'
      : `Write the type ${unknown.length > 1 ? 'arguments' : 'argument'} out`;
  const message = `Nothing here says what ${names} should be. ${advice}.`;
  const parts = candidate.parts.flatMap((part) => [part, ...(part.postponed?.results ?? [])]);
  const follows =
    !candidate.successful || parts.some((part) => part.failure || (!part.operand.open && containsError(part.actual)));
  if (follows) body.reporter.followOnError('CANNOT_INFER_PARAMETER_TYPE', candidate.at, message);
  else body.reporter.error('CANNOT_INFER_PARAMETER_TYPE', candidate.at, message);
}

/** Written type arguments against their bounds. */
function reportBounds(body: Body, candidate: Candidate, solve: Solve): void {
  const { site, symbol, target } = candidate;
  const refs = site.typeArgumentRefs;
  if (refs?.length !== candidate.typeParameters.length && !target.alias) return;
  symbol.typeParameters.forEach((parameter, i) => {
    const at: TypeRef | undefined = target.alias ? undefined : refs?.[i].type;
    const actual: Type = solve(candidate.typeArguments[i]);
    const expected = parameter.bounds
      .map((bound) => solve(candidate.seen(bound)))
      .find((bound) => !isSubtype(captureFromExpression(actual), bound));
    if (!expected || (!target.alias && !site.typeArguments?.[i])) return;
    const code = target.alias ? 'UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION' : 'UPPER_BOUND_VIOLATED';
    const message = `\`${parameter.name}\` has to be a ${quoteType(expected)}, and ${quoteType(actual)} is not one.`;
    body.reporter.error(code, at ?? site.at, message, { kind: 'bound', parameter, actual, expected });
  });
}

/** `@OnlyInputTypes` keeps `dogs.contains(cat)` from compiling by way of `Animal`. */
function reportInventedTypes(body: Body, call: ResolvedCall): void {
  const isGuarded = ({ declaration }: TypeParameterSymbol): boolean =>
    !!declaration?.annotations.some((annotation) => annotationName(annotation) === 'OnlyInputTypes');
  if (!call.symbol.typeParameters.some(isGuarded)) return;
  const plain = (type: Type): Type => approximateUp(type, PLAIN_TYPE);
  for (const { parameter, bounds, solution } of call.inference()) {
    const inputs = bounds.flatMap(({ type }): readonly Type[] =>
      type.kind === 'intersection' ? [type, ...type.parts] : type.kind === 'integerLiteral' ? type.candidates : [type],
    );
    if (!isGuarded(parameter) || inputs.some((type) => equalTypes(plain(type), plain(solution)))) continue;
    const message = `\`${parameter.name}\` would be ${quoteType(solution)}, which is the type of neither the receiver nor an argument. They are probably unrelated; if not, write the type argument out.`;
    body.reporter.error('TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR', call.at, message);
  }
}
