import { objectArray } from '../runtime/arrays';
import { classNamed } from '../runtime/classes';
import { ThrowableObject } from '../runtime/exceptions';
import { nativesFor, synonyms, type NativeModule } from '../runtime/native';
import { write } from '../runtime/output';
import { stringOf } from '../runtime/protocols';
import { virtual } from '../runtime/selector';
import { lineAt } from '../runtime/source-lines';
import type { TraceEntry } from '../runtime/stack';
import { Instance, type Value } from '../runtime/values';
import { arrayList } from './collections/lists';
import type { PrintStream } from './system';
import type { Writer } from './text/writers';

export const messageOf = virtual<string | null>('kotlin.Throwable', 'message');
export const causeOf = virtual<ThrowableObject | null>('kotlin.Throwable', 'cause');

class StackTraceElement extends Instance {
  constructor(readonly entry: TraceEntry) {
    super(classNamed('java.lang.StackTraceElement'));
  }
}

function describeEntry({ name, at }: TraceEntry): string {
  return at === undefined
    ? `${name}(Unknown Source)`
    : `${name.includes('.') ? '' : 'MainKt.'}${name}(Main.kt:${lineAt(at)})`;
}

function stackTraceText(exception: ThrowableObject, seen = new Set<Value>()): string {
  const lines = exception.trace.entries.map((entry) => `\tat ${describeEntry(entry)}\n`).join('');
  const cause = causeOf(exception);
  seen.add(exception);
  return `${stringOf(exception)}\n${lines}${cause && !seen.has(cause) ? `Caused by: ${stackTraceText(cause, seen)}` : ''}`;
}

function withMessage(self: ThrowableObject, message: string | null, cause: ThrowableObject | null = null): void {
  self.message = message;
  self.cause = cause;
}

function withDetail(self: ThrowableObject, detail: Value): void {
  withMessage(self, stringOf(detail), detail instanceof ThrowableObject ? detail : null);
}

const stackTrace = ({ trace }: ThrowableObject): Value =>
  objectArray(
    'java.lang.StackTraceElement',
    trace.entries.map((entry) => new StackTraceElement(entry)),
  );
const printStackTrace = (self: ThrowableObject): void => write(stackTraceText(self), 'stderr');
const addSuppressed = (self: ThrowableObject, other: ThrowableObject): void =>
  void (self === other || self.suppressed.push(other));

export const throwables: NativeModule = {
  classes: {
    'kotlin.Throwable': {
      state: ThrowableObject,
      methods: {
        '<init>/0': () => undefined,
        ...nativesFor(['(String)', '(String,Throwable)', '/4'], (parameters) => ({
          [`<init>${parameters}`]: withMessage,
        })),
        '<init>(Throwable)': (self: ThrowableObject, cause: ThrowableObject | null) =>
          withMessage(self, cause && stringOf(cause), cause),
        message: ({ message }: ThrowableObject) => message,
        cause: ({ cause }: ThrowableObject) => cause,
        ...synonyms(['getMessage', 'getLocalizedMessage', 'localizedMessage'], (self: Value) => messageOf(self)),
        getCause: (self: Value) => causeOf(self),
        initCause: (self: ThrowableObject, cause: ThrowableObject | null) => Object.assign(self, { cause }),
        'toString/0'(self: ThrowableObject) {
          const message = messageOf(self);
          return message === null ? self.cls.jvmName : `${self.cls.jvmName}: ${message}`;
        },
        stackTrace,
        getStackTrace: stackTrace,
        fillInStackTrace: (self: Value) => self,
        'printStackTrace/0': printStackTrace,
        'printStackTrace(PrintStream)': (self: ThrowableObject, { stream }: PrintStream) =>
          write(stackTraceText(self), stream),
        'printStackTrace(PrintWriter)': (self: ThrowableObject, writer: Writer) =>
          void writer.append(stackTraceText(self)),
        addSuppressed,
        ...synonyms(['suppressed', 'getSuppressed'], ({ suppressed }: ThrowableObject) =>
          objectArray('kotlin.Throwable', suppressed.slice()),
        ),
      },
    },
    'java.lang.AssertionError': { methods: { '<init>/1': withDetail } },
    ...Object.fromEntries(
      ['', 'Array', 'String'].map((kind) => [
        `java.lang.${kind}IndexOutOfBoundsException`,
        {
          methods: {
            '<init>(Int)': (self: ThrowableObject, index: number) =>
              withMessage(self, `${kind ? `${kind} index` : 'Index'} out of range: ${index}`),
          },
        },
      ]),
    ),
    'java.lang.StackTraceElement': {
      methods: {
        toString: ({ entry }: StackTraceElement) => describeEntry(entry),
        getMethodName: ({ entry }: StackTraceElement) => entry.name.replace(/.*\./, ''),
        getClassName: ({ entry }: StackTraceElement) => entry.name.replace(/\.?[^.]*$/, '') || 'MainKt',
        getLineNumber: ({ entry }: StackTraceElement) => (entry.at === undefined ? -1 : lineAt(entry.at)),
        getFileName: ({ entry }: StackTraceElement) => (entry.at === undefined ? null : 'Main.kt'),
      },
    },
  },
  functions: {
    kotlin: {
      'Throwable.stackTraceToString': stackTraceText,
      'Throwable.addSuppressed': addSuppressed,
      'Throwable.suppressedExceptions': ({ suppressed }: ThrowableObject) => arrayList(suppressed.slice()),
    },
  },
};
