/** Calls of functions and constructors. */
import type { ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import { isFunctionClass } from '../../types/function-types';
import type { ClassSymbol, FunctionSymbol } from '../../types/symbol';
import { classFor, hasSurroundings } from '../runtime/classes';
import { erase } from '../runtime/erasure';
import type { Method, Step } from '../runtime/frame';
import { unsupported } from '../runtime/halt';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import type { RuntimeClass } from '../runtime/runtime-class';
import { dispatcher, methodOf, selectorOf, type Selector } from '../runtime/selector';
import { Closure, type Value } from '../runtime/values';
import { compileArguments, hiddenArguments } from './arguments';
import type { Builder } from './builder';
import { withDefaults } from './defaults';
import { emitTailCall } from './functions';
import { innerSurroundings, isLocalFunction } from './homes';
import { compileIntrinsic } from './intrinsics';
import { staticMethod } from './link';
import { anyErasure, checked, discard, implementing, inSlot, unit, type Operand } from './operand';
import { readVariable } from './properties';
import { compileReceiver, readReceiver, receiversOf, superTarget, type Supplied } from './receivers';
import { readBinding } from './scope';
import { classInitializer } from './statics';

export interface CallSite extends Supplied {
  node?: ast.Expression;
  /** The object that a constructor is to initialise, where it is not a new one. */
  self?: Operand;
}

export function compileCall(b: Builder, call: ResolvedCall, site: CallSite = {}): Operand {
  const { symbol, variable } = call;
  if (!b.user && !call.applicable) unsupported(`\`${symbol.name}\``);
  if (symbol.kind === 'variable') return readVariable(b, call, site);
  if (symbol.functionKind === 'constructor') return compileConstruction(b, call, site);
  const supplied = variable ? { ...site, receiver: () => compileCall(b, variable) } : site;
  const { receivers, values, incomplete } = compileArguments(b, call, receiversOf(b, call, supplied), supplied);
  const at = call.at.start;
  if (symbol.functionKind === 'samConstructor') return implementing(values[0], symbol.returnType);
  if (site.node && b.tail?.calls.has(site.node)) return emitTailCall(b, receivers, values);
  const operands = [...receivers, ...values];
  const intrinsic = compileIntrinsic(b, call, operands);
  if (intrinsic) return { ...intrinsic, at };
  operands.push(...hiddenArguments(b, call));
  if (isLocalFunction(symbol)) operands.push(environmentOf(b, symbol));
  const target = incomplete ? fixed(withDefaults(symbol)) : targetOf(selectorOf(symbol), superTarget(b, call));
  const slot = b.call(invocation(target, operands, at));
  return isUnit(symbol.returnType) && symbol.returnType.kind === 'class'
    ? unit()
    : { ...inSlot(slot, erase(symbol.returnType)), at };
}

/** Gives the method for the first argument. */
export type Target = (first: Value) => Method;

const fixed =
  (method: Method): Target =>
  () =>
    method;

export function targetOf(selector: Selector, superclass?: RuntimeClass): Target {
  const { owner } = selector.symbol;
  if (superclass) return () => methodOf(superclass, selector);
  if (!owner || selector.symbol.static) return fixed(staticMethod(selector));
  const dispatch = dispatcher(selector);
  const invokes = isFunctionClass(owner) && selector.symbol.name === 'invoke';
  return invokes ? (callee) => (callee instanceof Closure ? callee.invoke : dispatch(callee)) : dispatch;
}

/** The common counts of arguments need no array. */
export function invocation(target: Target, operands: readonly Operand[], at: number): Step['code'] {
  const codes = operands.map(({ code }) => code);
  const [first, second, third] = codes;
  switch (codes.length) {
    case 1:
      return (frame) => {
        const x = first(frame);
        frame.at = at;
        return target(x)(x);
      };
    case 2:
      return (frame) => {
        const x = first(frame);
        const y = second(frame);
        frame.at = at;
        return target(x)(x, y);
      };
    case 3:
      return (frame) => {
        const x = first(frame);
        const y = second(frame);
        const z = third(frame);
        frame.at = at;
        return target(x)(x, y, z);
      };
    default:
      return (frame) => {
        const args = codes.map((code) => code(frame));
        frame.at = at;
        return target(args[0])(...args);
      };
  }
}

/** What a local class or function captured when its declaration was reached. */
function environmentOf(b: Builder, symbol: ClassSymbol | FunctionSymbol): Operand {
  return readBinding(b.scope.findBinding(symbol.declaration!) ?? unsupported(`\`${symbol.name}\``));
}

export function newInstance(symbol: ClassSymbol, at: number): Operand {
  const cls = classFor(symbol);
  const initialize = classInitializer(symbol);
  return {
    type: { cls, nullable: false },
    code: (frame) => {
      frame.at = at;
      initialize?.();
      reserve(OBJECT_BYTES);
      return cls.allocate();
    },
  };
}

/** A constructor takes the new object first, and the surroundings of an inner or local class last. It returns the object. */
function compileConstruction(b: Builder, call: ResolvedCall, site: CallSite): Operand {
  const constructor = call.symbol as FunctionSymbol;
  const owner = constructor.owner!;
  const outerReceiver = call.dispatchReceiver ?? call.extensionReceiver;
  const outer = (): Operand =>
    outerReceiver ? compileReceiver(b, outerReceiver, site) : readReceiver(b, owner.owner!);
  const { receivers, values, incomplete } = compileArguments(
    b,
    { ...call, extensionReceiver: undefined },
    owner.has('inner') ? [outer] : [],
    site,
  );
  const at = call.at.start;
  const intrinsic = compileIntrinsic(b, call, values);
  if (intrinsic) return intrinsic;
  const self = site.self ?? newInstance(owner, at);
  const operands = [self, ...values];
  if (receivers[0]) operands.push(checked(receivers[0], anyErasure(), innerSurroundings(owner)));
  else if (hasSurroundings(owner)) operands.push(environmentOf(b, owner));
  const method = incomplete ? withDefaults(constructor) : methodOf(classFor(owner), selectorOf(constructor));
  return { ...inSlot(b.call(invocation(fixed(method), operands, at)), self.type), at };
}

/** Calls the constructor without parameters, or the one whose parameters all have defaults. */
export function emitImplicitConstruction(b: Builder, owner: ClassSymbol, self: Operand): void {
  const constructor =
    owner.constructors.find(({ parameters }) => parameters.length === 0) ??
    owner.constructors.find(({ parameters }) =>
      parameters.every((parameter) => parameter.hasDefault || parameter.varargElement),
    );
  if (!constructor) return;
  const call: ResolvedCall = {
    symbol: constructor,
    at: { start: 0, end: 0 },
    dispatchReceiver: undefined,
    extensionReceiver: undefined,
    contextArguments: [],
    args: [],
    typeArguments: constructor.typeParameters.map(({ type }) => type),
    type: owner.type,
    variable: undefined,
    applicable: true,
    inference: () => [],
  };
  discard(b, compileConstruction(b, call, { self }));
}
