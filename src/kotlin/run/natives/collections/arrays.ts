/** The array classes, `java.util.Arrays`, and the library's intrinsics for arrays. */
import { arrayOf, checkStore, newArray, objectArray, store } from '../../runtime/arrays';
import { arrayClass } from '../../runtime/classes';
import { jvmClassOf } from '../../runtime/erasure';
import { fail, illegalArgument, noSuchElement } from '../../runtime/exceptions';
import { PRIMITIVE_KINDS } from '../../runtime/jvm-names';
import { spend } from '../../runtime/limits';
import { nativesFor, type NativeClass, type NativeModule } from '../../runtime/native';
import { combinedHash, equals, hashCodeOf, joined, orderingOf, stringOf } from '../../runtime/protocols';
import type { ClassObject, ReifiedType } from '../../runtime/reified';
import type { RuntimeClass } from '../../runtime/runtime-class';
import { ArrayObject, type Value } from '../../runtime/values';
import { apply } from '../functional';
import { toArray } from './collection';
import { itemCursor, ITERATOR_METHODS, IteratorObject } from './iterators';
import { asList } from './lists';

const BAD_INDEX = 'java.lang.ArrayIndexOutOfBoundsException';

const reifiedArrayClass = ({ target }: ReifiedType): RuntimeClass => arrayClass(jvmClassOf(target));

function checkRange({ items }: ArrayObject, from: number, to: number): void {
  if (from > to) illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > items.length) fail(BAD_INDEX, `Array index out of range: ${from < 0 ? from : to}`);
}

function copyOfRange(array: ArrayObject, from: number, to: number, cls = array.cls): ArrayObject {
  const copy = newArray(cls, to - from);
  arraycopy(array, from, copy, 0, Math.min(to, array.items.length) - from);
  return copy;
}

function arraycopy(source: ArrayObject, from: number, target: ArrayObject, to: number, length: number): void {
  for (const [role, { items, cls }, start] of [
    ['source', source, from],
    ['destination', target, to],
  ] as const) {
    if (start >= 0 && length >= 0 && start + length <= items.length) continue;
    const kind = cls.unboxed ? cls.element!.simpleName.toLowerCase() : 'object array';
    fail(BAD_INDEX, `arraycopy: last ${role} index ${start + length} out of bounds for ${kind}[${items.length}]`);
  }
  spend(length >> 6);
  if (source === target) return void source.items.copyWithin(to, from, from + length);
  const checks = !source.cls.isSubclassOf(target.cls);
  for (let offset = 0; offset < length; offset++) {
    const item = source.items[from + offset];
    target.items[to + offset] = checks ? checkStore(target.cls, item) : item;
  }
}

/** The JDK's overloads take an optional range of indexes between the array and their other arguments. */
function ranged(
  rangeArity: number,
  action: (array: ArrayObject, from: number, to: number, ...rest: Value[]) => Value | void,
) {
  return (array: ArrayObject, ...args: Value[]): Value | void => {
    const [from, to] = args.length >= rangeArity ? (args.splice(0, 2) as number[]) : [0, array.items.length];
    checkRange(array, from, to);
    spend((to - from) >> 6);
    return action(array, from, to, ...args);
  };
}

export function binarySearch(items: Value[], from: number, to: number, key: Value, comparator: Value): number {
  const compare = orderingOf(comparator);
  let [low, high] = [from, to - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle], key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

type MaybeArray = ArrayObject | null;

function sameItems(a: MaybeArray, b: MaybeArray, same: (x: Value, y: Value) => boolean): boolean {
  return (
    a === b ||
    (!!a && !!b && a.items.length === b.items.length && a.items.every((item, index) => same(item, b.items[index])))
  );
}

const deepEquals = (a: Value, b: Value): boolean =>
  a instanceof ArrayObject && b instanceof ArrayObject ? sameItems(a, b, deepEquals) : equals(a, b);
const deepHashCode = (value: Value): number =>
  value instanceof ArrayObject ? combinedHash(value.items, 1, deepHashCode) : hashCodeOf(value);
const deepToString = (value: Value): string =>
  value instanceof ArrayObject ? joined(value.items.map(deepToString), '[', ']') : stringOf(value);

function arrayNatives(iteratorClass: string): NativeClass {
  return {
    methods: {
      clone: ({ cls, items }: ArrayObject) => arrayOf(cls, items.slice()),
      iterator: ({ items }: ArrayObject) =>
        new IteratorObject(
          itemCursor(items, (index) => noSuchElement(`Index ${index} out of bounds for length ${index}`)),
          iteratorClass,
        ),
    },
  };
}

const primitiveArrayClasses = PRIMITIVE_KINDS.flatMap((kind): [string, NativeClass][] => [
  [`kotlin.${kind}Array`, arrayNatives(`kotlin.jvm.internal.Array${kind}Iterator`)],
  [
    `kotlin.jvm.internal.Array${kind}Iterator`,
    {
      extends: [`kotlin.collections.${kind}Iterator`],
      methods: { ...ITERATOR_METHODS, [`next${kind}`]: ITERATOR_METHODS.next },
    },
  ],
]);

export const arrays: NativeModule = {
  classes: {
    ...Object.fromEntries(primitiveArrayClasses),
    'kotlin.Array': arrayNatives('kotlin.jvm.internal.ArrayIterator'),
    'kotlin.jvm.internal.ArrayIterator': { extends: ['kotlin.collections.Iterator'], methods: ITERATOR_METHODS },
  },
  functions: {
    kotlin: {
      ...nativesFor(PRIMITIVE_KINDS, (kind) => ({
        [`${kind.toLowerCase()}ArrayOf`]: (elements: ArrayObject) => elements,
      })),
      arrayOf: (elements: ArrayObject) => elements,
      arrayOfNulls: (size: number, type: ReifiedType) => newArray(reifiedArrayClass(type), size),
      emptyArray: (type: ReifiedType) => newArray(reifiedArrayClass(type), 0),
    },
    'kotlin.collections': {
      'Array.asList': asList,
      'Array.copyToArrayOfAny': ({ items }: ArrayObject) => objectArray('kotlin.Any', items.slice()),
      'Collection.toTypedArray': (elements: Value, type: ReifiedType) =>
        toArray(elements, newArray(reifiedArrayClass(type), 0)),
      'arrayOfNulls/2': ({ cls }: ArrayObject, size: number) => newArray(cls, size),
      collectionToArray: toArray,
    },
    'java.lang.System': { arraycopy },
    'java.lang.reflect.Array': {
      'newInstance(Class,Int)': ({ target }: ClassObject, size: number) => newArray(arrayClass(target), size),
    },
    'java.util.Arrays': {
      asList,
      copyOf: (array: ArrayObject, size: number, type?: ClassObject) => copyOfRange(array, 0, size, type?.target),
      copyOfRange: (array: ArrayObject, from: number, to: number, type?: ClassObject) =>
        from > to ? illegalArgument(`${from} > ${to}`) : copyOfRange(array, from, to, type?.target),
      fill: ranged(
        3,
        ({ cls, items }, from, to, value) => void items.fill(cls.unboxed ? value : checkStore(cls, value), from, to),
      ),
      sort: ranged(2, ({ items }, from, to, comparator = null) =>
        items
          .slice(from, to)
          .sort(orderingOf(comparator))
          .forEach((item, offset) => (items[from + offset] = item)),
      ),
      setAll: (array: ArrayObject, generate: Value) =>
        array.items.forEach((_, index) => store(array, index, apply(generate, index))),
      binarySearch: ranged(3, ({ items }, from, to, key, comparator = null) =>
        binarySearch(items, from, to, key, comparator),
      ),
      'equals/2': (a: MaybeArray, b: MaybeArray) => sameItems(a, b, equals),
      hashCode: (array: MaybeArray) => (array ? combinedHash(array.items, 1) : 0),
      toString: (array: MaybeArray) => (array ? joined(array.items.map(stringOf), '[', ']') : 'null'),
      deepEquals,
      deepHashCode,
      deepToString,
    },
  },
};
