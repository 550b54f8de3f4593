import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button';
import { EmptyState, Loading } from './EmptyState';

interface Props {
  /** The subject of the message, such as "The Diagram panel". Without it, a failure shows nothing. */
  name?: string;
  /** A failed part is tried again when this changes. */
  resetKey?: unknown;
  loading?: ReactNode;
  children: ReactNode;
}

interface State {
  failed: boolean;
  resetKey?: unknown;
}

/** Keeps a part that throws, or that is still loading, from taking the rest of the page with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): State {
    return { failed: true };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  override render(): ReactNode {
    const { name, children, loading = name && <Loading /> } = this.props;
    if (!this.state.failed) return <Suspense fallback={loading}>{children}</Suspense>;
    if (!name) return null;
    const actions = (
      <>
        <Button onClick={() => this.setState({ failed: false })}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </>
    );
    return (
      <EmptyState icon={<TriangleAlert />} title={`${name} ran into a problem`} actions={actions}>
        The fault is in Variance Lab or the connection, and not in your code.
      </EmptyState>
    );
  }
}
