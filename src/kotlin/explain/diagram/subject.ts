/** Chooses what the diagram is about: the generic type at the cursor, and the two types that are compared there. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import type { Derivation } from '../../types/derivation';
import { printClassName } from '../../types/print';
import { containsError, sameType } from '../../types/structure';
import { deriveSubtype } from '../../types/subtyping';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { upperBound, type ClassType, type Type } from '../../types/type';
import { typeParameterAt, typesAt } from '../cursor';
import { expectationOf, unapproximated } from '../why/fit';
import { projectedReceiver } from '../why/projection-errors';
import { differingArguments, failingArguments, isTrivial } from '../why/root-cause';
import { nearest, onLineOf } from '../wording/places';
import { nearestWritten } from '../wording/type-names';
import { asGeneric, ownFamily, slotsOf, type Family } from './family';
import type { DiagramRequest } from './model';

/** A value that had to fit a type. */
export interface Pair {
  at: ast.Span;
  derivation: Derivation;
  /** Where the two differ in a type argument: the generic type, and the value's type as an instance of it. */
  generic?: { family: Family; given: ClassType };
}

export interface Subject {
  family?: Family;
  /** The type under the cursor. */
  focus?: Type;
  pair?: Pair;
  /** An error about the family that is not a pair. */
  finding?: Finding;
}

/** Errors beyond these are not searched for a pair. */
const MAX_ERRORS = 50;

export function chooseSubject(file: ResolvedFile, request: DiagramRequest, generics: readonly ClassType[]): Subject {
  const { cursor, concealed } = request;
  const errors = concealed ? [] : errorsByDistance(file, cursor ?? 0);
  const mismatches = errors.flatMap(({ cause, start, end }) =>
    cause?.kind === 'mismatch'
      ? (pairOf({ start, end }, cause.actual, unapproximated(cause.expected, expectationOf(file, cause))) ?? [])
      : [],
  );
  const here = cursor === undefined ? {} : atCursor(file, cursor, mismatches, request);
  if (here.pair && !here.pair.generic) return here;
  const chosen = generics.find(({ symbol }) => printClassName(symbol) === request.subject);
  const template = here.family?.template ?? chosen ?? mismatches[0]?.generic?.family.template ?? generics[0];
  if (!template) return { ...here, pair: mismatches[0] };
  if (!here.family && !chosen && mismatches[0] && !mismatches[0].generic) return { ...here, pair: mismatches[0] };

  const family = here.family ?? withSlot(template, request);
  const isAbout = ({ generic }: Pair): boolean => generic?.family.template.symbol === template.symbol;
  const finding = errors.find((error) => classAtFault(error) === template.symbol);
  const pair = here.pair ?? (here.isWritten ? undefined : mismatches.find(isAbout));
  const followsPair = pair?.generic && (here.pair || (!here.hasSlot && request.slot === undefined));
  if (followsPair) return { ...here, family: pair.generic?.family, pair, finding };
  const paired = pair?.generic && { ...pair.generic.family, slot: family.slot };
  const fitsSlot = paired && family.slot.length === 1;
  return { ...here, family: fitsSlot ? paired : family, pair: fitsSlot ? pair : undefined, finding };
}

interface Here extends Subject {
  /** The cursor picks one argument. */
  hasSlot?: boolean;
  /** The cursor is on a type whose shape an error elsewhere must not replace. */
  isWritten?: boolean;
}

function atCursor(file: ResolvedFile, cursor: number, mismatches: readonly Pair[], request: DiagramRequest): Here {
  const types = typesAt(file, cursor).map(({ type, node }) => ({ type: nearestWritten(type), node }));
  const focus = types[0]?.type;
  const failed = nearest(file, cursor, mismatches, ({ at }) => at);
  const receiver = projectedReceiver(failed?.derivation.sup);
  if (failed && !receiver) return { family: failed.generic?.family, pair: failed, focus };

  const parameter = typeParameterAt(file, cursor);
  const declared = parameter && ownFamily(parameter);
  if (declared) return { family: declared, hasSlot: true };

  const candidates = receiver ? [nearestWritten(receiver)] : types.map(({ type }) => type);
  const template = candidates.map(asGeneric).find((type) => type && !containsError(type));
  const accepted = request.concealed || failed ? undefined : acceptedPair(file, cursor);
  if (accepted && (!template || template.symbol === accepted.generic?.family.template.symbol)) {
    return { family: accepted.generic?.family, pair: accepted, focus: template ?? focus };
  }
  if (!template) {
    const around = enclosingGeneric(file, cursor);
    return { family: around && withSlot(around.type, request), focus };
  }
  const index = template.args.findIndex(({ type }) => type && focus && sameType(type, focus));
  const projected = template.args.findIndex(({ variance }) => variance !== 'invariant');
  const slot = index >= 0 ? index : projected;
  const isNested = template.args.some(({ type }) => asGeneric(type));
  return {
    family: slot >= 0 ? { template, slot: [slot] } : withSlot(template, request),
    focus: template,
    hasSlot: slot >= 0,
    isWritten: isNested || projected >= 0,
  };
}

function withSlot(template: ClassType, { subject, slot }: DiagramRequest): Family {
  const slots = slotsOf(template);
  const isSame = subject === undefined || subject === printClassName(template.symbol);
  return { template, slot: (isSame && slots[slot ?? 0]) || slots[0] };
}

function enclosingGeneric(file: ResolvedFile, cursor: number): ClassSymbol | undefined {
  return pathAt(file.tree, cursor)
    .map((node) => file.semantics.symbols.get(node))
    .findLast((symbol): symbol is ClassSymbol => symbol?.kind === 'class' && symbol.ownTypeParameters.length > 0);
}

function errorsByDistance(file: ResolvedFile, cursor: number): Finding[] {
  return file.reporter.findings
    .filter(({ severity, followOn }) => severity === 'error' && !followOn)
    .sort((a, b) => Math.abs(a.start - cursor) - Math.abs(b.start - cursor))
    .slice(0, MAX_ERRORS);
}

/** The generic class whose promise or projection an error is about. */
function classAtFault({ cause }: Finding): TypeParameterSymbol['container'] | undefined {
  if (cause?.kind === 'position') return cause.parameter.container;
  return cause?.kind === 'mismatch' ? projectedReceiver(cause.expected)?.symbol : undefined;
}

function acceptedPair(file: ResolvedFile, cursor: number): Pair | undefined {
  const pairs = onLineOf(file, cursor, file.semantics.expectations, ({ expression }) => expression)
    .filter(({ role }) => role !== 'receiver')
    .flatMap(({ expression, actual, expected }) => pairOf(expression, actual, expected) ?? [])
    .filter(({ derivation, generic }) => derivation.holds && generic);
  return nearest(file, cursor, pairs, ({ at }) => at);
}

function pairOf(at: ast.Span, actual: Type, expected: Type): Pair | undefined {
  if (containsError(actual) || containsError(expected)) return undefined;
  const derivation = deriveSubtype(actual, expected);
  const [differing] = isTrivial(derivation) ? [] : differingArguments(derivation);
  const found = derivation.holds
    ? differing && { question: derivation, comparison: differing }
    : failingArguments(derivation).at(-1);
  const template = found && asGeneric(nearestWritten(upperBound(found.question.sup)));
  const given = found?.question.via && asGeneric(nearestWritten(found.question.via));
  if (!found || !template || given?.symbol !== template.symbol) return { at, derivation };
  const index = template.symbol.typeParameters.indexOf(found.comparison.parameter);
  return { at, derivation, generic: { family: { template, slot: [index] }, given } };
}
