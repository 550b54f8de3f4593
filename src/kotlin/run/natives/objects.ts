/** `Any`, enums, lambdas and `java.util.Objects`. */
import { failCast } from '../runtime/casts';
import { classNamed } from '../runtime/classes';
import { fail, nullPointer } from '../runtime/exceptions';
import type { NativeModule } from '../runtime/native';
import {
  combinedHash,
  equals,
  hashCodeOf,
  identical,
  identityHash,
  startToString,
  stringOf,
} from '../runtime/protocols';
import { javaClass, type ClassObject, type ReifiedType } from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import { callStatic } from '../runtime/selector';
import { EnumObject, Instance, orElse, type ArrayObject, type Closure, type Value } from '../runtime/values';

export function enumConstants(cls: RuntimeClass): Value[] {
  return (callStatic(cls, 'values') as ArrayObject).items;
}

/** The class of an entry with a body is a subclass of the enum. */
export function declaringEnum({ cls }: EnumObject): RuntimeClass {
  return cls.symbol?.classKind === 'enum' ? cls : cls.superclass!;
}

function shallowCopy(original: Instance): Instance {
  if (!original.cls.isSubclassOf(classNamed('kotlin.Cloneable')))
    fail('java.lang.CloneNotSupportedException', original.cls.jvmName);
  const copy = original.cls.allocate();
  original.fields.forEach((value, index) => (copy.fields[index] = value));
  return copy;
}

export const invokeClosure = (self: Closure, ...args: Value[]): ReturnType<Closure['invoke']> =>
  self.invoke(self, ...args);

export const objects: NativeModule = {
  classes: {
    'kotlin.Any': {
      methods: {
        '<init>': () => undefined,
        'toString/0': (self: Value) =>
          self instanceof Instance
            ? `${self.cls.jvmName}@${(hashCodeOf(self) >>> 0).toString(16)}`
            : startToString(self),
        'hashCode/0': (self: Value) => (self instanceof Instance ? identityHash(self) : hashCodeOf(self)),
        'equals(Any)': identical,
        clone: shallowCopy,
      },
    },
    'kotlin.Enum': {
      state: EnumObject,
      methods: {
        '<init>': () => undefined,
        name: ({ name }: EnumObject) => name,
        ordinal: ({ ordinal }: EnumObject) => ordinal,
        'toString/0': ({ name }: EnumObject) => name,
        'compareTo(Enum)': compareEntries,
        'compareTo(Any)': compareEntries,
        getDeclaringClass: (self: EnumObject) => javaClass(declaringEnum(self)),
      },
    },
    MainKt$$Lambda: { extends: ['kotlin.Function'], methods: { invoke: invokeClosure } },
  },
  functions: {
    kotlin: {
      enumValues: ({ target }: ReifiedType) => callStatic(target, 'values'),
      enumValueOf: (name: string, { target }: ReifiedType) => callStatic(target, 'valueOf', name),
      // The JVM runs with assertions off.
      assert: () => undefined,
    },
    'java.lang.Enum': { valueOf: ({ target }: ClassObject, name: string) => callStatic(target, 'valueOf', name) },
    'kotlin.enums': { 'enumEntries/0': ({ target }: ReifiedType) => callStatic(target, 'entries') },
    'java.util.Objects': {
      equals,
      hashCode: hashCodeOf,
      hash: ({ items }: ArrayObject) => combinedHash(items, 1),
      'toString/1': stringOf,
      'toString/2': (value: Value, fallback: string) => (value === null ? fallback : stringOf(value)),
      isNull: (value: Value) => value === null,
      nonNull: (value: Value) => value !== null,
      requireNonNullElse: (value: Value, other: Value) =>
        orElse(value, () => orElse(other, () => nullPointer('defaultObj'))),
      'requireNonNull/1': (value: Value) => orElse(value, () => nullPointer()),
      'requireNonNull(Any,String)': (value: Value, message: string) => orElse(value, () => nullPointer(message)),
    },
  },
};

function compareEntries(self: EnumObject, other: Value): number {
  if (!(other instanceof EnumObject)) failCast(other, classNamed('kotlin.Enum'));
  return declaringEnum(self) === declaringEnum(other)
    ? self.ordinal - other.ordinal
    : fail('java.lang.ClassCastException');
}
