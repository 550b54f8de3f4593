/** Resolving `a::name` against the type that is expected of it. */
import { ownTypeParameterCount, wrongCountMessage } from '../../symbols/resolve-named-type';
import { NONE } from '../../syntax/lists';
import { nullableAnyType } from '../../types/builtins';
import { functionShapeOf, functionType, inputsOf } from '../../types/function-types';
import { ERROR_TYPE, lowerBound, type Type } from '../../types/type';
import type { Body } from '../body';
import type { OpenReference, Operand } from '../operand';
import type { Qualifier } from '../semantics';
import { Applicability } from './candidate';
import { choose, type Choice } from './choose';
import { describeCall } from './commit';
import type { Inference, Postponed, Solve } from './inference';
import { functionBoundOf } from './lambda-shape';
import { objectOperand } from './receivers';
import { reportNoChoice } from './report-choice';
import type { CallSite } from './site';

/** What stands before the `::`: nothing, a value, or a type (`unbound`). */
export interface ReferenceReceiver {
  readonly operand?: Operand;
  readonly qualifier?: Qualifier;
  readonly unbound?: boolean;
  /** A generic type without its arguments, which only a companion's member can follow. */
  readonly isRaw?: boolean;
}

function referenceOf(postponed: Postponed): OpenReference {
  return postponed.part.operand.open as OpenReference;
}

function siteOf({ node, receiver }: OpenReference, target?: CallSite['target']): CallSite {
  const { operand, qualifier, unbound } = receiver;
  return {
    kind: 'reference',
    name: node.name.text,
    at: node.name,
    span: node,
    args: NONE,
    receiver: operand,
    qualifier,
    unbound,
    target,
  };
}

/** Resolves the reference if one candidate fits. With several it waits, unless this is the `lastChance`. */
export function tryReference(body: Body, inference: Inference, postponed: Postponed, lastChance: boolean): void {
  const { part } = postponed;
  const target = inference.current(postponed.target);
  const variable = lowerBound(target);
  const known =
    variable.kind === 'variable' ? functionBoundOf(inference.solver, variable.variable, lastChance) : undefined;
  const shape = known && (known.exact ? known.shape : { ...known.shape, returnType: nullableAnyType() });
  const expected = shape ? functionType(shape) : target.kind === 'error' ? undefined : target;
  const choice = chooseReference(body, referenceOf(postponed), {
    type: expected,
    system: inference.system,
    contradictory: inference.contradictory,
  });

  const isAmbiguous = choice.candidates.length > 1 && choice.applicability >= Applicability.LowPriority;
  if (isAmbiguous && !lastChance) {
    const wanted = expected && functionShapeOf(expected);
    postponed.inputs = wanted ? inputsOf(wanted) : [];
    postponed.output = wanted?.returnType;
    return;
  }
  postponed.done = true;
  postponed.choice = choice;
  if (!choice.successful) {
    part.failure = 'silent';
    return;
  }
  const [candidate] = choice.candidates;
  if (candidate.system) inference.solver.include(candidate.system);
  part.actual = candidate.type;
  if (known && !inference.require(candidate.type, target, part.position)) part.failure = 'mismatch';
}

function chooseReference(body: Body, reference: OpenReference, target: CallSite['target']): Choice {
  const outside = body.place;
  body.moveTo(reference.place);
  const site = siteOf(reference, target);
  let choice = choose(body, site);
  const companion = reference.receiver.unbound ? reference.receiver.qualifier?.object : undefined;
  if (companion && choice.applicability < Applicability.LowPriority) {
    const bound = choose(body, {
      ...site,
      receiver: objectOperand(body, companion),
      qualifier: undefined,
      unbound: false,
    });
    if (bound.applicability > choice.applicability || choice.candidates.length === 0) choice = bound;
  }
  body.moveTo(outside);
  return choice;
}

export function settleReference(body: Body, postponed: Postponed, solve: Solve): void {
  const { choice, part } = postponed;
  const reference = referenceOf(postponed);
  if (!choice) return;
  body.inScope(reference.place.scope, () => {
    if (choice.candidates.length !== 1) {
      part.actual = reportNoChoice(body, siteOf(reference), choice);
      return;
    }
    const [candidate] = choice.candidates;
    const { isRaw, qualifier } = reference.receiver;
    if (isRaw && qualifier?.classifier && candidate.site.unbound) {
      const message = wrongCountMessage(qualifier.classifier.name, ownTypeParameterCount(qualifier.classifier), 0);
      body.reporter.error('WRONG_NUMBER_OF_TYPE_ARGUMENTS', reference.node.receiver ?? reference.node, message);
    }
    const result: Type = candidate.symbol.kind === 'function' ? candidate.symbol.returnType : candidate.symbol.type;
    body.semantics.calls.set(reference.node, describeCall(body, candidate, solve(candidate.seen(result)), solve));
    if (!choice.successful) part.actual = candidate.worst > Applicability.Inapplicable ? candidate.type : ERROR_TYPE;
  });
}
