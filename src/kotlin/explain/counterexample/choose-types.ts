/** Picks the types that play in a story, preferring the user's own. */
import { anyType, builtinType, stringType } from '../../types/builtins';
import { isSubclass } from '../../types/hierarchy';
import { containsType, distinctTypes, sameType } from '../../types/structure';
import { substitute, type Substitution } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { invariant, lowerBound, type ClassType, type Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { writable } from '../writable-type';
import type { Stage } from './stage';

/** Library classes, with an expression whose value is of exactly that class. */
const SAMPLES: Readonly<Record<string, string>> = {
  'kotlin.String': '"text"',
  'kotlin.Int': '42',
  'kotlin.Double': '2.5',
  'kotlin.Long': '42L',
  'kotlin.Float': '2.5f',
  'kotlin.Boolean': 'true',
  'kotlin.Char': "'c'",
  'java.lang.StringBuilder': 'StringBuilder()',
  'java.lang.IllegalStateException': 'IllegalStateException()',
  'java.lang.IllegalArgumentException': 'IllegalArgumentException()',
};
const MAX_CHOICES = 3;

export function samplesOf(type: Type): ClassType[] {
  return Object.keys(SAMPLES)
    .map((name) => builtinType(name))
    .filter((sample) => isSubtype(sample, type));
}

export function sampleExpression(type: ClassType): string | undefined {
  return isOwn(type.symbol) ? undefined : SAMPLES[type.symbol.qualifiedName];
}

export function asClass(type: Type | undefined): ClassType | undefined {
  const rigid = type && lowerBound(type);
  return rigid?.kind === 'class' ? { ...rigid, nullable: false } : undefined;
}

export function isConcrete({ symbol }: ClassType): boolean {
  return symbol.classKind !== 'interface' && symbol.modality !== 'abstract' && symbol.modality !== 'sealed';
}

function isExtensible({ symbol }: ClassType): boolean {
  return symbol.classKind === 'interface' || (symbol.classKind === 'class' && symbol.modality !== 'final');
}

function hasParameters(type: Type): boolean {
  return containsType(type, ({ kind }) => kind === 'parameter');
}

function inventSubclass(stage: Stage, prefix: string, type: ClassType): ClassType[] {
  const isPossible = isExtensible(type) && type.args.every(({ variance }) => variance === 'invariant');
  return isPossible ? [stage.invent(prefix + type.symbol.name, () => [type]).type] : [];
}

/** The user's classes and the samples below a type. A library type is best shown by the library's own. */
function knownSubtypes(stage: Stage, wide: ClassType): ClassType[] {
  const own = stage.plainClasses.filter((type) => type.symbol !== wide.symbol && isSubtype(type, wide));
  const leavesFirst = own.toSorted((a, b) => Number(isExtensible(a)) - Number(isExtensible(b)));
  return [...samplesOf(wide).filter((sample) => !sameType(sample, wide)), ...leavesFirst];
}

/** Proper subtypes, those first that leave the user's own value outside. */
export function narrowerThan(stage: Stage, wide: ClassType): ClassType[] {
  const all = [...knownSubtypes(stage, wide), ...inventSubclass(stage, 'Special', wide)];
  const holdsSuspect = (type: ClassType): number => Number(!!stage.suspect && isSubtype(stage.suspect, type));
  return all.sort((a, b) => holdsSuspect(a) - holdsSuspect(b)).slice(0, MAX_CHOICES);
}

/** Classes whose instances are a `wide` and, even after erasure, not a `victim`. */
export function intruders(stage: Stage, wide: ClassType, victim: ClassType): ClassType[] {
  const { suspect } = stage;
  const all = [
    ...(suspect && isSubtype(suspect, wide) ? [suspect] : []),
    ...knownSubtypes(stage, wide),
    wide,
    ...inventSubclass(stage, 'Other', wide),
  ];
  return distinctTypes(all)
    .filter(
      (type) =>
        (isOwn(type.symbol) ? isConcrete(type) : sampleExpression(type)) && !isSubclass(type.symbol, victim.symbol),
    )
    .slice(0, MAX_CHOICES);
}

function meetsBounds(stage: Stage, type: Type, parameter: TypeParameterSymbol, chosen: Substitution): boolean {
  const substitution = new Map([...chosen, [parameter, type]]);
  return stage
    .boundsOf(parameter)
    .map((bound) => substitute(bound, substitution))
    .every((bound) => hasParameters(bound) || isSubtype(type, bound));
}

/** The most general class that the parameter can be: its bound, or a class made to meet its bounds. */
function widestFor(stage: Stage, parameter: TypeParameterSymbol, chosen: Substitution): ClassType {
  const bounds = stage.boundsOf(parameter).flatMap((bound) => asClass(writable(substitute(bound, chosen))) ?? []);
  if (bounds.length <= 1 && !bounds.some(hasParameters)) return bounds[0] ?? anyType();
  const name = `Some${bounds[0].symbol.name}`;
  return stage.invent(name, (self) => bounds.map((bound) => substitute(bound, new Map([[parameter, self]])))).type;
}

/** A type and a proper subtype, both of which the parameter can be. */
export function* pairsFor(
  stage: Stage,
  parameter: TypeParameterSymbol,
  chosen: Substitution,
): Generator<{ narrow: ClassType; wide: ClassType }> {
  const size = (type: ClassType): number => knownSubtypes(stage, type).length;
  const holdsSuspect = (type: ClassType): boolean => !stage.suspect || isSubtype(stage.suspect, type);
  const roots = stage.plainClasses.filter(
    (type) => isExtensible(type) && holdsSuspect(type) && meetsBounds(stage, type, parameter, chosen),
  );
  const [richest] = roots.filter((type) => size(type) > 0).sort((a, b) => size(b) - size(a));
  for (const wide of distinctTypes([...(richest ? [richest] : []), widestFor(stage, parameter, chosen)])) {
    for (const narrow of narrowerThan(stage, wide))
      if (meetsBounds(stage, narrow, parameter, chosen)) yield { narrow, wide };
  }
}

/** Extends `chosen` with some type for each of the parameters that play no part in the story. */
export function withExtras(
  stage: Stage,
  parameters: readonly TypeParameterSymbol[],
  chosen: Substitution,
): Substitution {
  const all = new Map(chosen);
  for (const parameter of parameters.filter((each) => !chosen.has(each))) {
    const candidates = [stringType(), ...stage.plainClasses.filter(isConcrete)];
    const isFree = !stage.boundsOf(parameter).some((bound) => hasParameters(substitute(bound, all)));
    all.set(
      parameter,
      (isFree && candidates.find((type) => meetsBounds(stage, type, parameter, all))) ||
        widestFor(stage, parameter, all),
    );
  }
  return all;
}

/** Ways to replace each type parameter in the types by a class. */
export function* groundings(
  stage: Stage,
  types: readonly Type[],
  chosen: Substitution = new Map(),
): Generator<Substitution> {
  let parameter: TypeParameterSymbol | undefined;
  for (const type of types)
    containsType(
      type,
      (part) => part.kind === 'parameter' && !chosen.has(part.symbol) && !!(parameter ??= part.symbol),
    );
  if (!parameter) return yield chosen;
  const [pair] = pairsFor(stage, parameter, chosen);
  for (const type of pair ? [pair.wide, pair.narrow] : [widestFor(stage, parameter, chosen)]) {
    yield* groundings(stage, types, new Map([...chosen, [parameter, type]]));
  }
}

/** Types without projections that an object of this type could really have. */
export function* exactTypes(stage: Stage, type: ClassType): Generator<ClassType> {
  const index = type.args.findIndex(({ variance }) => variance !== 'invariant');
  if (index < 0) return yield type;
  const { variance, type: written } = type.args[index];
  const widest = widestFor(stage, type.symbol.typeParameters[index], new Map());
  const top = variance === 'out' ? asClass(written) : widest;
  const others = variance === 'in' ? [widest] : top ? narrowerThan(stage, top).slice(0, 1) : [];
  for (const argument of [written ?? widest, ...others]) yield* exactTypes(stage, withArgument(type, index, argument));
}

export function withArgument(type: ClassType, index: number, argument: Type): ClassType {
  return { ...type, alias: undefined, args: type.args.with(index, invariant(argument)) };
}
