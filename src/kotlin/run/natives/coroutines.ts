/**
 * The intrinsics under `sequence { }` and `suspend`. A coroutine's frames run on top of a driver's frame. To pause is
 * to take them off the stack, and to resume is to put them on a new driver.
 */
import { classNamed } from '../runtime/classes';
import { Emitter } from '../runtime/emitter';
import { illegalState, Thrown, type ThrowableObject } from '../runtime/exceptions';
import { Frame, type Routine } from '../runtime/frame';
import { instantiate } from '../runtime/instantiate';
import { complete, continueAt, SWITCHED } from '../runtime/machine';
import { nativesFor, type NativeModule } from '../runtime/native';
import { oncePerRun } from '../runtime/per-run';
import { invoke, startInvoke } from '../runtime/protocols';
import { linker, virtual, virtualMethod } from '../runtime/selector';
import { stack } from '../runtime/stack';
import { Instance, type Value } from '../runtime/values';
import { enumConstants } from './objects';

const resumeWith = virtualMethod('kotlin.coroutines.Continuation', 'resumeWith');
const contextOf = virtual('kotlin.coroutines.Continuation', 'context');
const valueOfResult = virtual('kotlin.Result', 'value');
const exceptionOfFailure = virtual<ThrowableObject>('kotlin.Result.Failure', 'exception');

const suspended = oncePerRun(() => enumConstants(classNamed('kotlin.coroutines.intrinsics.CoroutineSingletons'))[0]);

class Coroutine extends Instance {
  private started = false;
  /** Its lowest and its highest frame, while it is paused. */
  paused: { base: Frame; top: Frame } | undefined;

  /** `completion` is null for `suspend fun main`. */
  constructor(
    private readonly start: () => Value | Frame,
    readonly completion: Value,
  ) {
    super(classNamed('kotlin.coroutines.jvm.internal.ContinuationImpl'));
  }

  /** `outcome` is what a `Result` holds: a value, or a `Failure`. */
  enter(driver: Frame, outcome: Value): Value | Frame {
    const { paused, started } = this;
    if (started && !paused) illegalState('Already resumed');
    this.started = true;
    this.paused = undefined;
    if (paused) {
      paused.base.caller = driver;
      continueAt(paused.top, outcome);
    }
    if (outcome instanceof Instance && outcome.cls.name === 'kotlin.Result.Failure')
      throw new Thrown(exceptionOfFailure(outcome));
    return paused ? SWITCHED : this.start();
  }
}

/** The slots of a driver. */
const [COROUTINE, OUTCOME] = [0, 1];

const coroutineOf = ({ slots }: Frame): Coroutine => slots[COROUTINE] as Coroutine;

function driverRoutine(emit: (emitter: Emitter, enter: () => void) => void): Routine {
  const emitter = new Emitter();
  emitter.newSlot();
  emitter.newSlot();
  emit(emitter, () => {
    const result = emitter.call((frame) => coroutineOf(frame).enter(frame, frame.slots[OUTCOME]));
    emitter.store(OUTCOME, ({ slots }) => slots[result]);
  });
  return { name: 'kotlin.coroutines.resumeWith', user: false, inlined: true, ...emitter.finish() };
}

/** Gives the coroutine's result, or the marker if it paused. */
const STARTER = driverRoutine((emitter, enter) => {
  enter();
  emitter.return(({ slots }) => slots[OUTCOME]);
});

/** Hands the outcome to the completion. One that is a coroutine is resumed in a loop, so a long chain needs no stack. */
const RESUMER = driverRoutine((emitter, enter) => {
  const [start, ended, done] = [emitter.newLabel(), emitter.newLabel(), emitter.newLabel()];
  emitter.place(start);
  const handler = emitter.guarded(OUTCOME, enter);
  emitter.jumpWhen(true, ({ slots }) => slots[OUTCOME] === suspended(), done);
  emitter.jump(ended);
  emitter.place(handler.entry);
  emitter.store(OUTCOME, ({ slots }) => instantiate('kotlin.Result.Failure', slots[OUTCOME]));
  emitter.place(ended);
  emitter.store(COROUTINE, (frame) => coroutineOf(frame).completion);
  emitter.repeat(start, ({ slots }) => slots[COROUTINE] instanceof Coroutine);
  emitter.call(({ slots }) => resumeWith(slots[COROUTINE], instantiate('kotlin.Result', slots[OUTCOME])));
  emitter.place(done);
  emitter.return(() => undefined);
});

function drive(routine: Routine, coroutine: Coroutine, outcome: Value): Frame {
  const driver = new Frame(routine, undefined);
  driver.slots[COROUTINE] = coroutine;
  driver.slots[OUTCOME] = outcome;
  return driver;
}

/** The lowest frame of the coroutine that is running. */
function runningBase(): Frame {
  let frame = stack.top!;
  while (frame.caller!.routine !== STARTER && frame.caller!.routine !== RESUMER) frame = frame.caller!;
  return frame;
}

function suspend(block: Value): Value | Frame {
  const base = runningBase();
  const driver = base.caller!;
  const result = invoke(block, coroutineOf(driver));
  if (result !== suspended()) return result;
  coroutineOf(driver).paused = { base, top: stack.top! };
  base.caller = undefined;
  continueAt(driver, result);
  return SWITCHED;
}

/** The arguments are the suspending function, those that it takes, and the completion. */
function create(callee: Value, ...args: Value[]): Coroutine {
  return new Coroutine(() => startInvoke(callee, ...args.slice(0, -1)), args.at(-1));
}

/** Whether `main` ran to its end. */
export function runSuspendingMain(start: () => Value | Frame): boolean {
  return complete(drive(STARTER, new Coroutine(start, null), undefined)) !== suspended();
}

function contextOfCoroutine({ completion }: Coroutine): Value {
  return completion === null
    ? linker.objectOf(classNamed('kotlin.coroutines.EmptyCoroutineContext').symbol!)
    : contextOf(completion);
}

export const coroutines: NativeModule = {
  classes: {
    'kotlin.coroutines.jvm.internal.ContinuationImpl': {
      extends: ['kotlin.coroutines.Continuation'],
      methods: {
        resumeWith: (coroutine: Coroutine, result: Value) => drive(RESUMER, coroutine, valueOfResult(result)),
        context: contextOfCoroutine,
      },
    },
  },
  functions: {
    'kotlin.coroutines': { coroutineContext: () => contextOfCoroutine(coroutineOf(runningBase().caller!)) },
    'kotlin.coroutines.intrinsics': {
      ...nativesFor(['SuspendFunction0', 'SuspendFunction1', 'SuspendFunction2'], (receiver) => ({
        [`${receiver}.createCoroutineUnintercepted`]: create,
        [`${receiver}.startCoroutineUninterceptedOrReturn`]: (callee: Value, ...args: Value[]) =>
          drive(STARTER, create(callee, ...args), undefined),
      })),
      'Continuation.intercepted': (continuation: Value) => continuation,
      suspendCoroutineUninterceptedOrReturn: suspend,
    },
  },
};
