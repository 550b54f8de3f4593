/** `KClass`, `KType` and callable references: names and checks, but no access to members. */
import type { TypeParameterSymbol } from '../../types/symbol';
import type { Variance } from '../../types/type';
import { isInstance } from '../runtime/casts';
import { anyClass, classFor, classNamed, enumEntryOf } from '../runtime/classes';
import { jvmClassOf } from '../runtime/erasure';
import { instantiate } from '../runtime/instantiate';
import { nativesFor, type NativeClass, type NativeModule, type Natives } from '../runtime/native';
import { equals, hashCodeOf, identityHash } from '../runtime/protocols';
import {
  ClassObject,
  javaClass,
  javaClassOf,
  kotlinClass,
  printReified,
  ReifiedType,
  reifyType,
  supertypesOf,
  type ReifiedArgument,
} from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import { callStatic, linker } from '../runtime/selector';
import { Instance, Reference, type ArrayObject, type Value } from '../runtime/values';
import { arrayList } from './collections/lists';
import { invokeClosure } from './objects';

export const isAnonymous = (cls: RuntimeClass): boolean => cls.symbol?.classKind === 'anonymous';

function simpleName(cls: RuntimeClass): string | null {
  if (isAnonymous(cls)) return enumEntryOf(cls.symbol!)?.name ?? null;
  return cls.name.replace(/.*[.$]/, '');
}

function qualifiedName(cls: RuntimeClass): string | null {
  return cls.symbol?.local ? null : cls.name.replaceAll('$', '.');
}

const isMarked =
  (modifier: string) =>
  ({ target }: ClassObject): boolean =>
    !!target.symbol?.has(modifier);
export const checksInstance = ({ target }: ClassObject, value: Value): boolean => isInstance(value, target);

class TypeParameter extends Instance {
  constructor(readonly symbol: TypeParameterSymbol) {
    super(classNamed('kotlin.jvm.internal.TypeParameterReference'));
  }
}

/** A class that names no superclass has `Any` last. */
function kotlinSupertypes(type: ClassObject): ReifiedType[] {
  const written = supertypesOf(type).filter(({ target }) => target !== anyClass());
  const needsAny = type.target !== anyClass() && written.every(({ target }) => target.isInterface);
  return needsAny ? [...written, new ReifiedType(anyClass(), false, [])] : written;
}

const KCLASS: Natives = {
  typeParameters: ({ target }: ClassObject) =>
    arrayList((target.symbol?.ownTypeParameters ?? []).map((symbol) => new TypeParameter(symbol))),
  supertypes: (self: ClassObject) => arrayList(kotlinSupertypes(self)),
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
    [`is${name}`]: isMarked(name.toLowerCase()),
  })),
  isAbstract: ({ target }: ClassObject) => target.symbol?.modality === 'abstract',
  isFinal: ({ target }: ClassObject) => target.symbol?.modality === 'final',
  equals: ({ target }: ClassObject, other: Value) =>
    other instanceof ClassObject && other.cls.name !== 'java.lang.Class' && other.target === target,
  hashCode: ({ target }: ClassObject) => identityHash(kotlinClass(target)),
  toString: ({ target }: ClassObject) =>
    `class ${target.symbol?.local || !target.symbol ? (target.element ? target.name : target.jvmName) : target.name.replace(/(?<=[A-Z]\w*)\./g, '$')}`,
};

const varianceEntry = (variance: Variance): Value =>
  callStatic(classNamed('kotlin.reflect.KVariance'), 'valueOf', variance.toUpperCase());

const KTYPE_PARAMETER: Natives = {
  name: ({ symbol }: TypeParameter) => symbol.name,
  variance: ({ symbol }: TypeParameter) => varianceEntry(symbol.variance),
  isReified: ({ symbol }: TypeParameter) => symbol.reified,
  upperBounds: ({ symbol }: TypeParameter) => arrayList(symbol.bounds.map((bound) => reifyType(bound))),
  equals: ({ symbol }: TypeParameter, other: Value) => other instanceof TypeParameter && other.symbol === symbol,
  hashCode: ({ symbol }: TypeParameter) => hashCodeOf(symbol.name),
  toString: ({ symbol: { variance, name } }: TypeParameter) =>
    variance === 'invariant' ? name : `${variance} ${name}`,
};

function projectionOf(argument: ReifiedArgument): Value {
  const variance = argument && varianceEntry(argument.variance);
  return instantiate('kotlin.reflect.KTypeProjection', variance ?? null, argument?.type ?? null);
}

const KTYPE: Natives = {
  classifier: ({ target, nullable, parameter }: ReifiedType) =>
    parameter ? new TypeParameter(parameter) : kotlinClass(jvmClassOf(target), !!target.primitive && !nullable),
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
    'kotlin.jvm.internal.TypeParameterReference': {
      extends: ['kotlin.reflect.KTypeParameter'],
      methods: KTYPE_PARAMETER,
    },
  },
  functions: {
    'kotlin.jvm': {
      'KClass.java': ({ target, unboxed }: ClassObject) => javaClass(target, unboxed),
      'KClass.javaObjectType': ({ target }: ClassObject) => javaClass(target),
      'KClass.javaPrimitiveType': ({ target }: ClassObject) => (target.primitive ? javaClass(target, true) : null),
      'Class.kotlin': ({ target, unboxed }: ClassObject) => kotlinClass(target, unboxed),
      'Any.javaClass': javaClassOf,
    },
    'kotlin.reflect': { typeOf: (type: ReifiedType) => type },
  },
};
