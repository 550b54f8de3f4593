/** Ends the inference of an expression according to its use, and writes the solved types down. */
import { NONE } from '../../syntax/lists';
import { isNothing, isUnit, unitType } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { MAX_TYPE_SIZE, TYPE_TOO_LARGE } from '../../types/limits';
import { quoteType } from '../../types/print';
import { containsError, isLargerThan } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { ERROR_TYPE, UNSUPPORTED_TYPE, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import { reportMismatch, type ExpectationSite } from '../expressions/expected';
import { integerTypeFor } from '../expressions/literals';
import type { Operand, Use } from '../operand';
import type { Contradiction } from '../solver/constraint';
import { bind } from './bind';
import { canCompleteAlone, runCompletion } from './completion';
import { Inference, type Part, type Postponed, type Solve } from './inference';
import { placeOfMissingResult } from './lambda-body';
import { settleReference } from './references';

/** The solver's work grows with the cube of this, and an expected type seldom has to reach further in. */
const MAX_OPEN_LAMBDAS = 10;
const EXPECTED = { origin: 'expectedType' } as const;

/** An expected type that cannot be met is left out, and whoever expects it reports the mismatch. */
export function conclude(body: Body, inference: Inference, use: Use): Operand {
  const { system } = inference;
  if (system && !inference.contradictory && (body.builder || !inference.isProper(inference.type))) {
    const result = inference.unlessSkipped ?? inference.type;
    if (use.hint === 'unit') system.attempt(() => system.addEqual(result, unitType(), EXPECTED));
    else if (use.expected) system.addIfCompatible(result, (inference.expected = use.expected), EXPECTED);
  }
  if (use.kind === 'argument' && !canCompleteAlone(inference)) {
    runCompletion(body, inference, false);
    if (neverReturns(inference)) body.flow = body.flow.unreachable();
    if (lambdaDepth(inference) <= MAX_OPEN_LAMBDAS)
      return { type: inference.current(inference.type), open: { kind: 'call', inference, nodes: [] } };
  }
  runCompletion(body, inference, true);
  let type = finish(body, inference);
  if (isLargerThan(type, MAX_TYPE_SIZE)) {
    body.reporter.unsupported(inference.at, TYPE_TOO_LARGE);
    type = UNSUPPORTED_TYPE;
  }
  if (isNothing(type)) body.flow = body.flow.unreachable();
  return { type };
}

/** How many lambdas deep the calls are whose results still wait for this one. */
function lambdaDepth({ parts }: Inference): number {
  let depth = 0;
  for (const { postponed } of parts) {
    for (const { operand } of postponed?.results ?? NONE)
      if (operand.open?.kind === 'call') depth = Math.max(depth, 1 + lambdaDepth(operand.open.inference));
  }
  return depth;
}

/** A call such as `attempt { throw e }`, whose open result type has nothing but `Nothing` below it. */
function neverReturns(inference: Inference): boolean {
  const type = inference.current(inference.type);
  const bounds = type.kind === 'variable' && !type.nullable ? inference.solver.constraintsOf(type.variable) : [];
  const lower = bounds.filter(({ relation }) => relation !== 'upper');
  let waits = false;
  inference.forEach(
    () => undefined,
    (postponed) => (waits ||= !postponed.done),
  );
  return !waits && lower.length > 0 && lower.every((bound) => isNothing(bound.type));
}

const AS_IT_IS: Solve = (type) => type;

/** Settles everything in a completed inference, and gives its type. */
export function finish(body: Body, top: Inference): Type {
  const { system } = top;
  const solve = system?.finalTypes() ?? AS_IT_IS;
  settleInference(body, top, solve);
  const type = solve(top.type);
  if (!system) return type;
  if (body.builder && system.contradictions.length === 0) body.builder.absorb(system);
  if (system.contradictions.length === 0) return type;
  let isBlamed = false;
  top.forEach((inference) => (isBlamed ||= inference.contradictory));
  if (!isBlamed)
    for (const contradiction of system.contradictions) reportContradiction(body, top, contradiction, solve);
  return type;
}

function settleInference(body: Body, inference: Inference, solve: Solve): void {
  for (const part of inference.parts) settlePart(body, part, solve);
  inference.onSolved?.(solve);
}

function settlePart(body: Body, part: Part, solve: Solve): void {
  const { operand, postponed } = part;
  const { open } = operand;
  if (open?.kind === 'call') settleInference(body, open.inference, solve);
  if (postponed) settlePostponed(body, postponed, solve);
  part.actual =
    open?.kind === 'literal'
      ? integerTypeFor(operand.type, solve(part.expected))
      : solve(open?.kind === 'call' ? operand.type : part.actual);
  if (open?.kind === 'lambda' && part.samConversion && !part.failure && part.position.origin !== 'argument') {
    part.actual = solve(part.samConversion);
    body.semantics.samConversions.set(open.node, part.actual as ClassType);
  }
  if (open) for (const node of open.nodes) body.semantics.types.set(node, part.actual);
}

function settlePostponed(body: Body, postponed: Postponed, solve: Solve): void {
  if (postponed.part.operand.open?.kind === 'reference') settleReference(body, postponed, solve);
  for (const result of postponed.results) {
    settlePart(body, result, solve);
    const site: ExpectationSite = { role: 'return', settled: result, ...placeOfMissingResult(result.operand) };
    if (result.failure !== 'silent')
      reportMismatch(body, copyWith(result.operand, { type: result.actual }), solve(result.expected), site);
  }
  if (postponed.symbol && postponed.shape) postponed.symbol.returnType = solve(postponed.shape.returnType);
}

/** Finishes an operand that is no call's argument after all. */
export function completeOperand(
  body: Body,
  operand: Operand,
  expected?: Type,
  origin: 'other' | 'argument' = 'other',
): Operand {
  const { open, expression } = operand;
  if (!open) return operand;
  let type: Type;
  if (open.kind === 'literal') type = integerTypeFor(operand.type, expected);
  else if (open.kind === 'call') type = conclude(body, open.inference, { kind: 'value', expected }).type;
  else {
    const inference = new Inference(open.node, body.builder);
    const part = bind(body, inference, operand, expected ?? ERROR_TYPE, origin);
    const hasOverloads = (part.postponed?.choice?.candidates.length ?? 0) > 1;
    if (part.failure && open.kind === 'reference' && expected && !hasOverloads) return completeOperand(body, operand);
    inference.parts.push(part);
    runCompletion(body, inference, true);
    finish(body, inference);
    type = part.actual;
  }
  for (const node of open.nodes) body.semantics.types.set(node, type);
  return { type, expression, value: operand.value };
}

/** A contradiction that came out only after the candidates had been chosen. */
function reportContradiction(body: Body, top: Inference, { sub, sup, position }: Contradiction, solve: Solve): void {
  const [actual, expected] = [solve(sub), solve(sup)];
  if (containsError(actual) || containsError(expected) || isUnit(expected)) return;
  const { origin, expression } = position;
  const message = `${quoteType(actual)} is not a ${quoteType(expected)}, so no type argument fits here.`;
  const cause = expression && ({ kind: 'mismatch', expression, actual, expected } as const);
  if (expression && (origin === 'argument' || origin === 'lambdaResult')) {
    body.reporter.error(
      origin === 'argument' ? 'ARGUMENT_TYPE_MISMATCH' : 'RETURN_TYPE_MISMATCH',
      expression,
      message,
      cause,
    );
  } else if (
    top.expected &&
    isSubtype(solve(top.type), top.expected) &&
    origin !== 'receiver' &&
    origin !== 'explicit'
  ) {
    body.reporter.error('TYPE_MISMATCH', top.at, message);
  }
}
