/** Virtual calls. */
import { classBoundsOf } from '../../types/hierarchy';
import { isConstructor, type CallableSymbol, type ClassSymbol, type FunctionSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { classNamed, classOf } from './classes';
import type { Frame, Method } from './frame';
import { unsupported } from './halt';
import { complete } from './machine';
import type { Natives } from './native';
import type { RuntimeClass } from './runtime-class';
import type { Value } from './values';

export type Access = 'call' | 'get' | 'set';

/** A function, or one accessor of a property. */
export interface Selector {
  readonly symbol: CallableSymbol;
  readonly access: Access;
}

const selectors = new WeakMap<CallableSymbol, Partial<Record<Access, Selector>>>();

export function selectorOf(
  symbol: CallableSymbol,
  access: Access = symbol.kind === 'function' ? 'call' : 'get',
): Selector {
  let known = selectors.get(symbol);
  if (!known) selectors.set(symbol, (known = {}));
  return (known[access] ??= { symbol, access });
}

const simpleNameOf = (type: Type): string => classBoundsOf(type)[0]?.symbol.name ?? '?';

export function findNative(natives: Natives | undefined, { symbol, access }: Selector): Method | undefined {
  if (!natives) return undefined;
  const receiver = symbol.receiverType ? `${simpleNameOf(symbol.receiverType)}.` : '';
  const name = isConstructor(symbol) ? '<init>' : `${receiver}${symbol.name}${access === 'set' ? '=' : ''}`;
  const parameters = symbol.kind === 'function' ? symbol.parameters : [];
  const keys = [
    ...(symbol.kind === 'function' ? [`${name}(${parameters.map(({ type }) => simpleNameOf(type)).join()})`] : []),
    `${name}/${parameters.length}`,
    name,
  ];
  const key = keys.find((candidate) => Object.hasOwn(natives, candidate));
  return key === undefined ? undefined : (natives[key] as Method);
}

/** The compiler finds and builds the code behind a symbol; the runtime only asks for it. */
export interface Linker {
  member(cls: RuntimeClass, selector: Selector): Method;
  static(selector: Selector): Method;
  objectOf(symbol: ClassSymbol): Value;
  /** Parameters beyond `args` take their defaults. */
  construct(constructor: FunctionSymbol, args: Value[]): Value;
}

export let linker: Linker;

export function installLinker(installed: Linker): void {
  linker = installed;
}

/** Calls a static member that has no overloads, such as an enum's `values`. */
export function callStatic(cls: RuntimeClass, name: string, ...args: Value[]): Value {
  const member = cls.symbol!.members.get(name)!.find((symbol) => symbol.static)!;
  return complete(linker.static(selectorOf(member))(...args));
}

export function methodOf(cls: RuntimeClass, selector: Selector): Method {
  let method = cls.methods.get(selector);
  if (!method) cls.methods.set(selector, (method = linker.member(cls, selector)));
  return method;
}

/** Finds the method for each receiver, remembering the last one. */
export function dispatcher(selector: Selector): (receiver: Value) => Method {
  let lastClass: RuntimeClass | undefined;
  let lastMethod: Method;
  return (receiver) => {
    const cls = classOf(receiver);
    if (cls !== lastClass) {
      lastMethod = methodOf(cls, selector);
      lastClass = cls;
    }
    return lastMethod;
  };
}

/** The member of a library class with this many parameters. */
export function memberSelector(className: string, name: string, parameterCount: number): Selector {
  const member = classNamed(className)
    .symbol?.members.get(name)
    ?.find((symbol) => (symbol.kind === 'function' ? symbol.parameters.length : 0) === parameterCount);
  return selectorOf(member ?? unsupported(`\`${className}.${name}\``));
}

/** Starts a virtual call of a library class's member. */
export function virtualMethod(className: string, name: string): (receiver: Value, ...args: Value[]) => Value | Frame {
  let find: ((receiver: Value) => Method) | undefined;
  return (receiver, ...args) => {
    find ??= dispatcher(memberSelector(className, name, args.length));
    return find(receiver)(receiver, ...args);
  };
}

/** A virtual call of a library class's member, for TypeScript code that needs the result. */
export function virtual<Result = Value>(
  className: string,
  name: string,
): (receiver: Value, ...args: Value[]) => Result {
  const start = virtualMethod(className, name);
  return (receiver, ...args) => complete(start(receiver, ...args)) as Result;
}
