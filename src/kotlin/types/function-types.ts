import { builtinClass, nothingType, nullableAnyType } from './builtins';
import { ancestorsOf, classBoundsOf, supertypesAs } from './hierarchy';
import type { ClassSymbol } from './symbol';
import { classType, invariant, lowerBound, type ClassType, type Type } from './type';

/** A function type taken apart. */
export interface FunctionShape {
  receiver: Type | undefined;
  parameters: Type[];
  returnType: Type;
  suspend: boolean;
  /** The type of a reference: `KFunction1<A, B>`. */
  reflective?: boolean;
}

const FUNCTION_CLASS = /^kotlin\.(?:(?:coroutines\.(Suspend))?|(reflect\.K)(Suspend)?)Function\d+$/;
const kinds = new WeakMap<ClassSymbol, RegExpExecArray | null>();

function kindOf(symbol: ClassSymbol): RegExpExecArray | null {
  let kind = kinds.get(symbol);
  if (kind === undefined) kinds.set(symbol, (kind = FUNCTION_CLASS.exec(symbol.qualifiedName)));
  return kind;
}

export function isFunctionClass(symbol: ClassSymbol): boolean {
  return kindOf(symbol) !== null;
}

export function functionType({ receiver, parameters, returnType, suspend, reflective }: FunctionShape): ClassType {
  const inputs = receiver ? [receiver, ...parameters] : parameters;
  const prefix = reflective ? (suspend ? 'reflect.KSuspend' : 'reflect.K') : suspend ? 'coroutines.Suspend' : '';
  const type = classType(
    builtinClass(`kotlin.${prefix}Function${inputs.length}`),
    [...inputs, returnType].map(invariant),
  );
  return receiver ? { ...type, extension: true } : type;
}

/** The parts of a type that is itself a function type, nullable or not. */
export function functionShapeOf(type: Type): FunctionShape | undefined {
  const rigid = lowerBound(type);
  const kind = rigid.kind === 'class' && kindOf(rigid.symbol);
  if (!kind) return undefined;
  const inputs = rigid.args.slice(0, -1).map((argument) => argument.type ?? nothingType());
  return {
    receiver: rigid.extension ? inputs.shift() : undefined,
    parameters: inputs,
    returnType: rigid.args.at(-1)?.type ?? nullableAnyType(),
    suspend: !!(kind[1] ?? kind[3]),
    reflective: !!kind[2],
  };
}

/** The receiver, if any, and then the parameters. */
export function inputsOf(shape: FunctionShape): Type[] {
  return shape.receiver ? [shape.receiver, ...shape.parameters] : shape.parameters;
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
