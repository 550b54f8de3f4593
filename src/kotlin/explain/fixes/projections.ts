/** Fixes at the place where a generic type is used: add a projection, take one away, or use the read-only type. */
import { argumentRefs, withoutMarks } from '../../checks/declarations/written-type';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import { memberNamesOf, membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import { printType } from '../../types/print';
import { containsError, distinctTypes, sameHead } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import { lowerBound, type ClassType, type Type, type Variance } from '../../types/type';
import { seeMember } from '../members/seen-member';
import { gapsBetween, type Gap } from '../variance-gaps';
import { capitalize, code, listOf, withArticle } from '../wording/phrases';
import { writable } from '../writable-type';
import { insert, replace, type Edit, type Proposal, type Proposer } from './proposal';
import { nodesAround, partsOf, subjectOf, titleOf, writtenTypesBehind, type WrittenType } from './written-types';

const READ_ONLY: Readonly<Record<string, string>> = {
  'kotlin.collections.MutableIterable': 'Iterable',
  'kotlin.collections.MutableIterator': 'Iterator',
  'kotlin.collections.MutableCollection': 'Collection',
  'kotlin.collections.MutableList': 'List',
  'kotlin.collections.MutableSet': 'Set',
  'kotlin.collections.MutableMap': 'Map',
  'java.util.ArrayList': 'List',
  'java.util.LinkedList': 'List',
  'java.util.HashSet': 'Set',
  'java.util.LinkedHashSet': 'Set',
  'java.util.HashMap': 'Map',
  'java.util.LinkedHashMap': 'Map',
};
const MAX_NAMED_MEMBERS = 3;
const MAX_STAR_CANDIDATES = 4;

export function useReadOnly(file: ResolvedFile, written: WrittenType): Proposal[] {
  return partsOf(file, written.ref).flatMap(({ ref, type }): Proposal[] => {
    const name = ref.kind === 'namedType' && type.kind === 'class' && READ_ONLY[type.symbol.qualifiedName];
    if (!name) return [];
    const edits = [replace({ start: ref.start, end: ref.segments[ref.segments.length - 1].name.end }, name)];
    const cost = `${code(name)} is read-only: nothing can be added or removed through ${subjectOf(written)}.`;
    return [{ kind: 'readOnly', title: titleOf(file, written, edits), cost, edits }];
  });
}

interface WrittenArgument {
  ref: ast.TypeArgumentRef;
  of: ClassType;
  index: number;
}

function argumentsOf(file: ResolvedFile, whole: ast.TypeRef | undefined): WrittenArgument[] {
  const ref = whole && withoutMarks(whole);
  const type = ref && file.semantics.typeRefs.get(ref);
  if (ref?.kind !== 'namedType' || type?.kind !== 'class') return [];
  return argumentRefs(ref).map((argument, index) => ({ ref: argument, of: type, index }));
}

function argumentAt(
  file: ResolvedFile,
  ref: ast.TypeRef | undefined,
  [index, ...rest]: readonly number[],
): WrittenArgument | undefined {
  const argument = argumentsOf(file, ref).at(index);
  return rest.length === 0 ? argument : argument && argumentAt(file, argument.ref.type, rest);
}

/** Writes `out` or `in` on the arguments that the gaps lead to. */
export function project(
  file: ResolvedFile,
  written: WrittenType,
  gaps: readonly Pick<Gap, 'path' | 'needs'>[],
): Proposal[] {
  const edits: Edit[] = [];
  const costs = new Set<string>();
  for (const { path, needs } of gaps) {
    const argument = argumentAt(file, written.ref, path);
    if (!argument?.ref.type || !needs || argument.of.symbol.typeParameters[argument.index]?.variance !== 'invariant')
      return [];
    // `in Nothing` is only a star in disguise.
    if (isClass(argument.of.args[argument.index].type ?? argument.of, 'kotlin.Nothing')) return [];
    const { projection, start } = argument.ref;
    edits.push(projection ? replace(projection, needs) : insert(start, `${needs} `));
    costs.add(costOfProjection(written, argument, needs));
  }
  return edits.length > 0
    ? [{ kind: 'project', title: titleOf(file, written, edits), cost: [...costs].join(' '), edits }]
    : [];
}

function costOfProjection(written: WrittenType, { of, index }: WrittenArgument, variance: 'in' | 'out'): string {
  const subject = subjectOf(written);
  if (variance === 'in') {
    const bound = writable(of.symbol.typeParameters[index].bounds[0]);
    return `What you read from ${subject} is only known to be ${withArticle(code(printType(bound)))}.`;
  }
  const projected = mapArguments(of, (argument, i) =>
    i === index && argument.type ? { variance, type: argument.type } : argument,
  );
  const lost = memberNamesOf(projected).filter((name) =>
    membersOf(projected, name).some((member) => seeMember(member).access === 'blocked'),
  );
  const calls = lost.length > 0 ? `: no more ${listOf(lost.slice(0, MAX_NAMED_MEMBERS).map(code), 'or')}` : '';
  return `Nothing can be put in through ${subject}${calls}.`;
}

/** Loosens the type that a value did not fit. */
export const projectExpectedType: Proposer = (finding, file) => {
  const { cause } = finding;
  if (cause?.kind !== 'mismatch') return [];
  const gaps = gapsBetween(cause.actual, cause.expected);
  const behind = writtenTypesBehind(file, finding).filter(
    ({ role }) => role !== 'supertype' && role !== 'typeArgument',
  );
  return behind.flatMap((written) => {
    const type = file.semantics.typeRefs.get(written.ref);
    if (!type || !sameHead(type, cause.expected)) return [];
    return [...useReadOnly(file, written), ...project(file, written, gaps), ...star(file, written, gaps)];
  });
};

function star(file: ResolvedFile, written: WrittenType, gaps: readonly Gap[]): Proposal[] {
  const innermost = gaps.filter(({ path }, i) => (gaps[i + 1]?.path.length ?? 0) <= path.length);
  const edits = innermost
    .flatMap(({ path }) => argumentAt(file, written.ref, path) ?? [])
    .map(({ ref }) => replace(ref, '*'));
  const cost = `Nothing can be put in through ${subjectOf(written)}, and what comes out loses its type.`;
  return edits.length > 0 ? [{ kind: 'star', title: titleOf(file, written, edits), cost, edits }] : [];
}

/** Gives back what a projection or a star has taken away. */
export const unproject: Proposer = (finding, file) =>
  writtenTypesBehind(file, finding).flatMap((written) =>
    partsOf(file, written.ref)
      .flatMap(({ ref }) => (ref.kind === 'namedType' ? argumentsOf(file, ref) : []))
      .flatMap((argument) =>
        alternativesTo(argument, finding, file).map((alternative) => ({ argument, ...alternative })),
      )
      .map(({ argument, edit, cost }): Proposal => ({
        kind: 'project',
        oneOf: argument.ref.type ? undefined : `star at ${edit.start}`,
        title: titleOf(file, written, [edit]),
        cost: `${capitalize(subjectOf(written))} ${cost}.`,
        edits: [edit],
      })),
  );

function alternativesTo(
  argument: WrittenArgument,
  finding: Finding,
  file: ResolvedFile,
): { edit: Edit; cost: string }[] {
  const { ref, of, index } = argument;
  const declared = of.symbol.typeParameters[index]?.variance ?? 'invariant';
  const as = (variance: Variance, type: string): { edit: Edit; cost: string } => {
    const relatives = { invariant: '', in: 'supertype', out: 'subtype' }[
      variance === 'invariant' ? declared : variance
    ];
    const cost = `then takes only ${withArticle(code(of.alias?.symbol.name ?? of.symbol.name))} of ${relatives ? `${code(type)} or of a ${relatives}` : `exactly ${code(type)}`}`;
    return { edit: replace(ref, variance === 'invariant' ? type : `${variance} ${type}`), cost };
  };
  if (!ref.type) {
    const variances = declared === 'invariant' ? (['out', 'in', 'invariant'] as const) : (['invariant'] as const);
    return candidatesForStar(argument, finding, file).flatMap((type) =>
      variances.map((variance) => as(variance, printType(type))),
    );
  }
  if (!ref.projection) return [];
  const type = file.text.slice(ref.type.start, ref.type.end);
  if (ref.projection.keyword === 'in') return [as('out', type), as('invariant', type)];
  const refused =
    finding.code === 'MEMBER_PROJECTED_OUT' && finding.cause?.kind === 'mismatch'
      ? [printType(writable(finding.cause.actual))]
      : [];
  return [as('in', type), as('invariant', type), ...refused.map((value) => as('in', value))];
}

/** What a star may have stood for: the types in the mismatch, the type parameters in sight, the declared bound. */
function candidatesForStar({ ref, of, index }: WrittenArgument, finding: Finding, file: ResolvedFile): Type[] {
  const { cause } = finding;
  const involved =
    cause?.kind === 'mismatch'
      ? [...gapsBetween(cause.actual, cause.expected).map(({ wanted }) => wanted.type), cause.actual, cause.expected]
      : [];
  const inSight = nodesAround(file, ref).flatMap((node) => {
    const symbol = file.semantics.symbols.get(node);
    return symbol && 'typeParameters' in symbol ? symbol.typeParameters.map(({ type }) => type) : [];
  });
  const candidates = [
    ...inSight,
    ...involved.filter((type) => lowerBound(type).kind !== 'captured' && !sameHead(type, of)),
    ...(of.symbol.typeParameters[index]?.bounds ?? []),
  ];
  return distinctTypes(candidates.map(writable))
    .filter((type) => !containsError(type) && !isClass(type, 'kotlin.Nothing'))
    .slice(0, MAX_STAR_CANDIDATES);
}
