/** Fixes of one word, for something that the language does not allow in that place. */
import { findModifier } from '../../checks/declarations/declared';
import { code } from '../wording/phrases';
import { INLINE_COST, inlineEdit } from './erasure';
import { editedText, insert, removeWord, replace, type Proposer } from './proposal';
import { nodesAround } from './written-types';

const KEYWORD_COSTS: Readonly<Record<string, string>> = {
  REDUNDANT_PROJECTION: 'It costs nothing: the class already declares this variance.',
  CONFLICTING_PROJECTION: 'The variance that the class declares applies, which is the opposite one.',
  VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED: 'It costs nothing: only classes and interfaces have variance.',
};

export const removeVarianceKeyword: Proposer = (finding, file) => {
  const node = nodesAround(file, finding).find(
    (around) => around.kind === 'typeArgument' || around.kind === 'typeParameter',
  );
  const keyword = node?.kind === 'typeParameter' ? findModifier(node, 'in', 'out') : node?.projection;
  if (!node || !keyword) return [];
  const title = `Remove ${code(keyword.keyword)} from ${code(editedText(file.text, node, []))}`;
  const cost = KEYWORD_COSTS[finding.code] ?? 'The type argument is then exactly this one type.';
  return [{ kind: 'repair', title, cost, edits: [removeWord(file.text, keyword)] }];
};

export const removeNullMark: Proposer = (finding, file) => {
  const ref = nodesAround(file, finding).findLast((node) => node.kind === 'nullableType');
  if (!ref) return [];
  const cost = 'It costs nothing: an instance of a class is never `null`.';
  return [
    { kind: 'repair', title: 'Remove the `?`', cost, edits: [replace({ start: ref.end - 1, end: ref.end }, '')] },
  ];
};

export const addInline: Proposer = (finding, file) => {
  const declaration = nodesAround(file, finding).find((node) => node.kind === 'function');
  if (!declaration) return [];
  const title = `Make ${code(declaration.name.text)} ${code('inline')}`;
  return [{ kind: 'repair', title, cost: `${INLINE_COST}.`, edits: [inlineEdit(file, declaration)] }];
};

/** Two overloads that differ only in type arguments are one method after erasure. */
export const addJvmName: Proposer = (finding, file) => {
  const declaration = nodesAround(file, finding).find((node) => node.kind === 'function');
  const written = declaration && [declaration.receiver, ...declaration.parameters.map(({ type }) => type)];
  const generic = written
    ?.map((ref) => (ref ? file.text.slice(ref.start, ref.end) : ''))
    .find((text) => /[<(]/.test(text));
  if (!declaration) return [];
  const name = `${declaration.name.text}Of${generic?.replace(/^[^<(]*|\b(?:in|out) |\W/g, '') || 'Any'}`;
  const indent =
    /[ \t]*$/.exec(file.text.slice(file.text.lastIndexOf('\n', declaration.start) + 1, declaration.start))?.[0] ?? '';
  const annotation = `@JvmName("${name}")`;
  const cost = `Java code has to call it ${code(name)}. Kotlin code does not change.`;
  return [
    {
      kind: 'repair',
      title: `Add ${code(annotation)}`,
      cost,
      edits: [insert(declaration.start, `${annotation}\n${indent}`)],
    },
  ];
};
