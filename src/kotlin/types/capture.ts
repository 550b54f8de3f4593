import { isNullableAny, nullableAnyType } from './builtins';
import { distinctTypes } from './structure';
import { classSubstitution, mapArguments, substitute } from './substitution';
import type { TypeParameterSymbol } from './symbol';
import {
  flexible,
  invariant,
  lowerBound,
  type Capture,
  type CapturedType,
  type ClassType,
  type Type,
  type TypeArgument,
} from './type';

let nextId = 0;

export function newCapture(
  projection: TypeArgument,
  parameter: TypeParameterSymbol | undefined,
  origin: Capture['origin'],
): CapturedType {
  const capture: Capture = {
    id: nextId++,
    origin,
    projection,
    parameter,
    upperBounds: [projection.variance === 'out' ? projection.type : nullableAnyType()],
    lowerBound: projection.variance === 'in' ? projection.type : undefined,
  };
  return { kind: 'captured', capture, nullable: false, notNull: false };
}

/** Replaces each projection by a fresh unknown: `Box<out Fruit>` becomes `Box<K>` for some `K <: Fruit`. */
export function captureArguments(type: ClassType, origin: Capture['origin'] = 'expression'): ClassType {
  return type.args.every(isInvariant) ? type : captureProjections(type, origin);
}

const isInvariant = ({ variance }: TypeArgument): boolean => variance === 'invariant';

function captureProjections(type: ClassType, origin: Capture['origin']): ClassType {
  const parameters = type.symbol.typeParameters;
  const hidesType = (i: number): boolean =>
    type.args[i].variance !== 'invariant' && (type.args[i].variance !== 'out' || parameters[i].variance !== 'out');
  const captured = mapArguments(type, (argument, i) => {
    if (hidesType(i)) return invariant(newCapture(argument, parameters[i], origin));
    return argument.type && argument.variance !== 'invariant' ? invariant(argument.type) : argument;
  });
  const substitution = classSubstitution(captured);
  captured.args.forEach((argument, i) => {
    if (!hidesType(i)) return;
    const { capture } = argument.type as CapturedType;
    const declared = parameters[i].bounds.map((bound) => substitute(bound, substitution));
    const bounds = distinctTypes([...capture.upperBounds, ...declared]).filter((bound) => !isNullableAny(bound));
    if (bounds.length > 0) capture.upperBounds = bounds;
  });
  return captured;
}

/** The type that a value has while it is used as an argument or receiver. */
export function captureFromExpression(type: Type): Type {
  switch (type.kind) {
    case 'class':
      return captureArguments(type);
    case 'flexible': {
      const lower = captureFromExpression(type.lower);
      if (lower === type.lower) return type;
      const shared = lower.kind === 'class' && type.upper.kind === 'class';
      return flexible(lower, shared ? { ...type.upper, args: lower.args } : type.upper);
    }
    case 'intersection': {
      const parts = type.parts.map((part) => lowerBound(captureFromExpression(part)));
      return parts.every((part, i) => part === type.parts[i]) ? type : { kind: 'intersection', parts };
    }
    default:
      return type;
  }
}
