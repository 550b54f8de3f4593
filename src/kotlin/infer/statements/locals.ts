/** Declarations inside a body. */
import { DeclaredFunction } from '../../symbols/callables';
import { DeclaredClass } from '../../symbols/class';
import { resolveType } from '../../symbols/resolve-type';
import { DeclaredTypeAlias } from '../../symbols/type-alias';
import { PlainVariable } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { LOCAL_DECLARATION, approximateUp } from '../../types/approximation';
import type { VariableSymbol } from '../../types/symbol';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { resolveAnnotations } from '../declarations/annotations';
import { resolveClass, resolveTypeAlias } from '../declarations/classes';
import { resolveDelegate } from '../declarations/delegates';
import { noteLocal } from '../declarations/enclosing';
import { resolveFunction } from '../declarations/functions';
import { resolveInitializer } from '../declarations/properties';
import { destructure } from '../expressions/destructuring';
import { resolveValue } from '../expressions/expression';
import { Value } from '../flow/flow';
import { slotOf } from '../flow/smart-casts';
import type { Operand } from '../operand';
import { noteEnumEntry, valueToHold } from './assignment';

export function declareLocal(body: Body, declaration: ast.PropertyDeclaration): VariableSymbol {
  const { scope } = body;
  resolveAnnotations(body, declaration.annotations);
  const written = declaration.type && resolveType(declaration.type, scope);
  const mutable = declaration.binding.keyword === 'var';
  const initial = resolveInitializer(body, declaration, written);
  const inferred: Type | undefined = declaration.delegate
    ? resolveDelegate(body, declaration, declaration.delegate, written, undefined)
    : initial && (initial.declaredType ?? initial.type);
  const type = written ?? approximateUp(inferred ?? ERROR_TYPE, LOCAL_DECLARATION);
  const name = declaration.name.text;
  const symbol = new PlainVariable({
    name,
    variableKind: 'local',
    scope,
    declaration,
    header: declaration,
    mutable,
    type,
  });
  body.semantics.symbols.set(declaration, symbol);
  scope.declare(symbol);
  if (initial) holdInitialValue(body, symbol, initial, !!written);
  return symbol;
}

/** A written type is taken as meant: the variable does not start out smart cast. */
function holdInitialValue(body: Body, symbol: VariableSymbol, initial: Operand, isTyped: boolean): void {
  const value = isTyped
    ? new Value(true, symbol.mutable ? undefined : initial.value?.implies)
    : valueToHold(symbol, initial);
  value.named = true;
  slotOf(symbol).initial = value;
  if (!isTyped) noteEnumEntry(body, value, initial);
  if (!isTyped && initial.declaredType) body.flow = body.flow.withType(value, initial.type);
}

export function declareDestructuring(body: Body, declaration: ast.DestructuringDeclaration): void {
  const { entries, initializer, binding } = declaration;
  resolveAnnotations(body, declaration.annotations);
  const whole = initializer ? resolveValue(body, initializer) : undefined;
  if (!whole)
    body.reporter.error(
      'INITIALIZER_REQUIRED_FOR_DESTRUCTURING_DECLARATION',
      declaration,
      'There is no value here to take apart.',
    );
  destructure(body, entries, whole, initializer ?? declaration, binding.keyword === 'var');
}

export function declareLocalFunction(body: Body, declaration: ast.FunctionDeclaration): void {
  const symbol = new DeclaredFunction(declaration, body.scope, undefined);
  body.scope.declare(symbol);
  noteLocal(symbol, body);
  resolveFunction(symbol);
}

export function declareLocalClass(body: Body, declaration: ast.ClassDeclaration): void {
  const symbol = new DeclaredClass(declaration, body.scope);
  body.scope.declare(symbol);
  resolveLocalClass(body, symbol);
}

export function resolveObject(body: Body, { declaration }: ast.ObjectExpression): Operand {
  const symbol = new DeclaredClass(declaration, body.scope);
  resolveLocalClass(body, symbol);
  return { type: symbol.type };
}

function resolveLocalClass(body: Body, symbol: DeclaredClass): void {
  noteLocal(symbol, body);
  resolveClass(symbol);
}

export function declareLocalAlias(body: Body, declaration: ast.TypeAliasDeclaration): void {
  const symbol = new DeclaredTypeAlias(declaration, body.scope);
  body.scope.declare(symbol);
  resolveTypeAlias(symbol);
}
