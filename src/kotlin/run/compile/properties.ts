/** Reads and writes of variables of every kind, and the accessors of properties. */
import type { ResolvedCall } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import type { FunctionSymbol, VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { classFor, hasField } from '../runtime/classes';
import { erase, type Erasure } from '../runtime/erasure';
import type { Method } from '../runtime/frame';
import { unsupported } from '../runtime/halt';
import { findNative, selectorOf, type Access } from '../runtime/selector';
import type { Instance } from '../runtime/values';
import { hiddenArguments, tracked } from './arguments';
import { lazyMethod, type Builder } from './builder';
import { invocation, targetOf } from './calls';
import { delegateGet, delegateSet, isDelegated } from './delegates';
import { bindHiddenArguments, bindReceivers, emitBody } from './functions';
import { homeOf, surroundingsReader, traceName } from './homes';
import { compileIntrinsic } from './intrinsics';
import { staticNative } from './link';
import { anyErasure, coerce, inOrder, inSlot, unit, type Operand } from './operand';
import { condition } from './operators';
import { compileReceiver, readReceiver, receiversOf, superTarget, type Supplied } from './receivers';
import { enumEntry, staticCell } from './statics';
import { checkInitialized, readLocal, writeLocal } from './variables';

export function readVariable(b: Builder, call: ResolvedCall, supplied: Supplied): Operand {
  const symbol = call.symbol as VariableSymbol;
  const at = call.at.start;
  switch (symbol.variableKind) {
    case 'local':
    case 'parameter':
      return readLocal(b, symbol, at);
    case 'enumEntry':
      return { code: enumEntry(symbol), type: erase(symbol.type) };
    case 'field':
      return readOwnStorage(b, symbol.backing as VariableSymbol);
    default:
      return { ...(compileIsInitialized(b, call) ?? readProperty(b, call, supplied)), at };
  }
}

function readProperty(b: Builder, call: ResolvedCall, supplied: Supplied): Operand {
  const symbol = call.symbol as VariableSymbol;
  const getter = selectorOf(symbol.backing ?? symbol);
  const at = call.at.start;
  // A constant is copied to where it is used, so reading it initialises no object.
  if (symbol.has('const') && isPlainField(symbol, 'get')) return readStorage(symbol, undefined);
  const receivers = inOrder(b, receiversOf(b, call, supplied));
  const intrinsic = compileIntrinsic(b, call, receivers);
  if (intrinsic) return intrinsic;
  // Outside its class, a `lateinit` property is checked by its getter, which shows in a stack trace.
  const needsGetter = symbol.has('lateinit') && !!symbol.owner && !b.scope.findBinding(symbol.owner);
  if (isPlainField(symbol, 'get') && isFinal(symbol) && !needsGetter) {
    const stored = { ...readStorage(symbol, receivers[0], at), at };
    return symbol.has('lateinit') ? checkInitialized(symbol, stored) : stored;
  }
  const operands = [...receivers, ...hiddenArguments(b, call)];
  return inSlot(b.call(invocation(targetOf(getter, superTarget(b, call)), operands, at)), erase(symbol.type));
}

/** `::name.isInitialized`. */
function compileIsInitialized(b: Builder, { symbol, extensionReceiver }: ResolvedCall): Operand | undefined {
  if (symbol.name !== 'isInitialized' || symbol.source.origin !== 'kotlin' || extensionReceiver?.kind !== 'expression')
    return undefined;
  const reference = b.callAt(unwrap(extensionReceiver.expression));
  const receiver = reference.dispatchReceiver && compileReceiver(b, reference.dispatchReceiver, {});
  const { code } = readStorage(reference.symbol as VariableSymbol, receiver);
  return condition((frame) => code(frame) !== null);
}

/** `valueType` is the value's own type, where it is known. */
export function writeVariable(
  b: Builder,
  call: ResolvedCall,
  value: () => Operand,
  supplied: Supplied = {},
  valueType?: Type,
): void {
  const symbol = call.symbol as VariableSymbol;
  if (symbol.variableKind === 'local' || symbol.variableKind === 'parameter') return writeLocal(b, symbol, value);
  if (symbol.variableKind === 'field') return writeOwnStorage(b, symbol.backing as VariableSymbol, value());
  const stored = (): Operand => tracked(b, symbol, symbol.type, valueType, coerce(value(), erase(symbol.type)));
  const operands = inOrder(b, [...receiversOf(b, call, supplied), stored]);
  // Assigning a `val` initialises it.
  if (symbol.variableKind === 'property' && (!symbol.mutable || (isPlainField(symbol, 'set') && isFinal(symbol)))) {
    return writeStorage(b, symbol, operands.at(-2), operands.at(-1)!);
  }
  const setter = symbol.backing
    ? selectorOf(javaSetterOf(symbol.backing as FunctionSymbol))
    : selectorOf(symbol, 'set');
  b.call(invocation(targetOf(setter, superTarget(b, call)), [...operands, ...hiddenArguments(b, call)], call.at.start));
}

function javaSetterOf(getter: FunctionSymbol): FunctionSymbol {
  const name = getter.name.replace(/^(get|is)/, 'set');
  return (getter.owner!.members.get(name)?.[0] as FunctionSymbol | undefined) ?? unsupported(`\`${name}\``);
}

function isFinal({ modality, owner }: VariableSymbol): boolean {
  return modality === 'final' || (owner?.modality === 'final' && owner.classKind !== 'enum');
}

function accessorOf({ declaration }: VariableSymbol, access: Access): ast.Accessor | undefined {
  const accessor = declaration?.kind === 'property' ? declaration[access === 'get' ? 'getter' : 'setter'] : undefined;
  return accessor?.body ? accessor : undefined;
}

/** Whether the accessor does nothing but read or write a field. */
function isPlainField(property: VariableSymbol, access: Access): boolean {
  if (accessorOf(property, access) || isDelegated(property) || !hasStorage(property)) return false;
  const selector = selectorOf(property, access);
  return !staticNative(selector) && !(property.owner && findNative(classFor(property.owner).native?.methods, selector));
}

function hasStorage(property: VariableSymbol): boolean {
  const { declaration, owner, source } = property;
  if (property.has('const')) return declaration?.kind === 'property' && !!declaration.initializer;
  if (source.origin === 'java' || !hasField(property)) return false;
  if (owner && classFor(owner).fieldIndex(property) === undefined) return false;
  // The library's intrinsic properties have neither an initializer nor accessors.
  const bare = declaration?.kind === 'property' && !declaration.initializer && !declaration.delegate;
  return source.origin === 'user' || !bare || (!!owner && !classFor(owner).native);
}

function storageType(property: VariableSymbol): Erasure {
  return isDelegated(property) ? anyErasure() : erase(property.type);
}

function fieldIndexOf(property: VariableSymbol): number {
  return classFor(property.owner!).fieldIndex(property) ?? unsupported(`\`${property.name}\``);
}

function readStorage(property: VariableSymbol, receiver: Operand | undefined, at = 0): Operand {
  const type = storageType(property);
  if (!receiver || property.has('const')) {
    const cell = staticCell(property);
    return { code: () => cell().value, type };
  }
  const index = fieldIndexOf(property);
  const { code, slot } = receiver;
  // Slot 0 is nearly always `this`.
  if (slot === 0) return { code: (frame) => (frame.slots[0] as Instance).fields[index], type };
  return {
    type,
    code: (frame) => {
      const instance = code(frame) as Instance;
      frame.at = at;
      return instance.fields[index];
    },
  };
}

function writeStorage(b: Builder, property: VariableSymbol, receiver: Operand | undefined, value: Operand): void {
  const { code } = coerce(value, storageType(property));
  if (!receiver) {
    const cell = staticCell(property);
    return b.evaluate((frame) => (cell().value = code(frame)));
  }
  const index = fieldIndexOf(property);
  const instance = receiver.code;
  b.evaluate((frame) => ((instance(frame) as Instance).fields[index] = code(frame)));
}

function readOwnStorage(b: Builder, property: VariableSymbol): Operand {
  return readStorage(property, property.owner && readReceiver(b, property.owner));
}

/** Writes the backing field from the property's initializer or accessor. */
export function writeOwnStorage(b: Builder, property: VariableSymbol, value: Operand): void {
  writeStorage(b, property, property.owner && readReceiver(b, property.owner), value);
}

/** Absent if the property has no code and no field. */
export function accessorMethod(property: VariableSymbol, access: Access): Method | undefined {
  const accessor = accessorOf(property, access);
  if (!accessor && !hasStorage(property)) return undefined;
  if (property.owner && isPlainField(property, access) && !property.has('lateinit') && !property.has('const')) {
    const index = fieldIndexOf(property);
    if (access === 'get') return (self) => (self as Instance).fields[index];
    return (self, value) => void ((self as Instance).fields[index] = value);
  }
  const name = `${access}${property.name[0].toUpperCase()}${property.name.slice(1)}`;
  return lazyMethod(
    () => ({
      name: traceName(property, property.source.origin === 'user' ? name : property.name),
      home: homeOf(property),
      inlined: false,
      nodes: [accessor?.body],
      emit: (b) => emitAccessor(b, property, access, accessor),
    }),
    surroundingsReader(property.owner),
  );
}

function emitAccessor(b: Builder, property: VariableSymbol, access: Access, accessor: ast.Accessor | undefined): void {
  bindReceivers(b, property);
  const parameter = accessor?.parameters[0];
  const value = access === 'set' ? b.bind(parameter ? b.symbolAt(parameter) : {}, erase(property.type)) : undefined;
  bindHiddenArguments(b, property);
  if (accessor) return emitBody(b, property, accessor.body!, value ? unit().type : erase(property.type));
  const stored = { ...readOwnStorage(b, property), at: property.declaration!.start };
  if (!value) {
    const read = isDelegated(property) ? delegateGet(b, property, stored) : stored;
    return b.return((property.has('lateinit') ? checkInitialized(property, read) : read).code);
  }
  if (isDelegated(property)) delegateSet(b, property, stored, () => value);
  else writeOwnStorage(b, property, value);
  b.return(unit().code);
}
