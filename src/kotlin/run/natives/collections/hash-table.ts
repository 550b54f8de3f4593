/** Hash tables that grow and order their entries as the JDK's do, since programs print that order. */
import { equals, hashCodeOf } from '../../runtime/protocols';
import type { Value } from '../../runtime/values';
import { Entry, Table } from './table';

export class HashEntry extends Entry {
  hash = 0;
  nextInBucket: HashEntry | undefined;
  older: HashEntry | undefined;
  newer: HashEntry | undefined;
}

const DEFAULT_CAPACITY = 16;
/** A longer chain makes a small table grow. In a large one the JDK builds a tree, which is not modelled. */
const LONG_CHAIN = 8;
const SMALL_TABLE = 64;
/** A larger requested capacity is cut down to this. */
const MAX_INITIAL_CAPACITY = 2 ** 22;

export const powerOfTwoFor = (count: number): number =>
  count <= 1 ? 1 : Math.min(2 ** (32 - Math.clz32(count - 1)), MAX_INITIAL_CAPACITY);

function spread(key: Value): number {
  const hash = hashCodeOf(key);
  return hash ^ (hash >>> 16);
}

export class HashTable extends Table<HashEntry> {
  size = 0;
  modCount = 0;
  /** Empty until the first insertion. */
  protected buckets: (HashEntry | undefined)[] = [];
  /** Zero for the default. */
  private initialCapacity: number;

  constructor(
    capacity?: number,
    private readonly loadFactor = 0.75,
  ) {
    super();
    this.initialCapacity = capacity === undefined ? 0 : powerOfTwoFor(capacity);
  }

  find(key: Value): HashEntry | undefined {
    if (this.size === 0) return undefined;
    const hash = spread(key);
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    while (entry && !(entry.hash === hash && (entry.key === key || equals(key, entry.key)))) entry = entry.nextInBucket;
    return entry;
  }

  insert(key: Value, value: Value, computed = false): HashEntry {
    const entry = new HashEntry(key, value);
    entry.hash = spread(key);
    if (this.buckets.length === 0 || (computed && this.isOverloaded(this.size))) this.grow();
    const chainLength = this.link(entry, computed);
    this.size++;
    this.modCount++;
    if (chainLength >= LONG_CHAIN && this.buckets.length < SMALL_TABLE) this.grow();
    if (!computed && this.isOverloaded(this.size)) this.grow();
    return entry;
  }

  delete(entry: HashEntry): void {
    const index = entry.hash & (this.buckets.length - 1);
    let previous = this.buckets[index]!;
    if (previous === entry) {
      this.buckets[index] = entry.nextInBucket;
    } else {
      while (previous.nextInBucket !== entry) previous = previous.nextInBucket!;
      previous.nextInBucket = entry.nextInBucket;
    }
    this.size--;
    this.modCount++;
  }

  following(entry: HashEntry | undefined): HashEntry | undefined {
    const { buckets } = this;
    let found = entry?.nextInBucket;
    let index = entry ? (entry.hash & (buckets.length - 1)) + 1 : 0;
    while (!found && index < buckets.length) found = buckets[index++];
    return found;
  }

  override expect(count: number): void {
    if (count === 0) return;
    if (this.buckets.length > 0) while (this.isOverloaded(count)) this.grow();
    else this.initialCapacity = Math.max(this.initialCapacity, powerOfTwoFor(Math.trunc(count / this.loadFactor + 1)));
  }

  protected isOverloaded(count: number): boolean {
    return count > Math.trunc(this.buckets.length * this.loadFactor);
  }

  /** Returns how many entries come before it in its bucket. */
  protected link(entry: HashEntry, atHead: boolean): number {
    const index = entry.hash & (this.buckets.length - 1);
    let tail = this.buckets[index];
    entry.nextInBucket = atHead ? tail : undefined;
    if (atHead || !tail) {
      this.buckets[index] = entry;
      return 0;
    }
    let count = 1;
    for (; tail.nextInBucket; count++) tail = tail.nextInBucket;
    tail.nextInBucket = entry;
    return count;
  }

  protected grow(): void {
    const old = this.buckets;
    this.buckets = new Array<undefined>(old.length * 2 || this.initialCapacity || DEFAULT_CAPACITY).fill(undefined);
    for (const first of old) if (first) this.move(first);
  }

  /** Moves a chain to the grown table. */
  protected move(first: HashEntry): void {
    let entry: HashEntry | undefined = first;
    while (entry) {
      const next: HashEntry | undefined = entry.nextInBucket;
      this.link(entry, false);
      entry = next;
    }
  }
}

/** Iterates from the oldest entry to the newest. */
export class LinkedTable extends HashTable {
  private oldest: HashEntry | undefined;
  private newest: HashEntry | undefined;

  constructor(private readonly accessOrder = false) {
    super();
  }

  override insert(key: Value, value: Value): HashEntry {
    return this.append(super.insert(key, value));
  }

  override delete(entry: HashEntry): void {
    super.delete(entry);
    this.detach(entry);
  }

  override following(entry: HashEntry | undefined): HashEntry | undefined {
    return entry ? entry.newer : this.oldest;
  }

  override touch(entry: HashEntry): void {
    if (!this.accessOrder || entry === this.newest) return;
    this.detach(entry);
    this.append(entry);
    this.modCount++;
  }

  private append(entry: HashEntry): HashEntry {
    entry.older = this.newest;
    entry.newer = undefined;
    if (this.newest) this.newest.newer = entry;
    else this.oldest = entry;
    return (this.newest = entry);
  }

  private detach({ older, newer }: HashEntry): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}
