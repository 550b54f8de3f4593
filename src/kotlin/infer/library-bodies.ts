import { DeclaredClass } from '../symbols/class';
import { currentLibrary } from '../symbols/library';
import { isConstructor, type KotlinSymbol } from '../types/symbol';
import { resolveConstruction, resolveDeclaration } from './declarations/classes';
import { semanticsOf } from './declarations/enclosing';
import type { Semantics } from './semantics';

const resolved = new WeakSet<KotlinSymbol>();

/** Resolves the code of one library function or property, or what constructs a library class, for the interpreter. */
export function resolveLibraryDeclaration(symbol: KotlinSymbol): Semantics {
  if (!resolved.has(symbol)) {
    resolved.add(symbol);
    const constructed = isConstructor(symbol) ? symbol.owner : symbol;
    if (constructed instanceof DeclaredClass) resolveConstruction(constructed, false);
    else resolveDeclaration(symbol);
  }
  return semanticsOf(currentLibrary());
}
