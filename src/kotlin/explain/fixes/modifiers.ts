/** Fixes on the declaration of a generic class: its modifiers, and the members that go against them. */
import { findModifier } from '../../checks/declarations/declared';
import type { Occurrence } from '../../checks/declarations/positions';
import { occurrencesOf, possibleModifier } from '../../checks/declarations/variance-hints';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Variance } from '../../types/type';
import { isOwn } from '../as-declared';
import { typeParameterAt } from '../cursor';
import { gapsBetween } from '../variance-gaps';
import { capitalize, code, listOf, ownerOf, withArticle } from '../wording/phrases';
import { project, useReadOnly } from './projections';
import { insert, removeWord, replace, type Proposal, type Proposer } from './proposal';
import { writtenTypesBehind } from './written-types';

function setVariance(file: ResolvedFile, parameter: TypeParameterSymbol, variance: Variance): Proposal[] {
  const { declaration, container, name } = parameter;
  if (!declaration || container.kind !== 'class' || !isOwn(parameter) || parameter.variance === variance) return [];
  const [owner, keyword] = [ownerOf(parameter), findModifier(declaration, 'in', 'out')];
  if (variance === 'invariant') {
    const [from, to] = parameter.variance === 'out' ? ['subtype', 'supertype'] : ['supertype', 'subtype'];
    const cost = `${capitalize(withArticle(owner))} of a ${from} no longer passes for one of its ${to}.`;
    const title = `Remove ${code(parameter.variance)} from ${code(name)} in ${owner}`;
    return keyword ? [{ kind: 'removeModifier', title, cost, edits: [removeWord(file.text, keyword)] }] : [];
  }
  const cost = `${owner} can never have a public member that ${variance === 'out' ? 'takes in' : 'gives out'} ${withArticle(code(name))}.`;
  if (!keyword) {
    const title = `Declare ${code(name)} as ${code(variance)} in ${owner}`;
    return [{ kind: 'addModifier', title, cost, edits: [insert(declaration.name.start, `${variance} `)] }];
  }
  const title = `Change ${code(`${keyword.keyword} ${name}`)} to ${code(`${variance} ${name}`)} in ${owner}`;
  return [
    {
      kind: 'changeModifier',
      title,
      cost: `Its subtyping runs the other way, and ${cost}`,
      edits: [replace(keyword, variance)],
    },
  ];
}

export const forVarianceHint: Proposer = ({ start }, file) => {
  const parameter = typeParameterAt(file, start);
  const modifier = parameter && possibleModifier(parameter);
  return modifier ? setVariance(file, parameter, modifier) : [];
};

/** Declares the variance that a mismatch lacks, for all the parameters concerned at once, and for each alone. */
export const forVarianceGaps: Proposer = ({ cause }, file) => {
  if (cause?.kind !== 'mismatch') return [];
  const needs = new Map(gapsBetween(cause.actual, cause.expected).map((gap) => [gap.parameter, gap.needs]));
  const singles = [...needs].flatMap(([parameter, variance]) =>
    variance ? setVariance(file, parameter, variance) : [],
  );
  if (singles.length < 2) return singles;
  const declared = [...needs].flatMap(([parameter, variance]) =>
    variance && isOwn(parameter) ? [code(`${variance} ${parameter.name}`)] : [],
  );
  const cost = singles.map((single) => single.cost).join(' ');
  return [
    ...singles,
    { kind: singles[0].kind, title: `Declare ${listOf(declared)}`, cost, edits: singles.flatMap(({ edits }) => edits) },
  ];
};

export const forPositionConflict: Proposer = (finding, file) => {
  if (finding.cause?.kind !== 'position') return [];
  const { parameter, member } = finding.cause;
  const occurrence = occurrencesOf(parameter).find(({ at }) => at.start === finding.start);
  const opposite = parameter.variance === 'out' ? 'in' : 'out';
  return [
    ...setVariance(file, parameter, opposite),
    ...setVariance(file, parameter, 'invariant'),
    ...(member ? [...makeVal(member), ...makePrivate(file, member)] : []),
    ...(occurrence ? loosenContainer(file, occurrence) : []),
  ];
};

function makeVal({ declaration, name }: CallableSymbol): Proposal[] {
  const binding = declaration && 'binding' in declaration ? declaration.binding : undefined;
  if (binding?.keyword !== 'var') return [];
  const cost = `${code(name)} can no longer be assigned.`;
  return [
    {
      kind: 'makeVal',
      title: `Change ${code(`var ${name}`)} to ${code('val')}`,
      cost,
      edits: [replace(binding, 'val')],
    },
  ];
}

function makePrivate(file: ResolvedFile, { declaration, name, owner }: CallableSymbol): Proposal[] {
  if (!declaration || !('modifiers' in declaration) || !owner) return [];
  const visibility = findModifier(declaration, 'public', 'protected', 'internal');
  const annotated = declaration.annotations.at(-1);
  const start =
    declaration.modifiers[0]?.start ?? (annotated ? removeWord(file.text, annotated).end : declaration.start);
  const cost = `Only ${code(owner.name)} itself can use it, and only on ${code('this')}.`;
  const edit = visibility ? replace(visibility, 'private') : insert(start, 'private ');
  return [{ kind: 'makePrivate', title: `Make ${code(name)} private`, cost, edits: [edit] }];
}

/** For a parameter that is stuck inside an invariant type, as in `MutableList<T>`. */
function loosenContainer(file: ResolvedFile, { path, at, parameter, rootPosition }: Occurrence): Proposal[] {
  const step = path.findIndex(({ variance }) => variance === 'invariant');
  const written = writtenTypesBehind(file, at).find(({ ref }) => ref.start <= at.start && at.end <= ref.end);
  if (step < 0 || !written) return [];
  const variance = (path[step - 1]?.position ?? rootPosition) === parameter.variance ? 'out' : 'in';
  const indexes = path.slice(0, step + 1).map(({ index }) => index);
  return [...useReadOnly(file, written), ...project(file, written, [{ path: indexes, needs: variance }])];
}
