/** The operators of the primitive types, compiled to code that needs no call. */
import type { ComparisonOperator } from '../../syntax/ast';
import type { CallableSymbol } from '../../types/symbol';
import { classFor } from '../runtime/classes';
import { CONVERSIONS, toInt, toNumber, type Numeric } from '../runtime/conversions';
import { fail } from '../runtime/exceptions';
import { compareFloating } from '../runtime/floating';
import type { Code, Reader } from '../runtime/frame';
import { byte, char, double, float, long, short, type Boxed, type PrimitiveKind, type Value } from '../runtime/values';
import type { Operand } from './operand';

export function isPrimitiveMember(symbol: CallableSymbol): boolean {
  return symbol.source.origin === 'kotlin' && !!symbol.owner && !!classFor(symbol.owner).primitive;
}

const kindOf = (operand: Operand): PrimitiveKind | undefined => operand.type.cls.primitive;

/** The type that both operands are widened to. */
function commonKind(left: Operand, right: Operand): 'Double' | 'Float' | 'Long' | 'Int' {
  return (
    (['Double', 'Float', 'Long'] as const).find((kind) => kindOf(left) === kind || kindOf(right) === kind) ?? 'Int'
  );
}

function asNumber(operand: Operand): Reader<number> {
  const { code } = operand;
  const kind = kindOf(operand);
  if (kind === 'Int') return code as Reader<number>;
  return kind === 'Long' || kind === 'Boolean'
    ? (frame) => Number(code(frame))
    : (frame) => (code(frame) as Boxed).value;
}

function asFloat(operand: Operand): Reader<number> {
  const read = asNumber(operand);
  return kindOf(operand) === 'Float' ? read : (frame) => Math.fround(read(frame));
}

function asLong(operand: Operand): Reader<bigint> {
  if (kindOf(operand) === 'Long') return operand.code as Reader<bigint>;
  const read = asNumber(operand);
  return (frame) => BigInt(read(frame));
}

function widened(left: Operand, right: Operand): Reader<number | bigint>[] {
  const kind = commonKind(left, right);
  return [left, right].map<Reader<number | bigint>>(kind === 'Long' ? asLong : kind === 'Float' ? asFloat : asNumber);
}

export function comparison(operator: ComparisonOperator, left: Operand, right: Operand): Reader<boolean> {
  const [x, y] = widened(left, right);
  if (operator === '<') return (frame) => x(frame) < y(frame);
  if (operator === '>') return (frame) => x(frame) > y(frame);
  return operator === '<=' ? (frame) => x(frame) <= y(frame) : (frame) => x(frame) >= y(frame);
}

function nonZero<T extends number | bigint>(divisor: Reader<T>, at: number): Reader<T> {
  return (frame) => {
    const value = divisor(frame);
    if (value) return value;
    frame.at = at;
    return fail('java.lang.ArithmeticException', '/ by zero');
  };
}

type Binary<T, Result = T> = (x: Reader<T>, y: Reader<T>) => Reader<Result>;

const INT_OPERATORS: Record<string, Binary<number> | undefined> = {
  plus: (x, y) => (f) => (x(f) + y(f)) | 0,
  minus: (x, y) => (f) => (x(f) - y(f)) | 0,
  times: (x, y) => (f) => Math.imul(x(f), y(f)),
  div: (x, y) => (f) => (x(f) / y(f)) | 0,
  rem: (x, y) => (f) => (x(f) % y(f)) | 0,
  and: (x, y) => (f) => x(f) & y(f),
  or: (x, y) => (f) => x(f) | y(f),
  xor: (x, y) => (f) => x(f) ^ y(f),
  shl: (x, y) => (f) => x(f) << y(f),
  shr: (x, y) => (f) => x(f) >> y(f),
  ushr: (x, y) => (f) => (x(f) >>> y(f)) | 0,
};

const LONG_OPERATORS: Record<string, Binary<bigint> | undefined> = {
  plus: (x, y) => (f) => BigInt.asIntN(64, x(f) + y(f)),
  minus: (x, y) => (f) => BigInt.asIntN(64, x(f) - y(f)),
  times: (x, y) => (f) => BigInt.asIntN(64, x(f) * y(f)),
  div: (x, y) => (f) => long(x(f) / y(f)),
  rem: (x, y) => (f) => x(f) % y(f),
  and: (x, y) => (f) => x(f) & y(f),
  or: (x, y) => (f) => x(f) | y(f),
  xor: (x, y) => (f) => x(f) ^ y(f),
  shl: (x, y) => (f) => long(x(f) << (y(f) & 63n)),
  shr: (x, y) => (f) => x(f) >> (y(f) & 63n),
  ushr: (x, y) => (f) => long(BigInt.asUintN(64, x(f)) >> (y(f) & 63n)),
};

const FLOATING_OPERATORS: Record<string, Binary<number> | undefined> = {
  plus: (x, y) => (f) => x(f) + y(f),
  minus: (x, y) => (f) => x(f) - y(f),
  times: (x, y) => (f) => x(f) * y(f),
  div: (x, y) => (f) => x(f) / y(f),
  rem: (x, y) => (f) => x(f) % y(f),
};

function binary(name: string, left: Operand, right: Operand, at: number): Code | undefined {
  const kind = commonKind(left, right);
  const [first, second] = [left, right].map((operand) => (kindOf(operand) === 'Int' ? operand.slot : undefined));
  // The sum of two variables is the commonest operation in a hot loop.
  if (name === 'plus' && first !== undefined && second !== undefined)
    return ({ slots }) => ((slots[first] as number) + (slots[second] as number)) | 0;
  const [x, divisor] = widened(left, right);
  if (name === 'compareTo') return (frame) => compareNumbers(x(frame), divisor(frame));
  if (kind === 'Double' || kind === 'Float') {
    const result = FLOATING_OPERATORS[name]?.(x as Reader<number>, divisor as Reader<number>);
    return result && (kind === 'Double' ? (frame) => double(result(frame)) : (frame) => float(result(frame)));
  }
  const y = name === 'div' || name === 'rem' ? nonZero(divisor, at) : divisor;
  if (kind === 'Long') return LONG_OPERATORS[name]?.(x as Reader<bigint>, y as Reader<bigint>);
  const result = INT_OPERATORS[name]?.(x as Reader<number>, y as Reader<number>);
  if (result && kindOf(left) === 'Boolean') return (frame) => result(frame) !== 0;
  return result && kindOf(left) === 'Char' && kindOf(right) === 'Int' ? (frame) => char(result(frame)) : result;
}

function compareNumbers(x: number | bigint, y: number | bigint): number {
  return typeof x === 'number' ? compareFloating(x, y as number) : x < y ? -1 : x > y ? 1 : 0;
}

const BOXES = { Double: double, Float: float, Char: char, Short: short, Byte: byte };

function unary(name: string, operand: Operand, kind: PrimitiveKind): Code | undefined {
  const { code } = operand;
  if (kind === 'Boolean') return name === 'not' ? (frame) => code(frame) !== true : undefined;
  const conversion = Object.entries(CONVERSIONS).find(([target]) => name === `to${target}`)?.[1];
  const apply = conversion ?? unaryOperator(name, kind);
  return apply && ((frame) => apply(code(frame) as Numeric));
}

function unaryOperator(name: string, kind: Exclude<PrimitiveKind, 'Boolean'>): ((value: Numeric) => Value) | undefined {
  const floating = kind === 'Double' || kind === 'Float';
  switch (name) {
    case 'inc':
    case 'dec': {
      const step = name === 'inc' ? 1 : -1;
      if (kind === 'Int') return (value) => ((value as number) + step) | 0;
      return kind === 'Long'
        ? (value) => long((value as bigint) + BigInt(step))
        : (value) => BOXES[kind](toNumber(value) + step);
    }
    case 'unaryMinus':
      if (floating) return (value) => BOXES[kind](-toNumber(value));
      return kind === 'Long' ? (value) => long(-(value as bigint)) : (value) => -toInt(value) | 0;
    case 'unaryPlus':
      return floating || kind === 'Long' ? (value) => value : toInt;
    case 'inv':
      return (value) => ~(value as number);
    default:
      return undefined;
  }
}

/** The operands are the receiver and the arguments, already unboxed. */
export function primitiveOperation(name: string, [left, right]: readonly Operand[], at: number): Code | undefined {
  const kind = kindOf(left);
  if (!kind) return undefined;
  if (!right) return unary(name, left, kind);
  return kindOf(right) && name !== 'equals' ? binary(name, left, right, at) : undefined;
}
