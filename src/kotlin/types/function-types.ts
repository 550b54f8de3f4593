import { builtinClass, nothingType, nullableAnyType } from './builtins';
import { ancestorsOf, classBoundsOf, supertypesAs } from './hierarchy';
import { remembered } from './remembered';
import type { ClassSymbol } from './symbol';
import { classType, invariant, lowerBound, type ClassType, type Type } from './type';

/** A function type taken apart. */
export interface FunctionShape {
  contexts?: Type[];
  receiver: Type | undefined;
  parameters: Type[];
  returnType: Type;
  suspend: boolean;
  /** The type of a reference: `KFunction1<A, B>`. */
  reflective?: boolean;
}

const FUNCTION_CLASS = /^kotlin\.(?:(?:coroutines\.(Suspend))?|(reflect\.K)(Suspend)?)Function\d+$/;
const kindOf = remembered((symbol: ClassSymbol) => FUNCTION_CLASS.exec(symbol.qualifiedName) ?? undefined);

export function isFunctionClass(symbol: ClassSymbol): boolean {
  return kindOf(symbol) !== undefined;
}

export function functionType(shape: FunctionShape): ClassType {
  const { suspend, reflective } = shape;
  const inputs = inputsOf(shape);
  const prefix = reflective ? (suspend ? 'reflect.KSuspend' : 'reflect.K') : suspend ? 'coroutines.Suspend' : '';
  const symbol = builtinClass(`kotlin.${prefix}Function${inputs.length}`);
  inputs.push(shape.returnType);
  const type = classType(symbol, inputs.map(invariant));
  return shape.receiver || shape.contexts
    ? { ...type, extension: !!shape.receiver, contexts: shape.contexts?.length }
    : type;
}

/** The parts of a type that is itself a function type, nullable or not. */
export function functionShapeOf(type: Type): FunctionShape | undefined {
  const rigid = lowerBound(type);
  const kind = rigid.kind === 'class' && kindOf(rigid.symbol);
  if (!kind) return undefined;
  const inputs = rigid.args.slice(0, -1).map((argument) => argument.type ?? nothingType());
  return {
    contexts: rigid.contexts ? inputs.splice(0, rigid.contexts) : undefined,
    receiver: rigid.extension ? inputs.shift() : undefined,
    parameters: inputs,
    returnType: rigid.args.at(-1)?.type ?? nullableAnyType(),
    suspend: !!(kind[1] ?? kind[3]),
    reflective: !!kind[2],
  };
}

/** The contexts and the receiver, if any, and then the parameters. */
export function inputsOf(shape: FunctionShape): Type[] {
  const inputs = shape.receiver ? [shape.receiver, ...shape.parameters] : shape.parameters.slice();
  return shape.contexts ? shape.contexts.concat(inputs) : inputs;
}

/** The function type that a type is, inherits or is bounded by. */
export function functionSupertypeOf(type: Type): ClassType | undefined {
  for (const bound of classBoundsOf(type)) {
    if (isFunctionClass(bound.symbol)) return bound;
    for (const ancestor of ancestorsOf(bound.symbol).keys()) {
      if (isFunctionClass(ancestor)) return supertypesAs(bound, ancestor, 'expression')[0];
    }
  }
  return undefined;
}
