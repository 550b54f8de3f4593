/** `String.format`. */
import { classOf } from '../../runtime/classes';
import { toLong } from '../../runtime/conversions';
import { fail } from '../../runtime/exceptions';
import { digitsOf, isNegative } from '../../runtime/floating';
import { unsupported } from '../../runtime/halt';
import { reserve } from '../../runtime/limits';
import type { NativeModule } from '../../runtime/native';
import { hashCodeOf, stringOf } from '../../runtime/protocols';
import { Boxed, type ArrayObject, type Value } from '../../runtime/values';
import { BigDecimal, rescale } from '../big-decimal';
import { BigInteger } from '../big-integer';
import { Locale, localizeNumber } from './locales';

interface Specifier {
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([^]?)/g;

function format(template: string, args: readonly Value[], locale?: Value): string {
  let ordinary = 0;
  let previous = -1;
  return template.replace(
    SPECIFIER,
    (whole: string, index = '', flags: string, width = '0', precision = '', conversion: string) => {
      if (conversion === 'n') return '\n';
      const specifier = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        conversion: conversion.toLowerCase(),
      };
      reserve(specifier.width + (specifier.precision ?? 0));
      if (conversion === '%') return padded('%', specifier);
      if (/[tTaA]/.test(conversion)) unsupported(`the format \`${whole}\``);
      if (!/^[sSdfeEgGxXocCbBhH]$/.test(conversion))
        fail('java.util.UnknownFormatConversionException', `Conversion = '${conversion || '%'}'`);
      if (!specifier.width && /[-0]/.test(flags)) fail('java.util.MissingFormatWidthException', whole);
      if (precision && /[dxoc]/.test(specifier.conversion))
        fail('java.util.IllegalFormatPrecisionException', precision);
      if (!flags.includes('<')) previous = index ? Number(index) - 1 : ordinary++;
      if (previous < 0 || previous >= args.length)
        fail('java.util.MissingFormatArgumentException', `Format specifier '${whole}'`);
      const converted = convert(args[previous], specifier);
      const text = padded(/[dfeg]/i.test(conversion) ? localizeNumber(converted, locale) : converted, specifier);
      return conversion === specifier.conversion ? text : text.toUpperCase();
    },
  );
}

function padded(text: string, { flags, width }: Specifier): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(value: Value, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return stringOf(value).slice(0, precision);
  if (conversion === 'h') return (hashCodeOf(value) >>> 0).toString(16);
  const text =
    conversion === 'c'
      ? character(value)
      : /[feg]/.test(conversion)
        ? floating(value, specifier)
        : integral(value, specifier);
  return text ?? fail('java.util.IllegalFormatConversionException', `${conversion} != ${classOf(value).jvmName}`);
}

function character(value: Value): string | undefined {
  if (typeof value === 'number') return String.fromCodePoint(value);
  return value instanceof Boxed && value.kind === 'Char' ? stringOf(value) : undefined;
}

const WIDTHS: Record<string, number | undefined> = { Byte: 8, Short: 16, Int: 32, Long: 64 };

function integral(value: Value, specifier: Specifier): string | undefined {
  const bits = WIDTHS[classOf(value).primitive ?? ''];
  if (!bits && !(value instanceof BigInteger)) return undefined;
  const { conversion, flags } = specifier;
  const number = value instanceof BigInteger ? value.value : toLong(value as number);
  const shown = conversion !== 'd' && bits ? BigInt.asUintN(bits, number) : number;
  const digits = (shown < 0 ? -shown : shown).toString(conversion === 'd' ? 10 : conversion === 'x' ? 16 : 8);
  return signed(shown < 0, digits, specifier, flags.includes('#') ? (conversion === 'x' ? '0x' : '0') : '');
}

/** The JDK rounds the shortest decimal digits half up, not the exact binary value. */
function floating(value: Value, specifier: Specifier): string | undefined {
  const { conversion, precision = 6 } = specifier;
  const isFloating = value instanceof Boxed && (value.kind === 'Double' || value.kind === 'Float');
  if (!isFloating && !(value instanceof BigDecimal)) return undefined;
  if (isFloating && !Number.isFinite(value.value)) return String(value.value);
  const negative = value instanceof BigDecimal ? value.unscaled < 0 : isNegative(value.value);
  const { digits, exponent } = value instanceof BigDecimal ? value.digits() : digitsOf(Math.abs(value.value));
  if (conversion === 'g') {
    const significant = precision || 1;
    const carried =
      rescale(BigInt(digits), digits.length - 1, significant - 1, 'HALF_UP').toString().length > significant;
    const power = exponent + Number(carried);
    const isPlain = power >= -4 && power < significant;
    return floating(value, {
      ...specifier,
      conversion: isPlain ? 'f' : 'e',
      precision: significant - 1 - (isPlain ? power : 0),
    });
  }
  const rounded = (shift: number): string =>
    rescale(BigInt(digits), digits.length - 1 - shift, precision, 'HALF_UP')
      .toString()
      .padStart(precision + 1, '0');
  const pointed = (text: string): string =>
    precision > 0 ? `${text.slice(0, -precision)}.${text.slice(-precision)}` : text;
  if (conversion === 'f') return signed(negative, pointed(rounded(exponent)), specifier);
  const mantissa = rounded(0);
  const power = exponent + mantissa.length - precision - 1;
  return signed(
    negative,
    `${pointed(mantissa.slice(0, precision + 1))}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`,
    specifier,
  );
}

function signed(negative: boolean, magnitude: string, { flags, width }: Specifier, radixPrefix = ''): string {
  const digits = flags.includes(',')
    ? magnitude.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : magnitude;
  const [sign, suffix] = negative
    ? flags.includes('(')
      ? ['(', ')']
      : ['-', '']
    : [/[+ ]/.exec(flags)?.[0] ?? '', ''];
  const prefix = sign + radixPrefix;
  return prefix + digits.padStart(flags.includes('0') ? width - prefix.length - suffix.length : 0, '0') + suffix;
}

/** Takes the arguments of any `format` or `printf`. */
export function formatCall(...args: Value[]): string {
  return format(
    args.find((argument) => typeof argument === 'string')!,
    (args.at(-1) as ArrayObject).items,
    args.find((argument) => argument instanceof Locale),
  );
}

export const formatting: NativeModule = {
  functions: {
    'java.lang.String': { format: formatCall },
    'kotlin.text': { 'String.format': formatCall, 'Companion.format': formatCall },
    'kotlin.time': { formatToExactDecimals: (value: Value, decimals: number) => format(`%.${decimals}f`, [value]) },
  },
};
