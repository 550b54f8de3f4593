/** Interfaces with a single abstract method, which a function value can stand for. */
import { functionType } from '../types/function-types';
import { classSubstitution, substitute } from '../types/substitution';
import type { ClassSymbol, FunctionSymbol } from '../types/symbol';
import { lowerBound, type ClassType, type Type } from '../types/type';
import type { DeclaredClass } from './class';
import { classMembers, memberNames, type Member } from './members';
import { PlainFunction } from './plain-function';
import { PlainVariable } from './variables';

const methods = new WeakMap<ClassSymbol, Member | null>();
const constructors = new WeakMap<ClassSymbol, FunctionSymbol>();
const MEMBERS_OF_ANY = ['equals', 'hashCode', 'toString'];

/** The one abstract method of a `fun interface`. */
export function singleAbstractMethod(symbol: ClassSymbol): Member | undefined {
  if (symbol.classKind !== 'interface' || !symbol.has('fun')) return undefined;
  if (!methods.has(symbol)) {
    const abstract = [...memberNames(symbol)]
      .filter((name) => !MEMBERS_OF_ANY.includes(name))
      .flatMap((name) => classMembers(symbol, name))
      .filter((member) => member.symbol.modality === 'abstract');
    const [only] = abstract;
    const fits = abstract.length === 1 && only.symbol.kind === 'function' && only.symbol.typeParameters.length === 0;
    methods.set(symbol, fits ? only : null);
  }
  return methods.get(symbol) ?? undefined;
}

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
export function samConstructor(symbol: ClassSymbol): FunctionSymbol | undefined {
  let constructor = constructors.get(symbol);
  const type = constructor ? undefined : samFunctionType(symbol.type);
  if (type) {
    const scope = (symbol as DeclaredClass).constructorScope;
    constructor = new PlainFunction({
      name: symbol.name,
      functionKind: 'samConstructor',
      scope,
      owner: symbol,
      static: true,
      typeParameters: symbol.ownTypeParameters,
      parameters: [new PlainVariable({ name: 'function', variableKind: 'parameter', scope, type })],
      returnType: symbol.type,
    });
    constructors.set(symbol, constructor);
  }
  return constructor;
}
