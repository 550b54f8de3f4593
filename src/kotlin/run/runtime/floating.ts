/** `Float` and `Double` as the JVM prints and stores them. */

const bits = new DataView(new ArrayBuffer(8));

export function doubleBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  bits.setFloat64(0, value);
  return bits.getBigInt64(0);
}

export function floatBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  bits.setFloat32(0, value);
  return bits.getInt32(0);
}

export function doubleFromBits(value: bigint): number {
  bits.setBigInt64(0, value);
  return bits.getFloat64(0);
}

export function floatFromBits(value: number): number {
  bits.setInt32(0, value);
  return bits.getFloat32(0);
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** The total order of `compareTo`: -0.0 is below 0.0, and NaN is above everything. */
export function compareFloating(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) ? 1 : Number.isNaN(b) || isNegative(a) ? -1 : 1;
}

/** The digits of a positive number, the first of which stands for `10 ** exponent`. */
export interface Digits {
  digits: string;
  exponent: number;
}

/** The fewest digits that identify the number, or `count` of them. */
export function digitsOf(magnitude: number, count?: number): Digits {
  const [mantissa, exponent] = magnitude.toExponential(count === undefined ? undefined : count - 1).split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) };
}

/** JDK 17 prints a whole number that fits a `Long` from all its digits, less those that are surely noise. */
function wholeDigits(magnitude: number, significantBits: number): Digits | undefined {
  if (!Number.isInteger(magnitude) || magnitude >= 2 ** 63) return undefined;
  const whole = BigInt(magnitude);
  const noiseBits = whole.toString(2).length - significantBits - 2;
  const noise = 10n ** BigInt(Math.max(0, Math.floor(noiseBits * Math.log10(2))));
  const digits = (((whole + noise / 2n) / noise) * noise).toString();
  return { digits, exponent: digits.length - 1 };
}

export function printDouble(value: number): string {
  return print(value, 53, (magnitude) => {
    const shortest = digitsOf(magnitude);
    return shortest.digits.length > 1 ? shortest : digitsOf(magnitude, 2);
  });
}

export function printFloat(value: number): string {
  return print(value, 24, (magnitude) => {
    let count = 2;
    while (Math.fround(Number(magnitude.toPrecision(count))) !== magnitude) count++;
    return digitsOf(magnitude, count);
  });
}

function print(value: number, significantBits: number, identify: (magnitude: number) => Digits): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = isNegative(value) ? '-' : '';
  if (value === 0) return `${sign}0.0`;
  const { digits: padded, exponent } = wholeDigits(Math.abs(value), significantBits) ?? identify(Math.abs(value));
  const digits = padded.replace(/0+$/, '');
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}
