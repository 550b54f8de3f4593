/** `DecimalFormat`, for patterns of digits, grouping and a point between plain text, and for percentages. */
import { classNamed } from '../../runtime/classes';
import { toLong, type Numeric } from '../../runtime/conversions';
import { isNegative, printDouble } from '../../runtime/floating';
import { unsupported } from '../../runtime/halt';
import { synonyms, type NativeModule } from '../../runtime/native';
import { stringOf } from '../../runtime/protocols';
import { Boxed, double, Instance, type EnumObject, type Value } from '../../runtime/values';
import { BigDecimal, decimalOf } from '../big-decimal';
import { BigInteger } from '../big-integer';
import { localizeNumber, writesNumbersAsRoot } from './locales';

const PATTERN = /^([^#0,.;%'E¤]*)([#0,]*)(?:\.(0*)(#*))?([^#0,.;'E¤]*)$/;

function hundredfold(value: Value): Value {
  if (value instanceof Boxed && (value.kind === 'Double' || value.kind === 'Float')) return double(value.value * 100);
  const { unscaled, scale } = value instanceof BigDecimal ? value : decimalOf(value);
  return new BigDecimal(unscaled * 100n, scale);
}

class DecimalFormat extends Instance {
  prefix = '';
  suffix = '';
  minWhole = 1;
  minFraction = 0;
  maxFraction = 3;
  groupSize = 3;
  isGrouped = true;
  rounding = 'HALF_EVEN';
  locale: Value;

  applyPattern(pattern: string): void {
    const [, prefix, whole, required = '', optional = '', suffix] =
      PATTERN.exec(pattern) ?? unsupported(`the pattern \`${pattern}\``);
    Object.assign(this, {
      prefix,
      suffix,
      minFraction: required.length,
      maxFraction: required.length + optional.length,
    });
    // In a pattern with a point but no zero, the JDK reads the last `#` before the point as a zero.
    this.minWhole =
      !pattern.includes('0') && pattern.includes('.') ? Math.min(whole.length, 1) : whole.replace(/[#,]/g, '').length;
    if (whole === '' && required === '' && optional !== '') this.minFraction = 1;
    this.groupSize = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
  }

  format(value: Value): string {
    const exact = this.decimal(this.suffix.includes('%') ? hundredfold(value) : value);
    const negative = exact.unscaled < 0 || (value instanceof Boxed && isNegative(value.value));
    const digits = exact
      .at(this.maxFraction, this.rounding)
      .toString()
      .replace('-', '')
      .padStart(this.maxFraction, '0');
    const point = digits.length - this.maxFraction;
    const fraction = digits.slice(point).replace(/0+$/, '').padEnd(this.minFraction, '0');
    const whole = digits
      .slice(0, point)
      .replace(/^0+/, '')
      .padStart(fraction ? this.minWhole : Math.max(this.minWhole, 1), '0');
    const grouped =
      this.isGrouped && this.groupSize > 0
        ? whole.replace(new RegExp(`\\B(?=(\\d{${this.groupSize}})+$)`, 'g'), ',')
        : whole;
    const number = localizeNumber(`${grouped}${fraction && '.'}${fraction}`, this.locale);
    return `${negative ? '-' : ''}${this.prefix}${number}${this.suffix}`;
  }

  /** A `Double` shows its shortest digits, but is rounded by its exact value. */
  private decimal(value: Value): BigDecimal {
    if (value instanceof BigDecimal) return value;
    if (value instanceof BigInteger) return decimalOf(value);
    if (!(value instanceof Boxed) || (value.kind !== 'Double' && value.kind !== 'Float'))
      return decimalOf(toLong(value as Numeric));
    if (!Number.isFinite(value.value)) unsupported('`DecimalFormat` on a number that is not finite');
    const shortest = decimalOf(printDouble(value.value));
    return shortest.stripped(0).scale <= this.maxFraction ? shortest : decimalOf(value);
  }
}

const CURRENCY_SIGNS: Record<string, string | undefined> = { en_US: '$', en_GB: '£' };

function withPattern(pattern: string, locale?: Value): DecimalFormat {
  const format = new DecimalFormat(classNamed('java.text.DecimalFormat'));
  format.applyPattern(pattern);
  format.locale = locale;
  return format;
}

export const decimalFormat: NativeModule = {
  classes: {
    'java.text.DecimalFormat': {
      state: DecimalFormat,
      methods: {
        ...synonyms(['<init>/1', 'applyPattern'], (self: DecimalFormat, pattern: string) => self.applyPattern(pattern)),
        'format/1': (self: DecimalFormat, value: Value) => self.format(value),
        setGroupingUsed: (self: DecimalFormat, isUsed: boolean) => void (self.isGrouped = isUsed),
        setRoundingMode: (self: DecimalFormat, mode: EnumObject) => void (self.rounding = mode.name),
        setMaximumFractionDigits: (self: DecimalFormat, count: number) =>
          Object.assign(self, { maxFraction: count, minFraction: Math.min(self.minFraction, count) }),
        setMinimumFractionDigits: (self: DecimalFormat, count: number) =>
          Object.assign(self, { minFraction: count, maxFraction: Math.max(self.maxFraction, count) }),
      },
    },
  },
  functions: {
    'java.text.NumberFormat': {
      ...synonyms(['getInstance', 'getNumberInstance'], (locale: Value) => withPattern('#,##0.###', locale)),
      getIntegerInstance: (locale: Value) => withPattern('#,##0', locale),
      getPercentInstance: (locale: Value) =>
        writesNumbersAsRoot(locale) ? withPattern('#,##0%') : unsupported('the percentages of this locale'),
      getCurrencyInstance: (locale: Value = 'en_US') =>
        withPattern(`${CURRENCY_SIGNS[stringOf(locale)] ?? unsupported('the currency of this locale')}#,##0.00`),
    },
  },
};
