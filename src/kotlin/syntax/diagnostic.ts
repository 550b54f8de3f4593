import type { Span } from './ast';

export type Severity = 'error' | 'warning' | 'info' | 'unsupported';

export interface Diagnostic extends Span {
  severity: Severity;
  /** kotlinc's code, or one of ours for `info` and `unsupported`. */
  code: string;
  /** Plain text. Code inside it stands between backticks. */
  message: string;
}
