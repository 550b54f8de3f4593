/** Interfaces with a single abstract method, which a function value can stand for. */
import { functionType } from '../types/function-types';
import { remembered } from '../types/remembered';
import { classSubstitution, substitute } from '../types/substitution';
import type { ClassSymbol, FunctionSymbol } from '../types/symbol';
import { lowerBound, type ClassType, type Type } from '../types/type';
import type { DeclaredClass } from './class';
import { classMembers, memberNames, type Member } from './members';
import { PlainFunction } from './plain-function';
import { PlainVariable } from './variables';

const MEMBERS_OF_ANY = ['equals', 'hashCode', 'toString'];

/** The one abstract method of a `fun interface`. */
const singleAbstractMethod = remembered((symbol: ClassSymbol): Member | undefined => {
  if (symbol.classKind !== 'interface' || !symbol.has('fun')) return undefined;
  const [only, ...others] = [...memberNames(symbol)]
    .filter((name) => !MEMBERS_OF_ANY.includes(name))
    .flatMap((name) => classMembers(symbol, name))
    .filter((member) => member.symbol.modality === 'abstract');
  return others.length === 0 && only?.symbol.kind === 'function' && only.symbol.typeParameters.length === 0
    ? only
    : undefined;
});

/** The function type that converts to this type. A projection is read as its type: `Comparator<in T>` takes `(T, T)`. */
export function samFunctionType(type: Type): ClassType | undefined {
  let rigid = lowerBound(type);
  if (rigid.kind === 'captured' && rigid.capture.lowerBound) rigid = lowerBound(rigid.capture.lowerBound);
  const member = rigid.kind === 'class' ? singleAbstractMethod(rigid.symbol) : undefined;
  if (rigid.kind !== 'class' || member?.symbol.kind !== 'function') return undefined;
  const method = member.symbol;
  const written = rigid.args.map((argument, i) => {
    const projection = argument.type?.kind === 'captured' ? argument.type.capture.projection : argument;
    return { variance: 'invariant', type: projection.type ?? rigid.symbol.typeParameters[i].bounds[0] } as const;
  });
  const outer = classSubstitution({ ...rigid, args: written });
  const seen = (part: Type): Type => substitute(substitute(part, member.substitution), outer);
  return functionType({
    receiver: method.receiverType && seen(method.receiverType),
    parameters: method.parameters.map((parameter) => seen(parameter.type)),
    returnType: seen(method.returnType),
    suspend: method.has('suspend'),
  });
}

/** The function that `Runnable { }` calls. */
export const samConstructor = remembered((symbol: ClassSymbol): FunctionSymbol | undefined => {
  const type = samFunctionType(symbol.type);
  if (!type) return undefined;
  const scope = (symbol as DeclaredClass).constructorScope;
  return new PlainFunction({
    name: symbol.name,
    functionKind: 'samConstructor',
    scope,
    owner: symbol,
    static: true,
    typeParameters: symbol.ownTypeParameters,
    parameters: [new PlainVariable({ name: 'function', variableKind: 'parameter', scope, type })],
    returnType: symbol.type,
  });
});
