/** Local variables and parameters. */
import type * as ast from '../../syntax/ast';
import type { VariableSymbol } from '../../types/symbol';
import { erase, type Erasure } from '../runtime/erasure';
import { fail } from '../runtime/exceptions';
import type { Cell } from '../runtime/frame';
import { unsupported } from '../runtime/halt';
import { opaque, orElse } from '../runtime/values';
import { unresolved, type Builder } from './builder';
import { compileCall } from './calls';
import { compileDelegate, delegateGet, delegateSet, isDelegated } from './delegates';
import { compileAs, compileTyped } from './expressions';
import { anyErasure, checked, coerce, constant, saved, type Operand } from './operand';
import { cellWriter, readBinding, type Binding, type Found } from './scope';

export function declareVariable(b: Builder, declaration: ast.PropertyDeclaration): void {
  const symbol = b.symbolAt<VariableSymbol>(declaration);
  const { initializer, delegate } = declaration;
  if (delegate) return declare(b, symbol, anyErasure(), false, () => compileDelegate(b, symbol));
  const type = erase(symbol.type);
  declare(b, symbol, type, symbol.mutable || !initializer, () =>
    initializer ? compileAs(b, initializer, type) : constant(null, type),
  );
}

function declare(b: Builder, symbol: VariableSymbol, type: Erasure, assignable: boolean, initial: () => Operand): void {
  const slot = b.newSlot();
  const storage = !assignable ? 'fixed' : b.mayShare(symbol.name) ? 'shared' : 'mutable';
  b.withTemporaries(() => {
    const { code } = initial();
    b.store(slot, storage === 'shared' ? (frame) => opaque({ value: code(frame) } satisfies Cell) : code);
  });
  b.scope.bindings.set(symbol, { slot, type, storage });
}

export function declareDestructuring(b: Builder, declaration: ast.DestructuringDeclaration): void {
  destructure(b, declaration.entries, compileTyped(b, declaration.initializer ?? unresolved(declaration)));
}

function destructure(b: Builder, entries: readonly ast.DestructuringEntry[], value: Operand): void {
  const whole = saved(b, value);
  for (const entry of entries) {
    if (entry.name.text === '_') continue;
    const symbol = b.symbolAt<VariableSymbol>(entry);
    const type = erase(symbol.type);
    declare(b, symbol, type, symbol.mutable, () =>
      coerce(compileCall(b, b.callAt(entry), { receiver: () => whole }), type),
    );
  }
}

/** The variable of a loop or the parameter of a lambda, which is where the JVM casts the value. */
export function declareParameter(b: Builder, parameter: ast.Parameter | VariableSymbol, value: Operand): void {
  const symbol =
    parameter.kind === 'variable' ? parameter : (b.semantics.symbols.get(parameter) as VariableSymbol | undefined);
  const declaration = parameter.kind === 'variable' ? parameter.declaration : parameter;
  const type = symbol ? erase(symbol.type) : value.type;
  const cast = coerce(value, type);
  if (declaration?.kind === 'parameter' && declaration.destructuring)
    return destructure(b, declaration.destructuring, cast);
  if (!symbol) return void saved(b, cast);
  if (cast.slot === undefined) return declare(b, symbol, type, false, () => cast);
  b.scope.bindings.set(symbol, { slot: cast.slot, type, storage: 'fixed' });
}

function bindingOf(b: Builder, symbol: VariableSymbol): Found<Binding> {
  return b.scope.findBinding(symbol) ?? unsupported(`\`${symbol.name}\``);
}

export function readLocal(b: Builder, symbol: VariableSymbol, at?: number): Operand {
  const stored = { ...readBinding(bindingOf(b, symbol)), at };
  if (isDelegated(symbol)) return delegateGet(b, symbol, stored);
  return symbol.has('lateinit') ? checkInitialized(symbol, stored) : stored;
}

export function checkInitialized(symbol: VariableSymbol, stored: Operand): Operand {
  const message = `lateinit property ${symbol.name} has not been initialized`;
  return checked(stored, stored.type, (value) =>
    orElse(value, () => fail('kotlin.UninitializedPropertyAccessException', message)),
  );
}

export function writeLocal(b: Builder, symbol: VariableSymbol, value: () => Operand): void {
  const binding = bindingOf(b, symbol);
  if (isDelegated(symbol)) return delegateSet(b, symbol, readBinding(binding), value);
  const { code } = coerce(value(), binding.type);
  if (binding.storage === 'shared') b.evaluate(cellWriter(binding, code));
  else b.store(binding.slot, code);
}
