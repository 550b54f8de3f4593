/** `LinkedList`, `java.util.ArrayDeque` and `PriorityQueue`. */
import { checkCast, isInstance } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import { concurrentModification, noSuchElement, nullPointer } from '../../runtime/exceptions';
import { synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { orderingOf } from '../../runtime/protocols';
import type { Value } from '../../runtime/values';
import { badPosition } from './abstract-list';
import { copyOfElements, ListObject } from './collection';
import { itemCursor, IteratorObject } from './iterators';
import { changing, growableList, indexOf, initializeList, removeElement } from './lists';

const nonNull = (element: Value): Value => (element === null ? nullPointer() : element);

function dequeMethods(admit: (element: Value) => Value): Natives {
  const addFirst = (deque: ListObject, element: Value): boolean => changing(deque, 1).unshift(admit(element)) > 0;
  const addLast = (deque: ListObject, element: Value): boolean => changing(deque, 1).push(admit(element)) > 0;
  return {
    ...synonyms(['addFirst', 'offerFirst', 'push'], addFirst),
    ...synonyms(['addLast', 'offerLast', 'offer', 'add/1'], addLast),
    ...taking(['removeFirst', 'remove/0', 'pop'], ['pollFirst', 'poll'], (deque) => changing(deque).shift()),
    ...taking(['removeLast'], ['pollLast'], (deque) => changing(deque).pop()),
    ...taking(['getFirst', 'element'], ['peekFirst', 'peek'], ({ items }) => items[0]),
    ...taking(['getLast'], ['peekLast'], ({ items }) => items.at(-1)),
    removeFirstOccurrence: removeElement,
    descendingIterator: ({ items }: ListObject) => new IteratorObject(itemCursor(items.toReversed())),
  };
}

/** On an empty queue the methods named `strict` throw, and those named `lenient` give null. */
function taking(strict: string[], lenient: string[], take: (queue: ListObject) => Value): Natives {
  return {
    ...synonyms(strict, (queue: ListObject) => (queue.items.length > 0 ? take(queue) : noSuchElement())),
    ...synonyms(lenient, (queue: ListObject) => (queue.items.length > 0 ? take(queue) : null)),
  };
}

/** Iterates in the order of the array. */
function queueIterator<Q extends ListObject>(queue: Q, remove: (queue: Q, element: Value) => boolean): IteratorObject {
  const cursor = itemCursor(queue.items.slice());
  let expectedChanges = queue.modCount;
  let last: Value;
  return new IteratorObject({
    ...cursor,
    next: () => (queue.modCount === expectedChanges ? (last = cursor.next()) : concurrentModification()),
    remove() {
      remove(queue, last);
      expectedChanges = queue.modCount;
    },
  });
}

const SIZED: Natives = {
  size: ({ items }: ListObject) => items.length,
  clear: (queue: ListObject) => void (changing(queue).length = 0),
};

/** A binary heap, laid out as the JDK's is, since printing a queue shows the layout. */
class Heap extends ListObject {
  comparator: Value = null;

  offer(element: Value): boolean {
    if (this.comparator === null) checkCast(element, classNamed('kotlin.Comparable'));
    this.siftUp(changing(this, 1).length, nonNull(element));
    return true;
  }

  removeAt(index: number): Value {
    const items = changing(this);
    const removed = items[index];
    const moved = items.pop();
    if (index < items.length && this.siftDown(index, moved) === index) this.siftUp(index, moved);
    return removed;
  }

  heapify(): void {
    for (let index = (this.items.length >> 1) - 1; index >= 0; index--) this.siftDown(index, this.items[index]);
  }

  private siftUp(start: number, element: Value): void {
    const compare = orderingOf(this.comparator);
    let index = start;
    for (let parent; index > 0 && compare(element, this.items[(parent = (index - 1) >> 1)]) < 0; index = parent) {
      this.items[index] = this.items[parent];
    }
    this.items[index] = element;
  }

  private siftDown(start: number, element: Value): number {
    const { items } = this;
    const compare = orderingOf(this.comparator);
    let index = start;
    while (index < items.length >> 1) {
      let child = 2 * index + 1;
      if (child + 1 < items.length && compare(items[child], items[child + 1]) > 0) child++;
      if (compare(element, items[child]) <= 0) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = element;
    return index;
  }
}

function initializeHeap(heap: Heap, ...args: Value[]): void {
  const source = args.at(-1);
  if (source === undefined || typeof source === 'number') return;
  if (!isInstance(source, classNamed('kotlin.collections.Collection'))) return void (heap.comparator = source);
  heap.comparator = source instanceof Heap ? source.comparator : null;
  heap.items = copyOfElements(source);
  heap.heapify();
}

function removeFromHeap(heap: Heap, element: Value): boolean {
  const index = indexOf(heap, element);
  if (index >= 0) heap.removeAt(index);
  return index >= 0;
}

export const queues: NativeModule = {
  classes: {
    'java.util.LinkedList': {
      state: ListObject,
      methods: { ...growableList(badPosition), ...dequeMethods((element) => element) },
    },
    'java.util.ArrayDeque': {
      state: ListObject,
      methods: {
        ...SIZED,
        ...dequeMethods(nonNull),
        '<init>': initializeList,
        iterator: (deque: ListObject) => queueIterator(deque, removeElement),
      },
    },
    'java.util.PriorityQueue': {
      state: Heap,
      methods: {
        ...SIZED,
        ...taking(['remove/0'], ['poll'], (heap) => (heap as Heap).removeAt(0)),
        ...taking(['element'], ['peek'], ({ items }) => items[0]),
        ...synonyms(['add', 'offer'], (heap: Heap, element: Value) => heap.offer(element)),
        '<init>': initializeHeap,
        'remove/1': removeFromHeap,
        comparator: (heap: Heap) => heap.comparator,
        iterator: (heap: Heap) => queueIterator(heap, removeFromHeap),
      },
    },
  },
};
