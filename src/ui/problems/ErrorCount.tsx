import type { ReactElement } from 'react';
import { useShownProblems } from './shown-problems';

/** For where the problems list is out of sight. */
export function ErrorCount(): ReactElement | null {
  const count = useShownProblems(({ problems }) => problems?.filter(({ severity }) => severity === 'error').length);
  if (!count) return null;
  return (
    <span className="error-count" aria-hidden>
      {count}
    </span>
  );
}
