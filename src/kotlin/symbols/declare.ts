import type * as ast from '../syntax/ast';
import type { KotlinSymbol } from '../types/symbol';
import { DeclaredFunction, DeclaredProperty } from './callables';
import { DeclaredClass } from './class';
import type { Scope } from './scope';
import { DeclaredTypeAlias } from './type-alias';

export type TopLevelSymbol = Exclude<KotlinSymbol, { kind: 'typeParameter' }>;

export function declareTopLevel(declaration: ast.Declaration, fileScope: Scope): TopLevelSymbol {
  switch (declaration.kind) {
    case 'class':
      return new DeclaredClass(declaration, fileScope);
    case 'function':
      return new DeclaredFunction(declaration, fileScope, undefined);
    case 'property':
      return new DeclaredProperty(declaration, fileScope, undefined);
    case 'typeAlias':
      return new DeclaredTypeAlias(declaration, fileScope);
  }
}
