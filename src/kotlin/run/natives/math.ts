/** `java.lang.Math`. A function with overloads gives the type that it is given. */
import { CONVERSIONS, toInt, toLong, type Numeric } from '../runtime/conversions';
import { fail } from '../runtime/exceptions';
import { doubleBits, doubleFromBits, floatBits, floatFromBits, isNegative } from '../runtime/floating';
import { nativesFor, type NativeModule, type Natives } from '../runtime/native';
import { Boxed, double, float, long, type Value } from '../runtime/values';
import { pow } from './power';

const SAME_IN_JAVASCRIPT =
  'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log10 log1p sqrt cbrt hypot ceil floor random'.split(
    ' ',
  );

function rint(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const FLOATING: Record<string, (x: number, y: number) => number> = {
  ...Object.fromEntries(SAME_IN_JAVASCRIPT.map((name) => [name, Math[name as 'atan2']])),
  pow,
  rint,
  signum: Math.sign,
  toRadians: (degrees) => degrees * 0.017453292519943295,
  toDegrees: (radians) => radians * 57.29577951308232,
  copySign: (magnitude, sign) => (isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude)),
  IEEEremainder: (x, y) => x - y * rint(x / y),
};

const like = (model: Boxed | undefined, value: number): Boxed =>
  model?.kind === 'Float' ? float(value) : double(value);

/** The neighbour above, or below for a `direction` of -1. */
function adjacent(number: Boxed, direction: number): Boxed {
  const { value } = number;
  if (Number.isNaN(value) || value === direction * Infinity) return number;
  const start = value === 0 ? direction * 0 : value;
  const step = isNegative(start) ? -direction : direction;
  return number.kind === 'Float'
    ? float(floatFromBits(floatBits(start) + step))
    : double(doubleFromBits(doubleBits(start) + BigInt(step)));
}

const nonZero = (divisor: bigint): bigint => divisor || fail('java.lang.ArithmeticException', '/ by zero');
const floorMod = (a: bigint, b: bigint): bigint => ((a % nonZero(b)) + b) % b;

function integral(model: Numeric, value: bigint, exact = false): Value {
  const result = typeof model === 'bigint' ? long(value) : toInt(long(value));
  if (exact && BigInt(result) !== value)
    fail('java.lang.ArithmeticException', `${typeof model === 'bigint' ? 'long' : 'integer'} overflow`);
  return result;
}

const MATH: Natives = {
  ...nativesFor(Object.keys(FLOATING), (name) => ({
    [name]: (...args: Boxed[]) =>
      like(args[0], FLOATING[name](...(args.map(({ value }) => value) as [number, number]))),
  })),
  abs: (x: Numeric) => (x instanceof Boxed ? like(x, Math.abs(x.value)) : x >= 0 ? x : integral(x, -toLong(x))),
  min: (x: Numeric, y: Numeric) =>
    x instanceof Boxed ? like(x, Math.min(x.value, (y as Boxed).value)) : x <= (y as number) ? x : y,
  max: (x: Numeric, y: Numeric) =>
    x instanceof Boxed ? like(x, Math.max(x.value, (y as Boxed).value)) : x >= (y as number) ? x : y,
  round: (x: Boxed) => CONVERSIONS[x.kind === 'Float' ? 'Int' : 'Long'](double(Math.round(x.value))),
  nextUp: (x: Boxed) => adjacent(x, 1),
  nextDown: (x: Boxed) => adjacent(x, -1),
  nextAfter: (x: Boxed, towards: Boxed) =>
    x.value === towards.value ? x : adjacent(x, Math.sign(towards.value - x.value) || 1),
  ulp: (x: Boxed) => like(x, adjacent(like(x, Math.abs(x.value)), 1).value - Math.abs(x.value)),
  floorMod: (x: Numeric, y: Numeric) => integral(y, floorMod(toLong(x), toLong(y))),
  floorDiv: (x: Numeric, y: Numeric) => integral(x, (toLong(x) - floorMod(toLong(x), toLong(y))) / toLong(y)),
  addExact: (x: Numeric, y: Numeric) => integral(x, toLong(x) + toLong(y), true),
  subtractExact: (x: Numeric, y: Numeric) => integral(x, toLong(x) - toLong(y), true),
  multiplyExact: (x: Numeric, y: Numeric) => integral(x, toLong(x) * toLong(y), true),
  toIntExact: (x: bigint) => integral(0, x, true),
};

export const math: NativeModule = { functions: { 'java.lang.Math': MATH, 'java.lang.StrictMath': MATH } };
