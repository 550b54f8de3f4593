import type { Reporter } from '../symbols/reporter';
import type { Scope } from '../symbols/scope';
import type * as ast from '../syntax/ast';
import type { Semantics } from './semantics';

/** A parsed and resolved file: the input of every check and explanation. */
export interface ResolvedFile {
  readonly text: string;
  readonly tree: ast.SourceFile;
  /** The file's top level. */
  readonly scope: Scope;
  readonly semantics: Semantics;
  readonly reporter: Reporter;
}
