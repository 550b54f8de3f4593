/** Reading tokens and lines from a string, or from standard input, which is empty. */
import { classNamed } from '../../runtime/classes';
import { CONVERSIONS } from '../../runtime/conversions';
import { fail, noSuchElement } from '../../runtime/exceptions';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { char, double, float, Instance, type ArrayObject, type Value } from '../../runtime/values';
import { parseInteger } from '../number-parsing';

class Input extends Instance {
  rest = '';
  delimiters = ' \t\n\r\f';

  /** The next token, and where it ends. */
  peek(): { token: string; end: number } {
    const skip = (from: number, delimiters: boolean): number => {
      let index = from;
      while (index < this.rest.length && this.delimiters.includes(this.rest[index]) === delimiters) index++;
      return index;
    };
    const start = skip(0, true);
    const end = skip(start, false);
    return { token: this.rest.slice(start, end), end };
  }

  token(shape = /./s): string {
    const { token, end } = this.peek();
    if (token === '') noSuchElement();
    if (!shape.test(token)) fail('java.util.InputMismatchException');
    this.rest = this.rest.slice(end);
    return token;
  }

  countTokens(): number {
    const { rest } = this;
    let count = 0;
    for (; this.peek().token !== ''; count++) this.token();
    this.rest = rest;
    return count;
  }

  line(): string | null {
    if (this.rest === '') return null;
    const [whole, line] = /^([^\r\n]*)(?:\r\n?|\n)?/.exec(this.rest)!;
    this.rest = this.rest.slice(whole.length);
    return line;
  }

  /** Gives its code, or -1 at the end. */
  character(): number {
    const code = this.rest === '' ? -1 : this.rest.charCodeAt(0);
    this.rest = this.rest.slice(1);
    return code;
  }

  /** Gives how many characters it put in the buffer, or -1 at the end. */
  read(buffer: ArrayObject): number {
    if (this.rest === '') return -1;
    const count = Math.min(this.rest.length, buffer.items.length);
    for (let index = 0; index < count; index++) buffer.items[index] = char(this.rest.charCodeAt(index));
    this.rest = this.rest.slice(count);
    return count;
  }
}

const WHOLE = /^[-+]?\d+$/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const NUMBERS: Record<string, [RegExp, (token: string) => Value]> = {
  Int: [WHOLE, (token) => CONVERSIONS.Int(parseInteger(token, 10, 32))],
  Long: [WHOLE, (token) => parseInteger(token, 10, 64)],
  Double: [DECIMAL, (token) => double(Number(token))],
  Float: [DECIMAL, (token) => float(Number(token))],
  Boolean: [/^(true|false)$/i, (token) => token.toLowerCase() === 'true'],
};

/** Every source that can be named here is a string or another `Input`. */
const open = (self: Input, source: string | Input): void =>
  void (self.rest = typeof source === 'string' ? source : source.rest);
const hasToken = (self: Input): boolean => self.peek().token !== '';
const nextToken = (self: Input): string => self.token();

const READER: Natives = {
  '<init>': open,
  readLine: (self: Input) => self.line(),
  'read(CharArray)': (self: Input, buffer: ArrayObject) => self.read(buffer),
  'read/0': (self: Input) => self.character(),
  close: () => undefined,
};

export const scanning: NativeModule = {
  classes: {
    ...Object.fromEntries(
      ['StringReader', 'InputStreamReader', 'BufferedReader'].map((name) => [
        `java.io.${name}`,
        { state: Input, methods: READER },
      ]),
    ),
    'java.util.Scanner': {
      state: Input,
      methods: {
        ...READER,
        'hasNext/0': hasToken,
        'next/0': nextToken,
        hasNextLine: ({ rest }: Input) => rest !== '',
        nextLine: (self: Input) => self.line() ?? noSuchElement('No line found'),
        ...nativesFor(Object.keys(NUMBERS), (type) => ({
          [`hasNext${type}/0`]: (self: Input) => NUMBERS[type][0].test(self.peek().token),
          [`next${type}/0`]: (self: Input) => NUMBERS[type][1](self.token(NUMBERS[type][0])),
        })),
      },
    },
    'java.util.StringTokenizer': {
      state: Input,
      methods: {
        '<init>/1': open,
        '<init>/2': (self: Input, rest: string, delimiters: string) => Object.assign(self, { rest, delimiters }),
        ...synonyms(['hasMoreTokens', 'hasMoreElements'], hasToken),
        ...synonyms(['nextToken/0', 'nextElement'], nextToken),
        countTokens: (self: Input) => self.countTokens(),
      },
    },
  },
  functions: { 'java.lang.System': { in: () => new Input(classNamed('java.io.InputStream')) } },
};
