/** `LocalDate`, `LocalTime`, `LocalDateTime` and `Instant`, which share their members, and the enums of the calendar. */
import { classNamed } from '../../runtime/classes';
import { unsupported } from '../../runtime/halt';
import { nativesFor, type NativeModule, type Natives } from '../../runtime/native';
import { hashCodeOf, stringOf } from '../../runtime/protocols';
import type { EnumObject, Value } from '../../runtime/values';
import { enumConstants } from '../objects';
import { currentTimeMillis } from '../system';
import { nanosIn, periodBetween, plusAmount, plusUnits, UNITS, unitsBetween } from './amounts';
import { isoFormatter, type Formatter, type LocalKind } from './formatter';
import {
  DAY,
  daysIn,
  EPOCH,
  FIELD_NAMES,
  floorMod,
  invalid,
  Moment,
  momentOf,
  SECOND,
  type Field,
  type MomentKind,
} from './moment';

const constantsOf = (name: string): Value[] => enumConstants(classNamed(`java.time.${name}`));

const ACCESSORS: Record<string, Field> = {
  Year: 'year',
  Month: 'month',
  DayOfMonth: 'day',
  Hour: 'hour',
  Minute: 'minute',
  Second: 'second',
  Nano: 'nano',
};

function compare(a: Moment, b: Moment): number {
  const field = FIELD_NAMES.find((name) => a.parts[name] !== b.parts[name]);
  if (!field) return 0;
  const difference = a.parts[field] - b.parts[field];
  return a.epochDay === b.epochDay ? Math.sign(difference) : difference;
}

function hashOf({ kind, parts: { year, month, day }, nanoOfDay }: Moment): number {
  const ofDate = kind === 'Time' ? 0 : (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
  return ofDate ^ hashCodeOf(nanoOfDay);
}

/** Takes the fields from the largest that the kind has. A month may be a `Month`. */
function fromFields(kind: MomentKind, values: (number | EnumObject)[]): Moment {
  const fields = { ...EPOCH };
  const names = FIELD_NAMES.slice(kind === 'Time' ? FIELD_NAMES.indexOf('hour') : 0);
  values.forEach((value, index) => (fields[names[index]] = typeof value === 'number' ? value : value.ordinal + 1));
  return momentOf(kind, fields);
}

const combined = (a: Moment, b: Moment): Moment => new Moment('DateTime', a.instant + b.instant);

/** Each class declares only the members that make sense for it. */
const MOMENT: Natives = {
  ...nativesFor(UNITS, (unit) => ({
    [`plus${unit}`]: (self: Moment, count: bigint) => plusUnits(self, count, unit),
    [`minus${unit}`]: (self: Moment, count: bigint) => plusUnits(self, -count, unit),
  })),
  'plus/1': (self: Moment, amount: Value) => plusAmount(self, amount, 1n),
  'minus/1': (self: Moment, amount: Value) => plusAmount(self, amount, -1n),
  'plus/2': (self: Moment, count: bigint, unit: Value) => plusUnits(self, count, stringOf(unit)),
  'minus/2': (self: Moment, count: bigint, unit: Value) => plusUnits(self, -count, stringOf(unit)),
  'until/1': periodBetween,
  'until/2': (from: Moment, to: Moment, unit: Value) => unitsBetween(stringOf(unit), from, to),
  ...nativesFor(Object.keys(ACCESSORS), (name) => ({
    [name === 'Month' ? 'getMonthValue' : `get${name}`]: ({ parts }: Moment) => parts[ACCESSORS[name]],
    [`with${name}`]: (self: Moment, value: number) => self.with(ACCESSORS[name], value),
  })),
  getDayOfYear: ({ dayOfYear }: Moment) => dayOfYear,
  getMonth: ({ parts }: Moment) => constantsOf('Month')[parts.month - 1],
  getDayOfWeek: ({ weekday }: Moment) => constantsOf('DayOfWeek')[weekday],
  isLeapYear: ({ parts }: Moment) => daysIn(parts.year, 2) === 29,
  lengthOfMonth: ({ parts }: Moment) => daysIn(parts.year, parts.month),
  lengthOfYear: ({ parts }: Moment) => 337 + daysIn(parts.year, 2),
  truncatedTo(self: Moment, unit: Value) {
    const size = nanosIn(stringOf(unit));
    return size > DAY ? unsupported('truncating to weeks') : self.plusNanos(-(self.nanoOfDay % size));
  },
  toEpochDay: ({ epochDay }: Moment) => BigInt(epochDay),
  toSecondOfDay: ({ nanoOfDay }: Moment) => Number(nanoOfDay / SECOND),
  toLocalDate: ({ instant }: Moment) => new Moment('Date', instant),
  toLocalTime: ({ instant }: Moment) => new Moment('Time', instant),
  'atStartOfDay/0': ({ instant }: Moment) => new Moment('DateTime', instant),
  atDate: combined,
  'atTime(LocalTime)': combined,
  atTime: (self: Moment, ...fields: number[]) => combined(self, fromFields('Time', fields)),
  isBefore: (a: Moment, b: Moment) => a.instant < b.instant,
  isAfter: (a: Moment, b: Moment) => a.instant > b.instant,
  isEqual: (a: Moment, b: Moment) => a.instant === b.instant,
  compareTo: compare,
  format: (self: Moment, formatter: Formatter) => formatter.format(self),
  equals: (a: Moment, b: Value) => b instanceof Moment && a.kind === b.kind && a.instant === b.instant,
  hashCode: hashOf,
  toString: (self: Moment) => self.print(),
};

function factories(kind: LocalKind): Natives {
  return {
    of: (...fields: (number | EnumObject)[]) => fromFields(kind, fields),
    'now/0': () => new Moment(kind, BigInt(currentTimeMillis() - new Date().getTimezoneOffset() * 60_000) * 1_000_000n),
    parse: (text: Value, formatter = isoFormatter(kind)) => formatter.parse(kind, stringOf(text)),
  };
}

const epochSecondOf = ({ instant }: Moment): bigint => (instant - floorMod(instant, SECOND)) / SECOND;
const atMillis = (millis: bigint): Moment => new Moment('Instant', millis * 1_000_000n);

const INSTANT: Natives = {
  ...MOMENT,
  getEpochSecond: epochSecondOf,
  toEpochMilli: (self: Moment) => epochSecondOf(self) * 1000n + BigInt(Math.floor(self.parts.nano / 1e6)),
  compareTo: (a: Moment, b: Moment) =>
    Math.sign(Number(epochSecondOf(a) - epochSecondOf(b))) || a.parts.nano - b.parts.nano,
  hashCode: (self: Moment) => (hashCodeOf(epochSecondOf(self)) + 51 * self.parts.nano) | 0,
};

function parseInstant(text: Value): Moment {
  const [, local] =
    /^(.{10}T.{8,})Z$/.exec(stringOf(text)) ?? unsupported('an instant that is not written as 2024-03-15T10:00:00Z');
  return new Moment('Instant', isoFormatter('DateTime').parse('DateTime', local).instant);
}

/** An enum whose constants are numbered from one and go round. */
function cycle(name: string): Natives {
  const shifted = ({ ordinal }: EnumObject, count: bigint): Value => {
    const constants = constantsOf(name);
    return constants[Number(floorMod(BigInt(ordinal) + count, BigInt(constants.length)))];
  };
  return {
    getValue: ({ ordinal }: EnumObject) => ordinal + 1,
    plus: shifted,
    minus: (self: EnumObject, count: bigint) => shifted(self, -count),
  };
}

const numbered = (name: string, field: string): Natives => ({
  of: (value: number) => constantsOf(name)[value - 1] ?? invalid(`Invalid value for ${field}: ${value}`),
});

export const dates: NativeModule = {
  classes: {
    'java.time.LocalDate': { methods: MOMENT },
    'java.time.LocalTime': { methods: MOMENT },
    'java.time.LocalDateTime': { methods: MOMENT },
    'java.time.Instant': { methods: INSTANT },
    'java.time.Month': {
      methods: {
        ...cycle('Month'),
        length: ({ ordinal }: EnumObject, isLeapYear: boolean) => daysIn(isLeapYear ? 2000 : 2001, ordinal + 1),
      },
    },
    'java.time.DayOfWeek': { methods: cycle('DayOfWeek') },
  },
  functions: {
    'java.time.LocalDate': { ...factories('Date'), ofEpochDay: (day: bigint) => new Moment('Date', day * DAY) },
    'java.time.LocalTime': {
      ...factories('Time'),
      MIDNIGHT: () => new Moment('Time', 0n),
      NOON: () => new Moment('Time', DAY / 2n),
    },
    'java.time.LocalDateTime': { ...factories('DateTime'), 'of/2': combined },
    'java.time.Instant': {
      EPOCH: () => atMillis(0n),
      'now/0': () => atMillis(BigInt(currentTimeMillis())),
      ofEpochMilli: atMillis,
      ofEpochSecond: (seconds: bigint, nanos = 0n) => new Moment('Instant', seconds * SECOND + nanos),
      parse: parseInstant,
    },
    'java.time.Month': numbered('Month', 'MonthOfYear'),
    'java.time.DayOfWeek': numbered('DayOfWeek', 'DayOfWeek'),
  },
};
