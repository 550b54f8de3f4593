/** The intrinsics under `sequence { }` and `suspend`. A paused coroutine is just its frames. */
import { classNamed } from '../runtime/classes';
import { exceptionIn, illegalState, type ThrowableObject } from '../runtime/exceptions';
import { Frame } from '../runtime/frame';
import { instantiate } from '../runtime/instantiate';
import { deliver, execute, PAUSE } from '../runtime/machine';
import { nativesFor, type NativeModule } from '../runtime/native';
import { afterEveryRun } from '../runtime/per-run';
import { invoke, startInvoke } from '../runtime/protocols';
import { linker, virtual } from '../runtime/selector';
import { stack } from '../runtime/stack';
import { Instance, type Value } from '../runtime/values';
import { enumConstants } from './objects';

const resumeWith = virtual<void>('kotlin.coroutines.Continuation', 'resumeWith');
const contextOf = virtual('kotlin.coroutines.Continuation', 'context');
const exceptionOrNull = virtual<ThrowableObject | null>('kotlin.Result', 'exceptionOrNull');
const getOrNull = virtual('kotlin.Result', 'getOrNull');

const suspendedMarker = (): Value => enumConstants(classNamed('kotlin.coroutines.intrinsics.CoroutineSingletons'))[0];

let running: Coroutine | undefined;
afterEveryRun(() => (running = undefined));

class Coroutine extends Instance {
  private base: Frame | undefined;
  /** The frame that waits for a result, while the coroutine is paused. */
  top: Frame | undefined;

  /** `completion` is null for `suspend fun main`. */
  constructor(
    private readonly start: () => Value | Frame,
    readonly completion: Value,
  ) {
    super(classNamed('kotlin.coroutines.jvm.internal.ContinuationImpl'));
  }

  /** Runs until the coroutine ends or pauses. */
  proceed(result?: Value, exception?: ThrowableObject): Value | typeof PAUSE {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- There is one running coroutine at a time.
    running = this;
    try {
      if (this.base) return this.resume(this.base, result, exception);
      const started = this.start();
      return started instanceof Frame ? execute((this.base = started), started, exception) : started;
    } finally {
      running = outer;
    }
  }

  private resume(base: Frame, result: Value, exception: ThrowableObject | undefined): Value | typeof PAUSE {
    const top = this.top ?? illegalState('Already resumed');
    this.top = undefined;
    deliver(top, result);
    return execute(base, top, exception);
  }
}

/** A coroutine that completes into another resumes it in this loop, so that a long chain of them needs no stack. */
function resumeCoroutine(first: Coroutine, given: Value): void {
  let continuation: Value = first;
  let result = given;
  while (continuation instanceof Coroutine) {
    const { completion }: Coroutine = continuation;
    let outcome: Value | Frame;
    try {
      outcome = continuation.proceed(getOrNull(result), exceptionOrNull(result) ?? undefined);
    } catch (caught) {
      if (completion === null) throw caught;
      outcome = instantiate('kotlin.Result.Failure', exceptionIn(caught));
    }
    if (outcome === PAUSE || completion === null) return;
    result = instantiate('kotlin.Result', outcome as Value);
    continuation = completion;
  }
  resumeWith(continuation, result);
}

/** The arguments are the suspending function, those that it takes, and the completion. */
function create(callee: Value, ...args: Value[]): Coroutine {
  return new Coroutine(() => startInvoke(callee, ...args.slice(0, -1)), args.at(-1));
}

/** Whether `main` ran to its end. */
export function runSuspendingMain(start: () => Value | Frame): boolean {
  return new Coroutine(start, null).proceed() !== PAUSE;
}

const contextOfCoroutine = ({ completion }: Coroutine): Value =>
  completion === null
    ? linker.objectOf(classNamed('kotlin.coroutines.EmptyCoroutineContext').symbol!)
    : contextOf(completion);

export const coroutines: NativeModule = {
  classes: {
    'kotlin.coroutines.jvm.internal.ContinuationImpl': {
      extends: ['kotlin.coroutines.Continuation'],
      methods: { resumeWith: resumeCoroutine, context: contextOfCoroutine },
    },
  },
  functions: {
    'kotlin.coroutines': { coroutineContext: () => contextOfCoroutine(running!) },
    'kotlin.coroutines.intrinsics': {
      ...nativesFor(
        [0, 1, 2].map((arity) => `SuspendFunction${arity}`),
        (receiver) => ({
          [`${receiver}.createCoroutineUnintercepted`]: create,
          [`${receiver}.startCoroutineUninterceptedOrReturn`](callee: Value, ...args: Value[]) {
            const outcome = create(callee, ...args).proceed();
            return outcome === PAUSE ? suspendedMarker() : outcome;
          },
        }),
      ),
      'Continuation.intercepted': (continuation: Value) => continuation,
      suspendCoroutineUninterceptedOrReturn(block: Value) {
        const coroutine = running!;
        const result = invoke(block, coroutine);
        if (result !== suspendedMarker()) return result;
        coroutine.top = stack.top;
        return PAUSE;
      },
    },
  },
};
