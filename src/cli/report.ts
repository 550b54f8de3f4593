/** Diagnostics as the command line prints them. */
import type { Problem, Severity } from '../kotlin/service';

/** The most characters of one source line that are shown. */
const EXCERPT_WIDTH = 160;

const NOUNS: readonly (readonly [Severity, string, string])[] = [
  ['error', 'error', 'errors'],
  ['warning', 'warning', 'warnings'],
  ['unsupported', 'place not checked', 'places not checked'],
];

export type JsonDiagnostic = Pick<
  Problem,
  'severity' | 'code' | 'line' | 'column' | 'endLine' | 'endColumn' | 'message'
>;

export function toJson({ severity, code, line, column, endLine, endColumn, message }: Problem): JsonDiagnostic {
  return { severity, code, line, column, endLine, endColumn, message };
}

/** Control characters in a file must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

/** The place and message, then the source line with carets under the problem. */
export function formatProblem(file: string, lines: readonly string[], problem: Problem): string {
  const line = lines[problem.line - 1] ?? '';
  const start = problem.column - 1;
  const from = line.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 2) : 0;
  const to = from + EXCERPT_WIDTH;
  const end = Math.min(to, problem.endLine === problem.line ? problem.endColumn - 1 : line.length);
  const before = (from > 0 ? '…' : '') + line.slice(from, start);
  const indent = before.replace(/[^\t]/gu, ' ');
  const carets = '^'.repeat(Math.max(1, [...line.slice(start, end)].length));
  const number = String(problem.line).padStart(4);
  return printable(
    [
      `${file}:${problem.line}:${problem.column}: ${problem.severity}: ${problem.message} [${problem.code}]`,
      `${number} | ${before}${line.slice(start, to)}${line.length > to ? '…' : ''}`,
      `${' '.repeat(number.length)} | ${indent}${carets}`,
    ].join('\n'),
  );
}

export function formatSummary(file: string, problems: readonly Problem[]): string {
  const counts = NOUNS.flatMap(([severity, one, many]) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? [`${count} ${count === 1 ? one : many}`] : [];
  });
  return printable(`${file}: ${counts.join(', ') || 'no errors'}`);
}
