/** Library calls that compile to code of their own, because they are hot or need the call's types. */
import type { ResolvedCall } from '../../infer/semantics';
import { isConstructor, type FunctionSymbol } from '../../types/symbol';
import { lowerBound } from '../../types/type';
import { load, newArray, store } from '../runtime/arrays';
import { classFor } from '../runtime/classes';
import { erase } from '../runtime/erasure';
import type { Code } from '../runtime/frame';
import { startInvoke } from '../runtime/protocols';
import { javaClass } from '../runtime/reified';
import type { ArrayObject } from '../runtime/values';
import type { Builder } from './builder';
import { discard, saved, type Operand } from './operand';
import { isPrimitiveMember, primitiveOperation } from './primitives';
import { concatenate, stringified } from './strings';
import { reifiedClass } from './type-operators';

/** The operands are the receivers and then the arguments. */
export function compileIntrinsic(b: Builder, call: ResolvedCall, operands: Operand[]): Operand | undefined {
  const { symbol } = call;
  if (symbol.source.origin !== 'kotlin') return undefined;
  const container = symbol.owner?.qualifiedName ?? symbol.source.packageName;
  if (container === 'kotlin' && symbol.name === 'toString') return nonNullText(stringified(b, operands[0]));
  if (
    (container === 'kotlin' || container === 'kotlin.String') &&
    symbol.name === 'plus' &&
    /^kotlin\.(String|Nothing)$/.test(operands[0].type.cls.name)
  ) {
    return concatenate(
      b,
      operands.map((operand) => () => operand),
    );
  }
  const code = intrinsicCode(b, call, container, operands);
  if (!code) return undefined;
  return { code, type: isConstructor(symbol) ? erase(call.type) : resultType(call, operands) };
}

function nonNullText({ code, type }: Operand): Operand {
  return { code: (frame) => String(code(frame)), type };
}

/** An element of an array has the array's own element class, so reading it needs no cast. */
function resultType({ symbol }: ResolvedCall, [receiver]: Operand[]): Operand['type'] {
  const { element, unboxed } = receiver?.type.cls ?? {};
  if (symbol.name === 'get' && element) return { cls: element, nullable: !unboxed };
  return erase(symbol.kind === 'function' ? symbol.returnType : symbol.type);
}

function intrinsicCode(b: Builder, call: ResolvedCall, container: string, operands: Operand[]): Code | undefined {
  const { symbol } = call;
  const at = call.at.start;
  if (isPrimitiveMember(symbol)) return primitiveOperation(symbol.name, operands, at);
  if (symbol.owner && (container === 'kotlin.Array' || classFor(symbol.owner).unboxed)) {
    if (isConstructor(symbol)) return arrayConstruction(b, call, operands);
    return arrayAccess(
      symbol.name,
      operands.map(({ code }) => code),
      at,
    );
  }
  if (container === 'kotlin.jvm' && symbol.name === 'javaClass') {
    const receiver = call.extensionReceiver!.type;
    const { cls, nullable } = erase(receiver);
    if (!cls.primitive || nullable || lowerBound(receiver).kind === 'parameter') return undefined;
    discard(b, operands[0]);
    return () => javaClass(cls, true);
  }
  return undefined;
}

function arrayAccess(name: string, [array, index, value]: Code[], at: number): Code | undefined {
  if (name === 'size') return (frame) => (array(frame) as ArrayObject).items.length;
  if (name !== 'get' && name !== 'set') return undefined;
  return (frame) => {
    const target = array(frame) as ArrayObject;
    const position = index(frame) as number;
    const stored = value?.(frame);
    frame.at = at;
    return name === 'set' ? void store(target, position, stored) : load(target, position);
  };
}

/** The function that gives the elements is inline, so it may return from its caller or suspend. */
function arrayConstruction(b: Builder, call: ResolvedCall, operands: Operand[]): Code {
  const declared = classFor((call.symbol as FunctionSymbol).owner!);
  const classAt = reifiedClass(b, declared.unboxed ? declared.symbol!.type : call.type);
  const [size, init] = operands.map((operand) => saved(b, operand).code);
  const create: Code = (frame) => newArray(classAt(frame), size(frame) as number);
  if (!init) return create;
  const [array, index] = [b.newSlot(), b.newSlot()];
  const [start, end] = [b.newLabel(), b.newLabel()];
  b.store(array, create);
  b.store(index, () => 0);
  b.place(start);
  b.jumpWhen(true, (frame) => frame.slots[index] === size(frame), end);
  const element = b.call((frame) => startInvoke(init(frame), frame.slots[index]));
  b.evaluate(({ slots }) => ((slots[array] as ArrayObject).items[(slots[index] as number)++] = slots[element]));
  b.repeat(start);
  b.place(end);
  return ({ slots }) => slots[array];
}
