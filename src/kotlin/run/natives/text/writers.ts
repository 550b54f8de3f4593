/** `PrintWriter` and `BufferedWriter`, over a string or the console. */
import { classNamed } from '../../runtime/classes';
import { fail } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { reserve } from '../../runtime/limits';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../../runtime/native';
import { write } from '../../runtime/output';
import { stringOf } from '../../runtime/protocols';
import { char, Instance, type Value } from '../../runtime/values';
import { printing, PrintStream } from '../system';
import { Text } from './builders';
import { formatCall } from './format';
import { textOf } from './strings';

const BUFFER_SIZE = 8192;

export class Writer extends Instance {
  private target!: Text | Writer | PrintStream;
  private pending = '';
  private isBuffered = true;
  private isClosed = false;
  flushesLines = false;

  /** Only a `PrintWriter` over another writer passes text straight on. */
  open(target: Value, flushesLines = false): this {
    if (!(target instanceof Text || target instanceof Writer || target instanceof PrintStream))
      unsupported('a writer that writes to neither a string nor the console');
    this.target = target;
    this.isBuffered = !this.isPrintWriter || target instanceof PrintStream;
    this.flushesLines = flushesLines;
    return this;
  }

  append(text: string): this {
    if (this.isClosed) return this.isPrintWriter ? this : fail('java.io.IOException', 'Stream closed');
    reserve(text.length);
    this.pending += text;
    if (!this.isBuffered || this.pending.length >= BUFFER_SIZE) this.passOn();
    return this;
  }

  flush(): void {
    this.passOn();
    if (this.target instanceof Writer) this.target.flush();
  }

  close(): void {
    this.flush();
    this.isClosed = true;
    if (this.target instanceof Writer) this.target.close();
    else if (this.target instanceof PrintStream) this.target.close();
  }

  private get isPrintWriter(): boolean {
    return this.cls.name === 'java.io.PrintWriter';
  }

  private passOn(): void {
    if (this.target instanceof PrintStream) write(this.pending, this.target.stream);
    else this.target.append(this.pending);
    this.pending = '';
  }
}

const appending =
  (text: (...args: Value[]) => string, endsLine = false) =>
  (self: Writer, ...args: Value[]): Writer => {
    self.append(text(...args));
    if (endsLine && self.flushesLines) self.flush();
    return self;
  };

const WRITER: Natives = {
  '<init>': (self: Writer, target: Value, option?: Value) => self.open(target, option === true),
  ...printing(appending),
  ...synonyms(['printf', 'format'], appending(formatCall, true)),
  'append/1': appending(stringOf),
  'write/1': appending((value) => textOf(typeof value === 'number' ? char(value) : value)),
  newLine: appending(() => '\n'),
  flush: (self: Writer) => self.flush(),
  close: (self: Writer) => self.close(),
};

export const writers: NativeModule = {
  classes: {
    'java.io.PrintWriter': { state: Writer, methods: WRITER },
    'java.io.BufferedWriter': { state: Writer, methods: WRITER },
  },
  functions: {
    'kotlin.io': nativesFor(['writer', 'bufferedWriter'], (name) => ({
      [`OutputStream.${name}`]: (stream: Value) => new Writer(classNamed('java.io.BufferedWriter')).open(stream),
    })),
  },
};
