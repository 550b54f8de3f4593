/** The checks that decide whether a candidate fits a call site, in kotlinc's order. */
import { hasDefaultValue, inheritsTrait } from '../../symbols/members';
import { isVisible } from '../../symbols/visibility';
import { appended } from '../../syntax/lists';
import { functionShapeOf, isFunctionClass } from '../../types/function-types';
import { isMarkedNullable, mayBeNull, withNullability } from '../../types/nullability';
import { isConstructor, type CallableSymbol, type FunctionSymbol } from '../../types/symbol';
import { UNSUPPORTED_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { isOneToOne, mapArguments, parameterNames, type ParameterList } from './argument-mapping';
import { bind } from './bind';
import { Applicability, Candidate, type Target } from './candidate';
import { fillContexts } from './contexts';
import { checkUpperBounds } from './empty-intersection';
import type { Part } from './inference';
import { isPrivateToThis } from './private-to-this';
import { INACCESSIBLE } from './receivers';
import { checkReferenceType } from './reference-type';
import type { CallSite } from './site';
import { instantiate } from './type-arguments';

const CHECKS: readonly ((body: Body, candidate: Candidate) => void)[] = [
  checkVisibility,
  (_, candidate) => checkArgumentList(candidate),
  (_, candidate) => instantiate(candidate),
  checkDispatchReceiver,
  checkExtensionReceiver,
  fillContexts,
  checkArguments,
  (_, candidate) => checkConvention(candidate),
  checkReferenceType,
];

/** Stops at the first failure unless `thorough`, which a candidate needs before it can be reported. */
export function tryCandidate(body: Body, site: CallSite, target: Target, thorough: boolean): Candidate {
  const candidate = new Candidate(site, target, body.builder);
  if (site.target?.system) candidate.system = site.target.system.copy();
  for (const check of CHECKS) if (thorough || candidate.successful) check(body, candidate);
  checkUpperBounds(candidate);
  if (target.symbol.annotation('LowPriorityInOverloadResolution')) candidate.fail(Applicability.LowPriority);
  const variable = target.variable;
  if (variable && !variable.successful) candidate.fail(variable.applicability);
  return candidate;
}

function checkVisibility(body: Body, candidate: Candidate): void {
  const { site, symbol, target } = candidate;
  // What is reached through the name of its class or companion is hidden along with that.
  const named = isConstructor(symbol) && !target.alias && !site.viaSuper ? symbol.owner : site.qualifier?.object;
  if (named && (isConstructor(symbol) || target.dispatch) && !isVisible(named, body.scope))
    return candidate.fail(Applicability.Invisible, { kind: 'invisible', hidden: named });
  if (symbol.visibility === 'public' || symbol.visibility === 'local') return;
  const instance = site.viaSuper || isConstructor(symbol) ? undefined : target.dispatch;
  const visible =
    isVisible(symbol, body.scope, instance?.type) ||
    (!!instance?.declaredType && isVisible(symbol, body.scope, instance.declaredType));
  if (!visible || (instance && isPrivateToThis(body, symbol, instance)))
    candidate.fail(Applicability.Invisible, { kind: 'invisible', hidden: symbol });
}

/** The parameters that the site's arguments are for. */
function valueParameters({ target }: Candidate, symbol: FunctionSymbol): FunctionSymbol['parameters'] {
  return target.prefix
    ? symbol.parameters.slice(target.prefix.contexts + Number(target.prefix.receiver))
    : symbol.parameters;
}

function checkArgumentList(candidate: Candidate): void {
  const { site, symbol, target } = candidate;
  if (symbol.kind !== 'function' || site.kind !== 'function') return;
  const declared = valueParameters(candidate, symbol);
  if (isOneToOne(site.args, declared)) {
    candidate.mapping = declared;
    return;
  }
  const { parameters, defaults, errors } = mapArguments(site, parameterList(target, symbol, declared));
  candidate.mapping = parameters;
  candidate.defaults = defaults;
  for (const error of errors) {
    const hasParameter = error.code === 'VARARG_OUTSIDE_PARENTHESES';
    candidate.fail(hasParameter ? Applicability.Inapplicable : Applicability.WrongArgumentList, {
      kind: 'plain',
      ...error,
    });
  }
}

function parameterList(target: Target, symbol: FunctionSymbol, parameters: ParameterList['parameters']): ParameterList {
  return {
    parameters,
    hasDefault: (i) =>
      !target.prefix &&
      [symbol, ...(target.alike ?? []).map((m) => m.symbol as FunctionSymbol)].some((s) => hasDefaultValue(s, i)),
    namesOf: (i) => parameterNames(target, parameters, i),
    hasNames: symbol.source.origin !== 'java' && !(symbol.owner && isFunctionClass(symbol.owner)),
  };
}

function checkDispatchReceiver(body: Body, candidate: Candidate): void {
  const { dispatch: receiver, unstable, inaccessible } = candidate.target;
  if (inaccessible) {
    const { code, reason } = INACCESSIBLE[inaccessible];
    candidate.failWith(
      Applicability.Inapplicable,
      code,
      candidate.at,
      `\`${candidate.site.name}\` needs an instance, and ${reason}.`,
    );
  }
  if (!receiver) return;
  const castWouldHelp = !!receiver.unstableType && !mayBeNull(receiver.unstableType);
  const isUnsafe = receiver.type.kind !== 'variable' && mayBeNull(receiver.type);
  if (isUnsafe && !castWouldHelp) candidate.fail(Applicability.UnsafeCall, { kind: 'unsafe', receiver });
  else if (isUnsafe || unstable) candidate.fail(Applicability.UnstableSmartCast, { kind: 'unstable', receiver });
  // Only a delegate is a receiver while its own type is still being inferred.
  if (receiver.open?.kind === 'call') candidate.parts.push(bind(body, candidate, receiver, receiver.type, 'receiver'));
}

function declaredReceiver({ symbol, target }: Candidate): Type | undefined {
  return target.prefix?.receiver
    ? (symbol as FunctionSymbol).parameters[target.prefix.contexts].type
    : symbol.receiverType;
}

function checkExtensionReceiver(body: Body, candidate: Candidate): void {
  const receiver = candidate.target.extension;
  const declared = declaredReceiver(candidate);
  if (!receiver || !declared) return;
  candidate.signature = appended(candidate.signature, declared);
  const expected = candidate.seen(declared);
  const part = (candidate.receiverPart = bind(body, candidate, receiver, expected, 'receiver'));
  candidate.parts.push(part);
  if (part.failure || candidate.contradictory) failReceiver(candidate, part);
}

function failReceiver(candidate: Candidate, part: Part): void {
  const { operand: receiver, expected } = part;
  if (part.failure === 'unstable') candidate.fail(Applicability.UnstableSmartCast, { kind: 'unstable', receiver });
  else if (!candidate.contradictory && candidate.require(part.actual, withNullability(expected, true), part.position)) {
    candidate.fail(Applicability.UnsafeCall, { kind: 'unsafe', receiver });
  } else {
    // The bounds that a wrong receiver gives are kept, as kotlinc keeps them.
    candidate.solver.add(part.actual, expected, part.position);
    candidate.contradictory = true;
    candidate.fail(Applicability.WrongReceiver, { kind: 'wrongReceiver', receiver, expected });
  }
}

const isFromJava = ({ source }: CallableSymbol): boolean => source.origin === 'java';

function checkArguments(body: Body, candidate: Candidate): void {
  const { args } = candidate.site;
  if (args.length === 0) return;
  candidate.contradictory ||= args.some(
    ({ operand }) => operand.open?.kind === 'call' && operand.open.inference.contradictory,
  );
  if (candidate.contradictory) candidate.fail(Applicability.Inapplicable, { kind: 'inapplicable' });
  for (let i = 0; i < args.length; i++) {
    const parameter = candidate.mapping[i];
    if (!parameter) continue;
    const { operand, spread, name } = args[i];
    const declared = spread || name ? parameter.type : (parameter.varargElement ?? parameter.type);
    const part = bind(body, candidate, operand, candidate.seen(declared), 'argument', true);
    // No value of a known type is an instance of a library class that is not modelled.
    if (declared === UNSUPPORTED_TYPE && candidate.symbol.source.origin !== 'user' && operand.type.kind !== 'error') {
      candidate.fail(Applicability.LowPriority);
    }
    // A Kotlin function that takes a Java interface gives way to any that takes the lambda as it is.
    if (part.samConversion?.symbol.source.origin === 'java' && !inheritsTrait(candidate.symbol, isFromJava))
      candidate.fail(Applicability.LowPriority);
    candidate.signature = appended(candidate.signature, name ? declared : (parameter.varargElement ?? declared));
    candidate.parts.push((candidate.argumentParts[i] = part));
    if (candidate.contradictory) {
      const isNull = operand.expression?.kind === 'null' && !isMarkedNullable(part.expected);
      part.failure = isNull ? 'mismatch' : 'silent';
      if (!isNull) continue;
    }
    if (!part.failure) continue;
    if (i === 0 && standsForReceiver(candidate) && !candidate.contradictory) {
      failReceiver(candidate, part);
      part.failure = 'silent';
      continue;
    }
    const applicability = part.failure === 'unstable' ? Applicability.UnstableSmartCast : Applicability.Inapplicable;
    candidate.fail(applicability, { kind: 'argument', part, parameter });
  }
}

/** In `f(a)` with `f: A.() -> R`, the first argument is judged as a receiver. */
function standsForReceiver({ site, target }: Candidate): boolean {
  return (
    site.form === 'invoke' && !target.prefix && !!target.dispatch && !!functionShapeOf(target.dispatch.type)?.receiver
  );
}

function checkConvention(candidate: Candidate): void {
  const { site, symbol } = candidate;
  if (!site.form) return;
  const modifier = site.form === 'infix' ? 'infix' : 'operator';
  const allowed = inheritsTrait(
    symbol,
    (s) => s.has(modifier) || (modifier === 'operator' && s.source.origin === 'java'),
  );
  if (allowed || candidate.target.alike?.some((member) => member.symbol.has(modifier))) return;
  const message = `\`${symbol.name}\` can be called this way only if it is declared \`${modifier}\`.`;
  candidate.failWith(Applicability.WrongConvention, `${modifier.toUpperCase()}_MODIFIER_REQUIRED`, site.at, message);
}
