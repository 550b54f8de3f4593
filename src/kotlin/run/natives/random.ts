/** `java.util.Random`, with the generator that its documentation specifies, so that a seed gives the JVM's numbers. */
import { classNamed } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import type { NativeModule } from '../runtime/native';
import { double, float, Instance, long, type Value } from '../runtime/values';

const MULTIPLIER = 0x5deece66dn;

export const freshSeed = (): number => (Math.random() * 2 ** 32) | 0;

class Random extends Instance {
  private state = BigInt(freshSeed());
  private spareGaussian: number | undefined;

  setSeed(seed: bigint): void {
    this.state = seed ^ MULTIPLIER;
    this.spareGaussian = undefined;
  }

  next(bits: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - bits)) | 0;
  }

  fraction(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** The polar method, which gives two numbers at a time. */
  gaussian(): number {
    const { spareGaussian } = this;
    this.spareGaussian = undefined;
    if (spareGaussian !== undefined) return spareGaussian;
    for (;;) {
      const [x, y] = [2 * this.fraction() - 1, 2 * this.fraction() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }

  /** Unlike `below`, it draws from all 32 bits. */
  between(from: number, until: number): number {
    if (from >= until) illegalArgument('bound must be greater than origin');
    const size = until - from;
    for (;;) {
      const drawn = this.next(32);
      if (size >= 2 ** 31) {
        if (drawn >= from && drawn < until) return drawn;
      } else if ((size & (size - 1)) === 0) return from + (drawn & (size - 1));
      else if ((drawn >>> 1) - ((drawn >>> 1) % size) + size - 1 < 2 ** 31) return from + ((drawn >>> 1) % size);
    }
  }

  below(bound: number): number {
    if (bound <= 0) illegalArgument('bound must be positive');
    if ((bound & -bound) === bound) return Math.floor(this.next(31) / (2 ** 31 / bound));
    for (;;) {
      const candidate = this.next(31);
      if (candidate - (candidate % bound) + bound - 1 < 2 ** 31) return candidate % bound;
    }
  }
}

/** `random` is a `java.util.Random`, or absent. */
export function randomIndex(random: Value, bound: number): number {
  return random instanceof Random ? random.below(bound) : Math.floor(Math.random() * bound);
}

export const random: NativeModule = {
  classes: {
    'java.util.Random': {
      state: Random,
      methods: {
        '<init>(Long)': (self: Random, seed: bigint) => self.setSeed(seed),
        setSeed: (self: Random, seed: bigint) => self.setSeed(seed),
        'nextInt/0': (self: Random) => self.next(32),
        'nextInt/1': (self: Random, bound: number) => self.below(bound),
        'nextInt/2': (self: Random, from: number, until: number) => self.between(from, until),
        'nextLong/0': (self: Random) => long((BigInt(self.next(32)) << 32n) + BigInt(self.next(32))),
        'nextDouble/0': (self: Random) => double(self.fraction()),
        'nextGaussian/0': (self: Random) => double(self.gaussian()),
        'nextFloat/0': (self: Random) => float(self.next(24) / 2 ** 24),
        nextBoolean: (self: Random) => self.next(1) !== 0,
      },
    },
  },
  functions: {
    'java.util.concurrent.ThreadLocalRandom': {
      current: () => new Random(classNamed('java.util.concurrent.ThreadLocalRandom')),
    },
  },
};
