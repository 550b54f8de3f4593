import { check } from '../kotlin/service';
import type { Invocation } from './command';
import { formatProblem, formatSummary, toJson } from './report';
import { forEachSource, printJson, statusOf } from './source-files';

export function checkFiles(invocation: Invocation): Promise<number> {
  return forEachSource(invocation, (file, text) => {
    const started = performance.now();
    const problems = check(text);
    const ms = Number((performance.now() - started).toFixed(3));
    if (invocation.options.json) {
      printJson({ file, ms, diagnostics: problems.map(toJson) });
    } else {
      const lines = text.split('\n');
      for (const problem of problems) console.log(`${formatProblem(file, lines, problem)}\n`);
      console.log(formatSummary(file, problems));
    }
    return statusOf(problems);
  });
}
