/** The tables of `ConcurrentHashMap` and `Hashtable`, which order their entries differently from `HashMap`. */
import { nullPointer } from '../../runtime/exceptions';
import { equals, hashCodeOf } from '../../runtime/protocols';
import type { Value } from '../../runtime/values';
import { HashTable, powerOfTwoFor, type HashEntry } from './hash-table';
import { Entry, Table } from './table';

export class ConcurrentTable extends HashTable {
  override readonly failsFast = false;

  constructor(capacity?: number) {
    super(capacity === undefined ? undefined : Math.trunc(1 + capacity / 0.75));
  }

  override insert(key: Value, value: Value): HashEntry {
    return key === null || value === null ? nullPointer() : super.insert(key, value);
  }

  override expect(count: number): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    while (wanted > this.buckets.length * 0.75) this.grow();
  }

  protected override isOverloaded(count: number): boolean {
    return super.isOverloaded(count + 1);
  }

  /** The run at the end of a chain that goes to one bucket stays as it is. The others go before it, reversed. */
  protected override move(first: HashEntry): void {
    const chain: HashEntry[] = [];
    for (let entry: HashEntry | undefined = first; entry; entry = entry.nextInBucket) chain.push(entry);
    const bucketOf = ({ hash }: HashEntry): number => hash & (this.buckets.length - 1);
    const runStart = chain.findLastIndex((entry) => bucketOf(entry) !== bucketOf(chain.at(-1)!)) + 1;
    for (const entry of chain.slice(runStart)) this.link(entry, false);
    for (const entry of chain.slice(0, runStart)) this.link(entry, true);
  }
}

class LegacyEntry extends Entry {
  hash = 0;
}

/** Iterates from the last bucket to the first, and in a bucket from the newest entry to the oldest. */
export class LegacyTable extends Table<LegacyEntry> {
  size = 0;
  modCount = 0;
  private buckets: (LegacyEntry[] | undefined)[];

  constructor(
    capacity = 11,
    private readonly loadFactor = 0.75,
  ) {
    super();
    this.buckets = new Array<undefined>(capacity || 1);
  }

  find(key: Value): LegacyEntry | undefined {
    const hash = key === null ? nullPointer() : hashCodeOf(key);
    return this.buckets[this.indexOf(hash)]?.find((entry) => entry.hash === hash && equals(entry.key, key));
  }

  insert(key: Value, value: Value): void {
    if (value === null) nullPointer();
    if (this.size >= Math.trunc(this.buckets.length * this.loadFactor)) {
      const entries = this.entries();
      this.buckets = new Array<undefined>(this.buckets.length * 2 + 1);
      for (const entry of entries) this.link(entry);
    }
    this.link(Object.assign(new LegacyEntry(key, value), { hash: hashCodeOf(key) }));
    this.size++;
    this.modCount++;
  }

  delete(entry: LegacyEntry): void {
    const chain = this.buckets[this.indexOf(entry.hash)]!;
    chain.splice(chain.indexOf(entry), 1);
    this.size--;
    this.modCount++;
  }

  following(entry: LegacyEntry | undefined): LegacyEntry | undefined {
    let index = entry ? this.indexOf(entry.hash) : this.buckets.length;
    let found = entry && this.buckets[index]![this.buckets[index]!.indexOf(entry) + 1];
    while (!found && index > 0) found = this.buckets[--index]?.[0];
    return found;
  }

  private indexOf(hash: number): number {
    return (hash & 0x7fffffff) % this.buckets.length;
  }

  private link(entry: LegacyEntry): void {
    (this.buckets[this.indexOf(entry.hash)] ??= []).unshift(entry);
  }
}
