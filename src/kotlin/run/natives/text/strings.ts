/** `String`, with the methods of `java.lang.String` that the library's own string functions are built on. */
import { objectArray, primitiveArray, store } from '../../runtime/arrays';
import { checkCast } from '../../runtime/casts';
import { classNamed } from '../../runtime/classes';
import { fail, illegalArgument } from '../../runtime/exceptions';
import { reserve, spend } from '../../runtime/limits';
import { synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { elementsOf, stringOf } from '../../runtime/protocols';
import { virtual } from '../../runtime/selector';
import { ArrayObject, char, Instance, type Boxed, type Value } from '../../runtime/values';
import { comparator } from '../functional';
import { foldCase } from './characters';
import { decode, encode } from './charsets';
import { Matcher, Pattern } from './regex';

export const BAD_STRING_INDEX = 'java.lang.StringIndexOutOfBoundsException';

const lengthOf = virtual<number>('kotlin.CharSequence', 'length');
const charAt = virtual<Boxed>('kotlin.CharSequence', 'get');

/** The characters of a `CharSequence` or a `CharArray`, or else the value's `toString`. */
export function textOf(value: Value): string {
  if (value instanceof ArrayObject && value.cls.name === 'kotlin.CharArray') return value.items.map(stringOf).join('');
  return stringOf(value);
}

/** A user's own `CharSequence` need not print as its characters. */
export function charactersOf(sequence: Value): string {
  if (!(sequence instanceof Instance) || !sequence.cls.isUsers) return textOf(sequence);
  return Array.from({ length: lengthOf(sequence) }, (_, index) => stringOf(charAt(sequence, index))).join('');
}

function counted(text: string): string {
  reserve(text.length);
  return text;
}

export function substring(text: string, start: number, end = text.length, startName = 'begin'): string {
  if (start < 0 || start > end || end > text.length)
    fail(BAD_STRING_INDEX, `${startName} ${start}, end ${end}, length ${text.length}`);
  return text.slice(start, end);
}

export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

const compareIgnoringCase = (a: string, b: string): number => compareText(foldCase(a), foldCase(b));
const sought = (target: string | number): string =>
  typeof target === 'number' ? String.fromCodePoint(target) : target;

/** What `String` and `StringBuilder` share. */
export const SEARCHING: Record<string, (text: string, ...args: never[]) => Value | void> = {
  length: (text) => text.length,
  indexOf(text, target: string | number, from: number = 0) {
    spend(text.length >> 10);
    return text.indexOf(sought(target), from);
  },
  lastIndexOf: (text, target: string | number, from: number = text.length) =>
    from < 0 ? -1 : text.lastIndexOf(sought(target), from),
  codePointAt: (text, index: number) =>
    text.codePointAt(index) ?? fail(BAD_STRING_INDEX, `index ${index}, length ${text.length}`),
  codePointCount: (text, start: number, end: number) => [...substring(text, start, end)].length,
  getChars(text, start: number, end: number, target: ArrayObject, offset: number) {
    substring(text, start, end);
    for (let index = start; index < end; index++) store(target, offset + index - start, char(text.charCodeAt(index)));
  },
};

function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: number,
  other: string,
  otherOffset: number,
  length: number,
): boolean {
  if (offset < 0 || otherOffset < 0 || offset + length > text.length || otherOffset + length > other.length)
    return false;
  const [a, b] = [text.slice(offset, offset + length), other.slice(otherOffset, otherOffset + length)];
  return length <= 0 || a === b || (ignoreCase && foldCase(a) === foldCase(b));
}

function repeat(sequence: Value, count: number): string {
  if (count < 0) illegalArgument(`Count 'n' must be non-negative, but was ${count}.`);
  const text = charactersOf(sequence);
  reserve(text.length * count);
  return text.repeat(count);
}

function newString(_self: Value, source?: Value, ...rest: Value[]): string {
  if (!(source instanceof ArrayObject)) return source === undefined ? '' : textOf(source);
  const [offset, count] = typeof rest[0] === 'number' ? (rest as number[]) : [0, source.items.length];
  if (offset < 0 || count < 0 || offset + count > source.items.length) {
    fail(BAD_STRING_INDEX, `offset ${offset}, count ${count}, length ${source.items.length}`);
  }
  const items = source.items.slice(offset, offset + count);
  if (source.cls.name === 'kotlin.ByteArray') return decode(items as Boxed[], rest.at(-1));
  return counted(
    items.map((item) => (typeof item === 'number' ? String.fromCodePoint(item) : stringOf(item))).join(''),
  );
}

const bytesOf = (text: string, charset: Value): Value => primitiveArray('Byte', encode(text, charset));

const STRING: Natives = {
  ...SEARCHING,
  '<init>': newString,
  get: (text: string, index: number) =>
    index >= 0 && index < text.length
      ? char(text.charCodeAt(index))
      : fail(BAD_STRING_INDEX, `String index out of range: ${index}`),
  substring,
  subSequence: substring,
  compareTo: (text: string, other: Value) => compareText(text, checkCast(other, classNamed('kotlin.String')) as string),
  compareToIgnoreCase: compareIgnoringCase,
  equalsIgnoreCase: (text: string, other: string | null) => other !== null && compareIgnoringCase(text, other) === 0,
  contentEquals: (text: string, other: Value) => text === charactersOf(other),
  contains: (text: string, other: Value) => text.includes(charactersOf(other)),
  isEmpty: (text: string) => text === '',
  startsWith: (text: string, prefix: string, offset = 0) =>
    offset >= 0 && offset <= text.length && text.startsWith(prefix, offset),
  endsWith: (text: string, suffix: string) => text.endsWith(suffix),
  'regionMatches/4': (text: string, ...args: [number, string, number, number]) => regionMatches(text, false, ...args),
  'regionMatches/5': regionMatches,
  concat: (text: string, other: string) => counted(text + other),
  replace: (text: string, old: Value, replacement: Value) =>
    counted(text.replaceAll(textOf(old), () => textOf(replacement))),
  replaceAll: (text: string, regex: string, replacement: string) =>
    new Matcher(new Pattern(regex), text).replace(replacement, true),
  matches: (text: string, regex: string) => new Matcher(new Pattern(regex), text).matches(),
  split: (text: string, regex: string, limit = 0) =>
    objectArray('kotlin.String', new Pattern(regex).split(text, limit)),
  toUpperCase: (text: string) => counted(text.toUpperCase()),
  toLowerCase: (text: string) => counted(text.toLowerCase()),
  toCharArray: (text: string) =>
    primitiveArray(
      'Char',
      Array.from({ length: text.length }, (_, index) => char(text.charCodeAt(index))),
    ),
  'getBytes/0': bytesOf,
  'getBytes/1': bytesOf,
  intern: (text: string) => text,
};

export const strings: NativeModule = {
  classes: {
    'kotlin.String': { methods: STRING },
  },
  functions: {
    'java.lang.String': {
      ...synonyms(['valueOf(CharArray)', 'copyValueOf/1'], textOf),
      'valueOf/1': stringOf,
      join: (separator: Value, parts: Value) =>
        counted(
          (parts instanceof ArrayObject ? parts.items : [...elementsOf(parts)]).map(stringOf).join(textOf(separator)),
        ),
      CASE_INSENSITIVE_ORDER: () => comparator((a, b) => compareIgnoringCase(a as string, b as string)),
    },
    'kotlin.text': { 'CharSequence.repeat': repeat },
  },
};
