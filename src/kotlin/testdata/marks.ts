/**
 * The expected diagnostics of a test file, written as comments at the end of their lines:
 * `// error: CODE, CODE`, `// warning: CODE` and `// unsupported`. One line may carry several comments.
 */

export interface Mark {
  line: number;
  severity: string;
  code: string;
}

const MARK = /\/\/ (?:(error|warning): ([A-Z0-9_]+(?:, [A-Z0-9_]+)*)|unsupported\b)/g;

export function readMarks(source: string): Mark[] {
  return source
    .split('\n')
    .flatMap((text, index) =>
      [...text.matchAll(MARK)].flatMap(([, severity = 'unsupported', codes = 'NOT_CHECKED']) =>
        codes.split(', ').map((code) => ({ line: index + 1, severity, code })),
      ),
    );
}

/** Marks or diagnostics as a sorted set of `line: severity CODE`, ready to compare. Hints are left out. */
export function verdict(marks: readonly Mark[]): string[] {
  const sorted = marks
    .filter((mark) => mark.severity !== 'info')
    .sort((a, b) => a.line - b.line || a.code.localeCompare(b.code));
  return [...new Set(sorted.map((mark) => `${mark.line}: ${mark.severity} ${mark.code}`))];
}
