/** The diagnostics of a call that has no candidate, or too many. */
import { findClassifier, reportUnresolved } from '../../symbols/classifiers';
import { classBehind } from '../../symbols/type-alias';
import { NONE } from '../../syntax/lists';
import { hasUnknownAncestor } from '../../types/hierarchy';
import { printSignature, printType, quoteType } from '../../types/print';
import { containsError, containsType } from '../../types/structure';
import type { ClassifierSymbol } from '../../types/symbol';
import { ERROR_TYPE, UNRESOLVED_TYPE, UNSUPPORTED_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { reportMismatch, reportUnstable } from '../expressions/expected';
import { Applicability, type Candidate, type Issue } from './candidate';
import { choose, type Choice } from './choose';
import { reportUnsafe } from './report-candidate';
import type { CallSite } from './site';
import { implicitReceivers } from './tower';

const MAX_LISTED = 3;

function isUnsupported(type: Type): boolean {
  return containsType(type, (part) => part.kind === 'error' && part.unsupported);
}

/** Whether the site involves something that is not modelled, so that its failure proves nothing. */
export function mayBeValid(body: Body, site: CallSite): boolean {
  const { receiver, args } = site;
  const { imports } = body.scope.unit;
  if (imports.hasUnknownStar || imports.importsUnknown(site.name)) return true;
  if (site.kind === 'function' && !site.form && namesUnknownValue(body, site)) return true;
  const receivers = receiver ? [receiver] : implicitReceivers(body);
  const isOpaque = (type: Type): boolean => isUnsupported(type) || (type.kind !== 'error' && hasUnknownAncestor(type));
  return receivers.some(({ type }) => isOpaque(type)) || args.some(({ operand }) => isUnsupported(operand.type));
}

function namesUnknownValue(body: Body, site: CallSite): boolean {
  const [found] = choose(body, { ...site, kind: 'variable', args: NONE, typeArguments: undefined }).candidates;
  if (found?.symbol.kind === 'variable') return isUnsupported(found.seen(found.symbol.type));
  const classifier = classifierAt(body, site);
  if (classifier) return classifier.kind === 'typeAlias' && isUnsupported(classifier.expansion);
  const { imports } = body.scope.unit;
  const packageName = site.qualifier?.packageName;
  return packageName
    ? imports.mayExistIn(packageName, site.name)
    : !site.receiver && !!imports.unmodelledClass(site.name);
}

/** Gives the type that the failed call has. */
export function reportNoChoice(body: Body, site: CallSite, { candidates, applicability }: Choice): Type {
  const { reporter } = body;
  if (candidates.length === 0) return reportMissing(body, site);
  if (mayBeValid(body, site)) return UNSUPPORTED_TYPE;
  const fits = applicability >= Applicability.LowPriority;
  const inError = site.receiver?.type.kind === 'error';
  const hasBrokenArgument = site.args.some(({ operand }) => !operand.open && containsError(operand.type));
  if (site.receiver?.type === UNRESOLVED_TYPE || hasBrokenArgument || (fits && inError)) return ERROR_TYPE;

  const issue = candidates[0].issues.find(
    ({ kind }) => kind === 'unsafe' || kind === 'unstable' || kind === 'argument',
  );
  if (applicability === Applicability.UnsafeCall && issue?.kind === 'unsafe') reportUnsafe(body, site, issue.receiver);
  else if (
    applicability === Applicability.UnstableSmartCast &&
    (issue?.kind === 'unstable' || issue?.kind === 'argument')
  ) {
    reportUnstable(body, issue.kind === 'argument' ? issue.part.operand : issue.receiver, site.at);
  } else {
    const shown = candidates.slice(0, MAX_LISTED).map(({ symbol }) => `\`${printSignature(symbol)}\``);
    const list =
      shown.join(', ') + (candidates.length > MAX_LISTED ? ` and ${candidates.length - MAX_LISTED} more` : '');
    const [code, message] = fits
      ? ['OVERLOAD_RESOLUTION_AMBIGUITY', `More than one \`${site.name}\` fits equally well: ${list}.`]
      : [
          'NONE_APPLICABLE',
          applicability === Applicability.WrongReceiver && site.receiver
            ? `${quoteType(site.receiver.type)} has no \`${site.name}\`. Other types have: ${list}.`
            : `No \`${site.name}\` fits ${describeOperands(site)}. There are ${list}.`,
        ];
    if (inError) reporter.followOnError(code, site.at, message);
    else reporter.error(code, site.at, message);
    if (!fits && applicability > Applicability.WrongReceiver) reportSharedIssues(body, candidates);
  }
  return ERROR_TYPE;
}

/** What is wrong for every candidate alike is reported on its own as well. */
function reportSharedIssues(body: Body, [first, ...others]: readonly Candidate[]): void {
  for (const issue of first.issues) {
    if (!others.every(({ issues }) => issues.some((other) => isSameIssue(issue, other)))) continue;
    if (issue.kind === 'plain') body.reporter.followOnError(issue.code, issue.at, issue.message);
    if (issue.kind !== 'argument') continue;
    const { part, parameter } = issue;
    if (!isDetermined(first, part.expected)) continue;
    reportMismatch(body, part.operand, part.expected, { role: 'argument', settled: part, subject: parameter.name });
  }
}

/** The type variables of two candidates stand for the same type only where a receiver has settled them. */
function isDetermined({ solver }: Candidate, type: Type): boolean {
  return [...solver.openVariablesIn([type])].every((variable) =>
    solver.constraintsOf(variable).some(({ relation }) => relation === 'equal'),
  );
}

function isSameIssue(a: Issue, b: Issue): boolean {
  if (a.kind === 'plain' && b.kind === 'plain')
    return (
      a.code !== 'TOO_MANY_ARGUMENTS' &&
      a.at === b.at &&
      a.message === b.message &&
      a.code !== 'WRONG_NUMBER_OF_TYPE_ARGUMENTS'
    );
  if (a.kind !== 'argument' || b.kind !== 'argument' || a.part.operand !== b.part.operand) return false;
  const { open } = a.part.operand;
  if (open && open.kind !== 'literal') return false;
  return a.part.failure === 'mismatch' && printType(a.part.expected) === printType(b.part.expected);
}

function describeOperands({ receiver, args }: CallSite): string {
  const types = args.map(({ operand }) => (operand.open?.kind === 'lambda' ? '{ … }' : printType(operand.type)));
  const parts = [
    receiver && `a receiver of type ${quoteType(receiver.type)}`,
    args.length > 0 && `the arguments \`(${types.join(', ')})\``,
  ];
  return parts.filter(Boolean).join(' with ') || 'here';
}

function reportMissing(body: Body, site: CallSite): Type {
  const { receiver, qualifier, name, at } = site;
  const { reporter, scope } = body;
  if (name === '' || receiver?.type === UNRESOLVED_TYPE) return UNRESOLVED_TYPE;
  const { imports } = scope.unit;
  const packageName = qualifier?.packageName;
  const unmodelled = packageName
    ? imports.mayExistIn(packageName, name) && `${packageName}.${name}`
    : !receiver && !qualifier && imports.unmodelledClass(name);
  if (unmodelled) reporter.unsupported(at, `\`${unmodelled}\``);
  if (unmodelled || mayBeValid(body, { ...site, args: NONE })) return UNSUPPORTED_TYPE;
  if (!site.form && site.kind === 'function' && reportOtherKind(body, site)) return ERROR_TYPE;
  if (!receiver && !qualifier && name === 'it' && body.frame?.node.kind === 'lambda') {
    reporter.followOnError(
      'UNRESOLVED_REFERENCE',
      at,
      'There is an `it` only in a lambda that is known to take exactly one parameter.',
    );
    return UNRESOLVED_TYPE;
  }
  if (!receiver && !qualifier) {
    const type = reportUnresolved({ ...at, text: name }, scope, `There is nothing named \`${name}\` here.`);
    return type.unsupported ? type : UNRESOLVED_TYPE;
  }
  const owner = qualifier
    ? `\`${qualifier.classifier?.name ?? qualifier.packageName}\``
    : quoteType(receiver?.type ?? ERROR_TYPE);
  const what = site.form && site.form !== 'infix' ? `operator \`${name}\`` : `\`${name}\``;
  if (site.form === 'operator' && (name === 'get' || name === 'set')) {
    reporter.error(
      `NO_${name.toUpperCase()}_METHOD`,
      at,
      `${owner} has no ${what}, so it cannot be used with \`[ ]\` this way.`,
    );
  } else if (receiver?.type.kind === 'error')
    reporter.followOnError('UNRESOLVED_REFERENCE', at, unknownReceiverMessage(what));
  else reporter.error('UNRESOLVED_REFERENCE', at, `${owner} has no ${what}.`);
  return UNRESOLVED_TYPE;
}

/** The name that is called exists, but as a variable or as a type without a constructor. */
function reportOtherKind(body: Body, site: CallSite): boolean {
  const { reporter } = body;
  const { name, at } = site;
  const other = choose(body, {
    ...site,
    kind: 'variable',
    args: NONE,
    typeArguments: undefined,
  });
  const [found] = other.applicability > Applicability.WrongReceiver ? other.candidates : [];
  if (found?.symbol.kind === 'variable') {
    const type = found.seen(found.symbol.type);
    if (type.kind === 'error') return false;
    reporter.error(
      site.dot ? 'FUNCTION_EXPECTED' : 'UNRESOLVED_REFERENCE',
      at,
      `\`${name}\` is a ${quoteType(type)}, which cannot be called like a function.`,
    );
    return true;
  }
  const classifier = classifierAt(body, site);
  if (classifier?.kind === 'typeParameter') {
    const message = `\`${name}\` is a type parameter. It stands for a type that is unknown at run time, so it has no constructor to call.`;
    reporter.error('TYPE_PARAMETER_IS_NOT_AN_EXPRESSION', at, message, { kind: 'notReified', parameter: classifier });
    return true;
  }
  const owner = classifier && classBehind(classifier);
  if (classifier?.kind === 'typeAlias' && classifier.expansion.kind === 'error')
    return classifier.expansion.unsupported;
  if (owner?.classKind === 'interface')
    reporter.error('INTERFACE_AS_FUNCTION', at, `\`${name}\` is an interface, so it has no constructor.`);
  else if (owner?.has('inner')) {
    reporter.error(
      'INNER_CLASS_CONSTRUCTOR_NO_RECEIVER',
      at,
      `\`${name}\` is an inner class, so it is made from an instance of \`${owner.owner?.name}\`.`,
    );
  } else return false;
  return true;
}

function classifierAt(body: Body, { qualifier, receiver, name }: CallSite): ClassifierSymbol | undefined {
  if (qualifier?.classifier?.kind === 'class') return qualifier.classifier.nested.get(name);
  return qualifier || receiver ? undefined : findClassifier(name, body.scope);
}

export function unknownReceiverMessage(what: string): string {
  return `${what} is looked up on a value whose type is unknown.`;
}
