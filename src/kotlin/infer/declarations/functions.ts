import type { DeclaredFunction, DeclaredProperty } from '../../symbols/callables';
import { resolveType } from '../../symbols/resolve-type';
import type { Scope } from '../../symbols/scope';
import type * as ast from '../../syntax/ast';
import { LOCAL_DECLARATION, PRIVATE_DECLARATION, PUBLIC_DECLARATION, approximateUp } from '../../types/approximation';
import { containsType } from '../../types/structure';
import type { TypeParameterSymbol, VariableSymbol } from '../../types/symbol';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body, Frame } from '../body';
import { checkExpected, placeOfMismatch } from '../expressions/expected';
import { resolveExpression, resolveValue } from '../expressions/expression';
import { contractOf } from '../flow/contracts';
import { STATEMENT } from '../operand';
import { resolveAnnotations } from './annotations';
import { isFirstVisit, startBody } from './enclosing';

export function resolveFunction(symbol: DeclaredFunction): void {
  // Asking for a type that is not written resolves the body.
  if (symbol.returnType && isFirstVisit(symbol)) resolveFunctionBody(symbol);
}

/** Gives the return type, written or inferred. */
export function resolveFunctionBody(symbol: DeclaredFunction): Type {
  const { declaration, writtenType: returnType } = symbol;
  const body = startBody(symbol, symbol.signatureScope, declaration);
  resolveAnnotations(body, declaration.annotations);
  resolveBounds(body, symbol.typeParameters, declaration);
  body.scope = innerScope(symbol);
  const outerFrame = body.frame;
  body.frame = { parent: outerFrame, node: declaration };
  resolveParameters(body, symbol.parameters);
  const frame = {
    parent: outerFrame,
    node: declaration,
    symbol,
    label: symbol.name,
    returnType,
    returnTypeRef: declaration.returnType,
  };
  const { body: code } = declaration;
  const resolve = (): Type => resolveCode(body, code, frame);
  if (!returnType) return declaredTypeFor(symbol, resolve());
  if (code && canWait(symbol, body)) body.semantics.waiting.add({ declaration, code, scope: body.scope, resolve });
  else resolve();
  return returnType;
}

/** A local function's flow joins the code around it, and callers read a contract. */
function canWait(symbol: DeclaredFunction, { root }: Body): boolean {
  return symbol.source.origin === 'user' && root === symbol.declaration && !contractOf(symbol);
}

/** The scope of a callable's code: its contexts and its receiver. */
export function innerScope(symbol: DeclaredFunction | DeclaredProperty): Scope {
  const { signatureScope, contextParameters, receiver } = symbol;
  let scope = signatureScope;
  if (contextParameters) {
    scope = scope.withNames(contextParameters.filter((parameter) => parameter.type && parameter.name !== '_'));
    scope.contexts = contextParameters;
  }
  return receiver ? scope.withReceiver(receiver) : scope;
}

/** Resolves a block or an expression body in its frame, and gives the type of the latter. */
export function resolveCode(body: Body, code: ast.Expression | undefined, frame: Frame): Type {
  body.frame = frame;
  if (!code) return ERROR_TYPE;
  if (code.kind === 'block') return resolveExpression(body, code, STATEMENT).type;
  const result = resolveValue(body, code, frame.returnType);
  if (frame.returnType) checkExpected(body, result, frame.returnType, { role: 'return', ref: frame.returnTypeRef });
  return result.type;
}

/** Checks the default values, and leaves the parameters in scope. */
export function resolveParameters(body: Body, parameters: readonly VariableSymbol[]): void {
  if (parameters.length > 0) body.scope = body.scope.withNames(parameters);
  for (const { declaration, type, name } of parameters) {
    if (declaration?.kind !== 'parameter') continue;
    resolveAnnotations(body, declaration.annotations);
    const { defaultValue } = declaration;
    if (!defaultValue) continue;
    const site = {
      role: 'initializer',
      ref: declaration.type,
      subject: name,
      at: placeOfMismatch(body, defaultValue),
    } as const;
    const start = body.flow;
    checkExpected(body, resolveValue(body, defaultValue, type), type, site);
    body.flow = start;
  }
}

export function resolveBounds(body: Body, parameters: readonly TypeParameterSymbol[], generic: ast.Generic): void {
  for (const { bounds, declaration } of parameters)
    if (bounds && declaration) resolveAnnotations(body, declaration.annotations);
  for (const { bound } of generic.constraints) resolveType(bound, body.scope);
}

/** An inferred type as a signature may show it: the wider the audience, the plainer the type. */
export function declaredTypeFor(symbol: DeclaredFunction | DeclaredProperty, inferred: Type): Type {
  if (symbol.visibility === 'local' || symbol.owner?.local) return approximateUp(inferred, LOCAL_DECLARATION);
  if (symbol.visibility === 'private' && !symbol.has('inline')) return approximateUp(inferred, PRIVATE_DECLARATION);
  if (
    containsType(
      inferred,
      (part) => part.kind === 'class' && part.symbol.classKind === 'anonymous' && part.symbol.supertypes.length > 1,
    )
  ) {
    const message = `\`${symbol.name}\` is an object with several supertypes. Write which one it should be seen as.`;
    const { declaration } = symbol;
    const getter = declaration.kind === 'property' && !declaration.initializer ? declaration.getter : undefined;
    symbol.outerScope.unit.reporter.error('AMBIGUOUS_ANONYMOUS_TYPE_INFERRED', getter ?? declaration.name, message);
  }
  return approximateUp(inferred, PUBLIC_DECLARATION);
}
