/** The console, the clock and the one thread. Standard input is empty. */
import type { Stream } from '../outcome';
import { classNamed } from '../runtime/classes';
import { toLong } from '../runtime/conversions';
import { illegalArgument } from '../runtime/exceptions';
import { ProcessExit, unsupported } from '../runtime/halt';
import { instantiate } from '../runtime/instantiate';
import { nativesFor, synonyms, type NativeModule, type Natives } from '../runtime/native';
import { closeStream, write } from '../runtime/output';
import { afterEveryRun, oncePerRun } from '../runtime/per-run';
import { hashCodeOf, identityHash, startInvoke, stringOf } from '../runtime/protocols';
import { virtual } from '../runtime/selector';
import { double, Instance, long, type EnumObject, type Value } from '../runtime/values';
import { freshSeed } from './random';
import { formatCall } from './text/format';
import type { Matcher } from './text/regex';
import { textOf } from './text/strings';

export class PrintStream extends Instance {
  constructor(readonly stream: Stream) {
    super(classNamed('java.io.PrintStream'));
  }

  close(): void {
    closeStream(this.stream);
  }
}

/** `adapt` makes a native of a function that gives the text to write. */
export function printing(adapt: (text: (...args: Value[]) => string, endsLine?: boolean) => Natives[string]): Natives {
  return {
    print: adapt(stringOf),
    'print(CharArray)': adapt(textOf),
    'println/0': adapt(() => '\n', true),
    println: adapt((value) => `${stringOf(value)}\n`, true),
    'println(CharArray)': adapt((value) => `${textOf(value)}\n`, true),
  };
}

const onStream =
  (text: (...args: Value[]) => string) =>
  (self: PrintStream, ...args: Value[]): PrintStream => {
    write(text(...args), self.stream);
    return self;
  };

/** Sleeping moves the clock on without waiting. */
let sleptMs = 0;
afterEveryRun(() => (sleptMs = 0));

export const currentTimeMillis = (): number => Date.now() + sleptMs;

function sleep(ms: bigint): void {
  if (ms < 0) illegalArgument('timeout value is negative');
  sleptMs += Number(ms);
}

const TIME_UNITS = ['Nanos', 'Micros', 'Millis', 'Seconds', 'Minutes', 'Hours', 'Days'];
const NANOSECONDS_IN = [1, 1e3, 1e6, 1e9, 60e9, 3600e9, 86_400e9].map(BigInt);

/** An amount that is too large becomes the largest `Long`. */
function convertTime(amount: bigint, from: number, to: number): bigint {
  const converted = (amount * NANOSECONDS_IN[from]) / NANOSECONDS_IN[to];
  return long(converted) === converted ? converted : toLong(double(Number(converted)));
}

const exit = (status: number): never => {
  throw new ProcessExit(status);
};

const properties = oncePerRun(
  () =>
    new Map([
      ['line.separator', '\n'],
      ['file.separator', '/'],
      ['path.separator', ':'],
    ]),
);

function getProperty(name: string, fallback: string | null = null): string | null {
  const isOfTheMachine = /^(java|os|user|file|sun)\./.test(name);
  return properties().get(name) ?? (isOfTheMachine ? unsupported(`the system property \`${name}\``) : fallback);
}

function setProperty(name: string, value: string): string | null {
  const previous = properties().get(name) ?? null;
  properties().set(name, value);
  return previous;
}

const getOrDefault = virtual('kotlin.collections.Map', 'getOrDefault');

export const system: NativeModule = {
  classes: {
    'java.io.PrintStream': {
      methods: {
        ...printing(onStream),
        printf: onStream(formatCall),
        format: onStream(formatCall),
        'append/1': onStream(stringOf),
        flush: () => undefined,
      },
    },
    'java.util.concurrent.TimeUnit': {
      methods: {
        'convert/2': (unit: EnumObject, amount: bigint, from: EnumObject) =>
          convertTime(amount, from.ordinal, unit.ordinal),
        ...nativesFor(TIME_UNITS, (name) => ({
          [`to${name}`]: (unit: EnumObject, amount: bigint) =>
            convertTime(amount, unit.ordinal, TIME_UNITS.indexOf(name)),
        })),
        sleep: (unit: EnumObject, amount: bigint) =>
          sleep(convertTime(amount, unit.ordinal, TIME_UNITS.indexOf('Millis'))),
      },
    },
    'java.lang.Thread': {
      methods: {
        getName: () => 'main',
        toString: () => 'Thread[main,5,main]',
        '<init>': () => unsupported('`java.lang.Thread`'),
      },
    },
    'kotlin.internal.PlatformImplementations': {
      methods: {
        defaultPlatformRandom: () => instantiate('kotlin.random.XorWowRandom', freshSeed(), freshSeed()),
        getMatchResultNamedGroup(_: Value, matcher: Matcher, name: string) {
          const [start, end] = matcher.span(name);
          return start < 0
            ? null
            : instantiate(
                'kotlin.text.MatchGroup',
                matcher.group(name),
                instantiate('kotlin.ranges.IntRange', start, end - 1),
              );
        },
        getOrDefault: (_: Value, map: Value, key: Value, fallback: Value) => getOrDefault(map, key, fallback),
      },
    },
  },
  functions: {
    'kotlin.io': {
      ...printing((text) => (value: Value) => write(text(value), 'stdout')),
      ...synonyms(['readLine', 'readlnOrNull'], () => null),
    },
    'kotlin.time': {
      systemClockNow() {
        const millis = currentTimeMillis();
        return instantiate('kotlin.time.Instant', BigInt(Math.floor(millis / 1000)), (millis % 1000) * 1e6);
      },
    },
    kotlin: { synchronized: (_lock: Value, block: Value) => startInvoke(block) },
    'kotlin.internal': {
      IMPLEMENTATIONS: oncePerRun(() => new Instance(classNamed('kotlin.internal.PlatformImplementations'))),
    },
    'java.lang.System': {
      out: oncePerRun(() => new PrintStream('stdout')),
      err: oncePerRun(() => new PrintStream('stderr')),
      currentTimeMillis: () => BigInt(currentTimeMillis()),
      nanoTime: () => BigInt(Math.round((performance.now() + sleptMs) * 1e6)),
      lineSeparator: () => '\n',
      getProperty,
      setProperty,
      'getenv/1': () => null,
      identityHashCode: (value: Value) => (value instanceof Instance ? identityHash(value) : hashCodeOf(value)),
      gc: () => undefined,
      exit,
    },
    'java.lang.Thread': {
      currentThread: oncePerRun(() => new Instance(classNamed('java.lang.Thread'))),
      sleep,
    },
  },
};
