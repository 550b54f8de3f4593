import type * as ast from '../syntax/ast';
import type { Source } from '../types/symbol';

/** Some top-level declarations of one library file, parsed from `text`. */
export interface LibraryChunk extends Source {
  /** Equal for chunks of the same file, which see each other's private declarations. */
  readonly fileName: string;
  readonly imports: readonly ast.Import[];
  readonly declarations: readonly ast.Declaration[];
}

/** The library as syntax. Symbols are built from it by the same code as for the user's file. */
export interface LibraryIndex {
  /** Everything with this name at the top level of a package. The caller caches the answer. */
  lookUp(packageName: string, name: string): readonly LibraryChunk[];
  /** Whether any package may have something of this name. */
  hasName(name: string): boolean;
  /** Whether the package, or one below it, is in the index. All top-level names of such a package are known. */
  hasPackage(packageName: string): boolean;
  /** A class that exists in an indexed package but whose signatures are left out. */
  isUnmodelled(packageName: string, name: string): boolean;
  names(packageName: string): readonly string[];
}
