import type { ReactElement, ReactNode } from 'react';
import './EmptyState.css';

interface EmptyStateProps {
  icon?: ReactNode;
  title: string;
  /** `h1` where the state is the whole page. */
  titleAs?: 'p' | 'h1';
  /** What to do next. */
  children?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon, title, titleAs: Title = 'p', children, actions }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      {icon && <div className="empty-state-icon">{icon}</div>}
      <Title className="empty-state-title">{title}</Title>
      {children && <div className="muted">{children}</div>}
      {actions && <div className="empty-state-actions">{actions}</div>}
    </div>
  );
}

/** Stays blank for a moment, so that a quick load does not flash. */
export function Loading({ label = 'Loading…' }: { label?: string }): ReactElement {
  return (
    <div className="empty-state loading muted" role="status">
      <span className="spinner" />
      {label}
    </div>
  );
}
