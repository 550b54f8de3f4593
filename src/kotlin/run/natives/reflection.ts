/** `KClass`, `Class`, `KType` and callable references: names and checks, but no access to members. */
import type { FunctionSymbol } from '../../types/symbol';
import { arrayOf } from '../runtime/arrays';
import { isInstance } from '../runtime/casts';
import {
  anyClass,
  arrayClass,
  classFor,
  classNamed,
  classOf,
  enumEntryOf,
  erase,
  hasSurroundings,
  jvmClassOf,
} from '../runtime/classes';
import { fail } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import { instantiate } from '../runtime/instantiate';
import { PRIMITIVES } from '../runtime/jvm-names';
import { nativesFor, type NativeClass, type NativeModule, type Natives } from '../runtime/native';
import { equals, hashCodeOf, identityHash } from '../runtime/protocols';
import {
  ClassObject,
  javaClass,
  kotlinClass,
  printReified,
  ReifiedType,
  type ReifiedArgument,
} from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import { callStatic, linker } from '../runtime/selector';
import { Instance, Reference, type ArrayObject, type Value } from '../runtime/values';
import { arrayList } from './collections/lists';
import { enumConstants, invokeClosure } from './objects';

const isAnonymous = (cls: RuntimeClass): boolean => cls.symbol?.classKind === 'anonymous';

function simpleName(cls: RuntimeClass): string | null {
  if (isAnonymous(cls)) return enumEntryOf(cls.symbol!)?.name ?? null;
  return cls.name.replace(/.*[.$]/, '');
}

function qualifiedName(cls: RuntimeClass): string | null {
  return cls.symbol?.local ? null : cls.name.replaceAll('$', '.');
}

const hasModifier =
  (modifier: string) =>
  ({ target }: ClassObject): boolean =>
    !!target.symbol?.has(modifier);
const checksInstance = ({ target }: ClassObject, value: Value): boolean => isInstance(value, target);

const KCLASS: Natives = {
  simpleName: ({ target }: ClassObject) => simpleName(target),
  qualifiedName: ({ target }: ClassObject) => qualifiedName(target),
  isInstance: checksInstance,
  objectInstance: ({ target }: ClassObject) =>
    target.symbol?.classKind === 'object' ? linker.objectOf(target.symbol) : null,
  sealedSubclasses: ({ target }: ClassObject) =>
    arrayList(
      (target.symbol?.sealedSubclasses ?? [])
        .toSorted((a, b) => (a.qualifiedName < b.qualifiedName ? -1 : 1))
        .map((symbol) => kotlinClass(classFor(symbol))),
    ),
  ...nativesFor(['Data', 'Sealed', 'Inner', 'Companion', 'Fun', 'Value', 'Open'], (name) => ({
    [`is${name}`]: hasModifier(name.toLowerCase()),
  })),
  isAbstract: ({ target }: ClassObject) => target.symbol?.modality === 'abstract',
  isFinal: ({ target }: ClassObject) => target.symbol?.modality === 'final',
  equals: ({ target }: ClassObject, other: Value) =>
    other instanceof ClassObject && other.cls.name !== 'java.lang.Class' && other.target === target,
  hashCode: ({ target }: ClassObject) => identityHash(kotlinClass(target)),
  toString: ({ target }: ClassObject) =>
    `class ${target.symbol?.local || !target.symbol ? (target.element ? target.name : target.jvmName) : target.name.replace(/(?<=[A-Z]\w*)\./g, '$')}`,
};

function javaName({ target, unboxed }: ClassObject): string {
  return unboxed ? PRIMITIVES[target.primitive!].keyword : target.jvmName;
}

function componentOf({ target }: ClassObject): ClassObject | null {
  return target.element ? javaClass(target.element, target.unboxed) : null;
}

/** A name with `[]` after it for each dimension. */
function sourceName(type: ClassObject, nameOf: (element: ClassObject) => string): string {
  const component = componentOf(type);
  return component ? `${sourceName(component, nameOf)}[]` : nameOf(type);
}

class Constructor extends Instance {
  constructor(
    readonly target: RuntimeClass,
    readonly symbol: FunctionSymbol,
  ) {
    super(classNamed('java.lang.reflect.Constructor'));
  }

  newInstance(args: Value[]): Value {
    const { target, symbol } = this;
    if (target.symbol!.modality === 'abstract' || target.symbol!.modality === 'sealed')
      fail('java.lang.InstantiationException');
    return linker.construct(symbol, args);
  }
}

/** A constructor whose parameters all have defaults also stands for one without parameters. */
function findConstructor(
  target: RuntimeClass,
  types: ClassObject[],
  missing = 'java.lang.NoSuchMethodException',
): Constructor {
  const constructors = target.symbol && !hasSurroundings(target.symbol) ? target.symbol.constructors : [];
  const symbol =
    constructors.find(
      ({ parameters }) =>
        parameters.length === types.length &&
        parameters.every(({ type }, index) => erase(type).cls === types[index].target),
    ) ?? constructors.find(({ parameters }) => types.length === 0 && parameters.every(({ hasDefault }) => hasDefault));
  return symbol
    ? new Constructor(target, symbol)
    : fail(missing, `${target.jvmName}.<init>(${types.map(javaName).join(',')})`);
}

const CLASS: Natives = {
  getName: javaName,
  getSimpleName: (self: ClassObject) =>
    sourceName(self, (type) => (isAnonymous(type.target) ? '' : javaName(type).replace(/.*[.$]/, ''))),
  getTypeName: (self: ClassObject) => sourceName(self, javaName),
  getCanonicalName: (self: ClassObject) =>
    self.target.symbol?.local ? null : sourceName(self, javaName).replaceAll('$', '.'),
  getComponentType: componentOf,
  getSuperclass: ({ target, unboxed }: ClassObject) =>
    unboxed || target.isInterface || !target.superclass
      ? null
      : javaClass(target.element ? anyClass() : target.superclass),
  getEnumConstants: ({ target }: ClassObject) =>
    target.symbol?.classKind === 'enum' ? arrayOf(arrayClass(target), enumConstants(target)) : null,
  isInstance: (self: ClassObject, value: Value) => !self.unboxed && checksInstance(self, value),
  isAssignableFrom: (self: ClassObject, other: ClassObject) =>
    self.unboxed === other.unboxed && other.target.isSubclassOf(self.target),
  desiredAssertionStatus: () => false,
  isInterface: ({ target }: ClassObject) => target.isInterface,
  isArray: ({ target }: ClassObject) => !!target.element,
  isPrimitive: ({ unboxed }: ClassObject) => unboxed,
  isEnum: ({ target }: ClassObject) => target.symbol?.classKind === 'enum',
  cast: (self: ClassObject, value: Value) =>
    value === null || (!self.unboxed && checksInstance(self, value))
      ? value
      : fail('java.lang.ClassCastException', `Cannot cast ${classOf(value).jvmName} to ${javaName(self)}`),
  ...nativesFor(['getConstructor', 'getDeclaredConstructor'], (name) => ({
    [name]: ({ target }: ClassObject, types: ArrayObject<ClassObject>) => findConstructor(target, types.items),
  })),
  newInstance: ({ target }: ClassObject) =>
    findConstructor(target, [], 'java.lang.InstantiationException').newInstance([]),
  toString: (self: ClassObject) =>
    `${self.unboxed ? '' : self.target.isInterface ? 'interface ' : 'class '}${javaName(self)}`,
};

function projectionOf(argument: ReifiedArgument): Value {
  const variance =
    argument && callStatic(classNamed('kotlin.reflect.KVariance'), 'valueOf', argument.variance.toUpperCase());
  return instantiate('kotlin.reflect.KTypeProjection', variance ?? null, argument?.type ?? null);
}

const KTYPE: Natives = {
  classifier: ({ target, nullable, parameterName }: ReifiedType) =>
    parameterName ? unsupported('`KTypeParameter`') : kotlinClass(jvmClassOf(target), !!target.primitive && !nullable),
  arguments: ({ args }: ReifiedType) => arrayList(args.map(projectionOf)),
  isMarkedNullable: ({ nullable }: ReifiedType) => nullable,
  equals: (self: ReifiedType, other: Value) =>
    other instanceof ReifiedType && printReified(self) === printReified(other),
  hashCode: (self: ReifiedType) => hashCodeOf(printReified(self)),
  toString: printReified,
};

function referenceClass(supertype: string): NativeClass {
  return {
    extends: [`kotlin.reflect.${supertype}`, 'kotlin.Function'],
    methods: {
      invoke: invokeClosure,
      get: invokeClosure,
      call: (self: Reference, args: ArrayObject) => invokeClosure(self, ...args.items),
      set: (self: Reference, ...args: Value[]) => self.referent.set!(self, ...args),
      name: ({ referent }: Reference) => referent.name,
      equals: (self: Reference, other: Value) =>
        other instanceof Reference &&
        self.referent.target === other.referent.target &&
        equals(self.boundReceiver, other.boundReceiver),
      hashCode: ({ referent }: Reference) => hashCodeOf(referent.name),
      toString: ({ referent }: Reference) => referent.describe(),
    },
  };
}

export const reflection: NativeModule = {
  classes: {
    'kotlin.jvm.internal.ClassReference': { extends: ['kotlin.reflect.KClass'], methods: KCLASS },
    'kotlin.jvm.internal.TypeReference': { extends: ['kotlin.reflect.KType'], methods: KTYPE },
    'kotlin.jvm.internal.FunctionReference': referenceClass('KFunction'),
    'kotlin.jvm.internal.PropertyReference0': referenceClass('KProperty0'),
    'kotlin.jvm.internal.PropertyReference1': referenceClass('KProperty1'),
    'kotlin.jvm.internal.MutablePropertyReference0': referenceClass('KMutableProperty0'),
    'kotlin.jvm.internal.MutablePropertyReference1': referenceClass('KMutableProperty1'),
    'java.lang.Class': { methods: CLASS },
    'java.lang.reflect.Constructor': {
      methods: { newInstance: (self: Constructor, args: ArrayObject) => self.newInstance(args.items) },
    },
  },
  functions: {
    'kotlin.jvm': {
      'KClass.java': ({ target, unboxed }: ClassObject) => javaClass(target, unboxed),
      'KClass.javaObjectType': ({ target }: ClassObject) => javaClass(target),
      'KClass.javaPrimitiveType': ({ target }: ClassObject) => (target.primitive ? javaClass(target, true) : null),
      'Class.kotlin': ({ target, unboxed }: ClassObject) => kotlinClass(target, unboxed),
      'Any.javaClass': (value: Value) => javaClass(classOf(value)),
    },
    'kotlin.reflect': { typeOf: (type: ReifiedType) => type },
  },
};
