/** Runs compiled routines. */
import { createThrowable, Thrown, type ThrowableObject } from './exceptions';
import { Frame, Leap, Op, type Method } from './frame';
import { MAX_DEPTH, outOfMemory, spend } from './limits';
import { stack } from './stack';
import { opaque, reveal, type Value } from './values';

type Unwinding = ThrowableObject | Leap;

/** A method returns this after `continueAt`. */
export const SWITCHED = new Frame({ name: '', user: false, inlined: true, steps: [], slotCount: 0 }, undefined);

/** Makes a frame the top of the stack, and hands it the result of the call that it waits for. */
export function continueAt(frame: Frame, result: Value): void {
  stack.top = frame;
  frame.slots[frame.routine.steps[frame.next - 1].operand] = result;
}

/** Calls Kotlin code from TypeScript, and waits for its result. */
export function call(method: Method, ...args: Value[]): Value {
  return complete(method(...args));
}

export function complete(result: Value | Frame): Value {
  return result instanceof Frame ? execute(result) : result;
}

function execute(base: Frame): Value {
  const host = stack.top;
  link(base, host);
  stack.top = base;
  let unwinding: Unwinding | undefined;
  for (;;) {
    if (unwinding && !unwind(unwinding, host)) throw new Thrown(unwinding);
    try {
      const result = advance(base);
      if (result !== ESCAPED) {
        stack.top = host;
        return result;
      }
      unwinding = escaped;
    } catch (error) {
      unwinding = asUnwinding(error);
    }
  }
}

function link(frame: Frame, caller: Frame | undefined): void {
  frame.caller = caller;
  frame.depth = caller ? caller.depth + 1 : 1;
  if (frame.depth > MAX_DEPTH) throw new Thrown(createThrowable('java.lang.StackOverflowError', null));
  spend(1);
}

/** `advance` returns this, with `escaped` set, since a JavaScript `throw` is slow. */
const ESCAPED = opaque({});
let escaped: Unwinding | undefined;

function advance(base: Frame): Value {
  let frame = stack.top!;
  let steps = frame.routine.steps;
  for (;;) {
    const step = steps[frame.next++];
    switch (step.op) {
      case Op.Evaluate:
        step.code(frame);
        break;
      case Op.Store:
        frame.slots[step.operand] = step.code(frame) as Value;
        break;
      case Op.Call: {
        const result = step.code(frame);
        if (!(result instanceof Frame)) {
          frame.slots[step.operand] = result;
          break;
        }
        if (result !== SWITCHED) {
          link(result, frame);
          stack.top = result;
        }
        frame = stack.top!;
        steps = frame.routine.steps;
        break;
      }
      case Op.Jump:
        frame.next = step.operand;
        break;
      case Op.JumpIf:
        if (step.code(frame) === true) frame.next = step.operand;
        break;
      case Op.JumpUnless:
        if (step.code(frame) !== true) frame.next = step.operand;
        break;
      case Op.Repeat:
        spend(1);
        if (step.code(frame) === true) frame.next = step.operand;
        break;
      case Op.Return: {
        const result = step.code(frame) as Value;
        if (frame === base) return result;
        continueAt((frame = frame.caller!), result);
        steps = frame.routine.steps;
        break;
      }
      case Op.Unwind:
        escaped = reveal<Unwinding>(step.code(frame) as Value);
        return ESCAPED;
    }
  }
}

/** Pops frames down to a handler or to the leap's target. False if there is none above `host`. */
function unwind(unwinding: Unwinding, host: Frame | undefined): boolean {
  for (let frame = stack.top; frame && frame !== host; stack.top = frame = frame.caller) {
    const handler = frame.routine.steps[frame.next - 1]?.handler;
    if (unwinding instanceof Leap && unwinding.frame === frame && unwinding.label.handler === handler) {
      if (unwinding.slot >= 0) frame.slots[unwinding.slot] = unwinding.value;
      frame.next = unwinding.label.index;
      return true;
    }
    if (handler) {
      frame.slots[handler.slot] = opaque(unwinding);
      frame.next = handler.entry.index;
      return true;
    }
  }
  return false;
}

/** As on the JVM, the host's own faults stand in for explicit checks of null and of the stack's depth. */
function asUnwinding(error: unknown): Unwinding {
  if (error instanceof Thrown) return error.payload;
  if (!(error instanceof Error)) throw error;
  if (/call stack size|too much recursion/i.test(error.message)) {
    return createThrowable('java.lang.StackOverflowError', null);
  }
  if (error instanceof TypeError && /\bnull\b/.test(error.message)) {
    return createThrowable('java.lang.NullPointerException', null);
  }
  if (
    /invalid (string|array) length|allocation size overflow|out of memory|BigInt.*(size|too large)/i.test(error.message)
  ) {
    outOfMemory();
  }
  throw error;
}
