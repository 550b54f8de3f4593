/** What every value can do, and the interfaces that natives call back through. */
import { checkCast } from './casts';
import { classNamed } from './classes';
import type { Frame } from './frame';
import { reserve } from './limits';
import { complete } from './machine';
import { doubleBits, floatBits, printDouble, printFloat } from './floating';
import { afterEveryRun } from './per-run';
import { virtual, virtualMethod } from './selector';
import { Boxed, Closure, Instance, type Value } from './values';

const objectToString = virtualMethod('kotlin.Any', 'toString');
const objectEquals = virtualMethod('kotlin.Any', 'equals');
const objectHashCode = virtualMethod('kotlin.Any', 'hashCode');
const compareTo = virtual<number>('kotlin.Comparable', 'compareTo');
const comparatorCompare = virtual<number>('java.util.Comparator', 'compare');

export function startToString(value: Value): Value | Frame {
  if (typeof value === 'string') return value;
  if (value instanceof Instance) return objectToString(value);
  if (!(value instanceof Boxed)) return value === undefined ? 'kotlin.Unit' : String(value);
  if (value.kind === 'Char') return String.fromCharCode(value.value);
  if (value.kind === 'Double') return printDouble(value.value);
  return value.kind === 'Float' ? printFloat(value.value) : String(value.value);
}

export function stringOf(value: Value): string {
  return String(complete(startToString(value)));
}

export function joined(texts: string[], open: string, close: string): string {
  const text = `${open}${texts.join(', ')}${close}`;
  reserve(text.length);
  return text;
}

export function startEquals(a: Value, b: Value): Value | Frame {
  return a instanceof Instance ? objectEquals(a, b) : identical(a, b);
}

export function equals(a: Value, b: Value): boolean {
  return a instanceof Instance ? (complete(objectEquals(a, b)) as boolean) : identical(a, b);
}

export function identical(a: Value, b: Value): boolean {
  return a === b || (a instanceof Boxed && b instanceof Boxed && a.kind === b.kind && Object.is(a.value, b.value));
}

export function startHashCode(value: Value): Value | Frame {
  return value instanceof Instance ? objectHashCode(value) : hashCodeOf(value);
}

export function hashCodeOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return hashOfString(value);
  if (value instanceof Instance) return complete(objectHashCode(value)) as number;
  if (typeof value === 'bigint') return hashOfLong(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (!value) return value === null ? 0 : hashOfString('kotlin.Unit');
  if (value.kind === 'Double') return hashOfLong(doubleBits(value.value));
  return value.kind === 'Float' ? floatBits(value.value) : value.value;
}

function hashOfString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** The hash code of a list, an array or a data class. */
export function combinedHash(values: Iterable<Value>, seed: number, hashOf = hashCodeOf): number {
  let hash = seed;
  for (const value of values) hash = (Math.imul(hash, 31) + hashOf(value)) | 0;
  return hash;
}

let identities = 0;
afterEveryRun(() => (identities = 0));

/** Looks like an address, but is the same in every run. */
export function identityHash(instance: Instance): number {
  return (instance.identity ||= Math.imul(++identities, 0x9e3779b1) >>> 1);
}

export function compareNatural(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  return compareTo(checkCast(a, classNamed('kotlin.Comparable')), b);
}

export type Ordering = (a: Value, b: Value) => number;

/** A `Comparator`, or the natural order for null. */
export function orderingOf(comparator: Value): Ordering {
  return comparator === null ? compareNatural : (a, b) => comparatorCompare(comparator, a, b);
}

const invokers: ReturnType<typeof virtualMethod>[] = [];

export function startInvoke(callee: Value, ...args: Value[]): Value | Frame {
  if (callee instanceof Closure) return callee.invoke(callee, ...args);
  return (invokers[args.length] ??= virtualMethod(`kotlin.Function${args.length}`, 'invoke'))(callee, ...args);
}

/** Calls a value of a function type. */
export function invoke(callee: Value, ...args: Value[]): Value {
  return complete(startInvoke(callee, ...args));
}

export const iteratorOf = virtual('kotlin.collections.Iterable', 'iterator');
export const hasNext = virtual<boolean>('kotlin.collections.Iterator', 'hasNext');
export const next = virtual('kotlin.collections.Iterator', 'next');

export function* remainingOf(iterator: Value): Generator<Value, void> {
  while (hasNext(iterator)) yield next(iterator);
}

export function elementsOf(iterable: Value): Generator<Value, void> {
  return remainingOf(iteratorOf(iterable));
}
