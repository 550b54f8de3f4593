/** Chooses the plain types that a diagram is drawn over. */
import type { ResolvedFile } from '../../infer/resolved-file';
import { anyType, builtinType, intType, isClass, nothingType, nullableAnyType, stringType } from '../../types/builtins';
import { ancestorsOf } from '../../types/hierarchy';
import { printType } from '../../types/print';
import { containsType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { invariant, type Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { faultIn } from '../why/ill-formed';
import { argumentOf, fill, innermost, ownFamily, parameterOf, type Family } from './family';
import { namedClasses, writtenTypes } from './file-types';

export function distinctByLabel(types: readonly Type[]): Type[] {
  const byLabel = new Map<string, Type>();
  for (const type of types) if (!byLabel.has(printType(type))) byLabel.set(printType(type), type);
  return [...byLabel.values()];
}

export function extremes(): Type[] {
  return [nullableAnyType(), nothingType()];
}

function isMadeOfClasses(type: Type | undefined): type is Type {
  return !!type && !containsType(type, ({ kind }) => kind !== 'class');
}

/** The types to put into a family: `seeds`, which come first, and the classes related to them. */
export function argumentsFor(file: ResolvedFile, family: Family, pair: readonly Type[]): Type[] {
  const own = argumentOf(family).type;
  const seeds = pair.length > 0 ? pair : isMadeOfClasses(own) ? [own] : usedArguments(file, family).slice(0, 1);
  const hierarchies = ownHierarchies(file);
  const related = hierarchies.filter((symbols) =>
    seeds.some((seed) => seed.kind === 'class' && symbols.includes(seed.symbol)),
  );
  const relatives = related.flat().map(({ type }) => type);
  const found = distinctByLabel([...seeds, ...relatives]);
  if (hasArrow(found)) return found;

  const classes = namedClasses(file).flatMap(({ type }) => (type.args.length === 0 ? [type] : []));
  const candidates = [
    ...usedArguments(file, family),
    ...(seeds.some((seed) => isClass(seed, 'kotlin.Any')) ? hierarchies.flat().map(({ type }) => type) : classes),
  ];
  const used = candidates.filter((type) => seeds.some((seed) => areRelated(seed, type)));
  const withUsed = distinctByLabel([...found, ...used]);
  if (hasArrow(withUsed)) return withUsed;

  const fits = ({ type }: ClassSymbol): boolean => !faultIn(fill(family, invariant(type)));
  const example = pair.length > 0 ? undefined : hierarchies.find((symbols) => symbols.filter(fits).length > 1);
  if (example) return example.map(({ type }) => type);
  const start = seeds.length > 0 ? seeds : [exampleFor(family)];
  const top = parentOf(start);
  return distinctByLabel([...start, top, ...(hasArrow([...start, top]) ? [] : [intType()])]);
}

function areRelated(a: Type, b: Type): boolean {
  return isSubtype(a, b) !== isSubtype(b, a);
}

function hasArrow(types: readonly Type[]): boolean {
  return types.some((a) => types.some((b) => areRelated(a, b)));
}

/** What the file itself puts into the family's slot. */
function usedArguments(file: ResolvedFile, family: Family): Type[] {
  const { template, slot } = innermost(family);
  return writtenTypes(file)
    .map((type) => (type.kind === 'class' && type.symbol === template.symbol ? type.args[slot[0]].type : undefined))
    .filter(isMadeOfClasses)
    .filter((type) => !isClass(type, 'kotlin.Nothing'));
}

/** The file's classes without type parameters, in groups that inheritance connects, the largest first. */
function ownHierarchies(file: ResolvedFile): ClassSymbol[][] {
  const isPlain = (symbol: ClassSymbol): boolean => isOwn(symbol) && symbol.typeParameters.length === 0;
  const groups = new Map(
    namedClasses(file)
      .filter(isPlain)
      .map((symbol) => [symbol, [symbol]]),
  );
  for (const symbol of groups.keys()) {
    for (const ancestor of ancestorsOf(symbol).keys()) {
      const [ours, theirs] = [groups.get(symbol), groups.get(ancestor)];
      if (!ours || !theirs || ours === theirs) continue;
      theirs.push(...ours);
      for (const moved of ours) groups.set(moved, theirs);
    }
  }
  return [...new Set(groups.values())].filter((group) => group.length > 1).sort((a, b) => b.length - a.length);
}

function exampleFor(family: Family): Type {
  const [bound] = parameterOf(family).bounds;
  if (isSubtype(intType(), bound) || !isMadeOfClasses(bound)) return intType();
  return isSubtype(stringType(), bound) ? stringType() : bound;
}

/** A familiar type above all of these. */
function parentOf(types: readonly Type[]): Type {
  const candidates = [builtinType('kotlin.Number'), builtinType('kotlin.CharSequence'), anyType()];
  const isAbove = (top: Type): boolean => types.every((type) => isSubtype(type, top) && !isSubtype(top, type));
  return candidates.find(isAbove) ?? nullableAnyType();
}

/** A subtype and its supertype that the parameter could stand for, from the file's own classes if it has such. */
export function examplePair(file: ResolvedFile, parameter: TypeParameterSymbol): [Type, Type] | undefined {
  const family = ownFamily(parameter);
  if (!family) return undefined;
  const types = argumentsFor(file, family, []).filter((type) => !faultIn(fill(family, invariant(type))));
  for (const narrow of types) {
    const wide = types.find((type) => areRelated(narrow, type) && isSubtype(narrow, type));
    if (wide) return [narrow, wide];
  }
  return undefined;
}
