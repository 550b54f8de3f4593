/** Resolving the code of a lambda or anonymous function once its inputs have types. */
import { PlainFunction } from '../../symbols/plain-function';
import { declareParameter, PlainVariable } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { isUnit, unitType } from '../../types/builtins';
import { functionShapeOf, type FunctionShape } from '../../types/function-types';
import { containsError } from '../../types/structure';
import type { VariableSymbol } from '../../types/symbol';
import { ERROR_TYPE, lowerBound, UNINFERRED_TYPE, type Type } from '../../types/type';
import type { Body, Frame } from '../body';
import { destructure } from '../expressions/destructuring';
import { checkExpected, type ExpectationSite } from '../expressions/expected';
import { resolveBlockInScope, resolveExpression } from '../expressions/expression';
import { Flow } from '../flow/flow';
import { forgetWritten } from '../flow/smart-casts';
import { ARGUMENT, expecting, type Operand, type Use } from '../operand';
import { bind } from './bind';
import type { Inference, Postponed } from './inference';
import { lambdaOf } from './lambda-shape';

const ENDS_IN_UNIT: Use = { kind: 'statement', hint: 'unit' };

export function resolveLambda(body: Body, top: Inference, postponed: Postponed): void {
  // kotlinc does not judge the result of a lambda whose parameters could not be inferred.
  const isLost = postponed.inputs.some(
    (input) => lowerBound(input).kind === 'variable' && top.current(input) === UNINFERRED_TYPE,
  );
  const expected = knownResult(top, postponed);
  bindResults(
    body,
    top,
    postponed,
    resolveLambdaBody(body, top, postponed, isLost && expected && !functionShapeOf(expected) ? ERROR_TYPE : expected),
  );
}

/** The type that the lambda's results can be checked against at once, if there is one. */
function knownResult(top: Inference, postponed: Postponed): Type | undefined {
  const result = top.current((postponed.shape as FunctionShape).returnType);
  if (top.isProper(result)) return result;
  const variable = lowerBound(result);
  const bounds = variable.kind === 'variable' && !variable.nullable ? top.solver.constraintsOf(variable.variable) : [];
  return bounds.some(({ type, relation }) => relation !== 'lower' && isUnit(type)) ? unitType() : undefined;
}

export function bindResults(body: Body, top: Inference, postponed: Postponed, results: readonly Operand[]): void {
  const { returnType } = postponed.shape as FunctionShape;
  postponed.done = true;
  if (postponed.returnsNothing) top.require(top.current(returnType), unitType(), { origin: 'other' });
  postponed.results = results.map((result) => bind(body, top, result, top.current(returnType), 'lambdaResult'));
}

/** Gives the results that still have to fit the return type. With `expected`, they are checked on the spot. */
export function resolveLambdaBody(
  body: Body,
  top: Inference,
  postponed: Postponed,
  expected: Type | undefined,
): Operand[] {
  const { node, place, label } = lambdaOf(postponed);
  const outside = body.place;
  const invocation = body.semantics.inPlace.get(node);
  body.moveTo(place);
  if (invocation !== 'EXACTLY_ONCE' && invocation !== 'AT_MOST_ONCE') forgetWritten(body, node);
  const symbol = enter(body, top, postponed);
  const exits: NonNullable<Frame['exits']> = { results: [], flows: [], returnsNothing: false };
  const frameNode = node.kind === 'lambda' ? node : node.declaration;
  body.frame = { parent: place.frame, node: frameNode, symbol, label, returnType: expected, exits };
  declareDestructured(body, symbol);

  const results =
    node.kind === 'lambda' ? resolveStatements(body, node, expected, exits) : resolveFunctionBody(body, node, expected);
  postponed.returnsNothing = exits.returnsNothing;
  const end = Flow.join([body.flow, ...exits.flows]);
  body.moveTo(outside);
  const hasRun = top === postponed.owner && (invocation === 'EXACTLY_ONCE' || invocation === 'AT_LEAST_ONCE');
  // kotlinc carries no smart cast out of a lambda, only that it never ends.
  if (hasRun && end.dead) body.flow = body.flow.unreachable();
  if (invocation) forgetWritten(body, node);
  return [...exits.results, ...results];
}

function enter(body: Body, top: Inference, postponed: Postponed): PlainFunction {
  const { node, label } = lambdaOf(postponed);
  const shape = postponed.shape as FunctionShape;
  const declaration = node.kind === 'lambda' ? node : node.declaration;
  const symbol = (postponed.symbol = new PlainFunction({
    name: label ?? '',
    functionKind: 'lambda',
    scope: body.scope,
    declaration,
    returnType: shape.returnType,
  }));
  body.semantics.symbols.set(node, symbol).set(declaration, symbol);
  let scope = body.scope.child(symbol);
  const unnamed = (name: string, type: Type): VariableSymbol =>
    new PlainVariable({ name, variableKind: 'parameter', scope, type: top.current(type) });
  if (shape.contexts && node.kind === 'lambda') {
    body.semantics.lambdaContexts.set(node, (scope.contexts = shape.contexts.map((type) => unnamed('_', type))));
  }
  if (shape.receiver) {
    symbol.receiverType = top.current(shape.receiver);
    scope = scope.withReceiver({ owner: symbol, label, type: symbol.receiverType });
  }
  symbol.parameters = shape.parameters.map((written, i) => {
    const parameter = declaration.parameters?.[i];
    const type = top.current(written);
    // A type that the call's receiver already lacks has been reported there.
    const isReported = (): boolean => functionShapeOf(postponed.target)?.parameters[i] === UNINFERRED_TYPE;
    if (type === UNINFERRED_TYPE && !isReported()) reportUnknownParameter(body, postponed, parameter, written);
    return parameter ? declareParameter(parameter, scope, type) : unnamed('it', type);
  });
  body.scope = scope.withNames(symbol.parameters.filter(({ name }) => name !== '_' && name !== ''));
  return symbol;
}

function reportUnknownParameter(
  body: Body,
  postponed: Postponed,
  parameter: ast.Parameter | undefined,
  written: Type,
): void {
  // An `it` that only copies the unknown parameter of another lambda has been reported there.
  if (!parameter && written === UNINFERRED_TYPE && lowerBound(postponed.part.expected).kind === 'variable') return;
  const at = parameter ?? lambdaOf(postponed).node;
  const message = `Nothing says what type \`${parameter?.name.text || 'it'}\` has.`;
  if (lowerBound(written).kind === 'variable' && lowerBound(postponed.part.expected).kind !== 'variable')
    body.reporter.followOnError('CANNOT_INFER_PARAMETER_TYPE', at, message);
  else if (postponed.part.position.origin === 'other' && containsError(postponed.target)) {
    body.reporter.error('VALUE_PARAMETER_WITHOUT_EXPLICIT_TYPE', at, `${message} Write its type after a colon.`);
  } else
    body.reporter.followOnError(
      parameter?.name.text ? 'CANNOT_INFER_VALUE_PARAMETER_TYPE' : 'CANNOT_INFER_IT_PARAMETER_TYPE',
      at,
      `${message} Write its type after a colon.`,
    );
}

function declareDestructured(body: Body, symbol: PlainFunction): void {
  for (const { declaration, type } of symbol.parameters) {
    if (declaration?.kind === 'parameter' && declaration.destructuring)
      destructure(body, declaration.destructuring, { type }, declaration);
  }
}

function resolveStatements(
  body: Body,
  lambda: ast.Lambda,
  expected: Type | undefined,
  exits: NonNullable<Frame['exits']>,
): Operand[] {
  const givesUnit = (): boolean => exits.returnsNothing || (!!expected && isUnit(expected));
  const last = resolveBlockInScope(body, lambda.body, () =>
    givesUnit()
      ? ENDS_IN_UNIT
      : { kind: expected ? 'value' : 'argument', expected: expecting(expected).expected, tail: true },
  );
  const unit: Operand = { type: unitType(), expression: lambda };
  if (!expected && exits.returnsNothing) return [unit];
  if (!expected)
    return last.expression?.kind === 'return' && exits.results.length > 0 ? [] : [last.expression ? last : unit];
  if (isUnit(expected)) return [unit];
  if (last.expression && !exits.returnsNothing) checkExpected(body, last, expected, { role: 'return' });
  else if (!exits.returnsNothing)
    checkExpected(body, unit, expected, { role: 'return', ...placeOfMissingResult(unit) });
  return [];
}

/** A lambda that ends in no expression stands for its own `Unit` result. */
export function placeOfMissingResult({ expression, type }: Operand): Pick<ExpectationSite, 'at' | 'code'> {
  if (expression?.kind !== 'lambda' || !isUnit(type)) return {};
  const statement = expression.body.statements.at(-1);
  return statement ? { at: statement } : { code: 'ARGUMENT_TYPE_MISMATCH' };
}

function resolveFunctionBody(
  body: Body,
  { declaration }: ast.AnonymousFunction,
  expected: Type | undefined,
): Operand[] {
  const code = declaration.body;
  if (!code) return [];
  if (code.kind === 'block') {
    resolveExpression(body, code, { kind: 'statement' });
    return [];
  }
  const result = resolveExpression(body, code, expected ? expecting(expected) : ARGUMENT);
  if (!expected) return [result];
  checkExpected(body, result, expected, { role: 'return', ref: declaration.returnType });
  return [];
}
