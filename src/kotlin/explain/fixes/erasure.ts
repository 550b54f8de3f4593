/** Fixes for asking at run time about a type argument that is not there. */
import { findModifier } from '../../checks/declarations/declared';
import { argumentRefs, withoutMarks } from '../../checks/declarations/written-type';
import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import type { TypeParameterSymbol } from '../../types/symbol';
import { lowerBound } from '../../types/type';
import { isOwn } from '../as-declared';
import { code } from '../wording/phrases';
import { editedText, insert, replace, type Edit, type Proposal, type Proposer } from './proposal';
import { retype } from './retyping';
import { nodesAround } from './written-types';

/** Puts `inline` before `fun`, and after the modifiers that conventionally precede it. */
export function inlineEdit(file: ResolvedFile, declaration: ast.FunctionDeclaration): Edit {
  const following = findModifier(declaration, 'infix', 'operator');
  const prefixEnd = Math.max(
    declaration.start,
    ...[...declaration.modifiers, ...declaration.annotations].map(({ end }) => end),
  );
  return insert(following?.start ?? file.text.indexOf('fun', prefixEnd), 'inline ');
}

export const INLINE_COST = 'Its body is copied into every caller';

function makeReified(file: ResolvedFile, { declaration, container, name }: TypeParameterSymbol): Proposal[] {
  if (!declaration || container.declaration?.kind !== 'function' || !isOwn(container)) return [];
  const edits = [insert(declaration.name.start, 'reified ')];
  const demand = `each caller has to know the real type for ${code(name)}`;
  if (container.has('inline'))
    return [{ kind: 'repair', title: `Make ${code(name)} ${code('reified')}`, cost: `From now on ${demand}.`, edits }];
  const title = `Make ${code(container.name)} ${code('inline')} and ${code(name)} ${code('reified')}`;
  return [
    {
      kind: 'repair',
      title,
      cost: `${INLINE_COST}, and ${demand}.`,
      edits: [inlineEdit(file, container.declaration), ...edits],
    },
  ];
}

export const reify: Proposer = ({ cause }, file) => {
  if (cause?.kind === 'notReified') return makeReified(file, cause.parameter);
  const tested = cause?.kind === 'erased' ? lowerBound(cause.expected) : undefined;
  return tested?.kind === 'parameter' ? makeReified(file, tested.symbol) : [];
};

export const starErasedArguments: Proposer = ({ cause }, file) => {
  const node = cause?.kind === 'erased' ? cause.node : undefined;
  // A cast stays a cast whatever its target, and is never part of a fix.
  const ref = node?.kind === 'is' || node?.kind === 'isCondition' ? withoutMarks(node.type) : undefined;
  if (ref?.kind !== 'namedType') return [];
  const edits = argumentRefs(ref).map((argument) => replace(argument, '*'));
  const cost = `It tests only the class, so it no longer tells one ${code(ref.segments[ref.segments.length - 1].name.text)} from another.`;
  return [{ kind: 'star', title: `Test for ${code(editedText(file.text, ref, edits))}`, cost, edits }];
};

/** Kotlin has no raw types. */
export const starMissingArguments: Proposer = (finding, file) => {
  const ref = nodesAround(file, finding).find((node) => node.kind === 'namedType');
  const last = ref?.segments.at(-1);
  const symbol = last && file.semantics.typeNames.get(last.name);
  if (!ref || !last || !symbol || symbol.kind === 'typeParameter') return [];
  const count = (symbol.kind === 'class' ? symbol.ownTypeParameters : symbol.typeParameters).length;
  const given = (last.args ?? []).map((argument) => file.text.slice(argument.start, argument.end));
  const args = Array.from({ length: count }, (_, i) => given[i] ?? '*');
  const edits = [replace({ start: last.name.end, end: last.end }, count > 0 ? `<${args.join(', ')}>` : '')];
  const cost =
    given.length > count
      ? 'What the extra type arguments said is lost.'
      : 'Where there is a `*`, nothing can be put in, and what comes out loses its type.';
  return [{ kind: 'star', title: `Write ${code(editedText(file.text, ref, edits))}`, cost, edits }];
};

/** `Nothing` has no class to stand for it at run time. */
export const forForbiddenArgument: Proposer = (finding, file) => {
  const node = nodesAround(file, finding).find((around) => around.kind === 'call');
  const call = node && file.semantics.calls.get(node);
  return (node?.typeArguments ?? []).flatMap(({ type: ref }, i) => {
    const parameter = call?.symbol.typeParameters[i];
    if (!ref || !call || !parameter?.reified) return [];
    const { bounds: inferred } = call.inference()[i];
    const bounds = inferred.filter(({ origin }) => origin === 'declaredBound').map(({ type }) => type);
    const swaps = [...bounds, ...parameter.bounds].map((bound) => [call.typeArguments[i], bound] as const);
    return retype(file, [{ ref, role: 'typeArgument', name: call.symbol.name }], swaps);
  });
};
