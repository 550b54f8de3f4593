/** The JDK's functional interfaces: calling them, and their default and static methods. */
import { ownMembers } from '../../symbols/members';
import { classOf } from '../runtime/classes';
import { complete } from '../runtime/machine';
import { nativesFor, type NativeModule } from '../runtime/native';
import { compareNatural, equals, orderingOf, type Ordering } from '../runtime/protocols';
import type { RuntimeClass } from '../runtime/runtime-class';
import { implementation } from '../runtime/sam';
import { methodOf, selectorOf, type Selector } from '../runtime/selector';
import type { Value } from '../runtime/values';

const abstractMethods = new WeakMap<RuntimeClass, Selector>();

/** Calls the one abstract method of whichever interface of `java.util.function` the object implements. */
export function apply(callee: Value, ...args: Value[]): Value {
  const cls = classOf(callee);
  let selector = abstractMethods.get(cls);
  if (!selector) {
    const members = [...cls.ancestors].flatMap(({ name, symbol }) =>
      name.startsWith('java.util.function.') ? ownMembers(symbol!) : [],
    );
    abstractMethods.set(cls, (selector = selectorOf(members.find(({ modality }) => modality === 'abstract')!)));
  }
  return complete(methodOf(cls, selector)(callee, ...args));
}

export const accept = (action: Value, ...args: Value[]): void => void apply(action, ...args);
export const test = (predicate: Value, ...args: Value[]): boolean => apply(predicate, ...args) === true;

export const comparator = (ordering: Ordering): Value => implementation('java.util.Comparator', ordering);

export function reversed(order: Value): Value {
  const ordering = orderingOf(order);
  return comparator((a, b) => ordering(b, a));
}

function comparing(key: Value, keyOrder: Value = null): Value {
  const ordering = orderingOf(keyOrder);
  return comparator((a, b) => ordering(apply(key, a), apply(key, b)));
}

function thenComparing(first: Value, second: Value): Value {
  const [primary, secondary] = [first, second].map(orderingOf);
  return comparator((a, b) => primary(a, b) || secondary(a, b));
}

function nullsAt(end: -1 | 1, order: Value): Value {
  const ordering = order === null ? () => 0 : orderingOf(order);
  return comparator((a, b) => (a === null ? (b === null ? 0 : end) : b === null ? -end : ordering(a, b)));
}

const KEY_TYPES = ['', 'Int', 'Long', 'Double'];
const FUNCTION = 'java.util.function.Function';
const PREDICATE = 'java.util.function.Predicate';
const negate = (self: Value): Value => implementation(PREDICATE, (x) => !test(self, x));

export const functional: NativeModule = {
  classes: {
    'java.util.Comparator': {
      methods: {
        reversed,
        'thenComparing(Comparator)': thenComparing,
        ...nativesFor(KEY_TYPES, (type) => ({
          [`thenComparing${type}`]: (self: Value, key: Value, order?: Value) =>
            thenComparing(self, comparing(key, order)),
        })),
      },
    },
    [FUNCTION]: {
      methods: {
        andThen: (self: Value, after: Value) => implementation(FUNCTION, (x) => apply(after, apply(self, x))),
        compose: (self: Value, before: Value) => implementation(FUNCTION, (x) => apply(self, apply(before, x))),
      },
    },
    'java.util.function.BiFunction': {
      methods: {
        andThen: (self: Value, after: Value) =>
          implementation('java.util.function.BiFunction', (x, y) => apply(after, apply(self, x, y))),
      },
    },
    'java.util.function.Consumer': {
      methods: {
        andThen: (self: Value, after: Value) =>
          implementation(
            'java.util.function.Consumer',
            (x) => void [self, after].forEach((action) => accept(action, x)),
          ),
      },
    },
    [PREDICATE]: {
      methods: {
        negate,
        and: (self: Value, other: Value) => implementation(PREDICATE, (x) => test(self, x) && test(other, x)),
        or: (self: Value, other: Value) => implementation(PREDICATE, (x) => test(self, x) || test(other, x)),
      },
    },
  },
  functions: {
    'java.util.Comparator': {
      ...nativesFor(KEY_TYPES, (type) => ({ [`comparing${type}`]: comparing })),
      naturalOrder: () => comparator(compareNatural),
      reverseOrder: () => reversed(null),
      nullsFirst: (order: Value) => nullsAt(-1, order),
      nullsLast: (order: Value) => nullsAt(1, order),
    },
    [FUNCTION]: { identity: () => implementation(FUNCTION, (x) => x) },
    'java.util.function.UnaryOperator': {
      identity: () => implementation('java.util.function.UnaryOperator', (x) => x),
    },
    [PREDICATE]: { not: negate, isEqual: (target: Value) => implementation(PREDICATE, (x) => equals(target, x)) },
  },
};
