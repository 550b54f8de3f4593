/** The interpreter's door. It checks with the library's bodies, so it does not go through `kotlin/service`. */
import { analyzeAfresh } from '../analyze';
import { bodyIndex } from '../library/bodies';
import { problemsOf } from '../problems';
import { withLibrary } from '../symbols/library';
import { admit } from './admission';
import type { RunOptions, RunOutcome } from './outcome';
import { runMain } from './program';

export type * from './outcome';

/** Checks the text and, if it may run, runs its `main` until that ends or reaches a limit. */
export function run(text: string, options: RunOptions = {}): RunOutcome {
  return withLibrary(bodyIndex, () => {
    const file = analyzeAfresh(text);
    const problems = problemsOf(file);
    const admission = admit(file, problems, options.anyway ?? false);
    if ('reason' in admission) return { problems, stdout: '', refusal: admission, ignoredErrors: 0 };
    options.onStart?.();
    return { problems, ignoredErrors: admission.ignoredErrors, ...runMain(file, admission.main, options) };
  });
}
