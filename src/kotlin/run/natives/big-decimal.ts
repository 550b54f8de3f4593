/** `BigDecimal`. */
import { classNamed } from '../runtime/classes';
import { toLong, type Numeric } from '../runtime/conversions';
import { fail, illegalArgument } from '../runtime/exceptions';
import { printDouble, type Digits } from '../runtime/floating';
import { spend } from '../runtime/limits';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../runtime/native';
import { Boxed, Instance, type EnumObject, type Value } from '../runtime/values';
import { abs, arithmetic, BigInteger, constants, hashOf, numberMethods, signOf } from './big-integer';

const tenTo = (power: number): bigint => 10n ** BigInt(power);
/** `mode` is the name of a `RoundingMode`. */
function divideRounding(dividend: bigint, by: bigint, mode: string): bigint {
  const [quotient, remainder] = [dividend / by, dividend % by];
  if (remainder === 0n) return quotient;
  if (mode === 'UNNECESSARY') arithmetic('Rounding necessary');
  const sign = signOf(dividend) * signOf(by);
  const half = signOf(abs(remainder) * 2n - abs(by));
  const awayFromZero: Record<string, boolean> = {
    UP: true,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (half === 0 && quotient % 2n !== 0n),
  };
  return awayFromZero[mode] ? quotient + BigInt(sign) : quotient;
}

export function rescale(unscaled: bigint, scale: number, newScale: number, mode: string): bigint {
  return newScale >= scale
    ? unscaled * tenTo(newScale - scale)
    : divideRounding(unscaled, tenTo(scale - newScale), mode);
}

export class BigDecimal extends Instance {
  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super(classNamed('java.math.BigDecimal'));
    spend(64);
  }

  at(scale: number, mode = 'UNNECESSARY'): bigint {
    return rescale(this.unscaled, this.scale, scale, mode);
  }

  digits(): Digits {
    const digits = abs(this.unscaled).toString();
    return { digits, exponent: digits.length - 1 - this.scale };
  }

  /** Without trailing zeros, down to a scale of `floor`. */
  stripped(floor: number): BigDecimal {
    let { unscaled, scale } = this;
    if (unscaled === 0n) return new BigDecimal(0n, Number.isFinite(floor) ? floor : 0);
    for (; scale > floor && unscaled % 10n === 0n; scale--) unscaled /= 10n;
    return new BigDecimal(unscaled, scale);
  }

  print(plain: boolean): string {
    const { scale } = this;
    const { digits, exponent } = this.digits();
    const sign = this.unscaled < 0 ? '-' : '';
    if (!plain && (scale < 0 || exponent < -6))
      return `${sign}${digits.replace(/^.(?=.)/, '$&.')}E${exponent < 0 ? '' : '+'}${exponent}`;
    if (scale <= 0) return this.at(0).toString();
    const padded = digits.padStart(scale + 1, '0');
    return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  }
}

/** The JDK's words for the first character that cannot be part of a number. */
function faultIn(text: string): string | null {
  const stray = /^[-+]?\d*(?:\.\d*)?([^\deE])?/.exec(text)![1];
  if (stray === '.') return 'Character array contains more than one decimal point.';
  return stray
    ? `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`
    : null;
}

export function decimalOf(source: Value): BigDecimal {
  if (source instanceof BigInteger) return new BigDecimal(source.value, 0);
  if (source instanceof Boxed) {
    if (!Number.isFinite(source.value)) fail('java.lang.NumberFormatException', 'Infinite or NaN');
    let [whole, halvings] = [source.value, 0];
    for (; !Number.isInteger(whole); halvings++) whole *= 2;
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(halvings), halvings);
  }
  if (typeof source !== 'string') return new BigDecimal(toLong(source as Numeric), 0);
  const [, sign, whole, fraction = '', exponent = 0] =
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(source) ??
    fail('java.lang.NumberFormatException', faultIn(source));
  return new BigDecimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
}

function aligned(a: BigDecimal, b: BigDecimal, combine: (x: bigint, y: bigint) => bigint): BigDecimal {
  const scale = Math.max(a.scale, b.scale);
  return new BigDecimal(combine(a.at(scale), b.at(scale)), scale);
}

function quotient(a: BigDecimal, b: BigDecimal, scale: number, mode: string): BigDecimal {
  if (b.unscaled === 0n) arithmetic('/ by zero');
  const shift = scale - a.scale + b.scale;
  return new BigDecimal(
    divideRounding(a.unscaled * tenTo(Math.max(shift, 0)), b.unscaled * tenTo(Math.max(-shift, 0)), mode),
    scale,
  );
}

function exactQuotient(a: BigDecimal, b: BigDecimal): BigDecimal {
  if (b.unscaled === 0n) arithmetic(a.unscaled === 0n ? 'Division undefined' : 'Division by zero');
  // A quotient that ends has at most one further digit for each bit of the divisor.
  const extra = b.unscaled.toString(2).length;
  if ((a.unscaled * tenTo(extra)) % b.unscaled !== 0n)
    arithmetic('Non-terminating decimal expansion; no exact representable decimal result.');
  return quotient(a, b, a.scale - b.scale + extra, 'DOWN').stripped(a.scale - b.scale);
}

class MathContext extends Instance {
  constructor(
    /** Zero for no limit. */
    readonly precision: number,
    readonly mode: string,
  ) {
    super(classNamed('java.math.MathContext'));
    if (precision < 0) illegalArgument('Digits < 0');
  }
}

const precisionOf = (a: BigDecimal): number => a.digits().digits.length;

function round(a: BigDecimal, context: MathContext): BigDecimal {
  const excess = precisionOf(a) - context.precision;
  if (context.precision === 0 || excess <= 0) return a;
  // Rounding 999 up gives a digit too many again.
  return round(new BigDecimal(a.at(a.scale - excess, context.mode), a.scale - excess), context);
}

function roundedQuotient(a: BigDecimal, b: BigDecimal, context: MathContext): BigDecimal {
  if (context.precision === 0 || b.unscaled === 0n) return exactQuotient(a, b);
  const preferred = a.scale - b.scale;
  const scale = preferred + context.precision + precisionOf(b) + 1;
  const [down, up] = ['DOWN', 'UP'].map((mode) => quotient(a, b, scale, mode).unscaled);
  // One more digit, which is not zero if there is a remainder, makes the second rounding right.
  const rounded = round(new BigDecimal(10n * down + (up - down), scale + 1), context);
  const isExact = down === up && rounded.at(scale) === down;
  return isExact ? rounded.stripped(preferred) : rounded;
}

function movePointLeft({ unscaled, scale }: BigDecimal, places: number): BigDecimal {
  const moved = new BigDecimal(unscaled, scale + places);
  return moved.scale < 0 && places !== 0 ? setScale(moved, 0) : moved;
}

const multiply = (a: BigDecimal, b: BigDecimal): BigDecimal =>
  new BigDecimal(a.unscaled * b.unscaled, a.scale + b.scale);
const compareDecimals = (a: BigDecimal, b: BigDecimal): number => signOf(aligned(a, b, (x, y) => x - y).unscaled);
const setScale = (a: BigDecimal, scale: number, mode?: EnumObject): BigDecimal =>
  new BigDecimal(a.at(scale, mode?.name), scale);

const BIG_DECIMAL: Natives = {
  ...numberMethods<BigDecimal>(
    (self) => self.at(0, 'DOWN'),
    (self) => Number(self.print(false)),
  ),
  ...nativesFor(['String', 'Int', 'Long', 'Double', 'BigInteger'], (type) => ({
    [`<init>(${type})`]: (_: Value, source: Value) => decimalOf(source),
  })),
  'add/1': (a: BigDecimal, b: BigDecimal) => aligned(a, b, (x, y) => x + y),
  'subtract/1': (a: BigDecimal, b: BigDecimal) => aligned(a, b, (x, y) => x - y),
  'remainder/1': (a: BigDecimal, b: BigDecimal) => aligned(a, b, (x, y) => x % (y || arithmetic('Division by zero'))),
  'multiply/1': multiply,
  'divide/1': exactQuotient,
  'divide(BigDecimal,RoundingMode)': (a: BigDecimal, b: BigDecimal, mode: EnumObject) =>
    quotient(a, b, a.scale, mode.name),
  'divide(BigDecimal,Int,RoundingMode)': (a: BigDecimal, b: BigDecimal, scale: number, mode: EnumObject) =>
    quotient(a, b, scale, mode.name),
  'pow/1': (a: BigDecimal, power: number) => new BigDecimal(a.unscaled ** BigInt(power), a.scale * power),
  'negate/0': (a: BigDecimal) => new BigDecimal(-a.unscaled, a.scale),
  'abs/0': (a: BigDecimal) => new BigDecimal(abs(a.unscaled), a.scale),
  round,
  'divide(BigDecimal,MathContext)': roundedQuotient,
  'multiply/2': (a: BigDecimal, b: BigDecimal, context: MathContext) => round(multiply(a, b), context),
  movePointLeft,
  movePointRight: (a: BigDecimal, places: number) => movePointLeft(a, -places),
  precision: precisionOf,
  unscaledValue: (a: BigDecimal) => new BigInteger(a.unscaled),
  'setScale/1': setScale,
  'setScale(Int,RoundingMode)': setScale,
  min: (a: BigDecimal, b: BigDecimal) => (compareDecimals(a, b) <= 0 ? a : b),
  max: (a: BigDecimal, b: BigDecimal) => (compareDecimals(a, b) >= 0 ? a : b),
  scale: (a: BigDecimal) => a.scale,
  signum: (a: BigDecimal) => signOf(a.unscaled),
  stripTrailingZeros: (a: BigDecimal) => a.stripped(-Infinity),
  toBigInteger: (a: BigDecimal) => new BigInteger(a.at(0, 'DOWN')),
  compareTo: compareDecimals,
  equals: (a: BigDecimal, b: Value) => b instanceof BigDecimal && a.unscaled === b.unscaled && a.scale === b.scale,
  hashCode: (a: BigDecimal) => (Math.imul(31, hashOf(a.unscaled)) + a.scale) | 0,
  toString: (a: BigDecimal) => a.print(false),
  toPlainString: (a: BigDecimal) => a.print(true),
};

export const bigDecimal: NativeModule = {
  classes: {
    'java.math.BigDecimal': { methods: BIG_DECIMAL },
    'java.math.MathContext': {
      methods: {
        ...synonyms(
          ['<init>(Int)', '<init>/2'],
          (_: Value, precision: number, mode?: EnumObject) => new MathContext(precision, mode?.name ?? 'HALF_UP'),
        ),
        equals: (a: MathContext, b: Value) =>
          b instanceof MathContext && a.precision === b.precision && a.mode === b.mode,
        hashCode: ({ precision }: MathContext) => precision,
        toString: ({ precision, mode }: MathContext) => `precision=${precision} roundingMode=${mode}`,
      },
    },
  },
  functions: {
    'java.math.MathContext': {
      UNLIMITED: () => new MathContext(0, 'HALF_UP'),
      DECIMAL32: () => new MathContext(7, 'HALF_EVEN'),
      DECIMAL64: () => new MathContext(16, 'HALF_EVEN'),
      DECIMAL128: () => new MathContext(34, 'HALF_EVEN'),
    },
    'java.math.BigDecimal': {
      ...constants(decimalOf),
      'valueOf(Double)': ({ value }: Boxed) => decimalOf(printDouble(value)),
      valueOf: (value: bigint, scale = 0) => new BigDecimal(value, scale),
    },
  },
};
