/** The graphs of each view. Every arrow is an answer of the subtyping algorithm. */
import type { ResolvedFile } from '../../infer/resolved-file';
import { isClass } from '../../types/builtins';
import { printType } from '../../types/print';
import { equalTypes, isSubtype } from '../../types/subtyping';
import { invariant, STAR, type ClassType, type Type, type TypeArgument } from '../../types/type';
import { isOwn } from '../as-declared';
import { faultIn } from '../why/ill-formed';
import { nearestWritten } from '../wording/type-names';
import { argumentOf, fill, printFamily, varyingPart, type Family } from './family';
import { namedClasses, writtenTypes } from './file-types';
import { hasseEdges } from './hasse';
import type { Arrow, DiagramNode, DiagramRequest, Graph } from './model';
import { argumentsFor, distinctByLabel, extremes } from './plain-types';
import type { Subject } from './subject';

export interface Drawing {
  graphs: Graph[];
  /** The type behind each label. */
  types: Map<string, Type>;
  omitted: number;
}

const MAX_NODES = 60;
/** Each class in the projections view adds three nodes. */
const MAX_CHAIN = 3;

function pairArguments({ family, pair }: Subject): TypeArgument[] {
  if (!family || !pair?.generic) return [];
  return [argumentOf({ template: pair.generic.given, slot: family.slot }), argumentOf(family)];
}

function typesOf(args: readonly TypeArgument[]): Type[] {
  return args.flatMap(({ type }) => (type ? [type] : []));
}

function nodeOf(type: Type, { focus }: Subject, pair: readonly Type[], family?: Family): DiagramNode {
  const label = printType(type);
  const [given, needed] = pair.map((side) => printType(side));
  return {
    label,
    varying: family && varyingPart(family, label),
    role: given === needed ? undefined : label === given ? 'given' : label === needed ? 'needed' : undefined,
    focused: !!focus && printType(focus) === label,
  };
}

/** Keeps the order of the source, so that the picture stays still as the cursor moves. */
function inStableOrder(types: readonly Type[]): Type[] {
  const position = (type: Type): number =>
    type.kind === 'class' && isOwn(type.symbol) ? type.symbol.declaration.start : Number.MAX_SAFE_INTEGER;
  return types.toSorted((a, b) => position(a) - position(b) || (printType(a) < printType(b) ? -1 : 1));
}

function byLabel(types: readonly Type[]): Map<string, Type> {
  return new Map(types.map((type) => [printType(type), type]));
}

function arrowBetween(lower: Type, upper: Type): Arrow {
  const [up, down] = [isSubtype(lower, upper), isSubtype(upper, lower)];
  return up ? (down ? 'both' : 'kept') : down ? 'reversed' : 'crossed';
}

export function varianceView(file: ResolvedFile, subject: Subject, family: Family, request: DiagramRequest): Drawing {
  const pair = pairArguments(subject);
  const all = distinctByLabel([...(request.extremes ? extremes() : []), ...argumentsFor(file, family, typesOf(pair))]);
  const plain = inStableOrder(all.slice(0, MAX_NODES));
  const generic = plain.map((type) => fill(family, invariant(type)));
  const genericPair = pair.map((argument) => fill(family, argument));
  const nodes = generic.map((type) => ({
    ...nodeOf(type, subject, genericPair, family),
    fault: request.concealed ? undefined : faultIn(type),
  }));
  const edges = hasseEdges(plain.map((type) => [type]));
  const genericEdges = edges
    .filter(({ lower, upper }) => !nodes[lower].fault && !nodes[upper].fault)
    .map(
      (edge) =>
        ({
          ...edge,
          arrow: request.concealed ? 'hidden' : arrowBetween(generic[edge.lower], generic[edge.upper]),
        }) as const,
    );
  return {
    graphs: [
      { title: 'Plain types', nodes: plain.map((type) => nodeOf(type, subject, [])), edges },
      { title: `Inside ${printFamily(family)}`, nodes, edges: genericEdges },
    ],
    types: byLabel([...plain, ...generic]),
    omitted: all.length - plain.length,
  };
}

/** The seeds, and the classes that best extend them to a line of ancestors. */
function chainThrough(seeds: readonly Type[], candidates: readonly Type[], length: number): Type[] {
  const chain = distinctByLabel(seeds);
  const isInLine = (type: Type): boolean => chain.every((other) => isSubtype(type, other) !== isSubtype(other, type));
  const ancestorsFirst = candidates.toSorted(
    (a, b) => Number(chain.every((seed) => isSubtype(seed, b))) - Number(chain.every((seed) => isSubtype(seed, a))),
  );
  for (const type of ancestorsFirst) if (chain.length < length && isInLine(type)) chain.push(type);
  return chain;
}

export function projectionsView(
  file: ResolvedFile,
  subject: Subject,
  family: Family,
  request: DiagramRequest,
): Drawing {
  const pair = pairArguments(subject);
  const candidates = argumentsFor(file, family, typesOf(pair));
  const own = typesOf([argumentOf(family)]).filter((type) => candidates.some((other) => equalTypes(type, other)));
  const chain = chainThrough([...typesOf(pair), ...own], candidates, request.extremes ? MAX_CHAIN - 1 : MAX_CHAIN);
  const plain = distinctByLabel([...inStableOrder(chain), ...(request.extremes ? extremes() : [])]);
  const args: TypeArgument[] = [
    STAR,
    ...plain.map(invariant),
    ...(['out', 'in'] as const).flatMap((variance) => plain.map((type) => ({ variance, type }))),
  ];
  const groups: ClassType[][] = [];
  for (const type of args.map((argument) => fill(family, argument))) {
    if (faultIn(type)) continue;
    const same = groups.find(([first]) => equalTypes(first, type));
    if (same) same.push(type);
    else groups.push([type]);
  }
  const genericPair = pair.map((argument) => fill(family, argument));
  const nodes = groups.map((group) => {
    const spellings = group.map((type) => nodeOf(type, subject, genericPair, family));
    const shown = spellings.find(({ role }) => role) ?? spellings.find(({ focused }) => focused) ?? spellings[0];
    const synonyms = spellings.filter((other) => other !== shown).map(({ label }) => label);
    return { ...shown, synonyms, projection: argumentOf({ ...family, template: group[0] }).variance };
  });
  const edges = hasseEdges(groups.map(([first]) => [first]));
  return {
    graphs: [{ title: `Projections of ${printFamily(family)}`, nodes, edges }],
    types: byLabel(groups.flat()),
    omitted: 0,
  };
}

export function classesView(file: ResolvedFile, subject: Subject, request: DiagramRequest): Drawing {
  const { derivation, generic } = subject.pair ?? {};
  const pair = derivation && !generic ? [derivation.sub, derivation.sup].map(nearestWritten) : [];
  const classes = namedClasses(file);
  const parents = classes.flatMap((symbol) =>
    symbol.declaration.supertypes.flatMap(({ type: ref }) => {
      const type = file.semantics.typeRefs.get(ref);
      return type?.kind === 'class' ? [type] : [];
    }),
  );
  const isShownAsParent = (type: Type): boolean =>
    type.kind === 'class' && type.args.length > 0 && parents.some(({ symbol }) => symbol === type.symbol);
  const declared = classes
    .filter(({ type, declaration }) => declaration.supertypes.length > 0 || !isShownAsParent(type))
    .map(({ type }) => type);
  const landmarks = writtenTypes(file).filter(
    (type) =>
      isClass(type, 'kotlin.Any') ||
      isClass(type, 'kotlin.Nothing') ||
      (type.kind === 'class' && type.nullable && type.args.length === 0 && isOwn(type.symbol)),
  );
  const all = [...pair, ...(request.extremes ? extremes() : []), ...declared, ...parents, ...landmarks];
  const distinct = distinctByLabel(all);
  const shown = inStableOrder(distinct.slice(0, MAX_NODES));
  const labels = all.map((type) => printType(type));
  const groups = shown.map((type) => {
    const label = printType(type);
    return all.filter((other, i) => labels[i] === label && (other === type || isShownAsParent(other)));
  });
  const nodes = shown.map((type) => nodeOf(type, subject, pair));
  return {
    graphs: [{ title: 'Classes', nodes, edges: hasseEdges(groups.map((group) => [...new Set(group)])) }],
    types: byLabel(shown),
    omitted: distinct.length - shown.length,
  };
}
