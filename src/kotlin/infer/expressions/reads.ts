/** Reading a variable, and the two commonest reads, which need no overload resolution. */
import type { Scope } from '../../symbols/scope';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import { isNothing } from '../../types/builtins';
import { MAX_TYPE_SIZE } from '../../types/limits';
import { isLargerThan } from '../../types/structure';
import { substitute } from '../../types/substitution';
import type { VariableSymbol } from '../../types/symbol';
import { RECURSIVE_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { reportRecursion } from '../calls/commit';
import { NO_INFERENCE } from '../calls/inference-trace';
import { captured, describeReceiver } from '../calls/receivers';
import type { Selection } from '../calls/site';
import type { Value } from '../flow/flow';
import { readVariable, slotOfAccess } from '../flow/smart-casts';
import type { Operand } from '../operand';
import type { Receiver, ResolvedCall } from '../semantics';

/** A read of a variable, with what an assignment to it needs. */
export interface VariableAccess extends Operand {
  variable?: { symbol: VariableSymbol; type: Type; slot: Value | undefined; receiver: Operand | undefined };
}

export function findLocal(start: Scope, name: string): VariableSymbol | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const found = scope.named(name).findLast((symbol) => symbol.kind === 'variable');
    if (found) return found;
  }
  return undefined;
}

export function readLocal(body: Body, name: ast.NameExpression, symbol: VariableSymbol): VariableAccess {
  const type = body.builder ? body.builder.current(symbol.type) : symbol.type;
  if (type === RECURSIVE_TYPE) reportRecursion(body, symbol, name);
  body.semantics.calls.set(name, plainRead(symbol, type, name.name, undefined));
  return read(body, symbol, type, name, undefined);
}

/** Gives nothing unless the name is one public property, of a receiver that is just what it seems. */
export function readProperty(
  body: Body,
  access: ast.MemberExpression,
  { receiver, qualifier, safe, viaSuper }: Selection,
): VariableAccess | undefined {
  if (!receiver || qualifier || safe || viaSuper || body.builder || receiver.unstableType || receiver.declaredType)
    return undefined;
  if (receiver.type.kind !== 'class' || receiver.type.nullable) return undefined;
  const dispatch = captured(receiver);
  const members = membersOf(dispatch.type, access.name.text);
  const symbol = members.length === 1 ? members[0].symbol : undefined;
  if (symbol?.kind !== 'variable' || !isPlainProperty(symbol)) return undefined;
  const type = substitute(symbol.type, members[0].substitution);
  if (type.kind === 'error' || isNothing(type) || isLargerThan(type, MAX_TYPE_SIZE)) return undefined;
  body.semantics.calls.set(access, plainRead(symbol, type, access.name, describeReceiver(dispatch)));
  return read(body, symbol, type, access, symbol.owner?.classKind === 'object' ? undefined : dispatch);
}

function isPlainProperty({ visibility, declaration }: VariableSymbol): boolean {
  if (visibility !== 'public' || !declaration || !('annotations' in declaration) || declaration.annotations.length > 0)
    return false;
  if (declaration.kind !== 'property') return true;
  return (
    !declaration.receiver &&
    !declaration.contextParameters &&
    !declaration.getter &&
    !declaration.explicitField &&
    declaration.typeParameters.length === 0
  );
}

function plainRead(
  symbol: VariableSymbol,
  type: Type,
  at: ast.Span,
  dispatchReceiver: Receiver | undefined,
): ResolvedCall {
  return {
    symbol,
    at,
    dispatchReceiver,
    extensionReceiver: undefined,
    contextArguments: NONE,
    args: NONE,
    typeArguments: NONE,
    type,
    variable: undefined,
    applicable: true,
    inference: NO_INFERENCE,
  };
}

export function read(
  body: Body,
  symbol: VariableSymbol,
  type: Type,
  at: ast.Span,
  receiver: Operand | undefined,
): VariableAccess {
  const access: VariableAccess = readVariable(body, symbol, type, at, receiver);
  access.variable = { symbol, type, slot: slotOfAccess(symbol, receiver), receiver };
  return access;
}
