/** The least upper bound of some types, as far as Kotlin computes it. */
import { anyType, isNumberClass } from './builtins';
import { ancestorsOf, boundsOf, classBoundsOf, isSubclass, supertypesAs } from './hierarchy';
import { intersect } from './intersection';
import { isMarkedNullable, mayBeNull, withNullability } from './nullability';
import { containsVariable, distinctTypes, includesType, sameHead, sameType, typeDepth } from './structure';
import { Subtyping, isSubtype } from './subtyping';
import type { ClassSymbol, TypeParameterSymbol } from './symbol';
import {
  STAR,
  classType,
  flexible,
  invariant,
  lowerBound,
  upperBound,
  type ClassType,
  type IntegerLiteralType,
  type Projection,
  type RigidType,
  type Type,
  type TypeArgument,
} from './type';

/** A variable that is not solved yet could turn out to be anything. */
class LenientSubtyping extends Subtyping {
  protected override constrain(sub: Type, sup: Type): boolean | undefined {
    return isUnsolved(sub) || isUnsolved(sup) ? true : undefined;
  }
}

const lenient = new LenientSubtyping();

function isUnsolved(type: Type): boolean {
  const rigid = lowerBound(type);
  const projected = rigid.kind === 'captured' ? rigid.capture.projection.type : undefined;
  return rigid.kind === 'variable' || (!!projected && isUnsolved(projected));
}

export function commonSupertype(types: readonly Type[]): Type {
  if (types.length === 1) return types[0];
  return join(types, -types.reduce((deepest, type) => Math.max(deepest, typeDepth(type)), 0));
}

/** `depth` counts up to zero, past which arguments become stars: `Comparable<*>`. */
function join(all: readonly Type[], depth: number): Type {
  const types = distinctTypes(all);
  if (types.length === 1) return types[0];
  const lower = joinRigid(types.map(lowerBound), depth);
  if (!types.some((type) => type.kind === 'flexible')) return lower;
  const upper = joinRigid(types.map(upperBound), depth);
  return sameType(lower, upper) ? lower : flexible(lower, upper);
}

function joinRigid(types: readonly RigidType[], depth: number): Type {
  const error = types.find((type) => type.kind === 'error');
  if (error) return error;
  if (types.every((type) => (type.kind === 'variable' ? !type.nullable : !mayBeNull(type)))) {
    return joinUnmarked(types, depth);
  }
  const joined = joinUnmarked(
    types.map((type) => withNullability(type, false)),
    depth,
  );
  const holdsAll = !types.some(isMarkedNullable) && types.every((type) => lenient.isSubtype(type, joined));
  return holdsAll ? joined : withNullability(joined, true);
}

function joinUnmarked(all: readonly RigidType[], depth: number): Type {
  const known = distinctTypes(all.filter((type) => !isUnsolved(type)));
  if (known.length <= 1) return known[0] ?? all[0];
  if (known.every((type) => type.kind === 'integerLiteral')) return joinLiterals(known);
  const types = withoutSubtypes(known);
  if (types.length === 1) return types[0];
  const unknowns = unknownsAbove(types[0]).filter((unknown) =>
    types.every((type) => unknownsAbove(type).some((other) => sameHead(other, unknown))),
  );
  const classes = commonClasses(types).map((symbol) => joinAs(symbol, types, depth));
  if (unknowns.length > 0)
    return intersect([...unknowns, ...classes.filter((c) => !isSubtype(unknowns[0], withNullability(c, true)))]);
  return classes.length > 0 ? intersect(classes) : anyType();
}

function joinLiterals(literals: readonly IntegerLiteralType[]): Type {
  const candidates = literals[0].candidates.filter((candidate) =>
    literals.every((literal) => literal.candidates.includes(candidate)),
  );
  return candidates.length > 0 ? { ...literals[0], candidates } : anyType();
}

/** Of two equivalent types, the one without literals and variables stays. */
function withoutSubtypes(all: readonly RigidType[]): RigidType[] {
  const types = all.slice();
  const vagueFirst = all.some(isVague) ? [...all.filter(isVague), ...all.filter((type) => !isVague(type))] : all;
  for (const type of vagueFirst) {
    const covered = types.some((other) => other !== type && (isSubtype(type, other) || fitsIgnoringNull(type, other)));
    if (covered) types.splice(types.indexOf(type), 1);
  }
  return types;
}

function isVague(type: RigidType): boolean {
  return type.kind === 'integerLiteral' || containsVariable(type);
}

function fitsIgnoringNull(type: RigidType, other: RigidType): boolean {
  return other.kind === 'class' && mayBeNull(type) && isSubtype(type, withNullability(other, true));
}

function unknownsAbove(type: Type): RigidType[] {
  if (type.kind === 'class') return [];
  const above = boundsOf(type).flatMap(unknownsAbove);
  return type.kind === 'parameter' || type.kind === 'captured' ? [withNullability(type, false), ...above] : above;
}

function withDefaultInteger(type: Type): Type {
  return type.kind === 'integerLiteral' ? type.candidates[0] : type;
}

function classesOf(type: Type): ClassSymbol[] {
  return classBoundsOf(type).map((bound) => bound.symbol);
}

function commonClasses(types: readonly RigidType[]): ClassSymbol[] {
  const [first, ...others] = types.map(classesOf);
  const isShared = (symbol: ClassSymbol): boolean =>
    others.every((classes) => classes.some((own) => isSubclass(own, symbol)));
  const common: ClassSymbol[] = [];
  for (const own of first) {
    for (const symbol of ancestorsOf(own).keys()) {
      if (!common.includes(symbol) && isShared(symbol)) common.push(symbol);
    }
  }
  const nearest = common.filter((symbol) => !common.some((other) => other !== symbol && isSubclass(other, symbol)));
  return nearest.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function joinAs(symbol: ClassSymbol, types: readonly RigidType[], depth: number): Type {
  if (symbol.typeParameters.length === 0) return symbol.type;
  const ways: ClassType[] = [];
  for (const type of types) ways.push(...supertypesAs(withDefaultInteger(type), symbol));
  const args = symbol.typeParameters.map((parameter, i): TypeArgument => {
    const given = ways.map((way) => uncapture(way.args[i]));
    if (given.some((argument) => !argument.type)) return STAR;
    const projections = (given as Projection[]).filter((argument) => lowerBound(argument.type).kind !== 'variable');
    if (projections.length === 0) return given[0];
    const recursive =
      parameter.variance !== 'in' &&
      projections.length === types.length &&
      projections.every((argument) => includesType(types, lowerBound(argument.type)));
    return recursive || depth > 0 ? STAR : joinArguments(parameter, projections, depth);
  });
  const extension = ways.every((way) => way.extension);
  return extension ? { ...classType(symbol, args), extension } : classType(symbol, args);
}

function uncapture(argument: TypeArgument): TypeArgument {
  const { type } = argument;
  const wasProjection = type?.kind === 'captured' && type.capture.origin === 'subtyping' && !type.nullable;
  return wasProjection ? type.capture.projection : argument;
}

function joinArguments(parameter: TypeParameterSymbol, args: readonly Projection[], depth: number): TypeArgument {
  const types = args.map((argument) => argument.type);
  if (parameter.variance === 'out') return invariant(join(types, depth + 1));
  if (parameter.variance === 'in') {
    const both = intersect(types);
    return both.kind === 'intersection' && both.parts.some(isNumber) ? STAR : invariant(both);
  }
  const anyOut = args.some((argument) => argument.variance === 'out');
  if (args.some((argument) => argument.variance === 'in')) {
    return anyOut ? STAR : { variance: 'in', type: intersect(types) };
  }
  const shared = types.find((type) => types.every((other) => lenient.areEqual(type, other)));
  if (shared) return { variance: anyOut ? 'out' : 'invariant', type: shared };
  return { variance: 'out', type: join(types, depth + 1) };
}

/** No value is a number and something else as well, so `Comparable<Int & String>` says no more than a star. */
function isNumber(type: RigidType): boolean {
  return type.kind === 'class' && !type.nullable && isNumberClass(type.symbol);
}
