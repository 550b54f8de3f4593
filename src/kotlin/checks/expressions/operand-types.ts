import type { Semantics } from '../../infer/semantics';
import { unwrap, type Expression, type WhenExpression } from '../../syntax/ast';
import { approximateUp, PLAIN_TYPE } from '../../types/approximation';
import { containsError } from '../../types/structure';
import type { Type } from '../../types/type';

export interface OperandType {
  /** Without smart casts. A check that only a smart cast makes pointless is not an error. */
  declared: Type;
  narrowed: Type;
}

/** Nothing is known about an operand whose type holds an error. */
export function operandType(operand: WhenExpression['subject'], semantics: Semantics): OperandType | undefined {
  if (!operand) return undefined;
  if (operand.kind !== 'property') return expressionType(operand, semantics);
  const variable = semantics.symbols.get(operand);
  return variable?.kind === 'variable' ? known(variable.type, variable.type) : undefined;
}

function expressionType(expression: Expression, { types, smartCasts }: Semantics): OperandType | undefined {
  const narrowed = types.get(expression);
  return narrowed && known(smartCasts.get(unwrap(expression)) ?? narrowed, narrowed);
}

function known(declared: Type, narrowed: Type): OperandType | undefined {
  if (containsError(declared) || containsError(narrowed)) return undefined;
  const plain = approximateUp(narrowed, PLAIN_TYPE);
  return { narrowed: plain, declared: declared === narrowed ? plain : approximateUp(declared, PLAIN_TYPE) };
}
