/** Finds the code behind a call: a native, a body, a generated member or a delegation. */
import { inputTypes } from '../../symbols/members';
import { isConstructor, type CallableSymbol, type FunctionSymbol } from '../../types/symbol';
import { coercion, isInstance } from '../runtime/casts';
import { anyClass, classFor, classOf } from '../runtime/classes';
import { erase, testedClassOf, type Erasure } from '../runtime/erasure';
import { exceptionIn, fail } from '../runtime/exceptions';
import type { Method } from '../runtime/frame';
import { unsupported } from '../runtime/halt';
import { READ_ONLY_NAMES } from '../runtime/jvm-names';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import { call } from '../runtime/machine';
import { nativeFunctions } from '../runtime/native';
import { startInvoke } from '../runtime/protocols';
import type { RuntimeClass } from '../runtime/runtime-class';
import { isAdapterClass, type Adapter } from '../runtime/sam';
import { findNative, methodOf, selectorOf, type Linker, type Selector } from '../runtime/selector';
import type { Instance, Value } from '../runtime/values';
import { OMITTED } from './arguments';
import { classConstructor } from './constructors';
import { withDefaults } from './defaults';
import { functionMethod } from './functions';
import { enumStatic, generatedMember } from './generated';
import { homeOf, traceName } from './homes';
import { accessorMethod } from './properties';
import { sameSignature } from './signatures';
import { classInitializer, objectInstance } from './statics';

const staticMethods = new WeakMap<Selector, Method>();

export function staticNative(selector: Selector): Method | undefined {
  const { owner, source } = selector.symbol;
  if (source.origin === 'user' || (owner && !selector.symbol.static)) return undefined;
  return findNative(nativeFunctions.get(owner?.qualifiedName ?? source.packageName), selector);
}

/** A function or accessor that has no dispatch receiver. */
export function staticMethod(selector: Selector): Method {
  let method = staticMethods.get(selector);
  if (!method) {
    const { symbol } = selector;
    const generated = symbol.owner?.classKind === 'enum' ? enumStatic(symbol.owner, symbol.name) : undefined;
    method = staticNative(selector) ?? generated ?? ownMethod(symbol, selector) ?? missing(symbol);
    staticMethods.set(selector, method);
  }
  return method;
}

function ownMethod(symbol: CallableSymbol, { access }: Selector): Method | undefined {
  return symbol.kind === 'function' ? functionMethod(symbol) : accessorMethod(symbol, access);
}

function missing(symbol: CallableSymbol, container = symbol.owner?.qualifiedName ?? symbol.source.packageName): Method {
  return () =>
    unsupported(`\`${isConstructor(symbol) ? container : [container, symbol.name].filter(Boolean).join('.')}\``);
}

/** The method that an instance of `cls` runs for the selector. */
function link(cls: RuntimeClass, selector: Selector): Method {
  const { symbol } = selector;
  if (isConstructor(symbol)) return linkConstructor(cls, selector);
  if (symbol.visibility === 'private') return linkPrivate(selector);
  for (const candidate of lookupOrder(cls)) {
    const method =
      declaredIn(candidate, cls, selector) ?? generatedMember(candidate, selector) ?? delegatedIn(candidate, selector);
    if (method) return method;
  }
  if (isAdapterClass(cls) && symbol.modality === 'abstract')
    return (self, ...args) => startInvoke((self as Adapter).callee, ...args);
  if (READ_ONLY_NAMES.has(symbol.owner!.qualifiedName)) {
    return () => fail('java.lang.UnsupportedOperationException', 'Operation is not supported for read-only collection');
  }
  return missing(symbol, cls.symbol && !cls.isUsers ? cls.name : undefined);
}

function linkPrivate(selector: Selector): Method {
  const { symbol } = selector;
  const owner = classFor(symbol.owner!);
  return declaredIn(owner, owner, selector) ?? generatedMember(owner, selector) ?? missing(symbol);
}

const memberMethods = new WeakMap<Selector, Method>();

/** A member is compiled once, however many classes inherit it. */
function compiledOnce(selector: Selector, build: () => Method | undefined): Method | undefined {
  const method = memberMethods.get(selector) ?? build();
  if (method) memberMethods.set(selector, method);
  return method;
}

function linkConstructor(cls: RuntimeClass, selector: Selector): Method {
  const symbol = selector.symbol as FunctionSymbol;
  const native = findNative(cls.native?.methods, selector) ?? inheritedNativeConstructor(cls, selector);
  if (native) return (self, ...args) => native(self, ...args) ?? self;
  if (symbol.source.origin !== 'java' && !cls.native?.state) return classConstructor(symbol.owner!, symbol);
  const hasNothingToDo = symbol.parameters.length === 0 && (cls.native || cls === anyClass());
  return hasNothingToDo ? (self) => self : missing(symbol);
}

/** The JDK's exceptions all have `Throwable`'s constructors. */
function inheritedNativeConstructor(cls: RuntimeClass, selector: Selector): Method | undefined {
  const throwable =
    cls.symbol?.source.origin === 'java' && [...cls.ancestors].find(({ name }) => name === 'kotlin.Throwable');
  return throwable ? findNative(throwable.native?.methods, selector) : undefined;
}

/** Classes win over interfaces, and `Any` comes last. */
function lookupOrder(cls: RuntimeClass): RuntimeClass[] {
  const ancestors = [...cls.ancestors].filter((ancestor) => ancestor !== anyClass());
  return [
    ...ancestors.filter(({ isInterface }) => !isInterface),
    ...ancestors.filter(({ isInterface }) => isInterface),
    anyClass(),
  ];
}

function matchingMember(candidate: RuntimeClass, cls: RuntimeClass, { symbol }: Selector): CallableSymbol | undefined {
  const members = candidate.symbol?.members.get(symbol.name) ?? [];
  if (members.includes(symbol)) return symbol;
  return members.find(
    (member) =>
      member.visibility !== 'private' &&
      !member.static &&
      sameSignature(cls.symbol ?? candidate.symbol, member, symbol),
  );
}

function declaredIn(candidate: RuntimeClass, cls: RuntimeClass, selector: Selector): Method | undefined {
  const native = findNative(candidate.native?.methods, selector);
  if (native) return native;
  const member = matchingMember(candidate, cls, selector);
  if (
    !member ||
    member.modality === 'abstract' ||
    (selector.access === 'set' && !(member.kind === 'variable' && member.mutable))
  )
    return undefined;
  const own = selectorOf(member, selector.access);
  const method = compiledOnce(own, () => ownMethod(member, own));
  return method && member !== selector.symbol ? bridged(method, member, selector) : method;
}

/** What the JVM's collections answer when asked about a value of the wrong type. */
const BARRIERS: Record<string, Value> = {
  contains: false,
  containsKey: false,
  containsValue: false,
  indexOf: -1,
  lastIndexOf: -1,
};

/** An override with narrower parameter types is reached through a bridge method, which casts. */
function bridged(method: Method, member: CallableSymbol, { symbol, access }: Selector): Method {
  const typesOf = (callable: CallableSymbol): Erasure[] =>
    [...inputTypes(callable), ...(access === 'set' && callable.kind === 'variable' ? [callable.type] : [])].map(erase);
  const narrow = typesOf(member);
  const casts = typesOf(symbol).map((type, index) => coercion(type, narrow[index]));
  if (!casts.some(Boolean)) return method;
  const refusal = barrierAnswer(symbol);
  const entry = {
    name: traceName(member),
    at: member.source.origin === 'user' ? member.owner!.declaration.name.start : undefined,
  };
  return (self, ...args) => {
    if (refusal !== undefined && !(args[0] === null ? narrow[0].nullable : isInstance(args[0], narrow[0].cls)))
      return refusal;
    try {
      casts.forEach((cast, index) => cast && (args[index] = cast(args[index])));
    } catch (caught) {
      exceptionIn(caught).trace.entries.unshift(entry);
      throw caught;
    }
    return method(self, ...args);
  };
}

function barrierAnswer({ name, owner }: CallableSymbol): Value {
  if (owner?.source.packageName !== 'kotlin.collections') return undefined;
  if (owner.name.endsWith('Map') && (name === 'get' || name === 'remove')) return null;
  return name === 'remove' ? false : BARRIERS[name];
}

/** `class A(b: B) : B by b` forwards the members of `B` that `A` does not declare. */
function delegatedIn(candidate: RuntimeClass, selector: Selector): Method | undefined {
  const { symbol } = candidate;
  const entries = symbol?.declaration.supertypes.filter(({ delegate }) => delegate) ?? [];
  if (entries.length === 0) return undefined;
  const { semantics } = homeOf(symbol!);
  const entry = entries.find(({ type }) =>
    [...testedClassOf(semantics.typeRefs.get(type)!).ancestors].some((ancestor) => {
      const member = ancestor.isInterface && matchingMember(ancestor, candidate, selector);
      return member && (member.modality === 'abstract' || member.source.origin !== 'java');
    }),
  );
  if (!entry) return undefined;
  const field = candidate.fieldIndex(entry)!;
  return (self, ...args) => {
    const delegate = (self as Instance).fields[field];
    return methodOf(classOf(delegate), selector)(delegate, ...args);
  };
}

function construct(constructor: FunctionSymbol, args: Value[]): Value {
  const cls = classFor(constructor.owner!);
  const omitted = constructor.parameters.slice(args.length).map(() => OMITTED);
  const method = omitted.length > 0 ? withDefaults(constructor) : methodOf(cls, selectorOf(constructor));
  classInitializer(constructor.owner!)?.();
  reserve(OBJECT_BYTES);
  return call(method, cls.allocate(), ...args, ...omitted);
}

export const compilingLinker: Linker = {
  member: link,
  static: staticMethod,
  objectOf: (symbol) => objectInstance(symbol)(),
  construct,
};
