/** Receivers as operands: implicit ones, objects, and the unknowns of their projections. */
import type { DeclaredClass } from '../../symbols/class';
import type { Inaccessible } from '../../symbols/scope';
import { captureFromExpression } from '../../types/capture';
import { copyWith } from '../../types/copy';
import { sameType } from '../../types/structure';
import type { ClassSymbol, ImplicitReceiver } from '../../types/symbol';
import type { Body } from '../body';
import { slotOf, withSmartCast } from '../flow/smart-casts';
import type { Operand } from '../operand';
import type { Receiver } from '../semantics';

export function implicitOperand(body: Body, receiver: ImplicitReceiver): Operand {
  const slot = slotOf(receiver);
  return withSmartCast(body, { type: receiver.type, implicit: receiver, value: slot, slot });
}

export function objectOperand(body: Body, symbol: ClassSymbol): Operand {
  return withSmartCast(body, {
    type: symbol.type,
    implicit: symbol,
    value: slotOf((symbol as DeclaredClass).receiver),
  });
}

/**
 * The operand with its projections captured. Calls on one local variable or on `this` share their unknowns,
 * which is why kotlinc accepts `a.add(a[0])` on a `MutableList<out E>`.
 */
export function captured(operand: Operand): Operand {
  const known = operand.slot?.captured;
  if (known && sameType(known.from, operand.type)) return copyWith(operand, { type: known.to });
  const type = captureFromExpression(operand.type);
  if (type === operand.type) return operand;
  if (operand.slot) operand.slot.captured = { from: operand.type, to: type };
  return copyWith(operand, { type });
}

export function describeReceiver({ expression, implicit, type }: Operand): Receiver {
  if (implicit)
    return 'kind' in implicit
      ? { kind: 'object', symbol: implicit, type }
      : { kind: 'implicit', receiver: implicit, type };
  return expression ? { kind: 'expression', expression, type } : { kind: 'supplied', type };
}

export const INACCESSIBLE: Readonly<Record<Inaccessible, { code: string; reason: string }>> = {
  outer: {
    code: 'INACCESSIBLE_OUTER_CLASS_RECEIVER',
    reason: 'a nested class has none of its outer class unless it is `inner`',
  },
  unbuilt: {
    code: 'INSTANCE_ACCESS_BEFORE_SUPER_CALL',
    reason: 'there is none until the superclass constructor has been called',
  },
};
