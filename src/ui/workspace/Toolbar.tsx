import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../common/Button';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { closeAside, showAside } from './actions';
import { useWorkspace } from './store';
import { TOOLBAR_ACTIONS } from './toolbar-actions';

/** The bar above the editor: the open files, then the page's own tools, then the common ones. */
export function Toolbar({ fileName, children }: { fileName: string; children: ReactNode }): ReactElement {
  const asideTitle = useWorkspace((state) => state.aside?.title);
  const showingAside = useWorkspace((state) => state.showingAside);
  return (
    <div className="toolbar">
      {asideTitle === undefined ? (
        <span className="toolbar-file">{fileName}</span>
      ) : (
        <div className="toolbar-files" role="group" aria-label="Open files">
          <button type="button" className="tab" aria-current={!showingAside} onClick={() => showAside(false)}>
            <span>{fileName}</span>
          </button>
          <button type="button" className="tab" aria-current={showingAside} onClick={() => showAside(true)}>
            <span>{asideTitle}</span>
          </button>
          <IconButton size="small" label={`Close ${asideTitle}`} onClick={closeAside}>
            <X />
          </IconButton>
        </div>
      )}
      <div className="toolbar-tools">
        {children}
        {TOOLBAR_ACTIONS.map((Action, index) => (
          <ErrorBoundary key={index}>
            <Action />
          </ErrorBoundary>
        ))}
      </div>
    </div>
  );
}
