/** `Optional`, and its forms for primitives. */
import { classNamed } from '../../runtime/classes';
import { noSuchElement, nullPointer, Thrown, type ThrowableObject } from '../../runtime/exceptions';
import { synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { equals, hashCodeOf, stringOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import { Instance, orElse, type Value } from '../../runtime/values';
import { accept, apply, test } from '../functional';

/** What an `Optional` or a stream holds. Empty for objects. */
export type Kind = '' | 'Int' | 'Long' | 'Double';
export const KINDS: Kind[] = ['', 'Int', 'Long', 'Double'];

export class Optional extends Instance {
  constructor(
    readonly value: Value,
    kind: Kind = '',
  ) {
    super(classNamed(`java.util.Optional${kind}`));
  }

  get(): Value {
    return orElse(this.value, () => noSuchElement('No value present'));
  }
}

const runRunnable = virtual<void>('java.lang.Runnable', 'run');

const OPTIONAL: Natives = {
  ...synonyms(['get', 'getAsInt', 'getAsLong', 'getAsDouble', 'orElseThrow/0'], (self: Optional) => self.get()),
  isPresent: ({ value }: Optional) => value !== null,
  isEmpty: ({ value }: Optional) => value === null,
  orElse: ({ value }: Optional, other: Value) => orElse(value, () => other),
  orElseGet: ({ value }: Optional, supplier: Value) => orElse(value, () => apply(supplier)),
  'orElseThrow/1'({ value }: Optional, supplier: Value) {
    if (value === null) throw new Thrown(apply(supplier) as ThrowableObject);
    return value;
  },
  ifPresent: ({ value }: Optional, action: Value) => void (value === null || accept(action, value)),
  ifPresentOrElse: ({ value }: Optional, action: Value, otherwise: Value) =>
    value === null ? runRunnable(otherwise) : accept(action, value),
  or: (self: Optional, supplier: Value) => (self.value === null ? apply(supplier) : self),
  map: ({ value }: Optional, transform: Value) => new Optional(value === null ? null : apply(transform, value)),
  flatMap: (self: Optional, transform: Value) => (self.value === null ? self : apply(transform, self.value)),
  filter: ({ value }: Optional, predicate: Value) =>
    new Optional(value !== null && test(predicate, value) ? value : null),
  equals: ({ value }: Optional, other: Value) => other instanceof Optional && equals(value, other.value),
  hashCode: ({ value }: Optional) => hashCodeOf(value),
  toString: ({ cls, value }: Optional) => `${cls.simpleName}${value === null ? '.empty' : `[${stringOf(value)}]`}`,
};

export const optional: NativeModule = {
  classes: Object.fromEntries(KINDS.map((kind) => [`java.util.Optional${kind}`, { methods: OPTIONAL }])),
  functions: {
    'java.util.Optional': {
      empty: () => new Optional(null),
      of: (value: Value) => new Optional(orElse(value, () => nullPointer())),
      ofNullable: (value: Value) => new Optional(value),
    },
  },
};
