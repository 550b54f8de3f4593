/** Makes an operand fit an expected type, as far as can be done before the whole call is known. */
import { samFunctionType } from '../../symbols/sam';
import { captureFromExpression } from '../../types/capture';
import { functionShapeOf, functionSupertypeOf, functionType } from '../../types/function-types';
import { classBoundsOf, isSubclass } from '../../types/hierarchy';
import { acceptsNull, mayBeNull, withNullability } from '../../types/nullability';
import { lowerBound, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import type { Operand } from '../operand';
import type { Position } from '../solver/constraint';
import type { Failure, Inference, Part } from './inference';
import { prepareLambda } from './lambda-shape';
import { tryReference } from './references';

/** `converts` allows what only an argument of a call may do: become a `fun interface` or a suspend function. */
export function bind(
  body: Body,
  inference: Inference,
  operand: Operand,
  expected: Type,
  origin: Position['origin'],
  converts = false,
): Part {
  const part: Part = { operand, expected, actual: operand.type, position: { origin, expression: operand.expression } };
  const target = converts ? convertedTarget(part) : expected;
  const { open } = operand;
  if (open?.kind === 'lambda' || open?.kind === 'reference') {
    part.postponed = { part, owner: inference, target, inputs: [], output: undefined, done: false, results: [] };
    if (open.kind === 'lambda') prepareLambda(inference, part.postponed);
    else tryReference(body, inference, part.postponed, false);
    return part;
  }
  if (open?.kind === 'call' && open.inference.system) inference.solver.include(open.inference.system);
  if (!inference.contradictory) part.failure = requireValue(inference, part, target);
  return part;
}

function requireValue(inference: Inference, part: Part, target: Type): Failure | undefined {
  const { operand, position } = part;
  part.actual = prepared(inference, operand.type, target);
  if (inference.require(part.actual, target, position)) return undefined;
  // A value with several types may fit in more than one way, and only the whole system can tell which.
  if (part.actual.kind === 'intersection' && part.actual.parts.some((way) => inference.require(way, target, position)))
    return undefined;
  if (operand.unstableType && inference.require(prepared(inference, operand.unstableType, target), target, position))
    return 'unstable';
  return operand.type.kind === 'error' || target.kind === 'error' ? 'silent' : 'mismatch';
}

function prepared(inference: Inference, type: Type, target: Type): Type {
  const current = inference.current(type);
  // A projection of a variable that is still open is captured by subtyping alone.
  return inference.system && (inference.isProper(current) || !projectsIn(current))
    ? captureForTarget(current, target)
    : current;
}

const projectsIn = (type: Type): boolean =>
  type.kind === 'class' && type.args.some(({ variance }) => variance === 'in');

/** A `T : Box<out Fruit>` that is passed as a `Box<X>` has its bound captured, so that `X` can be the unknown. */
function captureForTarget(type: Type, target: Type): Type {
  const wanted = lowerBound(target);
  if ((type.kind === 'parameter' || type.kind === 'captured') && wanted.kind === 'class') {
    const bounds = classBoundsOf(type).filter((bound) => isSubclass(bound.symbol, wanted.symbol));
    const captured = bounds.length === 1 ? captureFromExpression(bounds[0]) : undefined;
    if (captured && captured !== bounds[0]) return withNullability(captured, mayBeNull(type));
  }
  return captureFromExpression(type);
}

function convertedTarget(part: Part): Type {
  const { operand, expected } = part;
  const wanted = lowerBound(expected);
  const isLiteral = operand.open?.kind === 'lambda' || operand.open?.kind === 'reference';
  const mayConvert = wanted.kind === 'captured' || (wanted.kind === 'class' && wanted.symbol.classKind === 'interface');
  if (!mayConvert) return expected;
  let target = expected;
  const sam = samFunctionType(expected);
  if (sam) {
    const implementsIt =
      wanted.kind === 'class' && classBoundsOf(operand.type).some(({ symbol }) => isSubclass(symbol, wanted.symbol));
    if (!isLiteral && (implementsIt || !functionSupertypeOf(operand.type))) return expected;
    part.samConversion = (
      wanted.kind === 'captured' ? lowerBound(wanted.capture.lowerBound ?? wanted) : wanted
    ) as ClassType;
    target = withNullability(sam, acceptsNull(expected));
  }
  const shape = isLiteral ? undefined : functionShapeOf(target);
  const given = shape?.suspend ? functionSupertypeOf(operand.type) : undefined;
  if (!shape || !given || functionShapeOf(given)?.suspend) return target;
  part.becomesSuspend = true;
  return withNullability(functionType({ ...shape, suspend: false }), acceptsNull(target));
}
