import { classNamed } from './classes';
import type { Leap } from './frame';
import { captureTrace, type Trace } from './stack';
import { Instance } from './values';

/** The facts of a failed cast, for the message that explains it. */
export interface WrongValue {
  actual: string;
  expected: string;
  enteredAt: number | undefined;
}

export class ThrowableObject extends Instance {
  message: string | null = null;
  cause: ThrowableObject | null = null;
  readonly suppressed: ThrowableObject[] = [];
  readonly trace: Trace = captureTrace();
  wrongValue: WrongValue | undefined;
}

/** Carries a Kotlin exception, or a jump out of an inline lambda, through TypeScript code. */
export class Thrown {
  constructor(readonly payload: ThrowableObject | Leap) {}
}

/** The exception that a caught JavaScript value carries. Anything else goes on its way. */
export function exceptionIn(caught: unknown): ThrowableObject {
  if (caught instanceof Thrown && caught.payload instanceof ThrowableObject) return caught.payload;
  throw caught;
}

export function createThrowable(className: string, message: string | null): ThrowableObject {
  const exception = new ThrowableObject(classNamed(className));
  exception.message = message;
  return exception;
}

export function fail(className: string, message: string | null = null): never {
  throw new Thrown(createThrowable(className, message));
}

export function nullPointer(message: string | null = null): never {
  fail('java.lang.NullPointerException', message);
}

export function illegalArgument(message: string | null): never {
  fail('java.lang.IllegalArgumentException', message);
}

export function illegalState(message: string | null = null): never {
  fail('java.lang.IllegalStateException', message);
}

export function noSuchElement(message: string | null = null): never {
  fail('java.util.NoSuchElementException', message);
}

export function unsupportedOperation(): never {
  fail('java.lang.UnsupportedOperationException');
}

export function concurrentModification(): never {
  fail('java.util.ConcurrentModificationException');
}

export function outOfBounds(index: number, length: number, className = 'java.lang.IndexOutOfBoundsException'): never {
  fail(className, `Index ${index} out of bounds for length ${length}`);
}
