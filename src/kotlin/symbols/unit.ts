import type * as ast from '../syntax/ast';
import { nodeTable, type NodeTable } from '../syntax/node-table';
import type { ClassSymbol, ClassifierSymbol, KotlinSymbol, Source, VariableSymbol } from '../types/symbol';
import type { Type } from '../types/type';
import type { Imports } from './imports';
import type { Reporter } from './reporter';

/** What the names and declarations in a tree stand for. */
export class Bindings {
  /** Every written type, nested ones included. A bare type in `is` or `as` has its inferred arguments. */
  readonly typeRefs: NodeTable<ast.TypeRef, Type>;
  /** The class, alias or type parameter that each segment of a written type names. */
  readonly typeNames: NodeTable<ast.Identifier, ClassifierSymbol>;
  /** Declarations, parameters, type parameters, enum entries, destructuring entries and lambdas. */
  readonly symbols: NodeTable<ast.Node, KotlinSymbol>;
  /** The property that a constructor's `val` or `var` parameter declares. */
  readonly constructorProperties = new Map<ast.Parameter, VariableSymbol>();
  /** Every class that the file declares, local and anonymous ones included. */
  readonly classes: ClassSymbol[] = [];

  /** The length is given when all nodes are of one text. */
  constructor(textLength?: number) {
    this.typeRefs = nodeTable(textLength);
    this.typeNames = nodeTable(textLength);
    this.symbols = nodeTable(textLength);
  }
}

/** One file, the user's or the library's, while its declarations are resolved. */
export interface Unit {
  readonly source: Source;
  readonly imports: Imports;
  readonly bindings: Bindings;
  readonly reporter: Reporter;
}
