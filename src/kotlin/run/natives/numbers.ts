/** Primitives as objects, and the static functions of their JDK classes. */
import { checkCast } from '../runtime/casts';
import { primitiveClass } from '../runtime/classes';
import { CONVERSIONS, toInt, toLong, toNumber, type Numeric } from '../runtime/conversions';
import { compareFloating, doubleBits, doubleFromBits, floatBits, floatFromBits } from '../runtime/floating';
import { PRIMITIVE_KINDS } from '../runtime/jvm-names';
import { nativesFor, synonyms, type NativeClass, type NativeModule, type Natives } from '../runtime/native';
import { hashCodeOf, stringOf } from '../runtime/protocols';
import { double, float, long, type Boxed, type PrimitiveKind, type Value } from '../runtime/values';
import { parseFloating, parseInteger } from './number-parsing';

type NumericKind = keyof typeof CONVERSIONS;

function compare(a: Numeric | boolean, b: Numeric | boolean): number {
  if (typeof a !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  const other = (b as Boxed).value;
  return a.kind === 'Double' || a.kind === 'Float' ? compareFloating(a.value, other) : a.value - other;
}

function primitiveNatives(kind: PrimitiveKind): NativeClass {
  return {
    methods: {
      ...nativesFor(Object.keys(CONVERSIONS) as NumericKind[], (target) => ({ [`to${target}`]: CONVERSIONS[target] })),
      [`<init>(${kind})`]: (_: Value, value: Value) => value,
      compareTo: (self: Numeric, other: Value) => compare(self, checkCast(other, primitiveClass(kind)) as Numeric),
    },
  };
}

const COMMON: Natives = { compare, hashCode: hashCodeOf, 'toString/1': stringOf };

function parsing(name: string, parse: (text: string, radix: number) => Value): Natives {
  const read = (source: Value, radix = 10): Value =>
    typeof source === 'string' || source === null ? parse(source!, radix) : source;
  return { ...COMMON, [`${name}/1`]: read, [`${name}/2`]: read, valueOf: read };
}

function integral(kind: NumericKind, bits: number): Natives {
  const box = (value: bigint): Value => CONVERSIONS[kind](long(value));
  const unsigned = (value: Numeric): bigint => BigInt.asUintN(bits, toLong(value));
  const binary = (value: Numeric): string => unsigned(value).toString(2).padStart(bits, '0');
  const rotateLeft = (value: Numeric, count: number): Value => {
    const distance = BigInt(count & (bits - 1));
    return box((unsigned(value) << distance) | (unsigned(value) >> (BigInt(bits) - distance)));
  };
  const leadingZeros = (value: Numeric): number => /^0*/.exec(binary(value))![0].length;
  return {
    ...parsing(`parse${kind}`, (text, radix) => box(parseInteger(text, radix, bits))),
    'toString/2': (value: Numeric, radix: number) => toLong(value).toString(radix >= 2 && radix <= 36 ? radix : 10),
    toBinaryString: (value: Numeric) => unsigned(value).toString(2),
    toOctalString: (value: Numeric) => unsigned(value).toString(8),
    toHexString: (value: Numeric) => unsigned(value).toString(16),
    bitCount: (value: Numeric) => binary(value).replaceAll('0', '').length,
    numberOfLeadingZeros: leadingZeros,
    numberOfTrailingZeros: (value: Numeric) => /0*$/.exec(binary(value))![0].length,
    highestOneBit: (value: Numeric) => box((1n << BigInt(bits - 1)) >> BigInt(leadingZeros(value))),
    lowestOneBit: (value: Numeric) => box(toLong(value) & -toLong(value)),
    reverse: (value: Numeric) => box(BigInt(`0b${[...binary(value)].reverse().join('')}`)),
    reverseBytes: (value: Numeric) => box(BigInt(`0b${binary(value).match(/.{8}/g)!.reverse().join('')}`)),
    rotateLeft,
    rotateRight: (value: Numeric, count: number) => rotateLeft(value, -count),
    signum: (value: Numeric) => toInt(Math.sign(toNumber(value))),
    sum: (a: Numeric, b: Numeric) => box(toLong(a) + toLong(b)),
    min: (a: Numeric, b: Numeric) => (compare(a, b) <= 0 ? a : b),
    max: (a: Numeric, b: Numeric) => (compare(a, b) >= 0 ? a : b),
  };
}

function floating(kind: 'Double' | 'Float', box: (value: number) => Boxed): Natives {
  return {
    ...parsing(`parse${kind}`, (text) => box(parseFloating(text))),
    isNaN: ({ value }: Boxed) => Number.isNaN(value),
    isInfinite: ({ value }: Boxed) => Math.abs(value) === Infinity,
    isFinite: ({ value }: Boxed) => Number.isFinite(value),
    sum: (a: Boxed, b: Boxed) => box(a.value + b.value),
    min: (a: Boxed, b: Boxed) => box(Math.min(a.value, b.value)),
    max: (a: Boxed, b: Boxed) => box(Math.max(a.value, b.value)),
    NaN: () => box(NaN),
    POSITIVE_INFINITY: () => box(Infinity),
    NEGATIVE_INFINITY: () => box(-Infinity),
  };
}

export const numbers: NativeModule = {
  classes: {
    ...Object.fromEntries(PRIMITIVE_KINDS.map((kind) => [`kotlin.${kind}`, primitiveNatives(kind)])),
    'kotlin.Number': { methods: { '<init>': () => undefined } },
  },
  functions: {
    'java.lang.Byte': integral('Byte', 8),
    'java.lang.Short': integral('Short', 16),
    'java.lang.Integer': integral('Int', 32),
    'java.lang.Long': integral('Long', 64),
    'java.lang.Boolean': {
      ...parsing('parseBoolean', (text) => text?.toLowerCase() === 'true'),
      TRUE: () => true,
      FALSE: () => false,
    },
    'java.lang.Double': {
      ...floating('Double', double),
      ...synonyms(['doubleToLongBits', 'doubleToRawLongBits'], ({ value }: Boxed) => doubleBits(value)),
      longBitsToDouble: (bits: bigint) => double(doubleFromBits(bits)),
    },
    'java.lang.Float': {
      ...floating('Float', float),
      ...synonyms(['floatToIntBits', 'floatToRawIntBits'], ({ value }: Boxed) => floatBits(value)),
      intBitsToFloat: (bits: number) => float(floatFromBits(bits)),
    },
  },
};
