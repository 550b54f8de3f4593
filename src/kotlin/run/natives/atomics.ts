/** With one thread, an atomic is a plain variable and a lock has nothing to do. */
import { classNamed } from '../runtime/classes';
import { toInt, toLong, type Numeric } from '../runtime/conversions';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../runtime/native';
import { identical, stringOf } from '../runtime/protocols';
import type { ClassObject } from '../runtime/reified';
import { virtual } from '../runtime/selector';
import { Instance, long, orElse, type Value } from '../runtime/values';
import { apply } from './functional';

class Atomic extends Instance {
  value: Value = null;

  exchange(value: Value): Value {
    const previous = this.value;
    this.value = value;
    return previous;
  }
}

function atomic(initial: Value): Natives {
  return {
    '<init>/0': (self: Atomic) => void (self.value = initial),
    ...synonyms(['<init>/1', 'set', 'lazySet', 'store'], (self: Atomic, value: Value) => void (self.value = value)),
    ...synonyms(['get', 'load'], ({ value }: Atomic) => value),
    ...synonyms(['getAndSet', 'exchange'], (self: Atomic, value: Value) => self.exchange(value)),
    compareAndSet: (self: Atomic, expected: Value, value: Value) =>
      identical(self.value, expected) && (self.exchange(value), true),
    getAndUpdate: (self: Atomic, update: Value) => self.exchange(apply(update, self.value)),
    updateAndGet: (self: Atomic, update: Value) => (self.value = apply(update, self.value)),
    getAndAccumulate: (self: Atomic, value: Value, combine: Value) => self.exchange(apply(combine, self.value, value)),
    accumulateAndGet: (self: Atomic, value: Value, combine: Value) => (self.value = apply(combine, self.value, value)),
    toString: ({ value }: Atomic) => stringOf(value),
  };
}

function counter(narrow: (value: bigint) => Value): Natives {
  const sum = ({ value }: Atomic, delta: Numeric): Value => narrow(long(toLong(value as Numeric) + toLong(delta)));
  const DELTAS = { Increment: 1, Decrement: -1, Add: 0 };
  return {
    ...atomic(narrow(0n)),
    fetchAndAdd: (self: Atomic, delta: Numeric) => self.exchange(sum(self, delta)),
    addAndFetch: (self: Atomic, delta: Numeric) => (self.value = sum(self, delta)),
    toInt: ({ value }: Atomic) => toInt(value as Numeric),
    toLong: ({ value }: Atomic) => toLong(value as Numeric),
    ...nativesFor(['Increment', 'Decrement', 'Add'] as const, (verb) => ({
      [`getAnd${verb}`]: (self: Atomic, delta: Numeric = DELTAS[verb]) => self.exchange(sum(self, delta)),
      [`${verb.toLowerCase()}AndGet`]: (self: Atomic, delta: Numeric = DELTAS[verb]) => (self.value = sum(self, delta)),
    })),
  };
}

const initialValue = virtual('java.lang.ThreadLocal', 'initialValue');

const SUPPLIED_LOCAL = 'java.lang.ThreadLocal$SuppliedThreadLocal';

class SuppliedLocal extends Atomic {
  supplier: Value;
}

const UPDATER = 'java.util.concurrent.atomic.AtomicReferenceFieldUpdater';

class FieldUpdater extends Instance {
  constructor(readonly field: number) {
    super(classNamed(UPDATER));
  }
}

export const atomics: NativeModule = {
  classes: {
    'java.util.concurrent.atomic.AtomicReference': { state: Atomic, methods: atomic(null) },
    'java.util.concurrent.atomic.AtomicBoolean': { state: Atomic, methods: atomic(false) },
    'java.util.concurrent.atomic.AtomicInteger': { state: Atomic, methods: counter(toInt) },
    'java.util.concurrent.atomic.AtomicLong': { state: Atomic, methods: counter(long) },
    'java.util.concurrent.locks.ReentrantLock': {
      methods: { ...synonyms(['<init>', 'lock', 'unlock'], () => undefined), tryLock: () => true },
    },
    'java.lang.ref.WeakReference': { state: Atomic, methods: { '<init>/1': atomic(null).set, get: atomic(null).get } },
    'java.lang.ThreadLocal': {
      state: Atomic,
      methods: {
        get: (self: Atomic) => (self.value = orElse(self.value, () => initialValue(self))),
        set: atomic(null).set,
        remove: (self: Atomic) => void (self.value = null),
        initialValue: () => null,
      },
    },
    [SUPPLIED_LOCAL]: {
      extends: ['java.lang.ThreadLocal'],
      methods: { initialValue: ({ supplier }: SuppliedLocal) => apply(supplier) },
    },
    [UPDATER]: {
      methods: {
        compareAndSet({ field }: FieldUpdater, { fields }: Instance, expected: Value, value: Value) {
          const matches = identical(fields[field], expected);
          if (matches) fields[field] = value;
          return matches;
        },
      },
    },
  },
  functions: {
    'java.lang.ThreadLocal': {
      withInitial: (supplier: Value) => Object.assign(new SuppliedLocal(classNamed(SUPPLIED_LOCAL)), { supplier }),
    },
    [UPDATER]: {
      newUpdater: ({ target }: ClassObject, _type: Value, name: string) =>
        new FieldUpdater(target.fieldIndex(target.symbol!.members.get(name)![0])!),
    },
  },
};
