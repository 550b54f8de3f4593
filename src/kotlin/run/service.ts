/** The interpreter's door. It checks with the library's bodies, so it does not go through `kotlin/service`. */
import { analyze } from '../analyze';
import { bodyIndex } from '../library/bodies';
import { installLibrary } from '../symbols/library';
import { LineMap } from '../syntax/lines';
import { admit } from './admission';
import type { RunOptions, RunOutcome } from './outcome';
import { runMain } from './program';

export type * from './outcome';

/** Checks the text and, if it may run, runs its `main` until that ends or reaches a limit. */
export function run(text: string, options: RunOptions = {}): RunOutcome {
  installLibrary(bodyIndex);
  const file = analyze(text);
  const lines = new LineMap(text);
  const problems = file.reporter.findings
    .toSorted((a, b) => a.start - b.start)
    .map(({ severity, code, message, start, end }) => {
      const { line: endLine, column: endColumn } = lines.positionAt(end);
      return { severity, code, message, start, end, ...lines.positionAt(start), endLine, endColumn };
    });
  const admission = admit(file, problems, options.anyway ?? false);
  if ('reason' in admission) return { problems, stdout: '', refusal: admission, ignoredErrors: 0 };
  options.onStart?.();
  return { problems, ignoredErrors: admission.ignoredErrors, ...runMain(file, admission.main, lines, options) };
}
