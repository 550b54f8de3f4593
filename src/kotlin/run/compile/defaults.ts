/** Default values of parameters. */
import type * as ast from '../../syntax/ast';
import { ancestorsOf } from '../../types/hierarchy';
import type { FunctionSymbol } from '../../types/symbol';
import { classFor, hasSurroundings } from '../runtime/classes';
import { erase } from '../runtime/erasure';
import type { Method } from '../runtime/frame';
import { unsupported } from '../runtime/halt';
import { methodOf, selectorOf } from '../runtime/selector';
import { OMITTED } from './arguments';
import { lazyMethod, type Builder } from './builder';
import { invocation, targetOf } from './calls';
import { bindConstructorArguments } from './constructors';
import { compileAs } from './expressions';
import { bindArguments, environmentReader, lastArgument } from './functions';
import { homeOf, traceName } from './homes';
import { anyErasure, inSlot } from './operand';
import { sameSignature } from './signatures';

const defaultOf = ({ declaration }: FunctionSymbol['parameters'][number]): ast.Expression | undefined =>
  declaration?.kind === 'parameter' ? declaration.defaultValue : undefined;

/** Replaces each omitted argument. The function's parameters must be bound. */
export function emitDefaults(b: Builder, symbol: FunctionSymbol): void {
  for (const parameter of symbol.parameters) {
    const value = defaultOf(parameter);
    if (!value) continue;
    const { slot } = b.scope.bindings.get(parameter)!;
    const given = b.newLabel();
    b.jumpWhen(false, (frame) => frame.slots[slot] === OMITTED, given);
    b.statement(value, () => b.withTemporaries(() => b.store(slot, compileAs(b, value, erase(parameter.type)).code)));
    b.place(given);
  }
}

const fillers = new WeakMap<FunctionSymbol, Method>();

/** A method that fills in the omitted arguments and then makes the call, as the JVM's `f$default` does. */
export function withDefaults(called: FunctionSymbol): Method {
  // A data class's `copy` looks for omitted arguments itself.
  if (called.functionKind === 'generated') return methodOf(classFor(called.owner!), selectorOf(called));
  const symbol = declarerOfDefaults(called);
  let filler = fillers.get(symbol);
  if (!filler) fillers.set(symbol, (filler = fillerOf(symbol)));
  return filler;
}

function fillerOf(symbol: FunctionSymbol): Method {
  const constructed = symbol.functionKind === 'constructor' ? symbol.owner : undefined;
  const surrounded = !!constructed && hasSurroundings(constructed);
  const emit = (b: Builder): void => {
    const count = constructed ? bindConstructorArguments(b, symbol) : bindArguments(b, symbol);
    emitDefaults(b, symbol);
    const selector = selectorOf(symbol);
    const target = constructed ? () => methodOf(classFor(constructed), selector) : targetOf(selector);
    const args = Array.from({ length: count }, (_, slot) => inSlot(slot, anyErasure()));
    b.return(inSlot(b.call(invocation(target, args, symbol.declaration!.start)), anyErasure()).code);
  };
  return lazyMethod(
    () => ({
      name: traceName(symbol, `${symbol.name}$default`),
      home: homeOf(constructed ?? symbol),
      inlined: symbol.has('inline') || symbol.source.origin !== 'user',
      nodes: symbol.parameters.map(defaultOf),
      emit,
    }),
    surrounded ? lastArgument : environmentReader(symbol),
  );
}

/** An override inherits its default values. */
function declarerOfDefaults(symbol: FunctionSymbol): FunctionSymbol {
  const declares = (candidate: FunctionSymbol): boolean => candidate.parameters.some(defaultOf);
  if (declares(symbol)) return symbol;
  for (const ancestor of symbol.owner ? ancestorsOf(symbol.owner).keys() : []) {
    for (const member of ancestor.members.get(symbol.name) ?? []) {
      if (member.kind === 'function' && declares(member) && sameSignature(symbol.owner!, symbol, member)) return member;
    }
  }
  return unsupported(`\`${symbol.name}\` without all its arguments`);
}
