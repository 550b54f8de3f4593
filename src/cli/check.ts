import { check, type Problem } from '../kotlin/service';
import { EXIT, type Invocation } from './command';
import { explain, formatExplanation } from './explain';
import { formatProblem, formatSummary, toJson } from './report';
import { forEachSource, printJson } from './source-files';

export function checkFiles(invocation: Invocation): Promise<number> {
  return forEachSource(invocation, (file, text) => {
    const started = performance.now();
    const problems = check(text);
    const ms = Number((performance.now() - started).toFixed(3));
    const { json, explain: explains } = invocation.options;
    if (json) {
      const diagnostics = problems.map((problem) => ({ ...toJson(problem), ...(explains && explain(text, problem)) }));
      printJson({ file, ms, diagnostics });
    } else {
      const lines = text.split('\n');
      for (const problem of problems) {
        console.log(`${formatProblem(file, lines, problem)}\n`);
        if (explains) console.log(`${formatExplanation(text, explain(text, problem))}\n`);
      }
      console.log(formatSummary(file, problems));
    }
    return statusOf(problems);
  });
}

export function statusOf(problems: readonly Problem[]): number {
  if (problems.some((problem) => problem.severity === 'error')) return EXIT.errors;
  return problems.some((problem) => problem.severity === 'unsupported') ? EXIT.undecided : EXIT.ok;
}
