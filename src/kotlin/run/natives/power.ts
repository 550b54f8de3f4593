/** `pow`. JavaScript's `**` is often off in the last digit, so this works with 128 binary places and rounds once. */
import { doubleBits, doubleFromBits } from '../runtime/floating';
import { spend } from '../runtime/limits';

const PLACES = 128n;
const ONE = 1n << PLACES;

/** A positive normal number is `fraction * 2 ** power`, with the fraction from 1 up to 2. */
function split(value: number): { fraction: bigint; power: bigint } {
  const bits = doubleBits(value);
  return { fraction: (BigInt.asUintN(52, bits) | (1n << 52n)) << (PLACES - 52n), power: (bits >> 52n) - 1023n };
}

/** For `x` from 1 to 2, by the series of `2 * atanh((x - 1) / (x + 1))`. */
function logarithm(x: bigint): bigint {
  const ratio = ((x - ONE) << PLACES) / (x + ONE);
  const square = (ratio * ratio) >> PLACES;
  let sum = 0n;
  for (let term = ratio, divisor = 1n; term > 0n; term = (term * square) >> PLACES, divisor += 2n)
    sum += term / divisor;
  return 2n * sum;
}

function exponential(x: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = (term * x) / (n++ << PLACES)) sum += term;
  return sum;
}

const LN_2 = logarithm(2n * ONE);
const isOrdinary = (value: number): boolean => Math.abs(value) > 1e-280 && Math.abs(value) < 1e280;

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const estimate = base ** exponent;
  if (![base, exponent, estimate].every(isOrdinary)) return estimate;
  spend(32);
  const [x, y] = [split(Math.abs(base)), split(Math.abs(exponent))];
  const product =
    (((logarithm(x.fraction) + x.power * LN_2) * y.fraction) >> (PLACES - y.power)) * BigInt(Math.sign(exponent));
  const doublings = product / LN_2;
  const fraction = Number(exponential(product - doublings * LN_2)) / Number(ONE);
  return Math.sign(estimate) * fraction * doubleFromBits((doublings + 1023n) << 52n);
}
