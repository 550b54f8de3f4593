/** What `check --explain` adds to a diagnostic. */
import { counterexampleFor, fixesFor, whyText, type Fix, type Problem } from '../kotlin/service';
import { printable } from './report';

export interface Explained {
  why: string;
  fixes: Fix[];
  counterexample: string | null;
}

const MAX_CHANGED_LINES = 8;

export function explain(text: string, problem: Problem): Explained {
  return {
    why: whyText(text, problem),
    fixes: fixesFor(text, problem),
    counterexample: counterexampleFor(text, problem),
  };
}

function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, '  ');
}

/** The lines of the fixed file that the original does not have, with their numbers. */
function changedLines(before: string, after: string): string[] {
  const old = new Set(before.split('\n'));
  const changed = after
    .split('\n')
    .flatMap((line, i) => (old.has(line) ? [] : [`${String(i + 1).padStart(6)} | ${line}`]));
  return changed.length > MAX_CHANGED_LINES ? [...changed.slice(0, MAX_CHANGED_LINES), '     …'] : changed;
}

export function formatExplanation(text: string, { why, fixes, counterexample }: Explained): string {
  const listed = fixes.map(({ title, cost, source }, i) =>
    [`${i + 1}. ${title}.`, `   ${cost}`, ...changedLines(text, source)].join('\n'),
  );
  const sections = Object.entries({ Why: why, Fixes: listed.join('\n'), 'Break it': counterexample });
  return printable(
    indent(sections.flatMap(([heading, body]) => (body ? [`${heading}\n${indent(body)}`] : [])).join('\n\n')),
  );
}
