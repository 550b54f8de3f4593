/** Types at run time: what a `reified` parameter is given, and what `::class` and `typeOf` return. */
import { printType } from '../../types/print';
import { lowerBound, type Type, type Variance } from '../../types/type';
import { classNamed } from './classes';
import type { RuntimeClass } from './runtime-class';
import { Instance } from './values';

export type ReifiedArgument = { variance: Variance; type: ReifiedType } | undefined;

/** A `KType`. A star argument is `undefined`. */
export class ReifiedType extends Instance {
  constructor(
    readonly target: RuntimeClass,
    readonly nullable: boolean,
    readonly args: readonly ReifiedArgument[],
    /** The type parameter that it is, where that is not reified. */
    readonly parameterName?: string,
  ) {
    super(classNamed('kotlin.jvm.internal.TypeReference'));
  }
}

/** A `KClass` or a `java.lang.Class`. `unboxed` tells `int` from `Integer`. */
export class ClassObject extends Instance {
  constructor(
    cls: RuntimeClass,
    readonly target: RuntimeClass,
    readonly unboxed: boolean,
  ) {
    super(cls);
  }
}

const classObjects = new WeakMap<RuntimeClass, Map<string, ClassObject>>();

function classObject(className: string, target: RuntimeClass, unboxed: boolean): ClassObject {
  let known = classObjects.get(target);
  if (!known) classObjects.set(target, (known = new Map()));
  const key = `${className} ${unboxed}`;
  if (!known.has(key)) known.set(key, new ClassObject(classNamed(className), target, unboxed));
  return known.get(key)!;
}

export function kotlinClass(target: RuntimeClass, unboxed = false): ClassObject {
  return classObject('kotlin.jvm.internal.ClassReference', target, unboxed);
}

export function javaClass(target: RuntimeClass, unboxed = false): ClassObject {
  return classObject('java.lang.Class', target, unboxed);
}

/** A type as reflection prints it, with qualified names. */
export function printQualified(type: Type): string {
  const rigid = lowerBound(type);
  if (rigid.kind !== 'class') return printType(type);
  const args = rigid.args.map((argument) => argument.type && { variance: argument.variance, text: printQualified(argument.type) });
  return printParts(rigid.symbol.qualifiedName, args, rigid.nullable);
}

export function printReified({ target, args, nullable, parameterName }: ReifiedType): string {
  const printed = args.map((argument) => argument && { variance: argument.variance, text: printReified(argument.type) });
  return printParts(parameterName ?? target.name, printed, nullable);
}

function printParts(name: string, args: ({ variance: Variance; text: string } | undefined)[], nullable: boolean): string {
  const texts = args.map((arg) => (!arg ? '*' : arg.variance === 'invariant' ? arg.text : `${arg.variance} ${arg.text}`));
  if (/^kotlin\.Function\d/.test(name)) {
    const arrow = `(${texts.slice(0, -1).join(', ')}) -> ${texts.at(-1)}`;
    return nullable ? `(${arrow})?` : arrow;
  }
  return `${name}${texts.length > 0 ? `<${texts.join(', ')}>` : ''}${nullable ? '?' : ''}`;
}
