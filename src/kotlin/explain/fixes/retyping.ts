/** Fixes that correct a type that the user wrote. */
import { alignedResult } from '../../checks/declarations/inherited-slots';
import type { ResolvedFile } from '../../infer/resolved-file';
import { declaredMember, overriddenBy } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { isClass } from '../../types/builtins';
import { commonSupertype } from '../../types/common-supertype';
import { functionShapeOf, functionType } from '../../types/function-types';
import { isMarkedNullable, withNullability } from '../../types/nullability';
import { printClassName, printType, quoteType } from '../../types/print';
import { containsError, containsType, sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { gapsBetween } from '../variance-gaps';
import { capitalize, code, withArticle } from '../wording/phrases';
import { writable } from '../writable-type';
import { classesWithMember, operandTypes } from './failed-call';
import { insert, replace, type Proposal, type Proposer } from './proposal';
import {
  nodesAround,
  partsOf,
  subjectOf,
  titleOf,
  writtenTypeOf,
  writtenTypesBehind,
  type WrittenType,
} from './written-types';

type Swap = readonly [from: Type, to: Type];

const MAX_OTHER_CLASSES = 3;

/** A proposal for each place in the written types that says `from`. */
export function retype(file: ResolvedFile, places: readonly WrittenType[], swaps: readonly Swap[]): Proposal[] {
  const usable = swaps
    .map(([from, to]): Swap => [writable(from), writable(to)])
    .filter(([from, to]) => !containsError(to) && !sameType(from, to) && !isClass(to, 'kotlin.Nothing'));
  return usable.flatMap(([from, to]) =>
    places.flatMap((written) =>
      partsOf(file, written.ref)
        .filter(({ type }) => sameType(type, from))
        .map(({ ref }): Proposal => {
          const edits = [replace(ref, printType(to))];
          const following =
            written.role === 'supertype'
              ? inOverrides(file, written.ref, from).map((use) => replace(use, printType(to)))
              : [];
          const forgets =
            containsType(to, (part) => isClass(part, 'kotlin.Any')) &&
            !containsType(from, (part) => isClass(part, 'kotlin.Any'));
          const cost = ref === written.ref ? costOfWhole(written, from, to) : costOfPart(written, from, to);
          return {
            kind: forgets ? 'forget' : 'retype',
            title: titleOf(file, written, edits),
            cost,
            edits: [...edits, ...following],
          };
        }),
    ),
  );
}

/** Where the overrides of a class repeat a type argument of its supertype. */
function inOverrides(file: ResolvedFile, supertype: ast.TypeRef, argument: Type): ast.TypeRef[] {
  const members = nodesAround(file, supertype).find((node) => node.kind === 'class')?.members ?? [];
  const parameters = members.flatMap((member) =>
    member.kind === 'function' && hasModifier(member, 'override') ? member.parameters : [],
  );
  const parts = parameters.flatMap(({ type }) => (type ? partsOf(file, type) : []));
  return parts.filter(({ type }) => sameType(type, argument)).map(({ ref }) => ref);
}

function costOfWhole(written: WrittenType, from: Type, to: Type): string {
  const subject = subjectOf(written);
  const [before, after] = [withArticle(quoteType(from)), withArticle(quoteType(to))];
  if (sameType(withNullability(from, true), to)) return `Code that uses ${subject} has to allow for \`null\`.`;
  if (sameType(from, withNullability(to, true))) return `${capitalize(subject)} can no longer be \`null\`.`;
  if (written.role === 'typeArgument') return costOfPart(written, from, to);
  if (isSubtype(from, to)) return `Code that uses ${subject} can count only on ${after}.`;
  if (isSubtype(to, from)) return `${capitalize(subject)} can no longer be just any ${quoteType(from)}.`;
  return `Code that uses ${subject} gets ${after}, not ${before}.`;
}

function costOfPart(written: WrittenType, from: Type, to: Type): string {
  const subject =
    written.role === 'typeArgument' || written.role === 'supertype' ? code(written.name) : subjectOf(written);
  return `${capitalize(subject)} then deals in ${quoteType(to)}, not in ${quoteType(from)}.`;
}

/** Makes one side of a mismatch say what the other says. */
export const swapTypes: Proposer = (finding, file) => {
  const { cause } = finding;
  if (cause?.kind !== 'mismatch') return [];
  const { expected } = cause;
  const shape = functionShapeOf(cause.actual);
  const actual = shape?.reflective ? functionType({ ...shape, reflective: false }) : cause.actual;
  const parts = gapsBetween(actual, expected).map(({ wanted, given }): Swap => [wanted.type, given]);
  const pairs: Swap[] = [[expected, actual], ...parts];
  const swaps = [
    ...pairs,
    ...pairs.map(([wanted, given]): Swap => [given, wanted]),
    ...pairs
      .filter(([, given]) => isMarkedNullable(given))
      .flatMap(([wanted, given]): Swap[] => [
        [given, withNullability(given, false)],
        [wanted, withNullability(wanted, true)],
      ]),
    ...pairs
      .filter((pair) => !pair.some(containsError))
      .map((pair): Swap => [pair[0], commonSupertype(pair.map(writable))]),
  ];
  return retype(file, writtenTypesBehind(file, finding), swaps);
};

/** Where the types are right and the value is not: constructs one of the user's classes that does fit. */
export const makeOtherValue: Proposer = ({ cause }, file) => {
  if (cause?.kind !== 'mismatch') return [];
  const { expression, actual, expected } = cause;
  const wanted = [expected, ...gapsBetween(actual, expected).map((gap) => gap.wanted.type)];
  const fitting = file.semantics.classes.filter(
    ({ name, type, classKind }) =>
      name &&
      classKind === 'class' &&
      type.args.length === 0 &&
      wanted.some((each) => !containsError(each) && isSubtype(type, each)),
  );
  const proposals: Proposal[] = [];
  walk(expression, (node) => {
    const made = node.kind === 'call' ? file.semantics.calls.get(node)?.symbol : undefined;
    if (node.kind !== 'call' || made?.kind !== 'function' || made.functionKind !== 'constructor' || !isOwn(made))
      return;
    for (const symbol of fitting.filter((other) => other !== made.owner).slice(0, MAX_OTHER_CLASSES)) {
      const [before, after] = [withArticle(code(made.name)), withArticle(code(symbol.name))];
      const cost = `The types stay as they are, so ${before} still cannot go here.`;
      proposals.push({
        kind: 'otherValue',
        oneOf: 'value',
        title: `Make ${after} instead of ${before}`,
        cost,
        edits: [replace(node.callee, printClassName(symbol))],
      });
    }
  });
  return proposals;
};

/** Narrows a declared type to a class that has the missing member. */
export const forMissingMember: Proposer = (finding, file) => {
  const classes = classesWithMember(file, finding);
  const swaps = operandTypes(file, finding).flatMap((from) =>
    classes.filter((to) => isSubtype(to, from)).map((to): Swap => [from, to]),
  );
  return swaps.length > 0 ? retype(file, writtenTypesBehind(file, finding), swaps) : [];
};

export const forNullableReceiver: Proposer = (finding, file) => {
  const swaps = operandTypes(file, finding)
    .filter(isMarkedNullable)
    .map((type): Swap => [type, withNullability(type, false)]);
  const proposals = retype(file, writtenTypesBehind(file, finding), swaps);
  if (file.text.slice(finding.start, finding.end) !== '.') return proposals;
  const cost = 'The call is skipped for `null`, and its result is then `null` too.';
  return [{ kind: 'retype', title: 'Call it with `?.`', cost, edits: [insert(finding.start, '?')] }, ...proposals];
};

/** `fun Any.traced(): Any` forgets what it was given; `fun <T> T.traced(): T` does not. */
export const makeGeneric: Proposer = (finding, file) =>
  writtenTypesBehind(file, finding).flatMap(({ ref, role, name }): Proposal[] => {
    const declaration = role === 'result' ? nodesAround(file, ref).find((node) => node.kind === 'function') : undefined;
    const result = file.semantics.typeRefs.get(ref);
    if (!declaration || declaration.typeParameters.length > 0 || result?.kind !== 'class' || result.args.length > 0)
      return [];
    const inputs = [declaration.receiver, ...declaration.parameters.map(({ type }) => type)];
    const alike = inputs.filter(
      (input): input is ast.TypeRef => !!input && sameType(file.semantics.typeRefs.get(input) ?? result, result),
    );
    const letter = ['T', 'R', 'U'].find(
      (candidate) => !new RegExp(`\\b${candidate}\\b`).test(file.text.slice(declaration.start, declaration.end)),
    );
    if (alike.length === 0 || !letter || result.symbol.modality === 'final') return [];
    const bound = printType(result) === 'Any?' ? '' : ` : ${printType(result)}`;
    const edits = [
      insert((declaration.receiver ?? declaration.name).start, `<${letter}${bound}> `),
      ...[...alike, ref].map((part) => replace(part, letter)),
    ];
    const cost = `${code(name)} has to return the very type that it was given.`;
    return [{ kind: 'addBound', title: `Make ${code(name)} generic, so that it keeps the type`, cost, edits }];
  });

/** Makes an override and the member that it overrides agree, from either side. */
export const forOverrideType: Proposer = (finding, file) => {
  const node = nodesAround(file, finding).find(
    ({ kind }) => kind === 'function' || kind === 'property' || kind === 'parameter',
  );
  const symbol =
    node && (file.semantics.constructorProperties.get(node as ast.Parameter) ?? file.semantics.symbols.get(node));
  if (symbol?.kind !== 'function' && symbol?.kind !== 'variable') return [];
  const own = symbol.kind === 'function' ? symbol.returnType : symbol.type;
  const supertypes = (symbol.owner?.declaration.supertypes ?? []).map(({ type }): WrittenType => ({
    ref: type,
    role: 'supertype',
    name: symbol.owner?.name || 'object',
  }));
  return overriddenBy(symbol).flatMap((base) => {
    const promised = alignedResult(declaredMember(symbol), base);
    const [here, there] = [writtenTypeOf(symbol), writtenTypeOf(base.symbol)];
    const inherited = there ? [{ ...there, name: `${base.symbol.owner?.name}.${there.name}` }] : [];
    return [
      ...retype(file, here ? [here] : [], [[own, promised]]),
      ...retype(file, [...supertypes, ...inherited], [[promised, own]]),
    ];
  });
};
