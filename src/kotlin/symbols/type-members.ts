/** The members that a value of some type offers. */
import { approximateUp } from '../types/approximation';
import { anyType, isUnit } from '../types/builtins';
import { captureArguments } from '../types/capture';
import { classBoundsOf } from '../types/hierarchy';
import { intersect } from '../types/intersection';
import { Memo, remembered } from '../types/remembered';
import { classSubstitution, mapArguments, type Substitution } from '../types/substitution';
import type { ClassSymbol, FunctionSymbol, VariableSymbol } from '../types/symbol';
import { invariant, type ClassType, type Type, type TypeArgument } from '../types/type';
import type { Declared } from './declared';
import {
  classMembers,
  inheritsTrait,
  memberNames,
  mergeAlike,
  overrides,
  resultTypeOf,
  seenThrough,
  type Member,
} from './members';
import { PlainVariable } from './variables';

/** Projections are captured afresh unless the caller has captured them already. Nullability is ignored. */
export function membersOf(type: Type, name: string): readonly Member[] {
  if (type.kind === 'class') return membersOfClass(type, name);
  const bounds = classBoundsOf(type);
  if (bounds.length === 1) return membersOfClass(bounds[0], name);
  if (bounds.length === 0) return type.kind === 'error' ? [] : membersOfClass(anyType(), name);
  const found = bounds.flatMap((bound) => membersOfClass(bound, name));
  return mergeAlike(found.filter((base) => !found.some((other) => overrides(other.symbol, base.symbol)))).map(
    withJointResult,
  );
}

function membersOfClass(type: ClassType, name: string): readonly Member[] {
  const members = withJavaProperty(type.symbol, name);
  if (members.length === 0 || type.args.length === 0) return members;
  const substitution = memberSubstitution(type);
  return members.map((member) => {
    const seen = seenThrough(member, substitution);
    return member.alike ? { ...seen, alike: member.alike.map((other) => seenThrough(other, substitution)) } : seen;
  });
}

const isKnown = ({ variance, type }: TypeArgument): boolean => variance === 'invariant' && type.kind !== 'captured';

/** A star for an `out` parameter is as good as its bound, which is why `List<*>.contains` takes `Any?`. */
function memberSubstitution(type: ClassType): Substitution {
  if (type.args.every(isKnown)) return classSubstitution(type);
  const seen = mapArguments(captureArguments(type), (argument, i) => {
    const parameter = type.symbol.typeParameters[i];
    const isStar = argument.type?.kind === 'captured' && argument.type.capture.parameter === parameter;
    return isStar && parameter.variance === 'out'
      ? invariant(approximateUp(argument.type, { captures: 'expression' }))
      : argument;
  });
  return classSubstitution(seen);
}

/** A value that has two types gets from one call what both of them promise. */
function withJointResult(member: Member): Member {
  const { alike, symbol } = member;
  if (!alike || symbol.typeParameters.length > 0 || (symbol.kind === 'variable' && symbol.mutable)) return member;
  return { ...member, jointResult: intersect(alike.map(resultTypeOf)) };
}

/** Every name that `membersOf` finds something for. */
export function memberNamesOf(type: Type): string[] {
  const names = classBoundsOf(type).flatMap((bound) => [...memberNames(bound.symbol)]);
  const properties = names
    .filter((name) => /^get[A-Z]/.test(name))
    .map((name) => name[3].toLowerCase() + name.slice(4));
  return [...new Set([...names, ...properties])].filter((name) => membersOf(type, name).length > 0);
}

const javaProperties = new Memo<FunctionSymbol, VariableSymbol>();

/** A protected Java field, such as a calendar's `time`, leaves the getter to those who cannot see it. */
function hidesGetter({ symbol }: Member): boolean {
  return symbol.kind === 'variable' && (symbol.source.origin !== 'java' || symbol.visibility === 'public');
}

/** Java's `getName()` and `isEmpty()` can be read as the properties `name` and `isEmpty`. */
function withJavaProperty(owner: ClassSymbol, name: string): readonly Member[] {
  const members = classMembers(owner, name);
  if (!inheritsFromJava(owner) || members.some(hidesGetter)) return members;
  const isPredicate = /^is[A-Z]/.test(name);
  const stem = isPredicate ? name.slice(2) : name.charAt(0).toUpperCase() + name.slice(1);
  if (stem === name) return members;
  const getter = classMembers(owner, isPredicate ? name : `get${stem}`).find(({ symbol }) => isJavaMethod(symbol, 0));
  if (!getter || getter.symbol.kind !== 'function' || isUnit(getter.symbol.returnType)) return members;
  const method = getter.symbol;
  let property = javaProperties.get(method);
  if (!property) {
    property = new PlainVariable({
      name,
      variableKind: 'javaProperty',
      scope: (method as FunctionSymbol & Declared).outerScope,
      owner: method.owner,
      mutable: classMembers(method.owner ?? owner, `set${stem}`).some(({ symbol }) => isJavaMethod(symbol, 1)),
      backing: method,
      type: () => method.returnType,
    });
    javaProperties.set(method, property);
  }
  return [...members, { symbol: property, substitution: getter.substitution }];
}

function isJavaMethod(symbol: Member['symbol'], arity: number): boolean {
  if (symbol.kind !== 'function' || symbol.parameters.length !== arity || symbol.typeParameters.length > 0)
    return false;
  return inheritsTrait(symbol, (declaration) => declaration.source.origin === 'java');
}

const inheritsFromJava = remembered(
  (symbol: ClassSymbol): boolean =>
    (symbol.source.origin === 'java' && symbol.members.size > 0) ||
    symbol.supertypes.some((type) => inheritsFromJava(type.symbol)),
);
