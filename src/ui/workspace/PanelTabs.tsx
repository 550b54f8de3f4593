import { EyeOff } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { EmptyState } from '../common/EmptyState';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { Tabs } from '../common/Tabs';
import { showPanel } from './actions';
import { PANELS, type PanelEntry } from './panels';
import { selectVerdictsHidden, useWorkspace } from './store';

/** A panel that has failed is tried again at the next edit. */
function PanelBoundary({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const text = useWorkspace((state) => state.text);
  return (
    <ErrorBoundary name={`The ${title} panel`} resetKey={text}>
      {children}
    </ErrorBoundary>
  );
}

function PanelContent({ entry: { title, Component, showsVerdicts } }: { entry: PanelEntry }): ReactElement {
  const isHidden = useWorkspace(selectVerdictsHidden) && showsVerdicts;
  if (isHidden) {
    return (
      <EmptyState icon={<EyeOff />} title="Predict first">
        This panel would give the answer away. It opens once you have answered the lesson’s question.
      </EmptyState>
    );
  }
  return (
    <PanelBoundary title={title}>
      <Component />
    </PanelBoundary>
  );
}

export function PanelTabs(): ReactElement {
  const panel = useWorkspace((state) => state.panel);
  const tabs = PANELS.map((entry) => ({ ...entry, content: <PanelContent entry={entry} /> }));
  return (
    <section className="pane" aria-label="Panels" tabIndex={-1} data-region>
      <Tabs label="Panels" tabs={tabs} value={panel} onChange={showPanel} />
    </section>
  );
}
