import { classNamed } from '../../runtime/classes';
import { noSuchElement, unsupportedOperation } from '../../runtime/exceptions';
import type { NativeModule } from '../../runtime/native';
import { remainingOf } from '../../runtime/protocols';
import { Instance, type Value } from '../../runtime/values';
import { accept } from '../functional';

/** The state behind an iterator. `source` is there so that the memory limit sees what the iterator keeps alive. */
export interface Cursor {
  readonly source: object;
  hasNext(): boolean;
  next(): Value;
  remove?(): void;
}

export class IteratorObject<C extends Cursor = Cursor> extends Instance {
  constructor(
    readonly cursor: C,
    className = 'java.util.AbstractList$Itr',
  ) {
    super(classNamed(className));
  }
}

/** Walks over items that cannot be removed. */
export function itemCursor(
  items: readonly Value[],
  exhausted: (index: number) => never = () => noSuchElement(),
): Cursor {
  let index = 0;
  return {
    source: items,
    hasNext: () => index < items.length,
    next: () => (index < items.length ? items[index++] : exhausted(index)),
  };
}

export const ITERATOR_METHODS = {
  hasNext: ({ cursor }: IteratorObject) => cursor.hasNext(),
  next: ({ cursor }: IteratorObject) => cursor.next(),
  remove: ({ cursor }: IteratorObject) => (cursor.remove ? cursor.remove() : unsupportedOperation()),
};

export const iterators: NativeModule = {
  classes: {
    'java.util.AbstractList$Itr': { extends: ['kotlin.collections.MutableIterator'], methods: ITERATOR_METHODS },
    'kotlin.collections.Iterator': {
      methods: {
        forEachRemaining(iterator: Value, action: Value) {
          for (const element of remainingOf(iterator)) accept(action, element);
        },
      },
    },
  },
};
