/** `::function`, `Type::property` and `value::member`. */
import type { Receiver, ResolvedArgument } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import { functionSupertypeOf } from '../../types/function-types';
import { isConstructor, type CallableSymbol, type FunctionSymbol, type VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { classNamed } from '../runtime/classes';
import { erase } from '../runtime/erasure';
import type { Method } from '../runtime/frame';
import { printQualified } from '../runtime/reified';
import type { RuntimeClass } from '../runtime/runtime-class';
import { selectorOf, type Access } from '../runtime/selector';
import { Reference, type Referent } from '../runtime/values';
import { capture, lazyMethod, type Builder } from './builder';
import { compileCall, targetOf } from './calls';
import { closureEnvironment } from './functions';
import { anyErasure, discard, inSlot, unit, type Operand } from './operand';
import { writeVariable } from './properties';
import { compileReceiver, type Supplied } from './receivers';
import { readBinding } from './scope';

export function compileReference(b: Builder, reference: ast.CallableReference): Operand {
  const call = b.callAt(reference);
  const { symbol } = call;
  const receivers = [call.extensionReceiver, call.dispatchReceiver];
  const unbound = receivers.some((receiver) => receiver?.kind === 'supplied');
  const bound = bindReceiver(b, reference, receivers);
  const inputs =
    functionSupertypeOf(b.typeOf(reference))
      ?.args.slice(0, -1)
      .map(({ type }) => type) ?? [];
  const arity = symbol.kind === 'variable' ? Number(unbound) : inputs.length;
  const method = (count: number, emit: (inner: Builder, supplied: Supplied) => Operand): Method => {
    const emitRoutine = (inner: Builder): void => {
      inner.newSlot();
      const args = Array.from({ length: count }, () => {
        const argument = { ...inSlot(inner.newSlot(), anyErasure()), at: reference.start };
        return () => argument;
      });
      const receiver = unbound ? args.shift() : bound && (() => readBinding(inner.scope.findBinding(reference)!));
      inner.return(emit(inner, { receiver, replacesExpression: true, args }).code);
    };
    return lazyMethod(
      () => ({ name: b.name, home: b.inside, inlined: true, nodes: [], emit: emitRoutine }),
      closureEnvironment,
    );
  };
  const args = symbol.kind === 'function' ? passedOn(symbol, inputs.slice(Number(unbound))) : [];
  const result = functionSupertypeOf(b.typeOf(reference))?.args.at(-1)?.type;
  const invoke = method(arity, (inner, supplied) => {
    const value = compileCall(inner, { ...call, args }, supplied);
    // A function of any result may stand for one that returns `Unit`.
    if (!result || !isUnit(result) || symbol.kind !== 'function') return value;
    discard(inner, value);
    return unit();
  });
  const set = (inner: Builder, supplied: Supplied): Operand => {
    writeVariable(inner, call, supplied.args![0], supplied);
    return unit();
  };
  const referent = referentOf(
    symbol,
    symbol.kind === 'variable' && symbol.mutable ? method(arity + 1, set) : undefined,
  );
  const cls = referenceClass(symbol, arity);
  return {
    type: { cls, nullable: false },
    code: (frame) => new Reference(cls, arity, invoke, capture(frame), referent, bound?.code(frame)),
  };
}

/** A receiver written before `::` is evaluated when the reference is made. */
function bindReceiver(
  b: Builder,
  reference: ast.CallableReference,
  receivers: (Receiver | undefined)[],
): Operand | undefined {
  const written =
    reference.receiver && receivers.find((receiver) => receiver?.kind === 'expression' || receiver?.kind === 'object');
  if (!written) return undefined;
  const value = compileReceiver(b, written, {});
  const bound = b.bind(reference, value.type);
  b.store(bound.slot!, value.code);
  return bound;
}

/** Maps a reference's inputs to the function's parameters. Those left over take their defaults. */
function passedOn({ parameters }: FunctionSymbol, inputs: (Type | undefined)[]): ResolvedArgument[] {
  let position = 0;
  return inputs.map((input) => {
    const parameter = parameters[position];
    const spread = !!parameter.varargElement && !!input && !!erase(input).cls.element;
    if (!parameter.varargElement || spread) position++;
    return {
      expression: undefined,
      parameter,
      spread,
      expected: parameter.varargElement ?? parameter.type,
      samConversion: undefined,
    };
  });
}

function referenceClass(symbol: CallableSymbol, arity: number): RuntimeClass {
  if (symbol.kind === 'function') return classNamed('kotlin.jvm.internal.FunctionReference');
  return classNamed(`kotlin.jvm.internal.${symbol.mutable ? 'Mutable' : ''}PropertyReference${Math.min(arity, 1)}`);
}

function referentOf(symbol: CallableSymbol, set: Method | undefined): Referent {
  const describe = (): string => {
    const receiver = isConstructor(symbol) ? undefined : (symbol.receiverType ?? symbol.owner?.type);
    const name = `${receiver ? `${printQualified(receiver)}.` : ''}${isConstructor(symbol) ? '`<init>`' : symbol.name}`;
    if (symbol.kind === 'variable') return `${symbol.mutable ? 'var' : 'val'} ${name}: ${printQualified(symbol.type)}`;
    return `fun ${name}(${symbol.parameters.map(({ type }) => printQualified(type)).join(', ')}): ${printQualified(symbol.returnType)}`;
  };
  return { name: isConstructor(symbol) ? '<init>' : symbol.name, target: symbol, describe, set };
}

const descriptors = new WeakMap<VariableSymbol, Reference>();

/** The `KProperty` that a delegate is given. */
export function propertyDescriptor(property: VariableSymbol): Reference {
  let descriptor = descriptors.get(property);
  if (!descriptor) {
    const arity = property.owner || property.receiverType ? 1 : 0;
    const accessor =
      (access: Access): Method =>
      (_self, ...args) =>
        targetOf(selectorOf(property, access))(args[0])(...args);
    descriptor = new Reference(
      referenceClass(property, arity),
      arity,
      accessor('get'),
      undefined,
      referentOf(property, accessor('set')),
      undefined,
    );
    descriptors.set(property, descriptor);
  }
  return descriptor;
}
