/** `StringBuilder` and its relatives. */
import { fail } from '../../runtime/exceptions';
import { reserve } from '../../runtime/limits';
import { nativesFor, type NativeModule, type Natives } from '../../runtime/native';
import { stringOf } from '../../runtime/protocols';
import { ArrayObject, char, Instance, type Boxed, type Value } from '../../runtime/values';
import { BAD_STRING_INDEX, charactersOf, compareText, SEARCHING, substring, textOf } from './strings';

export class Text extends Instance {
  text = '';

  append(added: string): this {
    reserve(added.length + 32);
    this.text += added;
    return this;
  }

  /** An end past the text's own is cut down to it. */
  replace(start: number, end: number, replacement: string): this {
    const { text } = this;
    const last = Math.min(end, text.length);
    substring(text, start, last, 'start');
    reserve(text.length + replacement.length);
    this.text = text.slice(0, start) + replacement + text.slice(last);
    return this;
  }

  existing(index: number): number {
    const { length } = this.text;
    return index >= 0 && index < length ? index : fail(BAD_STRING_INDEX, `index ${index}, length ${length}`);
  }

  insert(offset: number, added: string): this {
    const { length } = this.text;
    if (offset < 0 || offset > length) fail(BAD_STRING_INDEX, `offset ${offset}, length ${length}`);
    return this.replace(offset, offset, added);
  }
}

/** A part of an array is given by its length, and a part of a `CharSequence` by its end. */
function partOf(source: Value, start: number, lengthOrEnd: number): string {
  return substring(
    charactersOf(source),
    start,
    source instanceof ArrayObject ? start + lengthOrEnd : lengthOrEnd,
    'start',
  );
}

const contents = ({ text }: Text): string => text;
const slice = ({ text }: Text, start: number, end?: number): string => substring(text, start, end, 'start');

const BUILDER: Natives = {
  ...nativesFor(Object.keys(SEARCHING), (name) => ({
    [name]: ({ text }: Text, ...args: never[]) => SEARCHING[name](text, ...args),
  })),
  '<init>': (self: Text, initial?: Value) =>
    initial === undefined || typeof initial === 'number' ? self : self.append(charactersOf(initial)),
  'append/1': (self: Text, value: Value) => self.append(stringOf(value)),
  'append(CharArray)': (self: Text, value: Value) => self.append(textOf(value)),
  'append(CharSequence)': (self: Text, value: Value) => self.append(charactersOf(value)),
  'append/3': (self: Text, source: Value, start: number, end: number) => self.append(partOf(source, start, end)),
  appendCodePoint: (self: Text, code: number) => self.append(String.fromCodePoint(code)),
  'insert/2': (self: Text, offset: number, value: Value) => self.insert(offset, textOf(value)),
  'insert/4': (self: Text, offset: number, source: Value, start: number, end: number) =>
    self.insert(offset, partOf(source, start, end)),
  get: (self: Text, index: number) => char(self.text.charCodeAt(self.existing(index))),
  setCharAt: (self: Text, index: number, value: Boxed) =>
    self.replace(self.existing(index), index + 1, stringOf(value)),
  deleteCharAt: (self: Text, index: number) => self.replace(self.existing(index), index + 1, ''),
  delete: (self: Text, start: number, end: number) => self.replace(start, end, ''),
  replace: (self: Text, start: number, end: number, replacement: string) => self.replace(start, end, replacement),
  reverse: (self: Text) => self.replace(0, self.text.length, [...self.text].reverse().join('')),
  setLength(self: Text, length: number) {
    if (length < 0) fail(BAD_STRING_INDEX, `String index out of range: ${length}`);
    reserve(Math.max(0, length - self.text.length));
    self.text = self.text.slice(0, length).padEnd(length, '\0');
  },
  substring: slice,
  subSequence: slice,
  compareTo: (self: Text, other: Text) => compareText(self.text, other.text),
  toString: contents,
  ensureCapacity: () => undefined,
  trimToSize: () => undefined,
};

class Joiner extends Instance {
  parts: string[] = [];
  punctuation: string[] = [];
}

export const builders: NativeModule = {
  classes: {
    'java.lang.StringBuilder': { state: Text, methods: BUILDER },
    'java.lang.StringBuffer': { state: Text, methods: BUILDER },
    'java.io.StringWriter': {
      state: Text,
      methods: {
        'append/1': BUILDER['append/1'],
        'write(String)': BUILDER['append/1'],
        'write(Int)': (self: Text, code: number) => self.append(String.fromCharCode(code)),
        'write(CharArray,Int,Int)': BUILDER['append/3'],
        toString: contents,
        flush: () => undefined,
        close: () => undefined,
      },
    },
    'java.util.StringJoiner': {
      state: Joiner,
      methods: {
        '<init>': (self: Joiner, ...punctuation: Value[]) => void (self.punctuation = punctuation.map(stringOf)),
        add: (self: Joiner, part: Value) => (self.parts.push(stringOf(part)), self),
        toString: ({ parts, punctuation: [separator, prefix = '', suffix = ''] }: Joiner) =>
          prefix + parts.join(separator) + suffix,
      },
    },
  },
};
