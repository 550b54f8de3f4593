import type { Reporter } from '../symbols/reporter';
import type * as ast from '../syntax/ast';
import type { Semantics } from './semantics';

/** A parsed and resolved file: the input of every check and explanation. */
export interface ResolvedFile {
  readonly text: string;
  readonly tree: ast.SourceFile;
  readonly semantics: Semantics;
  readonly reporter: Reporter;
}
