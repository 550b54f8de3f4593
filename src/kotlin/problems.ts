/** Findings as plain data, with lines and columns. */
import type { ResolvedFile } from './infer/resolved-file';
import type { Diagnostic } from './syntax/diagnostic';
import { LineMap } from './syntax/lines';

/** A diagnostic with its place as lines and columns, which start at 1. */
export interface Problem extends Diagnostic {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** For an error that only follows from another: the index of that one. */
  causedBy?: number;
}

/** In source order; `problemsOf(file)[i]` is `file.reporter.findings[i]`. */
export function problemsOf({ text, reporter: { findings } }: ResolvedFile): Problem[] {
  if (findings.length === 0) return [];
  const lines = new LineMap(text);
  const problems = findings.map(({ severity, code, message, start, end, pasteFault }): Problem => {
    const { line, column } = lines.positionAt(start);
    const { line: endLine, column: endColumn } = lines.positionAt(end);
    return { severity, code, message, start, end, line, column, endLine, endColumn, ...(pasteFault && { pasteFault }) };
  });
  const isRoot = (i: number): boolean => findings[i].severity === 'error' && !findings[i].followOn;
  let earlier: number | undefined;
  problems.forEach((problem, i) => {
    if (isRoot(i)) earlier = i;
    if (!findings[i].followOn) return;
    // The cause is taken to be the nearest error on the same line, or else the nearest before.
    let cause = earlier;
    if (cause === undefined || problems[cause].line !== problem.line) {
      for (
        let j = i + 1;
        j < problems.length && problems[j].start < Math.max(problem.end, lineEnd(text, problem.start));
        j++
      ) {
        if (isRoot(j)) {
          cause = j;
          break;
        }
      }
    }
    if (cause !== undefined) problem.causedBy = cause;
  });
  return problems;
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}
