/** The one door into the language. Plain data goes in and comes out. */
import { analyzeProblems } from './analyze';
import { signatureIndex } from './library/signatures';
import { problemsOf, type Problem } from './problems';
import { installLibrary } from './symbols/library';

export type { Problem } from './problems';
export type { Severity } from './syntax/diagnostic';

installLibrary(signatureIndex);

export function check(text: string): Problem[] {
  return problemsOf(analyzeProblems(text));
}

export { followEdits } from './analyze';
export { outline, type Outline, type OutlinedDeclaration, type ShortcutKind } from './explain/outline';
export * from './explain/panels';
export * from './explain/remedies';
export * from './explain/editor/queries';
