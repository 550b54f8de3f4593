/** What any collection can do through its iterator. */
import { arrayOf, checkStore, objectArray } from '../../runtime/arrays';
import { isInstance } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import { unsupportedOperation } from '../../runtime/exceptions';
import { reserve, SLOT_BYTES } from '../../runtime/limits';
import type { NativeModule, Natives } from '../../runtime/native';
import { elementsOf, equals, hashCodeOf, hasNext, iteratorOf, joined, next, stringOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import { Instance, type ArrayObject, type Value } from '../../runtime/values';
import { accept, test } from '../functional';

export const sizeOf = virtual<number>('kotlin.collections.Collection', 'size');
export const contains = virtual<boolean>('kotlin.collections.Collection', 'contains');
export const add = virtual<boolean>('kotlin.collections.MutableCollection', 'add');
const removeCurrent = virtual<void>('kotlin.collections.MutableIterator', 'remove');

/** Counts the changes that make an iterator fail. */
export class CountingChanges extends Instance {
  modCount = 0;
}

/** A list, a deque or a heap whose elements lie in a JavaScript array. */
export class ListObject extends CountingChanges {
  items: Value[] = [];
  /** A finished `buildList`. */
  frozen = false;
}

/** A new array of the elements. */
export function copyOfElements(iterable: Value): Value[] {
  const items =
    iterable instanceof ListObject && !iterable.cls.isUsers ? iterable.items.slice() : [...elementsOf(iterable)];
  reserve(items.length * SLOT_BYTES);
  return items;
}

export function someElement(iterable: Value, matches: (element: Value) => boolean): boolean {
  for (const element of elementsOf(iterable)) if (matches(element)) return true;
  return false;
}

export function addAll(collection: Value, elements: Iterable<Value>): boolean {
  let changed = false;
  for (const element of elements) changed = add(collection, element) || changed;
  return changed;
}

export function removeWhere(collection: Value, matches: (element: Value) => boolean, firstOnly = false): boolean {
  let changed = false;
  for (const iterator = iteratorOf(collection); !(changed && firstOnly) && hasNext(iterator);) {
    if (!matches(next(iterator))) continue;
    removeCurrent(iterator);
    changed = true;
  }
  return changed;
}

export function toArray(collection: Value, target?: ArrayObject): ArrayObject {
  const items = copyOfElements(collection);
  if (!target) return objectArray('kotlin.Any', items);
  for (const item of items) checkStore(target.cls, item);
  if (target.items.length < items.length) return arrayOf(target.cls, items);
  if (target.items.length > items.length) items.push(null);
  items.forEach((item, index) => (target.items[index] = item));
  return target;
}

const containsAll = (self: Value, other: Value): boolean => !someElement(other, (element) => !contains(self, element));

export const ABSTRACT_COLLECTION: Natives = {
  isEmpty: (self: Value) => sizeOf(self) === 0,
  contains: (self: Value, wanted: Value) => someElement(self, (element) => equals(wanted, element)),
  containsAll,
  'add/1': unsupportedOperation,
  'addAll/1': (self: Value, other: Value) => addAll(self, copyOfElements(other)),
  'remove/1': (self: Value, wanted: Value) => removeWhere(self, (element) => equals(wanted, element), true),
  removeAll: (self: Value, other: Value) => removeWhere(self, (element) => contains(other, element)),
  retainAll: (self: Value, other: Value) => removeWhere(self, (element) => !contains(other, element)),
  clear: (self: Value) => void removeWhere(self, () => true),
  'toArray/0': toArray,
  'toArray(Array)': toArray,
  toString: (self: Value) =>
    joined(
      copyOfElements(self).map((element) => (element === self ? '(this Collection)' : stringOf(element))),
      '[',
      ']',
    ),
};

export const collection: NativeModule = {
  classes: {
    'kotlin.collections.Iterable': {
      methods: {
        forEach(self: Value, action: Value) {
          for (const element of elementsOf(self)) accept(action, element);
        },
      },
    },
    'kotlin.collections.MutableCollection': {
      methods: {
        removeIf: (self: Value, predicate: Value) => removeWhere(self, (element) => test(predicate, element)),
      },
    },
    'java.util.AbstractCollection': {
      methods: ABSTRACT_COLLECTION,
    },
    'java.util.AbstractSet': {
      methods: {
        equals: (self: Value, other: Value) =>
          self === other ||
          (isInstance(other, classNamed('kotlin.collections.Set')) &&
            sizeOf(self) === sizeOf(other) &&
            containsAll(self, other)),
        hashCode: (self: Value) =>
          copyOfElements(self).reduce<number>((hash, element) => (hash + hashCodeOf(element)) | 0, 0),
      },
    },
  },
};
