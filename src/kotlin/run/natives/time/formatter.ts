/** `DateTimeFormatter`, in English, for the common letters of a pattern. */
import { classNamed } from '../../runtime/classes';
import { fail } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { nativesFor, type NativeModule } from '../../runtime/native';
import { stringOf } from '../../runtime/protocols';
import { Instance, type Value } from '../../runtime/values';
import {
  daysIn,
  EPOCH,
  faultIn,
  momentOf,
  MONTHS,
  pad,
  unsupportedTemporal,
  WEEKDAYS,
  type Field,
  type Moment,
  type MomentKind,
} from './moment';

interface Letter {
  /** The JDK's name for the field. */
  name: string;
  /** The kind of value that has no such field. */
  absentFrom: MomentKind;
  field?: Field;
  read(moment: Moment): number;
}

const plain = (name: string, absentFrom: MomentKind, field: Field): Letter => ({
  name,
  absentFrom,
  field,
  read: ({ parts }) => parts[field],
});

const LETTERS: Record<string, Letter> = {
  y: plain('YearOfEra', 'Time', 'year'),
  u: plain('Year', 'Time', 'year'),
  M: plain('MonthOfYear', 'Time', 'month'),
  d: plain('DayOfMonth', 'Time', 'day'),
  H: plain('HourOfDay', 'Date', 'hour'),
  m: plain('MinuteOfHour', 'Date', 'minute'),
  s: plain('SecondOfMinute', 'Date', 'second'),
  S: plain('NanoOfSecond', 'Date', 'nano'),
  D: { name: 'DayOfYear', absentFrom: 'Time', read: ({ dayOfYear }) => dayOfYear },
  E: { name: 'DayOfWeek', absentFrom: 'Time', read: ({ weekday }) => weekday + 1 },
  h: { name: 'ClockHourOfAmPm', absentFrom: 'Date', read: ({ parts }) => parts.hour % 12 || 12 },
  a: { name: 'AmPmOfDay', absentFrom: 'Date', read: ({ parts }) => (parts.hour < 12 ? 1 : 2) },
};

const TOKEN = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^]/g;
const LETTER_RUN = /^(y{1,4}|u{1,4}|M{1,4}|E{1,4}|D{1,3}|S{1,9}|dd?|HH?|hh?|mm?|ss?|a)$/;

const literalOf = (token: string): string => (token === "''" ? "'" : token.replace(/^'|'$/g, '').replaceAll("''", "'"));

/** The words that stand for the values from one, if the token is written as a word. */
function wordsOf(token: string): string[] | undefined {
  if (token === 'a') return ['AM', 'PM'];
  const words = token[0] === 'E' ? WEEKDAYS : token.startsWith('MMM') ? MONTHS : undefined;
  return token.length < 4 ? words?.map((word) => word.slice(0, 3)) : words;
}

const isShortYear = (token: string): boolean => token === 'yy' || token === 'uu';

function printToken(token: string, moment: Moment): string {
  const letter = LETTERS[token[0]];
  if (!letter) return literalOf(token);
  if (moment.kind === 'Instant') unsupported('formatting an `Instant`');
  if (letter.absentFrom === moment.kind) unsupportedTemporal(`field: ${letter.name}`);
  const value = letter.read(moment);
  if (token[0] === 'S') return pad(value, 9).slice(0, token.length);
  return wordsOf(token)?.[value - 1] ?? pad(isShortYear(token) ? value % 100 : value, token.length);
}

/** The text that the token takes from the start of `rest`, and the number that it stands for. */
function readToken(token: string, rest: string): { text: string; value: number } | undefined {
  const words = LETTERS[token[0]] ? wordsOf(token) : [literalOf(token)];
  if (words) {
    const index = words.findIndex((word) => rest.startsWith(word));
    return index < 0 ? undefined : { text: words[index], value: index + 1 };
  }
  const [text] = new RegExp(token.length === 1 && token !== 'S' ? '^\\d+' : `^\\d{${token.length}}`).exec(rest) ?? [];
  if (text === undefined) return undefined;
  return { text, value: Number(token[0] === 'S' ? text.padEnd(9, '0') : text) + (isShortYear(token) ? 2000 : 0) };
}

export class Formatter extends Instance {
  private readonly tokens: string[];

  constructor(
    pattern: string,
    /** An ISO format rejects 30 February, where a pattern takes the month's last day. */
    private readonly isIso = false,
  ) {
    super(classNamed('java.time.format.DateTimeFormatter'));
    this.tokens = pattern.match(TOKEN) ?? [];
    const unknown = this.tokens.find((token) => /^([a-zA-Z[\]{}#]|'$)/.test(token) && !LETTER_RUN.test(token));
    if (unknown) unsupported(`\`${unknown}\` in the pattern of a date`);
  }

  format(moment: Moment): string {
    const text = this.tokens.map((token) => printToken(token, moment)).join('');
    const { nano } = moment.parts;
    return this.hasIsoTime && nano ? `${text}.${pad(nano, 9).replace(/0+$/, '')}` : text;
  }

  parse(kind: MomentKind, text: string): Moment {
    const reject = (detail: string): never =>
      fail('java.time.format.DateTimeParseException', `Text '${text}' could not be parsed${detail}`);
    const read = this.read(text, reject);
    if (read.has('h') && read.has('a')) {
      if (read.get('h')! > 12) unsupported('an hour above 12 with AM or PM');
      read.set('H', (read.get('h')! % 12) + 12 * (read.get('a')! - 1));
    }
    const fields = { ...EPOCH };
    const missing = new Set<Field>(kind === 'Time' ? [] : ['year', 'month', 'day']);
    if (kind !== 'Date') missing.add('hour');
    for (const [letter, value] of read) {
      const field = LETTERS[letter]?.field;
      if (field) fields[field] = value;
      if (field) missing.delete(field);
    }
    if (missing.size > 0 || (fields.hour === 24 && !this.isIso)) unsupported(`parsing "${text}" with this pattern`);
    if (!this.isIso && fields.day <= 31) fields.day = Math.min(fields.day, daysIn(fields.year, fields.month));
    const fault = faultIn(fields);
    if (fault) reject(`: ${fault}`);
    const moment = momentOf(kind, fields);
    if (read.has('E') && read.get('E') !== moment.weekday + 1) unsupported('a date with the wrong day of the week');
    return moment;
  }

  private get hasIsoTime(): boolean {
    return this.isIso && this.tokens.includes('ss');
  }

  /** The number given for each letter. */
  private read(text: string, reject: (detail: string) => never): Map<string, number> {
    const values = new Map<string, number>();
    let index = 0;
    // An ISO time may end after its minutes, or go on to a fraction of a second.
    for (const token of this.hasIsoTime ? this.tokens.slice(0, -2) : this.tokens) {
      const found = readToken(token, text.slice(index)) ?? reject(` at index ${index}`);
      values.set(token[0], found.value);
      index += found.text.length;
    }
    if (this.hasIsoTime) {
      const [tail, second = '0', fraction = ''] = /^(?::(\d\d)(?:\.(\d{0,9}))?)?/.exec(text.slice(index))!;
      values.set('s', Number(second)).set('S', Number(fraction.padEnd(9, '0')));
      index += tail.length;
    }
    return index < text.length ? reject(`, unparsed text found at index ${index}`) : values;
  }
}

const ISO_PATTERNS = { Date: 'uuuu-MM-dd', Time: 'HH:mm:ss', DateTime: "uuuu-MM-dd'T'HH:mm:ss" };

export type LocalKind = keyof typeof ISO_PATTERNS;

export const isoFormatter = (kind: LocalKind): Formatter => new Formatter(ISO_PATTERNS[kind], true);

export const formatter: NativeModule = {
  classes: {
    'java.time.format.DateTimeParseException': { extends: ['java.time.DateTimeException'] },
    'java.time.format.DateTimeFormatter': {
      methods: { format: (self: Formatter, moment: Moment) => self.format(moment) },
    },
  },
  functions: {
    'java.time.format.DateTimeFormatter': {
      ofPattern: (pattern: string, locale: Value = 'en') =>
        /^en(_US)?$/.test(stringOf(locale)) ? new Formatter(pattern) : unsupported('dates in this locale'),
      ...nativesFor(['', 'LOCAL_'], (local) => ({
        [`ISO_${local}DATE`]: () => isoFormatter('Date'),
        [`ISO_${local}TIME`]: () => isoFormatter('Time'),
        [`ISO_${local}DATE_TIME`]: () => isoFormatter('DateTime'),
      })),
      BASIC_ISO_DATE: () => new Formatter('uuuuMMdd', true),
    },
  },
};
