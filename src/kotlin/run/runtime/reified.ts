/** Types at run time: what a `reified` parameter is given, and what `::class` and `typeOf` return. */
import { isMarkedNullable, mayBeNull } from '../../types/nullability';
import { printType } from '../../types/print';
import type { TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, type Type, type Variance } from '../../types/type';
import { arrayClass, classNamed, classOf, jvmHolderOf } from './classes';
import { jvmClassOf, testedClassOf } from './erasure';
import { unsupported } from './halt';
import type { RuntimeClass } from './runtime-class';
import { Instance, type Value } from './values';

export type ReifiedArgument = { variance: Variance; type: ReifiedType } | undefined;

/** A `KType`. A star argument is `undefined`. */
export class ReifiedType extends Instance {
  constructor(
    readonly target: RuntimeClass,
    readonly nullable: boolean,
    readonly args: readonly ReifiedArgument[],
    /** The type parameter that it is, where that is not reified. */
    readonly parameter?: TypeParameterSymbol,
  ) {
    super(classNamed('kotlin.jvm.internal.TypeReference'));
  }
}

/** `given` knows what the reified parameters in the type stand for. */
export function reifyType(
  type: Type,
  given?: (parameter: TypeParameterSymbol) => ReifiedType | undefined,
): ReifiedType {
  const rigid = lowerBound(type);
  const nullable = isMarkedNullable(type);
  const cls = testedClassOf(type);
  if (rigid.kind === 'parameter') {
    const actual = given?.(rigid.symbol);
    if (!actual) return new ReifiedType(cls, nullable, [], rigid.symbol);
    return nullable || rigid.notNull ? new ReifiedType(actual.target, nullable, actual.args) : actual;
  }
  if (rigid.kind !== 'class') return new ReifiedType(cls, mayBeNull(type), []);
  const args = rigid.args.map(
    (argument) => argument.type && { variance: argument.variance, type: reifyType(argument.type, given) },
  );
  const element = cls.element && !cls.unboxed && args[0]?.variance !== 'in' && args[0]?.type.target;
  return new ReifiedType(element ? arrayClass(jvmClassOf(element)) : cls, nullable, args);
}

/** A `KClass` or a `java.lang.Class`. `unboxed` tells `int` from `Integer`. */
export class ClassObject extends Instance {
  constructor(
    cls: RuntimeClass,
    readonly target: RuntimeClass,
    readonly unboxed: boolean,
    /** Where they are not those of the declaration. */
    readonly supertypes?: ReifiedType[],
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

/** The JVM copies an anonymous class for each call of an inline function, with the reified types filled in. */
export const specialisedSupertypes = new WeakMap<Instance, ReifiedType[]>();

export function javaClassOf(value: Value): ClassObject {
  const type = javaClass(classOf(value));
  const supertypes = value instanceof Instance && specialisedSupertypes.get(value);
  return supertypes ? new ClassObject(type.cls, type.target, false, supertypes) : type;
}

export function supertypesOf({ target, supertypes }: ClassObject): ReifiedType[] {
  return (
    supertypes ??
    target.symbol?.supertypes.map((type) => reifyType(type)) ??
    unsupported(`the supertypes of \`${target.jvmName}\``)
  );
}

/** A type as reflection prints it, with qualified names. */
export function printQualified(type: Type): string {
  const rigid = lowerBound(type);
  if (rigid.kind !== 'class') return printType(type);
  const args = rigid.args.map(
    (argument) => argument.type && { variance: argument.variance, text: printQualified(argument.type) },
  );
  return printParts(rigid.symbol.qualifiedName, args, rigid.nullable);
}

export function printReified({ target, args, nullable, parameter }: ReifiedType): string {
  const printed = args.map(
    (argument) => argument && { variance: argument.variance, text: printReified(argument.type) },
  );
  return printParts(parameter?.name ?? target.name, printed, nullable);
}

/** A type as kotlinc writes it into the message of a failed cast of null. */
export function printCastTarget({ target, args, nullable, parameter }: ReifiedType): string {
  const declared = parameter?.container ?? target.symbol;
  const root = declared?.source.packageName === '' ? '<root>.' : '';
  if (parameter) return `${parameter.name} of ${root}${qualifiedNameOf(parameter.container)}${nullable ? '?' : ''}`;
  const texts = args.map((arg) => printArgument(arg && { variance: arg.variance, text: printCastTarget(arg.type) }));
  return withArguments(root + target.name, texts, nullable);
}

function qualifiedNameOf(container: TypeParameterSymbol['container']): string {
  if (container.kind === 'class') return container.qualifiedName;
  if (container.kind === 'typeAlias') return container.name;
  return `${container.owner?.qualifiedName ?? jvmHolderOf(container)}.${container.name}`;
}

type PrintedArgument = { variance: Variance; text: string } | undefined;

const printArgument = (arg: PrintedArgument): string =>
  !arg ? '*' : arg.variance === 'invariant' ? arg.text : `${arg.variance} ${arg.text}`;

const withArguments = (name: string, texts: string[], nullable: boolean): string =>
  `${name}${texts.length > 0 ? `<${texts.join(', ')}>` : ''}${nullable ? '?' : ''}`;

function printParts(name: string, args: PrintedArgument[], nullable: boolean): string {
  const texts = args.map(printArgument);
  if (/^kotlin\.Function\d/.test(name)) {
    const arrow = `(${texts.slice(0, -1).join(', ')}) -> ${texts.at(-1)}`;
    return nullable ? `(${arrow})?` : arrow;
  }
  return withArguments(name, texts, nullable);
}
