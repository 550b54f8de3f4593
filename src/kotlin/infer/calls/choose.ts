/** Overload resolution: the nearest level with a fitting candidate, then the most specific on that level. */
import { classBehind } from '../../symbols/type-alias';
import { NONE } from '../../syntax/lists';
import { isClass } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { functionShapeOf, functionSupertypeOf } from '../../types/function-types';
import { membersOf } from '../../symbols/type-members';
import { isVisible } from '../../symbols/visibility';
import { withNullability } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import type { ClassSymbol } from '../../types/symbol';
import type { Body } from '../body';
import { readVariable } from '../flow/smart-casts';
import type { Operand } from '../operand';
import { tryCandidate } from './applicability';
import { Applicability, type Candidate, type Target } from './candidate';
import { runCompletion } from './completion';
import type { Part } from './inference';
import { narrowByLambdaResult, preferringPlain } from './lambda-overloads';
import { captured, objectOperand } from './receivers';
import type { CallSite } from './site';
import { mostSpecific } from './specificity';
import { directTargets, promisingTargets } from './targets';
import { Tower, implicitReceivers, type Found } from './tower';

export interface Choice {
  /** None if the name is unresolved, several if it is ambiguous. */
  readonly candidates: readonly Candidate[];
  readonly applicability: Applicability;
  /** Exactly one candidate, and it fits. */
  readonly successful: boolean;
}

/** Keeps the candidates that came nearest: those of one level if they fit, and of all levels if none does. */
class Best {
  candidates: readonly Candidate[] = NONE;
  applicability = -1;

  offer(level: readonly Candidate[]): boolean {
    let top = this.applicability;
    for (const candidate of level) top = Math.max(top, candidate.applicability);
    if (top > this.applicability) this.candidates = level.length === 1 ? level : reaching(top, level);
    else if (top < Applicability.LowPriority) this.candidates = this.candidates.concat(reaching(top, level));
    this.applicability = top;
    return top === Applicability.Resolved;
  }
}

function reaching(applicability: Applicability, level: readonly Candidate[]): Candidate[] {
  return level.filter((candidate) => candidate.applicability === applicability);
}

export function choose(body: Body, site: CallSite): Choice {
  return chooseFrom(body, (thorough) => search(body, site, thorough));
}

/** For a call that needs no lookup, such as one constructor's delegation to another. */
export function chooseAmong(body: Body, site: CallSite, targets: readonly Target[]): Choice {
  return chooseFrom(body, (thorough) => {
    const best = new Best();
    best.offer(targets.map((target) => tryCandidate(body, site, target, thorough)));
    return best;
  });
}

/** A quick search is enough when something fits. Otherwise a thorough one finds what to blame. */
function chooseFrom(body: Body, run: (thorough: boolean) => Best): Choice {
  const quick = run(false);
  if (quick.applicability >= Applicability.LowPriority) {
    const candidates = narrowByLambdaResult(body, mostSpecific(quick.candidates), quick.candidates);
    return { candidates, applicability: quick.applicability, successful: candidates.length === 1 };
  }
  const failed = run(true).candidates;
  const applicability = Math.max(0, ...failed.map((candidate) => candidate.worst));
  const nearest = failed.filter((candidate) => candidate.worst === applicability);
  const lackOnlyNullChecks = nearest.filter(failsOnlyOnNull);
  const tied = mostSpecific(lackOnlyNullChecks.length > 0 ? lackOnlyNullChecks : nearest);
  const candidates = tied.every(failsOnlyOnReference) ? preferringPlain(tied) : tied;
  return { candidates, applicability, successful: false };
}

function failsOnlyOnReference({ issues }: Candidate): boolean {
  return issues.every((issue) => issue.kind === 'argument' && issue.part.operand.open?.kind === 'reference');
}

function failsOnlyOnNull(candidate: Candidate): boolean {
  const failed = candidate.argumentParts.filter((part) => part?.failure);
  const fitsIfNotNull = (part: Part | undefined): boolean =>
    part?.failure === 'mismatch' &&
    !part.postponed &&
    !isClass(part.actual, 'kotlin.Nothing') &&
    candidate.isProper(part.expected) &&
    isSubtype(part.actual, withNullability(part.expected, true));
  return failed.length > 0 && failed.every(fitsIfNotNull);
}

function search(body: Body, site: CallSite, thorough: boolean, variable?: Candidate): Best {
  const best = new Best();
  const invokes = site.kind === 'function' && !site.form;
  new Tower(body, site, thorough, (level) => {
    const targets = thorough ? directTargets(level, site) : promisingTargets(level, site);
    const candidates = targets.map((target) =>
      tryCandidate(body, site, variable ? copyWith(target, { variable }) : target, thorough),
    );
    if (best.offer(candidates)) return true;
    return invokes && best.offer(level.flatMap((found) => invokeCandidates(body, site, found, thorough)));
  }).search();
  return best;
}

/** `f(x)` where `f` is a variable or an object. */
function invokeCandidates(body: Body, site: CallSite, found: Found, thorough: boolean): readonly Candidate[] {
  const { symbol } = found;
  if (symbol.kind === 'function' || symbol.kind === 'typeParameter') return [];
  if (symbol.kind !== 'variable') {
    const object = objectBehind(classBehind(symbol));
    return object && isVisible(object, body.scope)
      ? invokeValue(body, site, objectOperand(body, object), thorough)
      : [];
  }
  const read: CallSite = copyWith(site, { kind: 'variable' as const, args: NONE, typeArguments: undefined });
  const variable = tryCandidate(body, read, found as Target, true);
  if (variable.worst <= Applicability.Inapplicable || (!thorough && !variable.successful)) return [];
  variable.type = variable.seen(symbol.type);
  runCompletion(body, variable, true);
  const value = readVariable(body, symbol, variable.current(variable.type), site.at, found.extension ?? found.dispatch);
  return value.type.kind === 'error' ? [] : invokeValue(body, site, value, thorough, variable, found.invokeOn);
}

export function objectBehind(symbol: ClassSymbol | undefined): ClassSymbol | undefined {
  return symbol?.classKind === 'object' ? symbol : symbol?.companion;
}

/** `(expression)(x)`. */
export function chooseInvoke(body: Body, site: CallSite, value: Operand): Choice {
  return chooseFrom(body, (thorough) => {
    const best = new Best();
    best.offer(invokeValue(body, site, value, thorough));
    return best;
  });
}

function invokeValue(
  body: Body,
  call: CallSite,
  value: Operand,
  thorough: boolean,
  variable?: Candidate,
  on?: Operand,
): readonly Candidate[] {
  const site: CallSite = {
    ...call,
    name: 'invoke',
    form: 'invoke',
    receiver: value,
    qualifier: undefined,
    viaSuper: false,
  };
  const best = on ? new Best() : search(body, site, thorough, variable);
  const type = functionSupertypeOf(value.type);
  const shape = type && functionShapeOf(type);
  if (!shape || (!shape.receiver && !shape.contexts) || best.applicability === Applicability.Resolved)
    return best.candidates;
  const dispatch = captured(value);
  const contexts = shape.contexts?.length ?? 0;
  const receivers = on
    ? [on]
    : shape.receiver
      ? [...implicitReceivers(body), ...(contexts > 0 ? [undefined] : [])]
      : [undefined];
  for (const extension of receivers) {
    const prefix = { contexts, receiver: !!extension };
    const targets = membersOf(dispatch.type, 'invoke').map((member) => ({
      ...member,
      dispatch,
      extension,
      variable,
      prefix,
    }));
    if (best.offer(targets.map((target) => tryCandidate(body, site, target, thorough)))) break;
  }
  return best.candidates;
}
