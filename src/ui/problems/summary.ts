import type { Problem } from '../../kotlin/service';

export interface ProblemGroup {
  cause: Problem;
  followOns: Problem[];
}

export type Verdict = 'invalid' | 'undecided' | 'valid';

const ORDER: Problem['severity'][] = ['error', 'unsupported', 'warning', 'info'];

function rootCause(problems: Problem[], index: number): number {
  const seen = new Set([index]);
  let root = index;
  for (let next = problems[root].causedBy; next !== undefined && problems[next]; next = problems[root].causedBy) {
    if (seen.has(next)) return index;
    seen.add(next);
    root = next;
  }
  return root;
}

/** Each problem that stands alone, with the ones that follow from it; the gravest first. */
export function groupByCause(problems: Problem[]): ProblemGroup[] {
  const groups = new Map<number, ProblemGroup>();
  problems.forEach((problem, index) => {
    const root = rootCause(problems, index);
    const group = groups.get(root) ?? { cause: problems[root], followOns: [] };
    groups.set(root, group);
    if (root !== index) group.followOns.push(problem);
  });
  const rank = ({ cause }: ProblemGroup): number => ORDER.indexOf(cause.severity);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || a.cause.start - b.cause.start);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Code with a part that was not checked is never called valid. */
export function summarize(problems: Problem[]): { verdict: Verdict; text: string } {
  const [errors, unchecked, warnings] = ORDER.map((severity) => problems.filter((p) => p.severity === severity).length);
  const verdict = errors > 0 ? 'invalid' : unchecked > 0 ? 'undecided' : 'valid';
  const parts = [
    { invalid: plural(errors, 'error'), undecided: 'No verdict', valid: 'Compiles' }[verdict],
    unchecked > 0 && `${plural(unchecked, 'part')} not checked`,
    warnings > 0 && plural(warnings, 'warning'),
  ];
  return { verdict, text: parts.filter(Boolean).join(', ') };
}
