/** What any map can do, and the maps and sets that a `Table` holds. */
import { isInstance } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import { concurrentModification, illegalArgument, unsupportedOperation } from '../../runtime/exceptions';
import type { NativeClass, NativeModule, Natives } from '../../runtime/native';
import { elementsOf, equals, hashCodeOf, joined, orderingOf, remainingOf, stringOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import { orElse, type Boxed, type Value } from '../../runtime/values';
import { accept, apply, comparator } from '../functional';
import { addAll, copyOfElements, removeWhere, sizeOf, someElement } from './collection';
import { HashTable, LinkedTable } from './hash-table';
import { arrayList } from './lists';
import { ConcurrentTable } from './synchronized-tables';
import { tableIterator, tableObject, TableObject, type Entry, type Table } from './table';

const MAP = 'kotlin.collections.Map';
export const entriesOf = virtual(MAP, 'entries');
export const mapSize = virtual<number>(MAP, 'size');
const containsKey = virtual<boolean>(MAP, 'containsKey');
export const valueAt = virtual(MAP, 'get');
export const put = virtual('kotlin.collections.MutableMap', 'put');
const removeKey = virtual('kotlin.collections.MutableMap', 'remove');
const keyOf = virtual('kotlin.collections.Map.Entry', 'key');
const valueOf = virtual('kotlin.collections.Map.Entry', 'value');
const setValue = virtual('kotlin.collections.MutableMap.MutableEntry', 'setValue');
const removesEldest = virtual<boolean>('java.util.LinkedHashMap', 'removeEldestEntry');

function pairsOf(map: Value): [Value, Value][] {
  return copyOfElements(entriesOf(map)).map((entry) => [keyOf(entry), valueOf(entry)]);
}

function holds(map: Value, key: Value, value: Value): boolean {
  return equals(value, valueAt(map, key)) && (value !== null || containsKey(map, key));
}

function putInTable(map: TableObject, key: Value, value: Value, computed = false): Value {
  const table = map.table.writable();
  const entry = table.find(key);
  if (!entry) {
    table.insert(key, value, computed);
    if (map.cls.isUsers && table instanceof LinkedTable && removesEldest(map, table.following(undefined)))
      table.delete(table.following(undefined)!);
    return null;
  }
  const previous = entry.value;
  entry.value = value;
  table.touch(entry);
  return previous;
}

export function putAll(map: TableObject, from: Value): void {
  map.table.writable().expect(mapSize(from));
  for (const [key, value] of pairsOf(from)) putInTable(map, key, value);
}

/** Stores what `compute` gives, or removes the key for null. */
function storeComputed(map: Value, key: Value, compute: () => Value): Value {
  const changes = map instanceof TableObject && map.table.modCount;
  const value = compute();
  if (map instanceof TableObject && map.table.modCount !== changes) concurrentModification();
  if (value === null) removeKey(map, key);
  else if (map instanceof TableObject) putInTable(map, key, value, true);
  else put(map, key, value);
  return value;
}

const MUTABLE_MAP_DEFAULTS: Natives = {
  putIfAbsent: (map: Value, key: Value, value: Value) => orElse(valueAt(map, key), () => put(map, key, value)),
  'remove/2': (map: Value, key: Value, value: Value) => holds(map, key, value) && (removeKey(map, key), true),
  'replace/2': (map: Value, key: Value, value: Value) => (containsKey(map, key) ? put(map, key, value) : null),
  'replace/3': (map: Value, key: Value, old: Value, value: Value) =>
    holds(map, key, old) && (put(map, key, value), true),
  replaceAll(map: Value, transform: Value) {
    for (const entry of elementsOf(entriesOf(map))) setValue(entry, apply(transform, keyOf(entry), valueOf(entry)));
  },
  computeIfAbsent: (map: Value, key: Value, compute: Value) =>
    orElse(valueAt(map, key), () => storeComputed(map, key, () => apply(compute, key))),
  computeIfPresent(map: Value, key: Value, compute: Value) {
    const old = valueAt(map, key);
    return old === null ? null : storeComputed(map, key, () => apply(compute, key, old));
  },
  compute(map: Value, key: Value, compute: Value) {
    const old = valueAt(map, key);
    return storeComputed(map, key, () => apply(compute, key, old));
  },
  merge(map: Value, key: Value, value: Value, combine: Value) {
    const old = valueAt(map, key);
    return storeComputed(map, key, () => (old === null ? value : apply(combine, old, value)));
  },
};

function lookUp(map: Value, key: Value): [Value, Value] | undefined {
  return pairsOf(map).find(([candidate]) => equals(key, candidate));
}

export const ABSTRACT_MAP: Natives = {
  size: (map: Value) => sizeOf(entriesOf(map)),
  isEmpty: (map: Value) => mapSize(map) === 0,
  get: (map: Value, key: Value) => (lookUp(map, key) ?? [key, null])[1],
  containsKey: (map: Value, key: Value) => !!lookUp(map, key),
  containsValue: (map: Value, wanted: Value) => someElement(entriesOf(map), (entry) => equals(wanted, valueOf(entry))),
  put: unsupportedOperation,
  putAll: (map: Value, from: Value) => pairsOf(from).forEach(([key, value]) => put(map, key, value)),
  'remove/1'(map: Value, key: Value) {
    const previous = valueAt(map, key);
    removeWhere(entriesOf(map), (entry) => equals(key, keyOf(entry)), true);
    return previous;
  },
  clear: (map: Value) => void removeWhere(entriesOf(map), () => true),
  keys: (map: Value) => frozenSet(pairsOf(map).map(([key]) => key)),
  values: (map: Value) => Object.assign(arrayList(pairsOf(map).map(([, value]) => value)), { frozen: true }),
  equals: (map: Value, other: Value) =>
    map === other ||
    (isInstance(other, classNamed(MAP)) &&
      mapSize(map) === mapSize(other) &&
      pairsOf(map).every(([key, value]) => holds(other, key, value))),
  hashCode: (map: Value) =>
    pairsOf(map).reduce((hash, [key, value]) => (hash + (hashCodeOf(key) ^ hashCodeOf(value))) | 0, 0),
  toString: (map: Value) =>
    joined(
      pairsOf(map).map((pair) => pair.map((part) => (part === map ? '(this Map)' : stringOf(part))).join('=')),
      '{',
      '}',
    ),
};

const SIZED: Natives = {
  size: ({ table }: TableObject) => table.size,
  isEmpty: ({ table }: TableObject) => table.size === 0,
  clear: ({ table }: TableObject) => table.clear(),
};

const hasKey = ({ table }: TableObject, key: Value): boolean => !!table.find(key);

function getInTable({ table }: TableObject, key: Value, fallback: Value): Value {
  const entry = table.find(key);
  if (!entry) return fallback;
  table.touch(entry);
  return entry.value;
}

export const TABLE_MAP: Natives = {
  ...SIZED,
  get: (map: TableObject, key: Value) => getInTable(map, key, null),
  getOrDefault: getInTable,
  containsKey: hasKey,
  put: putInTable,
  putAll,
  'remove/1': ({ table }: TableObject, key: Value) => (table.remove(key) ?? { value: null }).value,
  keys: ({ table }: TableObject) => tableObject('java.util.HashMap$KeySet', table),
  values: ({ table }: TableObject) => tableObject('java.util.HashMap$Values', table),
  entries: ({ table }: TableObject) => tableObject('java.util.HashMap$EntrySet', table),
};

export const KEY_SET: Natives = {
  ...SIZED,
  contains: hasKey,
  'remove/1': ({ table }: TableObject, key: Value) => !!table.remove(key),
  iterator: (set: TableObject) => tableIterator(set, ({ key }) => key),
};

function addKey({ table }: Pick<TableObject, 'table'>, key: Value): boolean {
  if (table.writable().find(key)) return false;
  table.insert(key, null);
  return true;
}

export const TABLE_SET: Natives = { ...KEY_SET, 'add/1': addKey };

export function frozenSet(keys: Value[], className = 'java.util.Collections$SingletonSet'): TableObject {
  const table = new LinkedTable();
  for (const key of keys) addKey({ table }, key);
  return freeze(tableObject(className, table));
}

export function frozenMap(pairs: [Value, Value][]): TableObject {
  const map = tableObject('java.util.Collections$SingletonMap', new LinkedTable());
  for (const [key, value] of pairs) putInTable(map, key, value);
  return freeze(map);
}

function freeze(collection: TableObject): TableObject {
  collection.table.frozen = true;
  return collection;
}

type TableMaker = (capacity: number | undefined, loadFactor?: Boxed, accessOrder?: boolean) => Table;

const hashed: TableMaker = (capacity, loadFactor) => new HashTable(capacity, loadFactor?.value);
const linked: TableMaker = (_capacity, _loadFactor, accessOrder) => new LinkedTable(accessOrder);

function requestedCapacity(source: Value): number | undefined {
  if (typeof source !== 'number') return undefined;
  return source < 0 ? illegalArgument(`Illegal initial capacity: ${source}`) : source;
}

function mapClass(makeTable: TableMaker): NativeClass {
  const initialize = (map: TableObject, source?: Value, loadFactor?: Boxed, accessOrder?: boolean): TableObject => {
    map.table = makeTable(requestedCapacity(source), loadFactor, accessOrder);
    if (typeof source === 'object') putAll(map, source);
    return map;
  };
  const clone = (map: TableObject): Value => initialize(new TableObject(map.cls), map);
  return { state: TableObject, methods: { ...TABLE_MAP, '<init>': initialize, clone, removeEldestEntry: () => false } };
}

function setClass(makeTable: TableMaker): NativeClass {
  const initialize = (set: TableObject, source?: Value, loadFactor?: Boxed): TableObject => {
    const elements = typeof source === 'object' ? copyOfElements(source) : undefined;
    set.table = makeTable(
      elements ? Math.max(Math.trunc(elements.length / 0.75) + 1, 16) : requestedCapacity(source),
      loadFactor,
    );
    addAll(set, elements ?? []);
    return set;
  };
  const clone = (set: TableObject): Value => initialize(new TableObject(set.cls), set);
  return { state: TableObject, methods: { ...TABLE_SET, '<init>': initialize, clone } };
}

const ENTRY: Natives = {
  '<init>/2': (entry: Entry, key: Value, value: Value) => Object.assign(entry, { key, value }),
  key: (entry: Entry) => entry.key,
  value: (entry: Entry) => entry.value,
  setValue(entry: Entry, value: Value) {
    const previous = entry.value;
    entry.value = value;
    return previous;
  },
  equals: (entry: Entry, other: Value) =>
    isInstance(other, classNamed(`${MAP}.Entry`)) &&
    equals(entry.key, keyOf(other)) &&
    equals(entry.value, valueOf(other)),
  hashCode: ({ key, value }: Entry) => hashCodeOf(key) ^ hashCodeOf(value),
  toString: ({ key, value }: Entry) => `${stringOf(key)}=${stringOf(value)}`,
};

const comparingPart =
  (part: (entry: Value) => Value) =>
  (order: Value = null): Value =>
    comparator((a, b) => orderingOf(order)(part(a), part(b)));

const A_MAP: NativeClass = { extends: ['java.util.AbstractMap', 'java.io.Serializable'], methods: TABLE_MAP };
const A_SET: NativeClass = { extends: ['java.util.AbstractSet', 'java.io.Serializable'], methods: TABLE_SET };

export const maps: NativeModule = {
  classes: {
    [MAP]: {
      methods: {
        getOrDefault: (map: Value, key: Value, fallback: Value) =>
          orElse(valueAt(map, key), () => (containsKey(map, key) ? null : fallback)),
        forEach(map: Value, action: Value) {
          for (const entry of elementsOf(entriesOf(map))) accept(action, keyOf(entry), valueOf(entry));
        },
      },
    },
    'kotlin.collections.MutableMap': { methods: MUTABLE_MAP_DEFAULTS },
    'java.util.AbstractMap': { methods: ABSTRACT_MAP },
    'java.util.HashMap': mapClass(hashed),
    'java.util.concurrent.ConcurrentHashMap': mapClass((capacity) => new ConcurrentTable(capacity)),
    'java.util.LinkedHashMap': mapClass(linked),
    'java.util.HashSet': setClass(hashed),
    'java.util.LinkedHashSet': setClass(linked),
    'java.util.Collections$SingletonMap': A_MAP,
    'java.util.Collections$SingletonSet': A_SET,
    'kotlin.collections.builders.MapBuilder': A_MAP,
    'kotlin.collections.builders.SetBuilder': A_SET,
    'java.util.HashMap$Node': { extends: ['kotlin.collections.MutableMap.MutableEntry'], methods: ENTRY },
    'java.util.AbstractMap.SimpleEntry': { methods: ENTRY },
    'java.util.HashMap$KeySet': { extends: ['java.util.AbstractSet'], methods: KEY_SET },
    'java.util.HashMap$Values': {
      extends: ['java.util.AbstractCollection'],
      methods: { ...SIZED, iterator: (view: TableObject) => tableIterator(view, ({ value }) => value) },
    },
    'java.util.HashMap$EntrySet': {
      extends: ['java.util.AbstractSet'],
      methods: { ...SIZED, iterator: (view: TableObject) => tableIterator(view, (entry) => entry) },
    },
  },
  functions: {
    'java.util.Map.Entry': { comparingByKey: comparingPart(keyOf), comparingByValue: comparingPart(valueOf) },
    'kotlin.collections': {
      createMapBuilder: () => tableObject('kotlin.collections.builders.MapBuilder', new LinkedTable()),
      createSetBuilder: () => tableObject('kotlin.collections.builders.SetBuilder', new LinkedTable()),
      'build(MutableMap)': freeze,
      'build(MutableSet)': freeze,
      'Grouping.eachCount': eachCount,
    },
  },
};

const sourceIterator = virtual('kotlin.collections.Grouping', 'sourceIterator');
const groupKeyOf = virtual('kotlin.collections.Grouping', 'keyOf');

function eachCount(grouping: Value): Value {
  const counts = tableObject('java.util.LinkedHashMap', new LinkedTable());
  for (const element of remainingOf(sourceIterator(grouping))) {
    const key = groupKeyOf(grouping, element);
    putInTable(counts, key, ((valueAt(counts, key) as number | null) ?? 0) + 1);
  }
  return counts;
}
