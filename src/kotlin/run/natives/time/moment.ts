/** The value behind `LocalDate`, `LocalTime`, `LocalDateTime` and `Instant`, and its calendar. */
import { classNamed } from '../../runtime/classes';
import { fail } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { Instance } from '../../runtime/values';

export type MomentKind = 'Date' | 'Time' | 'DateTime' | 'Instant';

const DAY_MS = 86_400_000;
export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** The fields in the order in which `of` takes them, each with the JDK's name and range. */
const FIELDS = {
  year: ['Year', -999_999_999, 999_999_999],
  month: ['MonthOfYear', 1, 12],
  day: ['DayOfMonth', 1, 31],
  hour: ['HourOfDay', 0, 23],
  minute: ['MinuteOfHour', 0, 59],
  second: ['SecondOfMinute', 0, 59],
  nano: ['NanoOfSecond', 0, 999_999_999],
} as const;

export type Field = keyof typeof FIELDS;
export type Fields = Record<Field, number>;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];
export const EPOCH: Fields = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, nano: 0 };

export const floorMod = (value: bigint, size: bigint): bigint => ((value % size) + size) % size;
export const pad = (value: number | bigint, width: number): string => String(value).padStart(width, '0');
export const invalid = (message: string): never => fail('java.time.DateTimeException', message);

export function unsupportedTemporal(what: string): never {
  fail('java.time.temporal.UnsupportedTemporalTypeException', `Unsupported ${what}`);
}

/** A day or a month out of range carries over. */
function epochDayOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;
}

export const daysIn = (year: number, month: number): number =>
  epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);

/** A date is at midnight, a time is on 1 January 1970, and an instant is in UTC. */
export class Moment extends Instance {
  /** Nanoseconds since 1970. */
  readonly instant: bigint;
  readonly nanoOfDay: bigint;
  readonly epochDay: number;
  readonly parts: Fields;

  constructor(
    readonly kind: MomentKind,
    instant: bigint,
  ) {
    super(classNamed(kind === 'Instant' ? 'java.time.Instant' : `java.time.Local${kind}`));
    const nanoOfDay = floorMod(instant, DAY);
    this.nanoOfDay = kind === 'Date' ? 0n : nanoOfDay;
    this.epochDay = kind === 'Time' ? 0 : Number((instant - nanoOfDay) / DAY);
    this.instant = BigInt(this.epochDay) * DAY + this.nanoOfDay;
    const date = new Date(this.epochDay * DAY_MS + Number(this.nanoOfDay / 1_000_000n));
    this.parts = {
      year: supportedYear(date.getUTCFullYear()),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
      nano: Number(this.nanoOfDay % SECOND),
    };
  }

  /** From zero for Monday. 1 January 1970 was a Thursday. */
  get weekday(): number {
    return (((this.epochDay + 3) % 7) + 7) % 7;
  }

  get dayOfYear(): number {
    return this.epochDay - epochDayOf(this.parts.year, 1, 0);
  }

  plusNanos(count: bigint): Moment {
    return new Moment(this.kind, this.instant + count);
  }

  /** A day that the new month lacks becomes its last. */
  plusMonths(count: number): Moment {
    const { year, month, day } = this.parts;
    supportedYear(year + Math.floor((month - 1 + count) / 12));
    const epochDay = epochDayOf(year, month + count, Math.min(day, daysIn(year, month + count)));
    return this.plusNanos(BigInt(epochDay - this.epochDay) * DAY);
  }

  with(field: Field, value: number): Moment {
    const parts = { ...this.parts, [field]: value };
    if (field !== 'day') parts.day = Math.min(parts.day, daysIn(parts.year, parts.month));
    return momentOf(this.kind, parts);
  }

  print(): string {
    const { year, month, day, hour, minute, second, nano } = this.parts;
    const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
    const fraction = nano ? `.${pad(nano, 9).replace(/(000)+$/, '')}` : '';
    const time = `${pad(hour, 2)}:${pad(minute, 2)}${second || nano || this.kind === 'Instant' ? `:${pad(second, 2)}` : ''}${fraction}`;
    return { Date: date, Time: time, DateTime: `${date}T${time}`, Instant: `${date}T${time}Z` }[this.kind];
  }
}

function supportedYear(year: number): number {
  return year >= 1 && year <= 9999 ? year : unsupported('a date outside the years 1 to 9999');
}

/** The JDK's words for the first thing that is wrong with the fields. */
export function faultIn(fields: Fields): string | undefined {
  for (const field of FIELD_NAMES) {
    const [name, least, most] = FIELDS[field];
    if (fields[field] < least || fields[field] > most)
      return `Invalid value for ${name} (valid values ${least} - ${field === 'day' ? '28/' : ''}${most}): ${fields[field]}`;
  }
  const { year, month, day } = fields;
  if (day <= daysIn(supportedYear(year), month)) return undefined;
  return day === 29
    ? `Invalid date 'February 29' as '${year}' is not a leap year`
    : `Invalid date '${MONTHS[month - 1].toUpperCase()} ${day}'`;
}

export function momentOf(kind: MomentKind, fields: Fields): Moment {
  const fault = faultIn(fields);
  if (fault) invalid(fault);
  const { year, month, day, hour, minute, second, nano } = fields;
  const seconds = ((epochDayOf(year, month, day) * 24 + hour) * 60 + minute) * 60 + second;
  return new Moment(kind, BigInt(seconds) * SECOND + BigInt(nano));
}
