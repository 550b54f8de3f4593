/** A change that might cure a problem. Only a re-check turns one into a fix. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import type { Span } from '../../syntax/ast';

export interface Edit extends Span {
  text: string;
}

/** From the most instructive and least drastic, which is offered first, to the opposite. */
export const KINDS = [
  'repair',
  'addModifier',
  'readOnly',
  'project',
  'makeVal',
  'addBound',
  'changeModifier',
  'removeModifier',
  'makePrivate',
  'retype',
  'removeBound',
  'star',
  'otherValue',
  'forget',
] as const;

export interface Proposal {
  kind: (typeof KINDS)[number];
  /** Like `cost`, plain text with code between backticks. */
  title: string;
  /** What is given up, as a sentence. */
  cost: string;
  /** They do not overlap. */
  edits: Edit[];
  /** Of the proposals that share this name, only the first that works is offered. */
  oneOf?: string;
}

export type Proposer = (finding: Finding, file: ResolvedFile) => Proposal[];

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** Removes a word and the spaces after it. */
export function removeWord(source: string, { start, end }: Span): Edit {
  while (source[end] === ' ' || source[end] === '\t') end++;
  return { start, end, text: '' };
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

/** How a span reads once the edits, which all lie within it, are made. */
export function editedText(source: string, { start, end }: Span, edits: readonly Edit[]): string {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return applyEdits(source.slice(start, end), shifted).replace(/\s+/g, ' ');
}
