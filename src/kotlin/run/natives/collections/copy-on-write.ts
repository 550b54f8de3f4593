/** `CopyOnWriteArrayList`, the usual list of listeners: it may change while it is iterated. */
import { outOfBounds } from '../../runtime/exceptions';
import type { NativeModule } from '../../runtime/native';
import type { ArrayObject, Value } from '../../runtime/values';
import { test } from '../functional';
import { ABSTRACT_LIST } from './abstract-list';
import { ABSTRACT_COLLECTION, add, contains, ListObject } from './collection';
import { itemCursor, IteratorObject } from './iterators';
import { growableList } from './lists';

function removeMatching(list: ListObject, matches: (element: Value) => boolean): boolean {
  const { length } = list.items;
  list.items = list.items.filter((element) => !matches(element));
  return list.items.length < length;
}

export const copyOnWrite: NativeModule = {
  classes: {
    'java.util.concurrent.CopyOnWriteArrayList': {
      state: ListObject,
      methods: {
        ...ABSTRACT_COLLECTION,
        ...ABSTRACT_LIST,
        ...growableList((index, size) => outOfBounds(index, size, 'java.lang.ArrayIndexOutOfBoundsException')),
        '<init>(Array)': (list: ListObject, { items }: ArrayObject) => void (list.items = items.slice()),
        iterator: ({ items }: ListObject) => new IteratorObject(itemCursor(items.slice())),
        addIfAbsent: (list: ListObject, element: Value) => !contains(list, element) && add(list, element),
        removeIf: (list: ListObject, predicate: Value) => removeMatching(list, (element) => test(predicate, element)),
        removeAll: (list: ListObject, other: Value) => removeMatching(list, (element) => contains(other, element)),
        retainAll: (list: ListObject, other: Value) => removeMatching(list, (element) => !contains(other, element)),
      },
    },
  },
};
