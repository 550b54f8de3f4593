/** The whole front end on one text: parse, resolve, check. A library has to be installed first. */
import { runChecks } from './checks';
import { guarded } from './infer/guard';
import { resolveSignatures } from './infer/resolve-file';
import type { ResolvedFile } from './infer/resolved-file';
import { resolveBodies, resolveBody } from './infer/waiting-bodies';
import { markFindings, splitIntoParts, type Parts } from './reuse/parts';
import { settledNodes } from './reuse/settled';
import type * as ast from './syntax/ast';

const START: ast.Span = { start: 0, end: 0 };

let last: ResolvedFile | undefined;
let analyzeNext = analyzeAfresh;

/** From now on, each text is taken for an edit of the one before. */
export function followEdits(): void {
  analyzeNext = editAnalyzer();
}

/** All findings and signatures, but perhaps not all bodies. Remembers the last text, as the page asks much about each. */
export function analyzeProblems(text: string): ResolvedFile {
  // Let go first, so that the collector need not move the old file while the new one is made.
  if (last?.text !== text) last = undefined;
  return (last ??= analyzeNext(text));
}

/** The same, with the bodies in the span, or else with all. */
export function analyze(text: string, span?: ast.Span): ResolvedFile {
  const file = analyzeProblems(text);
  resolveBodies(file, span);
  return file;
}

/** For a text that is only tried out, such as a fix, and should not displace the learner's. */
export function analyzeAfresh(text: string): ResolvedFile {
  return finish(resolveSignatures(text), new Set());
}

/** Finds what `analyzeAfresh` would, but checks only what can have changed since the text that it was last given. */
export function editAnalyzer(): (text: string) => ResolvedFile {
  let lastParts: Parts | undefined;
  return (text) => {
    const before = lastParts;
    lastParts = undefined;
    const file = resolveSignatures(text);
    const { findings, abandoned } = file.reporter;
    if (abandoned.length > 0) return finish(file, new Set());
    const waiting = [...file.semantics.waiting];
    const parts = splitIntoParts(file, waiting);
    finish(file, before ? settledNodes(file, waiting, before, parts) : new Set());
    markFindings(parts, findings);
    if (abandoned.length === 0) lastParts = parts;
    return file;
  };
}

function finish(file: ResolvedFile, settled: ReadonlySet<ast.Node>): ResolvedFile {
  const { reporter, semantics } = file;
  for (const body of semantics.waiting) if (!settled.has(body.declaration)) resolveBody(file, body);
  guarded(reporter, START, () => runChecks(file, settled));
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
