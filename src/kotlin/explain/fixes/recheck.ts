/** Tries a change, and tells what it did to the problems. */
import { analyzeAfresh } from '../../analyze';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import { applyEdits, type Edit } from './proposal';

export interface Outcome {
  file: ResolvedFile;
  /** Each earlier problem that is still there, and what it has become. */
  survivors: ReadonlyMap<Finding, Finding>;
  /** Problems that were not there before. */
  fresh: Finding[];
}

/** An unchecked cast, or code that can no longer be judged, is no better than an error. */
function isHarm({ severity, code }: Finding): boolean {
  return severity === 'error' || severity === 'unsupported' || code === 'UNCHECKED_CAST';
}

/** The offsets that one offset may have become. There are several where an edit touches it. */
function moved(offset: number, edits: readonly Edit[]): [from: number, to: number] {
  let shift = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (offset < start) break;
    if (offset <= end) return [start + shift, start + shift + text.length];
    shift += text.length - (end - start);
  }
  return [offset + shift, offset + shift];
}

export function recheck(before: ResolvedFile, edits: readonly Edit[]): Outcome {
  const file = analyzeAfresh(applyEdits(before.text, edits));
  const unmatched = new Set(file.reporter.findings);
  const survivors = new Map<Finding, Finding>();
  for (const old of before.reporter.findings) {
    const [from, to] = moved(old.start, edits);
    for (const finding of unmatched) {
      if (finding.start > to) break;
      if (finding.code !== old.code || finding.start < from) continue;
      unmatched.delete(finding);
      survivors.set(old, finding);
      break;
    }
  }
  return { file, survivors, fresh: [...unmatched].filter(isHarm) };
}
