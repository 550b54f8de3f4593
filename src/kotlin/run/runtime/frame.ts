/** Compiled code and its activations. */
import type { Span } from '../../syntax/ast';
import type { Value } from './values';

/** Evaluates a piece of an expression that calls no Kotlin code. */
export type Code = Reader<Value>;

export type Reader<T> = (frame: Frame) => T;

/** Gives its result at once, or the frame that will compute it. Receivers come first among the arguments. */
export type Method = (...args: Value[]) => Value | Frame;

export const enum Op {
  Evaluate,
  Store,
  Call,
  Jump,
  JumpIf,
  JumpUnless,
  Repeat,
  Return,
  /** Throws an exception, or makes a jump that leaves a `try` or a lambda. */
  Unwind,
}

/** The start of the `catch` clauses or the `finally` block, and the slot that receives what was thrown. */
export interface Handler {
  readonly entry: Label;
  readonly slot: number;
}

export interface Label {
  index: number;
  /** The innermost `try` around the label. */
  readonly handler: Handler | undefined;
}

export interface Step {
  readonly op: Op;
  readonly code: (frame: Frame) => Value | Frame;
  /** The slot of a `Store` or `Call`, or the index that a jump goes to. */
  readonly operand: number;
  readonly handler: Handler | undefined;
  /** The statement that it is part of. */
  readonly span: Span | undefined;
}

export interface Routine {
  /** As in a stack trace. */
  readonly name: string;
  readonly user: boolean;
  /** The JVM has no frame for it: an inline function, a lambda given to one, or code that the compiler made. */
  readonly inlined: boolean;
  readonly steps: readonly Step[];
  readonly slotCount: number;
}

/** The variables around a lambda or a local declaration, copied when that was reached. */
export class Environment {
  declare readonly slots: Value[];
  declare readonly outer: Environment | undefined;
  /** Where a `return` from inside a lambda goes. */
  declare readonly frame: Frame | undefined;

  constructor(slots: Value[], outer: Environment | undefined, frame: Frame | undefined) {
    this.slots = slots;
    this.outer = outer;
    this.frame = frame;
  }
}

/** Holds a `var` that a lambda shares with the code around it. */
export interface Cell {
  value: Value;
}

/** One call. Frames live on the heap, so Kotlin's recursion does not use JavaScript's stack, and can be paused. */
export class Frame {
  declare readonly routine: Routine;
  declare readonly slots: Value[];
  declare outer: Environment | undefined;
  declare caller: Frame | undefined;
  declare depth: number;
  /** The index of the next step. */
  declare next: number;
  /** The source offset of the last operation that could fail. */
  declare at: number;

  constructor(routine: Routine, outer: Environment | undefined) {
    this.routine = routine;
    this.slots = new Array<Value>(routine.slotCount);
    this.outer = outer;
    this.caller = undefined;
    this.depth = 0;
    this.next = 0;
    this.at = 0;
  }
}

/** A `return`, `break` or `continue` on its way through `finally` blocks and inline functions. */
export class Leap {
  constructor(
    readonly frame: Frame,
    readonly label: Label,
    /** Where `value` goes on arrival. */
    readonly slot: number,
    readonly value: Value,
  ) {}
}
