import type { DeclaredProperty } from '../../symbols/callables';
import type { DeclaredClass } from '../../symbols/class';
import { resolveType } from '../../symbols/resolve-type';
import type { Scope } from '../../symbols/scope';
import { PlainVariable, declareParameter } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { unitType } from '../../types/builtins';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { checkExpected, placeOfMismatch } from '../expressions/expected';
import { resolveValue } from '../expressions/expression';
import type { Operand } from '../operand';
import { resolveAnnotations } from './annotations';
import { resolveBackingField } from './backing-fields';
import { resolveDelegate } from './delegates';
import { continueAfter, isFirstVisit, startBody } from './enclosing';
import { declaredTypeFor, innerScope, resolveBounds, resolveCode } from './functions';

const accessorsDone = new WeakSet<ast.Accessor>();

export function resolveProperty(symbol: DeclaredProperty): void {
  const { type, declaration } = symbol;
  ensureValueResolved(symbol);
  for (const accessor of [declaration.getter, declaration.setter]) {
    if (accessor && !accessorsDone.delete(accessor)) resolveAccessor(symbol, accessor, type);
  }
}

export function ensureValueResolved(symbol: DeclaredProperty): void {
  if (isFirstVisit(symbol)) resolvePropertyValue(symbol);
}

/** Resolves whatever the property's type may come from, and gives that type. */
export function resolvePropertyValue(symbol: DeclaredProperty): Type {
  const { declaration, writtenType, owner } = symbol;
  const body = startBody(symbol, symbol.signatureScope, declaration);
  resolveAnnotations(body, declaration.annotations);
  resolveBounds(body, symbol.typeParameters, declaration);
  const thisRef = symbol.receiverType ?? owner?.type;
  if (owner) body.scope = withConstructorParameters(body.scope, owner as DeclaredClass);
  if (declaration.explicitField) resolveBackingField(body, symbol);
  const initial = declaration.explicitField ? undefined : resolveInitializer(body, declaration, writtenType);
  const delegated =
    declaration.delegate && resolveDelegate(body, declaration, declaration.delegate, writtenType, thisRef);
  continueAfter(owner, body.flow);
  if (writtenType) return writtenType;
  const inferred = delegated ?? initial?.declaredType ?? initial?.type;
  const { getter } = declaration;
  if (inferred || !getter?.body || getter.body.kind === 'block') return declaredTypeFor(symbol, inferred ?? ERROR_TYPE);
  accessorsDone.add(getter);
  return declaredTypeFor(symbol, resolveAccessor(symbol, getter, undefined));
}

/** Initializers see the primary constructor's parameters. One that is a property is read as the property. */
export function withConstructorParameters(scope: Scope, owner: DeclaredClass): Scope {
  const primary = owner.declaration.primaryConstructor ? owner.constructors[0].parameters : [];
  return scope.withNames(
    primary.filter(({ declaration }) => declaration?.kind === 'parameter' && !declaration.binding),
  );
}

export function resolveInitializer(
  body: Body,
  declaration: ast.PropertyDeclaration,
  type: Type | undefined,
): Operand | undefined {
  const { initializer, name } = declaration;
  const operand = initializer && resolveValue(body, initializer, type);
  if (operand && type) {
    checkExpected(body, operand, type, {
      role: 'initializer',
      ref: declaration.type,
      subject: name.text,
      at: placeOfMismatch(body, initializer),
    });
  }
  return operand;
}

function resolveAccessor(symbol: DeclaredProperty, accessor: ast.Accessor, type: Type | undefined): Type {
  const body = startBody(symbol, innerScope(symbol), symbol.declaration);
  resolveAnnotations(body, accessor.annotations);
  const { scope } = body;
  const { mutable } = symbol;
  const field = new PlainVariable({
    name: 'field',
    variableKind: 'field',
    scope,
    mutable,
    backing: symbol,
    type: () => symbol.type,
  });
  const parameters = accessor.parameters.map((parameter) =>
    declareParameter(parameter, scope, parameter.type ? resolveType(parameter.type, scope) : type),
  );
  body.scope = scope.withNames(symbol.receiverType ? parameters : [field, ...parameters]);
  const written = accessor.returnType && resolveType(accessor.returnType, scope);
  const returnType = written ?? (accessor.keyword === 'get' ? type : unitType());
  const returnTypeRef = accessor.returnType ?? symbol.declaration.type;
  return resolveCode(body, accessor.body, {
    parent: body.frame,
    node: accessor,
    symbol,
    label: symbol.name,
    returnType,
    returnTypeRef,
  });
}
