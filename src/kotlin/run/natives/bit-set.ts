/** `java.util.BitSet`, as in the sieve of Eratosthenes. */
import { fail } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import { reserve, SLOT_BYTES, spend } from '../runtime/limits';
import type { NativeModule } from '../runtime/native';
import { joined } from '../runtime/protocols';
import { Instance, type Value } from '../runtime/values';

function checked(index: number, name = 'bitIndex'): number {
  return index >= 0 ? index : fail('java.lang.IndexOutOfBoundsException', `${name} < 0: ${index}`);
}

class BitSet extends Instance {
  readonly bits: boolean[] = [];

  get(index: number): boolean {
    return this.bits[checked(index)] ?? false;
  }

  set(index: number, value: boolean): void {
    if (value === this.get(index)) return;
    reserve(Math.max(0, index + 1 - this.bits.length) * SLOT_BYTES);
    while (this.bits.length < index) this.bits.push(false);
    this.bits[index] = value;
  }

  setRange(from: number, to: number, value: boolean): void {
    if (checked(from, 'fromIndex') > checked(to, 'toIndex'))
      fail('java.lang.IndexOutOfBoundsException', `fromIndex: ${from} > toIndex: ${to}`);
    for (let index = from; index < to; index++) this.set(index, value);
  }

  /** Of the bits that are set. */
  indexes(): number[] {
    spend(this.bits.length >> 6);
    return [...this.bits.keys()].filter((index) => this.bits[index]);
  }
}

export const bitSet: NativeModule = {
  classes: {
    'java.util.BitSet': {
      state: BitSet,
      methods: {
        '<init>': () => undefined,
        'get/1': (self: BitSet, index: number) => self.get(index),
        'set/1': (self: BitSet, index: number) => self.set(index, true),
        'set(Int,Boolean)': (self: BitSet, index: number, value: boolean) => self.set(index, value),
        set: (self: BitSet, from: number, to: number, value = true) => self.setRange(from, to, value),
        'clear/0': (self: BitSet) => void (self.bits.length = 0),
        'clear/1': (self: BitSet, index: number) => self.set(index, false),
        'clear/2': (self: BitSet, from: number, to: number) => self.setRange(from, to, false),
        'flip/1': (self: BitSet, index: number) => self.set(index, !self.get(index)),
        nextSetBit: ({ bits }: BitSet, from: number) => bits.indexOf(true, checked(from, 'fromIndex')),
        cardinality: (self: BitSet) => self.indexes().length,
        length: ({ bits }: BitSet) => bits.lastIndexOf(true) + 1,
        isEmpty: ({ bits }: BitSet) => !bits.includes(true),
        equals: (self: BitSet, other: Value) =>
          other instanceof BitSet && self.indexes().join() === other.indexes().join(),
        hashCode: () => unsupported('`java.util.BitSet.hashCode`'),
        toString: (self: BitSet) => joined(self.indexes().map(String), '{', '}'),
      },
    },
  },
};
