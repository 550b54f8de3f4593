/** The JVM's `instanceof`, `checkcast` and unboxing. */
import { classNamed, classOf } from './classes';
import { CONVERSIONS, type Numeric } from './conversions';
import { primitiveOf, type Erasure } from './erasure';
import { createThrowable, nullPointer, Thrown } from './exceptions';
import { whereItWentIn } from './provenance';
import type { RuntimeClass } from './runtime-class';
import { virtual } from './selector';
import { Boxed, Closure, Instance, type PrimitiveKind, type Value } from './values';

export function isInstance(value: Value, cls: RuntimeClass): boolean {
  if (value === null) return false;
  if (cls.arity !== undefined && value instanceof Closure) return value.arity === cls.arity;
  return classOf(value).isSubclassOf(cls);
}

/** Null passes, as on the JVM. */
export function checkCast(value: Value, cls: RuntimeClass): Value {
  return value === null || isInstance(value, cls) ? value : failCast(value, cls);
}

/** `shown` is the class to name in the explanation, where the JVM tests for a wider one. */
export function failCast(value: Value, cls: RuntimeClass, shown = cls): never {
  const actual = classOf(value);
  const exception = createThrowable('java.lang.ClassCastException', castMessage(actual, cls));
  exception.wrongValue = { actual: actual.simpleName, expected: shown.simpleName, enteredAt: whereItWentIn(value) };
  throw new Thrown(exception);
}

function castMessage(actual: RuntimeClass, expected: RuntimeClass): string {
  const [from, to] = [actual.jvmName, expected.jvmName];
  if (from === to || expected.name.startsWith('kotlin.collections.Mutable')) {
    return `${from} cannot be cast to ${expected.name}`;
  }
  const [fromModule, toModule] = [moduleOf(actual), moduleOf(expected)];
  const modules =
    fromModule === toModule
      ? `${from} and ${to} are in ${toModule}`
      : `${from} is in ${fromModule}; ${to} is in ${toModule}`;
  return `class ${from} cannot be cast to class ${to} (${modules})`;
}

function moduleOf(cls: RuntimeClass): string {
  if (cls.element) return moduleOf(cls.element);
  return cls.jvmName.startsWith('java.') ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

export type Coercion = (value: Value) => Value;

/** What the JVM does to use a value of the static type `from` as a `to`. Absent if it does nothing. */
export function coercion(from: Erasure, to: Erasure): Coercion | undefined {
  const { cls } = to;
  if (cls.name === 'kotlin.Nothing' || cls.name === 'kotlin.Unit') return undefined;
  if (from.cls.name === 'kotlin.Nothing' && !from.nullable) return undefined;
  const kind = primitiveOf(to);
  if (kind) return primitiveOf(from) === kind ? undefined : unboxing(kind, cls);
  if (from.cls.isSubclassOf(cls) || from.cls.name === 'kotlin.Nothing') return undefined;
  if (cls.name === 'kotlin.String') {
    return (value) => (typeof value === 'string' || value === null ? value : failCast(value, cls));
  }
  let passed: RuntimeClass = cls;
  return (value) => {
    if (!(value instanceof Instance)) return checkCast(value, cls);
    if (value.cls !== passed) passed = (checkCast(value, cls) as Instance).cls;
    return value;
  };
}

/** A number is unboxed through `Number`, so a `Double` that was smuggled in among `Int`s is silently converted. */
function unboxing(kind: PrimitiveKind, cls: RuntimeClass): Coercion {
  const convert: Coercion = (value) => {
    if (value === null) nullPointer(`A null was used as ${kind === 'Int' ? 'an' : 'a'} ${kind}`);
    if (kind === 'Boolean' || kind === 'Char') return failCast(value, cls);
    const number = classNamed('kotlin.Number');
    if (!isInstance(value, number)) failCast(value, number, cls);
    return value instanceof Instance
      ? virtual('kotlin.Number', `to${kind}`)(value)
      : CONVERSIONS[kind](value as Numeric);
  };
  if (kind === 'Int') return (value) => (typeof value === 'number' ? value : convert(value));
  if (kind === 'Long') return (value) => (typeof value === 'bigint' ? value : convert(value));
  if (kind === 'Boolean') return (value) => (typeof value === 'boolean' ? value : convert(value));
  return (value) => (value instanceof Boxed && value.kind === kind ? value : convert(value));
}
