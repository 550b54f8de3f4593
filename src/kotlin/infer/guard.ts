import type { Reporter } from '../symbols/reporter';
import type { Span } from '../syntax/ast';
import { LimitExceeded } from '../types/limits';

/** Runs a step of the checker. If it gives up or fails, the span is declared unchecked, and the rest goes on. */
export function guarded(reporter: Reporter, at: Span, step: () => void): void {
  try {
    step();
  } catch (error) {
    reporter.abandoned.push(at);
    if (error instanceof LimitExceeded) reporter.unsupported(at, error.message);
    else if (isStackOverflow(error)) reporter.unsupported(at, 'declarations that depend on each other this deeply');
    else {
      const message = `Variance Lab failed while checking this, which is a fault of its own (${String(error)}).`;
      reporter.add({ severity: 'unsupported', code: 'INTERNAL_ERROR', start: at.start, end: at.end, message });
    }
  }
}

/** Firefox has an error class of its own for it. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
