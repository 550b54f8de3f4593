import type { ReactElement, ReactNode } from 'react';
import { EmptyState, Loading } from '../common/EmptyState';
import type { ServiceQuery } from '../workspace/useServiceQuery';
import './why.css';

interface CursorPanelProps<T> {
  /** Its answer is null where the cursor is on nothing that the panel is about. */
  query: ServiceQuery<T | null>;
  empty: ReactElement;
  children(answer: T): ReactNode;
}

/** The frame of a panel that follows the cursor. The last answer stays, inert, until the next arrives. */
export function CursorPanel<T>({
  query: { value, previous, error },
  empty,
  children,
}: CursorPanelProps<T>): ReactElement {
  if (error) return <EmptyState title="This could not be worked out">{error.message}</EmptyState>;
  const isStale = value === undefined;
  const answer = isStale ? previous : value;
  if (answer === undefined) return <Loading />;
  if (answer === null) return empty;
  return (
    <div className="why-panel" aria-busy={isStale} inert={isStale} tabIndex={0} role="group" aria-label="Answer">
      {children(answer)}
    </div>
  );
}
