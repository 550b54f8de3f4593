/** `ArrayList`, and the other lists that keep their elements in an array. */
import { store } from '../../runtime/arrays';
import { classNamed } from '../../runtime/classes';
import { fail, noSuchElement, illegalArgument, outOfBounds, unsupportedOperation } from '../../runtime/exceptions';
import { reserve, SLOT_BYTES, spend } from '../../runtime/limits';
import type { NativeClass, NativeModule, Natives } from '../../runtime/native';
import { equals } from '../../runtime/protocols';
import type { ArrayObject, Value } from '../../runtime/values';
import { badPosition, checkPosition } from './abstract-list';
import { copyOfElements, ListObject } from './collection';

export function listOf(className: string, items: Value[]): ListObject {
  const list = new ListObject(classNamed(className));
  list.items = items;
  return list;
}

export const arrayList = (items: Value[]): ListObject => listOf('java.util.ArrayList', items);

/** The items, about to grow by `growth` or to shrink. */
export function changing(list: ListObject, growth = 0): Value[] {
  if (list.frozen) unsupportedOperation();
  // An added element may be a box that nothing else has counted.
  reserve(growth * 4 * SLOT_BYTES);
  list.modCount++;
  return list.items;
}

export function indexOf({ items }: ListObject, wanted: Value): number {
  spend(items.length >> 6);
  return typeof wanted === 'object' ? items.findIndex((item) => equals(wanted, item)) : items.indexOf(wanted);
}

export function removeElement(list: ListObject, wanted: Value): boolean {
  const index = indexOf(list, wanted);
  if (index >= 0) changing(list).splice(index, 1);
  return index >= 0;
}

export function initializeList(list: ListObject, source?: Value): void {
  if (typeof source === 'number') return source < 0 ? illegalArgument(`Illegal Capacity: ${source}`) : undefined;
  if (source !== undefined) list.items = copyOfElements(source);
}

type BadIndex = (index: number, size: number) => never;

const badArrayIndex: BadIndex = (index, size) => outOfBounds(index, size, 'java.lang.ArrayIndexOutOfBoundsException');

const badBuilderIndex: BadIndex = (index, size) =>
  fail('java.lang.IndexOutOfBoundsException', `index: ${index}, size: ${size}`);

function reading(badIndex: BadIndex): Natives {
  return {
    size: ({ items }: ListObject) => items.length,
    isEmpty: ({ items }: ListObject) => items.length === 0,
    get: ({ items }: ListObject, index: number) =>
      index >= 0 && index < items.length ? items[index] : badIndex(index, items.length),
    'indexOf/1': indexOf,
    contains: (list: ListObject, wanted: Value) => indexOf(list, wanted) >= 0,
  };
}

/** Each list class words a bad index in its own way. */
export function growableList(badIndex: BadIndex): Natives {
  const existing = ({ items }: ListObject, index: number): Value =>
    index >= 0 && index < items.length ? items[index] : badIndex(index, items.length);
  return {
    ...reading(badIndex),
    '<init>': initializeList,
    'add/1': (list: ListObject, element: Value) => changing(list, 1).push(element) > 0,
    'add/2'(list: ListObject, index: number, element: Value) {
      checkPosition(index, list.items.length);
      changing(list, 1).splice(index, 0, element);
    },
    'addAll/1'(list: ListObject, elements: Value) {
      const added = copyOfElements(elements);
      const items = changing(list, added.length);
      for (const element of added) items.push(element);
      return added.length > 0;
    },
    set(list: ListObject, index: number, element: Value) {
      if (list.frozen) unsupportedOperation();
      const previous = existing(list, index);
      list.items[index] = element;
      return previous;
    },
    removeAt(list: ListObject, index: number) {
      const removed = existing(list, index);
      if (index === 0) changing(list).shift();
      else changing(list).splice(index, 1);
      return removed;
    },
    'remove/1': removeElement,
    clear: (list: ListObject) => void (changing(list).length = 0),
    clone: (list: ListObject) => listOf(list.cls.name, list.items.slice()),
    ensureCapacity: () => undefined,
    trimToSize: () => undefined,
  };
}

/** `Arrays.asList`, which `listOf` gives: it writes through to its array, and cannot grow. */
class ArrayView extends ListObject {
  constructor(readonly array: ArrayObject) {
    super(classNamed('java.util.Arrays$ArrayList'));
    this.items = array.items;
  }
}

export const asList = (array: ArrayObject): ListObject => new ArrayView(array);

const LIST_SUPERTYPES = ['java.util.AbstractList', 'java.util.RandomAccess', 'java.io.Serializable'];
const fixedList = (methods: Natives): NativeClass => ({ extends: LIST_SUPERTYPES, state: ListObject, methods });

const top = ({ items }: ListObject): Value => (items.length > 0 ? items.at(-1) : fail('java.util.EmptyStackException'));

export const lists: NativeModule = {
  classes: {
    'java.util.ArrayList': { state: ListObject, methods: growableList(outOfBounds) },
    'kotlin.collections.builders.ListBuilder': fixedList(growableList(badBuilderIndex)),
    'java.util.Collections$SingletonList': fixedList(reading(badPosition)),
    'java.util.ImmutableCollections$ListN': fixedList(reading(outOfBounds)),
    'java.util.Arrays$ArrayList': fixedList({
      ...reading(badArrayIndex),
      set({ array }: ArrayView, index: number, element: Value) {
        const previous = array.items[index];
        store(array, index, element);
        return previous;
      },
    }),
    'java.util.Vector': {
      state: ListObject,
      methods: {
        ...growableList((index) =>
          fail('java.lang.ArrayIndexOutOfBoundsException', `Array index out of range: ${index}`),
        ),
        addElement: (list: ListObject, element: Value) => void changing(list, 1).push(element),
        removeElement,
        firstElement: ({ items }: ListObject) => (items.length > 0 ? items[0] : noSuchElement()),
        lastElement: ({ items }: ListObject) => (items.length > 0 ? items.at(-1) : noSuchElement()),
        elementAt: ({ items }: ListObject, index: number) =>
          index >= items.length
            ? fail('java.lang.ArrayIndexOutOfBoundsException', `${index} >= ${items.length}`)
            : index < 0
              ? badArrayIndex(index, items.length)
              : items[index],
      },
    },
    'java.util.Stack': {
      methods: {
        push(stack: ListObject, element: Value) {
          changing(stack, 1).push(element);
          return element;
        },
        pop(stack: ListObject) {
          top(stack);
          return changing(stack).pop();
        },
        peek: top,
        empty: ({ items }: ListObject) => items.length === 0,
        search({ items }: ListObject, wanted: Value) {
          const index = items.findLastIndex((item) => equals(wanted, item));
          return index < 0 ? -1 : items.length - index;
        },
      },
    },
  },
  functions: {
    'kotlin.collections': {
      createListBuilder: () => listOf('kotlin.collections.builders.ListBuilder', []),
      'build(MutableList)': (list: ListObject) => Object.assign(list, { frozen: true }),
      // The lists that nearly every program makes are not worth resolving the library's source for.
      'mutableListOf/1': (elements: ArrayObject) => arrayList(elements.items),
      'arrayListOf/1': (elements: ArrayObject) => arrayList(elements.items),
    },
  },
};
