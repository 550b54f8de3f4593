/** Each use of a class's type parameter, and which way values travel there. */
import { isViolation, type Occurrence, type PositionStep, type Site } from '../../checks/declarations/positions';
import { occurrencesOf, possibleModifier } from '../../checks/declarations/variance-hints';
import type { ResolvedFile } from '../../infer/resolved-file';
import { walk } from '../../syntax/walk';
import { isFunctionClass } from '../../types/function-types';
import { printClassName, printType } from '../../types/print';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Variance } from '../../types/type';
import { isOwn } from '../as-declared';
import { code, ownerOf, printMember, sentence, withArticle } from '../wording/phrases';
import { placeOf, type Place } from '../wording/places';

export interface PositionUse {
  /** `invariant` is both in and out. */
  position: Variance;
  /** The member or supertype that the use is in. */
  code: string;
  at: Place;
  /** How the position comes about, flip by flip. */
  trace: string;
  /** Why the use does not count. */
  exemption?: string;
  /** The declared variance forbids it. */
  conflicts: boolean;
}

export interface Positions {
  parameter: string;
  owner: string;
  variance: Variance;
  summary: string;
  uses: PositionUse[];
}

const SITES: Record<Site, string> = {
  parameter: 'a parameter',
  receiver: 'a receiver',
  result: 'a result',
  val: 'a `val`',
  var: 'a `var`',
  bound: 'the bound of a function’s type parameter',
  classBound: 'a bound',
  supertype: 'a supertype',
};

const DIRECT_USES: Record<Site, string> = {
  parameter: 'callers pass a value in',
  receiver: 'callers pass a value in',
  result: 'callers get a value out',
  val: 'callers can only read a value out',
  var: 'callers can read a value out and write one in',
  bound: 'it decides what callers may pass in',
  classBound: 'it counts as out',
  supertype: 'it counts as out',
};

const EXEMPTIONS: Record<NonNullable<Occurrence['exemption']>, string> = {
  private: 'It is private, so no caller can reach it through another type.',
  unsafeVariance: '`@UnsafeVariance` turns the check off here. Keeping it safe is up to you.',
  notNull: 'The compiler does not check the position of a type with `& Any`.',
};

/** Null for a type parameter that cannot have a variance, or that the file does not declare. */
export function positionsOf(file: ResolvedFile, parameter: TypeParameterSymbol): Positions | null {
  const { container, name, variance } = parameter;
  if (container.kind !== 'class' || !isOwn(parameter)) return null;
  const occurrences = occurrencesOf(parameter);
  const uses = occurrences.map((occurrence): PositionUse => ({
    position: occurrence.position,
    code: occurrence.member ? printMember(occurrence.member) : printType(occurrence.root),
    at: placeOf(file, occurrence.at),
    trace: traceOf(occurrence),
    exemption: occurrence.exemption && EXEMPTIONS[occurrence.exemption],
    conflicts: isViolation(occurrence),
  }));
  return {
    parameter: name,
    owner: printClassName(container),
    variance,
    summary: summaryOf(parameter, occurrences),
    uses: [...uses, ...constructorUses(file, container, parameter)].sort((a, b) => a.at.start - b.at.start),
  };
}

/** The checker has no need to visit these, but a learner wonders about them. */
function constructorUses(file: ResolvedFile, owner: ClassSymbol, parameter: TypeParameterSymbol): PositionUse[] {
  const uses: PositionUse[] = [];
  const exemption = 'A constructor runs before anyone can hold the object under another type.';
  for (const constructor of owner.constructors) {
    for (const { type, binding } of constructor.declaration?.parameters ?? []) {
      if (!type || binding) continue;
      walk(type, (node) => {
        if (node.kind !== 'namedType' || file.semantics.typeNames.get(node.segments[0].name) !== parameter) return;
        const at = placeOf(file, node);
        uses.push({ position: 'in', code: printMember(constructor), at, trace: '', exemption, conflicts: false });
      });
    }
  }
  return uses;
}

const directionName = (variance: Variance): string => (variance === 'invariant' ? 'both' : variance);

/** "A parameter (in), and inside that a function type's parameter (in: flips), so out." */
export function traceOf({ site, rootPosition, path, position }: Occurrence): string {
  if (path.length === 0) return sentence(`${SITES[site]}: ${DIRECT_USES[site]}`);
  const steps = path.map((step) => `, then ${stepOf(step)}`).join('');
  const outcome = position === 'invariant' ? 'both in and out' : position;
  return sentence(`${SITES[site]} (${directionName(rootPosition)})${steps}, so ${outcome}`);
}

function stepOf({ type, index, variance }: PositionStep): string {
  const effect = { out: 'out: no change', in: 'in: a flip', invariant: 'invariant: both ways' }[variance];
  if (isFunctionClass(type.symbol))
    return `a function type’s ${variance === 'in' ? 'parameter' : 'result'} (${effect})`;
  const parameter = type.symbol.typeParameters[index];
  const isProjected = parameter.variance !== variance;
  return `${isProjected ? 'the projected' : 'the'} ${code(parameter.name)} of ${ownerOf(parameter)} (${effect})`;
}

function summaryOf(parameter: TypeParameterSymbol, occurrences: Occurrence[]): string {
  const { variance } = parameter;
  const [name, owner] = [code(parameter.name), ownerOf(parameter)];
  if (variance !== 'invariant') {
    const promise = `${name} is \`${variance}\`: a promise that ${owner} ${variance === 'out' ? 'never takes in' : 'never gives out'} ${withArticle(name)}.`;
    const broken = occurrences.filter(isViolation).length;
    return `${promise} ${broken === 0 ? 'Every use that counts keeps it.' : broken === 1 ? 'One use breaks it.' : `${broken} uses break it.`}`;
  }
  if (occurrences.every(({ exemption }) => exemption)) {
    return `No use of ${name} counts, so it could be \`out\`, \`in\` or stay invariant.`;
  }
  const modifier = possibleModifier(parameter, occurrences);
  if (!modifier) return `${name} goes both in and out, so it has to stay invariant.`;
  return `${name} only ever ${modifier === 'out' ? 'comes out of' : 'goes into'} ${owner}, so it could be declared \`${modifier} ${parameter.name}\`.`;
}
