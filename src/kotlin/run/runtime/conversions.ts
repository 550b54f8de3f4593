/** `toInt`, `toDouble` and their like, between the numeric types. */
import { Boxed, byte, char, double, float, short, type PrimitiveKind, type Value } from './values';

export type Numeric = number | bigint | Boxed;

const MAX_INT = 0x7fffffff;
const MAX_LONG = 2n ** 63n - 1n;

export function toInt(value: Numeric): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return Math.max(-MAX_INT - 1, Math.min(MAX_INT, value.value)) | 0;
}

export function toLong(value: Numeric): bigint {
  if (typeof value !== 'object') return BigInt(value);
  const number = value.value;
  if (Number.isNaN(number)) return 0n;
  return number >= 2 ** 63 ? MAX_LONG : number <= -(2 ** 63) ? -MAX_LONG - 1n : BigInt(Math.trunc(number));
}

export function toNumber(value: Numeric): number {
  return typeof value === 'object' ? value.value : Number(value);
}

export const CONVERSIONS: Record<Exclude<PrimitiveKind, 'Boolean'>, (value: Numeric) => Value> = {
  Int: toInt,
  Long: toLong,
  Double: (value) => double(toNumber(value)),
  Float: (value) => float(toNumber(value)),
  Short: (value) => short(toInt(value)),
  Byte: (value) => byte(toInt(value)),
  Char: (value) => char(toInt(value)),
};
