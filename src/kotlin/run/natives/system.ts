/** The console, the clock and the one thread. Standard input is empty. */
import type { Stream } from '../outcome';
import { classNamed } from '../runtime/classes';
import { illegalArgument } from '../runtime/exceptions';
import { Exit, unsupported } from '../runtime/halt';
import { instantiate } from '../runtime/instantiate';
import { nativesFor, type NativeModule, type Natives } from '../runtime/native';
import { write } from '../runtime/output';
import { afterEveryRun, oncePerRun } from '../runtime/per-run';
import { hashCodeOf, identityHash, startInvoke, stringOf } from '../runtime/protocols';
import { virtual } from '../runtime/selector';
import { Instance, type Value } from '../runtime/values';
import { freshSeed } from './random';
import { formatCall } from './text/format';
import type { Matcher } from './text/regex';
import { textOf } from './text/strings';

export class PrintStream extends Instance {
  constructor(readonly stream: Stream) {
    super(classNamed('java.io.PrintStream'));
  }
}

/** `adapt` makes a native of a function that gives the text to write. */
function printing(adapt: (text: (...args: Value[]) => string) => Natives[string]): Natives {
  return {
    print: adapt(stringOf),
    'print(CharArray)': adapt(textOf),
    'println/0': adapt(() => '\n'),
    println: adapt((value) => `${stringOf(value)}\n`),
    'println(CharArray)': adapt((value) => `${textOf(value)}\n`),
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

const exit = (status: number): never => {
  throw new Exit(status);
};

const PROPERTIES = new Map([['line.separator', '\n']]);
const getOrDefault = virtual('kotlin.collections.Map', 'getOrDefault');

export const system: NativeModule = {
  classes: {
    'java.io.PrintStream': {
      methods: { ...printing(onStream), printf: onStream(formatCall), format: onStream(formatCall), 'append/1': onStream(stringOf), flush: () => undefined },
    },
    'java.lang.Thread': { methods: { getName: () => 'main', toString: () => 'Thread[main,5,main]', '<init>': () => unsupported('`java.lang.Thread`') } },
    'kotlin.internal.PlatformImplementations': {
      methods: {
        defaultPlatformRandom: () => instantiate('kotlin.random.XorWowRandom', freshSeed(), freshSeed()),
        getMatchResultNamedGroup(_: Value, matcher: Matcher, name: string) {
          const [start, end] = matcher.span(name);
          return start < 0 ? null : instantiate('kotlin.text.MatchGroup', matcher.group(name), instantiate('kotlin.ranges.IntRange', start, end - 1));
        },
        getOrDefault: (_: Value, map: Value, key: Value, fallback: Value) => getOrDefault(map, key, fallback),
      },
    },
  },
  functions: {
    'kotlin.io': {
      ...printing((text) => (value: Value) => write(text(value), 'stdout')),
      ...nativesFor(['readLine', 'readlnOrNull'], (name) => ({ [name]: () => null })),
    },
    kotlin: { synchronized: (_lock: Value, block: Value) => startInvoke(block) },
    'kotlin.internal': { IMPLEMENTATIONS: oncePerRun(() => new Instance(classNamed('kotlin.internal.PlatformImplementations'))) },
    'java.lang.System': {
      out: oncePerRun(() => new PrintStream('stdout')),
      err: oncePerRun(() => new PrintStream('stderr')),
      currentTimeMillis: () => BigInt(Date.now() + sleptMs),
      nanoTime: () => BigInt(Math.round((performance.now() + sleptMs) * 1e6)),
      lineSeparator: () => '\n',
      getProperty: (name: string, fallback: string | null = null) => PROPERTIES.get(name) ?? fallback,
      'getenv/1': () => null,
      identityHashCode: (value: Value) => (value instanceof Instance ? identityHash(value) : hashCodeOf(value)),
      gc: () => undefined,
      exit,
    },
    'java.lang.Thread': {
      currentThread: oncePerRun(() => new Instance(classNamed('java.lang.Thread'))),
      sleep: (ms: bigint) => (ms < 0 ? illegalArgument('timeout value is negative') : void (sleptMs += Number(ms))),
    },
  },
};
