/** The storage behind maps and sets. */
import { classNamed } from '../../runtime/classes';
import { concurrentModification, illegalState, noSuchElement, unsupportedOperation } from '../../runtime/exceptions';
import { OBJECT_BYTES, reserve } from '../../runtime/limits';
import { Instance, type Value } from '../../runtime/values';
import { IteratorObject } from './iterators';

export class Entry extends Instance {
  constructor(
    public key: Value,
    public value: Value,
  ) {
    super(classNamed('java.util.HashMap$Node'));
    reserve(OBJECT_BYTES);
  }
}

export abstract class Table<E extends Entry = Entry> {
  frozen = false;
  /** Whether a change makes the iterators that are under way fail. */
  readonly failsFast: boolean = true;
  abstract readonly size: number;
  /** Counts the changes that make an iterator fail. */
  abstract readonly modCount: number;

  abstract find(key: Value): E | undefined;
  /** The key must be absent. `computed` is set for `merge` and the `compute` methods, which place a key differently. */
  abstract insert(key: Value, value: Value, computed?: boolean): void;
  abstract delete(entry: E): void;
  /** The first entry, or the one after `entry`. */
  abstract following(entry: E | undefined): E | undefined;

  /** Notes a use of the entry, for a map that is ordered by access. */
  touch(_entry: E): void {}

  /** Prepares for `count` entries to be put at once. */
  expect(_count: number): void {}

  writable(): this {
    return this.frozen ? unsupportedOperation() : this;
  }

  /** Gives the entry that was removed. */
  remove(key: Value): E | undefined {
    const entry = this.writable().find(key);
    if (entry) this.delete(entry);
    return entry;
  }

  clear(): void {
    this.writable();
    for (const entry of this.entries()) this.delete(entry);
  }

  entries(): E[] {
    const entries: E[] = [];
    for (let entry = this.following(undefined); entry; entry = this.following(entry)) entries.push(entry);
    return entries;
  }
}

/** A map, a set, or one of a map's views. */
export class TableObject<T extends Table = Table> extends Instance {
  table!: T;
}

export function tableObject<T extends Table>(className: string, table: T): TableObject<T> {
  return Object.assign(new TableObject<T>(classNamed(className)), { table });
}

export function tableIterator({ table }: TableObject, project: (entry: Entry) => Value): IteratorObject {
  let upcoming = table.following(undefined);
  let last: Entry | undefined;
  let expectedChanges = table.modCount;
  const checkUnchanged = (): void =>
    void (table.modCount === expectedChanges || !table.failsFast || concurrentModification());
  return new IteratorObject({
    source: table,
    hasNext: () => upcoming !== undefined,
    next() {
      checkUnchanged();
      last = upcoming ?? noSuchElement();
      upcoming = table.following(last);
      return project(last);
    },
    remove() {
      checkUnchanged();
      table.writable().delete(last ?? illegalState());
      last = undefined;
      expectedChanges = table.modCount;
    },
  });
}
