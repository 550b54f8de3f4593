/** Delegated properties and local variables. */
import type { DelegateProtocol } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import type { VariableSymbol } from '../../types/symbol';
import { erase } from '../runtime/erasure';
import { unsupported } from '../runtime/halt';
import type { Builder } from './builder';
import { compileCall } from './calls';
import { compileExpression } from './expressions';
import { anyErasure, coerce, constant, discard, saved, type Operand } from './operand';
import { readReceiver } from './receivers';
import { propertyDescriptor } from './references';

export function isDelegated({ declaration }: VariableSymbol): boolean {
  return declaration?.kind === 'property' && !!declaration.delegate;
}

function protocolOf(b: Builder, symbol: VariableSymbol): DelegateProtocol {
  return b.semantics.delegates.get(symbol.declaration as ast.PropertyDeclaration) ?? missing(symbol);
}

function missing(symbol: VariableSymbol): never {
  unsupported(`the delegate of \`${symbol.name}\``);
}

/** `thisRef` and `property`. */
function firstArguments(b: Builder, symbol: VariableSymbol, inAccessor: boolean): (() => Operand)[] {
  const owner = inAccessor && symbol.receiverType ? symbol : symbol.owner;
  const descriptor = propertyDescriptor(symbol);
  return [
    () => (owner && symbol.variableKind === 'property' ? readReceiver(b, owner) : constant(null, anyErasure())),
    () => constant(descriptor, { cls: descriptor.cls, nullable: false }),
  ];
}

/** The value that is stored for the property. */
export function compileDelegate(b: Builder, symbol: VariableSymbol): Operand {
  const delegate = compileExpression(b, (symbol.declaration as ast.PropertyDeclaration).delegate!);
  const { provideDelegate } = protocolOf(b, symbol);
  if (!provideDelegate) return delegate;
  const receiver = saved(b, delegate);
  return compileCall(b, provideDelegate, {
    receiver: () => receiver,
    replacesExpression: true,
    args: firstArguments(b, symbol, false),
  });
}

export function delegateGet(b: Builder, symbol: VariableSymbol, delegate: Operand): Operand {
  const call = protocolOf(b, symbol).getValue ?? missing(symbol);
  const supplied = { receiver: () => delegate, replacesExpression: true, args: firstArguments(b, symbol, true) };
  return coerce(compileCall(b, call, supplied), erase(symbol.type));
}

export function delegateSet(b: Builder, symbol: VariableSymbol, delegate: Operand, value: () => Operand): void {
  const call = protocolOf(b, symbol).setValue ?? missing(symbol);
  const args = [...firstArguments(b, symbol, true), value];
  discard(b, compileCall(b, call, { receiver: () => delegate, replacesExpression: true, args }));
}
