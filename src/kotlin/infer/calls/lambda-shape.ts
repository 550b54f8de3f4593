/** A lambda's signature, from what it declares and from the type that is expected of it. */
import { PlainFunction } from '../../symbols/plain-function';
import { resolveType } from '../../symbols/resolve-type';
import { samFunctionType } from '../../symbols/sam';
import type { Scope } from '../../symbols/scope';
import { declareTypeParameters } from '../../symbols/type-parameter';
import type { FunctionDeclaration } from '../../syntax/ast';
import { unitType } from '../../types/builtins';
import { commonSupertype } from '../../types/common-supertype';
import { functionShapeOf, functionType, inputsOf, type FunctionShape } from '../../types/function-types';
import { makeNotNull } from '../../types/nullability';
import {
  ERROR_TYPE,
  UNINFERRED_TYPE,
  lowerBound,
  type ClassType,
  type Type,
  type TypeVariable,
} from '../../types/type';
import type { Body } from '../body';
import type { OpenLambda, Operand } from '../operand';
import type { Constraint } from '../solver/constraint';
import type { ConstraintSystem } from '../solver/constraint-system';
import type { Inference, Postponed } from './inference';

interface Written {
  /** Absent for a lambda without `->`. */
  parameters: (Type | undefined)[] | undefined;
  receiver?: Type;
  returnType?: Type;
}

/** A function literal waits until its use is known. */
export function openLambda(body: Body, node: OpenLambda['node']): Operand {
  const isGeneric = node.kind === 'anonymousFunction' && node.declaration.typeParameters.length > 0;
  const place = isGeneric ? { ...body.place, scope: withTypeParameters(node.declaration, body.scope) } : body.place;
  return { type: ERROR_TYPE, open: { kind: 'lambda', node, place, label: node.label?.text, nodes: [] } };
}

/** They are forbidden on an anonymous function, but its signature can name them all the same. */
function withTypeParameters(declaration: FunctionDeclaration, outer: Scope): Scope {
  const owner = new PlainFunction({
    name: '',
    functionKind: 'lambda',
    scope: outer,
    declaration,
    returnType: ERROR_TYPE,
  });
  const scope: Scope = outer.withNames(declareTypeParameters(declaration, owner, outer, () => scope));
  return scope;
}

export function lambdaOf(postponed: Postponed): OpenLambda {
  return postponed.part.operand.open as OpenLambda;
}

function writtenSignature({ node, place }: OpenLambda): Written {
  const declared = node.kind === 'lambda' ? node.parameters : node.declaration.parameters;
  const parameters = declared?.map(({ type }) => type && resolveType(type, place.scope));
  if (node.kind === 'lambda') return { parameters };
  const { receiver, returnType, body } = node.declaration;
  return {
    parameters,
    receiver: receiver && resolveType(receiver, place.scope),
    returnType: returnType
      ? resolveType(returnType, place.scope)
      : body && body.kind !== 'block'
        ? undefined
        : unitType(),
  };
}

/** Gives the lambda its shape, unless its target is a variable that may yet become a function type. */
export function prepareLambda(inference: Inference, postponed: Postponed): void {
  const target = lowerBound(inference.current(postponed.target));
  const isExact = (bound: Constraint): boolean => bound.relation === 'equal' && inference.solver.isProper(bound);
  const exact =
    target.kind === 'variable' ? inference.solver.constraintsOf(target.variable).find(isExact)?.type : undefined;
  if (target.kind === 'variable' && !exact) return;
  const wanted = (target.kind === 'captured' ? target.capture.lowerBound : exact) ?? target;
  const sam = samFunctionType(wanted);
  if (sam) {
    postponed.target = sam;
    postponed.part.samConversion = makeNotNull(lowerBound(wanted)) as ClassType;
  }
  const expected = functionShapeOf(sam ?? wanted);
  shapeLambda(inference, postponed, expected?.reflective ? undefined : expected, expected?.returnType);
}

/** Shapes a lambda whose target was a variable, from the function types among that variable's bounds. */
export function reviseLambda(inference: Inference, postponed: Postponed, force: boolean): boolean {
  prepareLambda(inference, postponed);
  const target = lowerBound(inference.current(postponed.target));
  if (postponed.shape || target.kind !== 'variable') return true;
  const known =
    jointUpperShape(inference.solver, target.variable) ?? functionBoundOf(inference.solver, target.variable, force);
  if (!known && !force) return false;
  const { parameters } = writtenSignature(lambdaOf(postponed));
  const fits =
    known &&
    (parameters
      ? [known.shape.parameters, inputsOf(known.shape)].some(({ length }) => length === parameters.length)
      : known.shape.parameters.length < 2);
  const isAnonymous = lambdaOf(postponed).node.kind === 'anonymousFunction';
  shapeLambda(
    inference,
    postponed,
    fits || isAnonymous ? known?.shape : undefined,
    fits && known.exact ? known.shape.returnType : undefined,
  );
  return true;
}

/** A lambda that has to be several function types takes what any of them is given, and its result is inferred. */
function jointUpperShape(
  system: ConstraintSystem,
  variable: TypeVariable,
): { shape: FunctionShape; exact: boolean } | undefined {
  const uppers = system.constraintsOf(variable).filter((bound) => bound.relation === 'upper' && system.isProper(bound));
  const shapes = uppers.flatMap(({ type }) => functionShapeOf(type) ?? []);
  const inputs = shapes.map(inputsOf);
  if (
    shapes.length < 2 ||
    shapes.some(({ contexts }) => contexts) ||
    inputs.some(({ length }) => length !== inputs[0].length)
  )
    return undefined;
  const parameters = inputs[0].map((_, i) => commonSupertype(inputs.map((types) => types[i])));
  const receiver = shapes.some((shape) => shape.receiver) ? parameters.shift() : undefined;
  return { shape: { ...shapes[0], receiver, parameters, reflective: false }, exact: false };
}

/** An upper or equal bound is `exact` about the result; a lower one tells only the parameters. */
export function functionBoundOf(
  system: ConstraintSystem,
  variable: TypeVariable,
  allowLower: boolean,
): { shape: FunctionShape; exact: boolean } | undefined {
  let lower: FunctionShape | undefined;
  const variables = new Set([variable]);
  for (const next of variables) {
    for (const { type, relation } of system.constraintsOf(next)) {
      const shape = functionShapeOf(type);
      if (shape && relation !== 'lower') return { shape: { ...shape, reflective: false }, exact: true };
      lower ??= shape;
      const rigid = lowerBound(type);
      if (rigid.kind === 'variable' && relation !== 'lower') variables.add(rigid.variable);
    }
  }
  return lower && allowLower ? { shape: { ...lower, reflective: false }, exact: false } : undefined;
}

function shapeLambda(
  inference: Inference,
  postponed: Postponed,
  expected: FunctionShape | undefined,
  result: Type | undefined,
): void {
  const lambda = lambdaOf(postponed);
  const written = writtenSignature(lambda);
  let receiver = expected?.receiver;
  let offered = expected?.parameters ?? [];
  const { part } = postponed;
  const isDirectArgument = part.position.origin === 'argument' && lowerBound(part.expected).kind !== 'variable';
  if (expected && (lambda.node.kind === 'anonymousFunction' || !isDirectArgument)) {
    // A receiver and a first parameter can stand for each other.
    const inputs = expected.receiver ? [expected.receiver, ...offered] : offered;
    const takesAll = written.parameters?.length === inputs.length;
    receiver = written.receiver ?? (takesAll ? undefined : expected.receiver);
    offered = receiver ? inputs.slice(1) : inputs;
  }
  const shape: FunctionShape = {
    contexts: expected?.contexts,
    receiver: written.receiver ?? receiver,
    parameters:
      written.parameters?.map((type, i) => type ?? offered[i] ?? UNINFERRED_TYPE) ??
      (offered.length === 1 ? offered : []),
    returnType: written.returnType ?? (expected && result) ?? inference.newVariable('R'),
    suspend: !!expected?.suspend && lambda.node.kind === 'lambda',
  };
  postponed.shape = shape;
  postponed.inputs = inputsOf(shape);
  postponed.output = shape.returnType;
  part.actual = functionType(shape);
  if (!inference.require(part.actual, postponed.target, part.position)) part.failure = 'mismatch';
}
