/** What any list can do through `size`, `get`, `set`, `add` and `removeAt`. */
import { isInstance } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import {
  concurrentModification,
  fail,
  illegalArgument,
  illegalState,
  noSuchElement,
  outOfBounds,
  unsupportedOperation,
} from '../../runtime/exceptions';
import type { NativeModule, Natives } from '../../runtime/native';
import { combinedHash, equals, orderingOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import type { Value } from '../../runtime/values';
import { apply } from '../functional';
import { copyOfElements, CountingChanges, ListObject, sizeOf } from './collection';
import { ITERATOR_METHODS, IteratorObject, type Cursor } from './iterators';

export const elementAt = virtual('kotlin.collections.List', 'get');
export const setElement = virtual('kotlin.collections.MutableList', 'set');
const insertAt = virtual<void>('kotlin.collections.MutableList', 'add');
const removeAt = virtual('kotlin.collections.MutableList', 'removeAt');

export function badPosition(index: number, size: number): never {
  fail('java.lang.IndexOutOfBoundsException', `Index: ${index}, Size: ${size}`);
}

export function checkPosition(index: number, size: number): void {
  if (index < 0 || index > size) badPosition(index, size);
}

class ListCursor implements Cursor {
  private last = -1;
  private expectedChanges: number;
  /** Set where the elements can be read without a virtual call. */
  private readonly direct: ListObject | undefined;

  constructor(
    readonly source: CountingChanges,
    public index: number,
  ) {
    this.expectedChanges = source.modCount;
    this.direct = source instanceof ListObject ? source : undefined;
  }

  hasNext(): boolean {
    return this.index !== (this.direct ? this.direct.items.length : sizeOf(this.source));
  }

  next(): Value {
    this.checkUnchanged();
    if (!this.hasNext()) noSuchElement();
    return this.read(this.index++);
  }

  previous(): Value {
    this.checkUnchanged();
    if (this.index === 0) noSuchElement();
    return this.read(--this.index);
  }

  remove(): void {
    this.change(() => removeAt(this.source, this.current()));
    this.index = this.last;
    this.last = -1;
  }

  set(element: Value): void {
    this.change(() => setElement(this.source, this.current(), element));
  }

  add(element: Value): void {
    this.change(() => insertAt(this.source, this.index++, element));
    this.last = -1;
  }

  private read(index: number): Value {
    this.last = index;
    return this.direct ? this.direct.items[index] : elementAt(this.source, index);
  }

  private current(): number {
    return this.last < 0 ? illegalState() : this.last;
  }

  private change(action: () => void): void {
    this.checkUnchanged();
    action();
    this.expectedChanges = this.source.modCount;
  }

  private checkUnchanged(): void {
    if (this.source.modCount !== this.expectedChanges) concurrentModification();
  }
}

type ListIterator = IteratorObject<ListCursor>;

function listIterator(list: CountingChanges, index = 0): ListIterator {
  if (index !== 0) checkPosition(index, sizeOf(list));
  return new IteratorObject(new ListCursor(list, index), 'java.util.AbstractList$ListItr');
}

class SubList extends CountingChanges {
  private parentChanges: number;

  constructor(
    private readonly parent: CountingChanges,
    private readonly offset: number,
    private length: number,
  ) {
    super(classNamed('java.util.ArrayList$SubList'));
    this.parentChanges = parent.modCount;
  }

  size(): number {
    if (this.parent.modCount !== this.parentChanges) concurrentModification();
    return this.length;
  }

  /** Applies the action to the matching index of the parent, which grows by `growth`. */
  through<T>(index: number, growth: number, action: (parent: Value, index: number) => T): T {
    if (growth > 0) checkPosition(index, this.size());
    else if (index < 0 || index >= this.size()) outOfBounds(index, this.length);
    const result = action(this.parent, this.offset + index);
    this.length += growth;
    this.modCount += Math.abs(growth);
    this.parentChanges = this.parent.modCount;
    return result;
  }
}

function subList(list: CountingChanges, from: number, to: number): SubList {
  if (from < 0) fail('java.lang.IndexOutOfBoundsException', `fromIndex = ${from}`);
  if (to > sizeOf(list)) fail('java.lang.IndexOutOfBoundsException', `toIndex = ${to}`);
  if (from > to) illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  return new SubList(list, from, to - from);
}

/** Writes the rearranged elements back. */
export function rearrange(list: Value, arrange: (items: Value[]) => Value[]): void {
  arrange(copyOfElements(list)).forEach((item, index) => setElement(list, index, item));
}

export function sortList(list: Value, comparator: Value = null): void {
  rearrange(list, (items) => items.sort(orderingOf(comparator)));
}

function listEquals(self: Value, other: Value): boolean {
  if (self === other) return true;
  if (!isInstance(other, classNamed('kotlin.collections.List')) || sizeOf(self) !== sizeOf(other)) return false;
  const others = copyOfElements(other);
  return copyOfElements(self).every((element, index) => equals(element, others[index]));
}

function insertAll(list: Value, index: number, elements: Value): boolean {
  checkPosition(index, sizeOf(list));
  const items = copyOfElements(elements);
  items.forEach((item, offset) => insertAt(list, index + offset, item));
  return items.length > 0;
}

export const ABSTRACT_LIST: Natives = {
  modCount: (self: CountingChanges) => self.modCount,
  'modCount=': (self: CountingChanges, count: number) => void (self.modCount = count),
  iterator: listIterator,
  listIterator,
  subList,
  'add/1'(self: Value, element: Value) {
    insertAt(self, sizeOf(self), element);
    return true;
  },
  'add/2': unsupportedOperation,
  set: unsupportedOperation,
  removeAt: unsupportedOperation,
  'addAll/2': insertAll,
  removeRange(self: Value, from: number, to: number) {
    for (let count = to - from; count > 0; count--) removeAt(self, from);
  },
  'indexOf/1': (self: Value, wanted: Value) => copyOfElements(self).findIndex((element) => equals(wanted, element)),
  'lastIndexOf/1': (self: Value, wanted: Value) =>
    copyOfElements(self).findLastIndex((element) => equals(wanted, element)),
  equals: listEquals,
  hashCode: (self: Value) => combinedHash(copyOfElements(self), 1),
};

export const abstractList: NativeModule = {
  classes: {
    'kotlin.collections.MutableList': {
      methods: {
        sort: sortList,
        replaceAll: (self: Value, operator: Value) =>
          rearrange(self, (items) => items.map((item) => apply(operator, item))),
      },
    },
    'java.util.AbstractList': {
      state: CountingChanges,
      methods: ABSTRACT_LIST,
    },
    'java.util.AbstractList$ListItr': {
      extends: ['kotlin.collections.MutableListIterator'],
      methods: {
        ...ITERATOR_METHODS,
        hasPrevious: ({ cursor }: ListIterator) => cursor.index > 0,
        previous: ({ cursor }: ListIterator) => cursor.previous(),
        nextIndex: ({ cursor }: ListIterator) => cursor.index,
        previousIndex: ({ cursor }: ListIterator) => cursor.index - 1,
        set: ({ cursor }: ListIterator, element: Value) => cursor.set(element),
        add: ({ cursor }: ListIterator, element: Value) => cursor.add(element),
      },
    },
    'java.util.ArrayList$SubList': {
      extends: ['java.util.AbstractList', 'java.util.RandomAccess'],
      methods: {
        size: (self: SubList) => self.size(),
        get: (self: SubList, index: number) => self.through(index, 0, elementAt),
        set: (self: SubList, index: number, element: Value) =>
          self.through(index, 0, (parent, at) => setElement(parent, at, element)),
        'add/2': (self: SubList, index: number, element: Value) =>
          self.through(index, 1, (parent, at) => insertAt(parent, at, element)),
        removeAt: (self: SubList, index: number) => self.through(index, -1, removeAt),
      },
    },
  },
};
