import { EyeOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../common/EmptyState';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { Tabs } from '../common/Tabs';
import { showPanel } from './actions';
import { PANELS, type PanelEntry } from './panels';
import { selectVerdictsHidden, useWorkspace } from './store';

function PanelContent({ entry: { title, Component, showsVerdicts } }: { entry: PanelEntry }): ReactElement {
  const isHidden = useWorkspace(selectVerdictsHidden) && showsVerdicts;
  const text = useWorkspace((state) => state.text);
  if (isHidden) {
    return (
      <EmptyState icon={<EyeOff />} title="Predict first">
        This panel would give the answer away. It opens once you have answered the lesson’s question.
      </EmptyState>
    );
  }
  return (
    <ErrorBoundary name={`The ${title} panel`} resetKey={text}>
      <Component />
    </ErrorBoundary>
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
