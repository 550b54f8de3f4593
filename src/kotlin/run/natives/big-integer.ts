/** `BigInteger`, and what `BigDecimal` shares with it. */
import { objectArray } from '../runtime/arrays';
import { classNamed } from '../runtime/classes';
import { CONVERSIONS } from '../runtime/conversions';
import { fail } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import { spend } from '../runtime/limits';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../runtime/native';
import { double, Instance, long, type Value } from '../runtime/values';
import { parseInteger } from './number-parsing';

export const arithmetic = (message: string): never => fail('java.lang.ArithmeticException', message);
export const abs = (value: bigint): bigint => (value < 0 ? -value : value);
export const signOf = (value: bigint): number => (value < 0 ? -1 : value > 0 ? 1 : 0);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));

/** Java's hash of a `BigInteger`, over its 32-bit words. */
export function hashOf(value: bigint): number {
  const words: number[] = [];
  for (let rest = abs(value); rest > 0; rest >>= 32n) words.unshift(Number(BigInt.asIntN(32, rest)));
  return Math.imul(
    words.reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 0),
    signOf(value),
  );
}

export function numberMethods<T>(whole: (self: T) => bigint, approximate: (self: T) => number): Natives {
  return {
    ...nativesFor(['Int', 'Long', 'Short', 'Byte'] as const, (kind) => ({
      [`to${kind}`]: (self: T) => CONVERSIONS[kind](long(whole(self))),
    })),
    ...nativesFor(['Double', 'Float'] as const, (kind) => ({
      [`to${kind}`]: (self: T) => CONVERSIONS[kind](double(approximate(self))),
    })),
  };
}

export class BigInteger extends Instance {
  constructor(readonly value: bigint) {
    super(classNamed('java.math.BigInteger'));
    spend(64);
  }
}

const divisor = (value: bigint): bigint => value || arithmetic('BigInteger divide by zero');

const INTEGER_OPERATORS: Record<string, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  'multiply/1': (a, b) => a * b,
  divide: (a, b) => a / divisor(b),
  remainder: (a, b) => a % divisor(b),
  mod: (a, b) => (b > 0 ? ((a % b) + b) % b : arithmetic('BigInteger: modulus not positive')),
  pow: (a, b) => (b < 0 ? arithmetic('Negative exponent') : a ** b),
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  negate: (a) => -a,
  not: (a) => ~a,
  abs,
  gcd,
};

const bitLength = (value: bigint): number => (value < 0 ? ~value : value).toString(2).replace(/^0/, '').length;

function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let square = INTEGER_OPERATORS.mod(base, modulus);
  let result = 1n % modulus;
  if (exponent < 0) unsupported('`modPow` with a negative exponent');
  for (let rest = exponent; rest > 0; rest >>= 1n, square = (square * square) % modulus) {
    spend(16);
    if (rest & 1n) result = (result * square) % modulus;
  }
  return result;
}

/** Newton's method, from above. */
function squareRoot(value: bigint): bigint {
  if (value < 0) arithmetic('Negative BigInteger');
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** The Miller-Rabin test, which with these witnesses is exact for up to 24 digits. */
function isProbablePrime(value: bigint): boolean {
  if (value < 2 || WITNESSES.some((prime) => value % prime === 0n)) return WITNESSES.includes(value);
  const twos = bitLength((value - 1n) & (1n - value)) - 1;
  return WITNESSES.every((witness) => {
    let power = modPow(witness, (value - 1n) >> BigInt(twos), value);
    if (power === 1n) return true;
    for (let left = twos - 1; left > 0 && power !== value - 1n; left--) power = (power * power) % value;
    return power === value - 1n;
  });
}

const BIG_INTEGER: Natives = {
  ...numberMethods<BigInteger>(
    ({ value }) => value,
    ({ value }) => Number(value),
  ),
  ...nativesFor(Object.keys(INTEGER_OPERATORS), (name) => ({
    [name]: ({ value }: BigInteger, other: BigInteger | number = 0) =>
      new BigInteger(INTEGER_OPERATORS[name](value, typeof other === 'number' ? BigInt(other) : other.value)),
  })),
  ...synonyms(
    ['<init>(String)', '<init>(String,Int)'],
    (_: Value, text: string, radix = 10) => new BigInteger(parseInteger(text, radix)),
  ),
  modPow: (base: BigInteger, exponent: BigInteger, modulus: BigInteger) =>
    new BigInteger(modPow(base.value, exponent.value, modulus.value)),
  sqrt: ({ value }: BigInteger) => new BigInteger(squareRoot(value)),
  isProbablePrime: ({ value }: BigInteger, certainty: number) => certainty <= 0 || isProbablePrime(abs(value)),
  bitLength: ({ value }: BigInteger) => bitLength(value),
  divideAndRemainder: (a: BigInteger, b: BigInteger) =>
    objectArray(
      'java.math.BigInteger',
      [a.value / divisor(b.value), a.value % b.value].map((part) => new BigInteger(part)),
    ),
  signum: ({ value }: BigInteger) => signOf(value),
  compareTo: (a: BigInteger, b: BigInteger) => signOf(a.value - b.value),
  equals: (a: BigInteger, b: Value) => b instanceof BigInteger && a.value === b.value,
  hashCode: ({ value }: BigInteger) => hashOf(value),
  toString: ({ value }: BigInteger, radix = 10) => value.toString(radix),
};

const CONSTANTS = { ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n };
export const constants = (make: (value: bigint) => Value): Natives =>
  Object.fromEntries(Object.entries(CONSTANTS).map(([name, value]) => [name, () => make(value)]));

export const bigInteger: NativeModule = {
  classes: { 'java.math.BigInteger': { methods: BIG_INTEGER } },
  functions: {
    'java.math.BigInteger': {
      ...constants((value) => new BigInteger(value)),
      valueOf: (value: bigint) => new BigInteger(value),
    },
  },
};
