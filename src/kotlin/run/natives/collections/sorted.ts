/** `TreeMap` and `TreeSet`, held in a sorted array. */
import { isInstance } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import { illegalArgument, noSuchElement, nullPointer } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { iteratorOf, orderingOf, stringOf, type Ordering } from '../../runtime/protocols';
import type { ClassObject } from '../../runtime/reified';
import { ArrayObject, type EnumObject, type Value } from '../../runtime/values';
import { reversed } from '../functional';
import { declaringEnum, enumConstants } from '../objects';
import { addAll, copyOfElements } from './collection';
import { KEY_SET, putAll, TABLE_MAP, TABLE_SET } from './maps';
import { Entry, Table, tableObject, TableObject } from './table';

interface Bound {
  key: Value;
  inclusive: boolean;
}

/** The part of the entries that a view shows. `low` and `high` are in ascending order even when the view is not. */
interface Window {
  low?: Bound;
  high?: Bound;
  descending?: boolean;
}

class SortedTable extends Table {
  private readonly compare: Ordering;
  /** Where the entry that was last iterated lies, to spare the comparator. */
  private lastIndex = 0;

  constructor(
    private readonly ascending: Value,
    private readonly shared = { sorted: [] as Entry[], modCount: 0 },
    private readonly window: Window = {},
  ) {
    super();
    this.compare = orderingOf(ascending);
  }

  get comparator(): Value {
    return this.window.descending ? reversed(this.ascending) : this.ascending;
  }

  get modCount(): number {
    return this.shared.modCount;
  }

  get size(): number {
    const [start, end] = this.range();
    return Math.max(0, end - start);
  }

  find(key: Value): Entry | undefined {
    if (key === null && this.ascending === null) nullPointer();
    const entry = this.visibleAt(this.indexAbove(key, true));
    return entry && this.compare(key, entry.key) === 0 ? entry : undefined;
  }

  insert(key: Value, value: Value): void {
    const { low, high } = this.window;
    const outside = (bound: Bound | undefined, side: number): boolean =>
      !!bound && this.compare(key, bound.key) * side >= (bound.inclusive ? 1 : 0);
    if (outside(low, -1) || outside(high, 1)) illegalArgument('key out of range');
    // The JDK compares the first key with itself, to check its type.
    if (this.shared.sorted.length === 0) this.compare(key, key);
    this.shared.sorted.splice(this.indexAbove(key, true), 0, new Entry(key, value));
    this.shared.modCount++;
  }

  delete(entry: Entry): void {
    this.shared.sorted.splice(this.indexOf(entry), 1);
    this.shared.modCount++;
  }

  following(entry: Entry | undefined): Entry | undefined {
    const { descending } = this.window;
    if (entry) return this.visibleAt(this.indexOf(entry) + (descending ? -1 : 1));
    const [start, end] = this.range();
    return this.visibleAt(descending ? end - 1 : start);
  }

  /** The nearest entry at or after the key, in the view's own order. */
  from(key: Value, inclusive: boolean): Entry | undefined {
    const [start, end] = this.range();
    if (this.window.descending) return this.visibleAt(Math.min(end, this.indexAbove(key, !inclusive)) - 1);
    return this.visibleAt(Math.max(start, this.indexAbove(key, inclusive)));
  }

  backwards(): SortedTable {
    return new SortedTable(this.ascending, this.shared, { ...this.window, descending: !this.window.descending });
  }

  between(first: Bound | undefined, last: Bound | undefined): SortedTable {
    const { low, high, descending } = this.window;
    const [newLow, newHigh] = descending ? [last, first] : [first, last];
    if (newLow && newHigh && this.compare(newLow.key, newHigh.key) > 0) illegalArgument('fromKey > toKey');
    return new SortedTable(this.ascending, this.shared, { low: newLow ?? low, high: newHigh ?? high, descending });
  }

  private range(): [number, number] {
    const { low, high } = this.window;
    return [
      low ? this.indexAbove(low.key, low.inclusive) : 0,
      high ? this.indexAbove(high.key, !high.inclusive) : this.shared.sorted.length,
    ];
  }

  private visibleAt(index: number): Entry | undefined {
    const [start, end] = this.range();
    return index >= start && index < end ? this.shared.sorted[(this.lastIndex = index)] : undefined;
  }

  private indexOf(entry: Entry): number {
    const { sorted } = this.shared;
    return sorted[this.lastIndex] === entry ? this.lastIndex : sorted.indexOf(entry);
  }

  /** The index of the first entry above the key, or equal to it. */
  private indexAbove(key: Value, orEqual: boolean): number {
    const { sorted } = this.shared;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(key, sorted[middle].key) >= (orEqual ? 1 : 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

type Sorted = TableObject<SortedTable>;

/** Gives the elements or the map to copy, if there are any. */
function initialize(self: Sorted, source: Value = null): Value {
  const isComparator = source === null || isInstance(source, classNamed('java.util.Comparator'));
  const inherited =
    source instanceof TableObject && source.table instanceof SortedTable ? source.table.comparator : null;
  self.table = new SortedTable(isComparator ? source : inherited);
  return isComparator ? null : source;
}

const NEIGHBOURS: Record<string, (table: SortedTable, key: Value) => Entry | undefined> = {
  ceiling: (table, key) => table.from(key, true),
  higher: (table, key) => table.from(key, false),
  floor: (table, key) => table.backwards().from(key, true),
  lower: (table, key) => table.backwards().from(key, false),
};

const ENDS: Record<string, (table: SortedTable) => Entry | undefined> = {
  First: (table) => table.following(undefined),
  Last: (table) => table.backwards().following(undefined),
};

function poll(table: SortedTable, end: string): Entry | undefined {
  const entry = ENDS[end](table);
  if (entry) table.delete(entry);
  return entry;
}

/** `noun` is `Map` or `Set`. */
function views(noun: string): Natives {
  const view = (table: SortedTable): Sorted => tableObject(`java.util.Tree${noun}`, table);
  const range = ({ table }: Sorted, from: Value, fromInclusive: boolean, to: Value, toInclusive: boolean): Sorted =>
    view(table.between({ key: from, inclusive: fromInclusive }, { key: to, inclusive: toInclusive }));
  return {
    comparator: ({ table }: Sorted) => table.comparator,
    [`descending${noun}`]: ({ table }: Sorted) => view(table.backwards()),
    [`head${noun}`]: ({ table }: Sorted, key: Value, inclusive = false) =>
      view(table.between(undefined, { key, inclusive })),
    [`tail${noun}`]: ({ table }: Sorted, key: Value, inclusive = true) =>
      view(table.between({ key, inclusive }, undefined)),
    [`sub${noun}/2`]: (self: Sorted, from: Value, to: Value) => range(self, from, true, to, false),
    [`sub${noun}/4`]: range,
  };
}

const NAVIGABLE_SET: Natives = {
  ...views('Set'),
  descendingIterator: ({ table }: Sorted) => iteratorOf(keySet(table.backwards())),
  ...nativesFor(Object.keys(NEIGHBOURS), (name) => ({
    [name]: ({ table }: Sorted, key: Value) => NEIGHBOURS[name](table, key)?.key ?? null,
  })),
  ...nativesFor(Object.keys(ENDS), (end) => ({
    [end.toLowerCase()]: ({ table }: Sorted) => (ENDS[end](table) ?? noSuchElement()).key,
    [`poll${end}`]: ({ table }: Sorted) => poll(table, end)?.key ?? null,
  })),
};

const keySet = (table: SortedTable): Sorted => tableObject('java.util.TreeMap$KeySet', table);

const TREE_MAP: Natives = {
  ...TABLE_MAP,
  ...views('Map'),
  '<init>'(self: Sorted, source?: Value) {
    const copied = initialize(self, source);
    if (copied) putAll(self, copied);
  },
  ...synonyms(['keys', 'navigableKeySet'], ({ table }: Sorted) => keySet(table)),
  descendingKeySet: ({ table }: Sorted) => keySet(table.backwards()),
  ...nativesFor(Object.keys(NEIGHBOURS), (name) => ({
    [`${name}Key`]: NAVIGABLE_SET[name],
    [`${name}Entry`]: ({ table }: Sorted, key: Value) => NEIGHBOURS[name](table, key) ?? null,
  })),
  ...nativesFor(Object.keys(ENDS), (end) => ({
    [`${end.toLowerCase()}Key`]: NAVIGABLE_SET[end.toLowerCase()],
    [`${end.toLowerCase()}Entry`]: ({ table }: Sorted) => ENDS[end](table) ?? null,
    [`poll${end}Entry`]: ({ table }: Sorted) => poll(table, end) ?? null,
  })),
};

export const sorted: NativeModule = {
  classes: {
    'java.util.TreeMap': { state: TableObject, methods: TREE_MAP },
    'java.util.EnumMap': {
      state: TableObject,
      methods: {
        ...TABLE_MAP,
        '<init>'(self: Sorted, source: Value) {
          initialize(self);
          if (isInstance(source, classNamed('kotlin.collections.Map'))) putAll(self, source);
        },
      },
    },
    'java.util.TreeMap$KeySet': {
      extends: ['java.util.AbstractSet', 'java.util.NavigableSet'],
      methods: { ...KEY_SET, ...NAVIGABLE_SET },
    },
    'java.util.TreeSet': {
      state: TableObject,
      methods: {
        ...TABLE_SET,
        ...NAVIGABLE_SET,
        '<init>'(self: Sorted, source?: Value) {
          const copied = initialize(self, source);
          if (copied) addAll(self, copyOfElements(copied));
        },
      },
    },
    'java.util.RegularEnumSet': { extends: ['java.util.EnumSet'], methods: TABLE_SET },
  },
  functions: {
    'java.util.EnumSet': {
      noneOf: () => enumSet([]),
      allOf: (type: ClassObject) => enumSet(enumConstants(type.target)),
      copyOf: (elements: Value) => enumSet(copyOfElements(elements)),
      complementOf(set: Value) {
        const members = copyOfElements(set);
        const first = members[0] ?? unsupported('the complement of an empty `EnumSet`');
        return enumSet(enumConstants(declaringEnum(first as EnumObject)).filter((entry) => !members.includes(entry)));
      },
      range: (from: EnumObject, to: EnumObject) =>
        from.ordinal > to.ordinal
          ? illegalArgument(`${stringOf(from)} > ${stringOf(to)}`)
          : enumSet(enumConstants(declaringEnum(from)).slice(from.ordinal, to.ordinal + 1)),
      of: (...elements: Value[]) =>
        enumSet(elements.flatMap((element) => (element instanceof ArrayObject ? element.items : [element]))),
    },
  },
};

function enumSet(elements: Value[]): Value {
  const set = tableObject('java.util.RegularEnumSet', new SortedTable(null));
  addAll(set, elements);
  return set;
}
