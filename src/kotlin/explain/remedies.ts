/** What a problem's row offers: its fixes and its counterexample. Nothing here runs until it is asked. */
import { analyze } from '../analyze';
import type { Finding } from '../symbols/reporter';
import { findCounterexample } from './counterexample/counterexample';
import { findFixes, type Fix } from './fixes/fixes';
import { findProblem, type ProblemKey } from './why/why';
import { withinLimits } from './within-limits';

export type { Fix } from './fixes/fixes';

/** The list and the light bulb ask about the same problems, and each answer costs many re-checks. */
const knownFixes = new WeakMap<Finding, Fix[]>();

/** Best first. Empty if `text` has no such problem. */
export function fixesFor(text: string, problem: ProblemKey): Fix[] {
  const file = analyze(text);
  const finding = findProblem(file, problem);
  if (!finding) return [];
  const fixes = knownFixes.get(finding) ?? withinLimits(() => findFixes(file, finding)) ?? [];
  knownFixes.set(finding, fixes);
  return fixes;
}

/** A whole program that forces what the problem forbids, and throws a `ClassCastException`. */
export function counterexampleFor(text: string, problem: ProblemKey): string | null {
  const file = analyze(text);
  const finding = findProblem(file, problem);
  return withinLimits(() => finding && findCounterexample(file, finding));
}
