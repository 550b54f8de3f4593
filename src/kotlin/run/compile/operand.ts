/** A compiled expression, and the casts that the JVM puts between it and its use. */
import { isConstructor, type CallableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { coercion } from '../runtime/casts';
import { jvmHolderOf } from '../runtime/classes';
import type { Emitter } from '../runtime/emitter';
import { erasureNamed, testedClassOf, type Erasure } from '../runtime/erasure';
import { nullPointer } from '../runtime/exceptions';
import type { Code } from '../runtime/frame';
import { asInterface } from '../runtime/sam';
import type { Value } from '../runtime/values';

/** `code` is to be evaluated once, after the steps that were emitted for it. */
export interface Operand {
  readonly code: Code;
  /** The type that the JVM knows it to have. A generic call gives only the erasure of its declared type. */
  readonly type: Erasure;
  /** It has no effects and always gives the same value, so it may be evaluated at any later time. */
  readonly stable?: boolean;
  /** The slot that `code` reads, if that is all it does. */
  readonly slot?: number;
  /** The source offset at which a cast of it fails. */
  readonly at?: number;
}

export const anyErasure = (): Erasure => erasureNamed('kotlin.Any', true);
export const booleanErasure = (): Erasure => erasureNamed('kotlin.Boolean');
export const intErasure = (): Erasure => erasureNamed('kotlin.Int');
export const stringErasure = (): Erasure => erasureNamed('kotlin.String');

export const isUnitErasure = ({ cls, nullable }: Erasure): boolean => cls.name === 'kotlin.Unit' && !nullable;

export function constant(value: Value, type: Erasure): Operand {
  return { code: () => value, type, stable: true };
}

export const unit = (): Operand => constant(undefined, erasureNamed('kotlin.Unit'));

/** The value of `return`, `throw` and their like, which nothing ever sees. */
export const unreachable = (): Operand => constant(undefined, erasureNamed('kotlin.Nothing'));

export function inSlot(slot: number, type: Erasure, stable = true): Operand {
  return { code: (frame) => frame.slots[slot], type, stable, slot };
}

/** Evaluates the operand now, so that it can be used later and more than once. */
export function saved(emitter: Emitter, operand: Operand): Operand {
  if (operand.stable) return operand;
  const slot = emitter.newSlot();
  emitter.store(slot, operand.code);
  return { ...inSlot(slot, operand.type), at: operand.at };
}

export function discard(emitter: Emitter, operand: Operand): void {
  if (!operand.stable) emitter.evaluate(operand.code);
}

/** Compiles operands left to right. One is saved if a later one emits steps, which would otherwise overtake it. */
export function inOrder(emitter: Emitter, parts: readonly (() => Operand)[]): Operand[] {
  const compiled = parts.map((part) => ({ operand: part(), gap: emitter.gap() }));
  return compiled.map(({ operand, gap }) => {
    if (operand.stable || !gap.isPassed()) return operand;
    const slot = emitter.newLastingSlot();
    gap.fill(slot, operand.code);
    return { ...inSlot(slot, operand.type), at: operand.at };
  });
}

/** Passes the operand's value through `change`, which may throw at the operand's place. */
export function checked(operand: Operand, type: Erasure, change: (value: Value) => Value): Operand {
  const { code, at } = operand;
  if (at === undefined) return { code: (frame) => change(code(frame)), type };
  return {
    code: (frame) => {
      const value = code(frame);
      frame.at = at;
      return change(value);
    },
    type,
    at,
  };
}

export function coerce(operand: Operand, type: Erasure): Operand {
  const cast = coercion(operand.type, type);
  return cast ? checked(operand, type, cast) : operand;
}

/** Wraps a function value in an interface with one abstract method. */
export function implementing(operand: Operand, type: Type): Operand {
  const cls = testedClassOf(type);
  return checked(operand, { cls, nullable: operand.type.nullable }, (value) => asInterface(cls, value));
}

/** The JDK's own checks have no message. */
function nullParameterMessage(callee: CallableSymbol, parameter: string): string | null {
  if (callee.source.origin === 'java') return null;
  const method = `${jvmHolderOf(callee)}.${isConstructor(callee) ? '<init>' : callee.name}`;
  return `Parameter specified as non-null is null: method ${method}, parameter ${parameter}`;
}

/** A parameter that is not nullable rejects null, even one that erasure let through. */
export function coerceArgument(
  operand: Operand,
  type: Erasure,
  callee?: CallableSymbol,
  parameter = '<this>',
): Operand {
  const cast = coerce(operand, type);
  if (type.nullable || !operand.type.nullable || type.cls.primitive) return cast;
  return checked(cast, type, (value) =>
    value === null ? nullPointer(callee && nullParameterMessage(callee, parameter)) : value,
  );
}
