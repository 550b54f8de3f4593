/** Fixes that add, change or remove a bound. */
import { boundRefs } from '../../checks/declarations/declared';
import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { anyType, builtinType, isNullableAny } from '../../types/builtins';
import { isMarkedNullable, withNullability } from '../../types/nullability';
import { printType } from '../../types/print';
import { containsError, containsType, distinctTypes, sameType } from '../../types/structure';
import { substitute, substitutionOf } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { gapsBetween } from '../variance-gaps';
import { code, ownerOf, withArticle } from '../wording/phrases';
import { writable } from '../writable-type';
import { classesWithMember, operandTypes } from './failed-call';
import { editedText, insert, replace, type Edit, type Proposal, type Proposer } from './proposal';
import { retype } from './retyping';
import { nodesAround, type WrittenType } from './written-types';

function addBound(parameter: TypeParameterSymbol, wanted: Type): Proposal[] {
  const { declaration, name } = parameter;
  const bound = writable(wanted);
  if (!declaration || !isOwn(parameter) || containsError(bound) || isSubtype(parameter.type, bound)) return [];
  // A final class has no subtypes, so such a bound would leave nothing generic.
  if (bound.kind === 'class' && bound.symbol.modality === 'final' && bound.args.length === 0) return [];
  const text = printType(bound);
  const edit = declaration.bound ? replace(declaration.bound, text) : insert(declaration.name.end, ` : ${text}`);
  const title = `${declaration.bound ? 'Change the bound to' : 'Add the bound'} ${code(`${name} : ${text}`)} in ${ownerOf(parameter)}`;
  const excluded = sameType(bound, anyType()) ? 'a nullable type' : `a type that is not ${withArticle(code(text))}`;
  return [
    { kind: 'addBound', title, cost: `${ownerOf(parameter)} can no longer be used with ${excluded}.`, edits: [edit] },
  ];
}

/** Takes one bound out of the angle brackets, or out of the `where` clause. */
function boundRemoval(file: ResolvedFile, parameter: TypeParameterSymbol, bound: ast.TypeRef): Edit | undefined {
  const { declaration, container } = parameter;
  if (bound === declaration?.bound) return replace({ start: declaration.name.end, end: declaration.end }, '');
  const constraints =
    container.declaration && 'constraints' in container.declaration ? container.declaration.constraints : [];
  const i = constraints.findIndex((constraint) => constraint.bound === bound);
  if (i < 0) return undefined;
  const { start, end } = constraints[i];
  if (constraints.length === 1)
    return replace({ start: file.text.slice(0, file.text.lastIndexOf('where', start)).trimEnd().length, end }, '');
  return replace(i > 0 ? { start: constraints[i - 1].end, end } : { start, end: constraints[1].start }, '');
}

function removeBounds(file: ResolvedFile, parameter: TypeParameterSymbol): Proposal[] {
  return (isOwn(parameter) ? boundRefs(parameter) : []).flatMap((ref): Proposal[] => {
    const [edit, bound] = [boundRemoval(file, parameter, ref), editedText(file.text, ref, [])];
    const title = `Remove the bound ${code(`${parameter.name} : ${bound}`)} from ${ownerOf(parameter)}`;
    const cost = `${ownerOf(parameter)} can no longer count on ${code(parameter.name)} being ${withArticle(code(bound))}.`;
    return edit ? [{ kind: 'removeBound', title, cost, edits: [edit] }] : [];
  });
}

function parametersIn(types: readonly Type[]): TypeParameterSymbol[] {
  const found = new Set<TypeParameterSymbol>();
  for (const type of types) containsType(type, (part) => part.kind === 'parameter' && !found.add(part.symbol));
  return [...found];
}

/** What `callee` asks of its argument, said of `parameter`: `U : Comparable<U>` for `T : Comparable<T>`. */
function demandsOf(callee: TypeParameterSymbol, parameter: TypeParameterSymbol): Type[] {
  return callee.bounds.map((bound) => substitute(bound, substitutionOf([callee], [parameter.type])));
}

/** A value of a type parameter was asked for something that nothing promises. */
export const forMissingBound: Proposer = (finding, file) => {
  const mismatch = finding.cause?.kind === 'mismatch' ? finding.cause : undefined;
  const calls = nodesAround(file, finding).flatMap((node) => file.semantics.calls.get(node) ?? []);
  const callees = calls.flatMap(({ symbol }) => symbol.typeParameters);
  const expected = mismatch
    ? [mismatch.expected, ...gapsBetween(mismatch.actual, mismatch.expected).map(({ wanted }) => wanted.type)]
    : [];
  const added = parametersIn(mismatch ? [mismatch.actual] : operandTypes(file, finding)).flatMap((parameter) => {
    const common = [
      builtinType('kotlin.Comparable', parameter.type),
      builtinType('kotlin.Number'),
      builtinType('kotlin.CharSequence'),
    ];
    const bounds = [
      ...callees.flatMap((callee) => demandsOf(callee, parameter)),
      ...expected,
      ...classesWithMember(file, finding),
      ...common,
    ];
    // `Any` is tried first, since any other bound would cure a null as well, and say more than is needed.
    return distinctTypes([anyType(), ...bounds].filter((bound) => !isNullableAny(bound))).flatMap((bound) =>
      addBound(parameter, bound),
    );
  });
  return [
    ...added.map((proposal) => ({ ...proposal, oneOf: 'bound' })),
    ...callees.flatMap((callee) => removeBounds(file, callee)),
  ];
};

export const forViolatedBound: Proposer = (finding, file) => {
  if (finding.cause?.kind !== 'bound') return [];
  const { parameter, actual, expected } = finding.cause;
  const around = nodesAround(file, finding);
  const argument = around.find((node) => node.kind === 'typeArgument')?.type;
  const written: WrittenType[] = argument
    ? [{ ref: argument, role: 'typeArgument', name: parameter.container.name }]
    : [];
  const bounds = isOwn(parameter)
    ? boundRefs(parameter).map((ref): WrittenType => ({ ref, role: 'bound', name: parameter.name }))
    : [];
  const fitting = file.semantics.classes.filter(
    ({ name, type }) => name && type.args.length === 0 && isSubtype(type, expected),
  );
  const replacements = isMarkedNullable(actual)
    ? [withNullability(actual, false)]
    : [...fitting.map(({ type }) => type), expected];
  return [
    ...(actual.kind === 'parameter' ? addBound(actual.symbol, expected) : []),
    ...retype(
      file,
      written,
      replacements.slice(0, 3).map((type) => [actual, type]),
    ),
    ...(isMarkedNullable(actual) ? retype(file, bounds, [[expected, withNullability(expected, true)]]) : []),
    ...removeBounds(file, parameter),
  ];
};

/** For a bound that is not allowed, or cannot be met. */
export const withoutFaultyBound: Proposer = (finding, file) => {
  const around = nodesAround(file, finding);
  const name = around.find((node) => node.kind === 'typeParameter' || node.kind === 'typeConstraint')?.name.text;
  const generic = around
    .map((node) => file.semantics.symbols.get(node))
    .find((symbol) => symbol && 'typeParameters' in symbol);
  const parameters = generic && 'typeParameters' in generic ? generic.typeParameters : [];
  return parameters
    .filter((parameter) => !name || parameter.name === name)
    .flatMap((parameter) => removeBounds(file, parameter));
};
