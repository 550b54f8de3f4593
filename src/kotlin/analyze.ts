/** The whole front end on one text: parse, resolve, check. A library has to be installed first. */
import { runChecks } from './checks';
import { guarded } from './infer/guard';
import { resolveFile } from './infer/resolve-file';
import type { ResolvedFile } from './infer/resolved-file';
import { Reporter } from './symbols/reporter';
import { parse } from './syntax/parser';

let last: ResolvedFile | undefined;

/** Remembers the last text, since the page asks many questions about each. */
export function analyze(text: string): ResolvedFile {
  // Let go first, so that the collector need not move the old file while the new one is made.
  if (last?.text !== text) last = undefined;
  return (last ??= analyzeAfresh(text));
}

/** For a text that is only tried out, such as a fix, and should not displace the learner's. */
export function analyzeAfresh(text: string): ResolvedFile {
  const { tree, diagnostics } = parse(text);
  const reporter = new Reporter();
  for (const diagnostic of diagnostics) reporter.add(diagnostic);
  const file = resolveFile(text, tree, reporter);
  guarded(reporter, { start: 0, end: 0 }, () => runChecks(file));
  // What is said of a half-resolved declaration cannot be trusted.
  for (const { start, end } of reporter.abandoned) {
    reporter.retract(
      (finding) =>
        finding.severity !== 'unsupported' &&
        finding.code !== 'SYNTAX' &&
        start <= finding.start &&
        finding.start < end,
    );
  }
  reporter.findings.sort((a, b) => a.start - b.start);
  return file;
}
