/** Amounts of time: `ChronoUnit`, `Period` and `java.time.Duration`. */
import { classNamed } from '../../runtime/classes';
import { fail } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { nativesFor, type NativeModule, type Natives } from '../../runtime/native';
import { hashCodeOf, stringOf } from '../../runtime/protocols';
import { Instance, type EnumObject, type Value } from '../../runtime/values';
import { DAY, daysIn, floorMod, Moment, pad, SECOND, unsupportedTemporal } from './moment';

const NANOS_IN: Record<string, bigint> = {
  Nanos: 1n,
  Millis: 1_000_000n,
  Seconds: SECOND,
  Minutes: 60n * SECOND,
  Hours: 3600n * SECOND,
  Days: DAY,
  Weeks: 7n * DAY,
};
const MONTHS_IN: Record<string, number> = { Months: 1, Years: 12, Decades: 120, Centuries: 1200 };

export const UNITS = [...Object.keys(NANOS_IN), ...Object.keys(MONTHS_IN)];

export const nanosIn = (unit: string): bigint => NANOS_IN[unit] ?? unsupported(`the unit ${unit} here`);

function checkUnit({ kind }: Moment, unit: string): void {
  const isOfDates = unit in MONTHS_IN || nanosIn(unit) >= DAY;
  if (kind === 'Instant' ? isOfDates && unit !== 'Days' : kind === (isOfDates ? 'Time' : 'Date'))
    unsupportedTemporal(`unit: ${unit}`);
}

export function plusUnits(moment: Moment, count: bigint, unit: string): Moment {
  checkUnit(moment, unit);
  return unit in MONTHS_IN
    ? moment.plusMonths(Number(count) * MONTHS_IN[unit])
    : moment.plusNanos(count * nanosIn(unit));
}

/** The whole months from one moment to another, rounded towards zero. */
function monthsBetween(from: Moment, to: Moment): number {
  const packed = ({ parts: { year, month, day } }: Moment): number => (year * 12 + month) * 32 + day;
  const direction = Math.sign(to.epochDay - from.epochDay);
  const isLastDayPartial = Number(to.nanoOfDay - from.nanoOfDay) * direction < 0;
  const end = isLastDayPartial ? to.plusNanos(BigInt(-direction) * DAY) : to;
  return ((packed(end) - packed(from)) / 32) | 0;
}

export function unitsBetween(unit: string, from: Moment, to: Moment): bigint {
  if (from.kind !== to.kind) unsupported('the time between values of two classes');
  checkUnit(from, unit);
  return unit in MONTHS_IN
    ? BigInt((monthsBetween(from, to) / MONTHS_IN[unit]) | 0)
    : (to.instant - from.instant) / nanosIn(unit);
}

class Period extends Instance {
  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super(classNamed('java.time.Period'));
  }

  print(): string {
    const parts = [this.years, this.months, this.days].map((count, index) => (count ? count + 'YMD'[index] : ''));
    return `P${parts.join('') || '0D'}`;
  }
}

export function periodBetween(from: Moment, to: Moment): Period {
  const [start, end] = [from.parts, to.parts];
  const months = monthsBetween(from, to);
  const isAcrossMonths = start.year !== end.year || start.month !== end.month;
  let days = end.day - start.day;
  if (isAcrossMonths && to.epochDay > from.epochDay && days < 0) days = to.epochDay - from.plusMonths(months).epochDay;
  else if (isAcrossMonths && to.epochDay < from.epochDay && days > 0) days -= daysIn(end.year, end.month);
  return new Period((months / 12) | 0, (months % 12) | 0, days);
}

class Duration extends Instance {
  readonly nanoOfSecond: bigint;
  /** Rounded down, so that `nanoOfSecond` is never negative. */
  readonly seconds: bigint;

  constructor(readonly nanos: bigint) {
    super(classNamed('java.time.Duration'));
    this.nanoOfSecond = floorMod(nanos, SECOND);
    this.seconds = (nanos - this.nanoOfSecond) / SECOND;
  }

  count(unit: string): bigint {
    return (nanosIn(unit) < SECOND ? this.nanos : this.seconds * SECOND) / nanosIn(unit);
  }

  print(): string {
    const [sign, size] = this.nanos < 0 ? ['-', -this.nanos] : ['', this.nanos];
    const seconds = `${(size / SECOND) % 60n}.${pad(size % SECOND, 9)}`.replace(/\.?0*$/, '');
    const parts = [`${size / NANOS_IN.Hours}H`, `${(size / NANOS_IN.Minutes) % 60n}M`, `${seconds}S`];
    return `PT${parts.map((part) => (/^0\w$/.test(part) ? '' : sign + part)).join('') || '0S'}`;
  }
}

export function plusAmount(moment: Moment, amount: Value, sign: bigint): Moment {
  const steps: [bigint, string][] =
    amount instanceof Period
      ? [
          [BigInt(amount.years * 12 + amount.months), 'Months'],
          [BigInt(amount.days), 'Days'],
        ]
      : [
          [(amount as Duration).seconds, 'Seconds'],
          [(amount as Duration).nanoOfSecond, 'Nanos'],
        ];
  return steps.reduce((sum, [count, unit]) => (count ? plusUnits(sum, sign * count, unit) : sum), moment);
}

const PERIOD: Natives = {
  getYears: ({ years }: Period) => years,
  getMonths: ({ months }: Period) => months,
  getDays: ({ days }: Period) => days,
  toTotalMonths: ({ years, months }: Period) => BigInt(years * 12 + months),
  equals: (self: Period, other: Value) => other instanceof Period && other.print() === self.print(),
  hashCode: ({ years, months, days }: Period) =>
    (years + ((months << 8) | (months >>> 24)) + ((days << 16) | (days >>> 16))) | 0,
  toString: (self: Period) => self.print(),
};

const DURATION: Natives = {
  ...nativesFor(Object.keys(NANOS_IN), (unit) => ({
    [`plus${unit}`]: ({ nanos }: Duration, count: bigint) => new Duration(nanos + count * nanosIn(unit)),
    [`minus${unit}`]: ({ nanos }: Duration, count: bigint) => new Duration(nanos - count * nanosIn(unit)),
    [`to${unit}`]: (self: Duration) => self.count(unit),
  })),
  'plus/1': (a: Duration, b: Duration) => new Duration(a.nanos + b.nanos),
  'minus/1': (a: Duration, b: Duration) => new Duration(a.nanos - b.nanos),
  multipliedBy: ({ nanos }: Duration, factor: bigint) => new Duration(nanos * factor),
  'dividedBy(Long)': ({ nanos }: Duration, divisor: bigint) =>
    divisor ? new Duration(nanos / divisor) : fail('java.lang.ArithmeticException', 'Cannot divide by zero'),
  negated: ({ nanos }: Duration) => new Duration(-nanos),
  abs: ({ nanos }: Duration) => new Duration(nanos < 0 ? -nanos : nanos),
  getSeconds: ({ seconds }: Duration) => seconds,
  getNano: ({ nanoOfSecond }: Duration) => Number(nanoOfSecond),
  toDaysPart: (self: Duration) => self.count('Days'),
  toHoursPart: (self: Duration) => Number(self.count('Hours') % 24n),
  toMinutesPart: (self: Duration) => Number(self.count('Minutes') % 60n),
  toSecondsPart: ({ seconds }: Duration) => Number(seconds % 60n),
  isZero: ({ nanos }: Duration) => nanos === 0n,
  isNegative: ({ nanos }: Duration) => nanos < 0,
  compareTo: (a: Duration, b: Duration) =>
    Math.sign(Number(a.seconds - b.seconds)) || Number(a.nanoOfSecond - b.nanoOfSecond),
  equals: ({ nanos }: Duration, other: Value) => other instanceof Duration && other.nanos === nanos,
  hashCode: ({ seconds, nanoOfSecond }: Duration) => (hashCodeOf(seconds) + 51 * Number(nanoOfSecond)) | 0,
  toString: (self: Duration) => self.print(),
};

export const amounts: NativeModule = {
  classes: {
    'java.time.temporal.UnsupportedTemporalTypeException': { extends: ['java.time.DateTimeException'] },
    'java.time.temporal.ChronoUnit': {
      methods: {
        between: (unit: Value, from: Moment, to: Moment) => unitsBetween(stringOf(unit), from, to),
        toString: ({ name }: EnumObject) =>
          name.replace(/([A-Z])([A-Z]*)_?/g, (_, first, rest) => first + rest.toLowerCase()),
      },
    },
    'java.time.Period': { methods: PERIOD },
    'java.time.Duration': { methods: DURATION },
  },
  functions: {
    'java.time.Period': {
      between: periodBetween,
      of: (years: number, months: number, days: number) => new Period(years, months, days),
      ofYears: (count: number) => new Period(count, 0, 0),
      ofMonths: (count: number) => new Period(0, count, 0),
      ofWeeks: (count: number) => new Period(0, 0, 7 * count),
      ofDays: (count: number) => new Period(0, 0, count),
    },
    'java.time.Duration': {
      ...nativesFor(Object.keys(NANOS_IN), (unit) => ({
        [`of${unit}`]: (count: bigint, extraNanos = 0n) => new Duration(count * nanosIn(unit) + extraNanos),
      })),
      ZERO: () => new Duration(0n),
      between: (from: Moment, to: Moment) =>
        from.kind === 'Date' ? unsupportedTemporal('unit: Seconds') : new Duration(unitsBetween('Nanos', from, to)),
    },
  },
};
