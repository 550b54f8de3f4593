/** How Kotlin's values are held. Every value knows its class, so boxing never has to be tracked. */
import type { Method } from './frame';
import type { RuntimeClass } from './runtime-class';

/** `Int` is a number, `Long` a bigint, and `Unit` is `undefined`. */
export type Value = undefined | null | boolean | number | bigint | string | Boxed | Instance;

export type BoxedKind = 'Double' | 'Float' | 'Char' | 'Byte' | 'Short';
export type PrimitiveKind = BoxedKind | 'Int' | 'Long' | 'Boolean';

/** A primitive that a JavaScript number could not tell from an `Int`. */
export class Boxed {
  declare readonly kind: BoxedKind;
  declare readonly value: number;

  constructor(kind: BoxedKind, value: number) {
    this.kind = kind;
    this.value = value;
  }
}

const LATIN_CHARS = Array.from({ length: 256 }, (_, code) => new Boxed('Char', code));

export const double = (value: number): Boxed => new Boxed('Double', value);
export const float = (value: number): Boxed => new Boxed('Float', Math.fround(value));
export const byte = (value: number): Boxed => new Boxed('Byte', (value << 24) >> 24);
export const short = (value: number): Boxed => new Boxed('Short', (value << 16) >> 16);
export const char = (code: number): Boxed => LATIN_CHARS[code & 0xffff] ?? new Boxed('Char', code & 0xffff);
export const long = (value: bigint): bigint => BigInt.asIntN(64, value);

/** An object on the heap. Classes written in TypeScript extend it with their own state. */
export class Instance {
  declare readonly cls: RuntimeClass;
  declare readonly fields: Value[];
  /** The identity hash code, or 0 until it is asked for. */
  declare identity: number;

  constructor(cls: RuntimeClass) {
    this.cls = cls;
    const initial = cls.initialFields;
    this.fields = initial.length === 0 ? initial : initial.slice();
    this.identity = 0;
  }
}

/** An array. Its class remembers the element type. */
export class ArrayObject<T extends Value = Value> extends Instance {
  declare readonly items: T[];

  constructor(cls: RuntimeClass, items: T[]) {
    super(cls);
    this.items = items;
  }
}

export class EnumObject extends Instance {
  name = '';
  ordinal = 0;
}

/** A lambda, an anonymous function or a reference. `invoke` takes the closure itself first. */
export class Closure extends Instance {
  declare readonly arity: number;
  declare readonly invoke: Method;
  /** Whatever `invoke` needs from the place where the closure was made. */
  declare readonly captured: Value;

  constructor(cls: RuntimeClass, arity: number, invoke: Method, captured: Value) {
    super(cls);
    this.arity = arity;
    this.invoke = invoke;
    this.captured = captured;
  }
}

/** What `::name` refers to. */
export interface Referent {
  readonly name: string;
  /** Equal for references to the same declaration. */
  readonly target: object;
  describe(): string;
  readonly set: Method | undefined;
}

export class Reference extends Closure {
  constructor(
    cls: RuntimeClass,
    arity: number,
    invoke: Method,
    captured: Value,
    readonly referent: Referent,
    readonly boundReceiver: Value,
  ) {
    super(cls, arity, invoke, captured);
  }
}

/** Lets a record of the interpreter's own, such as a captured variable's cell, lie in a slot or a field. */
export function opaque(record: object): Value {
  return record as Instance;
}

export function reveal<T extends object>(value: Value): T {
  return value as T;
}

export function zeroOf(kind: PrimitiveKind | undefined): Value {
  if (kind === undefined) return null;
  if (kind === 'Int') return 0;
  if (kind === 'Long') return 0n;
  return kind === 'Boolean' ? false : new Boxed(kind, 0);
}

/** Kotlin's `?:`. JavaScript's `??` would take `Unit` for null. */
export function orElse(value: Value, fallback: () => Value): Value {
  return value === null ? fallback() : value;
}
