/** `LocalDate`, which tutorials use to show ranges, operators and `Comparable`, and the time between two dates. */
import { classNamed } from '../runtime/classes';
import { fail } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import { nativesFor, type NativeModule, type Natives } from '../runtime/native';
import { Instance, type EnumObject, type Value } from '../runtime/values';
import { enumConstants } from './objects';

const DAY_MS = 86_400_000;

/** A day or a month out of range carries over. */
function epochDayOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;
}

const daysIn = (year: number, month: number): number => epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);

class LocalDate extends Instance {
  readonly year: number;
  readonly month: number;
  readonly day: number;

  constructor(readonly epochDay: number) {
    super(classNamed('java.time.LocalDate'));
    const date = new Date(epochDay * DAY_MS);
    [this.year, this.month, this.day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    if (!(this.year >= 0 && this.year <= 9999)) unsupported('a date outside the years 0 to 9999');
  }

  plusMonths(count: number): LocalDate {
    const month = this.month + count;
    return new LocalDate(epochDayOf(this.year, month, Math.min(this.day, daysIn(this.year, month))));
  }
}

function dateOf(year: number, givenMonth: number | EnumObject, day: number): LocalDate {
  const month = typeof givenMonth === 'number' ? givenMonth : givenMonth.ordinal + 1;
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month))
    fail('java.time.DateTimeException', 'Invalid date');
  return new LocalDate(epochDayOf(year, month, day));
}

/** The whole months from one date to another, rounded towards zero. */
function monthsBetween(from: LocalDate, to: LocalDate): number {
  const packed = ({ year, month, day }: LocalDate): number => (year * 12 + month) * 32 + day;
  return ((packed(to) - packed(from)) / 32) | 0;
}

const UNITS_BETWEEN: Record<string, ((from: LocalDate, to: LocalDate) => number) | undefined> = {
  DAYS: (from, to) => to.epochDay - from.epochDay,
  WEEKS: (from, to) => ((to.epochDay - from.epochDay) / 7) | 0,
  MONTHS: monthsBetween,
  YEARS: (from, to) => (monthsBetween(from, to) / 12) | 0,
};

function unitsBetween({ name }: EnumObject, from: LocalDate, to: LocalDate): bigint {
  return BigInt((UNITS_BETWEEN[name] ?? unsupported(`\`ChronoUnit.${name}\``))(from, to));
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

function periodBetween(from: LocalDate, to: LocalDate): Period {
  const months = monthsBetween(from, to);
  const isAcrossMonths = from.year !== to.year || from.month !== to.month;
  let days = to.day - from.day;
  if (isAcrossMonths && to.epochDay > from.epochDay && days < 0) days = to.epochDay - from.plusMonths(months).epochDay;
  else if (isAcrossMonths && to.epochDay < from.epochDay && days > 0) days -= daysIn(to.year, to.month);
  return new Period((months / 12) | 0, (months % 12) | 0, days);
}

const STEPS: Record<string, (date: LocalDate, count: number) => LocalDate> = {
  Days: (date, count) => new LocalDate(date.epochDay + count),
  Weeks: (date, count) => new LocalDate(date.epochDay + 7 * count),
  Months: (date, count) => date.plusMonths(count),
  Years: (date, count) => date.plusMonths(12 * count),
};

const LOCAL_DATE: Natives = {
  ...nativesFor(Object.keys(STEPS), (unit) => ({
    [`plus${unit}`]: (date: LocalDate, count: bigint) => STEPS[unit](date, Number(count)),
    [`minus${unit}`]: (date: LocalDate, count: bigint) => STEPS[unit](date, -Number(count)),
  })),
  getYear: ({ year }: LocalDate) => year,
  getMonthValue: ({ month }: LocalDate) => month,
  getDayOfMonth: ({ day }: LocalDate) => day,
  getDayOfYear: ({ year, epochDay }: LocalDate) => epochDay - epochDayOf(year, 1, 0),
  getMonth: ({ month }: LocalDate) => enumConstants(classNamed('java.time.Month'))[month - 1],
  // 1 January 1970 was a Thursday.
  getDayOfWeek: ({ epochDay }: LocalDate) => enumConstants(classNamed('java.time.DayOfWeek')).at((epochDay + 3) % 7),
  withDayOfMonth: ({ year, month }: LocalDate, day: number) => dateOf(year, month, day),
  'until(Temporal,TemporalUnit)': (from: LocalDate, to: LocalDate, unit: EnumObject) => unitsBetween(unit, from, to),
  isLeapYear: ({ year }: LocalDate) => daysIn(year, 2) === 29,
  lengthOfMonth: ({ year, month }: LocalDate) => daysIn(year, month),
  toEpochDay: ({ epochDay }: LocalDate) => BigInt(epochDay),
  isBefore: (a: LocalDate, b: LocalDate) => a.epochDay < b.epochDay,
  isAfter: (a: LocalDate, b: LocalDate) => a.epochDay > b.epochDay,
  compareTo: (a: LocalDate, b: LocalDate) => a.year - b.year || a.month - b.month || a.day - b.day,
  equals: (a: LocalDate, b: Value) => b instanceof LocalDate && a.epochDay === b.epochDay,
  hashCode: ({ year, month, day }: LocalDate) => (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day),
  toString: ({ epochDay }: LocalDate) => new Date(epochDay * DAY_MS).toISOString().slice(0, 10),
};

const NUMBERED: Natives = { getValue: ({ ordinal }: EnumObject) => ordinal + 1 };

export const dates: NativeModule = {
  classes: {
    'java.time.LocalDate': { methods: LOCAL_DATE },
    'java.time.Month': { methods: NUMBERED },
    'java.time.DayOfWeek': { methods: NUMBERED },
    'java.time.temporal.ChronoUnit': {
      methods: {
        between: unitsBetween,
        toString: ({ name }: EnumObject) =>
          name.replace(/([A-Z])([A-Z]*)_?/g, (_, first, rest) => first + rest.toLowerCase()),
      },
    },
    'java.time.Period': {
      methods: {
        getYears: ({ years }: Period) => years,
        getMonths: ({ months }: Period) => months,
        getDays: ({ days }: Period) => days,
        equals: (self: Period, other: Value) => other instanceof Period && other.print() === self.print(),
        hashCode: ({ years, months, days }: Period) =>
          (years + ((months << 8) | (months >>> 24)) + ((days << 16) | (days >>> 16))) | 0,
        toString: (self: Period) => self.print(),
      },
    },
  },
  functions: {
    'java.time.Period': { between: periodBetween },
    'java.time.LocalDate': {
      of: dateOf,
      'now/0'() {
        const now = new Date();
        return dateOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
      },
      'parse/1'(text: Value) {
        const [, year, month, day] =
          /^(\d{4})-(\d\d)-(\d\d)$/.exec(String(text)) ?? unsupported('a date that is not written as 2024-03-15');
        return dateOf(Number(year), Number(month), Number(day));
      },
    },
  },
};
