/**
 * Builder inference, as in `buildList { add(1) }`. The lambda is resolved once on trial, with the variables open,
 * only to learn their bounds. It is resolved again when they are fixed, so no variable reaches `Semantics`.
 */
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { lowerBound } from '../../types/type';
import type { Body } from '../body';
import { isInside } from '../flow/writes';
import type { Operand } from '../operand';
import { solutionFor } from '../solver/solution';
import type { Inference, Postponed } from './inference';
import { resolveLambdaBody } from './lambda-body';
import { lambdaOf } from './lambda-shape';

export function tryBuilderLambda(body: Body, top: Inference, postponed: Postponed): void {
  const holdsVariable = postponed.inputs.some(
    (input) => lowerBound(top.current(input)).kind !== 'variable' && !top.isProper(input),
  );
  if (!holdsVariable || !postponed.shape) return;
  const { node } = lambdaOf(postponed);
  const { builder, flow, semantics } = body;
  const counts = { expectations: semantics.expectations.length, contradictions: top.solver.contradictions.length };
  const invocation = semantics.inPlace.get(node);

  body.builder = top.solver;
  resolveLambdaBody(body, top, postponed, top.current(postponed.shape.returnType));
  body.builder = builder;
  body.flow = flow;

  top.solver.contradictions.length = counts.contradictions;
  const later = semantics.expectations.splice(counts.expectations);
  semantics.expectations.push(...later.filter(({ expression }) => !isInside(expression, node)));
  forget(body, node);
  if (invocation) semantics.inPlace.set(node, invocation);
}

function forget(body: Body, lambda: ast.Node): void {
  const { semantics, reporter, scope } = body;
  // Found by shape, so that a table added to `Semantics` cannot be missed here.
  const tables = Object.values(semantics).filter((table) => table?.delete);
  walk(lambda, (node) => tables.forEach((table) => table.delete(node)));
  const isTrial = (at: ast.Span): boolean => isInside(at, lambda);
  const kept = semantics.classes
    .splice(0)
    .filter((symbol) => symbol.source !== scope.unit.source || !isTrial(symbol.declaration));
  semantics.classes.push(...kept);
  reporter.retract(isTrial);
}

/** A receiver whose type is one of the builder's variables takes the best type that is known so far. */
export function withKnownType(body: Body, receiver: Operand): Operand {
  const variable = lowerBound(receiver.type);
  const type = body.builder && variable.kind === 'variable' ? solutionFor(body.builder, variable.variable) : undefined;
  return type ? { ...receiver, type } : receiver;
}
