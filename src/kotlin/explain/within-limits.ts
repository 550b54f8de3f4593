import { LimitExceeded } from '../types/limits';

/** A type that is too big to reason about gets no help, rather than an error. */
export function withinLimits<T>(ask: () => T | null | undefined): T | null {
  try {
    return ask() ?? null;
  } catch (error) {
    if (error instanceof LimitExceeded) return null;
    throw error;
  }
}
