/** Where each declaration's code is resolved, and what surrounds it. */
import { resolveLibraryDeclaration } from '../../infer/library-bodies';
import type { Semantics } from '../../infer/semantics';
import type { CallableSymbol, ClassSymbol, Source } from '../../types/symbol';
import { classFor, enumEntryOf, hasSurroundings, SURROUNDINGS } from '../runtime/classes';
import { Environment } from '../runtime/frame';
import { opaque, reveal, type Instance, type Value } from '../runtime/values';
import type { Home } from './builder';
import { Scope } from './scope';

const localHomes = new WeakMap<ClassSymbol | CallableSymbol, Home>();
const userSemantics = new WeakMap<Source, Semantics>();

export function setUserSemantics(source: Source, semantics: Semantics): void {
  userSemantics.set(source, semantics);
}

/** Called when the routine around a local class or function is compiled. */
export function setLocalHome(symbol: ClassSymbol | CallableSymbol, home: Home): void {
  localHomes.set(symbol, home);
}

export function isLocalFunction(symbol: CallableSymbol): boolean {
  return localHomes.has(symbol);
}

/** For a class, the home of its constructors and initializers. */
export function homeOf(symbol: ClassSymbol | CallableSymbol): Home {
  const local = localHomes.get(symbol);
  if (local) return local;
  const cls = symbol.kind === 'class' ? symbol : symbol.owner;
  return { semantics: semanticsOf(symbol), user: symbol.source.origin === 'user', scope: cls && scopeAround(cls) };
}

function semanticsOf(symbol: ClassSymbol | CallableSymbol): Semantics {
  if (symbol.source.origin === 'user') return userSemantics.get(symbol.source)!;
  for (let around: typeof symbol | undefined = symbol; around; around = around.owner) {
    const local = localHomes.get(around);
    if (local) return local.semantics;
  }
  const entry = symbol.kind === 'class' ? enumEntryOf(symbol) : symbol.owner && enumEntryOf(symbol.owner);
  return resolveLibraryDeclaration(entry?.owner ?? symbol);
}

/** An inner class sees its outer instance as the one variable of a scope. */
function scopeAround(cls: ClassSymbol): Scope | undefined {
  if (!cls.has('inner')) return localHomes.get(cls)?.scope;
  const outer = cls.owner!;
  const scope = new Scope(scopeAround(outer));
  scope.bindings.set(outer, { slot: 0, type: { cls: classFor(outer), nullable: false }, storage: 'fixed' });
  return scope;
}

/** The environment that matches `scopeAround` for an inner class. */
export function innerSurroundings(cls: ClassSymbol): (outer: Value) => Value {
  const aroundOuter = surroundingsReader(cls.owner);
  return (outer) => opaque(new Environment([outer], aroundOuter?.([outer]), undefined));
}

/** Finds the environment of a member of the class, given the member's arguments. */
export function surroundingsReader(cls: ClassSymbol | undefined): ((args: Value[]) => Environment) | undefined {
  if (!cls || !hasSurroundings(cls)) return undefined;
  const index = classFor(cls).fieldIndex(SURROUNDINGS)!;
  return (args) => reveal<Environment>((args[0] as Instance).fields[index]);
}

/** The name in a stack trace. */
export function traceName(symbol: CallableSymbol, name = symbol.name): string {
  if (symbol.owner) return `${classFor(symbol.owner).jvmName}.${name}`;
  return symbol.source.origin === 'user' ? name : `${symbol.source.packageName}.${name}`;
}
