/** The library's symbols, made when a name is first looked up and kept for the life of the process. */
import { NONE } from '../syntax/lists';
import { installBuiltins } from '../types/builtins';
import { declareTopLevel, type TopLevelSymbol } from './declare';
import { Imports } from './imports';
import type { LibraryIndex } from './library-index';
import { Reporter } from './reporter';
import { Scope } from './scope';
import { Bindings } from './unit';

export class Library {
  memo: unknown[] | undefined;
  readonly bindings = new Bindings();
  /** Nobody is shown what goes wrong in library code; tests look here. */
  readonly reporter = new Reporter();
  private readonly packages = new Map<string, Map<string, readonly TopLevelSymbol[]>>();

  constructor(readonly index: LibraryIndex) {}

  lookUp(packageName: string, name: string): readonly TopLevelSymbol[] {
    let names = this.packages.get(packageName);
    const known = names?.get(name);
    if (known) return known;
    const chunks = this.index.lookUp(packageName, name);
    // Misses are not kept, since every name that a user ever types is one.
    if (chunks.length === 0) return NONE;
    const symbols = chunks.flatMap((chunk) => {
      const imports = new Imports(this, chunk, chunk.imports);
      const scope = new Scope({ source: chunk, imports, bindings: this.bindings, reporter: this.reporter });
      return chunk.declarations.map((declaration) => declareTopLevel(declaration, scope));
    });
    if (!names) this.packages.set(packageName, (names = new Map()));
    names.set(name, symbols);
    return symbols;
  }
}

let installed: Library | undefined;
const libraries = new WeakMap<LibraryIndex, Library>();

/** Makes this index the library of every later check. Installing the same one again changes nothing. */
export function installLibrary(index: LibraryIndex): void {
  if (installed?.index === index) return;
  const library = (installed = libraries.get(index) ?? new Library(index));
  libraries.set(index, library);
  installBuiltins((packageName, name) => library.lookUp(packageName, name).find((symbol) => symbol.kind === 'class'));
}

/** Installs an index for the length of `action` only. Its symbols are kept for the next time. */
export function withLibrary<T>(index: LibraryIndex, action: () => T): T {
  const before = installed;
  installLibrary(index);
  try {
    return action();
  } finally {
    if (before) installLibrary(before.index);
  }
}

export function currentLibrary(): Library {
  if (!installed) throw new Error('No library is installed');
  return installed;
}
