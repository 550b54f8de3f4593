/** The everyday part of `java.util.stream`, evaluated lazily as the JDK does. */
import { objectArray, primitiveArray } from '../../runtime/arrays';
import { classNamed } from '../../runtime/classes';
import { toInt, toLong, toNumber, type Numeric } from '../../runtime/conversions';
import { illegalState, noSuchElement } from '../../runtime/exceptions';
import { spend } from '../../runtime/limits';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { elementsOf, orderingOf, remainingOf, stringOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import { double, Instance, long, type ArrayObject, type Value } from '../../runtime/values';
import { accept, apply, test } from '../functional';
import { charactersOf } from '../text/strings';
import { add, addAll } from './collection';
import { HashTable } from './hash-table';
import { IteratorObject, type Cursor } from './iterators';
import { arrayList } from './lists';
import { frozenMap, put, valueAt } from './maps';
import { KINDS, Optional, type Kind } from './optional';
import { tableObject } from './table';

class Stream extends Instance {
  private used = false;

  constructor(
    private readonly elements: Iterable<Value>,
    readonly kind: Kind = '',
  ) {
    super(classNamed(`java.util.stream.${kind || 'Reference'}Pipeline`));
  }

  take(): Iterable<Value> {
    if (this.used) illegalState('stream has already been operated upon or closed');
    this.used = true;
    return this.elements;
  }
}

type Stage = (elements: Iterable<Value>, argument: Value) => Iterable<Value>;

function* mapped(elements: Iterable<Value>, transform: Value): Iterable<Value> {
  for (const element of elements) yield apply(transform, element);
}

const STAGES: Record<string, Stage> = {
  map: mapped,
  *filter(elements, predicate) {
    for (const element of elements) if (test(predicate, element)) yield element;
  },
  *flatMap(elements, transform) {
    for (const inner of mapped(elements, transform)) yield* (inner as Stream).take();
  },
  *peek(elements, action) {
    for (const element of elements) yield (accept(action, element), element);
  },
  *takeWhile(elements, predicate) {
    for (const element of elements) {
      if (!test(predicate, element)) return;
      yield element;
    }
  },
  *dropWhile(elements, predicate) {
    let dropping = true;
    for (const element of elements) if (!(dropping &&= test(predicate, element))) yield element;
  },
  *distinct(elements) {
    const seen = hashSetOf([]);
    for (const element of elements) if (add(seen, element)) yield element;
  },
  *sorted(elements, comparator = null) {
    yield* [...elements].sort(orderingOf(comparator));
  },
  *limit(elements, count) {
    let left = Number(count);
    if (left === 0) return;
    for (const element of elements) {
      yield element;
      if (--left === 0) return;
    }
  },
  *skip(elements, count) {
    let left = Number(count);
    for (const element of elements) if (left-- <= 0) yield element;
  },
};

function firstWhere(stream: Stream, matches: (element: Value) => boolean): Value[] {
  for (const element of stream.take()) if (matches(element)) return [element];
  return [];
}

function reduced(stream: Stream, combine: (a: Value, b: Value) => Value): Optional {
  const items = [...stream.take()];
  return new Optional(items.length > 0 ? items.reduce(combine) : null, stream.kind);
}

const total = (items: Value[]): number => items.reduce<number>((sum, item) => sum + toNumber(item as Numeric), 0);

/** A collector is only ever given all the elements at once. */
class Collector extends Instance {
  constructor(readonly collect: (items: Value[]) => Value) {
    super(classNamed('java.util.stream.Collectors$CollectorImpl'));
  }
}

const STREAM: Natives = {
  ...nativesFor(Object.keys(STAGES), (name) => ({
    [name]: (self: Stream, argument: Value) => new Stream(STAGES[name](self.take(), argument), self.kind),
  })),
  ...nativesFor(KINDS, (kind) => ({
    [`mapTo${kind || 'Obj'}`]: (self: Stream, transform: Value) => new Stream(mapped(self.take(), transform), kind),
  })),
  ...synonyms(['forEach', 'forEachOrdered'], (self: Stream, action: Value) => void [...mapped(self.take(), action)]),
  ...synonyms(
    ['findFirst', 'findAny'],
    (self: Stream) => new Optional([...firstWhere(self, () => true), null][0], self.kind),
  ),
  boxed: (self: Stream) => new Stream(self.take()),
  iterator: (self: Stream) => new IteratorObject(lazyCursor(self.take())),
  toList: (self: Stream) => Object.assign(arrayList([...self.take()]), { frozen: true }),
  'toArray/0': (self: Stream) =>
    self.kind ? primitiveArray(self.kind, [...self.take()]) : objectArray('kotlin.Any', [...self.take()]),
  'collect/1': (self: Stream, { collect }: Collector) => collect([...self.take()]),
  count: (self: Stream) => BigInt([...self.take()].length),
  anyMatch: (self: Stream, predicate: Value) => firstWhere(self, (element) => test(predicate, element)).length > 0,
  noneMatch: (self: Stream, predicate: Value) => firstWhere(self, (element) => test(predicate, element)).length === 0,
  allMatch: (self: Stream, predicate: Value) => firstWhere(self, (element) => !test(predicate, element)).length === 0,
  'reduce/1': (self: Stream, combine: Value) => reduced(self, (a, b) => apply(combine, a, b)),
  reduce: (self: Stream, initial: Value, combine: Value) =>
    [...self.take()].reduce((a, b) => apply(combine, a, b), initial),
  min: (self: Stream, comparator: Value = null) => reduced(self, (a, b) => (orderingOf(comparator)(a, b) <= 0 ? a : b)),
  max: (self: Stream, comparator: Value = null) => reduced(self, (a, b) => (orderingOf(comparator)(a, b) >= 0 ? a : b)),
  average(self: Stream) {
    const items = [...self.take()];
    return new Optional(items.length > 0 ? double(total(items) / items.length) : null, 'Double');
  },
  sum(self: Stream) {
    const items = [...self.take()];
    if (self.kind === 'Double') return double(compensatedSum(items));
    const sum = long(items.reduce<bigint>((a, item) => a + toLong(item as Numeric), 0n));
    return self.kind === 'Long' ? sum : toInt(sum);
  },
};

/** Takes an element only when asked whether there is one, so the stream may be endless. */
function lazyCursor(elements: Iterable<Value>): Cursor {
  const source = elements[Symbol.iterator]();
  let upcoming: IteratorResult<Value> | undefined;
  const hasNext = (): boolean => !(upcoming ??= source.next()).done;
  const next = (): Value => {
    const value = hasNext() ? (upcoming!.value as Value) : noSuchElement();
    upcoming = undefined;
    return value;
  };
  return { source: elements, hasNext, next };
}

/** The JDK sums a stream of doubles with Kahan's compensation. */
function compensatedSum(items: Value[]): number {
  let [sum, error] = [0, 0];
  for (const item of items) {
    const addend = toNumber(item as Numeric) - error;
    [sum, error] = [sum + addend, sum + addend - sum - addend];
  }
  return Number.isNaN(sum - error) ? total(items) : sum - error;
}

function grouped(items: Value[], classify: Value, downstream?: Collector): Value {
  const groups = new HashTable();
  for (const item of items) {
    const key = apply(classify, item);
    add((groups.find(key) ?? groups.insert(key, arrayList([]), true)).value, item);
  }
  if (downstream) for (const entry of groups.entries()) entry.value = downstream.collect([...elementsOf(entry.value)]);
  return tableObject('java.util.HashMap', groups);
}

function partitioned(items: Value[], predicate: Value, collect: Collector['collect'] = arrayList): Value {
  const passed = items.map((item) => test(predicate, item));
  return frozenMap([false, true].map((side) => [side, collect(items.filter((_, index) => passed[index] === side))]));
}

function collectedMap(items: Value[], keyOf: Value, valueOf: Value): Value {
  const map = tableObject('java.util.HashMap', new HashTable());
  for (const item of items) {
    const [key, value] = [apply(keyOf, item), apply(valueOf, item)];
    const old = valueAt(map, key);
    if (old !== null)
      illegalState(`Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(old)} and ${stringOf(value)})`);
    put(map, key, value);
  }
  return map;
}

function* counting(from: number, to: number): Iterable<Value> {
  for (let value = from; value <= to; value++) yield (spend(1), value);
}

function sources(kind: Kind): Natives {
  return {
    of: (source: Value) => new Stream([source], kind),
    [`of(${kind}Array)`]: ({ items }: ArrayObject) => new Stream(items, kind),
    generate: (supplier: Value) => new Stream(generating(supplier), kind),
    empty: () => new Stream([], kind),
    concat: (first: Stream, second: Stream) => new Stream([...first.take(), ...second.take()], kind),
    'iterate/2': (seed: Value, step: Value) => new Stream(iterating(seed, step), kind),
  };
}

function* iterating(seed: Value, step: Value): Iterable<Value> {
  for (let value = seed; ; value = apply(step, value)) yield value;
}

function* generating(supplier: Value): Iterable<Value> {
  for (;;) yield apply(supplier);
}

const sequenceIterator = virtual('kotlin.sequences.Sequence', 'iterator');
const streamOf = (elements: Value): Stream => new Stream(elementsOf(elements));

const codesOf = (characters: string[]): Stream =>
  new Stream(
    characters.map((character) => character.codePointAt(0)),
    'Int',
  );

export const streams: NativeModule = {
  classes: {
    ...Object.fromEntries(
      KINDS.map((kind) => [
        `java.util.stream.${kind || 'Reference'}Pipeline`,
        { extends: [`java.util.stream.${kind}Stream`], methods: STREAM },
      ]),
    ),
    'java.util.stream.Collectors$CollectorImpl': { extends: ['java.util.stream.Collector'] },
    'kotlin.collections.Collection': { methods: { stream: streamOf } },
    'kotlin.CharSequence': {
      methods: {
        chars: (text: Value) => codesOf(charactersOf(text).split('')),
        codePoints: (text: Value) => codesOf([...charactersOf(text)]),
      },
    },
  },
  functions: {
    'kotlin.streams': { 'Sequence.asStream': (sequence: Value) => new Stream(remainingOf(sequenceIterator(sequence))) },
    'java.util.Arrays': {
      'stream/1': ({ cls, items }: ArrayObject) =>
        new Stream(items, cls.unboxed ? (cls.element!.primitive as Kind) : ''),
    },
    'java.util.stream.Stream': sources(''),
    'java.util.stream.IntStream': {
      ...sources('Int'),
      range: (from: number, to: number) => new Stream(counting(from, to - 1), 'Int'),
      rangeClosed: (from: number, to: number) => new Stream(counting(from, to), 'Int'),
    },
    'java.util.stream.Collectors': {
      toList: () => new Collector(arrayList),
      toSet: () => new Collector(hashSetOf),
      toCollection: (supplier: Value) => new Collector((items) => filled(apply(supplier), items)),
      counting: () => new Collector((items) => BigInt(items.length)),
      joining: (separator: Value = '', prefix: Value = '', suffix: Value = '') =>
        new Collector((items) => stringOf(prefix) + items.map(stringOf).join(stringOf(separator)) + stringOf(suffix)),
      mapping: (transform: Value, { collect }: Collector) =>
        new Collector((items) => collect([...mapped(items, transform)])),
      'groupingBy/1': (classify: Value) => new Collector((items) => grouped(items, classify)),
      'groupingBy/2': (classify: Value, downstream: Collector) =>
        new Collector((items) => grouped(items, classify, downstream)),
      partitioningBy: (predicate: Value, downstream?: Collector) =>
        new Collector((items) => partitioned(items, predicate, downstream?.collect)),
      summingInt: (transform: Value) => new Collector((items) => total([...mapped(items, transform)]) | 0),
      summingDouble: (transform: Value) =>
        new Collector((items) => double(compensatedSum([...mapped(items, transform)]))),
      ...synonyms(
        ['averagingInt', 'averagingDouble'],
        (transform: Value) =>
          new Collector((items) => double(compensatedSum([...mapped(items, transform)]) / (items.length || 1))),
      ),
      'toMap/2': (keyOf: Value, valueOf: Value) => new Collector((items) => collectedMap(items, keyOf, valueOf)),
    },
  },
};

function filled(collection: Value, items: Value[]): Value {
  addAll(collection, items);
  return collection;
}

function hashSetOf(items: Value[]): Value {
  return filled(tableObject('java.util.HashSet', new HashTable()), items);
}
