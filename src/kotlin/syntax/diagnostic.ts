import type { Span } from './ast';

export type Severity = 'error' | 'warning' | 'info' | 'unsupported';

/**
 * Damage that pasting does. The span is the whole statement, or the one character, to repair.
 * `oddSpace` is a character that looks like a space, and `invisible` one that has no width.
 */
export type PasteFault = 'topLevelStatement' | 'curlyQuote' | 'oddSpace' | 'invisible';

export interface Diagnostic extends Span {
  severity: Severity;
  /** kotlinc's code, or one of ours for `info` and `unsupported`. */
  code: string;
  /** Plain text. Code inside it stands between backticks. */
  message: string;
  pasteFault?: PasteFault;
}

export function notChecked(at: Span, what: string): Diagnostic {
  const message = `Variance Lab does not check this: ${what}.`;
  return { severity: 'unsupported', code: 'NOT_CHECKED', start: at.start, end: at.end, message };
}
