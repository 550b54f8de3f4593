/** A private member may go against its class's variance, at the price of being usable on `this` alone. */
import { unwrap } from '../../syntax/ast';
import { someOccurrence } from '../../types/structure';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import { type Type, type Variance } from '../../types/type';
import type { Body } from '../body';
import type { Operand } from '../operand';

export function isPrivateToThis(body: Body, symbol: CallableSymbol, receiver: Operand): boolean {
  const { owner } = symbol;
  if (symbol.visibility !== 'private' || !owner || symbol.source.origin !== 'user') return false;
  if (owner.typeParameters.every((parameter) => parameter.variance === 'invariant')) return false;
  const written = receiver.expression && unwrap(receiver.expression);
  const self = written?.kind === 'this' ? body.semantics.thisTargets.get(written) : receiver.implicit;
  if (self && 'label' in self && self.owner === owner) return false;

  const inputs = symbol.kind === 'function' ? symbol.parameters.map((p) => p.varargElement ?? p.type) : [];
  if (symbol.receiverType) inputs.push(symbol.receiverType);
  if (inputs.some((type) => conflicts(type, 'in', owner))) return true;
  return symbol.kind === 'function'
    ? conflicts(symbol.returnType, 'out', owner)
    : conflicts(symbol.type, symbol.mutable ? 'invariant' : 'out', owner);
}

function conflicts(type: Type, start: Variance, owner: ClassSymbol): boolean {
  return someOccurrence(type, start, (leaf, position) => {
    if (leaf.kind !== 'parameter' || !owner.typeParameters.includes(leaf.symbol)) return false;
    return leaf.symbol.variance !== 'invariant' && leaf.symbol.variance !== position;
  });
}
