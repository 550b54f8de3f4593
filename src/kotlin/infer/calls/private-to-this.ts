/** A private member may go against its class's variance, at the price of being usable on `this` alone. */
import { unwrap } from '../../syntax/ast';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import { effectiveVariance, lowerBound, type Type, type Variance } from '../../types/type';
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
  return symbol.kind === 'function' ? conflicts(symbol.returnType, 'out', owner) : conflicts(symbol.type, symbol.mutable ? 'invariant' : 'out', owner);
}

function conflicts(type: Type, position: Variance, owner: ClassSymbol): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind === 'parameter') {
    const { variance } = rigid.symbol;
    return owner.typeParameters.includes(rigid.symbol) && variance !== 'invariant' && variance !== position;
  }
  if (rigid.kind !== 'class') return false;
  return rigid.args.some((argument, i) => {
    const variance = argument.type && effectiveVariance(rigid.symbol.typeParameters[i].variance, argument.variance);
    if (!argument.type || !variance) return false;
    const nested = variance === 'invariant' || position === 'invariant' ? 'invariant' : variance === position ? 'out' : 'in';
    return conflicts(argument.type, nested, owner);
  });
}
