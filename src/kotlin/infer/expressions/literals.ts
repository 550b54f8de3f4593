import type * as ast from '../../syntax/ast';
import { booleanType, builtinType, nullType, stringType } from '../../types/builtins';
import { integerLiteralType } from '../../types/hierarchy';
import { withNullability } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import type { Operand } from '../operand';
import { resolveValue } from './expression';

type Literal =
  ast.IntegerLiteral | ast.FloatLiteral | ast.BooleanLiteral | ast.CharLiteral | ast.NullLiteral | ast.StringTemplate;

export function resolveLiteral(body: Body, literal: Literal): Operand {
  switch (literal.kind) {
    case 'integer':
      return integerOperand(literal, literal.value);
    case 'float':
      return { type: builtinType(literal.single ? 'kotlin.Float' : 'kotlin.Double') };
    case 'boolean':
      return { type: booleanType() };
    case 'char':
      return { type: builtinType('kotlin.Char') };
    case 'null':
      return { type: nullType() };
    case 'string':
      for (const part of literal.parts) if (typeof part !== 'string') resolveValue(body, part);
      return { type: stringType() };
  }
}

export function integerOperand({ long, unsigned }: ast.IntegerLiteral, value: bigint): Operand {
  return literalOperand(
    long ? builtinType(unsigned ? 'kotlin.ULong' : 'kotlin.Long') : integerLiteralType(value, unsigned),
  );
}

export function literalOperand(type: Type): Operand {
  return type.kind === 'integerLiteral' ? { type, open: { kind: 'literal', nodes: [] } } : { type };
}

/** The integer type that a literal takes where `expected` is wanted. */
export function integerTypeFor(literal: Type, expected: Type | undefined): Type {
  if (literal.kind !== 'integerLiteral') return literal;
  const fitting = expected && literal.candidates.find((candidate) => isSubtype(candidate, expected));
  return withNullability(fitting ?? literal.candidates[0], literal.nullable);
}
