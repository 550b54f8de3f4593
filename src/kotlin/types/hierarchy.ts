/** Which classes a type inherits from, and with which arguments. */
import { appended } from '../syntax/lists';
import { builtinType } from './builtins';
import { captureArguments } from './capture';
import { remembered } from './remembered';
import { includesType, withinSizeLimit } from './structure';
import { classSubstitution, substitute } from './substitution';
import type { ClassSymbol } from './symbol';
import { classType, invariant, lowerBound, type Capture, type ClassType, type Type } from './type';

type Ancestors = ReadonlyMap<ClassSymbol, readonly ClassType[]>;

/** A class that inherits one interface in more ways than this is already an error. */
const MAX_WAYS = 4;

/** The class and everything above it, nearest first, in terms of its own type parameters. */
export const ancestorsOf = remembered((symbol: ClassSymbol): Ancestors => {
  const ancestors = new Map<ClassSymbol, readonly ClassType[]>().set(symbol, [symbol.type]);
  const isDirect = (way: ClassType): boolean => includesType(symbol.supertypes, way);
  for (const supertype of symbol.supertypes) {
    const substitution = classSubstitution(captureArguments(supertype, 'subtyping'));
    ancestorsOf(supertype.symbol).forEach((types, ancestor) => {
      const isUnchanged = substitution.size === 0 || ancestor.typeParameters.length === 0;
      let ways = ancestors.get(ancestor);
      if (!ways && isUnchanged) return void ancestors.set(ancestor, types);
      for (const type of types) {
        const inherited = withinSizeLimit(substitute(type, substitution));
        if (!ways) ways = [inherited];
        else if (ways.length >= MAX_WAYS || includesType(ways, inherited)) continue;
        // The direct way comes first: `HashMap` is a `MutableMap<K, V>` before it is one of `K!` and `V!`.
        else
          ways = ancestor === supertype.symbol && !isDirect(ways[0]) ? [inherited, ...ways] : appended(ways, inherited);
      }
      if (ways) ancestors.set(ancestor, ways);
    });
  }
  return ancestors;
});

export function isSubclass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return symbol === ancestor || ancestorsOf(symbol).has(ancestor);
}

/** The types directly above one that is not a class: bounds, parts, or what an integer literal always is. */
export function boundsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'parameter':
      return type.symbol.bounds;
    case 'captured':
      return type.capture.upperBounds;
    case 'intersection':
      return type.parts;
    case 'flexible':
      return [type.lower];
    case 'integerLiteral':
      return type.candidates;
    default:
      return [];
  }
}

/** The class types that a value of this type is known to have, found through bounds and parts. */
export function classBoundsOf(type: Type): ClassType[] {
  if (type.kind === 'class') return [type];
  if (type.kind === 'integerLiteral') return [type.candidates[0]];
  const bounds = boundsOf(type);
  return bounds.length === 1 ? classBoundsOf(bounds[0]) : bounds.flatMap(classBoundsOf);
}

/** The type as an instance of `target`, with projections captured: `MutableList<Dog>` as `List<Dog>`. */
export function supertypesAs(type: Type, target: ClassSymbol, origin: Capture['origin'] = 'subtyping'): ClassType[] {
  if (type.kind === 'integerLiteral' && target.qualifiedName === 'kotlin.Comparable') {
    return [classType(target, [invariant({ ...type, nullable: false })])];
  }
  if (type.kind !== 'class') {
    const found: ClassType[] = [];
    for (const bound of boundsOf(type)) {
      for (const way of supertypesAs(bound, target, origin)) {
        if (!includesType(found, way)) found.push(way);
      }
    }
    return found;
  }
  if (type.symbol === target) return [captureArguments(type, origin)];
  const ways = ancestorsOf(type.symbol).get(target);
  if (!ways) return [];
  if (type.args.length === 0 || target.typeParameters.length === 0) return ways as ClassType[];
  const substitution = classSubstitution(captureArguments(type, origin));
  return ways.map((way) => substitute(way, substitution));
}

/** Whether something above the type is unsupported, so that no verdict on it is safe. */
export function hasUnknownAncestor(type: Type): boolean {
  if (type.kind === 'class') return type.symbol.hasUnknownSupertype;
  return (type.kind === 'error' && type.unsupported) || boundsOf(type).some(hasUnknownAncestor);
}

const INTEGER_TYPES = [
  ['Int', 32n],
  ['Long', 64n],
  ['Byte', 8n],
  ['Short', 16n],
] as const;
const SIGNED = INTEGER_TYPES.map(([name, bits]) => ({
  name: `kotlin.${name}`,
  min: -(1n << (bits - 1n)),
  end: 1n << (bits - 1n),
}));
const UNSIGNED = INTEGER_TYPES.map(([name, bits]) => ({ name: `kotlin.U${name}`, min: 0n, end: 1n << bits }));

/** The type of an integer literal without an `L`. */
export function integerLiteralType(value: bigint, unsigned: boolean): Type {
  const kinds = unsigned ? UNSIGNED : SIGNED;
  const candidates: ClassType[] = [];
  for (const { name, min, end } of kinds) if (min <= value && value < end) candidates.push(builtinType(name));
  return candidates.length <= 1 ? builtinType(kinds[1].name) : { kind: 'integerLiteral', candidates, nullable: false };
}

/** A quick test by classes alone: true only if no value of the type, `null` aside, can be a `wanted`. */
export function isForeign(type: Type, wanted: Type): boolean {
  const target = lowerBound(wanted);
  if (target.kind !== 'class' || target.symbol.qualifiedName === 'kotlin.Any') return false;
  if (type.kind === 'class') return isForeignClass(type.symbol, target.symbol);
  const bounds = type.kind === 'integerLiteral' ? type.candidates : classBoundsOf(type);
  for (const { symbol } of bounds) if (!isForeignClass(symbol, target.symbol)) return false;
  return bounds.length > 0 && !hasUnknownAncestor(type);
}

function isForeignClass(symbol: ClassSymbol, wanted: ClassSymbol): boolean {
  return !isSubclass(symbol, wanted) && symbol.qualifiedName !== 'kotlin.Nothing' && !symbol.hasUnknownSupertype;
}
