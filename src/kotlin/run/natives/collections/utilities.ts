/** `java.util.Collections`. */
import { classNamed, classOf } from '../../runtime/classes';
import { noSuchElement, unsupportedOperation } from '../../runtime/exceptions';
import { nativesFor, synonyms, type NativeClass, type NativeModule, type Natives } from '../../runtime/native';
import { equals, hasNext, iteratorOf, next, orderingOf } from '../../runtime/protocols';
import { memberSelector, methodOf } from '../../runtime/selector';
import type { ArrayObject, Instance, Value } from '../../runtime/values';
import { reversed } from '../functional';
import { randomIndex } from '../random';
import { elementAt, rearrange, setElement, sortList } from './abstract-list';
import { binarySearch } from './arrays';
import { addAll, contains, copyOfElements, CountingChanges, someElement } from './collection';
import { IteratorObject } from './iterators';
import { listOf } from './lists';
import { entriesOf, frozenMap, frozenSet } from './maps';

/** A read-only view. It extends an abstract class of the JDK, whose ways of writing all throw. */
class View extends CountingChanges {
  constructor(
    className: string,
    readonly viewed: Instance,
  ) {
    super(classNamed(`java.util.Collections$Unmodifiable${className}`));
  }
}

function forwarding(owner: string, names: string[]): Natives {
  return nativesFor(names, (name) => ({
    [name]: ({ viewed }: View, ...args: Value[]) =>
      methodOf(classOf(viewed), memberSelector(`kotlin.collections.${owner}`, name, args.length))(viewed, ...args),
  }));
}

const REFUSING = synonyms(
  ['add', 'addAll', 'remove', 'removeAll', 'retainAll', 'clear', 'putAll'],
  unsupportedOperation,
);

function viewClass(superclass: string, methods: Natives): NativeClass {
  return { extends: [`java.util.Abstract${superclass}`], methods: { ...REFUSING, ...methods } };
}

const COLLECTION_VIEW: Natives = {
  ...forwarding('Collection', ['size', 'contains']),
  iterator({ viewed }: View) {
    const iterator = iteratorOf(viewed);
    return new IteratorObject({ source: viewed, hasNext: () => hasNext(iterator), next: () => next(iterator) });
  },
};

function extreme(sign: number, elements: Value, comparator: Value = null): Value {
  const ordering = orderingOf(comparator);
  const items = copyOfElements(elements);
  return items.length === 0
    ? noSuchElement()
    : items.reduce((best, item) => (ordering(item, best) * sign > 0 ? item : best));
}

function shuffled(items: Value[], random: Value): Value[] {
  for (let index = items.length - 1; index > 0; index--) {
    const other = randomIndex(random, index + 1);
    [items[index], items[other]] = [items[other], items[index]];
  }
  return items;
}

const immutableList = (items: Value[]): Value => listOf('java.util.ImmutableCollections$ListN', items);

export const utilities: NativeModule = {
  classes: {
    'java.util.Collections$UnmodifiableCollection': viewClass('Collection', COLLECTION_VIEW),
    'java.util.Collections$UnmodifiableSet': viewClass('Set', COLLECTION_VIEW),
    'java.util.Collections$UnmodifiableList': viewClass('List', forwarding('List', ['size', 'get'])),
    'java.util.Collections$UnmodifiableMap': viewClass('Map', {
      ...forwarding('Map', ['size', 'get', 'containsKey']),
      entries: ({ viewed }: View) => new View('Set', entriesOf(viewed) as Instance),
    }),
  },
  functions: {
    'java.util.List': {
      of: (...elements: Value[]) => immutableList(elements),
      'of(Array)': ({ items }: ArrayObject) => immutableList(items.slice()),
    },
    'java.util.Collections': {
      ...nativesFor(['Collection', 'Set', 'List', 'Map'], (kind) => ({
        [`unmodifiable${kind}`]: (viewed: Instance) => new View(kind, viewed),
        [`synchronized${kind}`]: (collection: Value) => collection,
      })),
      emptyList: () => immutableList([]),
      emptySet: () => frozenSet([]),
      emptyMap: () => frozenMap([]),
      singletonList: (element: Value) => listOf('java.util.Collections$SingletonList', [element]),
      singleton: (element: Value) => frozenSet([element]),
      singletonMap: (key: Value, value: Value) => frozenMap([[key, value]]),
      nCopies: (count: number, element: Value) => immutableList(new Array<Value>(count).fill(element)),
      sort: sortList,
      reverse: (list: Value) => rearrange(list, (items) => items.reverse()),
      fill: (list: Value, element: Value) => rearrange(list, (items) => items.fill(element)),
      shuffle: (list: Value, random: Value) => rearrange(list, (items) => shuffled(items, random)),
      rotate: (list: Value, distance: number) =>
        rearrange(list, (items) => items.map((_, index) => items.at((index - distance) % items.length))),
      swap: (list: Value, i: number, j: number) => void setElement(list, i, setElement(list, j, elementAt(list, i))),
      copy: (target: Value, source: Value) =>
        copyOfElements(source).forEach((item, index) => setElement(target, index, item)),
      addAll: (collection: Value, elements: ArrayObject) => addAll(collection, elements.items),
      max: (elements: Value, comparator: Value) => extreme(1, elements, comparator),
      min: (elements: Value, comparator: Value) => extreme(-1, elements, comparator),
      disjoint: (first: Value, second: Value) => !someElement(first, (element) => contains(second, element)),
      frequency: (elements: Value, wanted: Value) =>
        copyOfElements(elements).filter((item) => equals(wanted, item)).length,
      reverseOrder: (comparator: Value = null) => reversed(comparator),
      binarySearch(list: Value, key: Value, comparator: Value = null) {
        const items = copyOfElements(list);
        return binarySearch(items, 0, items.length, key, comparator);
      },
    },
  },
};
