/** `Hashtable`, `Properties` and `Enumeration`. */
import type { NativeModule, Natives } from '../../runtime/native';
import { virtual } from '../../runtime/selector';
import type { Boxed, Value } from '../../runtime/values';
import { copyOfElements } from './collection';
import { HashTable } from './hash-table';
import { itemCursor, ITERATOR_METHODS, IteratorObject } from './iterators';
import { arrayList } from './lists';
import { ABSTRACT_MAP, mapSize, put, putAll, TABLE_MAP, valueAt } from './maps';
import { ConcurrentTable, LegacyTable } from './synchronized-tables';
import { tableObject, TableObject } from './table';

const ENUMERATOR = 'java.util.Collections$Enumerator';
const hasMoreElements = virtual<boolean>('java.util.Enumeration', 'hasMoreElements');
const nextElement = virtual('java.util.Enumeration', 'nextElement');

const enumerationOf = (items: Value[]): Value => new IteratorObject(itemCursor(items), ENUMERATOR);
const enumeration = (elements: Value): Value => enumerationOf(copyOfElements(elements));

function remainingList(source: Value): Value {
  const items: Value[] = [];
  while (hasMoreElements(source)) items.push(nextElement(source));
  return arrayList(items);
}

const HASHTABLE: Natives = {
  ...ABSTRACT_MAP,
  ...TABLE_MAP,
  '<init>'(map: TableObject, source?: Value, loadFactor?: Boxed) {
    const isCopy = typeof source === 'object';
    map.table = new LegacyTable(isCopy ? Math.max(2 * mapSize(source), 11) : (source as number), loadFactor?.value);
    if (isCopy) putAll(map, source);
  },
  'keys()': ({ table }: TableObject) => enumerationOf(table.entries().map(({ key }) => key)),
  contains: ABSTRACT_MAP.containsValue,
  elements: ({ table }: TableObject) => enumerationOf(table.entries().map(({ value }) => value)),
};

function stringPropertyNames({ table }: TableObject): Value {
  const names = new HashTable();
  for (const { key, value } of table.entries())
    if (typeof key === 'string' && typeof value === 'string') names.insert(key, null);
  return tableObject('java.util.HashMap$KeySet', names);
}

export const legacy: NativeModule = {
  classes: {
    [ENUMERATOR]: {
      extends: ['java.util.Enumeration'],
      methods: { hasMoreElements: ITERATOR_METHODS.hasNext, nextElement: ITERATOR_METHODS.next },
    },
    'java.util.Vector': { methods: { elements: enumeration } },
    'java.util.Hashtable': { state: TableObject, methods: HASHTABLE },
    'java.util.Properties': {
      state: TableObject,
      methods: {
        '<init>/0': (map: TableObject) => void (map.table = new ConcurrentTable()),
        getProperty(map: Value, key: string, fallback: Value = null) {
          const value = valueAt(map, key);
          return typeof value === 'string' ? value : fallback;
        },
        setProperty: (map: Value, key: string, value: string) => put(map, key, value),
        stringPropertyNames,
      },
    },
  },
  functions: { 'java.util.Collections': { enumeration, list: remainingList } },
};
