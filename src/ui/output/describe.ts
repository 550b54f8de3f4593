/** A run's ending in a learner's words. */
import type { Crash, Place, RunOutcome, TraceLine } from '../../kotlin/run/service';
import type { HighlightedSpan } from '../workspace/store';

export function shortName({ className }: Crash): string {
  return className.replace(/.*[.$]/, '');
}

export function articleFor(name: string): string {
  return /^[AEIO]|^Un(?!i)/i.test(name) ? 'an' : 'a';
}

/** The innermost place in the learner's code. For a wrapper without one, its cause's. */
export function crashPlace(crash: Crash): Place | undefined {
  return crash.trace.find(({ place }) => place)?.place ?? (crash.cause && crashPlace(crash.cause));
}

export function crashMarks(crash: Crash): HighlightedSpan[] {
  const mark = ({ offset }: Place, tone: 'crash' | 'cause', label: string): HighlightedSpan => ({
    start: offset,
    end: offset,
    tone,
    label,
  });
  const crashed = crashPlace(crash);
  const { entered, actual } = crash.wrongValue ?? {};
  return [
    ...(crashed ? [mark(crashed, 'crash', shortName(crash))] : []),
    ...(entered && entered.line !== crashed?.line ? [mark(entered, 'cause', `the ${actual} went in here`)] : []),
  ];
}

/** Recursion gives the same line many times over, which is shown once. */
export function foldRepeats(trace: TraceLine[]): (TraceLine & { count: number })[] {
  const folded: (TraceLine & { count: number })[] = [];
  for (const line of trace) {
    const last = folded.at(-1);
    if (last?.name === line.name && last.place?.line === line.place?.line) last.count++;
    else folded.push({ ...line, count: 1 });
  }
  return folded;
}

export function summarize({ refusal, crash, stop, stdout, exitCode }: RunOutcome): string {
  if (refusal) return `The program was not run. ${refusal.message}`;
  if (stop) return stop.message;
  if (crash) {
    const place = crashPlace(crash);
    return `The program crashed with ${shortName(crash)}${place ? ` on line ${place.line}` : ''}.`;
  }
  if (exitCode) return `The program exited with status ${exitCode}.`;
  return stdout === '' ? 'The program finished, and printed nothing.' : 'The program finished.';
}
