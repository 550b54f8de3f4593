/** Reading a variable or receiver: which value it holds, and whether what is known of that can be trusted. */
import type * as ast from '../../syntax/ast';
import { copyWith } from '../../types/copy';
import { classBoundsOf } from '../../types/hierarchy';
import { intersect } from '../../types/intersection';
import { remembered } from '../../types/remembered';
import { sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { ImplicitReceiver, VariableSymbol } from '../../types/symbol';
import { UNSUPPORTED_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import type { Operand } from '../operand';
import { Value } from './flow';
import { isInside, writesIn } from './writes';

/** The identity of a variable or a receiver in a flow. */
export const slotOf = remembered((_owner: VariableSymbol | ImplicitReceiver) => new Value(true));

/** A property has an identity only as the property of some known value. */
export function slotOfAccess(symbol: VariableSymbol, receiver: Operand | undefined): Value | undefined {
  return receiver ? (receiver.value?.named ? receiver.value.property(symbol) : undefined) : slotOf(symbol);
}

/** The operand, with whatever the flow knows about its value. */
export function withSmartCast(body: Body, operand: Operand): Operand {
  const types = operand.value && body.flow.factsOf(operand.value).types;
  if (!types?.length || operand.type === UNSUPPORTED_TYPE) return operand;
  const type = intersect(operand.type.kind === 'error' ? types : [operand.type, ...types]);
  return sameType(type, operand.type)
    ? operand
    : copyWith(operand, { type, declaredType: operand.declaredType ?? operand.type });
}

export function readVariable(
  body: Body,
  symbol: VariableSymbol,
  type: Type,
  at: ast.Span,
  receiver?: Operand,
): Operand {
  const slot = slotOfAccess(symbol, receiver);
  const plain: Operand = { type, value: slot && body.flow.valueOf(slot) };
  if (symbol.visibility === 'local') plain.slot = slot;
  plain.instability = receiver?.instability ?? instabilityOf(body, symbol, at, receiver);
  const cast = withSmartCast(body, plain);
  // A test of a variable that may have changed says nothing about the one that it was copied from.
  if (plain.instability && symbol.variableKind === 'local' && plain.value?.shared) plain.value = undefined;
  if (cast === plain || !plain.instability) return cast;
  const { variableKind, declaration } = symbol;
  const isShared =
    variableKind === 'local' && declaration && !(declaration.kind === 'property' && declaration.delegate);
  if (isShared && !isWrittenConcurrently(body, declaration, at, cast.type)) return cast;
  return copyWith(plain, { unstableType: cast.type });
}

/** Why the variable might hold another value by the time that it is used. */
function instabilityOf(body: Body, symbol: VariableSymbol, at: ast.Span, receiver?: Operand): string | undefined {
  const { declaration } = symbol;
  if (declaration?.kind === 'property' && declaration.delegate) return 'is delegated';
  if (symbol.variableKind === 'local') {
    const isShared = symbol.mutable && declaration && isWrittenConcurrently(body, declaration, at);
    return isShared ? 'is a `var` that a lambda shares with the code around it' : undefined;
  }
  if (symbol.variableKind === 'parameter' || symbol.variableKind === 'enumEntry') return undefined;
  if (symbol.mutable) return 'is a `var` that other code could change in between';
  if (symbol.variableKind === 'javaProperty' || (declaration?.kind === 'property' && declaration.getter?.body)) {
    return 'has a getter that could give another value each time';
  }
  const isFinal = (type: Type): boolean => classBoundsOf(type).some((bound) => bound.symbol.modality === 'final');
  if (symbol.modality === 'abstract' && receiver && isFinal(receiver.type)) return 'is delegated';
  if (symbol.modality !== 'final' && !(receiver && isFinal(receiver.type))) return 'could be overridden by a getter';
  const isForeign = symbol.source.origin !== body.scope.unit.source.origin;
  return isForeign ? 'belongs to a library, which could change how it works' : undefined;
}

/** A write of a value that is known to be a `castType` does no harm. */
function isWrittenConcurrently(body: Body, variable: ast.Node, at: ast.Span, castType?: Type): boolean {
  const runsLater = (closure: ast.Node): boolean => !body.inPlace(closure);
  const around = body.closures().filter((closure) => !isInside(variable, closure));
  const reader = around.findLast(runsLater);
  // Such code may also run within itself, or within another member of its object.
  const reentered = around.findLast((closure) => closure.kind === 'class' || runsLater(closure));
  for (const write of writesIn(body)) {
    if (write.variable !== variable) continue;
    const written = write.at.operator === '=' ? body.semantics.types.get(write.at.value) : undefined;
    if (castType && written && isSubtype(written, castType)) continue;
    if (reentered && isInside(write.at, reentered)) return true;
    const writer = write.closures.find((closure) => !isInside(at, closure) && runsLater(closure));
    if (writer && writer.start < at.start && !body.isPostponed(writer)) return true;
    if (!reader) continue;
    const follows = write.at.end >= reader.end && !write.otherBranches.some((branch) => isInside(reader, branch));
    if (follows || (write.loop && isInside(at, write.loop))) return true;
  }
  return false;
}

/** Drops what is known of the variables that are assigned inside a loop or a lambda, and gives them. `+=` keeps the type. */
export function forgetWritten(body: Body, within: ast.Span): Value[] {
  const written = new Set<Value>();
  for (const write of writesIn(body)) {
    const symbol =
      write.at.operator === '=' && isInside(write.at, within) && body.semantics.symbols.get(write.variable);
    if (symbol && symbol.kind === 'variable' && !isInside(write.variable, within)) written.add(slotOf(symbol));
  }
  body.flow = body.flow.forget([...written]);
  return [...written];
}
