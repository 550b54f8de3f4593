import { isInstance } from './casts';
import { arrayClass, classNamed, classOf } from './classes';
import { primitiveOf } from './erasure';
import { createThrowable, fail, outOfBounds, Thrown } from './exceptions';
import { reserve, SLOT_BYTES } from './limits';
import { whereItWentIn } from './provenance';
import type { RuntimeClass } from './runtime-class';
import { ArrayObject, zeroOf, type PrimitiveKind, type Value } from './values';

export function newArray(cls: RuntimeClass, size: number): ArrayObject {
  if (size < 0) fail('java.lang.NegativeArraySizeException', String(size));
  reserve(size * SLOT_BYTES);
  const zero = zeroOf(primitiveOf({ cls: cls.element!, nullable: !cls.unboxed }));
  return new ArrayObject(cls, new Array<Value>(size).fill(zero));
}

/** Takes the items over, without checking them. */
export function arrayOf<T extends Value>(cls: RuntimeClass, items: T[]): ArrayObject<T> {
  reserve(items.length * SLOT_BYTES);
  return new ArrayObject(cls, items);
}

export function objectArray<T extends Value>(elementClass: string, items: T[]): ArrayObject<T> {
  return arrayOf(arrayClass(classNamed(elementClass)), items);
}

export function primitiveArray<T extends Value>(kind: PrimitiveKind, items: T[]): ArrayObject<T> {
  return arrayOf(classNamed(`kotlin.${kind}Array`), items);
}

function checkIndex(array: ArrayObject, index: number): void {
  if (index < 0 || index >= array.items.length) {
    outOfBounds(index, array.items.length, 'java.lang.ArrayIndexOutOfBoundsException');
  }
}

export function load(array: ArrayObject, index: number): Value {
  checkIndex(array, index);
  return array.items[index];
}

export function store(array: ArrayObject, index: number, value: Value): void {
  checkIndex(array, index);
  array.items[index] = array.cls.unboxed ? value : checkStore(array.cls, value);
}

/** An array of objects checks each store against the element class that it was made with. */
export function checkStore(cls: RuntimeClass, value: Value): Value {
  const element = cls.element!;
  if (value === null || !element.superclass || isInstance(value, element)) return value;
  const actual = classOf(value);
  const exception = createThrowable('java.lang.ArrayStoreException', actual.jvmName);
  exception.wrongValue = { actual: actual.simpleName, expected: element.simpleName, enteredAt: whereItWentIn(value) };
  throw new Thrown(exception);
}
