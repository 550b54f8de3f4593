import { DeclaredFunction, DeclaredProperty } from '../../symbols/callables';
import { DeclaredClass } from '../../symbols/class';
import { DeclaredTypeAlias } from '../../symbols/type-alias';
import type * as ast from '../../syntax/ast';
import type { KotlinSymbol } from '../../types/symbol';
import { resolveExpression } from '../expressions/expression';
import { STATEMENT } from '../operand';
import { resolveAnnotations } from './annotations';
import { resolveEnumEntryCall, resolveHeader, resolveSecondaryConstructor } from './constructors';
import { continueAfter, isFirstVisit, startBody } from './enclosing';
import { resolveBounds, resolveFunction } from './functions';
import { resolveProperty, withConstructorParameters } from './properties';

export function resolveDeclaration(symbol: KotlinSymbol | undefined): void {
  if (symbol instanceof DeclaredClass) resolveClass(symbol);
  else if (symbol instanceof DeclaredFunction) resolveFunction(symbol);
  else if (symbol instanceof DeclaredProperty) resolveProperty(symbol);
  else if (symbol instanceof DeclaredTypeAlias) resolveTypeAlias(symbol);
}

export function resolveTypeAlias(symbol: DeclaredTypeAlias): void {
  const body = startBody(symbol, symbol.outerScope, symbol.declaration);
  resolveAnnotations(body, symbol.declaration.annotations);
  if (symbol.expansion) resolveBounds(body, symbol.typeParameters, symbol.declaration);
}

export function resolveClass(symbol: DeclaredClass): void {
  resolveConstruction(symbol, true);
}

/** Everything that runs when an instance is made, and `withMembers` the functions and nested classes too. */
export function resolveConstruction(symbol: DeclaredClass, withMembers: boolean): void {
  if (!isFirstVisit(symbol)) return;
  const { declaration, outerScope } = symbol;
  const { symbols } = outerScope.unit.bindings;
  symbol.declareAll();
  const header = startBody(symbol, symbol.constructorScope, declaration);
  resolveAnnotations(header, declaration.annotations);
  resolveBounds(header, symbol.ownTypeParameters, declaration);
  resolveHeader(symbol);
  for (const entry of declaration.enumEntries) {
    resolveEnumEntryCall(symbol, entry);
    if (entry.body) resolveClass(new DeclaredClass(entry.body, symbol.staticScope, undefined, symbol.type));
  }
  for (const member of declaration.members) {
    const declared = symbols.get(member);
    if (member.kind === 'initializer') resolveInitBlock(symbol, member);
    else if (member.kind === 'constructor' && declared?.kind === 'function')
      resolveSecondaryConstructor(symbol, declared, member);
    else if (withMembers || member.kind === 'property') resolveDeclaration(declared);
  }
}

function resolveInitBlock(owner: DeclaredClass, initializer: ast.Initializer): void {
  const body = startBody(owner, withConstructorParameters(owner.memberScope, owner), initializer);
  resolveExpression(body, initializer.body, STATEMENT);
  continueAfter(owner, body.flow);
}
