/** Solving an inference: resolving its lambdas and fixing its variables, each as soon as enough is known. */
import { isClass } from '../../types/builtins';
import { functionShapeOf } from '../../types/function-types';
import { containsType, someOccurrence } from '../../types/structure';
import { UNINFERRED_TYPE, lowerBound, type Type, type TypeVariable } from '../../types/type';
import type { Body } from '../body';
import type { ConstraintSystem } from '../solver/constraint-system';
import { nextToFix, relatedVariables } from '../solver/fixation-order';
import { solutionFor } from '../solver/solution';
import { tryBuilderLambda } from './builder';
import { type Inference, type Part, type Postponed } from './inference';
import { resolveLambda } from './lambda-body';
import { lambdaOf, reviseLambda } from './lambda-shape';
import { tryReference } from './references';

const isSettled = ({ postponed, operand }: Part): boolean => !postponed && operand.open?.kind !== 'call';
const isLambda = ({ part }: Postponed): boolean => part.operand.open?.kind === 'lambda';

const isAnonymousFunction = (postponed: Postponed): boolean => lambdaOf(postponed).node.kind === 'anonymousFunction';

/** Unless `fully`, variables that the result type depends on stay open for the enclosing call. */
export function runCompletion(body: Body, top: Inference, fully: boolean): void {
  if (top.system?.hasOpenVariables || !top.parts.every(isSettled)) complete(body, top, fully);
}

function complete(body: Body, top: Inference, fully: boolean): void {
  const tried: Postponed[] = [];
  for (;;) {
    const variables: TypeVariable[] = [];
    const waiting: Postponed[] = [];
    top.forEach(
      (inference) =>
        inference.variables.forEach(({ variable }) => top.solver.isOpen(variable) && variables.push(variable)),
      (postponed) => postponed.done || waiting.push(postponed),
    );
    if (variables.length + waiting.length === 0) return;
    if (advanceWaiting(body, top, waiting, fully)) continue;
    if (fixVariables(top, variables, waiting, fully)) {
      if (waiting.length > 0 || top.solver.hasOpenVariables) continue;
      return;
    }
    if (!fully) return;
    if (waiting.some((postponed) => narrowsReference(body, top, postponed))) continue;
    const builder = waiting.find((postponed) => isLambda(postponed) && !tried.includes(postponed));
    if (builder) {
      tried.push(builder);
      tryBuilderLambda(body, top, builder);
    } else {
      for (const variable of variables) top.solver.fix(variable, UNINFERRED_TYPE);
      if (variables.length === 0) resolvePostponed(body, top, waiting[0]);
    }
  }
}

function resolvePostponed(body: Body, top: Inference, postponed: Postponed): void {
  if (isLambda(postponed)) resolveLambda(body, top, postponed);
  else tryReference(body, top, postponed, true);
}

/** The expected result may have ruled out all but one of a reference's overloads since they were tried. */
function narrowsReference(body: Body, top: Inference, postponed: Postponed): boolean {
  if (!isLambda(postponed)) tryReference(body, top, postponed, false);
  return postponed.done;
}

function advanceWaiting(body: Body, top: Inference, waiting: readonly Postponed[], fully: boolean): boolean {
  if (waiting.length === 0) return false;
  const shapeless = waiting.filter((postponed) => isLambda(postponed) && !postponed.shape);
  const isReady = (postponed: Postponed): boolean =>
    !shapeless.includes(postponed) && postponed.inputs.every((input) => top.isProper(input));
  const ready = waiting.find((postponed) => isReady(postponed) && (isLambda(postponed) || postponed.output));
  if (ready) {
    resolvePostponed(body, top, ready);
    return true;
  }
  if (shapeless.some((postponed) => reviseLambda(top, postponed, false))) return true;
  if (!fully) return false;
  if (waiting.some((postponed) => fixOneInput(top, postponed, waiting))) return true;
  // The one that declares most goes first, since the others take their parameters from it.
  const typed = shapeless.filter(declaresAllTypes);
  const leaders = typed.length > 0 ? typed : shapeless;
  if (leaders.length > 0) return reviseLambda(top, leaders.find(isAnonymousFunction) ?? leaders[0], true);
  const reference = waiting.find(isReady);
  if (reference) resolvePostponed(body, top, reference);
  return !!reference;
}

function declaresAllTypes(postponed: Postponed): boolean {
  const { node } = lambdaOf(postponed);
  const parameters = node.kind === 'lambda' ? node.parameters : node.declaration.parameters;
  return !!parameters && parameters.every((parameter) => parameter.type);
}

function fixOneInput(top: Inference, postponed: Postponed, waiting: readonly Postponed[]): boolean {
  if (!top.system) return false;
  const { system } = top;
  const needed = system.openVariablesIn(postponed.inputs.map((input) => top.current(input)));
  for (const variable of [...needed]) {
    for (const { mentions, type } of system.constraintsOf(variable)) {
      if (lowerBound(type).kind === 'class') for (const other of mentions) needed.add(other);
    }
  }
  const variable = nextToFix(system, needed, waiting);
  if (variable) fix(system, variable);
  return !!variable;
}

/** Fixes what it can of the types that a lambda's parameters need. */
export function fixInputs(top: Inference, postponed: Postponed): void {
  while (fixOneInput(top, postponed, [postponed]));
}

function fixVariables(
  top: Inference,
  variables: readonly TypeVariable[],
  waiting: readonly Postponed[],
  fully: boolean,
): boolean {
  if (variables.length === 0) return false;
  const system = top.solver;
  const shapeless = waiting.filter((postponed) => !postponed.output).map((postponed) => top.current(postponed.target));
  const kept = fully ? undefined : relatedVariables(system, [top.current(top.type), ...shapeless], waiting);
  const fixable = kept ? variables.filter((variable) => !kept.has(variable)) : variables;
  let progress = false;
  // With no lambda to wake, the rest can be fixed without collecting them again.
  for (
    let next = nextToFix(system, fixable, waiting);
    next;
    next = waiting.length > 0 ? undefined : nextToFix(system, fixable, waiting)
  ) {
    fix(system, next);
    progress = true;
  }
  return progress;
}

function fix(system: ConstraintSystem, variable: TypeVariable): void {
  const solution = solutionFor(system, variable) ?? UNINFERRED_TYPE;
  // A `Box` of something that could not be inferred is no solution, as in `Box().apply { }`.
  const isPartial = !functionShapeOf(solution) && containsType(solution, (part) => part === UNINFERRED_TYPE);
  system.fix(variable, isPartial ? UNINFERRED_TYPE : solution);
}

/** Whether a call that is an argument knows enough to be solved without the call around it. */
export function canCompleteAlone(inference: Inference): boolean {
  const { system } = inference;
  if (!system || inference.isProper(inference.type)) return true;
  const needsEquality = new Map<TypeVariable, boolean>();
  const collect = (type: Type): void =>
    void someOccurrence(type, 'out', (leaf, position) => {
      if (leaf.kind !== 'variable' || !system.isOpen(leaf.variable)) return false;
      const isNew = !needsEquality.has(leaf.variable);
      needsEquality.set(leaf.variable, position !== 'out' || !!needsEquality.get(leaf.variable));
      if (isNew) for (const constraint of system.constraintsOf(leaf.variable)) collect(constraint.type);
      return false;
    });
  collect(inference.current(inference.type));
  const outputs: Type[] = [];
  inference.forEach(
    () => undefined,
    (postponed) => postponed.done || outputs.push(postponed.output ?? postponed.target),
  );
  const awaited = relatedVariables(system, outputs);
  return [...needsEquality].every(([variable, equality]) => {
    const bounds = system
      .constraintsOf(variable)
      .filter(
        (bound) => system.isProper(bound) && (bound.relation === 'equal' || (!equality && bound.relation === 'lower')),
      );
    const isVague = ({ type }: { type: Type }): boolean =>
      type.kind === 'integerLiteral' || isClass(type, 'kotlin.Nothing');
    if (!bounds.every(isVague)) return true;
    return bounds.length > 0 && !awaited.has(variable) && bounds.every(({ type }) => type.kind !== 'integerLiteral');
  });
}
